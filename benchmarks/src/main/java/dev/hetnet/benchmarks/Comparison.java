package dev.hetnet.benchmarks;

import dev.hetnet.benchmarks.routine.Routine;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Two sides of a routine. Its ratio is the first one's speed over the second's. */
record Comparison(Case first, Case second) {
  /** The second side that stands for the first one as the {@link PinnedBuild} has it. */
  private static final String PINNED = "pinned";

  private static final Pattern FORM =
      Pattern.compile("([\\w-]+)\\.([\\w-]+)/([\\w-]+) +(\\d+)x(\\d+)");

  /** Reads one from a line such as {@code argmax.vector/scalar 95x1920}. */
  static Comparison parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("'" + text + "' is not like argmax.vector/scalar 95x1920");
    }
    int stations = Integer.parseInt(parts.group(4));
    int users = Integer.parseInt(parts.group(5));
    boolean pinned = parts.group(3).equals(PINNED);
    return new Comparison(
        new Case(parts.group(1), parts.group(2), stations, users, false),
        new Case(parts.group(1), parts.group(pinned ? 2 : 3), stations, users, pinned));
  }

  String name() {
    return first.routine() + "." + first.side() + "/" + (second.pinned() ? PINNED : second.side());
  }

  String size() {
    return first.stations() + " x " + first.users();
  }

  /** As {@link #parse} reads it. */
  @Override
  public String toString() {
    return name() + " " + first.stations() + "x" + first.users();
  }

  /** Fails unless both sides give the same answer. Sides that do different work are exempt. */
  void checkAnswers() throws Exception {
    second.create().checkItself();
    OptionalDouble tolerance = first.create().tolerance(second.side());
    if (tolerance.isEmpty()) {
      return;
    }
    double[] ours = answer(first);
    double[] theirs = answer(second);
    int at = ours.length == 0 ? 0 : disagreement(ours, theirs, tolerance.getAsDouble());
    if (at >= 0) {
      throw new IllegalStateException(
          name() + " at " + size() + ": the answers differ at entry " + at);
    }
  }

  /** The first entry at which two answers differ by more than a relative tolerance, or −1. */
  static int disagreement(double[] ours, double[] theirs, double tolerance) {
    for (int i = 0; i < Math.max(ours.length, theirs.length); i++) {
      if (i >= Math.min(ours.length, theirs.length)
          || !(ours[i] == theirs[i]
              || Math.abs(ours[i] - theirs[i]) <= tolerance * Math.abs(ours[i]))) {
        return i;
      }
    }
    return -1;
  }

  private static double[] answer(Case side) throws Exception {
    Routine routine = side.create();
    routine.setUp();
    try {
      return routine.answer();
    } finally {
      routine.tearDown();
    }
  }
}
