package dev.hetnet.internal.scheme;

import dev.hetnet.internal.association.Rates;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.model.Settings;
import dev.hetnet.internal.paper.Armijo;
import dev.hetnet.internal.paper.Multipliers;
import dev.hetnet.internal.paper.Uamser;
import dev.hetnet.internal.score.Outcome;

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
    Multipliers multipliers = Multipliers.of(rates, Armijo.of(settings), isLiteral(settings));
    return new Uamser(
        rates,
        multipliers,
        settings.whole(Option.MAX_ITERATIONS),
        settings.number(Option.STATE_TOLERANCE));
  }

  static boolean isLiteral(Settings settings) {
    return settings.is(Option.ENGINE, "literal");
  }

  /** Whether it needs dense μ and ω, and so the dense layout. */
  public static boolean needsDenseLayout(Settings settings) {
    return isLiteral(settings) || Armijo.of(settings).overshoots();
  }

  static Uamser.Listener listener(Solve solve, int round) {
    return (t, objective, m) -> solve.observer().association(round, t, objective, m);
  }
}
