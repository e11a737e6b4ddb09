package dev.hetnet.internal.kernel.scalar;

import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.PufKernel;
import dev.hetnet.internal.network.Tiling;

/** {@link PufKernel}, one user at a time. */
public final class ScalarPuf implements PufKernel {
  @Override
  public void interference(
      float[] cross, int offset, float[] power, float[] noise, float[] interference, int user) {
    for (int u = 0; u < Tiling.WIDTH; u++) {
      float sum = 0;
      for (int n = 0; n < power.length; n++) {
        sum += cross[offset + n * Tiling.WIDTH + u] * power[n];
      }
      interference[user + u] = sum + noise[user + u];
    }
  }

  @Override
  public void harm(
      float[] cross,
      int offset,
      int from,
      int to,
      float[] weight,
      float[] interference,
      int user,
      float[] sums) {
    for (int u = 0; u < Tiling.WIDTH; u++) {
      float sensitivity = weight[user + u] / interference[user + u];
      int column = u % Columns.COUNT;
      for (int n = from; n < to; n++) {
        sums[n * Columns.COUNT + column] += cross[offset + n * Tiling.WIDTH + u] * sensitivity;
      }
    }
  }
}
