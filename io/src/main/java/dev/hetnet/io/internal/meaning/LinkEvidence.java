package dev.hetnet.io.internal.meaning;

import dev.hetnet.io.internal.text.Numbers;
import java.util.function.DoublePredicate;

/** What a column's first values say of whether they are links. */
record LinkEvidence(Verdict verdict, double[] values) {
  /** How well values suit a unit. */
  enum Verdict {
    /** Numbers of another kind are seldom like these. */
    LIKELY,
    POSSIBLE,
    IMPOSSIBLE,
    /** It has no number but placeholders. */
    EMPTY,
    TEXT
  }

  /** Fewer values than this show no pattern. */
  private static final int ENOUGH = 6;

  private static final double USUAL_LOSS_DB = 40;
  private static final double LEAST_LOSS_DB = 20;
  private static final double MOST_LOSS_DB = 400;

  static LinkEvidence of(Column column, Unit unit) {
    double[] values = column.numbers();
    int likely = 0;
    int impossible = 0;
    int count = 0;
    for (double value : values) {
      if (value != 0 && value != -1) {
        Verdict vote = judge(value, unit);
        likely += vote == Verdict.LIKELY ? 1 : 0;
        impossible += vote == Verdict.IMPOSSIBLE ? 1 : 0;
        count++;
      }
    }
    Verdict verdict;
    if (count == 0) {
      // Numbers that are only written oddly must be refused, and not left out.
      boolean text =
          values.length == 0
              && column.mostly(
                  cell ->
                      Numbers.parse(cell).isEmpty()
                          && !cell.matches("(?i)\\W*\\d[\\d.,]*\\W*(dbm?)?"));
      verdict = text ? Verdict.TEXT : Verdict.EMPTY;
    } else if (impossible == count) {
      verdict = Verdict.IMPOSSIBLE;
    } else {
      verdict = 2 * likely > count ? Verdict.LIKELY : Verdict.POSSIBLE;
    }
    return new LinkEvidence(verdict, values);
  }

  private static Verdict judge(double value, Unit unit) {
    boolean likely;
    boolean possible;
    if (unit == Unit.SNR_DB) {
      likely = false;
      possible = value < 200;
    } else if (unit == Unit.LOSS_DB) {
      likely = value >= USUAL_LOSS_DB && value <= MOST_LOSS_DB;
      possible = value >= LEAST_LOSS_DB && value <= 2 * MOST_LOSS_DB;
    } else if (unit.inDecibels()) {
      likely = value <= -USUAL_LOSS_DB && value >= -MOST_LOSS_DB;
      possible = value < 0;
    } else {
      likely = value > 0 && value < 0.01 && unit != Unit.OVER_NOISE;
      possible = value > 0;
    }
    return likely ? Verdict.LIKELY : possible ? Verdict.POSSIBLE : Verdict.IMPOSSIBLE;
  }

  boolean is(Verdict other) {
    return verdict == other;
  }

  boolean isAmple() {
    return values.length >= ENOUGH;
  }

  /** Whether they are all whole and none is negative, as ids and counts are. */
  boolean isCounts() {
    return values.length > 0 && !anyValue(value -> value < 0 || value != Math.rint(value));
  }

  private boolean anyValue(DoublePredicate test) {
    int i = 0;
    while (i < values.length && !test.test(values[i])) {
      i++;
    }
    return i < values.length;
  }

  /** Whether they are all such losses as a measurement could give. */
  boolean areLosses() {
    return is(Verdict.LIKELY) && !anyValue(value -> value < USUAL_LOSS_DB || value >= 200);
  }

  boolean hasFractions() {
    return isAmple() && anyValue(value -> value != Math.rint(value));
  }

  /** Whether they only ever rise, in equal steps or with repeats, as times and counters do. */
  boolean isClock() {
    if (!isAmple() || values[0] < 0 || values[0] == values[values.length - 1]) {
      return false;
    }
    int repeats = 0;
    boolean steady = true;
    for (int i = 1; i < values.length; i++) {
      double step = values[i] - values[i - 1];
      if (step < 0) {
        return false;
      }
      repeats += step == 0 ? 1 : 0;
      steady &= Math.abs(step - (values[1] - values[0])) <= 1e-3 * step;
    }
    return steady || 3 * repeats > values.length;
  }

  /** Whether they follow another column's to within a tenth of its spread. */
  boolean copies(LinkEvidence other) {
    if (!isAmple() || values.length != other.values.length) {
      return false;
    }
    double mean = 0;
    for (double value : values) {
      mean += value / values.length;
    }
    double apart = 0;
    double spread = 0;
    for (int i = 0; i < values.length; i++) {
      apart += Math.abs(values[i] - other.values[i]);
      spread += Math.abs(values[i] - mean);
    }
    return apart < spread / 10;
  }
}
