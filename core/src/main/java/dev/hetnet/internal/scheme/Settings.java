package dev.hetnet.internal.scheme;

import dev.hetnet.internal.paper.Armijo;

/**
 * The numbers that steer a solve; the public {@code Options} says what each means.
 *
 * @param literal whether the engine is the literal one
 */
public record Settings(
    boolean literal,
    boolean accelerated,
    Armijo search,
    int maxIterations,
    int maxSweeps,
    int maxRounds,
    double stateTolerance,
    double powerTolerance,
    double objectiveTolerance,
    int effort) {

  /** Whether Algorithm 1 needs dense μ and ω, and so the dense layout. */
  public boolean denseMultipliers() {
    return literal || search.overshoots();
  }
}
