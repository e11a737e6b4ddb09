package dev.hetnet.internal.soft;

import dev.hetnet.internal.kernel.SoftKernel;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Goal;
import dev.hetnet.internal.network.Links;

/**
 * How much each user counts in the soft association. At α = 1 that is its weight. At any other α,
 * it is what the user would spend on time at the present prices: w^(1/α) z^(1/α − 1), where z is
 * its best link's rate over that link's price. So the same kernel serves every goal.
 */
final class Budgets {
  /** A smaller budget would gain nothing, and could make subnormal floats in the kernel. */
  private static final float LEAST = 1e-6f;

  /** Each user's budget. Their mean is 1. */
  final float[] byUser;

  /** Each user's z, which the districts set. Empty at α = 1. */
  final float[] bestWorth;

  private final Goal goal;
  private final double[] spending;

  Budgets(Links links) {
    goal = links.goal();
    byUser = new float[links.users()];
    for (int k = 0; k < byUser.length; k++) {
      byUser[k] = Math.max(LEAST, (float) goal.weight(k));
    }
    bestWorth = new float[goal.alpha() == 1 ? 0 : byUser.length];
    spending = new double[bestWorth.length];
  }

  /** Sets the budgets from the worths, and tells whether they depend on those at all. */
  boolean follow() {
    double sum = 0;
    for (int k = 0; k < spending.length; k++) {
      double z = bestWorth[k];
      spending[k] =
          z > SoftKernel.TINY ? PortableMath.pow(goal.weight(k) * z, 1 / goal.alpha()) / z : 0;
      sum += spending[k];
    }
    for (int k = 0; k < spending.length && sum > 0; k++) {
      byUser[k] = Math.max(LEAST, (float) (spending[k] * spending.length / sum));
    }
    return sum > 0;
  }
}
