package dev.hetnet.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows of a table in one format, empty ones included. */
interface Records {
  /** The next row, or null at the end. */
  @Nullable Row next();

  /** Takes back a row that is no longer needed, so that a later one can use its memory. */
  default void reuse(Row row) {}

  /** The format, in a word or two. */
  String format();

  /** Refuses a table too large for the heap, given the cells in a row and the bytes it needs. */
  default void requireHeap(int cells, long bytesPerRow) {}

  default void close() {}

  /** The reader for a file. Its first bytes decide, not its name. */
  static Records open(Path file, SheetChoice sheet, Consumer<String> notices) {
    try {
      String head;
      try (InputStream in = Sources.bytes(file)) {
        head = Sources.peek(in, 1024);
      }
      if (head.startsWith(Archive.MAGIC)) {
        return Workbook.read(file, sheet, notices);
      }
      if (sheet.name() != null) {
        throw new BadInput(file, "this is no workbook, so it has no sheets; leave `sheet` out");
      }
      if (head.startsWith("\u00d0\u00cf")) {
        throw new BadInput(
            file, "this is an .xls file, or has a password; save it as .xlsx or CSV");
      }
      return isJson(head) ? GeoJson.read(file, notices) : new TextRecords(file, notices);
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
  }

  /** Whether a file starts with a JSON object or a list of them. */
  private static boolean isJson(String head) {
    String text = new String(head.getBytes(StandardCharsets.ISO_8859_1), Encoding.ofHead(head));
    String bare = text.replaceAll("//.*|(?s)/\\*.*?\\*/", "");
    return bare.matches("(?s)[\ufeff\\s\\[]*\\{\\s*[\"'}].*");
  }
}
