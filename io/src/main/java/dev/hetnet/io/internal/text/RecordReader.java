package dev.hetnet.io.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Cuts delimited text into records. A line without quotes is cut here, and its numbers are read in
 * the same pass, which is most of the work of reading a large table. Any other record goes to the
 * library's parser, through {@link Cells#read}.
 */
final class RecordReader {
  /** A buffered reader hands so many characters through without copying them once more. */
  private static final int BLOCK = Sources.BUFFER;

  /**
   * The library refuses a cell of 16 million characters, so it gets any line that might have one.
   */
  private static final int LONGEST_LINE = 1 << 23;

  private final Reader text;
  private final char separator;
  private @Nullable Iterator<Cells> library;
  private @Nullable Cells spare;

  // The text from `at` to `whole` is unread whole lines, and from there to `end` part of one more.
  private char[] chars = new char[2 * BLOCK];
  private int at;
  private int whole;
  private int end;

  /** The line on which {@code at} stands. */
  private long line = 1;

  // Of the line that is being cut.
  private int[] bounds = new int[64];
  private double[] numbers = new double[32];

  RecordReader(Reader text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  /** Whether any record is left. Empty lines are none. */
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

  /** Takes back a record that nobody will read again, to put a later one in its arrays. */
  void reuse(Cells cells) {
    spare = cells;
  }

  private Cells copy(int length, int count) {
    Cells to = spare;
    spare = null;
    if (to == null || to.size() != count || to.chars().length < length) {
      // Lines differ a little in length, so leave some room once records come back.
      int room = to == null ? length : length + length / 8;
      to = new Cells(line, new char[room], new int[2 * count], new double[count]);
    }
    System.arraycopy(chars, at, to.chars(), 0, length);
    System.arraycopy(bounds, 0, to.bounds(), 0, 2 * count);
    System.arraycopy(numbers, 0, to.numbers(), 0, count);
    return to.on(line);
  }

  private Cells nextByLibrary() {
    long first = line;
    library = library == null ? Cells.read(new LineByLine(), separator) : library;
    return library.next().on(first);
  }

  /** Gives the parser no more than a line at a time, so that it takes nothing past its record. */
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
        whole, chars[i] == '\r' && i + 1 < whole && chars[i + 1] == '\n' ? i + 2 : i + 1);
  }

  /** Whether a whole line is unread, after reading on if need be. */
  private boolean hasLine() throws IOException {
    if (at < whole) {
      return true;
    }
    System.arraycopy(chars, whole, chars, 0, end - whole);
    end -= whole;
    at = 0;
    whole = 0;
    while (whole == 0) {
      if (end + BLOCK > chars.length) {
        chars = Arrays.copyOf(chars, 2 * chars.length);
      }
      int count = text.read(chars, end, BLOCK);
      if (count < 0) {
        // A line end past the text stops the loops over a last line that has none.
        chars[end] = '\n';
        whole = end;
        break;
      }
      end += count;
      // A return at the very end may yet be followed by its line feed.
      for (int i = chars[end - 1] == '\r' ? end - 2 : end - 1;
          whole == 0 && i >= Math.max(0, end - count - 1);
          i--) {
        whole = isLineEnd(chars[i]) ? i + 1 : 0;
      }
    }
    return whole > 0;
  }
}
