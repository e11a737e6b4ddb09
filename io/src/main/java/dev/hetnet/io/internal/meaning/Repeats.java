package dev.hetnet.io.internal.meaning;

/** What becomes of a link that has several values. */
public enum Repeats {
  STRONGEST("the strongest value is kept"),
  MEAN("their mean in linear power is taken"),
  FIRST("the first value is kept"),
  LAST("the last value is kept");

  public final String rule;

  Repeats(String rule) {
    this.rule = rule;
  }

  /** Combines {@code count} values, given the result for all but the last, and the last. */
  public double combine(double before, double value, int count, Unit unit) {
    return switch (this) {
      case STRONGEST -> unit.sign() * value > unit.sign() * before ? value : before;
      case MEAN ->
          value == before
              ? value
              : unit.fromLinear(
                  (unit.toLinear(before) * (count - 1) + unit.toLinear(value)) / count);
      case FIRST -> before;
      case LAST -> value;
    };
  }
}
