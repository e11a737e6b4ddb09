package dev.hetnet;

/** Range checks whose messages name the value. NaN fails every one. */
final class Check {
  private Check() {}

  static double range(String name, double value, double min, double max) {
    return that(
        value >= min && value <= max, name, value, "from " + text(min) + " to " + text(max));
  }

  static double fraction(String name, double value) {
    return that(value > 0 && value < 1, name, value, "above 0 and below 1");
  }

  static int atLeast(String name, int value, int min) {
    return (int) that(value >= min, name, value, "at least " + min);
  }

  private static double that(boolean holds, String name, double value, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(name + " must be " + rule + ", but is " + text(value));
    }
    return value;
  }

  private static String text(double value) {
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }
}
