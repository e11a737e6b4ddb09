package dev.hetnet.internal.model;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.math.PortableMath;
import java.util.Arrays;
import java.util.List;

/**
 * What a solve maximises: Σ w R^(1 − α) / (1 − α), or Σ w ln R at α = 1, where a user's rate R
 * comes from its share of each subband. Nothing writes to the arrays once it is built.
 *
 * <p>Solvers compare <em>utilities</em>: the number of served users times the logarithm of the
 * α-mean, which is the equal rate that is just as good. With no weights and α = 1 that is Σ ln R,
 * so one tolerance for each user suits every goal.
 *
 * @param subbands M, the equal parts into which each carrier is cut
 * @param weights each user's w over their mean, in the stored order; empty if all are equal
 * @param hasAlphaMean whether weights or an α were given, so that the α-mean is reported
 * @param busy the share of the time for which each station interferes with the others
 * @param demand each user's traffic in bit/s/Hz, in the stored order; empty if none was given
 */
public record Goal(
    RateCurve curve,
    int subbands,
    double alpha,
    double[] weights,
    boolean hasAlphaMean,
    double busy,
    double[] demand) {
  /** The paper's model, and Σ ln R. */
  public static final Goal PLAIN =
      new Goal(RateCurve.SHANNON, 1, 1, new double[0], false, 1, new double[0]);

  /** An α this close to 1 is 1: dividing by 1 − α would magnify rounding beyond the difference. */
  private static final double NEARLY_ONE = 1e-6;

  /** The goal that some options set for some users among some stations. */
  public static Goal of(Settings settings, Users users, List<StationSpec> stations) {
    double alpha = settings.number(Option.ALPHA);
    double[] given = users.get(Field.WEIGHT);
    double sum = 0;
    for (double weight : given) {
      sum += weight;
    }
    double mean = sum / given.length;
    return new Goal(
        RateCurve.named(settings.get(Option.RATE).toString()),
        settings.whole(Option.SUBBANDS),
        Math.abs(alpha - 1) < NEARLY_ONE ? 1 : alpha,
        differ(given) ? Arrays.stream(given).map(w -> w / mean).toArray() : new double[0],
        alpha != 1 || given.length > 0,
        1,
        demand(settings, users, stations));
  }

  private static double[] demand(Settings settings, Users users, List<StationSpec> stations) {
    double[] mbps = users.get(Field.DEMAND);
    if (!Double.isNaN(settings.number(Option.DEMAND_MBPS))) {
      mbps = new double[users.count()];
      Arrays.fill(mbps, settings.number(Option.DEMAND_MBPS));
    }
    if (mbps.length == 0) {
      return mbps;
    }
    if (settings.whole(Option.SUBBANDS) > 1) {
      throw new BadInputException(
          "traffic is not defined for `subbands`; leave those out, or else the users' demand");
    }
    double widestMhz = stations.stream().mapToDouble(StationSpec::widthMhz).max().orElseThrow();
    return Arrays.stream(mbps).map(own -> own / widestMhz).toArray();
  }

  /** Whether any two of these weights differ. Equal ones change nothing. */
  public static boolean differ(double[] weights) {
    return Arrays.stream(weights).anyMatch(weight -> weight != weights[0]);
  }

  /** The same goal on undivided carriers. */
  public Goal onOneSubband() {
    return new Goal(curve, 1, alpha, weights, hasAlphaMean, busy, demand);
  }

  /**
   * The same goal where neighbours are busy for a share of the time. Only scoring heeds that, and
   * it takes the place of any traffic.
   */
  public Goal whenBusy(double share) {
    return new Goal(curve, subbands, alpha, weights, hasAlphaMean, share, new double[0]);
  }

  /** Whether the users have traffic. */
  public boolean hasDemand() {
    return demand.length > 0;
  }

  /** Whether the utility is Σ ln R. */
  public boolean isLogUtility() {
    return alpha == 1 && weights.length == 0;
  }

  /**
   * Whether a station's users get equal time, which is when the association has an exact solver.
   */
  public boolean hasEqualShares() {
    return subbands == 1 && busy == 1 && isLogUtility();
  }

  /** A user's w. */
  public double weight(int user) {
    return weights.length == 0 ? 1 : weights[user];
  }

  /**
   * The utility of some rates, of which 0 marks an unserved user.
   *
   * @param slope gets each user's d utility / d ln R; these add up to the number of served users
   */
  public double utility(double[] rates, double[] slope) {
    // Powers are taken of rates over the lowest, so that they cannot overflow.
    double lowest = Double.POSITIVE_INFINITY;
    for (double rate : rates) {
      lowest = rate > 0 && rate < lowest ? rate : lowest;
    }
    int served = 0;
    double weightSum = 0;
    double slopeSum = 0;
    double logSum = 0;
    for (int k = 0; k < rates.length; k++) {
      slope[k] = 0;
      if (rates[k] > 0) {
        served++;
        slope[k] = weight(k) * PortableMath.pow(rates[k] / lowest, 1 - alpha);
        weightSum += weight(k);
        slopeSum += slope[k];
        logSum += alpha == 1 ? weight(k) * PortableMath.log(rates[k]) : 0;
      }
    }
    if (served == 0) {
      return 0;
    }
    for (int k = 0; k < rates.length; k++) {
      slope[k] *= served / slopeSum;
    }
    return served
        * (alpha == 1
            ? logSum / weightSum
            : PortableMath.log(lowest) + PortableMath.log(slopeSum / weightSum) / (1 - alpha));
  }
}
