package dev.hetnet.internal.scheme;

import dev.hetnet.internal.association.Association;
import dev.hetnet.internal.execution.Workload;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Goal;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.model.RateCurve;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.soft.Hardening;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Maximises the utility of the network's goal, usually Σ ln R, over association and power together.
 *
 * <p>With many users to a station the local optima lie close together, and one run of {@link
 * Hardening} gets nearly all there is. Where single users or clusters decide much, the optima lie
 * far apart, and it searches on. One instance serves one solve.
 */
public final class Fair {
  static final Workload WORKLOAD = new Workload(400, true);

  private static final int KICKS_PER_EFFORT = 24;

  // Users are many from so many in all, and so many a station.
  private static final int MANY_USERS = 1024;
  private static final int MANY_USERS_PER_STATION = 12;

  // A network is tiny up to so many stations, or so many users.
  private static final int FEW_STATIONS = 16;
  static final int FEW_USERS = 128;

  /** Where this share of the stations has under 3 users, the users' number misleads. */
  private static final double CLUSTERED_SHARE = 0.08;

  /** Where this share has no users, the choice of which are on decides much, and kicks pay. */
  private static final double IDLE_SHARE = 0.2;

  /** The ratio of two stations' noise from which it is unequal: 30 dB. */
  private static final float UNEQUAL_NOISE = 1000;

  /** Per user: a lead in Σ ln R over full power that leaves doubt which top is the higher. */
  static final double NARROW_LEAD = 0.1;

  /** Up to so many stations, every choice of which are on is tried. */
  private static final int EVERY_CHOICE_STATIONS = 8;

  /** A network that carries less than this in all, in bit/s/Hz, may do better with one station. */
  private static final double ONE_STATIONS_RATE = 25;

  /** That station is then among so many of the busiest. */
  private static final int LIKELY_ALONE = 3;

  /** Per user: more than float32 rates can be off in Σ ln R. */
  private static final double ROUNDING = 1e-5;

  private final Solve solve;
  private final Links links;
  private final int effort;

  private Fair(Solve solve) {
    this.solve = solve;
    links = solve.links();
    effort = solve.settings().whole(Option.EFFORT);
  }

  /** The whole search. */
  public static Outcome run(Solve solve) {
    solve.workspace().foresee(WORKLOAD);
    if (solve.links().goal().subbands() > 1) {
      return SubbandFair.from(solve, solve.onOneSubband(Fair::run));
    }
    return solve.kept() == null
        ? new Fair(solve).search()
        : KeptFair.from(solve, solve.links().fullPower());
  }

  /** Whether the local optima lie close together. */
  static boolean hasManyUsers(Links links) {
    return links.users() >= Math.max(MANY_USERS, (long) MANY_USERS_PER_STATION * links.stations());
  }

  private Outcome search() {
    Hardening soft = new Hardening(solve.workspace());
    Hardening.Result first = soft.first();
    Climbs climbs = new Climbs(solve, first);
    boolean many = hasManyUsers(links);
    boolean crowded = shareUnder(1, climbs) >= IDLE_SHARE;
    boolean rugged =
        !first.calm()
            || links.goal().alpha() < 1
            || shareUnder(3, climbs) >= CLUSTERED_SHARE
            || (many && fullPowerIsARival(climbs));
    boolean fewStations = links.stations() <= FEW_STATIONS;
    boolean thorough = effort > 1 || !many || fewStations || crowded || noiseDecides();
    if (thorough || rugged) {
      climbs.from(links.fullPower());
      climbs.rerun(soft, (rugged && many ? 2 : 1) * effort);
    }
    if (thorough && !solve.late()) {
      climbs.holdTo(papersPowers());
    }
    tryPowers(links.fullPower(), climbs);
    if (crowded || links.stations() <= EVERY_CHOICE_STATIONS) {
      tryChoices(EVERY_CHOICE_STATIONS, climbs);
    } else if (sumRate(climbs.best()) < ONE_STATIONS_RATE) {
      tryChoices(LIKELY_ALONE, climbs);
    }
    if (crowded || links.users() <= FEW_USERS || (fewStations && !many)) {
      Kicks kicks = new Kicks(links);
      for (int i = 0; i < KICKS_PER_EFFORT * effort && !solve.late(); i++) {
        climbs.from(kicks.next(climbs.best()));
      }
    }
    if (effort > 1 || !many) {
      climbs.polish();
    }
    return climbs.outcome();
  }

  /** Algorithm 2 knows only the paper's model. Under any other, its result is scored anew. */
  private Outcome papersPowers() {
    if (links.goal().isLogUtility() && links.curve() == RateCurve.SHANNON) {
      return PaperJoint.run(solve.inner(solve.workspace()));
    }
    Outcome found = solve.under(Goal.PLAIN, PaperJoint::run);
    return solve.score(found.assignment(), found.powerFraction());
  }

  /** The share of the stations that have fewer than so many users. */
  private static double shareUnder(int users, Climbs climbs) {
    int[] load = climbs.best().assignment().load();
    return (double) Arrays.stream(load).filter(own -> own < users).count() / load.length;
  }

  /** What the network would carry if every user had the geometric-mean rate. */
  private double sumRate(Alternation.Candidate point) {
    return links.users() * PortableMath.exp(point.utility() / links.users());
  }

  /**
   * Where links are absent, few users feel a station's power, and a loud start can end at a far
   * better top than a quiet one. The first tile's users stand for all.
   */
  private boolean fullPowerIsARival(Climbs climbs) {
    int[] present = {0};
    links.tiling().forEachSlot(0, (link, n, k) -> present[0] += links.snr()[link] > 0 ? 1 : 0);
    double target = climbs.best().utility() - NARROW_LEAD * links.users();
    return present[0] < 0.9 * Tiling.WIDTH * links.stations()
        && climbs.alternation.utilityAbove(links.fullPower(), target) >= target;
  }

  /** A quiet receiver is worth a faint signal, which a soft run's start may never reach. */
  private boolean noiseDecides() {
    float[] noise = links.noise();
    return IntStream.range(0, noise.length).anyMatch(n -> noise[n] > UNEQUAL_NOISE);
  }

  /**
   * Tries every choice of which of the busiest stations are at full power, with all others at their
   * least. For one crowd, one station alone is often far better than all.
   */
  private void tryChoices(int most, Climbs climbs) {
    int[] load = climbs.alternation.loadAt(links.fullPower());
    int[] busiest = IntStream.range(0, load.length).toArray();
    IntArrays.stableSort(busiest, (a, b) -> Integer.compare(load[b], load[a]));
    int count = Math.min(busiest.length, most);
    for (int on = 1; on < 1 << count; on++) {
      double[] power = links.bounds().floor().clone();
      for (int i = 0; i < count; i++) {
        power[busiest[i]] = (on >> i & 1) == 1 ? 1 : power[busiest[i]];
      }
      tryPowers(power, climbs);
    }
  }

  private void tryPowers(double[] power, Climbs climbs) {
    double target = climbs.best().utility() - ROUNDING * links.users();
    if (!solve.late() && climbs.alternation.utilityAbove(power, target) >= target) {
      climbs.holdTo(BestAssociation.run(solve, power, Association.EVERYONE));
    }
  }
}
