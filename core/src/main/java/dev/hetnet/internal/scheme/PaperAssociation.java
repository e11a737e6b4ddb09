package dev.hetnet.internal.scheme;

import dev.hetnet.internal.association.Rates;
import dev.hetnet.internal.paper.Multipliers;
import dev.hetnet.internal.paper.Uamser;

/** The paper's Algorithm 1. */
public final class PaperAssociation {
  private PaperAssociation() {}

  /** Runs it at full power. */
  public static Outcome run(Solve solve) {
    double[] power = solve.links().fullPower();
    Uamser.Result result = over(solve.rates(power), solve.settings()).run(listener(solve, 1));
    return solve.score(result.assignment(), power).ended(result.ending(), result.iterations());
  }

  /** Algorithm 1 on these rates. */
  public static Uamser over(Rates rates, Settings settings) {
    Multipliers multipliers = Multipliers.of(rates, settings.search(), settings.literal());
    return new Uamser(rates, multipliers, settings.maxIterations(), settings.stateTolerance());
  }

  static Uamser.Listener listener(Solve solve, int round) {
    return (t, objective, m) -> solve.observer().association(round, t, objective, m);
  }
}
