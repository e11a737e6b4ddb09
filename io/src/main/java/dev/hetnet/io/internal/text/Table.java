package dev.hetnet.io.internal.text;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A table, read one row at a time. Cells are trimmed, and empty rows are left out. */
public final class Table implements AutoCloseable {
  /** The number of rows that {@link #peek} gives, and so among which a header is looked for. */
  private static final int LOOKAHEAD = 40;

  private final Path file;
  private final SheetChoice sheet;
  private final Records records;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private long lastLine;
  private long lastPeeked;
  private final LongArrayList emptyLines = new LongArrayList();

  /** Opens a file that holds one table. */
  public Table(Path file, Consumer<String> notices) {
    this(file, SheetChoice.ONLY, notices);
  }

  /** Opens text, GeoJSON, or a sheet of a workbook. */
  public Table(Path file, SheetChoice sheet, Consumer<String> notices) {
    this.file = file;
    this.sheet = sheet;
    records = Records.open(file, sheet, notices);
  }

  /** The format, in a word or two. */
  public String format() {
    return records.format();
  }

  /** The file. */
  public Path file() {
    return file;
  }

  /** The next few rows, left unread; at least one. */
  public List<Row> peek() {
    for (Row row; ahead.size() < LOOKAHEAD && (row = read()) != null; ) {
      ahead.add(row);
      lastPeeked = row.line();
    }
    if (ahead.isEmpty()) {
      throw new BadInput(file, "the file is empty, or has only a header; it needs rows of data");
    }
    return List.copyOf(ahead);
  }

  /** Drops the rows above one that {@link #peek} gave. */
  public void skipTo(Row row) {
    while (ahead.element().line() != row.line()) {
      ahead.remove();
    }
  }

  /** Takes a row that {@link #peek} gave as the header, and drops any title above it. */
  public Header takeHeader(Row row) {
    skipTo(row);
    ahead.remove();
    // This refuses a table with no rows.
    peek();
    return new Header(row);
  }

  /** Takes the first row that passes a test as the header; {@code needs} says what it must name. */
  public Header findHeader(Predicate<Header> test, String needs) {
    List<Row> rows = peek();
    for (Row row : rows) {
      if (test.test(new Header(row))) {
        return takeHeader(row);
      }
    }
    throw rows.get(0).error("the header must name " + needs + ", but is " + rows.get(0));
  }

  /** Refuses a table whose rows cannot all fit in the heap. */
  public void requireHeap(long bytesPerRow) {
    records.requireHeap(peek().get(0).size(), bytesPerRow);
  }

  /** Whether any row below a line passes a test. It reads the file again, and consumes no row. */
  public boolean anyBelow(long line, Predicate<Row> test) {
    try (Table again = new Table(file, sheet, notice -> {})) {
      for (Row row; (row = again.next()) != null; ) {
        if (row.line() > line && test.test(row)) {
          return true;
        }
      }
      return false;
    }
  }

  /** Hands over every remaining row, each checked to have this many cells. */
  public void forEach(int width, Consumer<Row> action) {
    for (Row row; (row = next()) != null; ) {
      if (!row.fits(width)) {
        throw row.widthError(width);
      }
      action.accept(row);
    }
  }

  /** Lets a later row use this one's memory, unless {@link #peek} gave it. */
  public void reuse(Row row) {
    if (row.line() > lastPeeked) {
      records.reuse(row);
    }
  }

  /** The next row, or null at the end. */
  public @Nullable Row next() {
    return ahead.isEmpty() ? read() : ahead.remove();
  }

  /** Counts the skipped rows of empty cells between a line and the last row with content. */
  public long emptyRowsAfter(long line) {
    return emptyLines.longStream().filter(empty -> empty > line && empty < lastLine).count();
  }

  private @Nullable Row read() {
    for (Row row; (row = records.next()) != null; ) {
      if (!row.isBlank()) {
        lastLine = row.line();
        return row;
      }
      if (row.size() > 1) {
        emptyLines.add(row.line());
      }
    }
    return null;
  }

  @Override
  public void close() {
    records.close();
  }
}
