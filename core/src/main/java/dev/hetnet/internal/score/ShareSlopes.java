package dev.hetnet.internal.score;

import dev.hetnet.internal.airtime.Airtime;
import dev.hetnet.internal.airtime.ReportedShares;
import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import java.util.Arrays;

/**
 * Differentiates {@link ReportedShares} on several subbands at α = 1. Its rounds end short of the
 * best shares, so holding those fixed would put the slopes off by up to a fifth. All arrays have an
 * entry at k M + m, for user k on subband m.
 */
final class ShareSlopes {
  private static final int ROUNDS = ReportedShares.ROUNDS;

  private final int subbands;
  private final int cells;
  private final int[] cell;
  private final double[] rate;

  /** Each round's shares of the cells' time. The first row is the start, with all of the time. */
  private final double[][] shares;

  /** Repeats the rounds, and keeps them. */
  ShareSlopes(Links links, Airtime time) {
    subbands = links.goal().subbands();
    cells = subbands * links.stations();
    Heap.require(
        (ROUNDS + 5L) * Double.BYTES * subbands * links.users(), "a gradient on subbands", "");
    cell = new int[subbands * links.users()];
    rate = new double[cell.length];
    for (int i = 0; i < cell.length; i++) {
      int n = time.station[i / subbands];
      if (n != Assignment.UNSERVED) {
        cell[i] = i % subbands * links.stations() + n;
        rate[i] = time.rate(i / subbands, i % subbands);
      }
    }
    shares = new double[ROUNDS + 1][cell.length];
    Arrays.fill(shares[0], 1);
    for (int round = 1; round <= ROUNDS; round++) {
      double[] part = parts(shares[round - 1]);
      Arrays.setAll(part, i -> part[i] * links.goal().weight(i / subbands));
      double[] load = byCell(part);
      Arrays.setAll(shares[round], i -> part[i] > 0 ? part[i] / load[cell[i]] : 0);
    }
  }

  /** A utility's slopes by the logarithms of the rates, from those by each user's ln R. */
  double[] byLinkRate(double[] slopeByRate) {
    double[] byRate = new double[rate.length];
    // The slopes by the logarithms of what each subband gives each user, in the round in hand.
    double[] slope = parts(shares[ROUNDS]);
    Arrays.setAll(slope, i -> slope[i] * slopeByRate[i / subbands]);
    for (int round = ROUNDS; round > 0; round--) {
      double[] byLoad = byCell(slope);
      double[] byUser = new double[slopeByRate.length];
      for (int i = 0; i < slope.length; i++) {
        byRate[i] += slope[i];
        slope[i] -= shares[round][i] * byLoad[cell[i]];
        byUser[i / subbands] += slope[i];
      }
      double[] part = parts(shares[round - 1]);
      Arrays.setAll(slope, i -> slope[i] - part[i] * byUser[i / subbands]);
    }
    Arrays.setAll(byRate, i -> byRate[i] + slope[i]);
    return byRate;
  }

  /** The parts of each user's R that some shares give it on each subband. They add up to 1. */
  private double[] parts(double[] share) {
    double[] whole = new double[rate.length / subbands];
    for (int i = 0; i < rate.length; i++) {
      whole[i / subbands] += share[i] * rate[i];
    }
    double[] part = new double[rate.length];
    Arrays.setAll(
        part, i -> whole[i / subbands] > 0 ? share[i] * rate[i] / whole[i / subbands] : 0);
    return part;
  }

  private double[] byCell(double[] values) {
    double[] sums = new double[cells];
    for (int i = 0; i < values.length; i++) {
      sums[cell[i]] += values[i];
    }
    return sums;
  }
}
