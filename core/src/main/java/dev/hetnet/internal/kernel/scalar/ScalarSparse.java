package dev.hetnet.internal.kernel.scalar;

import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.kernel.SparseKernel;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Tiling;

/** {@link SparseKernel}, one user at a time. */
public class ScalarSparse implements SparseKernel {
  @Override
  public void rates(
      int[] stationOf,
      float[] snr,
      int from,
      int to,
      float[] power,
      float[] noise,
      float[] scratch,
      float[] rates) {
    for (int first = from; first < from + Tiling.WIDTH; first++) {
      float strongest = 0;
      float others = 0;
      for (int link = first; link < to; link += Tiling.WIDTH) {
        float signal = snr[link] * power[stationOf[link]];
        others += signal > strongest ? strongest : signal;
        strongest = signal > strongest ? signal : strongest;
      }
      for (int link = first; link < to; link += Tiling.WIDTH) {
        float signal = snr[link] * power[stationOf[link]];
        float interference = (strongest - signal) + (others + noise[stationOf[link]]);
        rates[link] = snr[link] == 0 ? RatesKernel.ABSENT : ScalarRates.rate(signal, interference);
      }
    }
  }

  @Override
  public void argmax(
      int[] stationOf,
      float[] values,
      int from,
      int to,
      float[] scale,
      float[] price,
      int[] choice,
      int user) {
    for (int u = 0; u < Tiling.WIDTH; u++) {
      float best = Float.NEGATIVE_INFINITY;
      int station = Assignment.UNSERVED;
      for (int link = from + u; link < to; link += Tiling.WIDTH) {
        int n = stationOf[link];
        float score = values[link] * scale[n] - price[n];
        if (score > best) {
          best = score;
          station = n;
        }
      }
      choice[user + u] = station;
    }
  }

  @Override
  public void interference(
      int[] stationOf,
      float[] cross,
      int from,
      int to,
      float[] power,
      float[] noise,
      float[] out,
      int user) {
    for (int u = 0; u < Tiling.WIDTH; u++) {
      float sum = 0;
      for (int link = from + u; link < to; link += Tiling.WIDTH) {
        sum += cross[link] * power[stationOf[link]];
      }
      out[user + u] = sum + noise[user + u];
    }
  }

  @Override
  public void harm(
      int[] stationOf,
      float[] cross,
      int from,
      int to,
      float[] weight,
      float[] interference,
      int user,
      float[] sums) {
    for (int u = 0; u < Tiling.WIDTH; u++) {
      float sensitivity = weight[user + u] / interference[user + u];
      int column = u % Columns.COUNT;
      for (int link = from + u; link < to; link += Tiling.WIDTH) {
        sums[stationOf[link] * Columns.COUNT + column] += cross[link] * sensitivity;
      }
    }
  }
}
