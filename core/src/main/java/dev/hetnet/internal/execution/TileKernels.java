package dev.hetnet.internal.execution;

import dev.hetnet.internal.kernel.ArgmaxKernel;
import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.PufKernel;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.kernel.SurveyKernel.Heard;
import dev.hetnet.internal.network.Links;

/**
 * The operations on one tile, in either layout. The parameter {@code user} is the tile's first
 * user, and every matrix is in the network's layout. An instance belongs to one thread.
 */
public abstract sealed class TileKernels permits DenseKernels, SparseKernels {
  final Links links;
  final KernelSwitch kernels;

  /** This thread's {@link Columns} for each subband and station; see {@link Workspace#sum}. */
  final float[][] sumsBySubband;

  /** Those that the kernels now add to. */
  float[] sums;

  private final BlockKernels blocks;
  private final SoftKernels soft;

  TileKernels(Links links, KernelChoice choice) {
    this.links = links;
    kernels = new KernelSwitch(choice);
    // A spare cache line at the end keeps two threads from writing to the same one.
    sumsBySubband = new float[links.goal().subbands()][(links.stations() + 2) * Columns.COUNT];
    sums = sumsBySubband[0];
    blocks = new BlockKernels(kernels);
    soft = new SoftKernels(links, kernels);
  }

  /** Sends the sums of the next calls to a subband. Each tile starts with the first. */
  public final void sumInto(int subband) {
    sums = sumsBySubband[subband];
  }

  /** The same thread's kernels for small dense blocks. */
  public final BlockKernels blocks() {
    return blocks;
  }

  /** The same thread's kernel for the soft association. */
  public final SoftKernels soft() {
    return soft;
  }

  /**
   * Runs {@link RatesKernel#split} and adds the far field, whose groups have these power levels. It
   * returns {@link BlockKernels#split}, where {@link #logarithms} finds the result.
   */
  public final float[] split(int user, float[] power, float[] farLevel) {
    splitLinks(user, power, blocks.split);
    links.far().add(farLevel, user, blocks.split, RatesKernel.OTHERS);
    return blocks.split;
  }

  abstract void splitLinks(int user, float[] power, float[] split);

  /** Fills the tile of {@code rates} after a {@link #split}; see {@link RatesKernel#logarithms}. */
  public abstract void logarithms(int user, float[] power, float[] rates);

  /** Gives each user its best station; see {@link ArgmaxKernel}. */
  public abstract void argmax(int user, float[] values, float[] scale, float[] price, int[] choice);

  /** Sets each user's interference; see {@link PufKernel#interference}. */
  public abstract void interference(
      int user, float[] cross, float[] power, float[] noise, float[] interference);

  /** Adds the tile's part of ħ to the sums of {@link Workspace#sum}; see {@link PufKernel#harm}. */
  public abstract void harm(int user, float[] cross, float[] weight, float[] interference);

  /** Finds what the users hear on each carrier; see {@link SurveyKernel#listen}. */
  public abstract void listen(int user, float[] power, float[] reach, Heard[] byCarrier);

  /** As {@link #harm} over all links, with a weight for each carrier and user. */
  public abstract void harmByCarrier(int user, float[][] weight);
}
