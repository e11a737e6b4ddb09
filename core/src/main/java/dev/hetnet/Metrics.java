package dev.hetnet;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Goal;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.internal.score.Outcome;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The figures that sum a solution up. Rates are effective rates R in bit/s/Hz. Unserved users are
 * left out, except by {@link Evaluation#counting}, and a mean over no users is 0.
 */
public final class Metrics {
  private final int unserved;
  private final int counted;

  private final Map<Metric, Double> values;

  Metrics(Outcome outcome, List<StationSpec> stations) {
    counted = outcome.countedUsers();
    unserved = outcome.sinr().length - Arrays.stream(outcome.assignment().load()).sum();
    values = Metric.of(outcome, stations);
  }

  private double get(Metric row) {
    return Objects.requireNonNull(values.get(row));
  }

  /** The number of users with no station. */
  public int unserved() {
    return unserved;
  }

  /** F, the paper's objective, eq. (2). */
  public double sumEffectiveRate() {
    return get(Metric.SUM_EFFECTIVE_RATE);
  }

  /** The mean rate. */
  public double meanRate() {
    return get(Metric.MEAN_RATE);
  }

  /** The 5th percentile of the rates, by linear interpolation. */
  public double p5Rate() {
    return get(Metric.P5_RATE);
  }

  /** Σ ln R, the measure of proportional fairness. */
  public double logUtility() {
    return get(Metric.LOG_UTILITY);
  }

  /**
   * The rate that would be just as good if every user had it, under the users' weights and {@link
   * Options#alpha}. At α = 1 it is the geometric mean, and at 2 the harmonic mean.
   */
  public double alphaMean() {
    return values.getOrDefault(
        Metric.ALPHA_MEAN, counted == 0 ? 0 : PortableMath.exp(logUtility() / counted));
  }

  /** Jain's index of the loads of all stations, eq. (31): 1 if they are equal. */
  public double jainLoad() {
    return get(Metric.JAIN_LOAD);
  }

  /** The share of users on stations of the tier {@link Station#MACRO}. */
  public double macroShare() {
    return get(Metric.MACRO_SHARE);
  }

  /** The mean of a user's rate over the watts that its station draws, eq. (32). */
  public double meanEnergyEfficiency() {
    return get(Metric.MEAN_ENERGY_EFFICIENCY);
  }

  /** The sum of the transmit powers. */
  public double totalPowerWatts() {
    return get(Metric.TOTAL_POWER_W);
  }

  /** The keys that {@link #asMap} always has, in its order. Later releases may add to them. */
  public static List<String> names() {
    return Metric.of(Goal.PLAIN).stream().map(row -> row.key).toList();
  }

  /**
   * Every figure but {@link #unserved}, in a fixed order, under the name it has in files. With
   * weights or α it has {@code alpha_mean}, and with the rate 36942 {@code below_minus_10_db}. With
   * a demand it has the {@link Traffic}'s figures, but no capacity where that has no limit.
   */
  public Map<String, Double> asMap() {
    Map<String, Double> map = new LinkedHashMap<>();
    values.forEach((row, value) -> map.put(row.key, value));
    return Collections.unmodifiableMap(map);
  }

  @Override
  public String toString() {
    return asMap().toString();
  }
}
