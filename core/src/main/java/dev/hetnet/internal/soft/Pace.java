package dev.hetnet.internal.soft;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Goal;

/**
 * How boldly a run of {@link Hardening} moves.
 *
 * @param lastHardness how narrow the users' spread gets; it starts at 1
 * @param lastReach the last step in log-power, as a multiple of a cell's slope over its load
 * @param momentum the share of a power's last move that the next one keeps
 * @param priceReach a price's longest step in its logarithm, as a multiple of its error
 * @param slopePerUser about what one user adds to its cell's slope
 */
record Pace(
    double lastHardness,
    double lastReach,
    double momentum,
    double priceReach,
    double slopePerUser) {
  /**
   * Prices answer more slowly where budgets follow them, and users change subband for next to
   * nothing. Either makes powers and prices swing at the usual pace. A higher α gives more say to
   * weak users, whose rates are steeper in power.
   */
  static Pace of(Goal goal) {
    double weak = 0.1 * PortableMath.log(goal.alpha()) / PortableMath.LN_2;
    if (goal.subbands() > 1) {
      return new Pace(2.5, 0.6, 0.6, 1.3, 0.35 + weak);
    }
    return new Pace(6, 0.2, goal.alpha() == 1 ? 0.78 : 0.6, 1.75, 0.4 + weak);
  }
}
