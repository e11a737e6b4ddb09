package dev.hetnet.io.internal.text;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.check.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** A sheet of an .xlsx file. A formula gives the value that was saved with it. */
final class Workbook {
  private static final int MAX_COLUMNS = 16_384;

  private Workbook() {}

  static Records read(Path file, SheetChoice choice, Consumer<String> notices) throws IOException {
    check(file);
    try (InputStream in = Sources.bytes(file);
        ReadableWorkbook book = new ReadableWorkbook(in, new ReadingOptions(false, true))) {
      return rows(file, choose(file, book, choice), notices);
    } catch (BadInputException | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage by many kinds of exception.
      throw new BadInput(file, "the workbook is damaged; save it again as .xlsx or CSV");
    }
  }

  /** Checks the checksums and the size, as the library checks neither and loads all strings. */
  private static void check(Path file) throws IOException {
    try (Archive zip = new Archive(file)) {
      if (zip.entries().stream()
          .noneMatch(entry -> entry.getName().matches("xl/workbook.*\\.xml"))) {
        throw new BadInput(
            file,
            "this archive is no .xlsx workbook; unpack it, or save the table as .xlsx or CSV");
      }
      double bytes = zip.entries().stream().mapToDouble(ZipEntry::getSize).sum();
      Heap.require(
          (long) (3 * bytes), file + ": unpacked, the workbook", ", or save the sheet as CSV");
      for (ZipEntry entry : zip.entries()) {
        zip.open(entry).transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  private static Sheet choose(Path file, ReadableWorkbook book, SheetChoice choice)
      throws IOException {
    String named = choice.name();
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : book.getSheets().toList()) {
      if (named != null && sheet.getName().strip().equalsIgnoreCase(named)) {
        return sheet;
      }
      try (Stream<Row> rows = sheet.openStream()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE
            && rows.anyMatch(row -> row.stream().anyMatch(cell -> !text(cell).isBlank()))) {
          filled.add(sheet);
        }
      }
    }
    List<Sheet> suited =
        filled.stream()
            .filter(sheet -> filled.size() == 1 || choice.suits().test(sheet.getName()))
            .toList();
    if (named == null && suited.size() == 1) {
      return suited.get(0);
    }
    if (filled.isEmpty()) {
      throw new BadInput(file, "the workbook is empty; it needs rows of data");
    }
    throw new BadInput(
        file,
        (named == null ? "" : "there is no sheet " + Words.quote(named) + "; ")
            + "its sheets are "
            + Lists.quoted(filled.stream().map(Sheet::getName).toList())
            + (choice.of().isEmpty()
                ? "; save the right one as CSV"
                : "; name one with `sheet(\"" + choice.of() + "=NAME\")`"));
  }

  private static Records rows(Path file, Sheet sheet, Consumer<String> notices) throws IOException {
    InMemoryRecords records =
        new InMemoryRecords(file, "row", "sheet " + Words.quote(sheet.getName()));
    int hidden = 0;
    int last = 0;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        if (row.getCellCount() > MAX_COLUMNS || row.getRowNum() <= last) {
          throw new IOException("no sheet has such a row");
        }
        List<String> texts = new ArrayList<>(row.stream().map(Workbook::text).toList());
        while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
          texts.remove(texts.size() - 1);
        }
        // A row that the file leaves out is an empty one.
        if (last > 0 && row.getRowNum() > last + 1) {
          records.add(last + 1, List.of());
        }
        last = row.getRowNum();
        records.add(last, texts);
        hidden += row.isHidden() && !texts.isEmpty() ? 1 : 0;
      }
    }
    if (hidden > 0) {
      notices.accept(file + ": hidden and filtered rows are read too (" + hidden + ")");
    }
    return records;
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      // A whole number may be an id, and 1101 is not 1101.0 or 1.101E3.
      return Math.abs(number.scale()) < 30
          ? number.stripTrailingZeros().toPlainString()
          : number.toString();
    }
    if (cell.getFormula() != null && cell.getValue() == null) {
      return "=" + cell.getFormula();
    }
    return cell.getType() == CellType.ERROR
        ? Objects.requireNonNullElse(cell.getRawValue(), "#ERROR")
        : cell.getText();
  }
}
