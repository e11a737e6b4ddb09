package dev.hetnet.internal.kernel;

import dev.hetnet.internal.network.Tiling;

/**
 * Eq. (1) and r = log2(1 + SINR) for every link of a tile.
 *
 * <p>"Total minus own" cancels on a strong link. So the first pass keeps each user's strongest
 * signal apart from the sum of the others, and the interference is (strongest − own) + others,
 * which is exact for the strongest link and harmless for the rest.
 *
 * <p>The logarithm takes one division. With interference I and signal s, the integer e nearest to
 * log2((I + s) / I) is read from the floats' bits. Then r = e + log2((1 + z) / (1 − z)) for z = (I
 * + s − 2^e I) / (I + s + 2^e I), where |z| ≤ 0.2005. At e = 0 the numerator is s itself, so small
 * rates keep their precision.
 */
public interface RatesKernel {
  /** The rate of an absent link. */
  float ABSENT = Float.NEGATIVE_INFINITY;

  // log2((1 + z) / (1 − z)) / z as a cubic in z², fitted at Chebyshev nodes; good to 3e-9.
  float C0 = 2.88539f;
  float C1 = 0.96180224f;
  float C2 = 0.57638973f;
  float C3 = 0.43919381f;

  // A float's exponent field, and half of one step in it.
  int EXPONENT_SHIFT = 23;
  int EXPONENT_MASK = -1 << EXPONENT_SHIFT;
  int HALF_EXPONENT = 1 << (EXPONENT_SHIFT - 1);

  // Put in the low bits of 2^23, a small integer becomes a float once 2^23 is subtracted.
  float TWO_23 = 0x1p23f;
  int TWO_23_BITS = 0x4B000000;

  /** The index in {@code split} at which the sums of the other signals start. */
  int OTHERS = Tiling.WIDTH;

  /** The first pass: sets each user's strongest signal, and the sum of its other signals. */
  void split(float[] snr, int offset, float[] power, float[] split);

  /** The second pass: fills the tile of {@code rates} at {@code offset}. */
  void logarithms(
      float[] snr, int offset, float[] power, float[] noise, float[] split, float[] rates);

  /**
   * In place of the second pass: marks the links whose signal is over a share of their user's
   * strongest. Station n's mark for user u is bit n mod 32 of {@code masks[n / 32 * 64 + u]}.
   */
  void loud(float[] snr, int offset, float[] power, float[] split, float share, int[] masks);

  /** The length of the masks of {@link #loud}. */
  static int masks(int stations) {
    return ((stations - 1) / Integer.SIZE + 1) * Tiling.WIDTH;
  }

  /** One rate, in the steps that every implementation follows. */
  static float rate(float signal, float interference) {
    float total = interference + signal;
    int bits = Float.floatToRawIntBits(interference);
    int exponent = exponent(bits, total);
    float scaled = Float.intBitsToFloat(bits + exponent);
    return series((interference - scaled + signal) / (total + scaled)) + whole(exponent);
  }

  /** The integer e, shifted to the position of a float's exponent field. */
  static int exponent(int interferenceBits, float total) {
    return (Float.floatToRawIntBits(total) - interferenceBits + HALF_EXPONENT) & EXPONENT_MASK;
  }

  /** Converts the result of {@link #exponent} to e as a float. */
  static float whole(int exponent) {
    return Float.intBitsToFloat(exponent >>> EXPONENT_SHIFT | TWO_23_BITS) - TWO_23;
  }

  /** log2((1 + z) / (1 − z)). */
  static float series(float z) {
    float q = z * z;
    return (((q * C3 + C2) * q + C1) * q + C0) * z;
  }
}
