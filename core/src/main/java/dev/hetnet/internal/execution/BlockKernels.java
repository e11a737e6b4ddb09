package dev.hetnet.internal.execution;

import dev.hetnet.internal.kernel.PufKernel;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.network.Tiling;

/**
 * Runs the dense kernels on a block, which is a single tile in an array of its own. The block
 * starts at {@link Tiling#ORIGIN}, and has as many rows as {@code power} has entries. An instance
 * and its scratch space belong to one thread.
 */
public final class BlockKernels {
  private static final float[] FULL_POWER = {1};
  private static final float[] NO_NOISE = {0};

  /** The result of {@link RatesKernel#split} for the tile or block in hand. */
  public final float[] split = new float[2 * Tiling.WIDTH];

  private final KernelSwitch kernels;
  private float[] block = {};

  BlockKernels(KernelSwitch kernels) {
    this.kernels = kernels;
  }

  /** The length of a block of so many rows. */
  public static int length(int rows) {
    return Tiling.ORIGIN + rows * Tiling.WIDTH;
  }

  /** This thread's scratch block, with at least so many rows. It is not cleared. */
  public float[] scratch(int rows) {
    if (block.length < length(rows)) {
      block = new float[length(rows)];
    }
    return block;
  }

  /** See {@link RatesKernel#logarithms}; it reads {@link #split}. */
  public void logarithms(float[] snr, int offset, float[] power, float[] noise, float[] rates) {
    kernels
        .pick(KernelKind.RATES, power.length * Tiling.WIDTH)
        .rates()
        .logarithms(snr, offset, power, noise, split, rates);
  }

  /**
   * Replaces 64 signals by their rates, as a block of one row in which each is the strongest. A
   * signal of 0 counts as an absent link.
   */
  public void rates(float[] signal, float[] interference, int from) {
    System.arraycopy(signal, from, split, 0, Tiling.WIDTH);
    System.arraycopy(interference, from, split, RatesKernel.OTHERS, Tiling.WIDTH);
    logarithms(signal, from, FULL_POWER, NO_NOISE, signal);
  }

  /** See {@link PufKernel#interference}. */
  public void interference(float[] cross, float[] power, float[] noise, float[] out, int user) {
    kernels
        .pick(KernelKind.PUF, power.length * Tiling.WIDTH)
        .puf()
        .interference(cross, Tiling.ORIGIN, power, noise, out, user);
  }
}
