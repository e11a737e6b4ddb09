package dev.hetnet.io.internal.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One network's links from a gains file.
 *
 * @param stationIds the stations' names, or null if the file has none
 * @param userIds the users' names, or null if the file has none
 * @param values the numbers, in the file's unit
 */
record Gains(@Nullable List<String> stationIds, @Nullable List<String> userIds, Values values) {
  /** The values of the links that exist. */
  interface Values {
    int stations();

    int users();

    /** Hands over one user's links. */
    void ofUser(int user, Link link);
  }

  /** Takes one link of a user. */
  interface Link {
    void accept(int station, double value);
  }

  /** Looks one value up. */
  interface Cell {
    double at(int user, int station);

    /** Looks up a user's value of each station. */
    default void copyUser(int user, double[] values) {
      for (int n = 0; n < values.length; n++) {
        values[n] = at(user, n);
      }
    }
  }

  /** A full matrix with a row for each user, in which one value means no link. */
  record Matrix(int stations, int users, double absent, Cell cell) implements Values {

    @Override
    public void ofUser(int user, Link link) {
      for (int n = 0; n < stations; n++) {
        double value = cell.at(user, n);
        if (value != absent) {
          link.accept(n, value);
        }
      }
    }
  }
}
