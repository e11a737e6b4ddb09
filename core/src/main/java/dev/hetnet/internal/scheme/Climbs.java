package dev.hetnet.internal.scheme;

import dev.hetnet.internal.association.Association;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.model.PowerBounds;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.soft.Hardening;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The climbs of one search for the highest utility, and the best place that any has reached. */
final class Climbs {
  /** Per user: a change in the utility that is not worth another round, or another try. */
  static final double MIN_GAIN = 3e-4;

  private static final int MOST_RERUNS_PER_EFFORT = 4;

  private static final Alternation.Budget ROUGH = new Alternation.Budget(100, 3, MIN_GAIN);
  private static final Alternation.Budget ONE_ROUND = new Alternation.Budget(1, 3, MIN_GAIN);

  /** With subbands an association is dear, and changes little after a soft run. */
  private static final Alternation.Budget LONG_ROUNDS =
      new Alternation.Budget(100, 8, 4 * MIN_GAIN);

  private static final Alternation.Budget FINE = new Alternation.Budget(100, 50, 1e-6);

  final Alternation alternation;
  private final Solve solve;
  private final Links links;
  private final PowerBounds bounds;
  private Alternation.Candidate best;
  private int count;

  /** What the result must not fall below, not even by rounding. */
  private final List<Outcome> rivals = new ArrayList<>();

  /** Makes the first climb, from the end of a soft run. */
  Climbs(Solve solve, Hardening.Result soft) {
    this(
        solve,
        soft.power(),
        soft.load(),
        solve.links().goal().subbands() > 1 ? LONG_ROUNDS : ROUGH);
  }

  /** Makes one round of the first climb, to see how good these powers are. */
  Climbs(Solve solve, double[] power) {
    this(solve, power, new double[power.length], ONE_ROUND);
  }

  private Climbs(Solve solve, double[] power, double[] load, Alternation.Budget budget) {
    this.solve = solve;
    links = solve.links();
    bounds = links.cells().bounds().atLeast(Hardening.WHISPER);
    alternation = new Alternation(solve);
    alternation.expect(new Association.Guess(load));
    best = alternation.climb(bounds.clamp(power), budget, Double.NEGATIVE_INFINITY);
    solve.observer().round(++count, best.utility());
  }

  Alternation.Candidate best() {
    return best;
  }

  /** Climbs from powers, which may lie outside their bounds. It tells whether that paid. */
  boolean from(double[] power) {
    return climb(power, best.guess(), ROUGH);
  }

  /** The same from the end of a soft run. */
  boolean from(Hardening.Result soft) {
    return climb(soft.power(), new Association.Guess(soft.load()), ROUGH);
  }

  /** The same, with no regard to the best place's association. */
  boolean afresh(double[] power) {
    return climb(power, new Association.Guess(new double[power.length]), ROUGH);
  }

  /** Soft runs from the best place, until so many have not paid. */
  void rerun(Hardening soft, int patience) {
    int most = MOST_RERUNS_PER_EFFORT * solve.settings().whole(Option.EFFORT);
    for (int i = 0, misses = 0; i < most && misses < patience && !solve.late(); i++) {
      misses += from(soft.again(best.power())) ? 0 : 1;
    }
  }

  /** Takes the best place on, until a round gains next to nothing. */
  void polish() {
    climb(best.power(), best.guess(), FINE);
  }

  private boolean climb(double[] power, Association.Guess guess, Alternation.Budget budget) {
    if (solve.late()) {
      return false;
    }
    double before = best.utility();
    alternation.expect(guess);
    Alternation.Candidate found = alternation.climb(bounds.clamp(power), budget, before);
    // A climb that cannot improve on the place where it began shows that the place is a top.
    best =
        found.utility() > before
            ? found
            : Arrays.equals(power, best.power()) ? best.settle() : best;
    solve.observer().round(++count, best.utility());
    return best.utility() > before + MIN_GAIN * links.users();
  }

  /** Makes sure that the result is no worse than a rival, and climbs from one that is ahead. */
  void holdTo(Outcome rival) {
    rivals.add(rival);
    if (rival.utility() > best.utility()) {
      climb(
          rival.powerFraction(),
          new Association.Guess(best.guess().price(), rival.assignment().station()),
          ROUGH);
    }
  }

  /** The best place, scored, or else a rival that is better. */
  Outcome outcome() {
    Outcome found = alternation.outcome(best, count);
    for (Outcome rival : rivals) {
      if (rival.utility() > found.utility()) {
        Outcome better =
            Double.isNaN(found.upperBound())
                ? rival.bounded(Double.NaN)
                : BestAssociation.beside(solve, rival.assignment(), rival.powerFraction());
        found = better.ended(found.ending(), found.iterations());
      }
    }
    return found;
  }
}
