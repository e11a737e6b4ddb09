package dev.hetnet.io.internal.input;

import dev.hetnet.Network;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.meaning.IdColumns;
import dev.hetnet.io.internal.meaning.Ids;
import dev.hetnet.io.internal.meaning.Vocabulary;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Csv;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Row;
import dev.hetnet.io.internal.text.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads an association and powers: a user's own, or those that hetnet wrote. */
public final class GivenSolution {
  private static final List<String> USER = IdColumns.usual("user_ids");
  static final List<String> STATION = IdColumns.usual("station_ids");

  private GivenSolution() {}

  /** Each user's station. Every user must have a row; an empty station means unserved. */
  public static int[] association(Path file, Network network, Consumer<String> notices) {
    Ids users = Ids.of(IntStream.range(0, network.userCount()).mapToObj(network::userId).toList());
    Ids stations = stationIds(network);
    int[] choice = new int[users.size()];
    BitSet seen = new BitSet();
    try (Table table = new Table(file, notices)) {
      Header header =
          table.findHeader(
              h -> h.has(USER) && h.has(Vocabulary.set("station_ids")), "user and station");
      int userColumn = header.find(USER);
      int stationColumn = header.find(Vocabulary.set("station_ids"));
      table.forEach(
          header.width(),
          row -> {
            int k = once(seen, find(users, "user", row, userColumn), row, userColumn);
            choice[k] =
                row.text(stationColumn).isEmpty()
                    ? Solution.UNSERVED
                    : find(stations, "station", row, stationColumn);
          });
    }
    requireAll(file, seen, users, "user", "with an empty station if it is unserved");
    return choice;
  }

  /** The watts by subband and station. Every station must have a row. */
  public static double[][] powers(Path file, Network network, Consumer<String> notices) {
    Ids stations = stationIds(network);
    List<double[]> watts = new ArrayList<>();
    BitSet seen = new BitSet();
    Ids spellings = new Ids();
    readPowers(
        file,
        notices,
        (row, column, powers) -> {
          int n = find(stations, "station", row, column);
          Station station = network.stations().get(n);
          double[] values = powers.watts(row, station.fullPowerWatts(), station.leastPowerWatts());
          // Release 0.1.0 could write one station twice, with and without padding.
          boolean paddedRepeat =
              seen.get(n)
                  && spellings.names().stream().noneMatch(row.untrimmed(column)::equals)
                  && spellings.names().stream()
                      .anyMatch(earlier -> earlier.strip().equals(row.text(column)));
          if (paddedRepeat) {
            notices.accept(
                "%s: padding is no part of an id, so %s gets the higher of its two powers"
                    .formatted(row.place(column), Words.quote(row.text(column))));
          }
          spellings.number(row.untrimmed(column));
          if (!paddedRepeat) {
            once(seen, n, row, column);
          }
          for (int m = 0; m < values.length; m++) {
            if (m == watts.size()) {
              watts.add(new double[stations.size()]);
            }
            watts.get(m)[n] = Math.max(watts.get(m)[n], values[m]);
          }
        });
    requireAll(file, seen, stations, "station", "with 0 W if it is silent");
    return watts.toArray(new double[0][]);
  }

  /** The powers of an earlier solution by subband and station id, whatever network it was for. */
  public static List<Map<String, Double>> powersById(Path file, Consumer<String> notices) {
    List<Map<String, Double>> watts = new ArrayList<>();
    Ids ids = new Ids();
    readPowers(
        file,
        notices,
        (row, column, powers) -> {
          double[] values = powers.watts(row);
          String id = Csv.restore(row.id(column, "station"));
          String exact = Csv.restore(row.untrimmed(column));
          ids.addNew(exact, "station", row, column);
          for (int m = 0; m < values.length; m++) {
            if (m == watts.size()) {
              watts.add(new HashMap<>());
            }
            watts.get(m).merge(id, values[m], Math::max);
            watts.get(m).merge(exact, values[m], Math::max);
          }
        });
    return watts;
  }

  /** Each station's mean over the subbands. */
  public static Map<String, Double> means(List<Map<String, Double>> wattsBySubband) {
    Map<String, Double> means = new HashMap<>();
    for (Map<String, Double> subband : wattsBySubband) {
      subband.forEach((id, watts) -> means.merge(id, watts / wattsBySubband.size(), Double::sum));
    }
    return means;
  }

  private interface PowerRow {
    void accept(Row row, int idColumn, PowerColumns powers);
  }

  private static void readPowers(Path file, Consumer<String> notices, PowerRow action) {
    try (Table table = new Table(file, notices)) {
      Header header =
          table.findHeader(
              h -> h.has(STATION) && PowerColumns.areIn(h), "station, and power_w or power_dbm");
      int idColumn = header.find(STATION);
      PowerColumns powers = new PowerColumns(header);
      table.forEach(header.width(), row -> action.accept(row, idColumn, powers));
      powers.omissions.report(file, notices);
      if (header.has(List.of("offsetdb"))) {
        notices.accept(
            file
                + ": only its powers are read; to score its offsets too, give it to evaluate as `plan`");
      }
    }
  }

  private static Ids stationIds(Network network) {
    return Ids.of(network.stations().stream().map(Station::id).toList());
  }

  private static int find(Ids ids, String of, Row row, int column) {
    int number = lookUp(ids, of, row, column);
    if (number == Ids.UNKNOWN) {
      String id = Words.quote(row.text(column));
      throw row.error(column, "the " + of + " " + id + " is not in the network; use its ids");
    }
    return number;
  }

  /** The number of the id in a cell, or {@link Ids#UNKNOWN}. */
  static int lookUp(Ids ids, String of, Row row, int column) {
    String id = row.id(column, of);
    // A network that a program built may have ids with padding.
    for (String spelling : List.of(Csv.restore(row.untrimmed(column)), Csv.restore(id), id)) {
      int number = ids.find(spelling);
      if (number != Ids.UNKNOWN) {
        return number;
      }
    }
    return Ids.UNKNOWN;
  }

  static int once(BitSet seen, int number, Row row, int column) {
    if (seen.get(number)) {
      throw row.error(column, Words.quote(row.text(column)) + " is repeated; give it one row");
    }
    seen.set(number);
    return number;
  }

  private static void requireAll(Path file, BitSet seen, Ids ids, String of, String cure) {
    int missing = seen.nextClearBit(0);
    if (missing < ids.size()) {
      String id = Words.quote(ids.names().get(missing));
      throw new BadInput(file, "the " + of + " " + id + " has no row; add one, " + cure);
    }
  }
}
