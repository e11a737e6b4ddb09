package dev.hetnet.cli.study;

import dev.hetnet.cli.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/** A running mean over drops, with Student's 95% interval. */
final class Mean {
  private static final Map<Long, Double> QUANTILES = new ConcurrentHashMap<>();

  private final Variance variance = new Variance();
  private double sum;

  /** Adds a value. NaN stands for a drop that has none, and is left out. */
  void add(double value) {
    if (!Double.isNaN(value)) {
      variance.increment(value);
      sum += value;
    }
  }

  long count() {
    return variance.getN();
  }

  double value() {
    return count() == 0 ? 0 : sum / count();
  }

  /** Half the interval's width; 0 with under two drops, which give none. */
  double error() {
    if (count() < 2) {
      return 0;
    }
    double t =
        QUANTILES.computeIfAbsent(
            count(), n -> new TDistribution(n - 1.0).inverseCumulativeProbability(0.975));
    return t * Math.sqrt(variance.getResult() / count());
  }

  /** The mean and the half-width as two cells of a file. */
  List<String> cells() {
    return List.of(Numbers.format(value()), count() < 2 ? "" : Numbers.format(error(), 4));
  }

  @Override
  public String toString() {
    return Numbers.format(value(), 4)
        + (count() < 2 ? "" : "\u00a0±\u00a0" + Numbers.format(error(), 2));
  }
}
