package dev.hetnet.internal.kernel.scalar;

import dev.hetnet.internal.kernel.ArgmaxKernel;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Tiling;

/** {@link ArgmaxKernel}, one user at a time. */
public final class ScalarArgmax implements ArgmaxKernel {
  @Override
  public void argmax(
      float[] values, int offset, float[] scale, float[] price, int[] choice, int user) {
    for (int u = 0; u < Tiling.WIDTH; u++) {
      float best = Float.NEGATIVE_INFINITY;
      int station = Assignment.UNSERVED;
      for (int n = 0; n < scale.length; n++) {
        float score = values[offset + n * Tiling.WIDTH + u] * scale[n] - price[n];
        if (score > best) {
          best = score;
          station = n;
        }
      }
      choice[user + u] = station;
    }
  }
}
