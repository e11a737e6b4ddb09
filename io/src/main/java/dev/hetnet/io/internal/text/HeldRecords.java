package dev.hetnet.io.internal.text;

import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.iteration.Interrupts;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that is read whole, whose rows may leave out the empty cells at their ends. */
final class HeldRecords implements Records {
  private final Deque<Cells> rows = new ArrayDeque<>();
  private final Row.Origin origin;
  private final String format;
  private int width;
  private long chars;

  HeldRecords(Path file, String rowWord, String format) {
    origin = new Row.Origin(file, Separator.NONE, rowWord);
    this.format = format;
  }

  void add(long number, List<String> texts) {
    Interrupts.check();
    for (String text : texts) {
      chars += text.length();
    }
    width = Math.max(width, texts.size());
    // Whoever reads a cell holds a number or a name for it too.
    Heap.require(
        4 * chars + (rows.size() + 1L) * (200 + 32L * width), origin.file() + ": the table", "");
    rows.add(Cells.of(number, texts));
  }

  @Override
  public @Nullable Row next() {
    return rows.isEmpty() ? null : new Row(origin, rows.remove().widened(width));
  }

  @Override
  public String format() {
    return format;
  }
}
