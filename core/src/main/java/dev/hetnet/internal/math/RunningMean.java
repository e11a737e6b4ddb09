package dev.hetnet.internal.math;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/** A mean that grows by one value at a time, with Student's 95% interval. */
public final class RunningMean {
  private static final Map<Long, Double> QUANTILES = new ConcurrentHashMap<>();

  private final Variance variance = new Variance();
  private double sum;

  /** Adds a value. NaN stands for a drop that has none, and is left out. */
  public void add(double value) {
    if (!Double.isNaN(value)) {
      variance.increment(value);
      sum += value;
    }
  }

  /** How many values there are. */
  public long count() {
    return variance.getN();
  }

  /** The mean, or 0 if there are no values. */
  public double value() {
    return count() == 0 ? 0 : sum / count();
  }

  /** Half the interval's width, or 0 if there are fewer than two values. */
  public double error() {
    if (count() < 2) {
      return 0;
    }
    return student(count()) * Math.sqrt(variance.getResult() / count());
  }

  /** Half the interval's width in standard errors, for two values or more. */
  public static double student(long count) {
    return QUANTILES.computeIfAbsent(
        count, n -> new TDistribution(n - 1.0).inverseCumulativeProbability(0.975));
  }
}
