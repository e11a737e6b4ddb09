package dev.hetnet.internal.scheme;

import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.model.RateCurve;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.score.Outcome;

/** {@link Fair} for an association that is kept, from a given start. */
final class KeptFair {
  private static final int KICKS_PER_EFFORT = 12;

  private KeptFair() {}

  /**
   * One climb to the top. Below α = 1 there may be several tops, and a capped rate has ridges on
   * which a climb can stall, so there it tries again from nearby.
   */
  static Outcome from(Solve solve, double[] powerFraction) {
    Links links = solve.links();
    Climbs climbs = new Climbs(solve, powerFraction);
    climbs.polish();
    if (links.goal().subbands() == 1
        && (links.goal().alpha() < 1 || links.curve() != RateCurve.SHANNON)) {
      Kicks kicks = new Kicks(links);
      int tries = KICKS_PER_EFFORT * solve.settings().whole(Option.EFFORT);
      for (int i = 0; i < tries && !solve.late(); i++) {
        climbs.from(kicks.next(climbs.best()));
      }
      climbs.polish();
    }
    return climbs.outcome();
  }
}
