package dev.hetnet.internal.plan;

import dev.hetnet.internal.network.Links;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Orders a plan's changes so that the first few gain as much as they can. There are two natural
 * orders, and it takes whichever gains more on the way. Making the best change next suits changes
 * that pay alone. Their shares of the whole gain suit those that pay only together, as cuts of
 * macros do.
 */
final class Ranking {
  /** So many users judge a change. */
  private static final int ENOUGH_USERS = 4000;

  /** Where trying each change alone would read more links than this, the shares give the order. */
  private static final double MOST_LINKS = 3e8;

  /** The best next change is sought for so many, and the rest follow by their shares. */
  private static final int MOST_SOUGHT = 32;

  /** About so many changes are measured anew for each of those. */
  private static final int TRIES_EACH = 4;

  /** The two orders are compared after so many numbers of changes. */
  private static final int CHECKS = 12;

  private final Trials trials;
  private final Setting plan;
  private final List<Links> sets;

  private Ranking(Trials trials, Setting plan) {
    this.trials = trials;
    this.plan = plan;
    sets = trials.sample(ENOUGH_USERS);
  }

  /** The order, given that by the shares. */
  static int[] of(Trials trials, Setting plan, int[] byShare) {
    Ranking ranking = new Ranking(trials, plan);
    double links = ranking.sets.stream().mapToDouble(set -> set.tiling().slots()).sum();
    if (links * byShare.length > MOST_LINKS || trials.late()) {
      return byShare;
    }
    int[] greedy = ranking.bestNext(byShare);
    return ranking.gainOnTheWay(greedy) > ranking.gainOnTheWay(byShare) ? greedy : byShare;
  }

  private double logRate(int[] order, int count) {
    return trials.on(sets, plan.only(Arrays.copyOf(order, count), trials.grid.today)).logRate();
  }

  private double gainOnTheWay(int[] order) {
    double sum = 0;
    for (int i = 1; i < CHECKS; i++) {
      sum += logRate(order, order.length * i * i / (CHECKS * CHECKS));
    }
    return sum;
  }

  /** A change's gain is measured anew only when the last measure would make it the next. */
  private int[] bestNext(int[] changes) {
    int[] order = changes.clone();
    double[] gain = new double[plan.offsetDb().length];
    Arrays.fill(gain, Double.POSITIVE_INFINITY);
    int[] measuredAt = new int[gain.length];
    Arrays.fill(measuredAt, -1);
    double reached = logRate(order, 0);
    int made = 0;
    for (int tries = 0;
        made < Math.min(MOST_SOUGHT, order.length)
            && tries < order.length + TRIES_EACH * MOST_SOUGHT
            && !trials.late(); ) {
      IntArrays.stableSort(order, made, order.length, (a, b) -> Double.compare(gain[b], gain[a]));
      int n = order[made];
      if (measuredAt[n] == made) {
        reached += gain[n];
        made++;
      } else {
        gain[n] = logRate(order, made + 1) - reached;
        measuredAt[n] = made;
        tries++;
      }
    }
    return IntStream.concat(IntStream.of(order).limit(made), IntStream.of(changes))
        .distinct()
        .toArray();
  }
}
