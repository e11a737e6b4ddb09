package dev.hetnet.internal.kernel;

import dev.hetnet.internal.network.SparseTiling;

/**
 * The kernels on one tile of a {@link SparseTiling}. They do the dense kernels' operations in the
 * same order and skip only the zeros, so they give the same bits.
 */
public interface SparseKernel {
  /** A tile: its first user, and where its links lie in a matrix and in {@code stationOf}. */
  record Tile(int user, int[] stationOf, int from, int to) {}

  /** As {@link RatesKernel#split}. */
  void split(Tile tile, float[] snr, float[] power, float[] split);

  /** As {@link RatesKernel#logarithms}. */
  void logarithms(
      Tile tile, float[] snr, float[] power, float[] noise, float[] split, float[] rates);

  /** As {@link ArgmaxKernel#argmax}. */
  void argmax(Tile tile, float[] values, float[] scale, float[] price, int[] choice);

  /** As {@link PufKernel#interference}. */
  void interference(Tile tile, float[] cross, float[] power, float[] noise, float[] out);

  /** As {@link PufKernel#harm}, for all stations. */
  void harm(Tile tile, float[] cross, float[] weight, float[] interference, float[] sums);
}
