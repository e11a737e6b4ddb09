package dev.hetnet.io.internal.study;

import dev.hetnet.Metrics;
import dev.hetnet.Stop;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.internal.scheme.Shortfall;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.internal.study.Figures;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.study.Score;
import dev.hetnet.study.Study;
import dev.hetnet.study.StudyResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** What would make a study's means mislead, were it left unsaid. */
public final class Cautions {
  private Cautions() {}

  /**
   * A sentence for each metric that is left out, and for each scheme that left more users unserved
   * than another, ran out of time or sweeps, or ended clearly below its start.
   */
  public static List<String> of(StudyResult result) {
    Map<String, Double> dropped = new LinkedHashMap<>();
    Map<String, Double> stranded = new LinkedHashMap<>();
    Map<String, Integer> cutShort = new LinkedHashMap<>();
    // How many networks the sum-rate baseline left unsettled, by its number of sweeps.
    Map<Long, Integer> unsettled = new TreeMap<>();
    // For each scheme and point, F at the start and at the end, summed over the drops.
    Map<String, double[][]> sums = new LinkedHashMap<>();
    result.forEachDrop(
        (drop, point, scores) -> {
          double fewest = scores.stream().mapToDouble(Cautions::unserved).min().orElseThrow();
          for (Score score : scores) {
            if (unserved(score) > fewest) {
              dropped.merge(score.scheme(), unserved(score) - fewest, Double::sum);
            }
            double unreached = score.figures().getOrDefault(Figures.NEW + Figures.UNSERVED, 0.0);
            if (unreached > 0) {
              stranded.merge(score.scheme(), unreached, Double::sum);
            }
            if (score.stop() == Stop.TIME_LIMIT) {
              cutShort.merge(score.scheme(), 1, Integer::sum);
            }
            if (score.stop() == Stop.LIMIT && score.scheme().equals(BuiltIn.WMMSE.key)) {
              unsettled.merge(Math.round(figure(score, Figures.ITERATIONS)), 1, Integer::sum);
            }
            Double start = score.figures().get(Figures.START);
            if (start != null) {
              double[] sum =
                  sums.computeIfAbsent(
                          score.scheme(), unused -> new double[result.study().points()][2])[point];
              sum[0] += start;
              sum[1] += score.figures().getOrDefault(Metric.SUM_EFFECTIVE_RATE.key, start);
            }
          }
        });
    int networks = result.study().drops() * result.study().points();
    List<String> cautions = new ArrayList<>();
    for (String metric : Metrics.names()) {
      if (!result.metrics().contains(metric)) {
        cautions.add(
            "The stored drops lack the metric " + metric + ", so this study leaves it out.");
      }
    }
    StudyTraffic traffic = new StudyTraffic(result);
    cautions.addAll(traffic.cautions());
    String missing = traffic.isPresent() ? " The traffic of unserved users is missing too." : "";
    dropped.forEach(
        (scheme, users) ->
            cautions.add(
                "%s left %s more users of a network unserved than another scheme did, on average. Its figures count only the users that it served, which flatters it.%s"
                    .formatted(scheme, Numbers.format(users / networks, 3), missing)));
    stranded.forEach(
        (scheme, users) ->
            cautions.add(
                "At the powers of %s, %s new users of a network hear no station, on average. Its figures for new users leave them out, which flatters it.%s"
                    .formatted(scheme, Numbers.format(users / networks, 3), missing)));
    cutShort.forEach(
        (scheme, count) ->
            cautions.add(
                "%s was cut short by the time limit on %s of the %s networks, so its figures are below what it can reach."
                    .formatted(scheme, count, networks)));
    unsettled.forEach(
        (sweeps, count) -> cautions.add(unsettled(result.study(), sweeps, count, networks)));
    sums.forEach(
        (scheme, byPoint) -> shortfall(result.study(), scheme, byPoint).ifPresent(cautions::add));
    return cautions;
  }

  /** A limit that is not the study's own is that of stored drops: release 0.3.0 had one of 100. */
  private static String unsettled(Study study, long sweeps, int count, int networks) {
    boolean asked =
        Long.toString(sweeps).equals(study.options().changed().get(Option.MAX_SWEEPS.key));
    return "wmmse stopped at a limit of %s sweeps on %s of the %s networks, so its figures are not those of the converged method.%s"
        .formatted(
            sweeps,
            count,
            networks,
            asked
                ? ""
                : " Stored drops keep the limit that they were solved with; a study in a new folder, without `maxSweeps`, runs it to its tolerance.");
  }

  /** The means are judged, since some drop of a long study always falls short by chance. */
  private static Optional<String> shortfall(Study study, String scheme, double[][] byPoint) {
    for (int point = 0; point < byPoint.length; point++) {
      Optional<String> caution = Shortfall.caution(scheme, byPoint[point][0], byPoint[point][1]);
      if (caution.isPresent()) {
        String where =
            study.sweepKey().isEmpty()
                ? ""
                : " with %s = %s"
                    .formatted(study.sweepKey(), Numbers.format(study.sweepValues().get(point)));
        return Optional.of("On average%s, %s.".formatted(where, caution.get()));
      }
    }
    return Optional.empty();
  }

  private static double unserved(Score score) {
    return figure(score, Figures.UNSERVED);
  }

  private static double figure(Score score, String name) {
    return Objects.requireNonNull(score.figures().get(name));
  }
}
