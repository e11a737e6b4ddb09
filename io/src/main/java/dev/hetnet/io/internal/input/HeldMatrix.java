package dev.hetnet.io.internal.input;

import dev.hetnet.Network;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One network's gains in memory, users by stations, in any unit.
 *
 * @param values the values of a batch of networks, in which this one starts at {@code first}
 * @param rows where a sparse matrix has its entries; null for a full one
 */
public record HeldMatrix(
    int users, int stations, IntToDoubleFunction values, int first, @Nullable Rows rows) {
  /**
   * Compressed rows. Row r has the entries from {@code starts[r]} up to {@code starts[r + 1]}, and
   * {@code first} then counts rows.
   */
  public record Rows(int[] starts, int[] columns) {}

  /** This matrix as the values of a file, with other values in the same places. */
  Gains.Values as(IntToDoubleFunction others) {
    if (rows == null) {
      return new Gains.Matrix(
          stations,
          users,
          (row, user) -> {
            for (int n = 0, at = start(user); n < row.length; n++) {
              row[n] = others.applyAsDouble(at + n);
            }
          });
    }
    return new Gains.Listed(
        stations,
        users,
        (user, sink) ->
            IntStream.range(start(user), start(user + 1))
                .forEach(at -> sink.add(station(user, at), others.applyAsDouble(at))));
  }

  /** A value for each place of this matrix: that of the link there, or 0 where there is none. */
  public double[] inPlaces(Network.LinkSource links) {
    double[] all = new double[start(users) - start(0)];
    double[] row = new double[stations];
    for (int user = 0; user < users; user++) {
      links.linksOf(user, (station, value) -> row[station] = value);
      for (int at = start(user); at < start(user + 1); at++) {
        all[at - start(0)] = row[station(user, at)];
        row[station(user, at)] = 0;
      }
    }
    return all;
  }

  /** Where a user's values start, which is where those of the user before it end. */
  int start(int user) {
    return rows == null ? first + user * stations : rows.starts()[first + user];
  }

  /** The station of one of a user's values. */
  int station(int user, int at) {
    return rows == null ? at - start(user) : rows.columns()[at];
  }
}
