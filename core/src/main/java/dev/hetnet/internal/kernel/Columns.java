package dev.hetnet.internal.kernel;

import java.util.Arrays;

/**
 * The fixed order in which kernels sum over users.
 *
 * <p>A station's sum is kept in 16 columns: user u of a tile adds to column u mod 16, in rising
 * order. A vector of 4, 8 or 16 lanes and a scalar loop can all follow that order, so all round
 * alike, which {@code reduceLanes} does not promise.
 */
public final class Columns {
  /** Partial sums per station. */
  public static final int COUNT = 16;

  private Columns() {}

  /** Adds up some stations' columns into {@code totals} from {@code first} on, and clears them. */
  public static void drain(float[] sums, int[] stations, double[] totals, int first) {
    for (int i = 0; i < stations.length; i++) {
      totals[first + i] = drain(sums, stations[i]);
    }
  }

  /** Adds up one station's columns and clears them. */
  public static double drain(float[] sums, int station) {
    int at = station * COUNT;
    // Written out, because the JIT gives a loop of four turns a pre-loop and a post-loop.
    double total =
        (double) four(sums, at) + four(sums, at + 4) + four(sums, at + 8) + four(sums, at + 12);
    Arrays.fill(sums, at, at + COUNT, 0);
    return total;
  }

  private static float four(float[] sums, int at) {
    return (sums[at] + sums[at + 1]) + (sums[at + 2] + sums[at + 3]);
  }
}
