package dev.hetnet;

import java.util.Locale;

/** Why a scheme stopped. Later releases may add reasons. */
public enum Stop {
  /**
   * The scheme has no test for stopping. It takes one step, or as {@code fair-plan} does, as many
   * as it was asked for.
   */
  DIRECT,
  /**
   * The association is the exact optimum at the solution's powers, and {@link Solution#upperBound}
   * certifies that. It says nothing of the powers: those of {@code backoff} are only the best that
   * it tried.
   */
  OPTIMAL,
  /** Another iteration gave the same association. */
  FIXED_POINT,
  /** The association returned to an earlier one. The solution is the best of that cycle. */
  CYCLE,
  /** The objective moved by less than its tolerance. */
  CONVERGED,
  /** A limit on iterations came first: the scheme's own, or that of an inner loop. */
  LIMIT,
  /** The time limit came first. The solution is the latest valid one. */
  TIME_LIMIT;

  /** The name in files, such as {@code fixed-point}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
