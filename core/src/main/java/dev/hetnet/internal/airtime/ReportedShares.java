package dev.hetnet.internal.airtime;

import dev.hetnet.internal.check.Heap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import dev.hetnet.internal.network.Assignment;

/**
 * The shares behind every rate that is reported. At α = 1 they are defined by a fixed number of
 * rounds of proportional response, which anyone can repeat in a few lines: each user claims time on
 * each subband in proportion to the rate that it got there.
 */
public final class ReportedShares {
  private static final int ROUNDS = 60;

  /** A smaller part of a rate counts as none, long before it could be subnormal and slow. */
  private static final double NEGLIGIBLE = 1e-100;

  private ReportedShares() {}

  /** Sets the claims from the rates alone, and gives each user's R. */
  public static double[] effectiveRates(Airtime time) {
    double[] effective = new double[time.station.length];
    time.restart();
    if (time.goal.alpha() != 1 || time.subbands == 1) {
      time.settle(ROUNDS);
    } else {
      for (int round = 1; round < ROUNDS; round++) {
        respond(time);
      }
    }
    time.effectiveRates(effective);
    return effective;
  }

  /**
   * A utility's slope by the logarithm of each user's rate on each subband, from that by each ln R.
   * On one subband the shares are the best, so that a small change in them gains nothing. On
   * several they are not quite, so this goes back through the rounds, and α must be 1.
   */
  public static double[] slopesByLinkRate(Airtime time, double[] slopeByRate) {
    int subbands = time.subbands;
    if (subbands == 1) {
      return slopeByRate;
    }
    Heap.require((long) Double.BYTES * ROUNDS * time.claim.length, "a gradient on subbands", "");
    double[][] shares = new double[ROUNDS][time.claim.length];
    time.restart();
    for (double[] share : shares) {
      Arrays.setAll(share, i -> time.claim[i] > 0 ? time.claim[i] / time.load[cell(time, i)] : 0);
      respond(time);
    }
    double[] byRate = new double[time.claim.length];
    // The slopes by the logarithms of the claims that the round in hand has made.
    double[] byClaim = new double[time.claim.length];
    for (int round = ROUNDS - 1; round >= 0; round--) {
      double[] share = shares[round];
      normalise(time, share, round == ROUNDS - 1 ? slopeByRate : null, byClaim);
      double[] byLoad = new double[time.load.length];
      for (int i = 0; i < share.length; i++) {
        byRate[i] += byClaim[i];
        byLoad[cell(time, i)] += byClaim[i];
      }
      Arrays.setAll(byClaim, i -> byClaim[i] - share[i] * byLoad[cell(time, i)]);
    }
    // The first claims follow the rates alone.
    Arrays.fill(shares[0], 1);
    normalise(time, shares[0], null, byClaim);
    Arrays.setAll(byRate, i -> byRate[i] + byClaim[i]);
    return byRate;
  }

  /**
   * Turns slopes by the claims into those by the parts of R, share times rate, which the claims are
   * in proportion to. It adds any slopes by R itself.
   */
  private static void normalise(
      Airtime time, double[] share, double @Nullable [] slopeByRate, double[] slopes) {
    for (int k = 0; k < time.station.length; k++) {
      double whole = 0;
      double slope = slopeByRate == null ? 0 : slopeByRate[k];
      for (int i = k * time.subbands; i < (k + 1) * time.subbands; i++) {
        whole += share[i] * time.rate[i];
        slope -= slopes[i];
      }
      for (int i = k * time.subbands; i < (k + 1) * time.subbands && whole > 0; i++) {
        slopes[i] += slope * share[i] * time.rate[i] / whole;
      }
    }
  }

  /** The cell of a claim. An unserved user claims nothing, so any cell will do for it. */
  private static int cell(Airtime time, int claim) {
    return claim % time.subbands * time.stations + Math.max(0, time.station[claim / time.subbands]);
  }

  private static void respond(Airtime time) {
    int subbands = time.subbands;
    double[] claim = time.claim;
    double[] perLoad = new double[time.load.length];
    for (int cell = 0; cell < perLoad.length; cell++) {
      perLoad[cell] = time.load[cell] > 0 ? 1 / time.load[cell] : 0;
      time.load[cell] = 0;
    }
    for (int k = 0; k < time.station.length; k++) {
      int n = time.station[k];
      if (n != Assignment.UNSERVED) {
        double sum = 0;
        for (int m = 0, i = k * subbands; m < subbands; m++, i++) {
          claim[i] *= perLoad[m * time.stations + n] * time.rate[i];
          sum += claim[i];
        }
        double factor = time.goal.weight(k) / sum;
        for (int m = 0, i = k * subbands; m < subbands; m++, i++) {
          claim[i] = claim[i] > NEGLIGIBLE * sum ? claim[i] * factor : 0;
          time.load[m * time.stations + n] += claim[i];
        }
      }
    }
  }
}
