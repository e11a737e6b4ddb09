package dev.hetnet.internal.association;

import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.network.Assignment;
import java.util.function.IntPredicate;

/**
 * Finds the association with the highest utility at given powers, one for each cell. A call starts
 * from where the last one ended.
 */
public interface Association {
  /** Includes all users, at no cost. */
  IntPredicate EVERYONE = user -> true;

  /**
   * Where a search may start. Nothing writes to the arrays once it is built.
   *
   * @param price of each cell's time, in users; with equal shares that is the cell's load
   * @param station each user's; empty if that is not known
   */
  record Guess(double[] price, int[] station) {
    /** Prices alone. */
    public Guess(double[] price) {
      this(price, new int[0]);
    }
  }

  /** The kind that suits the network's goal, for the users that pass a test. */
  static Association of(Workspace workspace, IntPredicate included) {
    return workspace.links().goal().hasEqualShares()
        ? new ExactAssociation(workspace, included)
        : new SingleMoves(workspace, included);
  }

  /** Sets the start of the next call. */
  void expect(Guess guess);

  /** Solves. If the deadline passes first, every user still has a link that exists. */
  Assignment solve(double[] power);

  /** As {@link #solve}, for a result that is reported and not only climbed from. */
  default Assignment solveFully(double[] power) {
    return solve(power);
  }

  /** The utility at these powers, or −∞ if that is sure to miss a target. */
  default double utilityAbove(double[] power, double target) {
    solve(power);
    return utility();
  }

  /** The utility of the last solution. Ask before anything else uses the working matrix. */
  double utility();

  /** The last solution, as a start. */
  Guess guess();

  /** A utility that no association exceeds at the last powers; NaN if it knows none. */
  double upperBound();
}
