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

  /** The floats that {@code scratch} must hold. */
  int SCRATCH = 2 * Tiling.WIDTH;

  // log2((1 + z) / (1 − z)) / z as a cubic in z², fitted at Chebyshev nodes; good to 3e-9.
  float C0 = 2.88539f;
  float C1 = 0.96180224f;
  float C2 = 0.57638973f;
  float C3 = 0.43919381f;

  // A float's exponent field, and half of one step in it.
  int EXPONENT_SHIFT = 23;
  int EXPONENT_MASK = -1 << EXPONENT_SHIFT;
  int HALF_EXPONENT = 1 << (EXPONENT_SHIFT - 1);

  /** Fills the tile of {@code rates} at {@code offset}, given each station's power and noise. */
  void rates(
      float[] snr,
      int offset,
      int user,
      float[] power,
      float[] noise,
      float[] scratch,
      float[] rates);
}
