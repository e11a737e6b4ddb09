package dev.hetnet.internal.paper;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.power.CrossGains;
import java.util.Arrays;

/**
 * The paper's inner loop: from full power, it applies the power update, eq. (24), again and again.
 *
 * @param literal whether each sweep has the paper's cost of O(N²K)
 */
public record RepeatedPuf(CrossGains gains, boolean literal, int maxSweeps, double tolerance)
    implements PowerControl {
  /** Sweeps over which the rate of convergence is measured, to see it through the rounding. */
  private static final int WINDOW = 16;

  @Override
  public boolean solve(double[] power, Listener listener) {

    double[] harm = new double[power.length];
    double[] changes = new double[WINDOW];
    Arrays.fill(changes, 1);
    Arrays.fill(power, 1);
    for (int sweep = 1; sweep <= maxSweeps; sweep++) {
      gains.sweep(power, literal, harm);
      double change = 0;
      for (int n = 0; n < power.length; n++) {
        double next = gains.update(n, harm[n]);
        change = Math.max(change, PowerControl.change(power[n], next));
        power[n] = next;
      }
      listener.sweep(sweep, change);
      // Changes that shrink by ρ a sweep add up to change / (1 − ρ).
      double oneMinusRho = PortableMath.log(changes[sweep % WINDOW] / change) / WINDOW;
      changes[sweep % WINDOW] = change;
      if (change <= ROUNDING || change <= tolerance * Math.min(CHANGE_PER_TOLERANCE, oneMinusRho)) {
        return true;
      }
      if (gains.workspace.deadline().passed()) {
        break;
      }
    }
    return false;
  }
}
