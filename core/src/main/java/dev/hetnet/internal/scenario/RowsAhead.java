package dev.hetnet.internal.scenario;

import dev.hetnet.internal.iteration.Ahead;
import java.util.function.IntFunction;

/** Computes users' rows of gains on several threads. Users must be asked for in order. */
final class RowsAhead implements IntFunction<double[]> {
  /** A part of 256 kB stays in cache until it is taken. */
  private static final int LINKS_PER_PART = 1 << 15;

  /** The rows of a run of users. */
  private record Part(GainRows source, double[][] rows) {
    void fill(int first, int users) {
      for (int i = 0; i < Math.min(rows.length, users - first); i++) {
        System.arraycopy(source.apply(first + i), 0, rows[i], 0, rows[i].length);
      }
    }
  }

  private final int usersPerPart;
  private final Ahead<Part> parts;
  private double[][] rows = {};

  RowsAhead(Channel channel, int users) {
    int stations = channel.stations().size();
    usersPerPart = Math.max(1, LINKS_PER_PART / stations);
    parts =
        new Ahead<>(
            (users - 1) / usersPerPart + 1,
            () -> new Part(new GainRows(channel.copy()), new double[usersPerPart][stations]),
            (part, number) -> part.fill(number * usersPerPart, users));
  }

  @Override
  public double[] apply(int user) {
    rows = user % usersPerPart == 0 ? parts.next().rows() : rows;
    return rows[user % usersPerPart];
  }
}
