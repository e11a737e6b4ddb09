package dev.hetnet.io.internal.output;

import dev.hetnet.Metrics;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.internal.study.Figures;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * How far {@code fair} is above {@code soft-reuse}, the plain rule for subbands.
 *
 * @param figure the objective's name in files
 * @param fair its value under {@code fair}
 * @param plain its value under {@code soft-reuse}
 * @param oneBand its value under {@code backoff}, with no subbands
 */
public record Lead(String figure, double fair, double plain, double oneBand) {
  /** Of the means over some networks. */
  public static Optional<Lead> mean(List<Lead> networks) {
    return networks.stream()
        .findFirst()
        .map(
            first ->
                new Lead(
                    first.figure,
                    mean(networks, Lead::fair),
                    mean(networks, Lead::plain),
                    mean(networks, Lead::oneBand)));
  }

  private static double mean(List<Lead> networks, ToDoubleFunction<Lead> value) {
    return networks.stream().mapToDouble(value).average().orElseThrow();
  }

  /** Among the solutions of one network, if they have subbands and both schemes. */
  public static Optional<Lead> among(List<Solution> solutions) {
    Optional<Solution> plain =
        by(Scheme.softReuse(), solutions).filter(s -> SubbandColumns.count(s) > 0);
    return by(Scheme.fair(), solutions)
        .flatMap(fair -> plain.map(rule -> of(fair.metrics(), rule)));
  }

  private static Lead of(Metrics fair, Solution plain) {
    String figure = hasAlphaMean(fair) ? Metric.ALPHA_MEAN.key : Figures.GEOMETRIC_MEAN;
    return new Lead(
        figure, fair.alphaMean(), plain.metrics().alphaMean(), Figures.onOneBand(plain));
  }

  /** Whether the objective is {@code alpha_mean}, as it is with weights or alpha. */
  public static boolean hasAlphaMean(Metrics metrics) {
    return metrics.asMap().containsKey(Metric.ALPHA_MEAN.key);
  }

  private static Optional<Solution> by(Scheme scheme, List<Solution> solutions) {
    return solutions.stream().filter(s -> s.scheme().equals(scheme.name())).findFirst();
  }

  private double share() {
    return plain > 0 ? fair / plain - 1 : 0;
  }

  /** As keys of a summary. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("soft_reuse_" + figure, plain);
    fields.put("lead_over_soft_reuse", share());
    fields.put("backoff_on_one_band_" + figure, oneBand);
    return fields;
  }

  /** For a reader. */
  public String sentence() {
    return String.format(
        Locale.ROOT,
        "fair is %.1f%% %s soft-reuse, the plain rule, in %s. %s",
        100 * Math.abs(share()),
        share() < 0 ? "below" : "above",
        figure.equals(Figures.GEOMETRIC_MEAN) ? "geometric-mean rate" : figure,
        overOneBand());
  }

  /** The gains of both from subbands, which show how much of fair's is the plain rule's. */
  public String overOneBand() {
    return String.format(
        Locale.ROOT,
        "Against backoff on one band, soft-reuse has %+.1f%% and fair %+.1f%%. %s",
        oneBand > 0 ? 100 * (plain / oneBand - 1) : 0,
        oneBand > 0 ? 100 * (fair / oneBand - 1) : 0,
        ModelChoice.BUSY_NEIGHBOURS);
  }
}
