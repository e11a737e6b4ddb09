package dev.hetnet.io.internal.output;

import dev.hetnet.Plan;
import dev.hetnet.PlanResult;
import dev.hetnet.Station;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.io.internal.text.Csv;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a plan asks of each station: the rows of {@code plan.csv}, and of its layer for a GIS. */
public final class PlanRows {
  /** The version of the columns and their meaning. */
  public static final int FORMAT = 1;

  private static final List<String> COLUMNS =
      List.of("station", "name", "state", "power_dbm", "offset_db", "change_db", "rank");

  private static final List<String> TRAFFIC_COLUMNS = List.of("utilisation", "drawn_w");

  private final List<Station> stations;
  private final Plan today;
  private final Plan plan;
  private final double[][] watts;
  private final List<String> subbandColumns;

  /** Both are empty without a demand. */
  private final double[] utilisations;

  private final double[] drawnWatts;
  private final Map<Integer, Integer> ranks = new HashMap<>();

  /** The rows of a result's plan. */
  public PlanRows(PlanResult result) {
    stations = result.network().stations();
    today = result.today();
    plan = result.plan();
    watts = plan.subbandPowersWatts();
    utilisations = result.scores().get(2).utilisations();
    drawnWatts = result.scores().get(2).drawnWatts();
    subbandColumns =
        IntStream.rangeClosed(1, watts.length > 1 ? watts.length : 0)
            .mapToObj(m -> "power_dbm_" + m)
            .toList();
    for (int station : result.changes()) {
      ranks.put(station, ranks.size() + 1);
    }
  }

  /** A station's texts and numbers by column, without those that are empty. */
  public Map<String, Object> of(int n) {
    Map<String, Object> cells = labels(stations.get(n), plan.powerWatts(n) > 0);
    if (plan.powerWatts(n) > 0) {
      cells.put("power_dbm", dbm(plan.powerWatts(n)));
      cells.put("offset_db", plan.offsetDb(n));
      double changeDb = PortableMath.toDb(plan.powerWatts(n) / today.powerWatts(n));
      cells.put("change_db", Math.rint(1e4 * changeDb) / 1e4);
      for (int m = 0; m < subbandColumns.size(); m++) {
        double sent = watts[m][n];
        cells.put(subbandColumns.get(m), sent > 0 ? dbm(sent) : "off");
      }
    }
    if (ranks.containsKey(n)) {
      cells.put("rank", ranks.get(n));
    }
    if (utilisations.length > 0) {
      cells.put(TRAFFIC_COLUMNS.get(0), utilisations[n]);
      cells.put(TRAFFIC_COLUMNS.get(1), drawnWatts[n]);
    }
    return cells;
  }

  /** The header, and a row for each listed station. One that the network lacks is off. */
  public List<List<String>> table(List<Station> listed) {
    Map<String, Integer> numbers = new HashMap<>();
    stations.forEach(station -> numbers.put(station.id(), numbers.size()));
    List<String> header =
        Lists.join(COLUMNS, subbandColumns, utilisations.length > 0 ? TRAFFIC_COLUMNS : List.of());
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Station station : listed) {
      Integer n = numbers.get(station.id());
      Map<String, Object> cells = n == null ? labels(station, false) : of(n);
      rows.add(Lists.map(header, column -> text(cells.getOrDefault(column, ""))));
    }
    return rows;
  }

  private static Map<String, Object> labels(Station station, boolean on) {
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put("station", station.id());
    if (!station.name().isEmpty()) {
      cells.put("name", station.name());
    }
    cells.put("state", on ? "on" : "off");
    return cells;
  }

  /** Seven decimals are finer than float32, and leave 0 dBm without the logarithm's noise. */
  private static double dbm(double watts) {
    return Math.rint(1e7 * (PortableMath.toDb(watts) + 30)) / 1e7;
  }

  private static String text(Object cell) {
    return cell instanceof Number number
        ? Numbers.format(number.doubleValue(), SummaryJson.DIGITS)
        : Csv.protect(cell.toString());
  }
}
