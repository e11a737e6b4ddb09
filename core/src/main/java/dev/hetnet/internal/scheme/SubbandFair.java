package dev.hetnet.internal.scheme;

import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.soft.Hardening;

/**
 * {@link Fair} on several subbands. A station's equal powers on all subbands would stay equal, so
 * it starts from its own result on one subband, cut up as {@link SoftReuse} does.
 */
final class SubbandFair {
  private static final int KICKS_PER_EFFORT = 48;

  private SubbandFair() {}

  /** The search, from a result on one subband. It never ends below that. */
  static Outcome from(Solve solve, Outcome whole) {
    Links links = solve.links();
    int effort = solve.settings().whole(Option.EFFORT);
    boolean thorough = effort > 1 || !Fair.hasManyUsers(links);
    double[] start = SoftReuse.powers(links, whole);
    Climbs climbs;
    if (solve.kept() == null) {
      Hardening soft = new Hardening(solve.workspace());
      climbs = new Climbs(solve, soft.from(start));
      // Where one subband took several climbs, the optima lie far apart here too.
      if (thorough || whole.iterations() > 1) {
        climbs.rerun(soft, thorough ? 2 * effort : effort);
      }
    } else {
      climbs = new Climbs(solve, start);
      climbs.polish();
    }
    boolean narrow = whole.utility() > climbs.best().utility() - Fair.NARROW_LEAD * links.users();
    if (narrow) {
      climbs.holdTo(solve.score(whole.assignment(), whole.powerFraction()));
    }
    if ((thorough || narrow) && !solve.late()) {
      climbs.holdTo(SoftReuse.run(solve.inner(solve.workspace())));
    }
    if (links.users() <= Fair.FEW_USERS) {
      SubbandKicks kicks = new SubbandKicks(links.cells());
      for (int i = 0; i < KICKS_PER_EFFORT * effort && !solve.late(); i++) {
        if (i % 2 == 0) {
          climbs.afresh(kicks.pattern(start));
        } else {
          climbs.from(kicks.turn(climbs.best().power()));
        }
      }
    }
    if (thorough) {
      climbs.polish();
    }
    return climbs.outcome();
  }
}
