package dev.hetnet.internal.association;

import dev.hetnet.internal.airtime.Airtime;
import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.execution.DenseKernels;
import dev.hetnet.internal.execution.TileKernels;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.CellTable;
import dev.hetnet.internal.network.DenseTiling;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The few stations that each user might choose, with its rates there on every subband. A link's
 * worth is its rate over its cell's price, and a station is listed if one of its links comes near
 * the user's best. On a subband before the first where it does, its rate is left at none.
 */
final class Candidates {
  /** The most stations of one user. A network with no more lists every link. */
  static final int SLOTS = 8;

  /** A link is listed if it has this share of the best link's worth, at α = 1. */
  private static final double NEAR = 0.4;

  /** In users. It is added to each station's price, so that an idle one has a price too. */
  private static final double IDLE_PRICE = 0.2;

  /** Each user's number of stations. Its own, if it has one, is the first. */
  final int[] count;

  // At k SLOTS + s, for user k's slot s: the station, and the highest worth of its links.
  final int[] station;
  final float[] worth;

  // At M times that index plus m: the rate from all of subband m's time, and the pull.
  final double[] rate;
  final double[] pull;

  private final Workspace workspace;
  private final Tiling tiling;
  private final CellTable cells;
  private final Airtime time;
  private final IntPredicate included;
  private final RateTable table;
  private final float near;
  private final float[] scale;
  private final int[] wanted;

  /** By user: the worth from which a link is listed. */
  private final float[] least;

  private double[] power = {};
  private double[] gatheredAt = {};
  private int filled = -1;

  /** The users' own stations are those of the airtime. */
  Candidates(Workspace workspace, Airtime time, IntPredicate included) {
    this.workspace = workspace;
    this.time = time;
    this.included = included;
    tiling = workspace.links().tiling();
    cells = workspace.links().cells();
    long slots = (long) tiling.users() * SLOTS;
    Heap.require(slots * (8 + 16L * cells.subbands()), "this model", "");
    table = new RateTable(workspace);
    // One user more changes a price by a factor that grows with α.
    double alpha = Math.max(1, workspace.links().goal().alpha());
    near = cells.stations() <= SLOTS ? 0 : (float) PortableMath.pow(NEAR, Math.sqrt(alpha));
    count = new int[tiling.users()];
    station = new int[(int) slots];
    worth = new float[station.length];
    rate = new double[Math.multiplyExact(station.length, cells.subbands())];
    pull = new double[rate.length];
    scale = new float[cells.stations()];
    wanted = new int[tiling.paddedUsers()];
    least = new float[wanted.length];
  }

  /** Sets each cell's power. Call it again after anything else has used the working matrix. */
  void setPower(double[] powerFraction) {
    power = powerFraction;
    filled = -1;
  }

  private float[] ratesOn(int subband) {
    if (filled != subband) {
      table.fill(cells.subband(power, subband));
      filled = subband;
    }
    return table.rates();
  }

  /** Makes the lists anew, at these prices of the cells. */
  void gather(double[] price) {
    gatheredAt = price;
    Arrays.fill(count, 0);
    Arrays.fill(least, 0);
    Arrays.fill(least, count.length, least.length, Float.POSITIVE_INFINITY);
    for (int subband = 0; subband < cells.subbands(); subband++) {
      int m = subband;
      float[] rates = ratesOn(m);
      for (int n = 0; n < scale.length; n++) {
        scale[n] = (float) (1 / asked(price[m * scale.length + n]));
      }
      table.best(scale, wanted);
      workspace.each(
          (kernels, user) -> {
            int end = Math.min(user + Tiling.WIDTH, count.length);
            for (int k = user; k < end; k++) {
              begin(k, m);
            }
            scan(kernels, user, m, rates);
            for (int k = user; k < end && m == cells.subbands() - 1; k++) {
              finish(k);
            }
          });
    }
  }

  private double asked(double price) {
    return price + IDLE_PRICE / cells.subbands();
  }

  /** Whether the prices have moved too little for an unlisted link to become a user's best. */
  boolean suit(double[] price) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = 0;
    for (int cell = 0; cell < price.length; cell++) {
      double change = asked(price[cell]) / asked(gatheredAt[cell]);
      lowest = Math.min(lowest, change);
      highest = Math.max(highest, change);
    }
    return lowest >= near * highest;
  }

  /** Notes a user's rates at the stations listed so far, and lists its own and its best. */
  private void begin(int k, int m) {
    int best = wanted[k];
    if (best == Assignment.UNSERVED || !included.test(k)) {
      least[k] = Float.POSITIVE_INFINITY;
      return;
    }
    if (m == 0 && time.station[k] != Assignment.UNSERVED) {
      list(k, time.station[k], 0, 0, Float.POSITIVE_INFINITY);
    }
    for (int slot = k * SLOTS; slot < k * SLOTS + count[k]; slot++) {
      rate[slot * cells.subbands() + m] = table.rate(station[slot], k);
    }
    float bestRate = table.rate(best, k);
    least[k] = Math.max(least[k], near * bestRate * scale[best]);
    list(k, best, m, bestRate, bestRate * scale[best]);
  }

  /** Lists the links of a tile that are worth enough. Each user meets them by rising station. */
  private void scan(TileKernels kernels, int user, int m, float[] rates) {
    forEachAbove(
        kernels,
        user,
        rates,
        scale,
        least,
        (link, n, k) -> list(k, n, m, rates[link], rates[link] * scale[n]));
  }

  /**
   * Visits the links of a tile whose rate times their station's factor is over their user's level.
   */
  private void forEachAbove(
      TileKernels kernels,
      int user,
      float[] rates,
      float[] factor,
      float[] level,
      Tiling.Slot visit) {
    int first = tiling.firstLink(user);
    if (kernels instanceof DenseKernels dense) {
      float[] lanes = kernels.blocks().split;
      System.arraycopy(level, user, lanes, 0, Tiling.WIDTH);
      int[] masks = dense.above(user, rates, factor, lanes, 1);
      for (int i = 0; i < masks.length; i++) {
        int u = i % Tiling.WIDTH;
        for (int mask = masks[i]; mask != 0; mask &= mask - 1) {
          int n = i / Tiling.WIDTH * Integer.SIZE + Integer.numberOfTrailingZeros(mask);
          visit.accept(first + n * Tiling.WIDTH + u, n, user + u);
        }
      }
      return;
    }
    for (int link = first, end = tiling.end(user); link < end; link++) {
      int n = tiling.station(link, 0);
      int k = user + (link - first) % Tiling.WIDTH;
      if (rates[link] * factor[n] > level[k]) {
        visit.accept(link, n, k);
      }
    }
  }

  /** On a full list, a new station takes the place of the one of least worth, if it has more. */
  private void list(int k, int n, int m, float linkRate, float linkWorth) {
    int slot = k * SLOTS;
    int end = slot + count[k];
    while (slot < end && station[slot] != n) {
      slot++;
    }
    if (slot == end) {
      if (count[k] < SLOTS) {
        count[k]++;
      } else {
        slot = k * SLOTS;
        for (int other = slot + 1; other < end; other++) {
          slot = worth[other] < worth[slot] ? other : slot;
        }
        if (worth[slot] >= linkWorth) {
          return;
        }
      }
      station[slot] = n;
      worth[slot] = 0;
      Arrays.fill(rate, slot * cells.subbands(), slot * cells.subbands() + m, 0);
    }
    worth[slot] = linkWorth > worth[slot] ? linkWorth : worth[slot];
    rate[slot * cells.subbands() + m] = linkRate;
  }

  /** Drops the stations that a later subband has outdone, and completes the others. */
  private void finish(int k) {
    int subbands = cells.subbands();
    int kept = k * SLOTS;
    for (int slot = kept, end = kept + count[k]; slot < end; slot++) {
      if (worth[slot] >= least[k]) {
        station[kept] = station[slot];
        worth[kept] = worth[slot];
        for (int m = 0; m < subbands; m++) {
          double part = rate[slot * subbands + m] / subbands;
          rate[kept * subbands + m] = part > Airtime.LEAST_RATE ? part : Airtime.LEAST_RATE;
          pull[kept * subbands + m] = time.pull(k, rate[kept * subbands + m]);
        }
        kept++;
      }
    }
    count[k] = kept - k * SLOTS;
  }

  /** Σ over the cells of the most that any user, listed or not, would bid for all of its time. */
  double highestBids(double[] bidPerRate) {
    double[] bid = Arrays.copyOf(bidPerRate, tiling.paddedUsers());
    boolean dense = tiling instanceof DenseTiling;
    double sum = 0;
    for (int m = cells.subbands() - 1; m >= 0; m--) {
      float[] rates = ratesOn(m);
      double[] highest = new double[scale.length];
      for (int user = 0; user < bid.length; user += Tiling.WIDTH) {
        for (int first = tiling.firstLink(user), end = tiling.end(user), row = 0;
            first < end;
            first += Tiling.WIDTH, row++) {
          for (int u = 0; u < Tiling.WIDTH; u++) {
            int n = dense ? row : tiling.station(first + u, row);
            if (rates[first + u] * bid[user + u] > highest[n]) {
              highest[n] = rates[first + u] * bid[user + u];
            }
          }
        }
      }
      for (double most : highest) {
        sum += most / cells.subbands();
      }
    }
    return sum;
  }
}
