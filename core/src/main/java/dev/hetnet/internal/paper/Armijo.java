package dev.hetnet.internal.paper;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.model.Settings;

/**
 * The line search of Algorithm 1, step 5. Trial m has the length firstStep · ξ^m.
 *
 * @param firstStep the length of trial 0
 * @param shrink ξ
 * @param sufficientDecrease ε
 * @param maxBacktracks the cap on m
 */
public record Armijo(
    double firstStep, double shrink, double sufficientDecrease, int maxBacktracks) {
  /** The search that some options ask for. */
  public static Armijo of(Settings settings) {
    return new Armijo(
        settings.number(Option.FIRST_STEP),
        settings.number(Option.BACKTRACK_FACTOR),
        settings.number(Option.SUFFICIENT_DECREASE),
        settings.whole(Option.MAX_BACKTRACKS));
  }

  /** Refuses a search that would accept no step. */
  public void requireAcceptableStep() {
    if (exactBacktracks() > maxBacktracks) {
      throw new BadInputException(
          "a first step of %s does not shrink to an acceptable one in %s backtracks; lower it, or allow more backtracks"
              .formatted(firstStep, maxBacktracks));
    }
  }

  /** The length of trial m. */
  public double step(int backtracks) {
    double step = firstStep;
    for (int m = 0; m < backtracks; m++) {
      step *= shrink;
    }
    return step;
  }

  /** Whether a step that takes the squared residual from one value to another is accepted. */
  boolean accepts(double step, double before, double after) {
    return after <= (1 - sufficientDecrease * step) * before;
  }

  /**
   * The m that the search finds in exact arithmetic, or one above the cap if there is none. The
   * residuals are linear, so a step t leaves (1 − t)² of their square, whatever the data.
   */
  public int exactBacktracks() {
    int m = 0;
    for (double t = firstStep;
        m <= maxBacktracks && !accepts(t, 1, (1 - t) * (1 - t));
        t *= shrink) {
      m++;
    }
    return m;
  }

  /** A step above 1 can make a scale negative, which the fused engine cannot hold. */
  public boolean overshoots() {
    return exactStep() > 1;
  }

  /** The step that the search accepts in exact arithmetic. */
  double exactStep() {
    return step(exactBacktracks());
  }
}
