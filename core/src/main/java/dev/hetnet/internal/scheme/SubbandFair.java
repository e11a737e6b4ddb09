package dev.hetnet.internal.scheme;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.network.CellTable;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.soft.Hardening;
import java.util.Random;

/**
 * {@link Fair} on several subbands. A station's equal powers on all subbands would stay equal, so
 * it starts from its own result on one subband, cut up as {@link SoftReuse} does.
 */
final class SubbandFair {
  private static final int RERUNS_PER_EFFORT = Integer.getInteger("reruns", 1);
  private static final int KICKS_PER_EFFORT = Integer.getInteger("kicks", 48);

  /** Up to so many users the optima lie far apart, and kicks are cheap. */
  private static final int FEW_USERS = 128;

  /** A kick raises a station's quiet subbands to at least this share of its loudest. */
  private static final double WAKING_SHARE = 0.01;

  private SubbandFair() {}

  /** The search, from a result on one subband. It never ends below that. */
  static Outcome from(Solve solve, Outcome whole) {
    Links links = solve.links();
    int effort = solve.settings().whole(Option.EFFORT);
    double[] start = SoftReuse.powers(links, whole);
    Climbs climbs;
    boolean thorough = effort > 1 || !Fair.hasManyUsers(links);
    if (solve.kept() == null) {
      Hardening soft = new Hardening(solve.workspace());
      climbs = new Climbs(solve, soft.from(start));
      for (int i = 0; thorough && i < RERUNS_PER_EFFORT * effort && !solve.late(); i++) {
        climbs.from(soft.again(climbs.best().power()));
      }
    } else {
      climbs = new Climbs(solve, start);
      climbs.polish();
    }
    if (whole.utility() > climbs.best().utility() - Fair.NARROW_LEAD * links.users()) {
      climbs.holdTo(solve.score(whole.assignment(), whole.powerFraction()));
      thorough = true;
    }
    if (thorough && !solve.late()) {
      climbs.holdTo(SoftReuse.run(solve.inner(solve.workspace())));
    }
    Random random = new Random(1);
    for (int i = 0;
        links.users() <= FEW_USERS && i < KICKS_PER_EFFORT * effort && !solve.late();
        i++) {
      climbs.from(
          kick(
              links.cells(),
              i % 4 == 0 ? start : climbs.best().power(),
              i % 4 == 0 ? links.stations() : 1 + i % 2,
              random));
    }
    if (thorough) {
      climbs.polish();
    }
    return climbs.outcome();
  }

  /** Gives some stations' powers to other subbands, wakes their quiet ones, and shakes them. */
  private static double[] kick(CellTable cells, double[] from, int stations, Random random) {
    double[] power = from.clone();
    for (int i = 0; i < stations; i++) {
      int n = random.nextInt(cells.stations());
      int turn = random.nextInt(cells.subbands());
      double loudest = 0;
      for (int cell = n; cell < power.length; cell += cells.stations()) {
        loudest = Math.max(loudest, from[cell]);
      }
      boolean silent = loudest <= Hardening.WHISPER;
      for (int cell = n; cell < power.length; cell += cells.stations()) {
        double turned = from[(cell + turn * cells.stations()) % power.length];
        double awake =
            silent
                ? PortableMath.exp(-6 * random.nextDouble())
                : Math.max(turned, WAKING_SHARE * loudest);
        power[cell] = awake * PortableMath.exp(4 * random.nextDouble() - 2);
      }
    }
    return power;
  }
}
