package dev.hetnet.cli.input;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.DoubleBinaryOperator;

/** Links that arrive in any order, in one linked list for each user. */
final class LinkList {
  private static final int NONE = -1;

  private final IntArrayList lastOfUser = new IntArrayList();
  private final IntArrayList highestOfUser = new IntArrayList();
  private final IntArrayList previous = new IntArrayList();
  private final IntArrayList station = new IntArrayList();
  private final DoubleArrayList value = new DoubleArrayList();

  /** Adds a link and returns true, or else combines it with the one that is there. */
  boolean merge(int user, int n, double number, DoubleBinaryOperator combine) {
    int last = last(user);
    // In a sorted file no search is needed, which keeps a full matrix from taking quadratic time.
    boolean mayRepeat = n <= highestOfUser.getInt(user);
    highestOfUser.set(user, Math.max(n, highestOfUser.getInt(user)));
    for (int link = mayRepeat ? last : NONE; link != NONE; link = previous.getInt(link)) {
      if (station.getInt(link) == n) {
        value.set(link, combine.applyAsDouble(value.getDouble(link), number));
        return false;
      }
    }
    previous.add(lastOfUser.set(user, station.size()));
    station.add(n);
    value.add(number);
    return true;
  }

  private int last(int user) {
    while (lastOfUser.size() <= user) {
      lastOfUser.add(NONE);
      highestOfUser.add(NONE);
    }
    return lastOfUser.getInt(user);
  }

  Gains.Values values(int stations, int users) {
    return new View(stations, users, this);
  }

  private record View(int stations, int users, LinkList list) implements Gains.Values {
    @Override
    public void ofUser(int user, Gains.Link link) {
      for (int at = list.last(user); at != NONE; at = list.previous.getInt(at)) {
        link.accept(list.station.getInt(at), list.value.getDouble(at));
      }
    }
  }
}
