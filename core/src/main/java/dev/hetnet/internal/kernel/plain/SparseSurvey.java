package dev.hetnet.internal.kernel.plain;

import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.SparseTiling;
import dev.hetnet.internal.network.Tiling;

/**
 * The passes of {@link SurveyKernel} over a sparse tile, for all carriers at once and to the same
 * bits. They scatter, by carrier and by station, so they have no vector form.
 */
public final class SparseSurvey {
  private SparseSurvey() {}

  /** As {@link SurveyKernel#listen}. */
  public static void listen(
      Links links,
      SparseTiling tiling,
      int user,
      float[] power,
      float[] reach,
      SurveyKernel.Heard[] byCarrier) {
    int[] stationOf = tiling.stationOf();
    int[] carrier = links.carriers().of();
    float[] snr = links.snr();
    int stationBits = SurveyKernel.stationBits(power.length);
    int end = tiling.end(user);
    for (int row = tiling.firstLink(user); row < end; row += Tiling.WIDTH) {
      for (int u = 0; u < Tiling.WIDTH; u++) {
        int n = stationOf[row + u];
        float gain = snr[row + u];
        SurveyKernel.Heard heard = byCarrier[carrier[n]];
        heard.total()[u] += gain * power[n];
        insert(SurveyKernel.key(gain, reach[n], n, stationBits), heard.keys(), u);
      }
    }
  }

  /** Inserts a key among a user's highest. A third get in, so a branch would often mispredict. */
  private static void insert(int key, int[] keys, int u) {
    for (int rank = 0; rank < SurveyKernel.KEYS; rank++) {
      int kept = keys[rank * Tiling.WIDTH + u];
      keys[rank * Tiling.WIDTH + u] = Math.max(kept, key);
      key = Math.min(kept, key);
    }
  }

  /** As {@link SurveyKernel#harm}. One user at a time keeps each column in rising order. */
  public static void harm(
      Links links, SparseTiling tiling, int user, float[][] weight, float[] sums) {
    int[] stationOf = tiling.stationOf();
    int[] carrier = links.carriers().of();
    float[] snr = links.snr();
    int end = tiling.end(user);
    for (int k = user; k < user + Tiling.WIDTH; k++) {
      int column = k % Columns.COUNT;
      for (int link = tiling.firstLink(k); link < end; link += Tiling.WIDTH) {
        int n = stationOf[link];
        sums[n * Columns.COUNT + column] += snr[link] * weight[carrier[n]][k];
      }
    }
  }
}
