package dev.hetnet.internal.scheme;

import dev.hetnet.internal.model.PowerBounds;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.soft.Hardening;
import java.util.Arrays;

/** The climbs of one search for the highest Σ ln R, and the best place that any has reached. */
final class Climbs {
  /** Per user: a change in Σ ln R that is not worth another round, or another try. */
  static final double MIN_GAIN = 3e-4;

  private static final Alternation.Budget ROUGH = new Alternation.Budget(100, 3, MIN_GAIN);
  private static final Alternation.Budget ONE_ROUND = new Alternation.Budget(1, 3, MIN_GAIN);
  private static final Alternation.Budget FINE = new Alternation.Budget(100, 50, 1e-6);

  final Alternation alternation;
  private final Solve solve;
  private final Links links;
  private final PowerBounds bounds;
  private Alternation.Candidate best;
  private int count;

  /** Makes the first climb, from the end of a soft run. */
  Climbs(Solve solve, Hardening.Result soft) {
    this(solve, soft.power(), soft.load(), ROUGH);
  }

  /** Makes one round of the first climb, to see how good these powers are. */
  Climbs(Solve solve, double[] power) {
    this(solve, power, new int[power.length], ONE_ROUND);
  }

  private Climbs(Solve solve, double[] power, int[] load, Alternation.Budget budget) {
    this.solve = solve;
    links = solve.links();
    bounds = links.bounds().atLeast(Hardening.WHISPER);
    alternation = new Alternation(solve.workspace());
    alternation.expect(load);
    best = alternation.climb(bounds.clamp(power), budget, Double.NEGATIVE_INFINITY);
    solve.observer().round(++count, best.utility());
  }

  Alternation.Candidate best() {
    return best;
  }

  /** Climbs from powers, which may lie outside their bounds. It tells whether that paid. */
  boolean from(double[] power) {
    return climb(power, best.assignment().load(), ROUGH);
  }

  /** The same from the end of a soft run. */
  boolean from(Hardening.Result soft) {
    return climb(soft.power(), soft.load(), ROUGH);
  }

  /** Takes the best place on, until a round gains next to nothing. */
  void polish() {
    climb(best.power(), best.assignment().load(), FINE);
  }

  private boolean climb(double[] power, int[] load, Alternation.Budget budget) {
    if (solve.late()) {
      return false;
    }
    double before = best.utility();
    alternation.expect(load);
    Alternation.Candidate found = alternation.climb(bounds.clamp(power), budget, before);
    // A climb that cannot improve on the place where it began shows that the place is a top.
    best =
        found.utility() > before
            ? found
            : Arrays.equals(power, best.power()) ? best.settle() : best;
    solve.observer().round(++count, best.utility());
    return best.utility() > before + MIN_GAIN * links.users();
  }

  /** The best place, scored. */
  Outcome outcome() {
    return alternation.outcome(best, count);
  }
}
