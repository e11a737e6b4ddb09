package dev.hetnet.cli;

import dev.hetnet.Engine;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.Stop;
import dev.hetnet.error.BadInputException;
import dev.hetnet.io.Input;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how to solve. */
final class SolverOptions {
  static final String PLAN = "fair-plan";

  private final Options.Builder builder = Options.builder();

  private final Set<String> biasedTiers = new TreeSet<>();

  @Option(
      names = "--bias-db",
      paramLabel = "[TIER=]X",
      split = ",",
      description =
          "For the bias scheme: of one tier, or of all but macro (default 6, or the profile's).")
  private List<String> biases = new ArrayList<>();

  @Mixin private BackendOptions backend = new BackendOptions();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each solve, which then gives its latest solution.")
  void timeLimit(double seconds) {
    builder.timeLimit(Duration.ofNanos((long) Math.ceil(seconds * 1e9)));
  }

  @Option(
      names = "--effort",
      paramLabel = "N",
      description = "How long fair looks for better optima, from 0 (default 1).")
  void effort(int value) {
    builder.effort(value);
  }

  @Option(
      names = "--plan-draws",
      paramLabel = "N",
      arity = "0..1",
      fallbackValue = "256",
      description =
          "For powers that last: fit fair to N draws of other users (256 if N is left out), as the scheme fair-plan. It needs positions or a profile.")
  private @Nullable Integer planDraws;

  @Option(names = "--engine", paramLabel = "NAME", description = "fused (default) or literal.")
  void engine(Engine value) {
    builder.engine(value);
  }

  @Option(names = "--plain-power", description = "Do not accelerate the power update.")
  void plainPower(boolean value) {
    builder.acceleration(!value);
  }

  @Option(names = "--first-step", paramLabel = "X", description = "Of the Armijo search (1).")
  void firstStep(double value) {
    builder.firstStep(value);
  }

  @Option(names = "--xi", paramLabel = "X", description = "Shortens a trial step (0.5).")
  void backtrackFactor(double value) {
    builder.backtrackFactor(value);
  }

  @Option(names = "--epsilon", paramLabel = "X", description = "The decrease demanded (0.001).")
  void sufficientDecrease(double value) {
    builder.sufficientDecrease(value);
  }

  @Option(names = "--max-backtracks", paramLabel = "N", description = "The cap on m (30).")
  void maxBacktracks(int value) {
    builder.maxBacktracks(value);
  }

  @Option(
      names = {"--max-iterations", "--t1"},
      paramLabel = "N",
      description = "Of Algorithm 1 (100).")
  void maxIterations(int value) {
    builder.maxIterations(value);
  }

  @Option(
      names = {"--max-sweeps", "--t2"},
      paramLabel = "N",
      description = "Of the powers, in a round (10000).")
  void maxSweeps(int value) {
    builder.maxSweeps(value);
  }

  @Option(
      names = {"--max-rounds", "--t3"},
      paramLabel = "N",
      description = "Of Algorithm 2 (30).")
  void maxRounds(int value) {
    builder.maxRounds(value);
  }

  @Option(
      names = "--state-tolerance",
      paramLabel = "X",
      description = "For a repeat of damped multipliers (1e-4).")
  void stateTolerance(double value) {
    builder.stateTolerance(value);
  }

  @Option(
      names = "--power-tolerance",
      paramLabel = "X",
      description = "From the powers' fixed point (1e-4).")
  void powerTolerance(double value) {
    builder.powerTolerance(value);
  }

  @Option(
      names = "--objective-tolerance",
      paramLabel = "X",
      description = "Between rounds of Algorithm 2 (1e-6).")
  void objectiveTolerance(double value) {
    builder.objectiveTolerance(value);
  }

  /** The options, once the back end has been checked. */
  Options.Builder prepare(Consumer<String> notices) {
    for (String bias : biases) {
      int equals = bias.indexOf('=');
      double db =
          Flags.number(
              bias.substring(equals + 1), "--bias-db takes 6 or pico=6, not '" + bias + "'");
      if (equals > 0) {
        String tier = bias.substring(0, equals).toLowerCase(Locale.ROOT);
        biasedTiers.add(tier);
        builder.biasDb(tier, db);
      } else {
        builder.biasDb(db);
      }
    }
    return backend.prepare(builder, notices);
  }

  boolean biasGiven() {
    return !biases.isEmpty();
  }

  /** Refuses a bias that the scheme would look for in vain. Call it after {@link #prepare}. */
  void checkBias(List<Scheme> schemes, Supplier<List<String>> tiers) {
    for (String tier : schemes.contains(Scheme.of("bias")) ? biasedTiers : Set.<String>of()) {
      if (!tiers.get().contains(tier)) {
        throw new BadInputException(
            "--bias-db names the tier '" + tier + "', but the tiers are " + tiers.get());
      }
    }
  }

  /** The schemes of these names, or with none all, and the plan if one was asked for. */
  List<Scheme> schemes(List<String> names) {
    Map<String, Scheme> chosen = new LinkedHashMap<>();
    (names.isEmpty() ? Scheme.all().stream() : names.stream().map(Scheme::of))
        .forEach(scheme -> chosen.put(scheme.name(), scheme));
    plan().ifPresent(plan -> chosen.put(plan.name(), plan));
    return List.copyOf(chosen.values());
  }

  Optional<Scheme> plan() {
    return Optional.ofNullable(planDraws).map(Scheme::fairPlan);
  }

  /** Refuses a plan for gains from files, before any other scheme has run. */
  static void checkPlan(List<Scheme> schemes, Input read) {
    if (read.scenario().isEmpty() && schemes.stream().anyMatch(s -> s.name().equals(PLAN))) {
      throw new BadInputException(
          "fair-plan draws other users, which gains alone do not allow; give --profile, or --stations with positions and no --gains");
    }
  }

  /** Says what a user should know about finished solves. */
  static void remark(List<Solution> solutions, Consumer<String> notices) {
    for (Solution solution : solutions) {
      if (solution.stop() == Stop.LIMIT) {
        notices.accept(
            solution.scheme()
                + " stopped at a limit on iterations, sweeps or rounds, before it settled");
      } else if (solution.stop() == Stop.TIME_LIMIT) {
        notices.accept(
            solution.scheme() + " reached the time limit, and gives its latest solution");
      }
      solution.cautions().forEach(notices);
    }
  }
}
