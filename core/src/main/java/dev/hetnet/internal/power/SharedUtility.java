package dev.hetnet.internal.power;

import dev.hetnet.internal.airtime.Airtime;
import dev.hetnet.internal.model.Goal;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Utility} where shares are unequal: with subbands, weights or α. The shares follow the
 * powers. At their best a small change in them gains nothing, so the gradient is that at fixed
 * shares: {@link LogUtility}'s, with each link weighted by what it adds to its user's utility.
 */
final class SharedUtility extends Utility {
  // The users' turns at their claims: for a new association, and for new powers alone.
  private static final int FIRST_TURNS = 3;
  private static final int LATER_TURNS = 1;

  /** A link that counts for less is left out, so that float32 sums meet no subnormal. */
  private static final double LEAST_WEIGHT = 1e-12;

  private final CrossGains gains;
  private final Goal goal;
  private final SubbandSinrs sinrs;
  private final Airtime time;
  private final double[] effective;
  private final double[] slope;
  private final float[][] weight;
  private @Nullable Assignment shared;

  SharedUtility(CrossGains gains) {
    super(gains.power.length * gains.workspace.links().goal().subbands());
    this.gains = gains;
    Links links = gains.workspace.links();
    goal = links.goal();
    sinrs = new SubbandSinrs(gains);
    time = new Airtime(links);
    effective = new double[links.users()];
    slope = new double[links.users()];
    weight = new float[goal.subbands()][gains.noise.length];
  }

  @Override
  public double at(double[] powerFraction) {
    sinrs.measure(powerFraction, time);
    boolean known = gains.assignment().equals(shared);
    shared = gains.assignment();
    if (!known) {
      time.restart();
    }
    time.settle(known ? LATER_TURNS : FIRST_TURNS);
    time.effectiveRates(effective);
    double utility = goal.utility(effective, slope);
    Arrays.fill(benefit, 0);
    for (int m = 0; m < weight.length; m++) {
      weigh(m);
    }
    sinrs.harm(weight, harm);
    for (int cell = 0; cell < harm.length; cell++) {
      harm[cell] *= powerFraction[cell];
    }
    return utility;
  }

  private void weigh(int m) {
    for (int k = 0; k < effective.length; k++) {
      int n = time.station[k];
      double counts = n == Assignment.UNSERVED ? 0 : slope[k] * time.received(k, m) / effective[k];
      weight[m][k] = 0;
      if (counts > LEAST_WEIGHT) {
        double sinr = Math.max(1e-100, sinrs.sinr(k, m));
        weight[m][k] = (float) (counts * goal.curve().slope(sinr, time.rate(k, m) / sinrs.part(n)));
        benefit[m * gains.power.length + n] += weight[m][k];
      }
    }
  }
}
