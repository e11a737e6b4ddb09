package dev.hetnet.internal.scheme;

import dev.hetnet.internal.execution.Workload;
import dev.hetnet.internal.score.Outcome;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The table of schemes. Commands, help, studies, reports and the Python package iterate over it, so
 * a new scheme is its own file and one row at the end.
 */
@SuppressWarnings("ImmutableEnumChecker") // The algorithms hold no state, and no list changes.
public enum BuiltIn {
  MARA(MaxRate::run, Workload.NONE, 0xd55e00, Variation.SCORED, Trait.RESERVED, Trait.ENGINES),
  AUF(BestAssociation::run, Workload.NONE, 0x009e73, Variation.SCORED, Trait.RESERVED),
  UAMSER(
      PaperAssociation::run,
      Workload.NONE,
      0xe69f00,
      Set.of(),
      Trait.RESERVED,
      Trait.ENGINES,
      Trait.PAPER),
  JUAPCMSER(
      PaperJoint::run,
      PaperJoint.WORKLOAD,
      0x0072b2,
      Set.of(Variation.KEPT),
      Trait.RESERVED,
      Trait.ENGINES,
      Trait.PAPER),
  BIAS(
      StrongestSignal::biased,
      Workload.NONE,
      0xcc79a7,
      Variation.SCORED,
      Trait.RESERVED,
      Trait.TIERS),
  MIN_LOSS(StrongestSignal::leastLoss, Workload.NONE, 0x56b4e9, Variation.SCORED, Trait.RESERVED),
  FAIR(
      Fair::run,
      Fair.WORKLOAD,
      0x6a3d9a,
      Variation.ALL,
      Trait.RESERVED,
      Trait.ENGINES,
      Trait.POWER_PLAN),
  BACKOFF(Backoff::run, Backoff.WORKLOAD, 0x8c510a, Variation.UNDIVIDED, Trait.TIERS),
  WMMSE(Wmmse::run, Wmmse.WORKLOAD, 0x999933, Set.of(Variation.KEPT)),
  FAIR_PLAN(
      FairPlan::run,
      Workload.NONE,
      0xa6a6d9,
      Set.of(Variation.RATE),
      Trait.DRAWS_USERS,
      Trait.POWER_PLAN),
  SOFT_REUSE(SoftReuse::run, Backoff.WORKLOAD, 0x117777, Variation.ALL, Trait.SUBBAND_BASELINE),
  CAPACITY(
      MostTraffic::run,
      Fair.WORKLOAD,
      0x882255,
      Variation.UNDIVIDED,
      Trait.ENGINES,
      Trait.NEEDS_DEMAND);

  /** What the rest of hetnet needs to know of a scheme. */
  public enum Trait {
    /** No program may name its own scheme so. Only the first release's rows may have this. */
    RESERVED,
    /** It runs the paper's steps, whose options may ask for the dense layout. */
    ENGINES,
    /** It is one of the paper's two algorithms, whose claims a study judges. */
    PAPER,
    /** It treats the tiers differently. */
    TIERS,
    /** It draws other users, so it suits only some networks and runs only when it is named. */
    DRAWS_USERS,
    /** A comparison shows its powers as the plan. A later row goes before an earlier one. */
    POWER_PLAN,
    /** It stands beside the other schemes wherever there are subbands, and else only if named. */
    SUBBAND_BASELINE,
    /** It is defined only where the users have traffic. */
    NEEDS_DEMAND
  }

  /** Its name on the command line and in files. */
  public final String key = name().toLowerCase(Locale.ROOT).replace('_', '-');

  public final Function<Solve, Outcome> algorithm;

  /** What it usually asks of the kernels. */
  public final Workload workload;

  /** Its colour in charts, as RGB. The first six stay apart for colour-blind readers. */
  public final int colour;

  /** The departures from the paper's model for which it is defined. */
  final Set<Variation> variations;

  private final List<Trait> traits;

  BuiltIn(
      Function<Solve, Outcome> algorithm,
      Workload workload,
      int colour,
      Set<Variation> variations,
      Trait... traits) {
    this.variations = variations;
    this.algorithm = algorithm;
    this.workload = workload;
    this.colour = colour;
    this.traits = List.of(traits);
  }

  /** The row of a name, in any letter case. */
  public static Optional<BuiltIn> named(String name) {
    return Stream.of(values()).filter(row -> row.key.equalsIgnoreCase(name)).findFirst();
  }

  /** Whether it runs wherever no schemes are named. */
  public boolean suitsAnyNetwork() {
    return !has(Trait.DRAWS_USERS) && !has(Trait.SUBBAND_BASELINE) && !has(Trait.NEEDS_DEMAND);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
