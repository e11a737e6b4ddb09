package dev.hetnet.benchmarks.peer;

import dev.hetnet.internal.kernel.ArgmaxKernel;
import dev.hetnet.internal.kernel.Kernels;
import dev.hetnet.internal.kernel.PufKernel;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.kernel.plain.PlainKernels;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;

/**
 * The fastest kernels that we know with no SIMD at all: what they reuse stays in scalar registers.
 * They give the library's bits. Where its plain kernel is such code already, that one serves.
 */
public final class BlockedKernels implements RatesKernel, ArgmaxKernel, PufKernel {
  private final Kernels plain = PlainKernels.create();

  private BlockedKernels() {}

  /** The kernels for one thread. */
  public static Kernels create() {
    BlockedKernels own = new BlockedKernels();
    return new Kernels(
        own,
        own,
        own,
        own.plain.newton(),
        own.plain.sparse(),
        own.plain.survey(),
        new BlockedSoft());
  }

  @Override
  public void split(float[] snr, int offset, float[] power, float[] split) {
    for (int u = 0; u < Tiling.WIDTH; u++) {
      float strongest = 0;
      float others = 0;
      for (int n = 0; n < power.length; n++) {
        float signal = snr[offset + u + n * Tiling.WIDTH] * power[n];
        if (signal > strongest) {
          others += strongest;
          strongest = signal;
        } else {
          others += signal;
        }
      }
      split[u] = strongest;
      split[OTHERS + u] = others;
    }
  }

  @Override
  public void logarithms(
      float[] snr, int offset, float[] power, float[] noise, float[] split, float[] rates) {
    for (int u = 0; u < Tiling.WIDTH; u++) {
      float strongest = split[u];
      float others = split[OTHERS + u];
      for (int n = 0; n < power.length; n++) {
        int link = offset + u + n * Tiling.WIDTH;
        float signal = snr[link] * power[n];
        float interference = (strongest - signal) + (others + noise[n]);
        rates[link] = snr[link] == 0 ? ABSENT : RatesKernel.rate(signal, interference);
      }
    }
  }

  @Override
  public void loud(
      float[] snr, int offset, float[] power, float[] split, float share, int[] masks) {
    plain.rates().loud(snr, offset, power, split, share, masks);
  }

  @Override
  public void argmax(
      float[] values, int offset, float[] scale, float[] price, int[] choice, int user) {
    Arrays.fill(choice, user, user + Tiling.WIDTH, Assignment.UNSERVED);
    for (int u = 0; u < Tiling.WIDTH; u += 4) {
      argmaxOfFour(values, offset + u, scale, price, choice, user + u);
    }
  }

  private static void argmaxOfFour(
      float[] values, int first, float[] scale, float[] price, int[] choice, int user) {
    float best0 = Float.NEGATIVE_INFINITY;
    float best1 = Float.NEGATIVE_INFINITY;
    float best2 = Float.NEGATIVE_INFINITY;
    float best3 = Float.NEGATIVE_INFINITY;

    for (int n = 0; n < scale.length; n++) {
      int link = first + n * Tiling.WIDTH;
      float score0 = values[link] * scale[n] - price[n];
      float score1 = values[link + 1] * scale[n] - price[n];
      float score2 = values[link + 2] * scale[n] - price[n];
      float score3 = values[link + 3] * scale[n] - price[n];
      if (score0 > best0) {
        best0 = score0;
        choice[user] = n;
      }
      if (score1 > best1) {
        best1 = score1;
        choice[user + 1] = n;
      }
      if (score2 > best2) {
        best2 = score2;
        choice[user + 2] = n;
      }
      if (score3 > best3) {
        best3 = score3;
        choice[user + 3] = n;
      }
    }
  }

  @Override
  public void interference(
      float[] cross, int offset, float[] power, float[] noise, float[] interference, int user) {
    for (int u = 0; u < Tiling.WIDTH; u += 8) {
      interferenceOfEight(cross, offset + u, power, noise, interference, user + u);
    }
  }

  private static void interferenceOfEight(
      float[] cross, int first, float[] power, float[] noise, float[] out, int user) {
    float sum0 = 0;
    float sum1 = 0;
    float sum2 = 0;
    float sum3 = 0;
    float sum4 = 0;
    float sum5 = 0;
    float sum6 = 0;
    float sum7 = 0;

    for (int n = 0; n < power.length; n++) {
      int link = first + n * Tiling.WIDTH;
      sum0 += cross[link] * power[n];
      sum1 += cross[link + 1] * power[n];
      sum2 += cross[link + 2] * power[n];
      sum3 += cross[link + 3] * power[n];
      sum4 += cross[link + 4] * power[n];
      sum5 += cross[link + 5] * power[n];
      sum6 += cross[link + 6] * power[n];
      sum7 += cross[link + 7] * power[n];
    }
    out[user] = sum0 + noise[user];
    out[user + 1] = sum1 + noise[user + 1];
    out[user + 2] = sum2 + noise[user + 2];
    out[user + 3] = sum3 + noise[user + 3];
    out[user + 4] = sum4 + noise[user + 4];
    out[user + 5] = sum5 + noise[user + 5];
    out[user + 6] = sum6 + noise[user + 6];
    out[user + 7] = sum7 + noise[user + 7];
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
    plain.puf().harm(cross, offset, from, to, weight, interference, user, sums);
  }
}
