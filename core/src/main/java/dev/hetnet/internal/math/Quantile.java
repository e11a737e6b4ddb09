package dev.hetnet.internal.math;

/** Quantiles by linear interpolation. */
public final class Quantile {
  private Quantile() {}

  /** A quantile of the first {@code count} values, which must be sorted and at least one. */
  public static double of(double[] sorted, int count, double share) {
    double position = share * (count - 1);
    int below = (int) position;
    int above = Math.min(below + 1, count - 1);
    return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
  }
}
