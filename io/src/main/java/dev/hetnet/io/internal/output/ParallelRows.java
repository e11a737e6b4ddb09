package dev.hetnet.io.internal.output;

import dev.hetnet.internal.iteration.Ahead;
import java.io.IOException;
import java.io.Writer;
import java.util.function.ObjIntConsumer;

/** Writes a file's rows in order. The rows of a long file are formatted on several threads. */
final class ParallelRows {
  private static final int ROWS_PER_PART = 1 << 11;

  /** A file of fewer rows is not worth a second thread. */
  private static final int LEAST_PARALLEL_ROWS = 1 << 14;

  private ParallelRows() {}

  /** {@code row} appends the text of one row, and may be called from any thread. */
  static void write(Writer out, int rows, ObjIntConsumer<StringBuilder> row) throws IOException {
    int size = rows < LEAST_PARALLEL_ROWS ? LEAST_PARALLEL_ROWS : ROWS_PER_PART;
    int parts = (rows + size - 1) / size;
    Ahead<StringBuilder> texts =
        new Ahead<>(
            parts,
            StringBuilder::new,
            (text, part) -> {
              text.setLength(0);
              for (int i = part * size, end = Math.min(rows, i + size); i < end; i++) {
                row.accept(text, i);
              }
            });
    char[] chars = {};
    for (int part = 0; part < parts; part++) {
      StringBuilder text = texts.next();
      chars = chars.length < text.length() ? new char[text.capacity()] : chars;
      text.getChars(0, text.length(), chars, 0);
      out.write(chars, 0, text.length());
    }
  }
}
