package dev.hetnet.internal.kernel.scalar;

import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.network.Tiling;

/** {@link RatesKernel}, one user at a time. */
public final class ScalarRates implements RatesKernel {
  @Override
  public void rates(
      float[] snr,
      int offset,
      int user,
      float[] power,
      float[] noise,
      float[] scratch,
      float[] rates) {
    for (int first = offset; first < offset + Tiling.WIDTH; first++) {
      float strongest = 0;
      float others = 0;
      for (int n = 0; n < power.length; n++) {
        float signal = snr[first + n * Tiling.WIDTH] * power[n];
        if (signal > strongest) {
          others += strongest;
          strongest = signal;
        } else {
          others += signal;
        }
      }
      for (int n = 0; n < power.length; n++) {
        int link = first + n * Tiling.WIDTH;
        float signal = snr[link] * power[n];
        float interference = (strongest - signal) + (others + noise[n]);
        rates[link] = snr[link] == 0 ? ABSENT : rate(signal, interference);
      }
    }
  }

  static float rate(float signal, float interference) {
    float total = interference + signal;
    int bits = Float.floatToRawIntBits(interference);
    int exponent = (Float.floatToRawIntBits(total) - bits + HALF_EXPONENT) & EXPONENT_MASK;
    float scaled = Float.intBitsToFloat(bits + exponent);
    float z = (interference - scaled + signal) / (total + scaled);
    float q = z * z;
    return (((q * C3 + C2) * q + C1) * q + C0) * z + (exponent >> EXPONENT_SHIFT);
  }
}
