package dev.hetnet.internal.scheme;

import dev.hetnet.internal.association.Auf;
import dev.hetnet.internal.association.RateTable;
import dev.hetnet.internal.execution.Workload;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.score.Outcome;
import java.util.Arrays;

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
  public static Outcome run(Solve solve) {
    solve.workspace().foresee(WORKLOAD);
    double[] utility = utilities(solve, 1);
    int db = best(utility, solve.links().users());
    return BestAssociation.run(solve, powers(solve, db), user -> true)
        .ended(Ending.OPTIMAL, (int) Arrays.stream(utility).filter(Double::isFinite).count());
  }

  /** The best Σ ln R at every so many dB; −∞ for the steps that the deadline left no time for. */
  static double[] utilities(Solve solve, int stepDb) {
    RateTable rates = new RateTable(solve.workspace());
    Auf auf = new Auf(rates);
    double[] utility = new double[MOST_DB / stepDb + 1];
    Arrays.fill(utility, Double.NEGATIVE_INFINITY);
    double[] last = {};
    for (int i = 0; i < utility.length && (i == 0 || !solve.late()); i++) {
      double[] power = powers(solve, i * stepDb);
      if (Arrays.equals(power, last)) {
        utility[i] = utility[i - 1];
      } else {
        rates.fill(power);
        utility[i] = rates.logUtility(auf.solve());
      }
      solve.observer().round(i + 1, utility[i]);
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
  static double[] powers(Solve solve, int db) {
    double cut = PortableMath.fromDb(-db);
    return solve
        .links()
        .bounds()
        .clamp(solve.model().stations().stream().mapToDouble(s -> s.isMacro() ? cut : 1).toArray());
  }
}
