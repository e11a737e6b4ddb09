package dev.hetnet.io.internal.input;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * The rows of a matrix that grows as it is read. Many share one array: the garbage collector leaves
 * a large array where it is, but would copy an array for each row several times.
 */
final class ValueRows {
  /** With its header, an array of this length fills whole G1 regions. A small heap gets less. */
  private static final int MOST_PER_ARRAY =
      (int) Math.min(1 << 21, Long.highestOneBit(Runtime.getRuntime().maxMemory() >> 9)) - 8;

  private final List<double[]> arrayOf = new ArrayList<>();
  private final IntArrayList startOf = new IntArrayList();
  private double[] last = {};
  private int used;

  /** Copies a row. */
  void add(double[] row) {
    if (row.length > last.length - used) {
      last = new double[(int) Math.max(row.length, Math.min(MOST_PER_ARRAY, 4L * last.length))];
      used = 0;
    }
    System.arraycopy(row, 0, last, used, row.length);
    arrayOf.add(last);
    startOf.add(used);
    used += row.length;
  }

  int size() {
    return arrayOf.size();
  }

  /** Fills an array with one value of each row. */
  void copyColumn(int column, double[] values) {
    for (int row = 0; row < values.length; row++) {
      values[row] = arrayOf.get(row)[startOf.getInt(row) + column];
    }
  }

  /** Fills an array with the first values of a row. */
  void copyRow(int row, double[] values) {
    System.arraycopy(arrayOf.get(row), startOf.getInt(row), values, 0, values.length);
  }

  /** Hands over the first values of a row, but for those that equal {@code absent}. */
  void scan(int row, int width, double absent, DoubleConsumer values) {
    double[] array = arrayOf.get(row);
    for (int at = startOf.getInt(row), end = at + width; at < end; at++) {
      if (array[at] != absent) {
        values.accept(array[at]);
      }
    }
  }
}
