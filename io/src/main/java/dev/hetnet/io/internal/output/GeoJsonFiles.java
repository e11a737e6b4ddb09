package dev.hetnet.io.internal.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.hetnet.Drop;
import dev.hetnet.Point;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.io.internal.geo.Georeference;
import dev.hetnet.io.internal.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ObjIntConsumer;

/** The stations and the users with their results, as two layers for a GIS. */
public final class GeoJsonFiles {
  private final Drop drop;
  private final Georeference earth;
  private final OptionalDouble mhz;
  private final NameColumn names;

  private GeoJsonFiles(Drop drop, Georeference earth) {
    this.drop = drop;
    this.earth = earth;
    mhz = drop.network().bandwidthMhz();
    names = new NameColumn(drop.network().stations());
  }

  /** Stages a file for the stations, and one for the users if they have positions. */
  public static void write(OutputFolder folder, Drop drop, Georeference earth, Solution solution) {
    GeoJsonFiles files = new GeoJsonFiles(drop, earth);
    SubbandColumns subbands = new SubbandColumns(solution);
    Map<String, double[]> traffic = TrafficFigures.ofStations(solution);
    folder.write(
        "station-results.geojson",
        out ->
            files.layer(
                out,
                drop.stations(),
                (json, n) -> {
                  files.station(json, n, solution, subbands);
                  traffic.forEach((name, column) -> field(json, name, column[n]));
                }));
    if (!drop.users().isEmpty()) {
      folder.write(
          "user-results.geojson",
          out -> files.layer(out, drop.users(), (json, k) -> files.user(json, k, solution)));
    }
  }

  /** Stages a file for a plan's stations. */
  public static void write(OutputFolder folder, Drop drop, Georeference earth, PlanRows plan) {
    GeoJsonFiles files = new GeoJsonFiles(drop, earth);
    folder.write(
        "plan.geojson",
        out -> files.layer(out, drop.stations(), (json, n) -> files.change(json, n, plan)));
  }

  private void change(StringBuilder json, int n, PlanRows plan) {
    plan.of(n)
        .forEach(
            (column, cell) -> {
              if (cell instanceof Number number) {
                field(json, column, number.doubleValue());
              } else {
                field(json, column, cell.toString());
              }
            });
    cell(json, n);
  }

  private void cell(StringBuilder json, int n) {
    Station station = drop.network().stations().get(n);
    field(json, "tier", station.tier());
    field(json, "carrier", station.carrier());
    if (station.azimuthDeg().isPresent()) {
      // The network's azimuths are from the y axis, and a GIS wants them from true north.
      double degrees = station.azimuthDeg().getAsDouble() - earth.northDeg(drop.stations().get(n));
      field(json, "azimuth_deg", Math.rint(1e3 * ((degrees + 720) % 360)) / 1e3 % 360);
    }
  }

  private void station(StringBuilder json, int n, Solution solution, SubbandColumns subbands) {
    Station station = solution.network().stations().get(n);
    field(json, "station", station.id());
    cell(json, n);
    field(json, "load", solution.load(n));
    field(json, "power_w", solution.powerWatts(n));
    PowerPlan.changeDb(solution, n).ifPresent(db -> field(json, "change_db", db));
    if (names.isPresent()) {
      field(json, "name", station.name());
    }
    List<String> columns = subbands.names("power_w");
    double[] watts = subbands.watts(n);
    for (int m = 0; m < watts.length; m++) {
      field(json, columns.get(m), watts[m]);
    }
  }

  private void user(StringBuilder json, int k, Solution solution) {
    field(json, "user", solution.network().userId(k));
    if (solution.station(k) != Solution.UNSERVED) {
      Station station = solution.network().stations().get(solution.station(k));
      field(json, "station", station.id());
      field(json, "carrier", station.carrier());
      field(json, "sinr_db", PortableMath.toDb(solution.sinr(k)));
    }
    double rate = solution.effectiveRate(k);
    field(json, "effective_rate", rate);
    mhz.ifPresent(width -> field(json, "throughput_mbps", width * rate));
  }

  private static void field(StringBuilder json, String name, String text) {
    JsonStringEncoder.getInstance().quoteAsString(text, name(json, name).append('"'));
    json.append("\",");
  }

  private static void field(StringBuilder json, String name, double number) {
    Numbers.append(name(json, name), number, SummaryJson.DIGITS).append(',');
  }

  private static StringBuilder name(StringBuilder json, String name) {
    return json.append('"').append(name).append("\":");
  }

  /** {@code properties} appends a point's fields, each with a comma after it. */
  private void layer(Writer out, List<Point> points, ObjIntConsumer<StringBuilder> properties)
      throws IOException {
    out.write("{\"type\":\"FeatureCollection\",\"features\":[");
    ParallelRows.write(
        out,
        points.size(),
        (json, i) -> {
          Point at = earth.degrees(points.get(i));
          json.append(i == 0 ? "" : ",")
              .append("{\"type\":\"Feature\",\"geometry\":{\"type\":\"Point\",\"coordinates\":[");
          coordinate(json, at.x()).append(',');
          coordinate(json, at.y()).append("]},\"properties\":{");
          properties.accept(json, i);
          json.setCharAt(json.length() - 1, '}');
          json.append("}\n");
        });
    out.write("]}");
  }

  /** Seven decimals are a centimetre. */
  private static StringBuilder coordinate(StringBuilder json, double degrees) {
    return Numbers.append(json, Math.rint(1e7 * degrees) / 1e7, SummaryJson.DIGITS);
  }
}
