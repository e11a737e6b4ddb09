package dev.hetnet.internal.math;

import java.util.Arrays;
import java.util.Random;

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

  /**
   * The value that a sort would put at an index, by Hoare's selection, in a tenth of the time. It
   * reorders the array. Commons Math has this too, but in class files so old that the JVM verifies
   * them at every start, which takes 10 ms.
   */
  public static double ranked(double[] values, int index) {
    // A fixed pivot would take quadratic time on values that rise and fall, as along a road.
    Random random = new Random(1);
    for (int from = 0, to = values.length - 1; from < to; ) {
      double pivot = values[random.nextInt(from, to + 1)];
      int up = from;
      int down = to;
      while (up <= down) {
        while (values[up] < pivot) {
          up++;
        }
        while (values[down] > pivot) {
          down--;
        }
        if (up <= down) {
          double held = values[up];
          values[up++] = values[down];
          values[down--] = held;
        }
      }
      from = index > down ? up : from;
      to = index < up ? down : to;
    }
    return values[index];
  }
}
