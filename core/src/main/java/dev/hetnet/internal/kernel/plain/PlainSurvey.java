package dev.hetnet.internal.kernel.plain;

import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.network.Tiling;

/** {@link SurveyKernel} in plain Java. */
final class PlainSurvey implements SurveyKernel {
  @Override
  public void listen(
      float[] snr, int offset, int[] stations, float[] power, float[] reach, Heard heard) {
    int stationBits = SurveyKernel.stationBits(power.length);
    for (int n : stations) {
      listenToRow(snr, offset + n * Tiling.WIDTH, n, power[n], reach[n], stationBits, heard);
    }
  }

  private static void listenToRow(
      float[] snr, int row, int station, float power, float reach, int stationBits, Heard heard) {
    for (int u = 0; u < Tiling.WIDTH; u++) {
      float gain = snr[row + u];
      heard.add(u, gain * power, SurveyKernel.key(gain, reach, station, stationBits));
    }
  }

  @Override
  public void harm(
      float[] snr, int offset, int[] stations, float[] weight, int user, float[] sums) {
    for (int n : stations) {
      harmOfRow(snr, offset + n * Tiling.WIDTH, weight, user, sums, n * Columns.COUNT);
    }
  }

  private static void harmOfRow(
      float[] snr, int row, float[] weight, int user, float[] sums, int at) {
    for (int u = 0; u < Columns.COUNT; u++) {
      sums[at + u] =
          sums[at + u]
              + snr[row + u] * weight[user + u]
              + snr[row + u + 16] * weight[user + u + 16]
              + snr[row + u + 32] * weight[user + u + 32]
              + snr[row + u + 48] * weight[user + u + 48];
    }
  }
}
