package dev.hetnet;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.iteration.Deadline;
import dev.hetnet.internal.model.Goal;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.plan.Aim;
import dev.hetnet.internal.plan.Draws;
import dev.hetnet.internal.plan.Found;
import dev.hetnet.internal.plan.Limits;
import dev.hetnet.internal.plan.PlanSearch;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Makes a {@link Plan} that an operator could deploy: powers in steps of 0.5 dB from today's, and
 * 3GPP's cell offsets, within limits. Every method that takes a value gives a new planner.
 *
 * <pre>{@code
 * PlanResult result = Planner.of(network).maxChanges(20).run();
 * }</pre>
 *
 * <p>It raises the geometric-mean rate, weighted if users have weights, or saves energy. The plan
 * is fitted on some users and scored on others. A network that has {@link Network#otherUsers} draws
 * them. In any other the users are places, of which a random quarter is held out.
 */
public final class Planner {
  private static final int USERS_PER_STATION = 6;

  private final Network network;
  private final Options options;
  private final Limits limits;
  private final int userCount;
  private final long seed;
  private final Aim goal;

  private Planner(
      Network network, Options options, Limits limits, int userCount, long seed, Aim goal) {
    this.goal = goal;
    this.network = network;
    this.options = options;
    this.limits = limits;
    this.userCount = userCount;
    this.seed = seed;
  }

  /** A planner with the default limits, which starts from {@link Plan#today}. */
  public static Planner of(Network network) {
    int active =
        network.hasOtherUsers()
            ? network.userCount()
            : Math.min(network.userCount(), USERS_PER_STATION * network.stations().size());
    return new Planner(network, Options.defaults(), Limits.USUAL, active, 1, Aim.RATE);
  }

  /**
   * Sets what to plan for. {@code rate}, the default, raises the geometric-mean rate, and overloads
   * no station that was not overloaded. {@code energy} needs a demand: it switches stations off and
   * turns others down, for the fewest watts with no utilisation above 0.9. See {@link Traffic}.
   */
  public Planner goal(String value) {
    return new Planner(
        network, options, limits, userCount, seed, Words.choose("`goal`", value, Aim.values()));
  }

  Aim aim() {
    return goal;
  }

  /** What it plans for. */
  public String goal() {
    return goal.name().toLowerCase(Locale.ROOT);
  }

  /** Sets the subbands, the rate, the demand, the threads and the time limit. α must be 1. */
  public Planner options(Options value) {
    if (value.alpha() != 1) {
      throw new BadInputException(
          "a plan is not defined for an `alpha` other than 1; weights can favour some users");
    }
    return new Planner(network, value, limits, userCount, seed, goal);
  }

  /** The options. */
  public Options options() {
    return options;
  }

  /**
   * Where users are places, sets how many are active at once. The default is 6 for each station, or
   * the number of places if that is lower.
   */
  public Planner userCount(int value) {
    if (network.hasOtherUsers() && value != network.userCount()) {
      throw new BadInputException(
          "this network draws its own users, "
              + network.userCount()
              + " at a time, so a plan cannot have another `userCount`");
    }
    return new Planner(
        network, options, limits, Check.whole("`userCount`", value, 1, 100_000_000), seed, goal);
  }

  /** How many users are active at once. */
  public int userCount() {
    return userCount;
  }

  /**
   * Where users are places, sets which are held out and which are active together; 1 by default.
   */
  public Planner seed(long value) {
    return new Planner(network, options, limits, userCount, value, goal);
  }

  /** The seed. */
  public long seed() {
    return seed;
  }

  /** Sets how far below today's a power may go, on any subband; 6 dB by default. */
  public Planner maxCutDb(double value) {
    return with(
        new Limits(
            value,
            limits.maxOffsetDb(),
            limits.maxChanges(),
            limits.coverageDbm(),
            limits.coverageLoss()));
  }

  /** The deepest cut. */
  public double maxCutDb() {
    return limits.maxCutDb();
  }

  /**
   * Sets the widest offset, up to 24; 6 dB by default. Wider ones of today's are brought within it.
   */
  public Planner maxOffsetDb(double value) {
    return with(
        new Limits(
            limits.maxCutDb(),
            value,
            limits.maxChanges(),
            limits.coverageDbm(),
            limits.coverageLoss()));
  }

  /** The widest offset. */
  public double maxOffsetDb() {
    return limits.maxOffsetDb();
  }

  /** Sets how many stations may change; any number by default. */
  public Planner maxChanges(int value) {
    return with(
        new Limits(
            limits.maxCutDb(),
            limits.maxOffsetDb(),
            value,
            limits.coverageDbm(),
            limits.coverageLoss()));
  }

  /** The most stations that change; {@link Integer#MAX_VALUE} for any number. */
  public int maxChanges() {
    return limits.maxChanges();
  }

  /** Sets the RSRP below which a user is uncovered; −110 dBm by default. */
  public Planner coverageDbm(double value) {
    return with(
        new Limits(
            limits.maxCutDb(),
            limits.maxOffsetDb(),
            limits.maxChanges(),
            value,
            limits.coverageLoss()));
  }

  /** The floor of RSRP. */
  public double coverageDbm() {
    return limits.coverageDbm();
  }

  /**
   * Sets by how many points the uncovered share may rise over today's; 1 by default. Below 0 it
   * must fall.
   */
  public Planner coverageLoss(double value) {
    return with(
        new Limits(
            limits.maxCutDb(),
            limits.maxOffsetDb(),
            limits.maxChanges(),
            limits.coverageDbm(),
            value));
  }

  /** The most that the uncovered share rises, in points. */
  public double coverageLoss() {
    return limits.coverageLoss();
  }

  private Planner with(Limits other) {
    return new Planner(network, options, other, userCount, seed, goal);
  }

  /**
   * Makes the plan. The same planner always gives the same one, unless a time limit cuts it short.
   *
   * @throws BadInputException if the limits cannot be met, or there are too few places
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public PlanResult run() {
    Links links = options.linksOf(network);
    if (!links.goal().hasDemand() && goal == Aim.ENERGY) {
      throw new BadInputException(
          "a plan for energy needs traffic; give `demandMbps`, or a demand_mbps for each user");
    }
    Deadline deadline = options.startClock();
    try (Workspace workspace =
        new Workspace(links, options.backend().kernels(), options.threads(), deadline)) {
      PlanSearch.foresee(workspace, userCount, options.subbands());
      options.progress().accept("plan: drawing users");
      Draws draws =
          network.hasOtherUsers()
              ? Draws.of(set -> set(network, set))
              : Draws.ofPlaces(network.links(), this::ofPlaces, userCount, seed);
      Found found =
          PlanSearch.run(
              goal, workspace, network.model().stations(), limits, draws, options.progress());
      return new PlanResult(this, network, draws, found, deadline.cutShort());
    }
  }

  /** Set 0 is a network's own users, and the later ones are its other users. */
  Links set(Network of, int number) {
    return options.linksOf(number == 0 ? of : of.otherUsers(number - 1));
  }

  private Links ofPlaces(int[] users) {
    int[] stored = IntStream.of(users).map(network.order()::placeOf).sorted().toArray();
    return network
        .links()
        .ofUsers(stored)
        .with(
            Goal.of(
                options.settings(),
                network.model().users().inOrder(stored),
                network.model().stations()));
  }
}
