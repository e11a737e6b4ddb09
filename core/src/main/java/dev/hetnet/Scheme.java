package dev.hetnet;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.execution.KernelChoice;
import dev.hetnet.internal.model.Goal;
import dev.hetnet.internal.scheme.BestAssociation;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.internal.scheme.FairPlan;
import dev.hetnet.internal.scheme.SchemeNames;
import dev.hetnet.internal.scheme.Solve;
import dev.hetnet.internal.scheme.StrongestSignal;
import dev.hetnet.internal.scheme.Variation;
import dev.hetnet.internal.scheme.WarmFair;
import dev.hetnet.internal.scheme.WarmStart;
import dev.hetnet.internal.score.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
      Stream.of(BuiltIn.values()).filter(BuiltIn::suitsAnyNetwork).map(Scheme::of).toList();

  private final String name;
  private final @Nullable BuiltIn row;
  private final boolean hasEngines;
  private final Algorithm algorithm;
  private final Map<String, Double> parameters;

  /** A scheme that is no row of the table. */
  Scheme(String name, Algorithm algorithm) {
    this.name = name;
    this.algorithm = algorithm;
    row = null;
    hasEngines = false;
    parameters = Map.of();
  }

  /** A row of the table, or with parameters a variant of it. */
  private Scheme(BuiltIn row, Map<String, Double> parameters, Algorithm algorithm) {
    this.row = row;
    name = row.key;
    this.algorithm = algorithm;
    hasEngines =
        row.has(BuiltIn.Trait.ENGINES) && (parameters.isEmpty() || row.has(BuiltIn.Trait.PAPER));
    this.parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  /** The built-in schemes that suit any network. Later releases may add to them. */
  public static List<Scheme> all() {
    return ALL;
  }

  /**
   * The built-in scheme of a name, in any letter case. Its {@code bias} takes each station's {@link
   * Station#biasDb}, unless the options give another. {@code fair-plan} is {@link #fairPlan} with
   * 256 draws. A few other names count too, such as {@code max-sinr} for {@code mara}.
   *
   * @throws BadInputException if there is none
   */
  public static Scheme of(String name) {
    return BUILT_IN.get(SchemeNames.find(name).ordinal());
  }

  private static Scheme of(BuiltIn row) {
    return BUILT_IN.get(row.ordinal());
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
   * It is solved exactly, and {@link Solution#upperBound} certifies that. With weights or {@link
   * Options#alpha} it is not exact, and {@link Solution#alphaMeanBound} says how close it is.
   */
  public static Scheme auf() {
    return of(BuiltIn.AUF);
  }

  /**
   * {@link #auf} at the given powers, one for each station. A user that hears only silent stations
   * is unserved.
   */
  public static Scheme aufAt(double[] powersWatts) {
    return aufAt(new double[][] {powersWatts});
  }

  /**
   * The same with {@link Options#subbands}, where the association is not exact.
   *
   * @param subbandPowersWatts as {@code [subband][station]}; one row stands for all subbands
   */
  public static Scheme aufAt(double[][] subbandPowersWatts) {
    double[][] watts = Decision.copy(subbandPowersWatts);
    Map<String, Double> byNumber = new HashMap<>();
    Stream.of(watts)
        .flatMapToDouble(Arrays::stream)
        .forEach(value -> byNumber.put(Integer.toString(byNumber.size()), value));
    return new Scheme(
        BuiltIn.AUF,
        byNumber,
        (network, solve) -> BestAssociation.run(solve, Decision.fractions(network, solve, watts)));
  }

  /**
   * What a planner would try first: every macro turned down by the same 0 to 40 dB, whichever gives
   * {@link #auf} the highest log utility.
   */
  public static Scheme backoff() {
    return of(BuiltIn.BACKOFF);
  }

  /**
   * The plain rule for {@link Options#subbands}, which has much of their gain: {@link #backoff},
   * and then each station 9 dB lower on all subbands but one that its neighbours avoid.
   */
  public static Scheme softReuse() {
    return of(BuiltIn.SOFT_REUSE);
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

  /**
   * The powers that carry the most {@link Traffic}, for {@link #fair}'s association or, if that
   * carries more, {@link #mara}'s. It is a snapshot: the powers suit these very users and demands.
   */
  public static Scheme capacity() {
    return of(BuiltIn.CAPACITY);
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
   *
   * <p>It also takes weights, {@link Options#alpha} and {@link Options#subbands}. On subbands it is
   * at least as good as on one, and with few users or that effort, as {@link #softReuse}.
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
    List<Map<String, Double>> powers = new ArrayList<>();
    for (double[] watts : earlier.subbandPowersWatts()) {
      Map<String, Double> byId = new HashMap<>();
      IntStream.range(0, watts.length).forEach(n -> byId.put(stations.get(n).id(), watts[n]));
      powers.add(byId);
    }
    return fairFrom(powers);
  }

  /**
   * {@link #fair}, warm-started from powers. A station that is left out starts at full power, and a
   * power beyond a station's bounds starts at the bound.
   */
  public static Scheme fairFrom(Map<String, Double> wattsByStationId) {
    return fairFrom(List.of(wattsByStationId));
  }

  /**
   * The same from the powers on each subband. If they are not as many as {@link Options#subbands},
   * it starts from each station's mean.
   */
  public static Scheme fairFrom(List<Map<String, Double>> wattsBySubband) {
    WarmStart start = new WarmStart(wattsBySubband);
    return new Scheme(
        BuiltIn.FAIR,
        start.parameters(),
        (network, solve) -> WarmFair.run(solve, start.fractions(solve.model().stations())));
  }

  /**
   * This scheme's powers for an association that it must keep. With one user on each station, that
   * is the interference channel. For {@link #juapcmser} they are the fixed point of eq. (24).
   *
   * @param stationOfUser each user's station number, or {@link Solution#UNSERVED}
   * @throws BadInputException if this scheme chooses no powers for a given association
   */
  public Scheme keeping(int[] stationOfUser) {
    if (row == null) {
      throw new BadInputException("a scheme of your own cannot be given an association to keep");
    }
    require(Set.of(Variation.KEPT));
    Decision kept = Decision.atFullPower(stationOfUser);
    Map<String, Double> more = new HashMap<>(parameters);
    more.put(Variation.KEPT_PARAMETER, (double) Arrays.hashCode(stationOfUser));
    return new Scheme(
        row,
        more,
        (network, solve) ->
            algorithm.run(
                network,
                solve.kept() != null ? solve : solve.keeping(kept.assignment(network, solve))));
  }

  private void require(Set<Variation> problem) {
    Optional<String> refusal =
        row == null ? Optional.empty() : Variation.refusal(row, parameters, problem);
    if (refusal.isPresent()) {
      throw new BadInputException(refusal.get());
    }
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
   * @throws BadInputException if this scheme is not defined for the model of these options and
   *     weights; the message names the schemes that are
   * @throws CancellationException if the thread is interrupted; its interrupt status stays set
   * @throws IllegalStateException if the options demand a back end that is not available
   */
  public Solution solve(Network network, Options options) {
    return solve(network, options, options.backend().kernels());
  }

  Solution solve(Network network, Options options, KernelChoice kernels) {
    Goal goal = options.linksOf(network).goal();
    require(Variation.of(goal.subbands(), goal.weights().length > 0, goal.alpha(), goal.curve()));
    return new SchemeRun(name, hasEngines, algorithm).solve(network, goal, options, kernels);
  }

  @Override
  public String toString() {
    return name;
  }
}
