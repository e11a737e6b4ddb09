package dev.hetnet.benchmarks.peer;

import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.kernel.SoftBlock;
import dev.hetnet.internal.kernel.SoftStages;

/** The soft kernel with no SIMD. It takes one user at a time, whose sums stay in registers. */
final class BlockedSoft extends SoftStages {
  @Override
  protected void rate(SoftBlock block, int slice, Cells cells) {
    int[] cell = block.cell();
    float[] gain = block.gain();
    float[] power = cells.power();
    int from = block.sliceStart(slice);
    int to = block.sliceEnd()[slice];
    for (int u = 0; u < USERS; u++) {
      float heard = block.far()[slice * USERS + u];
      for (int row = from; row < to; row++) {
        heard += gain[row * USERS + u] * power[cell[row]];
      }
      heard *= HEADROOM;
      total[slice * USERS + u] = heard;
      int top = Float.floatToRawIntBits(best[u]);
      for (int row = from; row < to; row++) {
        int n = cell[row];
        float signal = gain[row * USERS + u] * power[n];
        float all = heard + cells.noise()[n];
        float interference = all - signal;
        int bits = Float.floatToRawIntBits(interference);
        int exponent = RatesKernel.exponent(bits, all);
        float scaled = Float.intBitsToFloat(bits + exponent);
        float z = (interference - scaled + signal) / (all + scaled);
        float rate = (z * z * C1 + C0) * z + RatesKernel.whole(exponent) * LN_2;
        float worth = rate * cells.appeal()[n];
        share[row * USERS + u] = worth;
        hurt[row * USERS + u] = signal / (interference * all * (rate + TINY));
        top = Math.max(top, Float.floatToRawIntBits(worth));
      }
      best[u] = Float.intBitsToFloat(top);
    }
  }

  @Override
  protected void spread(SoftBlock block, int slice, float hardness) {
    int from = block.sliceStart(slice) * USERS;
    int to = block.sliceEnd()[slice] * USERS;
    for (int u = 0; u < USERS; u++) {
      float factor = hardness / best[u];
      float parts = shareSum[u];
      float sum = 0;
      for (int link = from + u; link < to; link += USERS) {
        int bits = Float.floatToRawIntBits(share[link] * factor + (1 - hardness));
        float part = Float.intBitsToFloat(Math.max(bits, 0));
        part *= part;
        part *= part;
        float weighted = hurt[link] * part;
        share[link] = part;
        hurt[link] = weighted;
        parts += part;
        sum += weighted;
      }
      shareSum[u] = parts;
      block.hurt()[slice * USERS + u] = sum;
    }
  }

  @Override
  protected void collect(SoftBlock block, int slice, Cells cells, float[] sums) {
    int[] cell = block.cell();
    float[] gain = block.gain();
    int from = block.sliceStart(slice);
    int to = block.sliceEnd()[slice];
    for (int u = 0; u < USERS; u++) {
      float factor = block.weight()[u] / shareSum[u];
      float heard = total[slice * USERS + u];
      float userHurt = block.hurt()[slice * USERS + u] * factor;
      block.hurt()[slice * USERS + u] = userHurt;
      for (int row = from; row < to; row++) {
        int n = cell[row];
        int link = row * USERS + u;
        sums[(n * SUMS + LOAD) * USERS + u] += share[link] * factor;
        sums[(n * SUMS + SLOPE) * USERS + u] +=
            hurt[link] * factor * (heard + cells.noise()[n])
                - gain[link] * cells.power()[n] * userHurt;
      }
    }
  }
}
