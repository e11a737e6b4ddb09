package dev.hetnet.internal.kernel.plain;

import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;

/**
 * {@link RatesKernel} in plain Java. Each step is a loop of its own, because C2 vectorises only
 * small ones, and on JDK 17 none that reads a float's bits.
 */
final class PlainRates implements RatesKernel {
  private final Strip tile;
  private final StationRows powers;
  private final StationRows noises;
  private final Strip[] spare = {new Strip(), new Strip(), new Strip()};
  private final float[] strongest = new float[Tiling.WIDTH];
  private final float[] others = new float[Tiling.WIDTH];

  PlainRates(Strip tile, StationRows powers, StationRows noises) {
    this.noises = noises;
    this.tile = tile;
    this.powers = powers;
  }

  @Override
  public void split(float[] snr, int offset, float[] power, float[] split) {
    Arrays.fill(strongest, 0);
    Arrays.fill(others, 0);
    for (int first = 0; first < power.length; first += Strip.ROWS) {
      splitStrongest(snr, offset, power, first);
    }
    System.arraycopy(strongest, 0, split, 0, Tiling.WIDTH);
    System.arraycopy(others, 0, split, OTHERS, Tiling.WIDTH);
  }

  @Override
  public void logarithms(
      float[] snr, int offset, float[] power, float[] noise, float[] split, float[] rates) {
    System.arraycopy(split, 0, strongest, 0, Tiling.WIDTH);
    System.arraycopy(split, OTHERS, others, 0, Tiling.WIDTH);
    for (int first = 0; first < power.length; first += Strip.ROWS) {
      logarithmsOfStrip(snr, offset, power, noise, first, rates);
    }
  }

  /** A difference's sign bit is the mark, since a branch would be unpredictable. */
  @Override
  public void loud(
      float[] snr, int offset, float[] power, float[] split, float share, int[] masks) {
    for (int i = 0; i < masks.length; i += 2) {
      int u = i % Tiling.WIDTH;
      int first = i / Tiling.WIDTH * Integer.SIZE;
      float least0 = split[u] * share;
      float least1 = split[u + 1] * share;
      int mask0 = 0;
      int mask1 = 0;
      for (int n = Math.min(first + Integer.SIZE, power.length) - 1; n >= first; n--) {
        int link = offset + u + n * Tiling.WIDTH;
        mask0 = 2 * mask0 + (Float.floatToRawIntBits(least0 - snr[link] * power[n]) >>> 31);
        mask1 = 2 * mask1 + (Float.floatToRawIntBits(least1 - snr[link + 1] * power[n]) >>> 31);
      }
      masks[i] = mask0;
      masks[i + 1] = mask1;
    }
  }

  private float[] signals(float[] snr, int offset, float[] power, int first, int rows) {
    float[] signal = tile.forStations(power.length);
    System.arraycopy(snr, offset + first * Tiling.WIDTH, signal, 0, rows * Tiling.WIDTH);
    multiply(signal, powers.of(power, first, rows), rows * Tiling.WIDTH);
    return signal;
  }

  private void splitStrongest(float[] snr, int offset, float[] power, int first) {
    int rows = Math.min(Strip.ROWS, power.length - first);
    int length = rows * Tiling.WIDTH;
    float[] signal = signals(snr, offset, power, first, rows);
    float[] top = spare[0].forStations(rows);
    float[] rest = spare[1].forStations(rows);
    System.arraycopy(strongest, 0, top, 0, Tiling.WIDTH);
    System.arraycopy(others, 0, rest, 0, Tiling.WIDTH);
    runningMaximum(signal, top, length);
    runningRest(signal, top, rest, length);
    System.arraycopy(top, length, strongest, 0, Tiling.WIDTH);
    System.arraycopy(rest, length, others, 0, Tiling.WIDTH);
  }

  private void logarithmsOfStrip(
      float[] snr, int offset, float[] power, float[] noise, int first, float[] rates) {
    int rows = Math.min(Strip.ROWS, power.length - first);
    int length = rows * Tiling.WIDTH;
    int link = offset + first * Tiling.WIDTH;
    float[] signal = signals(snr, offset, power, first, rows);
    float[] interference = repeat(strongest, spare[0].forStations(rows), length);
    float[] work = repeat(others, spare[1].forStations(rows), length);
    float[] whole = spare[2].forStations(rows);
    interference(signal, interference, work, noises.of(noise, first, rows), length);
    exponents(signal, interference, work, whole, length);
    quotients(signal, interference, work, length);
    series(signal, whole, length);
    System.arraycopy(snr, link, work, 0, length);
    markAbsent(work, signal, length);
    System.arraycopy(signal, 0, rates, link, length);
  }

  private static float[] repeat(float[] row, float[] rows, int length) {
    System.arraycopy(row, 0, rows, 0, row.length);
    for (int done = row.length; done < length; done *= 2) {
      System.arraycopy(rows, 0, rows, done, Math.min(done, length - done));
    }
    return rows;
  }

  private static void multiply(float[] gain, float[] power, int length) {
    for (int i = 0; i < length; i++) {
      gain[i] *= power[i];
    }
  }

  private static void runningMaximum(float[] signal, float[] top, int length) {
    for (int i = 0; i < length; i++) {
      top[i + Tiling.WIDTH] = Math.max(top[i], signal[i]);
    }
  }

  private static void runningRest(float[] signal, float[] top, float[] rest, int length) {
    for (int i = 0; i < length; i++) {
      rest[i + Tiling.WIDTH] = rest[i] + Math.min(top[i], signal[i]);
    }
  }

  /** Overwrites {@code top} with each link's interference plus noise. */
  private static void interference(
      float[] signal, float[] top, float[] rest, float[] noise, int length) {
    for (int i = 0; i < length; i++) {
      top[i] = (top[i] - signal[i]) + (rest[i] + noise[i]);
    }
  }

  private static void exponents(
      float[] signal, float[] interference, float[] scaled, float[] whole, int length) {
    for (int i = 0; i < length; i++) {
      int bits = Float.floatToRawIntBits(interference[i]);
      int exponent = RatesKernel.exponent(bits, interference[i] + signal[i]);
      scaled[i] = Float.intBitsToFloat(bits + exponent);
      whole[i] = RatesKernel.whole(exponent);
    }
  }

  /** Overwrites each signal with the z of {@link RatesKernel}. */
  private static void quotients(float[] signal, float[] interference, float[] scaled, int length) {
    for (int i = 0; i < length; i++) {
      signal[i] =
          (interference[i] - scaled[i] + signal[i]) / (interference[i] + signal[i] + scaled[i]);
    }
  }

  private static void series(float[] z, float[] whole, int length) {
    for (int i = 0; i < length; i++) {
      z[i] = RatesKernel.series(z[i]) + whole[i];
    }
  }

  /**
   * Gives absent links the rate −∞ without a branch. The second argument of the minimum overflows
   * to −∞ for a gain of 0, and to +∞ for any link that exists.
   */
  private static void markAbsent(float[] gain, float[] rate, int length) {
    for (int i = 0; i < length; i++) {
      rate[i] = Math.min(rate[i], (gain[i] * 0x1p120f - 2) * Float.MAX_VALUE);
    }
  }
}
