package dev.hetnet.internal.score;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.airtime.Airtime;
import dev.hetnet.internal.airtime.ReportedShares;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;

/**
 * The slope of the utility by each cell's log-power, at a fixed association. The shares of time
 * follow the powers.
 */
public final class Gradient {
  private Gradient() {}

  /**
   * For each cell.
   *
   * @param station each user's, in the stored order
   * @param unservedRate see {@link Received}
   */
  public static double[] of(Links links, int[] station, double[] power, double unservedRate) {
    int subbands = links.goal().subbands();
    if (subbands > 1 && links.goal().alpha() != 1) {
      throw new BadInputException(
          "there is no gradient for `subbands` together with an `alpha` other than 1, where the shares of time are only nearly the best");
    }
    Hearing hearing = new Hearing(links, power);
    Airtime time = new Airtime(links);
    for (int k = 0; k < links.users(); k++) {
      time.station[k] = station[k];
      for (int m = 0; m < subbands && station[k] != Assignment.UNSERVED; m++) {
        hearing.listen(k, m);
        time.setRate(k, m, hearing.rate(hearing.linkTo(station[k])));
      }
    }
    double[] rates = ReportedShares.effectiveRates(time);
    for (int k = 0; k < rates.length; k++) {
      rates[k] = station[k] == Assignment.UNSERVED ? unservedRate : rates[k];
    }
    double[] slope = new double[rates.length];
    links.goal().utility(rates, slope);
    // On one subband the shares are the best, so that a small change in them gains nothing.
    double[] byLinkRate = subbands == 1 ? slope : new ShareSlopes(links, time).byLinkRate(slope);
    double[] byCell = new double[power.length];
    double[][] byGroup = new double[subbands][links.far().groups()];
    for (int k = 0; k < rates.length; k++) {
      for (int m = 0; m < subbands && station[k] != Assignment.UNSERVED; m++) {
        hearing.listen(k, m);
        double weight = byLinkRate[k * subbands + m];
        hearing.addSlopes(hearing.linkTo(station[k]), weight, byCell, byGroup);
      }
    }
    hearing.spread(byGroup, byCell);
    return byCell;
  }
}
