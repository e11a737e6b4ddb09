package dev.hetnet.internal.scheme;

import dev.hetnet.internal.association.Auf;
import dev.hetnet.internal.association.RateTable;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.iteration.Deadline;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.power.CrossGains;
import dev.hetnet.internal.power.FairPower;
import dev.hetnet.internal.power.Waking;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.score.Scorer;
import java.util.List;

/** Exact association and log-utility power control in turn, up to a local optimum of Σ ln R. */
final class Alternation {
  /**
   * A place in the search. Nothing writes to the arrays once it is built.
   *
   * @param gain what the powers gained from this association
   * @param settled whether the last round gained less than was asked
   */
  record Candidate(
      Assignment assignment, double[] power, double utility, double gain, boolean settled) {
    Candidate settle() {
      return new Candidate(assignment, power, utility, gain, true);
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

  private final RateTable rates;
  private final Auf auf;
  private final CrossGains gains;
  private final FairPower control;
  private final Deadline deadline;
  private final int users;

  Alternation(Workspace workspace) {
    rates = new RateTable(workspace);
    gains = new CrossGains(workspace);
    auf = new Auf(rates);
    control = new FairPower(gains);
    deadline = workspace.deadline();
    users = workspace.links().users();
  }

  /** Starts the next association from the prices that suit these loads. */
  void expect(int[] load) {
    auf.expect(load);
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
    rates.fill(power);
    Assignment x = auf.solve();
    double before = rates.logUtility(x);
    gains.assign(x);
    double minGain = budget.minGain() * users;
    double utility = control.climb(power, budget.steps(), minGain / 4);
    return new Candidate(x, power, utility, utility - before, utility - before <= minGain / 2);
  }

  /** Σ ln R of the best association at these powers, or −∞ if that is sure to miss a target. */
  double utilityAbove(double[] power, double target) {
    rates.fill(power);
    return auf.couldReach(target) ? rates.logUtility(auf.solve()) : Double.NEGATIVE_INFINITY;
  }

  /** The loads of the best association at these powers. */
  int[] loadAt(double[] power) {
    rates.fill(power);
    return auf.solve().load();
  }

  /** Powers at which stations with no users might be worth waking, the most promising first. */
  List<Waking.Call> idleStations(Candidate point) {
    return Waking.calls(gains, point.assignment(), point.power());
  }

  /** See {@link Waking#loudCalls}. */
  List<Waking.Call> loudCalls(Candidate point, int most) {
    gains.assign(point.assignment());
    return Waking.loudCalls(gains, point.power(), most);
  }

  Outcome outcome(Candidate point, int iterations) {
    gains.assign(point.assignment());
    return Scorer.score(gains, point.power())
        .ended(point.settled() ? Ending.CONVERGED : Ending.LIMIT, iterations);
  }
}
