package dev.hetnet.io.internal.job;

import dev.hetnet.Backend;
import dev.hetnet.Evaluation;
import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.Stop;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.model.Values;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.internal.scheme.SchemeNames;
import dev.hetnet.internal.scheme.Variation;
import dev.hetnet.internal.study.Schemes;
import dev.hetnet.io.Input;
import dev.hetnet.io.internal.input.GivenSolution;
import dev.hetnet.io.internal.meaning.Tiers;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.scenario.Scenario;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules of solving, whoever asks and wherever the networks come from: which schemes and options
 * a request means, what is refused, and what a solution gives notice of.
 */
public final class Solver {
  private static final String WITHOUT_WEIGHTS =
      "; to leave the weights out, add `column(\"ignore=weight\")`, or that with their column's own name";

  private final Request request;
  private final List<Scheme> schemes;
  private Options options;

  /** Whether the input that was read has traffic. */
  private boolean demand;

  /** Checks all that it can before any network is read. */
  public Solver(Request request, List<Scheme> schemes) {
    this.request = request;
    this.schemes = schemes;
    options = options(List::of);
    if (schemes.size() == 1) {
      requireDefined(schemes.get(0), false);
    } else if (!schemes.isEmpty()) {
      Schemes.suited(schemes, options, false, notice -> {});
    }
    Backend backend = options.backend();
    boolean usable =
        backend == Backend.SCALAR
            || (backend == Backend.AUTO && backend.resolve() == Backend.VECTOR);
    Optional<String> obstacle = usable ? Optional.empty() : Backend.vectorObstacle();
    if (obstacle.isPresent() && backend == Backend.VECTOR) {
      throw new BadInputException("the vector back end is not available: " + obstacle.get());
    }
    obstacle.ifPresent(why -> request.audience.notice("using the scalar back end, because " + why));
    if (request.isOn(Arguments.WARM_UP)) {
      backend.warmUp();
    }
  }

  /** The one scheme that a request names, or its plan. */
  public static Scheme scheme(Request request) {
    Scheme named =
        request.get(Arguments.SCHEME).map(name -> Scheme.of(name.text())).orElse(Scheme.fair());
    Optional<Scheme> plan = plan(request);
    if (plan.isPresent()
        && !List.of(BuiltIn.FAIR.key, BuiltIn.FAIR_PLAN.key).contains(named.name())) {
      throw new BadInputException("`planDraws` goes only with `scheme(\"fair\")`");
    }
    return plan.orElse(named);
  }

  /** The schemes that a request names, or with none all, and its plan. */
  static List<Scheme> schemes(Request request) {
    return schemes(request, Scheme::of);
  }

  /** The same, where a name may stand for a scheme of the caller's own. */
  static List<Scheme> schemes(Request request, Function<String, Scheme> named) {
    List<String> names = request.texts(Arguments.SCHEMES.name());
    // A built-in scheme replaces an earlier one of its name, but never one of the caller's.
    Map<Object, Scheme> chosen = new LinkedHashMap<>();
    Stream.concat(
            names.isEmpty() ? Scheme.all().stream() : names.stream().map(named),
            plan(request).stream())
        .forEach(
            scheme -> chosen.put(Schemes.rowOf(scheme).isEmpty() ? scheme : scheme.name(), scheme));
    return List.copyOf(chosen.values());
  }

  private static Optional<Scheme> plan(Request request) {
    return request.get(Arguments.PLAN_DRAWS).map(draws -> Scheme.fairPlan(draws.whole()));
  }

  /** The options. Until {@link #check}, a tier in them may not be spelled as the network has it. */
  public Options options() {
    return options;
  }

  private Options options(Supplier<List<String>> tiers) {
    Options.Builder builder = Options.builder();
    for (Option row : Option.values()) {
      for (String text : request.texts(row.flags.get(0))) {
        int equals = row.values.type() == Values.Type.BY_TIER ? text.lastIndexOf('=') : 0;
        builder.set(
            row.key,
            equals > 0
                ? tier(text.substring(0, equals), tiers.get()) + text.substring(equals)
                : row.ofFlag(text));
      }
    }
    return builder.build();
  }

  /**
   * The tier that a word stands for in a stations file. A word that no scheme reads stays as it is,
   * as stored studies have it.
   */
  private String tier(String word, List<String> tiers) {
    String name = word.strip().toLowerCase(Locale.ROOT);
    boolean counts = schemes.contains(Scheme.of(BuiltIn.BIAS.key));
    return counts && !tiers.contains(name) && Tiers.isKnown(name)
        ? Tiers.station("any", name).tier()
        : name;
  }

  /**
   * Checks the request against the networks, before any scheme runs.
   *
   * @param tiers all that they have
   * @param placed whether they come from positions, so that other users can be drawn
   */
  public void check(Supplier<List<String>> tiers, boolean placed) {
    for (Scheme scheme : schemes) {
      if (!placed && Schemes.has(scheme, BuiltIn.Trait.DRAWS_USERS)) {
        throw new BadInputException(
            scheme
                + " draws other users, which gains alone do not allow; give the command --profile, or --stations with positions and no --gains");
      }
    }
    options = options(tiers);
    Schemes.checkBias(schemes, options, tiers);
  }

  /** Checks the request against a network's demand, or its lack of one. It is thread-safe. */
  public void checkTraffic(Network network) {
    new TrafficRules(request, schemes, options).check(network);
  }

  /** Says what would make any result for a network mislead. It is thread-safe. */
  public void noteNetwork(Network network, Consumer<String> notices) {
    Unserved.withoutLinks(network).ifPresent(notices);
    List<String> named =
        Lists.join(request.texts(Arguments.SCHEME.name()), request.texts(Arguments.SCHEMES.name()));
    if (Lists.any(named, SchemeNames::asksForSinr)
        && network.stations().stream()
                .map(s -> s.bandwidthMhz().orElse(StationSpec.PAPER_BANDWIDTH_MHZ))
                .distinct()
                .count()
            > 1) {
      notices.accept(
          "the bandwidths differ, so mara's highest rate is not always the highest SINR that was asked for");
    }
  }

  /** Refuses a warm start, which the argument of this name asks for, unless the scheme has one. */
  public static void requireWarm(Scheme named, String argument) {
    if (!named.equals(Scheme.fair())) {
      throw new BadInputException(
          "`" + argument + "` goes only with `scheme(\"fair\")`, and no `planDraws`");
    }
  }

  /** The scheme that starts from the watts, by subband and station id, that a source has. */
  public Scheme warm(String source, List<Map<String, Double>> watts, Consumer<String> notices) {
    if (watts.size() > 1 && watts.size() != options.subbands()) {
      notices.accept(
          "%s has powers on %s subbands, but this solve has %s and starts from their means; to keep them, give `subbands(\"%2$s\")`"
              .formatted(source, watts.size(), options.subbands()));
      return Scheme.fairFrom(GivenSolution.means(watts));
    }
    return Scheme.fairFrom(watts);
  }

  /** Reads the request's input, and checks it. The kernels of a cold solve compile meanwhile. */
  Input read(boolean cold) {
    new TrafficRules(request, schemes, options).checkBeforeReading();
    request.reader.solvingWith(cold ? schemes : List.of(), options);
    Input input = request.read();
    Network first = input.drop(0).network();
    checkTraffic(first);
    noteNetwork(first, request.audience::notice);
    demand = Schemes.hasDemand(first, options);
    List<Station> stations = first.stations();
    check(
        () ->
            input
                .scenario()
                .map(Scenario::tiers)
                .orElseGet(() -> stations.stream().map(Station::tier).distinct().toList()),
        input.scenario().isPresent());
    options = options.toBuilder().progress(request.audience::progress).build();
    return input;
  }

  /** Refuses a scheme that is not defined for the model. The weights are those of a file. */
  void requireDefined(Scheme scheme, boolean weighted) {
    Optional<String> refusal = Schemes.refusal(scheme, options, weighted);
    if (refusal.isPresent()) {
      throw new BadInputException(refusal.get() + cure(weighted));
    }
  }

  /**
   * The schemes that are defined for a network's model, with their baselines. A notice names the
   * others. Where none were named, a demand adds those that need it.
   */
  List<Scheme> suited(Network network) {
    boolean weighted = Schemes.isWeighted(network);
    boolean adding =
        request.get(Arguments.SCHEMES).isEmpty() && Schemes.hasDemand(network, options);
    List<Scheme> asked = adding ? Lists.join(schemes, Schemes.ofTraffic()) : schemes;
    try {
      return Schemes.suited(
          asked, options, weighted, text -> request.audience.notice(text + cure(weighted)));
    } catch (BadInputException e) {
      throw new BadInputException(e.getMessage() + cure(weighted));
    }
  }

  /** How to do without the weights, if they alone bar some scheme. */
  private String cure(boolean weighted) {
    return Lists.any(
            schemes,
            s ->
                Schemes.refusal(s, options, weighted).isPresent()
                    && Schemes.refusal(s, options, false).isEmpty())
        ? WITHOUT_WEIGHTS
        : "";
  }

  /**
   * Takes the number of subbands from a file of powers. It refuses one that contradicts the
   * request.
   */
  void takeSubbands(Path file, int count) {
    if (count == 1 || count == options.subbands()) {
      return;
    }
    if (request.get(Option.SUBBANDS.flags.get(0)).isPresent()) {
      throw new BadInput(
          file,
          "it has powers on %s subbands, but `subbands` is %s; give `subbands(\"%1$s\")`, or a file with one power for each station"
              .formatted(count, options.subbands()));
    }
    options = options.toBuilder().subbands(count).build();
    request.audience.notice(
        "%s has powers on %s subbands, so it is scored as with `subbands(\"%2$s\")`"
            .formatted(file, count));
    new TrafficRules(request, schemes, options).refuse(demand);
  }

  /** Leaves each of so many solves at once its share of the threads. */
  public void shareThreads(int solves) {
    options = options.toBuilder().threads(Math.max(1, options.threads() / solves)).build();
  }

  /** Solves one network, and says what a user should know of the result. It is thread-safe. */
  public Solution solve(Scheme scheme, Network network, Consumer<String> notices) {
    Solution solution = scheme.solve(network, options);
    if (solution.stop() == Stop.LIMIT) {
      notices.accept(
          scheme + " stopped at a limit on iterations, sweeps or rounds, before it settled");
    } else if (solution.stop() == Stop.TIME_LIMIT) {
      notices.accept(scheme + " reached the time limit, and gives its latest solution");
    }
    solution.cautions().forEach(notices);
    if (scheme.parameters().containsKey(Variation.KEPT_PARAMETER)) {
      Unserved.leftOut(solution).ifPresent(notices);
    }
    return solution;
  }

  /**
   * Scores an association, or with none the best, at watts by subband and station, or with none at
   * full power. It is thread-safe.
   *
   * @param unservedRate see {@link Evaluation#counting}; null to leave unserved users out
   */
  public Evaluation evaluate(
      Network network,
      int @Nullable [] stationOfUser,
      double @Nullable [][] watts,
      @Nullable Double unservedRate) {
    double[] full = network.stations().stream().mapToDouble(Station::fullPowerWatts).toArray();
    double[][] sent = watts == null ? new double[][] {full} : watts;
    if (unservedRate != null) {
      return Evaluation.counting(network, stationOfUser, sent, options, unservedRate);
    }
    return stationOfUser == null
        ? Evaluation.atPowers(network, sent, options)
        : Evaluation.of(network, stationOfUser, sent, options);
  }
}
