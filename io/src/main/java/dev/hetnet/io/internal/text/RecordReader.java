package dev.hetnet.io.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Splits delimited text into records. A line without quotes is split here, and its numbers are
 * parsed in the same pass, which is most of the work of reading a large table. Any other record
 * goes to the CSV library, through {@link Cells#read}.
 */
final class RecordReader {
  /** A BufferedReader skips its own buffer for a read of this size, which saves a copy. */
  private static final int BLOCK = Sources.BUFFER;

  /** A longer line goes to the CSV library, which refuses a cell of 16 million characters. */
  private static final int LONGEST_LINE = 1 << 23;

  private final Reader text;
  private final char separator;
  private @Nullable Iterator<Cells> csvLibrary;
  private @Nullable Cells spare;

  // In `chars`, complete unread lines run from `at` to `linesEnd`, and a partial one to `end`.
  private char[] chars = new char[2 * BLOCK];
  private int at;
  private int linesEnd;
  private int end;

  /** The number of the line that {@code at} is in. */
  private long line = 1;

  // The bounds and the values of the cells of the line that is being split.
  private int[] bounds = new int[64];
  private double[] numbers = new double[32];

  RecordReader(Reader text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  /** Whether any record is left. Empty lines are skipped. */
  boolean hasNext() throws IOException {
    while (hasLine() && isLineEnd(chars[at])) {
      at = afterLineEnd(at);
      line++;
    }
    return hasLine();
  }

  /** The next record, once {@link #hasNext} has said that there is one. */
  Cells next() {
    int count = 0;
    for (int i = at; ; i++) {
      if (count == numbers.length) {
        bounds = Arrays.copyOf(bounds, 4 * count);
        numbers = Arrays.copyOf(numbers, 2 * count);
      }
      bounds[2 * count] = i - at;
      i = Decimals.scan(chars, i, numbers, count);
      for (char c; (c = chars[i]) != separator && !isLineEnd(c); i++) {
        if (c == '"') {
          return nextByLibrary();
        }
        numbers[count] = Double.NaN;
      }
      bounds[2 * count++ + 1] = i - at;
      if (i - at > LONGEST_LINE) {
        return nextByLibrary();
      }
      if (chars[i] != separator) {
        Cells cells = copy(i - at, count);
        at = afterLineEnd(i);
        line++;
        return cells;
      }
    }
  }

  /** Takes back a record that is no longer needed, so that a later one can use its arrays. */
  void reuse(Cells cells) {
    spare = cells;
  }

  private Cells copy(int length, int count) {
    Cells to = spare;
    spare = null;
    if (to == null || to.size() != count || to.chars().length < length) {
      // Lines differ a little in length, so an array that will be reused gets some spare room.
      int room = to == null ? length : length + length / 8;
      to = new Cells(line, new char[room], new int[2 * count], new double[count]);
    }
    System.arraycopy(chars, at, to.chars(), 0, length);
    System.arraycopy(bounds, 0, to.bounds(), 0, 2 * count);
    System.arraycopy(numbers, 0, to.numbers(), 0, count);
    return to.withLine(line);
  }

  private Cells nextByLibrary() {
    long first = line;
    csvLibrary = csvLibrary == null ? Cells.read(new LineByLine(), separator) : csvLibrary;
    return csvLibrary.next().withLine(first);
  }

  /** Feeds the CSV library one line at a time, so that it reads nothing past its record. */
  private final class LineByLine extends Reader {
    @Override
    public int read(char[] to, int offset, int length) throws IOException {
      if (!hasLine()) {
        return -1;
      }
      int stop = at;
      // This leaves room for a line end of two characters.
      while (stop - at < length - 2 && !isLineEnd(chars[stop])) {
        stop++;
      }
      if (stop < end && isLineEnd(chars[stop])) {
        stop = afterLineEnd(stop);
        line++;
      }
      int count = stop - at;
      System.arraycopy(chars, at, to, offset, count);
      at = stop;
      return count;
    }

    @Override
    public void close() {}
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private int afterLineEnd(int i) {
    return Math.min(
        linesEnd, chars[i] == '\r' && i + 1 < linesEnd && chars[i + 1] == '\n' ? i + 2 : i + 1);
  }

  /** Whether a complete line is unread. It refills the buffer if none is. */
  private boolean hasLine() throws IOException {
    if (at < linesEnd) {
      return true;
    }
    System.arraycopy(chars, linesEnd, chars, 0, end - linesEnd);
    end -= linesEnd;
    at = 0;
    linesEnd = 0;
    while (linesEnd == 0) {
      if (end + BLOCK > chars.length) {
        chars = Arrays.copyOf(chars, 2 * chars.length);
      }
      int count = text.read(chars, end, BLOCK);
      if (count < 0) {
        // If the last line has no line end, this sentinel stops the loops that scan it.
        chars[end] = '\n';
        linesEnd = end;
        break;
      }
      end += count;
      // Find the last line end. A final \r does not count yet, because its \n may follow.
      for (int i = chars[end - 1] == '\r' ? end - 2 : end - 1;
          linesEnd == 0 && i >= Math.max(0, end - count - 1);
          i--) {
        linesEnd = isLineEnd(chars[i]) ? i + 1 : 0;
      }
    }
    return linesEnd > 0;
  }
}
