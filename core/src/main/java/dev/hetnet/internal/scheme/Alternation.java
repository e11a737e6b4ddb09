package dev.hetnet.internal.scheme;

import dev.hetnet.internal.association.Association;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.iteration.Deadline;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.CellTable;
import dev.hetnet.internal.power.CrossGains;
import dev.hetnet.internal.power.FairPower;
import dev.hetnet.internal.power.Waking;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.score.Scorer;
import java.util.List;

/** Association and power control in turn, up to a local optimum of the utility. */
final class Alternation {
  /**
   * A place in the search. Nothing writes to the arrays once it is built.
   *
   * @param guess the association and its prices, for a later search to start from
   * @param power each cell's
   * @param gain what the powers gained from this association
   * @param settled whether the last round gained less than was asked
   */
  record Candidate(
      Assignment assignment,
      Association.Guess guess,
      double[] power,
      double utility,
      double gain,
      boolean settled) {
    Candidate settle() {
      return new Candidate(assignment, guess, power, utility, gain, true);
    }
  }

  /**
   * How far to go.
   *
   * @param rounds the most rounds
   * @param steps the most power steps in a round
   * @param minGain per user; a round that gains less is the last
   */
  record Budget(int rounds, int steps, double minGain) {}

  private final Association association;
  private final CellTable cells;
  private final CrossGains gains;
  private final FairPower control;
  private final Deadline deadline;
  private final int users;

  Alternation(Solve solve) {
    Workspace workspace = solve.workspace();
    association = solve.association();
    cells = solve.links().cells();
    gains = new CrossGains(workspace);

    control = new FairPower(gains);
    deadline = workspace.deadline();
    users = workspace.links().users();
  }

  /** Sets the start of the next association. */
  void expect(Association.Guess guess) {
    association.expect(guess);
  }

  /** Rounds from the given powers. It gives up once its pace could not bring it to a target. */
  Candidate climb(double[] start, Budget budget, double target) {
    Candidate best = round(start, budget);
    for (int round = 1; round < budget.rounds() && !best.settled() && !deadline.passed(); round++) {
      Candidate next = round(best.power(), budget);
      double gain = next.utility() - best.utility();
      best = gain > 0 ? next : best;
      if (!(gain > budget.minGain() * users) || best.utility() + 4 * gain < target) {
        return best.settle();
      }
    }
    return best;
  }

  /** A round has settled if the powers hardly gain from its association. */
  private Candidate round(double[] start, Budget budget) {
    double[] power = start.clone();
    Assignment x = association.solve(start);
    double before = association.utility();
    gains.assign(x);
    double minGain = budget.minGain() * users;
    double utility = control.climb(power, budget.steps(), minGain / 4);
    return new Candidate(
        x, association.guess(), power, utility, utility - before, utility - before <= minGain / 2);
  }

  /**
   * The utility of the best association at these powers, or −∞ if that is sure to miss a target.
   */
  double utilityAbove(double[] power, double target) {
    return association.utilityAbove(power, target);
  }

  /** The loads of the best association at these powers. */
  int[] loadAt(double[] power) {
    return association.solve(power).load();
  }

  /** Powers at which stations with no users might be worth waking, the most promising first. */
  List<Waking.Call> idleStations(Candidate point) {
    return Waking.calls(gains, point.assignment(), cells.mean(point.power()));
  }

  /** See {@link Waking#loudCalls}. */
  List<Waking.Call> loudCalls(Candidate point, int most) {
    gains.assign(point.assignment());
    return Waking.loudCalls(gains, cells.mean(point.power()), most);
  }

  /** The place, scored. Where weights or α make the association inexact, it gets its bound. */
  Outcome outcome(Candidate point, int iterations) {
    Assignment x = point.assignment();
    double[] power = point.power().clone();
    if (cells.subbands() > 1) {
      gains.assign(x);
      control.mute(power);
    }
    double bound = Double.NaN;
    if (!gains.workspace.links().goal().isLogUtility()) {
      association.expect(point.guess());
      x = association.solveFully(power);
      bound = association.upperBound();
    }
    gains.assign(x);
    return Scorer.score(gains, power)
        .ended(point.settled() ? Ending.CONVERGED : Ending.LIMIT, iterations)
        .bounded(bound);
  }
}
