package dev.hetnet.internal.association;

import dev.hetnet.internal.execution.BlockKernels;
import dev.hetnet.internal.execution.DenseKernels;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;

/**
 * The loud links of one tile's users, with their rates. A link is loud if its signal is more than
 * {@link #LOUD} times its user's strongest. A user of a cellular network has about three.
 */
final class Shortlist {
  /** A lower share lengthens the lists, and a higher one leaves more choices in doubt. */
  private static final float LOUD = 0.125f;

  /**
   * The plain rate kernel takes a gain far below this for none, and we give it signals as gains.
   */
  private static final float FAINTEST = 0x1p-100f;

  /** The bits of a link that hold its user's lane. */
  static final int LANE = Tiling.WIDTH - 1;

  /** How many links {@link #unpack} writes before it looks at how many there are. */
  private static final int BATCH = 3;

  /** The tile's first user. */
  final int user;

  // A link is its index in the tile: 64 times its station, plus its user's lane. The first 64 are
  // the users' strongest links, and their rivals follow.
  int[] link = new int[4 * Tiling.WIDTH];
  float[] rate = new float[link.length];
  int count;

  private final Links links;
  private final int offset;

  /** The result of {@link RatesKernel#split}. */
  private final float[] split = new float[2 * Tiling.WIDTH];

  Shortlist(Links links, int user) {
    this.links = links;
    this.user = user;
    offset = links.tiling().firstLink(user);
  }

  /** Makes the list at new powers. False if it is too long to pay, or its signals too faint. */
  boolean fill(DenseKernels kernels, float[] power, float[] farLevel) {
    int[] masks = kernels.loud(user, power, farLevel, LOUD);
    System.arraycopy(kernels.blocks().split, 0, split, 0, split.length);
    int loud = 0;
    for (int mask : masks) {
      loud += Integer.bitCount(mask);
    }
    if (loud > Tiling.WIDTH * (6 + power.length / 12) || hasFaintUser()) {
      return false;
    }
    if (link.length < 2 * Tiling.WIDTH + loud) {
      link = new int[3 * Tiling.WIDTH + loud];
      rate = new float[link.length];
    }
    unpack(masks);
    BlockKernels blocks = kernels.blocks();
    float[] interference = blocks.scratch(2 + loud / Tiling.WIDTH);
    gather(links.snr(), power, Tiling.WIDTH + loud, interference);
    for (int i = 0; i < count; i += Tiling.WIDTH) {
      blocks.rates(rate, interference, i);
    }
    return true;
  }

  private boolean hasFaintUser() {
    for (int lane = 0; lane < Tiling.WIDTH; lane++) {
      if (split[lane] < FAINTEST && split[lane] > 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Turns the masks' bits into links. No CPU can predict how many bits a mask has, so a whole batch
   * is always written, and the next mask overwrites the surplus.
   */
  private void unpack(int[] masks) {
    int[] out = link;
    int end = Tiling.WIDTH;
    for (int i = 0; i < masks.length; i++) {
      int mask = masks[i];
      if (mask == 0) {
        continue;
      }
      int first = (i & ~LANE) * Integer.SIZE + (i & LANE);
      int at = end;
      end += Integer.bitCount(mask);
      do {
        for (int j = 0; j < BATCH; j++) {
          out[at + j] = first + Integer.numberOfTrailingZeros(mask) * Tiling.WIDTH;
          mask &= mask - 1;
        }
        at += BATCH;
      } while (mask != 0);
    }
  }

  /**
   * Finds the links' signals, which stand in for their rates so far, and their interference. Each
   * user's strongest link moves to the front, by arithmetic and not by a branch.
   */
  private void gather(float[] snr, float[] power, int end, float[] interference) {
    int[] out = link;
    float[] signals = rate;
    Arrays.fill(out, 0, Tiling.WIDTH, Assignment.UNSERVED);
    Arrays.fill(signals, 0, Tiling.WIDTH, 0);
    Arrays.fill(interference, 0, Tiling.WIDTH, 1);
    int next = Tiling.WIDTH;
    for (int i = Tiling.WIDTH; i < end; i++) {
      int own = out[i];
      int lane = own & LANE;
      float signal = snr[offset + own] * power[own >> Tiling.ROW_SHIFT];
      // All bits are set if this is the strongest link, and no equal one has come before it.
      int first = ((Float.floatToRawIntBits(split[lane] - signal) - 1) & out[lane]) >> 31;
      int place = (lane & first) | (next & ~first);
      next += 1 + first;
      out[place] = own;
      signals[place] = signal;
      interference[place] = interference(signal, own >> Tiling.ROW_SHIFT, lane);
    }
    count = next;
  }

  private float interference(float signal, int station, int lane) {
    return (split[lane] - signal) + (split[RatesKernel.OTHERS + lane] + links.noise()[station]);
  }

  /** The rate of any link of the tile that exists, to the bits of {@link RatesKernel}. */
  float rate(float signal, int station, int lane) {
    return RatesKernel.rate(signal, interference(signal, station, lane));
  }

  /**
   * Writes the tile's part of the homes. An unlisted link meets all signals but its own, and a
   * noise of at least 1. And log2(1 + x) is under 1.443 x, which leaves room for all rounding.
   */
  void describe(Homes homes) {
    System.arraycopy(rate, 0, homes.rate(), user, Tiling.WIDTH);
    for (int lane = 0; lane < Tiling.WIDTH; lane++) {
      float signal = LOUD * split[lane];
      float perSignal = 1.444f / ((split[lane] - signal) + (split[RatesKernel.OTHERS + lane] + 1));
      homes.station()[user + lane] = link[lane] >> Tiling.ROW_SHIFT;
      homes.ratePerSignal()[user + lane] = perSignal;
      homes.ceiling()[user + lane] = signal * perSignal + Float.MIN_NORMAL;
    }
  }
}
