package dev.hetnet.internal.association;

import dev.hetnet.internal.execution.BlockKernels;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;

/**
 * Up to 64 users who are near each other, with a row of links for each station that could serve
 * one.
 *
 * <p>Let u_k be user k's strongest signal when the block was made, and q_n the highest g_nk / u_k
 * of any of its users. A link that is not a user's strongest meets an interference of at least D_k,
 * the noise plus the greater of that signal and the sum of the others. So its rate is at most p_n
 * q_n e_k, with e_k = u_k / (D_k ln 2). Every station that could be a user's strongest has a row,
 * and any other gets one when that bound cannot rule it out.
 */
final class Block {
  /** What all blocks of a network share. A rank is a user's index in the {@code UserOrder}. */
  static final class Shared {
    final Links links;
    final float[] power;

    /** For each station, its scale in rule (13) times its power. */
    final float[] scaledPower;

    float highestScale;

    /** The station with the lowest price. */
    int cheapest;

    // For each user: its strongest signal, and the sum of its others; see RatesKernel.
    final float[] strongest;
    final float[] others;

    // For each rank: the row that its user chose, that row's station, and the rate there.
    final int[] row;
    final int[] station;
    final float[] rate;

    Shared(Links links, float[] power) {
      this.links = links;
      this.power = power;
      int users = links.tiling().paddedUsers();
      scaledPower = new float[power.length];
      strongest = new float[users];
      others = new float[users];
      row = new int[users];
      station = new int[users];
      rate = new float[users];
    }
  }

  /** Far more than the rounding of the few float operations in a bound or a score. */
  private static final float SAFETY = 1.001f;

  private static final float LEAST_UNIT = 1e-15f;
  private static final int FILLS_PER_AUDIT = 8;
  private static final int LEAST = ordered(Float.floatToRawIntBits(-Float.MAX_VALUE));

  /** Stations this far below every user's strongest are ruled out together. */
  private static final float FAINT = 0.04f;

  private final Shared shared;
  private final int rank;

  /** Each lane's user, or −1 for padding and for a user with no link. */
  private final int[] users = new int[Tiling.WIDTH];

  // For each lane: u, and 1 / e.
  private final float[] unit = new float[Tiling.WIDTH];
  private final float[] perE = new float[Tiling.WIDTH];
  private float highestE;
  private int fills;
  private int loudRows;

  // The stations that any of the users hears, in rising order, and the q of each.
  private final int[] heard;
  private final float[] loudness;

  /** As loudness, but −∞ for a station that has a row, so that no test admits it again. */
  private final float[] rowlessLoudness;

  private final int[] lastWanted;

  private final BlockRows rows;

  // Of the stations without a row: those that are not faint, and the highest p q of the faint.
  private final int[] near;
  private int nearCount;
  private float faintest;

  // The lowest score that any user chose, less a margin for rounding, and the lowest score / e.
  private float lowest;
  private float lowestPerE;

  Block(Shared shared, int[] order, int rank, BlockKernels kernels) {
    this.shared = shared;
    this.rank = rank;
    int count = shared.power.length;
    float[] highest = kernels.scratch(count / Tiling.WIDTH + 1);
    Arrays.fill(highest, 0, count, 0);
    for (int u = 0; u < Tiling.WIDTH; u++) {
      int user = order[rank + u];
      unit[u] = user < 0 ? 1 : Math.max(LEAST_UNIT, shared.strongest[user]);
      users[u] = user >= 0 && raiseLoudness(user, SAFETY / unit[u], highest) ? user : -1;
    }
    int audible = 0;
    for (int n = 0; n < count; n++) {
      audible += highest[n] > 0 ? 1 : 0;
    }
    heard = new int[audible];
    for (int n = 0, i = 0; n < count; n++) {
      if (highest[n] > 0) {
        heard[i++] = n;
      }
    }
    loudness = new float[heard.length];
    for (int i = 0; i < heard.length; i++) {
      loudness[i] = highest[heard[i]];
      loudRows += shared.power[heard[i]] * loudness[i] > 0.25f ? 1 : 0;
    }
    rowlessLoudness = loudness.clone();
    lastWanted = new int[heard.length];
    near = new int[heard.length];
    rows = new BlockRows(shared.links, shared.power);
  }

  /** Raises each station's q by a user's links, never to 0, and tells whether the user has any. */
  private boolean raiseLoudness(int user, float factor, float[] highest) {
    Tiling tiling = shared.links.tiling();
    float[] gains = shared.links.snr();
    int any = 0;
    for (int link = tiling.firstLink(user), end = tiling.end(user), row = 0;
        link < end;
        link += Tiling.WIDTH) {
      int n = tiling.station(link, row++);
      int exists = -Float.floatToRawIntBits(gains[link]) >>> 31;
      int bits = Float.floatToRawIntBits(gains[link] * factor) + exists;
      highest[n] = Float.intBitsToFloat(Math.max(bits, Float.floatToRawIntBits(highest[n])));
      any |= exists;
    }
    return any != 0;
  }

  /** How many stations were within 6 dB of some user's strongest when the block was made. */
  int loudRows() {
    return loudRows;
  }

  int rows() {
    return rows.count();
  }

  /** Computes the rates at new powers. */
  void fill(BlockKernels kernels) {
    highestE = 0;
    float weakest = Float.MAX_VALUE;
    for (int u = 0; u < Tiling.WIDTH; u++) {
      if (users[u] >= 0) {
        float strongest = shared.strongest[users[u]];
        float others = shared.others[users[u]];
        float e =
            (float) (SAFETY / PortableMath.LN_2)
                * unit[u]
                / ((strongest > others ? strongest : others) + 1);
        perE[u] = 1 / e;
        highestE = e > highestE ? e : highestE;
        weakest = strongest / unit[u] < weakest ? strongest / unit[u] : weakest;
      }
    }
    if (auditing()) {
      evict();
    }
    fills++;
    int found = 0;
    faintest = 0;
    for (int i = 0; i < heard.length; i++) {
      float level = shared.power[heard[i]] * loudness[i];
      if (level >= weakest) {
        want(i);
      } else if (!hasRow(i) && level > FAINT * weakest) {
        near[found++] = i;
      } else if (!hasRow(i) && level > faintest) {
        faintest = level;
      }
    }
    nearCount = found;
    loadSplit(kernels);
    rows.computeRates(kernels);
  }

  /** Whether an audit is under way. One fill notes the rows in use, and the next drops the rest. */
  private boolean auditing() {
    return fills % FILLS_PER_AUDIT == 1;
  }

  private boolean hasRow(int i) {
    return rowlessLoudness[i] < 0;
  }

  private void evict() {
    for (int i = 0; i < heard.length; i++) {
      if (hasRow(i) && lastWanted[i] != fills) {
        rowlessLoudness[i] = loudness[i];
        rows.remove(heard[i]);
      }
    }
  }

  /** Marks a heard station as needed. It returns its new row, or −1 if it already had one. */
  private int want(int i) {
    lastWanted[i] = fills;
    if (hasRow(i)) {
      return -1;
    }
    rowlessLoudness[i] = Float.NEGATIVE_INFINITY;
    return rows.insert(heard[i], users);
  }

  private void loadSplit(BlockKernels kernels) {
    for (int u = 0; u < Tiling.WIDTH; u++) {
      kernels.split[u] = users[u] < 0 ? 0 : shared.strongest[users[u]];
      kernels.split[RatesKernel.OTHERS + u] = users[u] < 0 ? 0 : shared.others[users[u]];
    }
  }

  /** Applies rule (13), and adds rows and repeats until no station without a row could win. */
  void decide(BlockKernels kernels, float[] scale, float[] price) {
    for (boolean first = true; ; first = false) {
      rows.argmax(kernels, scale, price, shared.row, rank);
      noteChoices();
      // While a score is below 0, any station with a low price passes the bound. Admitting the
      // cheapest first raises the scores, and rules most of the others out.
      boolean grown =
          (first && lowest < 0 && admitCheapest(kernels, price)) || admitRivals(kernels, price);
      if (!grown) {
        return;
      }
    }
  }

  private void noteChoices() {
    int[] row = shared.row;
    int[] station = shared.station;
    float[] rate = shared.rate;
    int least = Integer.MAX_VALUE;
    int leastPerE = Integer.MAX_VALUE;
    for (int u = 0; u < Tiling.WIDTH; u++) {
      int chosen = row[rank + u];
      if (chosen == Assignment.UNSERVED) {
        station[rank + u] = Assignment.UNSERVED;
        least = users[u] < 0 ? least : LEAST;
        leastPerE = users[u] < 0 ? leastPerE : LEAST;
      } else {
        float found = rows.rate(chosen, u);
        float score = rows.score(chosen, found);
        station[rank + u] = rows.station(chosen);
        rate[rank + u] = found;
        least = Math.min(least, ordered(Float.floatToRawIntBits(score)));
        leastPerE = Math.min(leastPerE, ordered(Float.floatToRawIntBits(score * perE[u])));
      }
    }
    float score = Float.intBitsToFloat(ordered(least));
    lowest = score - (SAFETY - 1) * Math.abs(score);
    lowestPerE = Float.intBitsToFloat(ordered(leastPerE));
  }

  /** Maps a float's bits to an int of the same order, and back. An int minimum needs no branch. */
  private static int ordered(int bits) {
    return bits ^ (bits >> 31 >>> 1);
  }

  private boolean admitCheapest(BlockKernels kernels, float[] price) {
    int cheapest = Arrays.binarySearch(heard, shared.cheapest);
    return cheapest >= 0 && couldWin(cheapest, loudness, price) && admit(cheapest, kernels);
  }

  private boolean admitRivals(BlockKernels kernels, float[] price) {
    boolean grown = false;
    // An audit also tests the stations that have rows, to learn which are still needed.
    float[] candidates = auditing() ? loudness : rowlessLoudness;
    if (auditing() || !(faintest * shared.highestScale * SAFETY + Float.MIN_NORMAL < lowestPerE)) {
      for (int i = nextRival(0, candidates, price);
          i >= 0;
          i = nextRival(i + 1, candidates, price)) {
        grown |= admit(i, kernels);
      }
    } else {
      for (int j = 0; j < nearCount; j++) {
        grown |= couldWin(near[j], candidates, price) && admit(near[j], kernels);
      }
    }
    return grown;
  }

  /** The next station that could win, or −1. It is a loop of its own to keep calls out of it. */
  private int nextRival(int from, float[] candidates, float[] price) {
    for (int i = from; i < heard.length; i++) {
      if (couldWin(i, candidates, price)) {
        return i;
      }
    }
    return -1;
  }

  /**
   * Whether the bound on a station's score reaches the lowest that was chosen. The first test
   * leaves out the price, which is never negative. It rules out nearly all stations, so the CPU
   * predicts it well. The second is needed where scores are below 0.
   */
  private boolean couldWin(int i, float[] candidates, float[] price) {
    float bound = shared.scaledPower[heard[i]] * candidates[i] + Float.MIN_NORMAL;
    return bound >= lowestPerE && bound * highestE - price[heard[i]] >= lowest;
  }

  private boolean admit(int i, BlockKernels kernels) {
    int row = want(i);
    if (row >= 0) {
      loadSplit(kernels);
      rows.computeRates(row, kernels);
    }
    return row >= 0;
  }
}
