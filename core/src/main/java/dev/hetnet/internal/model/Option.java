package dev.hetnet.internal.model;

import dev.hetnet.internal.check.Words;
import java.util.List;

/**
 * The table of a solve's options. The command's flags and help, Python's arguments and the journal
 * iterate over it, so a new option is one row here and the code that reads it from {@link
 * Settings}. Journals store a row's {@link #key}, so a row is never renamed.
 */
@SuppressWarnings("ImmutableEnumChecker") // No list changes.
public enum Option {
  BIAS_DB(
      Effect.RESULT,
      "bias-db",
      Values.byTier(-100, 100),
      "For the bias scheme: of one tier, or of all but macro (default 6, or the stations' offset_db)"),
  BACKEND(
      Effect.SPEED,
      "backend",
      Values.word("auto", "scalar", "vector"),
      "All give the same bytes, and auto takes whichever ends sooner"),
  THREADS(
      Effect.SPEED,
      "threads",
      Values.whole(Runtime.getRuntime().availableProcessors(), 1, Integer.MAX_VALUE),
      "The most to use, of all cores"),
  TIME_LIMIT(
      Effect.PAPER,
      "time-limit",
      Values.seconds(),
      "For each solve, which then gives its latest solution"),
  EFFORT(Effect.RESULT, "effort", Values.whole(1, 0, 10_000), "How long fair searches, from 0"),
  ENGINE(Effect.RESULT, "engine", Values.word("fused", "literal"), "Of the paper's algorithms"),
  ACCELERATION(
      Effect.RESULT, "plain-power", Values.truth(true), "Do not accelerate the power update"),
  FIRST_STEP(Effect.PAPER, "first-step", Values.number(1, 1e-3, 1e6), "Of the Armijo search"),
  BACKTRACK_FACTOR(Effect.PAPER, "xi", Values.fraction(0.5), "Shortens a trial step"),
  SUFFICIENT_DECREASE(Effect.PAPER, "epsilon", Values.fraction(1e-3), "The decrease demanded"),
  MAX_BACKTRACKS(Effect.PAPER, "max-backtracks", Values.whole(30, 0, 10_000), "The cap on m"),
  MAX_ITERATIONS(Effect.PAPER, "max-iterations t1", Values.count(100), "Of Algorithm 1"),
  MAX_SWEEPS(
      Effect.PAPER,
      "max-sweeps t2",
      Values.count(10_000),
      "Of the powers, in a round; wmmse runs to its tolerance unless this is given"),
  MAX_ROUNDS(Effect.PAPER, "max-rounds t3", Values.count(30), "Of Algorithm 2"),
  STATE_TOLERANCE(
      Effect.PAPER, "state-tolerance", Values.fraction(1e-4), "For a repeat of damped multipliers"),
  POWER_TOLERANCE(
      Effect.PAPER, "power-tolerance", Values.fraction(1e-4), "From the powers' fixed point"),
  OBJECTIVE_TOLERANCE(
      Effect.PAPER,
      "objective-tolerance",
      Values.number(1e-6, 0, 1),
      "Between rounds of Algorithm 2"),
  SUBBANDS(
      Effect.MODEL,
      "subbands",
      Values.whole(1, 1, 16),
      "Cut each carrier into so many parts, up to 16, with a power on each"),
  ALPHA(
      Effect.MODEL,
      "alpha",
      Values.number(1, 0.5, 8),
      "Fairness, from 0.5 to 8: 1 aims at the geometric-mean rate, and 2 at the harmonic mean"),
  RATE(
      Effect.MODEL,
      "rate",
      Values.word(RateCurve.SHANNON.key, RateCurve.TR_36942.key),
      "The rate of an SINR: log2(1 + SINR), or as in TR 36.942 0.6 of that and at most 4.4"),
  DEMAND_MBPS(
      Effect.MODEL,
      "demand-mbps",
      Values.number(Double.NaN, 0, 1e9),
      "Every user's traffic in Mbit/s, in place of a demand_mbps column. It adds utilisation, capacity and watts");

  /** What an option can change. */
  public enum Effect {
    /** Only the time that a solve takes. */
    SPEED,
    /** Some scheme's result. */
    RESULT,
    /** The result of the paper's algorithms, whose claims a study then measures apart. */
    PAPER,
    /** The problem itself, and so the score of any solution. */
    MODEL
  }

  public final Effect effect;

  /** Its flags without their dashes, the main one first. */
  public final List<String> flags;

  public final Values values;
  public final String help;

  /** Its name in the library and in journals, such as {@code firstStep}. */
  public final String key = Words.camelCase(name());

  Option(Effect effect, String flags, Values values, String help) {
    this.effect = effect;
    this.flags = List.of(flags.split(" ", -1));
    this.values = values;
    this.help = help;
  }

  /** The row of a key. */
  public static Option named(String key) {
    return Words.find("option", key, List.of(values()), row -> row.key);
  }

  /** The value that a text stands for, if it is in range. */
  public Object parse(String text) {
    return values.parse("`" + Words.camelCase(flags.get(0)) + "`", text);
  }

  /** The text that a flag's value stands for. A switch turns its option from the default. */
  public String ofFlag(String text) {
    if (values.usual() instanceof Boolean usual) {
      return Boolean.toString(text.equalsIgnoreCase("false") ? usual : !usual);
    }
    return text;
  }
}
