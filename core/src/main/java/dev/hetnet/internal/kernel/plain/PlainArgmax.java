package dev.hetnet.internal.kernel.plain;

import dev.hetnet.internal.kernel.ArgmaxKernel;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;

/**
 * {@link ArgmaxKernel} in plain Java. C2 vectorises a maximum, but no branch that would note its
 * index. So the pass keeps each user's running maximum, which only rises down the rows, and a
 * binary search then finds the first row that reached the last value.
 */
final class PlainArgmax implements ArgmaxKernel {
  private final Strip tile;
  private final StationRows scales;
  private final StationRows prices;
  private final int[] found = new int[Tiling.WIDTH];

  PlainArgmax(Strip tile, StationRows scales, StationRows prices) {
    this.scales = scales;
    this.prices = prices;
    this.tile = tile;
  }

  @Override
  public void argmax(
      float[] values, int offset, float[] scale, float[] price, int[] choice, int user) {
    float[] best = tile.forStations(scale.length);
    Arrays.fill(best, 0, Tiling.WIDTH, Float.NEGATIVE_INFINITY);
    Arrays.fill(choice, user, user + Tiling.WIDTH, Assignment.UNSERVED);
    for (int first = 0; first < scale.length; first += Strip.ROWS) {
      int rows = Math.min(Strip.ROWS, scale.length - first);
      int length = rows * Tiling.WIDTH;
      System.arraycopy(values, offset + first * Tiling.WIDTH, best, Tiling.WIDTH, length);
      runningMaximum(best, scales.of(scale, first, rows), prices.of(price, first, rows), length);
      choose(best, first, rows, choice, user);
      System.arraycopy(best, length, best, 0, Tiling.WIDTH);
    }
  }

  private static void runningMaximum(float[] best, float[] scale, float[] price, int length) {
    for (int i = 0; i < length; i++) {
      best[i + Tiling.WIDTH] = Math.max(best[i], best[i + Tiling.WIDTH] * scale[i] - price[i]);
    }
  }

  /** The binary searches of all users advance together, so that their memory loads overlap. */
  private void choose(float[] best, int first, int rows, int[] choice, int user) {
    int last = rows * Tiling.WIDTH;
    for (int u = 0; u < Tiling.WIDTH; u++) {
      found[u] = u;
    }
    for (int range = rows; range > 1; range -= range >> 1) {
      advance(best, last, (range >> 1) * Tiling.WIDTH, found);
    }
    for (int u = 0; u < Tiling.WIDTH; u++) {
      if (best[last + u] > best[u]) {
        choice[user + u] = first + (found[u] >> Tiling.ROW_SHIFT);
      }
    }
  }

  /**
   * One step of each search. A branch would be unpredictable, so this uses a mask: a shortfall is
   * never negative, so its negated bits are negative exactly if it is above 0.
   */
  private static void advance(float[] best, int last, int step, int[] found) {
    for (int u = 0; u < Tiling.WIDTH; u++) {
      float shortfall = best[last + u] - best[found[u] + step];
      found[u] += step & (-Float.floatToRawIntBits(shortfall) >> 31);
    }
  }
}
