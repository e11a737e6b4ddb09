package dev.hetnet.internal.score;

import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.model.Goal;
import dev.hetnet.internal.model.RateCurve;
import dev.hetnet.internal.model.StationSpec;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The table of the figures that sum a solution up. Results, studies, journals and the Python
 * package iterate over it, so a new metric is one row at its end.
 */
public enum Metric {
  SUM_EFFECTIVE_RATE("sum of the rates", "bit/s/Hz", Served::rateSum),
  MEAN_RATE("mean rate", "bit/s/Hz", Served::meanRate),
  P5_RATE("5th-percentile rate", "bit/s/Hz", s -> s.rateQuantile(0.05)),
  LOG_UTILITY("log utility", "", Served::logUtility),
  JAIN_LOAD("Jain index of the loads", "1 = equal", Served::jainIndex),
  MACRO_SHARE(
      "share of users on macro stations",
      "",
      s -> s.perUser(s.overStations(n -> s.station(n).isMacro() ? s.load(n) : 0))),
  MEAN_ENERGY_EFFICIENCY(
      "energy efficiency",
      "bit/s/Hz per W",
      s -> s.perUser(s.overUsers((n, rate) -> rate / s.drawnWatts(n)))),
  TOTAL_POWER_W("total transmit power", "W", s -> s.overStations(s::watts)),
  ALPHA_MEAN("α-mean rate", "bit/s/Hz", Served::alphaMean, Goal::hasAlphaMean),
  BELOW_MINUS_10_DB(
      "users below −10 dB of SINR",
      "",
      s -> s.countBelow(RateCurve.LEAST_SINR),
      goal -> goal.curve() == RateCurve.TR_36942),
  CAPACITY("capacity", "times the demand", s -> s.loading().capacity().value(), Goal::hasDemand),
  CAPACITY_LOW(
      "lower bound on the capacity",
      "times the demand",
      s -> s.loading().capacity().low(),
      Goal::hasDemand),
  CAPACITY_HIGH(
      "upper bound on the capacity",
      "times the demand",
      s -> s.loading().capacity().high(),
      Goal::hasDemand),
  MAX_UTILISATION(
      "highest utilisation", "1 = always busy", s -> s.loading().maxUtilisation(), Goal::hasDemand),
  OVERLOADED("overloaded stations", "", s -> s.loading().overloaded().length, Goal::hasDemand),
  DRAWN_W("power drawn", "W", s -> s.loading().totalWatts(), Goal::hasDemand),
  SET_ASIDE("users set aside", "", s -> s.loading().setAside().length, Goal::hasDemand);

  /** Its name in files. */
  public final String key = name().toLowerCase(Locale.ROOT);

  private final String label;
  private final String unit;

  @SuppressWarnings("ImmutableEnumChecker") // The formulas hold no state.
  private final ToDoubleFunction<Served> formula;

  @SuppressWarnings("ImmutableEnumChecker") // Nor do the tests.
  private final Predicate<Goal> applies;

  Metric(String label, String unit, ToDoubleFunction<Served> formula) {
    this(label, unit, formula, goal -> true);
  }

  Metric(String label, String unit, ToDoubleFunction<Served> formula, Predicate<Goal> applies) {
    this.applies = applies;
    this.label = label;
    this.unit = unit;
    this.formula = formula;
  }

  /** The row of a name in files. */
  public static Metric named(String key) {
    return Words.find("metric", key, List.of(values()), row -> row.key);
  }

  /** The rows that a goal has. */
  public static List<Metric> of(Goal goal) {
    return Stream.of(values()).filter(row -> row.applies.test(goal)).toList();
  }

  /** Every metric of an outcome, in the order of the rows. A capacity with no limit is left out. */
  public static Map<Metric, Double> of(Outcome outcome, List<StationSpec> stations) {
    Served served = new Served(outcome, stations);
    Map<Metric, Double> all = new EnumMap<>(Metric.class);
    for (Metric row : of(outcome.links().goal())) {
      double value = row.formula.applyAsDouble(served);
      if (value != Double.POSITIVE_INFINITY) {
        all.put(row, value);
      }
    }
    return all;
  }

  /** Its name on the axis of a chart. */
  public String axis() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  /** For a rate, the name in files of that rate times the bandwidth. */
  public Optional<String> throughputKey() {
    return unit.equals("bit/s/Hz") && key.endsWith("rate")
        ? Optional.of(key.replace("effective_", "").replace("rate", "throughput") + "_mbps")
        : Optional.empty();
  }
}
