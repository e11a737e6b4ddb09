package dev.hetnet.internal.kernel.plain;

import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.kernel.SoftBlock;
import dev.hetnet.internal.kernel.SoftKernel;
import dev.hetnet.internal.kernel.SoftStages;
import java.util.Arrays;

/** {@link SoftKernel} in plain Java. A row's lanes are independent, so the CPU overlaps them. */
final class PlainSoft extends SoftStages {
  private final float[] factor = new float[USERS];

  @Override
  protected void rate(SoftBlock block, int slice, Cells cells) {
    int at = slice * USERS;
    float[] gain = block.gain();
    System.arraycopy(block.far(), at, total, at, USERS);
    for (int row = block.sliceStart(slice); row < block.sliceEnd()[slice]; row++) {
      float power = cells.power()[block.cell()[row]];
      for (int u = 0; u < USERS; u++) {
        total[at + u] += gain[row * USERS + u] * power;
      }
    }
    for (int u = 0; u < USERS; u++) {
      total[at + u] *= HEADROOM;
    }
    for (int row = block.sliceStart(slice); row < block.sliceEnd()[slice]; row++) {
      int cell = block.cell()[row];
      rateRow(
          gain, row * USERS, at, cells.power()[cell], cells.noise()[cell], cells.appeal()[cell]);
    }
  }

  private void rateRow(float[] gain, int link, int at, float power, float noise, float appeal) {
    for (int u = 0; u < USERS; u++) {
      float signal = gain[link + u] * power;
      float all = total[at + u] + noise;
      float interference = all - signal;
      int bits = Float.floatToRawIntBits(interference);
      int exponent = RatesKernel.exponent(bits, all);
      float scaled = Float.intBitsToFloat(bits + exponent);
      float z = (interference - scaled + signal) / (all + scaled);
      float rate = (z * z * C1 + C0) * z + RatesKernel.whole(exponent) * LN_2;
      float worth = rate * appeal;
      share[link + u] = worth;
      hurt[link + u] = signal / (interference * all * (rate + TINY));
      best[u] = greater(best[u], worth);
    }
  }

  /** The maximum without a branch. It is correct unless both numbers are negative. */
  private static float greater(float a, float b) {
    return Float.intBitsToFloat(Math.max(Float.floatToRawIntBits(a), Float.floatToRawIntBits(b)));
  }

  @Override
  protected void spread(SoftBlock block, int slice, float hardness) {
    int at = slice * USERS;
    float[] sum = block.hurt();
    Arrays.fill(sum, at, at + USERS, 0);
    for (int u = 0; u < USERS; u++) {
      factor[u] = hardness / best[u];
    }
    for (int row = block.sliceStart(slice); row < block.sliceEnd()[slice]; row++) {
      for (int u = 0; u < USERS; u++) {
        int link = row * USERS + u;
        float part = greater(share[link] * factor[u] + (1 - hardness), 0);
        part *= part;
        part *= part;
        share[link] = part;
        shareSum[u] += part;
        hurt[link] *= part;
        sum[at + u] += hurt[link];
      }
    }
  }

  @Override
  protected void collect(SoftBlock block, int slice, Cells cells, float[] sums) {
    int at = slice * USERS;
    float[] gain = block.gain();
    float[] userHurt = block.hurt();
    for (int u = 0; u < USERS; u++) {
      factor[u] = block.weight()[u] / shareSum[u];
      userHurt[at + u] *= factor[u];
    }
    for (int row = block.sliceStart(slice); row < block.sliceEnd()[slice]; row++) {
      int cell = block.cell()[row];
      float power = cells.power()[cell];
      float noise = cells.noise()[cell];
      int columns = cell * SUMS * USERS;
      for (int u = 0; u < USERS; u++) {
        int link = row * USERS + u;
        float part = share[link] * factor[u];
        sums[columns + LOAD * USERS + u] += part;
        sums[columns + SLOPE * USERS + u] +=
            hurt[link] * factor[u] * (total[at + u] + noise)
                - gain[link] * power * userHurt[at + u];
      }
    }
  }
}
