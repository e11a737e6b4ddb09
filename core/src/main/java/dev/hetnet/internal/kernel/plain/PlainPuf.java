package dev.hetnet.internal.kernel.plain;

import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.PufKernel;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;

/** {@link PufKernel} in plain Java. */
final class PlainPuf implements PufKernel {
  private final Strip tile;
  private final StationRows powers;
  private final float[] sensitivity = new float[Tiling.WIDTH];

  PlainPuf(Strip tile, StationRows powers) {
    this.tile = tile;
    this.powers = powers;
  }

  @Override
  public void interference(
      float[] cross, int offset, float[] power, float[] noise, float[] interference, int user) {
    float[] sum = tile.forStations(power.length);
    Arrays.fill(sum, 0, Tiling.WIDTH, 0);
    for (int first = 0; first < power.length; first += Strip.ROWS) {
      int rows = Math.min(Strip.ROWS, power.length - first);
      int length = rows * Tiling.WIDTH;
      System.arraycopy(cross, offset + first * Tiling.WIDTH, sum, Tiling.WIDTH, length);
      runningSum(sum, powers.of(power, first, rows), length);
      System.arraycopy(sum, length, sum, 0, Tiling.WIDTH);
    }
    for (int u = 0; u < Tiling.WIDTH; u++) {
      interference[user + u] = sum[u] + noise[user + u];
    }
  }

  private static void runningSum(float[] sum, float[] power, int length) {
    for (int i = 0; i < length; i++) {
      sum[i + Tiling.WIDTH] = sum[i] + sum[i + Tiling.WIDTH] * power[i];
    }
  }

  /**
   * A row of 64 folds into 16 columns, so no one index serves both arrays, and the copies that
   * would line them up cost more than SIMD saves. This pass keeps its weights in scalar registers
   * instead.
   */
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
      sensitivity[u] = weight[user + u] / interference[user + u];
    }
    for (int column = 0; column < Columns.COUNT; column += 2) {
      twoColumns(cross, offset, from, to, sensitivity, column, sums);
    }
  }

  private static void twoColumns(
      float[] cross, int offset, int from, int to, float[] weight, int column, float[] sums) {
    float a0 = weight[column];
    float a1 = weight[column + 16];
    float a2 = weight[column + 32];
    float a3 = weight[column + 48];
    float b0 = weight[column + 1];
    float b1 = weight[column + 17];
    float b2 = weight[column + 33];
    float b3 = weight[column + 49];
    for (int n = from; n < to; n++) {
      int i = offset + column + n * Tiling.WIDTH;
      int at = column + n * Columns.COUNT;
      sums[at] =
          sums[at] + cross[i] * a0 + cross[i + 16] * a1 + cross[i + 32] * a2 + cross[i + 48] * a3;
      sums[at + 1] =
          sums[at + 1]
              + cross[i + 1] * b0
              + cross[i + 17] * b1
              + cross[i + 33] * b2
              + cross[i + 49] * b3;
    }
  }
}
