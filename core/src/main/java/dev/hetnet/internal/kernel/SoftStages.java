package dev.hetnet.internal.kernel;

import java.util.Arrays;

/**
 * The three stages of a {@link SoftKernel}, and the scratch space between them. A stage covers one
 * slice, and needs the stage before it from every slice.
 */
public abstract class SoftStages implements SoftKernel {
  protected static final int USERS = SoftBlock.LANES;

  /** For each link: its worth after {@link #rate}, and its unscaled share after {@link #spread}. */
  protected float[] share = {};

  /** For each link: −d ln r / d interference, which {@link #spread} multiplies by the share. */
  protected float[] hurt = {};

  /** For each slice and user: the total received power, without noise. */
  protected float[] total = {};

  /** For each user: the highest worth of its links. */
  protected final float[] best = new float[USERS];

  /** For each user: the sum of its unscaled shares. */
  protected final float[] shareSum = new float[USERS];

  @Override
  public final float[] step(SoftBlock block, Cells cells, float hardness, float[] sums) {
    if (share.length < block.gain().length) {
      share = new float[2 * block.gain().length];
      hurt = new float[share.length];
      total = new float[share.length];
    }
    Arrays.fill(best, TINY);
    Arrays.fill(shareSum, TINY);
    int slices = block.sliceEnd().length;
    for (int slice = 0; slice < slices; slice++) {
      rate(block, slice, cells);
    }
    for (int slice = 0; slice < slices; slice++) {
      spread(block, slice, hardness);
    }
    for (int slice = 0; slice < slices; slice++) {
      collect(block, slice, cells, sums);
    }
    return best;
  }

  /** Sets {@link #total}, the worths and {@link #hurt}, and raises {@link #best}. */
  protected abstract void rate(SoftBlock block, int slice, Cells cells);

  /** Turns worths into shares, adds them to {@link #shareSum}, and sums the block's hurt. */
  protected abstract void spread(SoftBlock block, int slice, float hardness);

  /** Scales the shares and the block's hurt, and adds to the cells' sums. */
  protected abstract void collect(SoftBlock block, int slice, Cells cells, float[] sums);
}
