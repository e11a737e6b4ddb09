package dev.hetnet.internal.scheme;

import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.soft.Hardening;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Maximises Σ ln R over association and power together.
 *
 * <p>With many users to a station the local optima lie close together, and one run of {@link
 * Hardening} gets nearly all there is. Where single users or clusters decide much, the optima lie
 * far apart, and it searches on. One instance serves one solve.
 */
public final class Fair {
  private static final int MOST_RERUNS_PER_EFFORT = 4;
  private static final int KICKS_PER_EFFORT = 24;

  // Users are many from so many in all, and so many a station.
  private static final int MANY_USERS = 1024;
  private static final int MANY_USERS_PER_STATION = 12;

  // A network is tiny up to so many stations, or so many users.
  private static final int FEW_STATIONS = 16;
  private static final int FEW_USERS = 128;

  /** Where this share of the stations has under 3 users, the users' number misleads. */
  private static final double CLUSTERED_SHARE = 0.08;

  /** Where this share has no users, the choice of which are on decides much, and kicks pay. */
  private static final double IDLE_SHARE = 0.2;

  /** Up to so many stations, every choice of which are on is tried. */
  private static final int EVERY_CHOICE_STATIONS = 8;

  /** Per user: more than float32 rates can be off in Σ ln R. */
  private static final double ROUNDING = 1e-5;

  private final Solve solve;
  private final Links links;
  private final int effort;

  /** What the result must not fall below, not even by rounding. */
  private final List<Outcome> rivals = new ArrayList<>();

  private Fair(Solve solve) {
    this.solve = solve;
    links = solve.links();
    effort = solve.settings().effort();
  }

  /** The whole search. */
  public static Outcome run(Solve solve) {
    solve.workspace().foresee(Workloads.FAIR);
    return new Fair(solve).search();
  }

  /** Whether the local optima lie close together. */
  static boolean hasManyUsers(Links links) {
    return links.users() >= Math.max(MANY_USERS, (long) MANY_USERS_PER_STATION * links.stations());
  }

  private Outcome search() {
    Hardening soft = new Hardening(solve.workspace());
    Hardening.Result first = soft.first();
    Climbs climbs = new Climbs(solve, first);
    boolean thorough = effort > 1 || !hasManyUsers(links) || links.stations() <= FEW_STATIONS;
    boolean rugged = !first.calm() || shareUnder(3, climbs) >= CLUSTERED_SHARE;
    if (thorough || rugged) {
      climbs.from(links.fullPower());
      rerun(soft, climbs, (rugged && hasManyUsers(links) ? 2 : 1) * effort);
    }
    if (thorough && !climbs.late()) {
      holdTo(PaperJoint.run(solve.inner()), climbs);
    }
    tryFullPowers(climbs);
    boolean tiny = links.users() <= FEW_USERS || links.stations() <= FEW_STATIONS;
    if (!hasManyUsers(links) && (tiny || shareUnder(1, climbs) >= IDLE_SHARE)) {
      Kicks kicks = new Kicks(links);
      for (int i = 0; i < KICKS_PER_EFFORT * effort && !climbs.late(); i++) {
        climbs.from(kicks.next(climbs.best()));
      }
    }
    if (effort > 1 || !hasManyUsers(links)) {
      climbs.polish();
    }
    Outcome found = climbs.outcome();
    for (Outcome rival : rivals) {
      if (rival.logUtility() > found.logUtility()) {
        found = rival.bounded(Double.NaN).ended(found.ending(), found.iterations());
      }
    }
    return found;
  }

  /** The share of the stations that have fewer than so many users. */
  private static double shareUnder(int users, Climbs climbs) {
    int[] load = climbs.best().assignment().load();
    return (double) Arrays.stream(load).filter(own -> own < users).count() / load.length;
  }

  /** Soft runs from the best place, until so many have not paid. */
  private void rerun(Hardening soft, Climbs climbs, int patience) {
    int misses = 0;
    for (int i = 0;
        i < MOST_RERUNS_PER_EFFORT * effort && misses < patience && !climbs.late();
        i++) {
      misses += climbs.from(soft.again(climbs.best().power())) ? 0 : 1;
    }
  }

  /**
   * Holds the search to the best association at full power. Among a few stations it does so for
   * every choice of which are on, since one of them alone is often far better than all.
   */
  private void tryFullPowers(Climbs climbs) {
    int stations = links.stations();
    int choices = stations <= EVERY_CHOICE_STATIONS ? (1 << stations) - 1 : 1;
    for (int off = 0; off < choices && !climbs.late(); off++) {
      double[] power = links.fullPower();
      for (int n = 0; n < Math.min(stations, EVERY_CHOICE_STATIONS); n++) {
        power[n] = (off >> n & 1) == 0 ? 1 : links.floor()[n];
      }
      double target = climbs.best().utility() - ROUNDING * links.users();
      if (climbs.alternation.utilityAbove(power, target) >= target) {
        holdTo(BestAssociation.run(solve, power, user -> true), climbs);
      }
    }
  }

  private void holdTo(Outcome rival, Climbs climbs) {
    rivals.add(rival);
    if (rival.logUtility() > climbs.best().utility()) {
      climbs.from(rival.powerFraction());
    }
  }
}
