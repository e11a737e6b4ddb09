package dev.hetnet.internal.kernel;

/**
 * One step of the soft association over a {@link SoftBlock}.
 *
 * <p>A link's worth z is its rate times its cell's appeal. A user spreads itself over its links in
 * proportion to max(0, 1 − hardness · (1 − z / z_max))⁴. Each cell gets two sums: its soft load,
 * and the slope of Σ share · ln r in its log-power.
 *
 * <p>The rate is that of {@link RatesKernel} with a shorter series, and is good to 2e-4. It only
 * steers the search, and no result is reported from it.
 */
public interface SoftKernel {
  /** How many sums each cell has. Each sum is one set of {@link Columns}. */
  int SUMS = 2;

  // The index of each of those sums.
  int LOAD = 0;
  int SLOPE = 1;

  // ln((1 + z) / (1 − z)) / z as a line in z², for |z| ≤ 0.2005.
  float C0 = 2;
  float C1 = 0.68f;
  float LN_2 = 0.6931472f;

  /**
   * Interference is the total less the signal, which cancels on a strong link. Raising the total by
   * this factor caps the SINR at 50 dB, where float32 still has digits left.
   */
  float HEADROOM = 1.00001f;

  /** Keeps an absent link, and a lane with no user, from dividing by zero. */
  float TINY = 1e-20f;

  /**
   * The state of every cell.
   *
   * @param power as a fraction of the cell's maximum
   * @param noise relative to the lowest of any cell, and so at least 1
   * @param appeal the factor by which users weigh its rates: its relative bandwidth over its price
   */
  record Cells(float[] power, float[] noise, float[] appeal) {}

  /**
   * Adds a block's part to the sums, and sets its {@code hurt}. The hardness is at least 1.
   *
   * @return the highest worth of each user, which the next step overwrites
   */
  float[] step(SoftBlock block, Cells cells, float hardness, float[] sums);
}
