package dev.hetnet.internal.kernel.plain;

import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.kernel.SparseKernel;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;

/** {@link SparseKernel} in plain Java, along the rows. C2 vectorises no gather. */
public class PlainSparse implements SparseKernel {
  private final float[] scratch = new float[Tiling.WIDTH];

  @Override
  public void split(Tile tile, float[] snr, float[] power, float[] split) {
    int[] stationOf = tile.stationOf();
    Arrays.fill(split, 0);
    for (int row = tile.from(); row < tile.to(); row += Tiling.WIDTH) {
      for (int u = 0; u < Tiling.WIDTH; u++) {
        // Signals are not negative, so their bits order as integers, whose maximum is far cheaper.
        int signal = Float.floatToRawIntBits(snr[row + u] * power[stationOf[row + u]]);
        int strongest = Float.floatToRawIntBits(split[u]);
        split[RatesKernel.OTHERS + u] += Float.intBitsToFloat(Math.min(signal, strongest));
        split[u] = Float.intBitsToFloat(Math.max(signal, strongest));
      }
    }
  }

  @Override
  public void logarithms(
      Tile tile, float[] snr, float[] power, float[] noise, float[] split, float[] rates) {
    int[] stationOf = tile.stationOf();
    for (int row = tile.from(); row < tile.to(); row += Tiling.WIDTH) {
      for (int u = 0; u < Tiling.WIDTH; u++) {
        int n = stationOf[row + u];
        float signal = snr[row + u] * power[n];
        float interference = (split[u] - signal) + (split[RatesKernel.OTHERS + u] + noise[n]);
        rates[row + u] =
            snr[row + u] == 0 ? RatesKernel.ABSENT : RatesKernel.rate(signal, interference);
      }
    }
  }

  @Override
  public void argmax(Tile tile, float[] values, float[] scale, float[] price, int[] choice) {
    int[] stationOf = tile.stationOf();
    int user = tile.user();
    float[] best = scratch;
    Arrays.fill(best, Float.NEGATIVE_INFINITY);
    Arrays.fill(choice, user, user + Tiling.WIDTH, Assignment.UNSERVED);
    for (int row = tile.from(); row < tile.to(); row += Tiling.WIDTH) {
      for (int u = 0; u < Tiling.WIDTH; u++) {
        int n = stationOf[row + u];
        float score = values[row + u] * scale[n] - price[n];
        if (score > best[u]) {
          best[u] = score;
          choice[user + u] = n;
        }
      }
    }
  }

  @Override
  public void interference(Tile tile, float[] cross, float[] power, float[] noise, float[] out) {
    int[] stationOf = tile.stationOf();
    int user = tile.user();
    float[] sum = scratch;
    Arrays.fill(sum, 0);
    for (int row = tile.from(); row < tile.to(); row += Tiling.WIDTH) {
      for (int u = 0; u < Tiling.WIDTH; u++) {
        sum[u] += cross[row + u] * power[stationOf[row + u]];
      }
    }
    for (int u = 0; u < Tiling.WIDTH; u++) {
      out[user + u] = sum[u] + noise[user + u];
    }
  }

  /** Sixteen users at a time, one to a column, which keeps each column's users in rising order. */
  @Override
  public void harm(Tile tile, float[] cross, float[] weight, float[] interference, float[] sums) {
    int[] stationOf = tile.stationOf();
    int user = tile.user();
    float[] sensitivity = scratch;
    for (int u = 0; u < Tiling.WIDTH; u += Columns.COUNT) {
      for (int column = 0; column < Columns.COUNT; column++) {
        sensitivity[column] = weight[user + u + column] / interference[user + u + column];
      }
      for (int link = tile.from() + u; link < tile.to(); link += Tiling.WIDTH) {
        for (int column = 0; column < Columns.COUNT; column++) {
          sums[stationOf[link + column] * Columns.COUNT + column] +=
              cross[link + column] * sensitivity[column];
        }
      }
    }
  }
}
