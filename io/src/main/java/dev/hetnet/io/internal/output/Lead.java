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

/**
 * How far {@code fair} is above {@code soft-reuse}, the plain rule for subbands.
 *
 * @param figure the objective's name in files
 * @param fair its value under {@code fair}
 * @param plain its value under {@code soft-reuse}
 */
public record Lead(String figure, double fair, double plain) {
  /** Of the means over some networks. */
  public static Lead of(List<Metrics> fair, List<Metrics> plain) {
    String figure = hasAlphaMean(fair.get(0)) ? Metric.ALPHA_MEAN.key : Figures.GEOMETRIC_MEAN;
    return new Lead(figure, mean(fair), mean(plain));
  }

  /** Among the solutions of one network, if they have subbands and both schemes. */
  public static Optional<Lead> among(List<Solution> solutions) {
    List<Metrics> fair = metrics(solutions, Scheme.fair());
    List<Metrics> plain = metrics(solutions, Scheme.softReuse());
    return fair.isEmpty() || plain.isEmpty() || SubbandColumns.count(solutions.get(0)) == 0
        ? Optional.empty()
        : Optional.of(of(fair, plain));
  }

  /** Whether the objective is {@code alpha_mean}, as it is with weights or alpha. */
  public static boolean hasAlphaMean(Metrics metrics) {
    return metrics.asMap().containsKey(Metric.ALPHA_MEAN.key);
  }

  private static List<Metrics> metrics(List<Solution> solutions, Scheme scheme) {
    return solutions.stream()
        .filter(s -> s.scheme().equals(scheme.name()))
        .map(Solution::metrics)
        .toList();
  }

  private static double mean(List<Metrics> networks) {
    return networks.stream().mapToDouble(Metrics::alphaMean).average().orElseThrow();
  }

  private double share() {
    return plain > 0 ? fair / plain - 1 : 0;
  }

  /** As keys of a summary. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("soft_reuse_" + figure, plain);
    fields.put("lead_over_soft_reuse", share());
    return fields;
  }

  /** For a reader. */
  public String sentence() {
    return String.format(
        Locale.ROOT,
        "fair is %.1f%% %s soft-reuse, the plain rule, in %s.",
        100 * Math.abs(share()),
        share() < 0 ? "below" : "above",
        figure.equals(Figures.GEOMETRIC_MEAN) ? "geometric-mean rate" : figure);
  }
}
