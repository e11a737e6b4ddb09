package dev.hetnet.internal.power;

import dev.hetnet.internal.iteration.Interrupts;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Gives each station a subband of its own that its strong neighbours do not have.
 *
 * <p>The coupling c_nj is station j's share of all that a user of station n receives on its
 * carrier, summed over those users. Two stations conflict by c_nj + c_jn.
 */
public final class Colouring {
  private static final int NONE = -1;

  // For each station n: the other stations j that its users hear, and c_nj.
  private final int[][] heard;
  private final double[][] coupling;

  /** For each station j and subband: Σ c_nj over the stations n that hold the subband. */
  private final double[][] suffered;

  private final int[] own;

  private Colouring(int stations, int subbands) {
    heard = new int[stations][];
    coupling = new double[stations][];
    suffered = new double[stations][subbands];
    own = new int[stations];
    Arrays.fill(own, NONE);
  }

  /**
   * Visits the stations by falling conflict with all others, until none moves. Each takes the
   * subband whose holders conflict least with it: the lowest on a tie, and only for a gain.
   */
  public static int[] of(Links links, Assignment x, double[] power, int subbands) {
    Colouring colouring = new Colouring(links.stations(), subbands);
    double[] conflict = colouring.couple(links, x, power);
    int[] order = IntStream.range(0, conflict.length).toArray();
    IntArrays.stableSort(order, (a, b) -> Double.compare(conflict[b], conflict[a]));
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int n : order) {
        moved |= colouring.choose(n, conflict[n]);
      }
      Interrupts.check(Thread.currentThread());
    }
    return colouring.own;
  }

  /** Finds the couplings, and gives each station's conflict with all others. */
  private double[] couple(Links links, Assignment x, double[] power) {
    int[] users = IntStream.range(0, links.users()).toArray();
    IntArrays.stableSort(users, (a, b) -> Integer.compare(x.station()[a], x.station()[b]));
    int next = users.length - Arrays.stream(x.load()).sum();
    double[] conflict = new double[own.length];
    double[] row = new double[own.length];
    double[] signal = new double[own.length];
    for (int n = 0; n < own.length; n++) {
      IntArrayList touched = new IntArrayList();
      for (int i = 0; i < x.load()[n]; i++) {
        addShares(links, users[next++], n, power, signal, row, touched);
      }
      heard[n] = touched.toIntArray();
      coupling[n] = new double[heard[n].length];
      for (int i = 0; i < heard[n].length; i++) {
        int j = heard[n][i];
        coupling[n][i] = row[j];
        conflict[n] += row[j];
        conflict[j] += row[j];
        row[j] = 0;
      }
    }
    return conflict;
  }

  /**
   * Adds each other station's share of what a user of station n receives, and lists the new ones.
   */
  private static void addShares(
      Links links,
      int user,
      int n,
      double[] power,
      double[] signal,
      double[] shares,
      IntArrayList touched) {
    Tiling tiling = links.tiling();
    int[] carrierOf = links.carriers().of();
    int first = tiling.firstLink(user);
    int rows = (tiling.end(user) - first - 1) / Tiling.WIDTH + 1;
    double total = 0;
    for (int row = 0, link = first; row < rows; row++, link += Tiling.WIDTH) {
      int j = tiling.station(link, row);
      signal[row] = carrierOf[j] == carrierOf[n] ? power[j] * links.snr()[link] : 0;
      total += signal[row];
    }
    for (int row = 0, link = first; row < rows && total > 0; row++, link += Tiling.WIDTH) {
      int j = tiling.station(link, row);
      if (j != n && signal[row] > 0) {
        if (shares[j] == 0) {
          touched.add(j);
        }
        shares[j] += signal[row] / total;
      }
    }
  }

  private boolean choose(int n, double conflict) {
    double[] cost = suffered[n].clone();
    for (int i = 0; i < heard[n].length; i++) {
      if (own[heard[n][i]] != NONE) {
        cost[own[heard[n][i]]] += coupling[n][i];
      }
    }
    // The running sums round, so a gain must be more than that.
    double least = 1e-12 * conflict;
    int best = 0;
    for (int m = 1; m < cost.length; m++) {
      best = cost[m] < cost[best] - least ? m : best;
    }
    if (own[n] != NONE && !(cost[best] < cost[own[n]] - least)) {
      return false;
    }
    for (int i = 0; i < heard[n].length; i++) {
      suffered[heard[n][i]][best] += coupling[n][i];
      if (own[n] != NONE) {
        suffered[heard[n][i]][own[n]] -= coupling[n][i];
      }
    }
    own[n] = best;
    return true;
  }
}
