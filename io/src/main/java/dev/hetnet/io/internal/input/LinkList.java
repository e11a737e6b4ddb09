package dev.hetnet.io.internal.input;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.io.internal.meaning.Placeholders;
import dev.hetnet.io.internal.meaning.Repeats;
import dev.hetnet.io.internal.meaning.Unit;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Links that arrive in any order. They are grouped by user at the end, in linear time. */
final class LinkList {
  /** A link that occurs more than once, and the line of its repeat. */
  record Repeat(int user, int station, long line) {}

  private static final int LEFT_OUT = -1;

  private final Placeholders placeholders;
  private final double absent;
  private final IntArrayList user = new IntArrayList();
  private final IntArrayList station = new IntArrayList();
  private final DoubleArrayList value = new DoubleArrayList();
  private final IntArrayList line = new IntArrayList();

  // Statistics that byUser gathers.
  private @Nullable Repeat firstRepeat;
  private long repeats;
  private double widestDb;
  private int mostLinks;

  LinkList(Placeholders placeholders) {
    this.placeholders = placeholders;
    absent = placeholders.unit().absent();
  }

  /** Adds a link unless its value is the unit's "no link". Its line number is kept to 32 bits. */
  void add(int k, int n, double number, long onLine) {
    if (number != absent) {
      user.add(k);
      station.add(n);
      value.add(number);
      line.add((int) onLine);
    }
  }

  void scan(DoubleConsumer values) {
    value.forEach(values);
  }

  /** Gives each station another number. */
  void renumber(int[] numbers) {
    int[] all = station.elements();
    for (int link = 0; link < station.size(); link++) {
      all[link] = numbers[all[link]];
    }
  }

  /** Whether any user has links to stations of one group that are of different kinds. */
  boolean anyUserHearsTwo(int[] group, int[] kind) {
    Long2IntOpenHashMap heard = new Long2IntOpenHashMap();
    for (int link = 0; link < user.size(); link++) {
      int n = station.getInt(link);
      long key = (long) user.getInt(link) * group.length + group[n];
      if (heard.computeIfAbsent(key, unused -> kind[n]) != kind[n]) {
        return true;
      }
    }
    return false;
  }

  /** Groups the links by user, drops placeholders and combines repeats. Call it only once. */
  Gains.Listed byUser(int stations, int users, Repeats rule) {
    int[] start = new int[users + 1];
    user.forEach(k -> start[k + 1]++);
    for (int k = 0; k < users; k++) {
      start[k + 1] += start[k];
    }
    int[] order = new int[user.size()];
    int[] next = start.clone();
    for (int link = 0; link < order.length; link++) {
      order[next[user.getInt(link)]++] = link;
    }
    int[] lastAt = new int[stations];
    int[] count = new int[stations];
    Arrays.fill(lastAt, -1);
    for (int k = 0; k < users; k++) {
      int links = 0;
      for (int at = start[k]; at < start[k + 1]; at++) {
        int n = station.getInt(order[at]);
        if (placeholders.test(value.getDouble(order[at]))) {
          order[at] = LEFT_OUT;
        } else if (lastAt[n] >= start[k]) {
          merge(order[lastAt[n]], order[at], ++count[n], rule, placeholders.unit());
          order[at] = LEFT_OUT;
        } else {
          lastAt[n] = at;
          count[n] = 1;
          mostLinks = Math.max(mostLinks, ++links);
        }
      }
    }
    int[] stationOf = station.elements();
    double[] valueOf = value.elements();
    return new Gains.Listed(
        stations,
        users,
        (k, sink) -> {
          for (int at = start[k]; at < start[k + 1]; at++) {
            if (order[at] != LEFT_OUT) {
              sink.add(stationOf[order[at]], valueOf[order[at]]);
            }
          }
        });
  }

  private void merge(int first, int again, int count, Repeats rule, Unit unit) {
    double before = value.getDouble(first);
    double now = value.getDouble(again);
    value.set(first, rule.combine(before, now, count, unit));
    repeats++;
    double differenceDb =
        unit.inDecibels() ? now - before : PortableMath.toDb(now) - PortableMath.toDb(before);
    widestDb = Math.max(widestDb, Math.abs(differenceDb));
    long onLine = Integer.toUnsignedLong(line.getInt(again));
    if (firstRepeat == null || onLine < firstRepeat.line()) {
      firstRepeat = new Repeat(user.getInt(again), station.getInt(again), onLine);
    }
  }

  @Nullable Repeat firstRepeat() {
    return firstRepeat;
  }

  long repeats() {
    return repeats;
  }

  /** The largest difference between a repeat and the value that its link had until then. */
  double widestDb() {
    return widestDb;
  }

  /** The most links that one user has. */
  int mostLinks() {
    return mostLinks;
  }
}
