package dev.hetnet.io.internal.input;

import dev.hetnet.Station;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.io.internal.meaning.Unit;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A matrix's rows as linear gains, for users in rising order. Decibels are converted for a block of
 * users at once, because one row is too short for a vectorised loop to pay.
 */
final class GainRows implements IntFunction<double[]> {
  /** The block and its working space then fit the first cache. */
  private static final int BLOCK_VALUES = 1024;

  private final Gains.Matrix values;
  private final Unit unit;
  private final Station[] stations;
  private final int[] number;
  private final double[] factor;
  private final double[] row;

  /** A row in the matrix's own order. Where that is the stations' order, it is {@link #row}. */
  private final double[] given;

  private final int blockUsers;
  private final double[] block;
  private final double[][] scratch;

  /** The arguments are those of {@link Gains#builder}. */
  GainRows(Gains.Matrix values, Unit unit, Station[] stations, int[] number, double[] factor) {
    this.values = values;
    this.unit = unit;
    this.stations = stations;
    this.number = number;
    this.factor = factor;
    row = new double[stations.length];
    boolean inOrder = Arrays.equals(number, IntStream.range(0, row.length).toArray());
    given = inOrder ? row : new double[values.stations()];
    blockUsers = Math.max(1, Math.min(values.users(), BLOCK_VALUES / Math.max(1, row.length)));
    block = new double[unit.inDecibels() ? blockUsers * row.length : 0];
    scratch = new double[3][block.length];
  }

  @Override
  public double[] apply(int user) {
    if (unit.inDecibels()) {
      int place = user % blockUsers;
      if (place == 0) {
        convertBlock(user);
      }
      System.arraycopy(block, place * row.length, row, 0, row.length);
    } else {
      read(user);
    }
    for (int n = 0; n < row.length; n++) {
      row[n] *= factor[n];
    }
    return row;
  }

  private void convertBlock(int first) {
    for (int i = 0; i < Math.min(blockUsers, values.users() - first); i++) {
      read(first + i);
      System.arraycopy(row, 0, block, i * row.length, row.length);
    }
    PortableMath.fromDb(block, scratch);
  }

  /** Puts a user's gains into the row, in decibels if the unit is. */
  private void read(int user) {
    values.row().accept(given, user);
    if (given != row) {
      Arrays.fill(row, unit.absent());
      for (int n = 0; n < given.length; n++) {
        if (number[n] >= 0) {
          row[number[n]] = given[n];
        }
      }
    }
    unit.toGains(row, stations);
  }
}
