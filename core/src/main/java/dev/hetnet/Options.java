package dev.hetnet;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.iteration.Deadline;
import dev.hetnet.internal.model.Goal;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.model.Settings;
import dev.hetnet.internal.model.Values;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.paper.Armijo;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** How to solve. The defaults suit nearly every network. */
public final class Options {
  private static final Options DEFAULTS = builder().build();

  private final Settings settings;
  private final Consumer<String> progress;

  private Options(Settings settings, Consumer<String> progress) {
    this.settings = settings;
    this.progress = progress;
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
    Builder builder = builder().progress(progress);
    builder.settings = settings;
    return builder;
  }

  /** The back end asked for. */
  public Backend backend() {
    return Words.choose("backend", settings.get(Option.BACKEND).toString(), Backend.values());
  }

  /** The engine. */
  public Engine engine() {
    return Words.choose("engine", settings.get(Option.ENGINE).toString(), Engine.values());
  }

  /** The most threads that one solve uses. */
  public int threads() {
    return settings.whole(Option.THREADS);
  }

  /** The number of equal parts into which each carrier is cut. */
  public int subbands() {
    return settings.whole(Option.SUBBANDS);
  }

  /** The α of the utility Σ w R^(1 − α) / (1 − α), which is Σ w ln R at 1. */
  public double alpha() {
    return settings.number(Option.ALPHA);
  }

  /** The name of the rate curve. */
  public String rate() {
    return settings.get(Option.RATE).toString();
  }

  /** The demand of every user, if these options set one. */
  public OptionalDouble demandMbps() {
    double mbps = settings.number(Option.DEMAND_MBPS);
    return Double.isNaN(mbps) ? OptionalDouble.empty() : OptionalDouble.of(mbps);
  }

  /** The time limit of one solve, if there is one. */
  public Optional<Duration> timeLimit() {
    return Optional.of((Duration) settings.get(Option.TIME_LIMIT)).filter(limit -> !limit.isZero());
  }

  /**
   * The options that can change a result and are not at their defaults, by their builder's names.
   */
  public Map<String, String> changed() {
    return settings.changed();
  }

  Consumer<String> progress() {
    return progress;
  }

  /** A network's links under the goal that these options set. */
  Links linksOf(Network network) {
    return network
        .links()
        .with(Goal.of(settings, network.model().users(), network.model().stations()));
  }

  /** The deadline of a run that starts now. */
  Deadline startClock() {
    return new Deadline(timeLimit().map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE));
  }

  Settings settings() {
    return settings;
  }

  /** Collects options. A value out of range throws {@link BadInputException}. */
  public static final class Builder {
    private Settings settings = Settings.DEFAULTS;
    private Consumer<String> progress = step -> {};

    private Builder() {}

    /**
     * Sets any option by its name, as in {@code set("maxRounds", "10")}. A time is in seconds, and
     * a tier stands in front of its value, as in {@code set("biasDb", "pico=9")}.
     */
    public Builder set(String name, String value) {
      return set(Option.named(name), value);
    }

    private Builder set(Option option, Object value) {
      settings = settings.with(option, option.parse(value.toString()));
      return this;
    }

    /**
     * Cuts each carrier into 1 to 16 equal parts, on each of which a station has its own power; 1
     * by default. It is for {@link Scheme#fair} and {@link Scheme#softReuse}.
     */
    public Builder subbands(int count) {
      return set(Option.SUBBANDS, count);
    }

    /**
     * Sets the fairness, from 0.5 to 8; 1 by default. A higher α favours weak users, both in a
     * scheme's choices and in how a station shares its time. Users' weights are {@link
     * Network.Builder#userFigures} of the column {@code weight}.
     */
    public Builder alpha(double value) {
      return set(Option.ALPHA, value);
    }

    /**
     * Sets the rate of an SINR: {@code shannon}, the default, or {@code 36942}, which is 0.6 of
     * that and at most 4.4 bit/s/Hz, as in 3GPP TR 36.942.
     */
    public Builder rate(String curve) {
      return set(Option.RATE, curve);
    }

    /**
     * Gives every user this traffic, in place of any {@code demand_mbps} of the network's, so that
     * a solution has its {@link Solution#traffic}. It does not go with subbands.
     */
    public Builder demandMbps(double value) {
      return set(Option.DEMAND_MBPS, value);
    }

    /** Sets the back end; {@link Backend#AUTO} by default. */
    public Builder backend(Backend value) {
      return set(Option.BACKEND, value);
    }

    /** Sets the engine; {@link Engine#FUSED} by default. */
    public Builder engine(Engine value) {
      return set(Option.ENGINE, value);
    }

    /**
     * Sets the most threads for one solve; all cores by default. A solve takes one thread for each
     * 262,144 links, and the count never changes the result.
     */
    public Builder threads(int value) {
      return set(Option.THREADS, value);
    }

    /**
     * Sets the Armijo search's first trial step; 1 by default. Below 1 it damps, from 2 it
     * backtracks.
     */
    public Builder firstStep(double value) {
      return set(Option.FIRST_STEP, value);
    }

    /** Sets ξ, by which the search shortens a step; 0.5 by default. */
    public Builder backtrackFactor(double value) {
      return set(Option.BACKTRACK_FACTOR, value);
    }

    /** Sets ε, the decrease that the search demands; 0.001 by default. */
    public Builder sufficientDecrease(double value) {
      return set(Option.SUFFICIENT_DECREASE, value);
    }

    /** Sets the cap on m, the number of times a step is shortened; 30 by default. */
    public Builder maxBacktracks(int value) {
      return set(Option.MAX_BACKTRACKS, value);
    }

    /** Sets T₁, the limit on iterations of Algorithm 1; 100 by default. */
    public Builder maxIterations(int value) {
      return set(Option.MAX_ITERATIONS, value);
    }

    /**
     * Sets T₂, the limit on power sweeps in a round; 10,000 by default. If it is set, it also
     * limits {@link Scheme#wmmse}, which otherwise runs to its tolerance.
     */
    public Builder maxSweeps(int value) {
      return set(Option.MAX_SWEEPS, value);
    }

    /** Sets T₃, the limit on rounds of Algorithm 2; 30 by default. */
    public Builder maxRounds(int value) {
      return set(Option.MAX_ROUNDS, value);
    }

    /**
     * Sets how closely, relative to their size, μ and ω must return to earlier values to count as a
     * repeat when the step is not 1; 1e-4 by default.
     */
    public Builder stateTolerance(double value) {
      return set(Option.STATE_TOLERANCE, value);
    }

    /**
     * Sets the estimated relative distance from the powers' fixed point at which to stop; 1e-4 by
     * default.
     */
    public Builder powerTolerance(double value) {
      return set(Option.POWER_TOLERANCE, value);
    }

    /** Sets the relative change in the objective at which the rounds stop; 1e-6 by default. */
    public Builder objectiveTolerance(double value) {
      return set(Option.OBJECTIVE_TOLERANCE, value);
    }

    /**
     * Sets whether the fused engine accelerates the power update; true by default. Without it the
     * trace shows the paper's plain iteration, which reaches the same powers in many more sweeps.
     */
    public Builder acceleration(boolean value) {
      return set(Option.ACCELERATION, value);
    }

    /**
     * Sets how long {@link Scheme#fair} looks for better optima; 1 by default. At 0 it makes no
     * second try from a random start. From 2 it is never below {@link Scheme#juapcmser}, on any
     * network, and the time grows about in proportion.
     */
    public Builder effort(int value) {
      return set(Option.EFFORT, value);
    }

    /**
     * Sets how long one solve may take; no limit by default. At the limit a scheme finishes the
     * step under way, and returns its latest valid solution with {@link Stop#TIME_LIMIT}.
     */
    public Builder timeLimit(Duration value) {
      settings = settings.with(Option.TIME_LIMIT, Values.check("`timeLimit`", value));
      return this;
    }

    /**
     * Sets the bias of every tier but macro for {@code Scheme.of("bias")}, in place of the
     * stations' own.
     */
    public Builder biasDb(double db) {
      return set(Option.BIAS_DB, db);
    }

    /**
     * The same for one tier. It has no effect on a network without that tier, so that one set of
     * options serves many networks.
     */
    public Builder biasDb(String tier, double db) {
      return set(Option.BIAS_DB, tier.concat("=" + db));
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
      Armijo.of(settings).requireAcceptableStep();
      return new Options(settings, progress);
    }
  }
}
