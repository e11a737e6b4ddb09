package dev.hetnet.internal.iteration;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The iterates of a loop that may fall into a cycle.
 *
 * @param <T> an iterate
 */
public final class History<T> {
  private final List<T> iterates = new ArrayList<>();
  private final DoubleArrayList objectives = new DoubleArrayList();

  /** Records an iterate and its objective. */
  public void add(T iterate, double objective) {
    iterates.add(iterate);
    objectives.add(objective);
  }

  /** The position of the latest iterate that passes the test, or −1. */
  public int find(Predicate<T> repeats) {
    int position = iterates.size() - 1;
    while (position >= 0 && !repeats.test(iterates.get(position))) {
      position--;
    }
    return position;
  }

  /** Whether a return to this position is a fixed point or a cycle. */
  public Ending endingAt(int position) {
    return position == iterates.size() - 1 ? Ending.FIXED_POINT : Ending.CYCLE;
  }

  /** The iterate with the highest objective from this position on, the earliest on a tie. */
  public T bestFrom(int position) {
    int best = position;
    for (int i = position + 1; i < iterates.size(); i++) {
      if (objectives.getDouble(i) > objectives.getDouble(best)) {
        best = i;
      }
    }
    return iterates.get(best);
  }
}
