package dev.hetnet.io.internal.output;

import dev.hetnet.Metrics;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** What a solution asks of each cell, against full power. */
public final class PowerPlan {
  private static final List<String> COLUMNS =
      List.of(
          "station", "tier", "carrier", "state", "before_dbm", "after_dbm", "change_db", "load");

  /** A search takes an unwanted cell ever lower, and seldom to 0 W. This far down, it is off. */
  private static final double SILENCED_DB = -30;

  private PowerPlan() {}

  /**
   * The solution whose powers are the plan: that of the latest scheme in the table that makes
   * plans, or else the one with the best objective.
   */
  public static Solution choose(List<Solution> solutions) {
    return Collections.max(
        solutions,
        Comparator.comparing(PowerPlan::rank).thenComparing(s -> objective(s.metrics())));
  }

  private static double objective(Metrics metrics) {
    return Lead.hasAlphaMean(metrics) ? metrics.alphaMean() : metrics.logUtility();
  }

  private static int rank(Solution solution) {
    return BuiltIn.named(solution.scheme())
        .filter(row -> row.has(BuiltIn.Trait.POWER_PLAN))
        .map(row -> List.of(BuiltIn.values()).indexOf(row))
        .orElse(-1);
  }

  /** A station's change in dB; empty if it is off: silenced, with no users and no least power. */
  static OptionalDouble changeDb(Solution plan, int station) {
    Station cell = plan.network().stations().get(station);
    double share = plan.powerWatts(station) / cell.fullPowerWatts();
    boolean needed = plan.load(station) > 0 || cell.leastPowerWatts() > 0;
    return share == 0 || (!needed && share <= PortableMath.fromDb(SILENCED_DB))
        ? OptionalDouble.empty()
        : OptionalDouble.of(PortableMath.toDb(share));
  }

  /** A header, and a row for each of the first stations. {@code text} makes a user's text safe. */
  public static List<List<String>> rows(Solution plan, int most, UnaryOperator<String> text) {
    List<Station> stations = plan.network().stations();
    List<List<String>> rows = new ArrayList<>();
    NameColumn names = new NameColumn(stations);
    SubbandColumns subbands = new SubbandColumns(plan);
    boolean divided = SubbandColumns.count(plan) > 0;
    rows.add(
        Lists.join(
            names.header(COLUMNS),
            subbands.names("after_dbm"),
            divided ? List.of("favours") : List.of()));
    for (int n = 0; n < Math.min(most, stations.size()); n++) {
      Station station = stations.get(n);
      double before = PortableMath.toDb(station.fullPowerWatts()) + 30;
      OptionalDouble change = changeDb(plan, n);
      List<String> cells =
          List.of(
              text.apply(station.id()),
              text.apply(station.tier()),
              text.apply(station.carrier()),
              change.isPresent() ? "on" : "off",
              hundredths(before),
              change.isPresent() ? hundredths(before + change.getAsDouble()) : "",
              change.isPresent() ? hundredths(change.getAsDouble()) : "",
              Integer.toString(plan.load(n)));
      rows.add(
          Lists.join(
              names.row(cells, text.apply(station.name())),
              subbands.cells(
                  n,
                  watts ->
                      watts == 0 || change.isEmpty()
                          ? ""
                          : hundredths(PortableMath.toDb(watts) + 30)),
              divided ? List.of(change.isPresent() ? subbands.favours(n) : "") : List.of()));
    }
    return rows;
  }

  private static String hundredths(double db) {
    return Numbers.format(Math.rint(100 * db) / 100);
  }
}
