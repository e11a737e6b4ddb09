package dev.hetnet;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.paper.Armijo;
import dev.hetnet.internal.scheme.Settings;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to solve. The defaults suit nearly every network. */
public final class Options {
  /** The key of the bias of every tier but macro. No tier has an empty name. */
  private static final String SMALL_TIERS = "";

  private static final Options DEFAULTS = builder().build();

  private final Backend backend;
  private final int threads;
  private final Settings settings;
  private final Consumer<String> progress;

  private final @Nullable Duration timeLimit;
  private final Map<String, Double> biasDb;

  private Options(Builder builder, Settings settings) {
    this.settings = settings;
    progress = builder.progress;
    backend = builder.backend;
    threads = builder.threads;
    timeLimit = builder.timeLimit;
    biasDb = Map.copyOf(builder.biasDb);
  }

  /** The defaults. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from these options. */
  public Builder toBuilder() {
    Armijo search = settings.search();
    Builder builder = builder();
    builder.timeLimit = timeLimit;
    builder.biasDb.putAll(biasDb);
    return builder
        .backend(backend)
        .engine(engine())
        .threads(threads)
        .progress(progress)
        .firstStep(search.firstStep())
        .backtrackFactor(search.shrink())
        .sufficientDecrease(search.sufficientDecrease())
        .maxBacktracks(search.maxBacktracks())
        .maxIterations(settings.maxIterations())
        .maxSweeps(settings.maxSweeps())
        .maxRounds(settings.maxRounds())
        .stateTolerance(settings.stateTolerance())
        .powerTolerance(settings.powerTolerance())
        .objectiveTolerance(settings.objectiveTolerance())
        .effort(settings.effort())
        .acceleration(settings.accelerated());
  }

  /** The back end asked for. */
  public Backend backend() {
    return backend;
  }

  /** The engine. */
  public Engine engine() {
    return settings.literal() ? Engine.LITERAL : Engine.FUSED;
  }

  /** The most threads that one solve uses. */
  public int threads() {
    return threads;
  }

  /** The time limit of one solve, if there is one. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /**
   * The options that can change a result and are not at their defaults, by their builder's names.
   */
  public Map<String, String> changed() {
    Map<String, String> changed = deciding();
    changed.entrySet().removeAll(DEFAULTS.deciding().entrySet());
    return Collections.unmodifiableMap(changed);
  }

  private Map<String, String> deciding() {
    Map<String, Number> numbers = new TreeMap<>();
    numbers.put("firstStep", settings.search().firstStep());
    numbers.put("backtrackFactor", settings.search().shrink());
    numbers.put("sufficientDecrease", settings.search().sufficientDecrease());
    numbers.put("maxBacktracks", settings.search().maxBacktracks());
    numbers.put("maxIterations", settings.maxIterations());
    numbers.put("maxSweeps", settings.maxSweeps());
    numbers.put("maxRounds", settings.maxRounds());
    numbers.put("stateTolerance", settings.stateTolerance());
    numbers.put("powerTolerance", settings.powerTolerance());
    numbers.put("objectiveTolerance", settings.objectiveTolerance());
    numbers.put("effort", settings.effort());
    biasDb.forEach((tier, db) -> numbers.put(("biasDb " + tier).strip(), db));
    Map<String, String> all = new TreeMap<>();
    numbers.forEach((name, value) -> all.put(name, Check.text(value.doubleValue())));
    all.put("engine", engine().name().toLowerCase(Locale.ROOT));
    all.put("acceleration", Boolean.toString(settings.accelerated()));
    all.put("timeLimit", String.valueOf(timeLimit));
    return all;
  }

  long timeLimitNanos() {
    return timeLimit == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(timeLimit);
  }

  double biasDb(Station station) {
    double usual =
        station.tier().equals(Station.MACRO)
            ? station.biasDb()
            : biasDb.getOrDefault(SMALL_TIERS, station.biasDb());
    return biasDb.getOrDefault(station.tier(), usual);
  }

  Consumer<String> progress() {
    return progress;
  }

  Settings settings() {
    return settings;
  }

  /** Collects options. A value out of range throws {@link BadInputException}. */
  public static final class Builder {
    private Backend backend = Backend.AUTO;
    private Engine engine = Engine.FUSED;
    private int threads = Runtime.getRuntime().availableProcessors();
    private double firstStep = 1;
    private double backtrackFactor = 0.5;
    private double sufficientDecrease = 1e-3;
    private int maxBacktracks = 30;
    private int maxIterations = 100;
    private int maxSweeps = 10_000;
    private int maxRounds = 30;
    private double stateTolerance = 1e-4;
    private double powerTolerance = 1e-4;
    private double objectiveTolerance = 1e-6;
    private int effort = 1;
    private boolean accelerated = true;
    private Consumer<String> progress = step -> {};

    private @Nullable Duration timeLimit;
    private final Map<String, Double> biasDb = new HashMap<>();

    private Builder() {}

    /** Sets the back end; {@link Backend#AUTO} by default. */
    public Builder backend(Backend value) {
      backend = Objects.requireNonNull(value, "backend");
      return this;
    }

    /** Sets the engine; {@link Engine#FUSED} by default. */
    public Builder engine(Engine value) {
      engine = Objects.requireNonNull(value, "engine");
      return this;
    }

    /**
     * Sets the most threads for one solve; all cores by default. A solve takes one thread for each
     * 262,144 links, and the count never changes the result.
     */
    public Builder threads(int value) {
      threads = Check.atLeast("the number of threads", value, 1);
      return this;
    }

    /**
     * Sets the Armijo search's first trial step; 1 by default. Below 1 it damps, from 2 it
     * backtracks.
     */
    public Builder firstStep(double value) {
      firstStep = Check.range("the first step", value, 1e-3, 1e6);
      return this;
    }

    /** Sets ξ, by which the search shortens a step; 0.5 by default. */
    public Builder backtrackFactor(double value) {
      backtrackFactor = Check.fraction("the backtrack factor (xi)", value);
      return this;
    }

    /** Sets ε, the decrease that the search demands; 0.001 by default. */
    public Builder sufficientDecrease(double value) {
      sufficientDecrease = Check.fraction("the sufficient decrease (epsilon)", value);
      return this;
    }

    /** Sets the cap on m, the number of times a step is shortened; 30 by default. */
    public Builder maxBacktracks(int value) {
      maxBacktracks = (int) Check.range("the limit on backtracks", value, 0, 10_000);
      return this;
    }

    /** Sets T₁, the limit on iterations of Algorithm 1; 100 by default. */
    public Builder maxIterations(int value) {
      maxIterations = Check.atLeast("the limit on iterations (T1)", value, 1);
      return this;
    }

    /** Sets T₂, the limit on power sweeps in a round; 10,000 by default. */
    public Builder maxSweeps(int value) {
      maxSweeps = Check.atLeast("the limit on sweeps (T2)", value, 1);
      return this;
    }

    /** Sets T₃, the limit on rounds of Algorithm 2; 30 by default. */
    public Builder maxRounds(int value) {
      maxRounds = Check.atLeast("the limit on rounds (T3)", value, 1);
      return this;
    }

    /**
     * Sets how closely, relative to their size, μ and ω must return to earlier values to count as a
     * repeat when the step is not 1; 1e-4 by default.
     */
    public Builder stateTolerance(double value) {
      stateTolerance = Check.fraction("the state tolerance", value);
      return this;
    }

    /**
     * Sets the estimated relative distance from the powers' fixed point at which to stop; 1e-4 by
     * default.
     */
    public Builder powerTolerance(double value) {
      powerTolerance = Check.fraction("the power tolerance", value);
      return this;
    }

    /** Sets the relative change in the objective at which the rounds stop; 1e-6 by default. */
    public Builder objectiveTolerance(double value) {
      objectiveTolerance = Check.range("the objective tolerance", value, 0, 1);
      return this;
    }

    /**
     * Sets whether the fused engine accelerates the power update; true by default. Without it the
     * trace shows the paper's plain iteration, which reaches the same powers in many more sweeps.
     */
    public Builder acceleration(boolean value) {
      accelerated = value;
      return this;
    }

    /**
     * Sets how long {@link Scheme#fair} looks for better optima; 1 by default. At 0 it makes no
     * second try from a random start. From 2 it is never below {@link Scheme#juapcmser}, on any
     * network, and the time grows about in proportion.
     */
    public Builder effort(int value) {
      effort = (int) Check.range("the effort", value, 0, 10_000);
      return this;
    }

    /**
     * Sets how long one solve may take; no limit by default. At the limit a scheme finishes the
     * step under way, and returns its latest valid solution with {@link Stop#TIME_LIMIT}.
     */
    public Builder timeLimit(Duration value) {
      if (value.isNegative() || value.isZero()) {
        throw new BadInputException("`timeLimit` must be above 0");
      }
      timeLimit = value;
      return this;
    }

    /**
     * Sets the bias of every tier but macro for {@code Scheme.of("bias")}, in place of the
     * stations' own.
     */
    public Builder biasDb(double db) {
      biasDb.keySet().retainAll(Set.of(Station.MACRO));
      biasDb.put(SMALL_TIERS, Check.range("the bias in dB", db, -100, 100));
      return this;
    }

    /**
     * The same for one tier. It has no effect on a network without that tier, so that one set of
     * options serves many networks.
     */
    public Builder biasDb(String tier, double db) {
      biasDb.put(tier, Check.range("the bias in dB of the tier " + tier, db, -100, 100));
      return this;
    }

    /**
     * Sets who hears how far a solve has come. It is called often, on the solving thread, with a
     * text that is meant for people and may change between releases.
     */
    public Builder progress(Consumer<String> listener) {
      progress = Objects.requireNonNull(listener, "progress");
      return this;
    }

    /**
     * Makes the options.
     *
     * @throws BadInputException if no trial step within the cap on backtracks can be accepted
     */
    public Options build() {
      Armijo search = new Armijo(firstStep, backtrackFactor, sufficientDecrease, maxBacktracks);
      if (search.exactBacktracks() > maxBacktracks) {
        throw new BadInputException(
            "a first step of "
                + firstStep
                + " does not shrink to an acceptable one in "
                + maxBacktracks
                + " backtracks; lower it, or allow more backtracks");
      }
      return new Options(
          this,
          new Settings(
              engine == Engine.LITERAL,
              accelerated,
              search,
              maxIterations,
              maxSweeps,
              maxRounds,
              stateTolerance,
              powerTolerance,
              objectiveTolerance,
              effort));
    }
  }
}
