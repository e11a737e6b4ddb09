package dev.hetnet.io.internal.text;

import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.iteration.Interrupts;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that is held in memory. Short rows are padded with empty cells to the widest. */
final class InMemoryRecords implements Records {
  private final Deque<Cells> rows = new ArrayDeque<>();
  private final Row.Origin origin;
  private final String format;
  private int width;
  private long chars;

  InMemoryRecords(Path file, String rowWord, String format) {
    origin = new Row.Origin(file, Separator.NONE, rowWord);
    this.format = format;
  }

  void add(long number, List<String> texts) {
    Interrupts.check();
    for (String text : texts) {
      chars += text.length();
    }
    width = Math.max(width, texts.size());
    // The estimate includes the number or name that the caller will keep for each cell.
    Heap.require(
        4 * chars + (rows.size() + 1L) * (200 + 32L * width), origin.file() + ": the table", "");
    rows.add(Cells.of(number, texts));
  }

  @Override
  public @Nullable Row next() {
    return rows.isEmpty() ? null : new Row(origin, rows.remove().paddedTo(width));
  }

  @Override
  public String format() {
    return format;
  }
}
