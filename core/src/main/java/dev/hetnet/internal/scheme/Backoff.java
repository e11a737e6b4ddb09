package dev.hetnet.internal.scheme;

import dev.hetnet.internal.association.Association;
import dev.hetnet.internal.execution.Workload;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.score.Outcome;
import java.util.Arrays;

/**
 * Takes the same whole number of dB off every macro: that at which the best association, or the one
 * to keep, has the highest utility.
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
    Assignment kept = solve.kept();
    Outcome found =
        kept == null
            ? BestAssociation.run(solve, powers(solve, db), Association.EVERYONE)
            : solve.score(kept, powers(solve, db));
    return found.ended(
        found.ending(), (int) Arrays.stream(utility).filter(Double::isFinite).count());
  }

  /** The best utility at every so many dB; −∞ for the steps that the deadline left no time for. */
  static double[] utilities(Solve solve, int stepDb) {
    Association search = solve.association();
    Assignment kept = solve.kept();
    double[] utility = new double[MOST_DB / stepDb + 1];
    Arrays.fill(utility, Double.NEGATIVE_INFINITY);
    double[] last = {};
    for (int i = 0; i < utility.length && (i == 0 || !solve.late()); i++) {
      double[] power = powers(solve, i * stepDb);
      if (Arrays.equals(power, last)) {
        utility[i] = utility[i - 1];
      } else if (kept != null) {
        utility[i] = solve.score(kept, power).utility();
      } else {
        search.solveFully(power);
        utility[i] = search.utility();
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
