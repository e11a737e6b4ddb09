package dev.hetnet.io.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import dev.hetnet.internal.check.Heap;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Delimited text, in whatever encoding and with whatever separator. */
final class TextRecords implements Records {
  private final Path file;
  private final Charset charset;
  private final Row.Origin origin;
  private final BufferedReader text;
  private final RecordReader records;

  TextRecords(Path file, Consumer<String> notices) throws IOException {
    this.file = file;
    charset = Encoding.of(file, notices);
    try (BufferedReader sample = Sources.text(file, charset)) {
      sample.mark(1024);
      char[] start = new char[1024];
      if (new String(start, 0, Math.max(0, sample.read(start))).indexOf(0) >= 0) {
        throw new BadInput(
            file,
            "this is not text; a table may be CSV, .xlsx or GeoJSON, and gains also .npy, .npz or .mat");
      }
      sample.reset();
      origin = new Row.Origin(file, Separator.detect(sample), "line");
    } catch (UncheckedIOException | CsvParseException e) {
      throw unreadable(e);
    }
    text = Sources.text(file, charset);
    records = new RecordReader(text, origin.separator());
  }

  @Override
  public @Nullable Row next() {
    try {
      if (!records.hasNext()) {
        return null;
      }
      Cells record = records.next();
      Row row = new Row(origin, record);
      if (!records.hasNext()) {
        refuseOpenQuote(row, record.text(record.size() - 1));
      }
      return row;
    } catch (IOException | UncheckedIOException | CsvParseException e) {
      throw unreadable(e);
    }
  }

  @Override
  public void reuse(Row row) {
    records.reuse(row.raw());
  }

  private void refuseOpenQuote(Row row, String lastCell) {
    boolean manyLines = lastCell.indexOf('\n') >= 0 || lastCell.indexOf('\r') >= 0;
    if (manyLines && lastCell.indexOf(origin.separator()) >= 0) {
      throw row.error("a quote opens here and takes in the rest of the file; close it");
    }
  }

  @Override
  public String format() {
    return "text";
  }

  @Override
  public void requireHeap(int cells, long bytesPerRow) {
    try {
      // Counting the rows takes a pass, so do it only for a file that might be too large.
      if ((double) Sources.mostBytes(file) / cells * bytesPerRow
          > Runtime.getRuntime().maxMemory()) {
        try (BufferedReader all = Sources.text(file, charset)) {
          long rows = all.lines().filter(line -> !line.isBlank()).count();
          Heap.require(
              rows * bytesPerRow,
              file + ": a table of " + rows + " rows",
              ", or save only the strongest links, as long CSV");
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw unreadable(e);
    }
  }

  private RuntimeException unreadable(Exception e) {
    // The parser wraps whatever its reader throws.
    Throwable cause = e instanceof IOException ? e : e.getCause();
    if (cause instanceof BadInput || cause instanceof CancellationException) {
      return (RuntimeException) cause;
    }
    return cause instanceof IOException failure
        ? BadInput.of(file, failure)
        : new BadInput(
            file,
            "a cell is over 16 million characters long; close any open quote, and put a separator between cells");
  }

  @Override
  public void close() {
    try {
      text.close();
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
  }
}
