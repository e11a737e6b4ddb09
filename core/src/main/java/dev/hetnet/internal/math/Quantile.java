package dev.hetnet.internal.math;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/** Quantiles by linear interpolation. */
public final class Quantile {
  private Quantile() {}

  /** A quantile of the first {@code count} values, which must be at least one, and none NaN. */
  public static double of(double[] values, int count, double share) {
    double position = share * (count - 1);
    int below = (int) position;
    double[] work = Arrays.copyOf(values, count);
    double low = ranked(work, below);
    return low + (position - below) * (ranked(work, Math.min(below + 1, count - 1)) - low);
  }

  /** The value that a sort would put at an index, in a tenth of the time. It reorders the array. */
  public static double ranked(double[] values, int index) {
    return new KthSelector().select(values, null, index);
  }
}
