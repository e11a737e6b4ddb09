package dev.hetnet.internal.scheme;

import dev.hetnet.internal.association.Auf;
import dev.hetnet.internal.association.RateTable;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.score.Outcome;
import java.util.function.IntPredicate;

/** The association with the highest log utility, with the bound that certifies it. */
public final class BestAssociation {
  private BestAssociation() {}

  /** At full power. */
  public static Outcome run(Solve solve) {
    return run(solve, solve.links().fullPower(), user -> true);
  }

  /** At the given powers, of the users that hear a station which is not silent. */
  public static Outcome run(Solve solve, double[] powerFraction) {
    Links links = solve.links();
    boolean[] hears = new boolean[links.tiling().paddedUsers()];
    links
        .tiling()
        .forEachSlot(
            (link, n, k) -> hears[k] |= links.snr()[link] * powerFraction[n] >= Links.MIN_SNR);
    return run(solve, powerFraction, user -> hears[user]);
  }

  /** Of the users that pass a test, at the given powers. */
  public static Outcome run(Solve solve, double[] powerFraction, IntPredicate included) {
    RateTable rates = solve.rates(powerFraction);
    rates.keepOnly(included);
    Auf auf = new Auf(rates);
    Assignment best = auf.solve();
    double bound = auf.upperBound();
    return solve.score(best, powerFraction).ended(Ending.OPTIMAL, 0).bounded(bound);
  }
}
