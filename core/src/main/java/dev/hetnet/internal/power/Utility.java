package dev.hetnet.internal.power;

/**
 * The utility of a {@link dev.hetnet.internal.model.Goal} and its gradient in log-power, for the
 * association that a {@link CrossGains} holds. A cell's slope is its benefit less its harm.
 */
public abstract sealed class Utility permits LogUtility, SharedUtility {
  /** What a rise in each cell's log-power gives its own users. */
  public final double[] benefit;

  /** What it takes from all others. */
  public final double[] harm;

  Utility(int cells) {
    benefit = new double[cells];
    harm = new double[cells];
  }

  /** The kind that suits the network's goal. */
  static Utility of(CrossGains gains) {
    return gains.workspace.links().goal().hasEqualShares()
        ? new LogUtility(gains)
        : new SharedUtility(gains);
  }

  /** The utility at each cell's power. It also sets {@link #benefit} and {@link #harm}. */
  public abstract double at(double[] powerFraction);
}
