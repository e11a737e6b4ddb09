package dev.hetnet.internal.scheme;

import dev.hetnet.internal.association.Association;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.score.Outcome;
import java.util.List;
import java.util.function.IntPredicate;

/** The association with the highest utility, with a bound on what any other could reach. */
public final class BestAssociation {
  private BestAssociation() {}

  /** At full power. */
  public static Outcome run(Solve solve) {
    return run(solve, solve.links().fullPower(), Association.EVERYONE);
  }

  /** At powers by station or by cell, of the users that hear a station which is not silent. */
  public static Outcome run(Solve solve, double[] powerFraction) {
    Links links = solve.links();
    double[] pilot = links.cells().mean(powerFraction);
    boolean[] hears = new boolean[links.tiling().paddedUsers()];
    links
        .tiling()
        .forEachSlot((link, n, k) -> hears[k] |= links.snr()[link] * pilot[n] >= Links.MIN_SNR);
    return run(solve, powerFraction, user -> hears[user]);
  }

  /** Of the users that pass a test. */
  static Outcome run(Solve solve, double[] powerFraction, IntPredicate included) {
    return run(solve, powerFraction, Association.of(solve.workspace(), included));
  }

  private static Outcome run(Solve solve, double[] powerFraction, Association search) {
    Assignment best = search.solveFully(solve.links().cells().spread(powerFraction));
    double bound = search.upperBound();
    boolean exact = solve.links().goal().hasEqualShares();
    return solve
        .score(best, powerFraction)
        .ended(exact ? Ending.OPTIMAL : Ending.CONVERGED, 0)
        .bounded(bound);
  }

  /** Of the users that an association serves, at its powers. It is never below that association. */
  public static Outcome beside(Solve solve, Assignment given, double[] powerFraction) {
    IntPredicate served = user -> given.station()[user] != Assignment.UNSERVED;
    Association search = Association.of(solve.workspace(), served);
    Outcome best = run(solve, powerFraction, search);
    if (!solve.links().goal().hasEqualShares()) {
      search.expect(new Association.Guess(search.guess().price(), given.station()));
      for (Outcome other :
          List.of(run(solve, powerFraction, search), solve.score(given, powerFraction))) {
        best =
            other.utility() > best.utility()
                ? other.ended(best.ending(), 0).bounded(best.upperBound())
                : best;
      }
    }
    return best;
  }
}
