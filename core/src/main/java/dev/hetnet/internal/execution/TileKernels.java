package dev.hetnet.internal.execution;

import dev.hetnet.internal.kernel.ArgmaxKernel;
import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.PufKernel;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.kernel.SurveyKernel;

/**
 * What the algorithms can do with a tile, whatever the layout. A tile is named by its first user,
 * and every matrix is in the network's layout. An instance belongs to one thread.
 */
public sealed interface TileKernels permits DenseKernels, SparseKernels {
  /** The same thread's kernels for small dense blocks. */
  BlockKernels blocks();

  /** The same thread's kernel for the soft association. */
  SoftKernels soft();

  /** The same thread's {@link Columns} for each station, which {@link Workspace#sum} adds up. */
  float[] sums();

  /** See {@link RatesKernel#split}. */
  void split(int user, float[] power, float[] split);

  /** Fills the tile of {@code rates}; see {@link RatesKernel#logarithms}. */
  void logarithms(int user, float[] power, float[] split, float[] rates);

  /** Rule (13); see {@link ArgmaxKernel}. */
  void argmax(int user, float[] values, float[] scale, float[] price, int[] choice);

  /** Each user's interference; see {@link PufKernel#interference}. */
  void interference(int user, float[] cross, float[] power, float[] noise, float[] interference);

  /** Adds the tile's part of ħ to the sums of {@link Workspace#sum}; see {@link PufKernel#harm}. */
  void harm(int user, float[] cross, float[] weight, float[] interference);

  /** What the users hear on each carrier; see {@link SurveyKernel#listen}. */
  void listen(int user, float[] power, float[] reach, SurveyKernel.Heard[] byCarrier);

  /** As {@link #harm} over all links, with a weight for each carrier and user. */
  void harmByCarrier(int user, float[][] weight);
}
