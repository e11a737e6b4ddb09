package dev.hetnet.io.internal.pipe;

import dev.hetnet.Metrics;
import dev.hetnet.Options;
import dev.hetnet.Solution;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.score.Metric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;

/** Solutions as the fields of a reply, which {@code python/hetnet/_results.py} reads. */
final class SolutionArrays {
  private static final List<Metric> ALWAYS = Metrics.names().stream().map(Metric::named).toList();

  /** The metrics of every network, which the call's arguments settle before any is solved. */
  private final List<Metric> metrics = new ArrayList<>(ALWAYS);

  /** Those that are also given in Mbit/s. */
  private final List<Metric> throughputs;

  SolutionArrays(Message request, Options options) {
    if (options.alpha() != 1 || request.has(FieldArrays.name(Field.WEIGHT))) {
      metrics.add(Metric.ALPHA_MEAN);
    }
    if (options.changed().containsKey(Option.RATE.key)) {
      metrics.add(Metric.BELOW_MINUS_10_DB);
    }
    if (options.demandMbps().isPresent() || request.has(FieldArrays.name(Field.DEMAND))) {
      metrics.addAll(EnumSet.range(Metric.CAPACITY, Metric.SET_ASIDE));
    }
    throughputs =
        request.has(FieldArrays.name(Field.BANDWIDTH))
            ? metrics.stream().filter(row -> row.throughputKey().isPresent()).toList()
            : List.of();
  }

  String[] metricNames() {
    List<String> names = new ArrayList<>();
    metrics.forEach(row -> names.add(row.key));
    throughputs.forEach(row -> row.throughputKey().ifPresent(names::add));
    return names.toArray(new String[0]);
  }

  /** Adds a solution. Each field costs a small call some time, so like arrays share one. */
  Message put(Message reply, String prefix, Solution solution) {
    solution.traffic().ifPresent(t -> reply.put(prefix + "utilisation", t.utilisations()));
    double mhz = throughputs.isEmpty() ? 0 : solution.network().bandwidthMhz().orElseThrow();
    double[] sinrDb = solution.sinrs();
    Arrays.setAll(sinrDb, k -> PortableMath.toDb(sinrDb[k]));
    return reply
        .put(prefix + "station", solution.association())
        .put(prefix + "load", solution.loads())
        .put(prefix + "of_users", flat(sinrDb, solution.rates(), solution.effectiveRates()))
        .put(prefix + "watts", flat(solution.powersWatts(), flat(solution.subbandPowersWatts())))
        .put(prefix + "figures", figures(solution, mhz))
        .put(prefix + "metrics", metrics(solution, mhz))
        .put(prefix + "stop", solution.stop().label());
  }

  /** A bandwidth that is not known is 0. */
  private static double[] figures(Solution solution, double mhz) {
    return new double[] {
      solution.metrics().unserved(),
      solution.iterations(),
      solution.upperBound().orElse(Double.POSITIVE_INFINITY),
      solution.alphaMeanBound().orElse(Double.POSITIVE_INFINITY),
      solution.vectorShare(),
      mhz
    };
  }

  private double[] metrics(Solution solution, double mhz) {
    Map<String, Double> byName = solution.metrics().asMap();
    double[] values = new double[metrics.size() + throughputs.size()];
    for (int i = 0; i < metrics.size(); i++) {
      // Only a capacity with no limit is absent.
      values[i] =
          metrics.get(i) == Metric.ALPHA_MEAN
              ? solution.metrics().alphaMean()
              : byName.getOrDefault(metrics.get(i).key, Double.POSITIVE_INFINITY);
    }
    for (int i = 0; i < throughputs.size(); i++) {
      values[metrics.size() + i] = mhz * values[metrics.indexOf(throughputs.get(i))];
    }
    return values;
  }

  /** Rows, end to end. */
  static double[] flat(double[]... rows) {
    int length = 0;
    for (double[] row : rows) {
      length += row.length;
    }
    double[] all = new double[length];
    int at = 0;
    for (double[] row : rows) {
      System.arraycopy(row, 0, all, at, row.length);
      at += row.length;
    }
    return all;
  }
}
