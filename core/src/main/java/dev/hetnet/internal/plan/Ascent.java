package dev.hetnet.internal.plan;

import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.power.AveragedAscent;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The {@link AveragedAscent} of a setting, by one step for each set of users in turn. The price of
 * an uncovered user rises while too many are, and falls while they are not. One instance serves one
 * plan, and keeps that price.
 */
final class Ascent {

  // The first step of each half of a climb.
  private static final double FIRST_DB = 1;
  private static final double LATER_DB = 0.7;

  private static final double PRICE_STEP = 0.1;
  private static final double HIGHEST_PRICE = 1e4;

  /** The least loss of coverage by which the price's error is measured. */
  private static final double LEAST_LOSS = 0.005;

  /** The least number of points on the way from today at which {@link #ranked} takes slopes. */
  private static final int WORTH_POINTS = 32;

  private final Trials trials;

  private double coveragePrice;

  /** The loss of coverage at which single steps aim. */
  private double allowedLoss;

  Ascent(Trials trials) {
    this.trials = trials;
    allowedLoss = trials.limits.coverageLoss() / 100;
  }

  /**
   * So many steps, in which only some stations move. The mean of noisy steps covers more users than
   * any of them does, so half way it measures how much coverage is left to spend.
   */
  Setting climb(Setting from, int[] free, int steps) {
    Setting rough = climb(from, free, steps / 2, FIRST_DB);
    if (coveragePrice > 0) {
      double spare = -trials.excess(trials.on(trials.draws.fitted(), trials.grid.round(rough)));
      allowedLoss += Math.max(-LEAST_LOSS, Math.min(LEAST_LOSS, spare));
    }
    return climb(rough, free, steps / 2, LATER_DB);
  }

  /** The mean of the second half of the steps. */
  private Setting climb(Setting from, int[] free, int steps, double firstDb) {
    AveragedAscent power = new AveragedAscent(from.changeDb(), steps, firstDb);
    AveragedAscent offset = new AveragedAscent(from.offsetDb(), steps, firstDb);
    Setting now = new Setting(power.now, offset.now);
    double widest = trials.grid.widestOffsetDb;
    boolean[] moves = new boolean[offset.now.length];
    IntStream.of(free).forEach(n -> moves[n] = true);
    for (int step = 0; step < steps && !trials.late(); step++) {
      Links set = set(step);
      Attachment.Slopes slopes = trials.attach(set, now, true, users -> slopesAndPrice(set, users));
      power.step(
          slopes.power(),
          (cell, db) ->
              moves[cell % moves.length] ? trials.grid.clamp(cell, db) : from.changeDb()[cell]);
      offset.step(
          slopes.offset(),
          (n, db) -> moves[n] ? Math.max(-widest, Math.min(widest, db)) : from.offsetDb()[n]);
    }
    return new Setting(power.mean(), offset.mean());
  }

  private Links set(int step) {
    return trials.draws.fitted().get(step % trials.draws.fitted().size());
  }

  private Attachment.Slopes slopesAndPrice(Links set, Attachment users) {
    Attachment.Slopes slopes = users.slopes(coveragePrice);

    double excess =
        (users.uncovered() - trials.uncoveredToday(set) - allowedLoss)
            / Math.max(LEAST_LOSS, Math.abs(trials.limits.coverageLoss() / 100));
    coveragePrice += PRICE_STEP * (1 + coveragePrice) * Math.max(-1, Math.min(3, excess));
    coveragePrice = Math.max(0, Math.min(HIGHEST_PRICE, coveragePrice));
    return slopes;
  }

  /**
   * The changes of a setting, by falling worth. A station's worth is its share of the whole gain:
   * its slopes times its change, summed along the straight way from today (Aumann and Shapley).
   *
   * @param withCoverage whether the coverage that a change wins or loses counts, at its price
   */
  int[] ranked(Setting setting, boolean withCoverage) {
    Setting today = trials.grid.today;
    double[] worth = new double[today.offsetDb().length];
    int points = Math.max(WORTH_POINTS, trials.draws.fitted().size());
    int[] changes = setting.changesFrom(today);
    for (int i = 0; i < points && changes.length > 1; i++) {
      Attachment.Slopes slopes =
          trials.attach(
              set(i),
              setting.partOfTheWay(today, (i + 0.5) / points),
              true,
              users -> users.slopes(withCoverage ? coveragePrice : 0));
      for (int cell = 0; cell < slopes.power().length; cell++) {
        worth[cell % worth.length] += slopes.power()[cell] * setting.changeDb()[cell];
      }
      Arrays.setAll(
          worth,
          n -> worth[n] + slopes.offset()[n] * (setting.offsetDb()[n] - today.offsetDb()[n]));
    }
    IntArrays.stableSort(changes, (a, b) -> Double.compare(worth[b], worth[a]));
    return changes;
  }
}
