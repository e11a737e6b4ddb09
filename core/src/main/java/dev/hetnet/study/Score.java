package dev.hetnet.study;

import dev.hetnet.Metrics;
import dev.hetnet.Stop;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.internal.study.Figures;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a study keeps of one scheme on one network.
 *
 * @param scheme the scheme's name
 * @param stop why it stopped
 * @param figures its {@link Metrics#asMap metrics}, {@code iterations}, {@code unserved}, {@code
 *     users_on_TIER} for each tier, and others that reports need. A stored score lacks the metrics
 *     that are newer than it is.
 * @param below how many users are at or below each of the {@link #RATES}
 * @param macroBelow the same for the users of macro stations
 */
public record Score(
    String scheme,
    Stop stop,
    Map<String, Double> figures,
    List<Integer> below,
    List<Integer> macroBelow) {
  /** The rates at which CDFs are kept, in bit/s/Hz: ten to a decade from 0.0001 to 100. */
  public static final List<Double> RATES =
      IntStream.rangeClosed(-40, 20).mapToObj(i -> StrictMath.pow(10, i / 10.0)).toList();

  /** Copies and checks the figures. */
  public Score {
    figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
    below = List.copyOf(below);
    macroBelow = List.copyOf(macroBelow);
    if (!figures
            .keySet()
            .containsAll(List.of(Metric.LOG_UTILITY.key, Figures.ITERATIONS, Figures.UNSERVED))
        || !figures.values().stream().allMatch(Double::isFinite)
        || below.size() != RATES.size()
        || macroBelow.size() != RATES.size()) {
      throw new BadInputException(
          "the score of " + scheme + " lacks a figure, or has one that is not finite");
    }
  }
}
