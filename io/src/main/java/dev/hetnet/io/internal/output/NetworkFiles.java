package dev.hetnet.io.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Field;
import dev.hetnet.io.internal.array.Mat;
import dev.hetnet.io.internal.array.Npy;
import dev.hetnet.io.internal.text.Csv;
import dev.hetnet.io.internal.text.Numbers;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The files of a generated network. Solving them gives the same bytes as solving the profile,
 * unless that has a far field, which they cannot hold.
 */
public final class NetworkFiles {
  /** The forms in which gains are written. */
  public enum Format {
    CSV,
    NPY,
    MAT
  }

  /** Enough that a gain in dB comes back as the same float32. */
  private static final int DIGITS = 13;

  private final Drop drop;
  private final Network network;

  /** The files of this network. */
  public NetworkFiles(Drop drop) {
    this.drop = drop;
    network = drop.network();
  }

  /** Stages the stations, the users and the gains; {@code perLink} makes the CSV long. */
  public void write(OutputFolder folder, Set<Format> formats, boolean perLink) {
    int stations = network.stations().size();
    folder.csv("stations.csv", this::stations);
    folder.csv("users.csv", this::users);
    if (formats.contains(Format.CSV)) {
      folder.csv("gains.csv", perLink ? this::longGains : this::wideGains);
    }
    if (formats.contains(Format.NPY)) {
      folder.make(
          "gains.npy", file -> Npy.write(file, network.userCount(), stations, this::gainsDb));
    }
    if (formats.contains(Format.MAT)) {
      folder.make(
          "gains.mat",
          file -> Mat.write(file, "gains_db", network.userCount(), stations, this::gainsDb));
    }
  }

  private double[] gainsDb(int user) {
    double[] row = new double[network.stations().size()];
    Arrays.fill(row, Double.NEGATIVE_INFINITY);
    network.linksOf(user, (n, gain) -> row[n] = PortableMath.toDb(gain));
    return row;
  }

  /** What the gains of a network leave out, if anything. */
  public static Optional<String> caution(Network network) {
    return Optional.of(
            "these gains are only the links that each user keeps, and lack the far field of the others. Solving them gives higher rates than are true: solve the profile itself, or set its radio.neighbours to 0 for every link")
        .filter(text -> network.hasFarField());
  }

  /** A column for each field that any station has, but for antennas, which are in the gains. */
  private void stations(CsvWriter csv) {
    // The operator has a column of its own, and so is no part of the carrier's.
    List<Station> stations = network.stations().stream().map(s -> s.withOperator("")).toList();
    boolean labelled =
        stations.stream().anyMatch(s -> !s.carrier().isEmpty() && s.carrierMhz().isEmpty());
    boolean band =
        stations.stream().anyMatch(s -> !s.carrier().isEmpty() || s.bandwidthMhz().isPresent());
    Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    columns.put("id", n -> stations.get(n).id());
    columns.put("tier", n -> stations.get(n).tier());
    for (Field field : Field.OF_STATIONS) {
      boolean given = stations.stream().anyMatch(s -> s.figure(field.key).isPresent());
      if (field == Field.CARRIER) {
        addPositions(columns, drop.stations());
      }
      if (field == Field.CARRIER && labelled) {
        columns.put("carrier", n -> Csv.protect(stations.get(n).carrier()));
      } else if (field.kind == Field.Kind.BAND ? band : given && !field.needsPositions()) {
        columns.put(field.key, n -> cell(stations.get(n).figure(field.key).orElse(Double.NaN)));
      }
    }
    addTexts(columns, "operator", Station::operator);
    addTexts(columns, "name", Station::name);
    table(csv, stations.size(), columns);
  }

  private void addTexts(
      Map<String, IntFunction<String>> columns, String heading, Function<Station, String> text) {
    List<String> cells = network.stations().stream().map(text).map(Csv::protect).toList();
    if (!cells.stream().allMatch(String::isEmpty)) {
      columns.put(heading, cells::get);
    }
  }

  private void users(CsvWriter csv) {
    Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    columns.put("id", network::userId);
    addPositions(columns, drop.users());
    for (Field field : Field.OF_USERS) {
      double[] values = network.userFigures(field.key);
      if (values.length > 0) {
        columns.put(field.key, k -> cell(values[k]));
      }
    }
    table(csv, network.userCount(), columns);
  }

  private static void addPositions(Map<String, IntFunction<String>> columns, List<Point> points) {
    columns.put("x_m", row -> Numbers.format(points.get(row).x()));
    columns.put("y_m", row -> Numbers.format(points.get(row).y()));
  }

  private static String cell(double value) {
    return Double.isNaN(value) ? "" : Numbers.format(value, 15);
  }

  private static void table(CsvWriter csv, int rows, Map<String, IntFunction<String>> columns) {
    csv.writeRecord(columns.keySet());
    IntStream.range(0, rows)
        .forEach(
            row ->
                csv.writeRecord(columns.values().stream().map(cell -> cell.apply(row)).toList()));
  }

  private void wideGains(CsvWriter csv) {
    csv.writeRecord(
        Stream.concat(Stream.of("user"), network.stations().stream().map(Station::id)).toList());
    for (int k = 0; k < network.userCount(); k++) {
      Stream<String> cells =
          Arrays.stream(gainsDb(k))
              .mapToObj(db -> Double.isFinite(db) ? Numbers.format(db, DIGITS) : "");
      csv.writeRecord(Stream.concat(Stream.of(network.userId(k)), cells).toList());
    }
  }

  private void longGains(CsvWriter csv) {
    csv.writeRecord("user", "station", "gain_db");
    for (int k = 0; k < network.userCount(); k++) {
      String user = network.userId(k);
      network.linksOf(
          k,
          (n, gain) ->
              csv.writeRecord(
                  user,
                  network.stations().get(n).id(),
                  Numbers.format(PortableMath.toDb(gain), DIGITS)));
    }
  }
}
