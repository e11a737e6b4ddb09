package dev.hetnet;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.execution.KernelChoice;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.iteration.Deadline;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.scheme.BestAssociation;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.internal.scheme.FairPlan;
import dev.hetnet.internal.scheme.PaperAssociation;
import dev.hetnet.internal.scheme.Solve;
import dev.hetnet.internal.scheme.StrongestSignal;
import dev.hetnet.internal.scheme.WarmFair;
import dev.hetnet.internal.score.Outcome;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A way to choose each user's station and each station's power.
 *
 * <p>In every scheme a tie goes to the lowest station number, an absent link is never chosen, and a
 * user with no link is unserved. Equation numbers are those of T. Zhou, arXiv:1607.00853.
 */
public final class Scheme {
  /** What a scheme runs. */
  interface Algorithm {
    Outcome run(Network network, Solve solve);
  }

  /** It names files and folders, and stands in tables. */
  private static final String OWN_NAME = "[A-Za-z0-9]([\\w .+()-]{0,38}[\\w+)])?";

  /** A scheme for each row of the table. */
  private static final List<Scheme> BUILT_IN =
      Stream.of(BuiltIn.values()).map(Scheme::ofRow).toList();

  private static final List<Scheme> ALL =
      Stream.of(BuiltIn.values())
          .filter(row -> !row.has(BuiltIn.Trait.DRAWS_USERS))
          .map(Scheme::of)
          .toList();

  private final String name;
  private final boolean hasEngines;
  private final Algorithm algorithm;
  private final Map<String, Double> parameters;

  /** A scheme that is no row of the table. */
  Scheme(String name, Algorithm algorithm) {
    this.name = name;
    this.algorithm = algorithm;
    hasEngines = false;
    parameters = Map.of();
  }

  /** A row of the table, or with parameters a variant of it. */
  private Scheme(BuiltIn row, Map<String, Double> parameters, Algorithm algorithm) {
    name = row.key;
    this.algorithm = algorithm;
    hasEngines = row.has(BuiltIn.Trait.ENGINES) && parameters.isEmpty();
    this.parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  /** The built-in schemes that suit any network. Later releases may add to them. */
  public static List<Scheme> all() {
    return ALL;
  }

  /**
   * The built-in scheme of a name, in any letter case. Its {@code bias} takes each station's {@link
   * Station#biasDb}, unless the options give another. {@code fair-plan} is {@link #fairPlan} with
   * 256 draws.
   *
   * @throws BadInputException if there is none
   */
  public static Scheme of(String name) {
    return Words.find("scheme", name, BUILT_IN, Scheme::name);
  }

  private static Scheme of(BuiltIn row) {
    return of(row.key);
  }

  private static Scheme ofRow(BuiltIn row) {
    Map<String, Double> parameters =
        row == BuiltIn.FAIR_PLAN ? Map.of("draws", (double) FairPlan.USUAL_DRAWS) : Map.of();
    return new Scheme(row, parameters, (network, solve) -> row.algorithm.apply(solve));
  }

  /**
   * A scheme of your own. Each decision is checked and scored as by {@link Evaluation}. A study
   * calls the function from several threads at once, and no time limit cuts it short.
   *
   * @param name up to 40 letters, digits, spaces and {@code _ . + - ( )}, and not mara, auf,
   *     uamser, juapcmser, bias, min-loss or fair. Any other name stays yours, even if hetnet
   *     builds in a scheme of that name.
   */
  public static Scheme of(String name, Function<Network, Decision> decide) {
    Objects.requireNonNull(decide, "decide");
    if (!name.matches(OWN_NAME)
        || BuiltIn.named(name).filter(row -> row.has(BuiltIn.Trait.RESERVED)).isPresent()) {
      throw new BadInputException(
          "a scheme of your own cannot be named "
              + Words.quote(name)
              + "; use up to 40 letters, digits, spaces and _ . + - ( ), and no built-in scheme's name");
    }
    return new Scheme(
        name,
        (network, solve) -> {
          Decision decision = Objects.requireNonNull(decide.apply(network), "the decision");
          try {
            return decision.score(network, solve);
          } catch (BadInputException e) {
            throw new BadInputException(
                "the scheme " + name + " gave no valid solution: " + e.getMessage());
          }
        });
  }

  /** Full power; each user takes its highest rate. This crowds the macro stations. */
  public static Scheme mara() {
    return of(BuiltIn.MARA);
  }

  /**
   * The paper's Algorithm 1: association for the sum of effective rates, eq. (2), at full power. It
   * is a heuristic, and usually ends in a short cycle.
   */
  public static Scheme uamser() {
    return of(BuiltIn.UAMSER);
  }

  /**
   * The paper's Algorithm 2: {@link #uamser} and the power update of eq. (24) in turn. Its
   * objective can starve weak users, so read {@link Metrics#p5Rate} beside the mean.
   */
  public static Scheme juapcmser() {
    return of(BuiltIn.JUAPCMSER);
  }

  /**
   * Full power, and the association with the highest log utility, Σ ln R: the problem of Ye et al.
   * It is solved exactly, and {@link Solution#upperBound} certifies that.
   */
  public static Scheme auf() {
    return of(BuiltIn.AUF);
  }

  /**
   * {@link #auf} at the given powers, one for each station. A user that hears only silent stations
   * is unserved.
   */
  public static Scheme aufAt(double[] powersWatts) {
    double[] watts = powersWatts.clone();
    Map<String, Double> byNumber = new HashMap<>();
    for (int n = 0; n < watts.length; n++) {
      byNumber.put(Integer.toString(n), watts[n]);
    }
    return new Scheme(
        BuiltIn.AUF,
        byNumber,
        (network, solve) -> BestAssociation.run(solve, Decision.fractions(network, watts)));
  }

  /**
   * What a planner would try first: every macro turned down by the same 0 to 40 dB, whichever gives
   * {@link #auf} the highest log utility.
   */
  public static Scheme backoff() {
    return of(BuiltIn.BACKOFF);
  }

  /**
   * The usual sum-rate baseline, of Shi, Razaviyayn, Luo and He, on the association of {@link
   * #auf}. It starves weak users. It runs to its tolerance, which can take thousands of sweeps;
   * {@link Options.Builder#maxSweeps} of 100 gives the customary version.
   */
  public static Scheme wmmse() {
    return of(BuiltIn.WMMSE);
  }

  /**
   * Full power; each user takes its highest received power after a bias.
   *
   * @param biasDbByTier from −100 to 100 dB; a tier that is left out gets 0
   */
  public static Scheme bias(Map<String, Double> biasDbByTier) {
    Map<String, Double> bias = Map.copyOf(biasDbByTier);
    bias.forEach((tier, db) -> Check.range("the bias in dB of the tier " + tier, db, -100, 100));
    return new Scheme(
        BuiltIn.BIAS,
        bias,
        (network, solve) ->
            StrongestSignal.inDb(solve, station -> bias.getOrDefault(station.tier, 0.0)));
  }

  /** Full power; each user takes its highest gain, whatever the station's power. */
  public static Scheme minLoss() {
    return of(BuiltIn.MIN_LOSS);
  }

  /**
   * Association and power for the log utility, Σ ln R, which starves no one. It finds a local
   * optimum. Its powers suit these very users; for powers that are to last, use {@link #fairPlan}.
   *
   * <p>Unless a time limit cuts it short, these hold by construction:
   *
   * <ul>
   *   <li>It is at least as good as {@link #auf}.
   *   <li>With up to 8 stations it is at least as good as any choice of stations at full power,
   *       with the others at their least, that serves every user.
   *   <li>It is at least as good as {@link #juapcmser} with an {@link Options.Builder#effort} of 2
   *       or more, up to 16 stations, under 1,024 users, or under 12 users a station.
   * </ul>
   *
   * <p>On other networks it runs {@link #juapcmser} only where many stations are idle or their
   * noise differs widely. That it is better on the rest is tested on many kinds of network, and not
   * guaranteed.
   */
  public static Scheme fair() {
    return of(BuiltIn.FAIR);
  }

  /**
   * {@link #fair} for powers that are to last, under the name {@code fair-plan}. It fits one set of
   * powers to so many draws of {@link Network#otherUsers}, and gives the network's own users their
   * best association at those. A few hundred draws are enough.
   */
  public static Scheme fairPlan(int draws) {
    Check.whole("`planDraws`", draws, 1, 1_000_000);
    return new Scheme(
        BuiltIn.FAIR_PLAN,
        Map.of("draws", (double) draws),
        (network, solve) -> FairPlan.run(solve, draws));
  }

  /**
   * {@link #fair}, warm-started from an earlier solution. It climbs from the earlier powers and
   * wakes the silent stations that users now need, so it suits a network in which few users have
   * moved, come or gone. It has none of the guarantees of a cold start.
   */
  public static Scheme fairFrom(Solution earlier) {
    List<Station> stations = earlier.network().stations();
    Map<String, Double> powers = new HashMap<>();
    for (int n = 0; n < stations.size(); n++) {
      powers.put(stations.get(n).id(), earlier.powerWatts(n));
    }
    return fairFrom(powers);
  }

  /**
   * {@link #fair}, warm-started from powers. A station that is left out starts at full power, and a
   * power beyond a station's bounds starts at the bound.
   */
  public static Scheme fairFrom(Map<String, Double> wattsByStationId) {
    Map<String, Double> watts = Map.copyOf(wattsByStationId);
    watts.forEach(
        (id, value) -> Check.range("the power in watts of station " + id, value, 0, 1e12));
    return new Scheme(
        BuiltIn.FAIR,
        watts,
        (network, solve) -> {
          if (network.stations().stream().noneMatch(s -> watts.containsKey(s.id()))) {
            throw new BadInputException("the earlier solution has none of this network's stations");
          }
          ToDoubleFunction<Station> fraction =
              s -> watts.getOrDefault(s.id(), s.fullPowerWatts()) / s.fullPowerWatts();
          return WarmFair.run(solve, network.stations().stream().mapToDouble(fraction).toArray());
        });
  }

  /** The name on the command line and in files. */
  public String name() {
    return name;
  }

  /**
   * What the method that made it was given, such as {@link #bias}'s values by tier; otherwise
   * empty.
   */
  public Map<String, Double> parameters() {
    return parameters;
  }

  /** Solves a network with the default options. */
  public Solution solve(Network network) {
    return solve(network, Options.defaults());
  }

  /**
   * Solves a network. The same network and options always give the same bits, unless a time limit
   * cuts the solve short.
   *
   * @throws CancellationException if the thread is interrupted; its interrupt status stays set
   * @throws IllegalStateException if the options demand a back end that is not available
   */
  public Solution solve(Network network, Options options) {
    return solve(network, options, options.backend().kernels());
  }

  Solution solve(Network network, Options options, KernelChoice kernels) {
    Deadline deadline =
        new Deadline(options.timeLimit().map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE));
    Backend backend = kernels.vector() ? Backend.VECTOR : Backend.SCALAR;
    Trace.Recorder recorder = new Trace.Recorder(name, options.progress());
    Links links = network.links();
    if (hasEngines && PaperAssociation.needsDenseLayout(options.settings())) {
      long slots = (long) links.stations() * links.tiling().paddedUsers();
      Heap.require(
          2 * Links.DENSE_BYTES * slots,
          "the literal engine, or a step above 1,",
          ", or use the defaults");
      links = links.dense();
    }
    try (Workspace workspace = new Workspace(links, kernels, options.threads(), deadline)) {
      Outcome outcome =
          algorithm.run(
              network, new Solve(workspace, network.model(), options.settings(), recorder));
      if (deadline.cutShort()) {
        outcome = outcome.ended(Ending.TIME_LIMIT, outcome.iterations());
      }
      return new Solution(
          network,
          name,
          backend,
          options.engine(),
          network.order().toGivenOrder(outcome),
          recorder.finish(),
          workspace.work());
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
