package dev.hetnet.io.internal.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordWrapper;
import java.io.Reader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * The cells of one record, as ranges of one array of characters. A large table is mostly numbers,
 * and those are read without ever becoming strings.
 *
 * @param line the line of the file on which the record starts
 * @param bounds where each cell starts and ends, in pairs
 * @param numbers each cell's value if it was parsed while the line was split, and otherwise NaN
 */
record Cells(long line, char[] chars, int[] bounds, double[] numbers) {
  private Cells(long line, char[] chars, int[] bounds) {
    this(line, chars, bounds, new double[bounds.length / 2]);
    Arrays.fill(numbers, Double.NaN);
  }

  static Cells of(long line, List<String> texts) {
    int[] bounds = new int[2 * texts.size()];
    for (int cell = 0, at = 0; cell < texts.size(); cell++) {
      bounds[2 * cell] = at;
      at += texts.get(cell).length();
      bounds[2 * cell + 1] = at;
    }
    return new Cells(line, String.join("", texts).toCharArray(), bounds);
  }

  /** Reads records with the CSV library, which understands quotes. Their lengths may differ. */
  static Iterator<Cells> read(Reader text, char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .ignoreDifferentFieldCount(true)
        .build(new Collector(), text)
        .iterator();
  }

  int size() {
    return bounds.length / 2;
  }

  boolean isEmpty(int cell) {
    return bounds[2 * cell] == bounds[2 * cell + 1];
  }

  /** The first character of a cell that is not empty. */
  char first(int cell) {
    return chars[bounds[2 * cell]];
  }

  String text(int cell) {
    return new String(chars, bounds[2 * cell], bounds[2 * cell + 1] - bounds[2 * cell]);
  }

  boolean isSame(int cell, Cells other) {
    return Arrays.equals(
        chars,
        bounds[2 * cell],
        bounds[2 * cell + 1],
        other.chars,
        other.bounds[2 * cell],
        other.bounds[2 * cell + 1]);
  }

  /** See {@link Decimals#parse}. */
  double decimal(int cell) {
    return Double.isNaN(numbers[cell])
        ? Decimals.parse(chars, bounds[2 * cell], bounds[2 * cell + 1])
        : numbers[cell];
  }

  /** The same cells with another line number. */
  Cells withLine(long other) {
    return new Cells(other, chars, bounds, numbers);
  }

  /** The same cells, with empty ones added to make {@code count} in all. */
  Cells paddedTo(int count) {
    return new Cells(line, chars, Arrays.copyOf(bounds, 2 * count));
  }

  /** The cells that are not empty, for a table in which several spaces make one separator. */
  Cells withoutEmpty() {
    int[] keptBounds = new int[bounds.length];
    double[] keptNumbers = new double[size()];
    int count = 0;
    for (int cell = 0; cell < size(); cell++) {
      if (!isEmpty(cell)) {
        keptBounds[2 * count] = bounds[2 * cell];
        keptBounds[2 * count + 1] = bounds[2 * cell + 1];
        keptNumbers[count++] = numbers[cell];
      }
    }
    return new Cells(
        line, chars, Arrays.copyOf(keptBounds, 2 * count), Arrays.copyOf(keptNumbers, count));
  }

  /** Copies each field from the CSV library's buffer, without making a string of it. */
  private static final class Collector extends AbstractBaseCsvCallbackHandler<Cells> {
    private char[] chars = new char[256];
    private int[] bounds = new int[32];

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
      int start = index == 0 ? 0 : bounds[2 * index - 1];
      if (2 * index + 2 > bounds.length || length > chars.length - start) {
        grow(2L * index + 2, (long) start + length);
      }
      System.arraycopy(buffer, offset, chars, start, length);
      bounds[2 * index] = start;
      bounds[2 * index + 1] = start + length;
    }

    private void grow(long boundCount, long length) {
      if (Math.max(boundCount, length) > 1 << 29) {
        throw new CsvParseException("a line is over 500 million characters long");
      }
      bounds = Arrays.copyOf(bounds, (int) Math.max(bounds.length, 2 * boundCount));
      chars = Arrays.copyOf(chars, (int) Math.max(chars.length, 2 * length));
    }

    @Override
    protected RecordWrapper<Cells> buildRecord() {
      int count = getFieldCount();
      return wrapRecord(
          new Cells(
              getStartingLineNumber(),
              Arrays.copyOf(chars, bounds[2 * count - 1]),
              Arrays.copyOf(bounds, 2 * count)));
    }
  }
}
