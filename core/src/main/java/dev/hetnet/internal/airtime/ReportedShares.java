package dev.hetnet.internal.airtime;

import dev.hetnet.internal.network.Assignment;

/**
 * The shares behind every rate that is reported. At α = 1 they are defined by a fixed number of
 * rounds of proportional response, which anyone can repeat in a few lines: each user claims time on
 * each subband in proportion to the rate that it got there.
 */
public final class ReportedShares {
  public static final int ROUNDS = 60;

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
