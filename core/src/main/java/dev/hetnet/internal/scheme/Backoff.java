package dev.hetnet.internal.scheme;

import dev.hetnet.internal.association.Auf;
import dev.hetnet.internal.association.RateTable;
import dev.hetnet.internal.execution.Workload;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.Links;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Takes the same whole number of dB off every macro: that with the best {@link Auf} association.
 */
public final class Backoff {
  static final int MOST_DB = 40;

  private static final int PASSES_PER_STEP = 25;

  /** Per user. A lead below this is the rounding of float32 rates, and so a tie. */
  private static final double TIE = 1e-7;

  static final Workload WORKLOAD = new Workload(PASSES_PER_STEP * (MOST_DB + 1), false);

  private Backoff() {}

  /** Tries every step, and keeps the first of the best. */
  public static Outcome run(Solve solve, IntPredicate isMacro) {
    solve.workspace().foresee(WORKLOAD);
    double[] utility = utilities(solve.workspace(), isMacro, 1, solve.observer());
    int db = best(utility, solve.links().users());
    return BestAssociation.run(solve, powers(solve.links(), isMacro, db), user -> true)
        .ended(Ending.OPTIMAL, (int) Arrays.stream(utility).filter(Double::isFinite).count());
  }

  /** The best Σ ln R at every so many dB; −∞ for the steps that the deadline left no time for. */
  static double[] utilities(
      Workspace workspace, IntPredicate isMacro, int stepDb, Observer observer) {
    RateTable rates = new RateTable(workspace);
    Auf auf = new Auf(rates);
    double[] utility = new double[MOST_DB / stepDb + 1];
    Arrays.fill(utility, Double.NEGATIVE_INFINITY);
    double[] last = {};
    for (int i = 0; i < utility.length && (i == 0 || !workspace.deadline().passed()); i++) {
      double[] power = powers(workspace.links(), isMacro, i * stepDb);
      if (Arrays.equals(power, last)) {
        utility[i] = utility[i - 1];
      } else {
        rates.fill(power);
        utility[i] = rates.logUtility(auf.solve());
      }
      observer.round(i + 1, utility[i]);
      last = power;
    }
    return utility;
  }

  /** The first of the highest of these utilities, each a sum over so many users. */
  static int best(double[] utility, double users) {
    int best = 0;
    for (int i = 1; i < utility.length; i++) {
      best = utility[i] > utility[best] + TIE * users ? i : best;
    }
    return best;
  }

  /** Full power, less so many dB at the macros as far as their bounds allow. */
  static double[] powers(Links links, IntPredicate isMacro, int db) {
    double[] power = new double[links.stations()];
    double cut = PortableMath.fromDb(-db);
    Arrays.setAll(power, n -> isMacro.test(n) ? Math.max(links.floor()[n], cut) : 1);
    return power;
  }
}
