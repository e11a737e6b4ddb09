package dev.hetnet.io.internal.text;

import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.iteration.Interrupts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that is held in memory. Short rows are padded with empty cells to the widest. */
final class InMemoryRecords implements Records {
  private static final Cells NONE = Cells.of(0, List.of());

  private final List<Cells> rows = new ArrayList<>();
  private final Row.Origin origin;
  private final String format;
  private int next;
  private int width;
  private long chars;

  InMemoryRecords(Path file, String rowWord, String format) {
    origin = new Row.Origin(file, Separator.NONE, rowWord);
    this.format = format;
  }

  /** Adds a row. Its number must be higher than the last one's. */
  void add(long number, List<String> texts) {
    long length = 0;
    for (String text : texts) {
      length += text.length();
    }
    width = Math.max(width, texts.size());
    count(length);
    rows.add(Cells.of(number, texts));
  }

  /** Copies a cell into the empty ones below it, down to a row. An empty row stays empty. */
  void fillDown(int column, long top, long bottom) {
    int at =
        Collections.binarySearch(
            rows, Cells.of(top, List.of()), Comparator.comparingLong(Cells::line));
    if (at < 0 || column >= rows.get(at).size()) {
      return;
    }
    String text = rows.get(at).text(column);
    while (++at < rows.size() && rows.get(at).line() <= bottom) {
      Cells row = rows.get(at);
      List<String> texts = new ArrayList<>();
      for (int i = 0; i < Math.max(row.size(), column + 1); i++) {
        texts.add(i < row.size() ? row.text(i) : "");
      }
      if (row.size() > 0 && texts.set(column, text).isEmpty()) {
        count(text.length());
        rows.set(at, Cells.of(row.line(), texts));
      }
    }
  }

  private void count(long moreChars) {
    Interrupts.check();
    chars += moreChars;
    // The estimate includes the number or name that the caller will keep for each cell.
    Heap.require(
        4 * chars + (rows.size() + 1L) * (200 + 32L * width), origin.file() + ": the table", "");
  }

  @Override
  public @Nullable Row next() {
    // A row that has been read is let go, so that its memory can be used again.
    return next == rows.size() ? null : new Row(origin, rows.set(next++, NONE).paddedTo(width));
  }

  @Override
  public String format() {
    return format;
  }
}
