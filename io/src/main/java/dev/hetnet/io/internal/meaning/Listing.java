package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.all;
import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Row;
import dev.hetnet.io.internal.text.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table of stations or of users, read whole. */
public final class Listing {
  private static final int BYTES_PER_ROW = 500;

  public final Path file;
  public final Part part;
  public final Sheet sheet;
  public final Columns columns;

  /** The rows that count. */
  public final List<Row> rows = new ArrayList<>();

  public final Reading reading;

  /** Reads a file. A column that has whole positions becomes two more columns. */
  public Listing(Path file, Part part, Reading reading) {
    this.file = file;
    this.part = part;
    this.reading = reading;
    try (Table table = reading.table(file, part)) {
      table.requireHeap(BYTES_PER_ROW);
      Row top = TableStart.top(table.peek(), part);
      sheet = withHeader(table, top);
      sheet.forEach(false, rows::add);
    }
    if (sheet.headed && rows.size() > 1 && isDashes(rows.get(0))) {
      sheet.omissions.note("rows of dashes below the header are left out", rows.remove(0));
    }
    Columns plain = new Columns(sheet.header, rows, part, reading.flags(), null);
    Header longer =
        Coordinates.arePaired(plain) ? null : PointCells.split(plain, rows, this::notice);
    columns = longer == null ? plain : new Columns(longer, rows, part, reading.flags(), null);
  }

  /** A rule, or a row of units that has none to give. A lone dash is a missing value. */
  private static boolean isDashes(Row row) {
    return row.size() > 1 && all(row.texts(), cell -> cell.matches("\\p{Pd}*"));
  }

  private Sheet withHeader(Table table, Row top) {
    List<String> export = Vocabulary.set("opencellid");
    if (top.size() == export.size() && top.text(0).matches("(?i)GSM|UMTS|CDMA|LTE|NR|NBIOT")) {
      return new Sheet(table, top, new Header(top.withCells(export)), Omissions.IN_A_LIST);
    }
    List<Row> below = where(table.peek(), row -> row.line() >= top.line() && row.width() > 1);
    int width = top.width();
    if (width > 1 && all(below, row -> IntStream.range(1, width).allMatch(row::isNumber))) {
      // pandas names the columns of an array 0, 1, and so on.
      boolean numbered =
          TableStart.countsFrom(0, top) && any(below, row -> !isWhole(row, width - 1));
      List<Row> data = below.subList(numbered ? 1 : 0, below.size());
      return new Sheet(table, data.get(0), positionsAlone(data, width), Omissions.IN_A_LIST);
    }
    if (TableStart.names(top, part) == 0
        && (TableStart.hasNumber(top) || any(top.texts(), Tiers::isKnown))) {
      throw top.error(
          "the header must name %sx_m,y_m or lat,lon, but is %s"
              .formatted(part == Part.STATIONS ? "an id column, or " : "", top));
    }
    return new Sheet(table, top, null, Omissions.IN_A_LIST);
  }

  /** Names for rows of two or three numbers, each with an id in front or none. */
  private Header positionsAlone(List<Row> data, int width) {
    Row first = data.get(0);
    Header numbers = Header.numbered(first, width);
    if (Coordinates.arePaired(new Columns(numbers, data, part, reading.flags(), null))) {
      return numbers;
    }
    boolean whole = all(data, row -> isWhole(row, 0) && row.decimal(0) >= 0);
    boolean counting =
        whole
            && data.size() > 1
            && first.decimal(0) <= 1
            && all(data, row -> row.decimal(0) == first.decimal(0) + data.indexOf(row));
    boolean named = !first.isNumber(0) || (counting && width > 2);
    int count = width - (named ? 1 : 0);
    boolean mayBeIds = whole && !named && any(data, row -> !isWhole(row, 1));
    if (count < 2 || count > 3 || (count == 3 && mayBeIds)) {
      throw first.error(
          "with no header, it is not clear which columns are which; add one, such as id,x_m,y_m, or name them as in `column(\"%1$s.x_m=#2\")` `column(\"%1$s.y_m=#3\")`"
              .formatted(part));
    }
    return new Header(
        first.withCells(List.of("id", "x", "y", "z").subList(named ? 0 : 1, count + 1)));
  }

  private static boolean isWhole(Row row, int column) {
    return row.text(column).matches("-?\\d+");
  }

  /** Whether its first two columns are the points of a GeoJSON file. */
  boolean hasGeometry() {
    return sheet.table.format().equals("GeoJSON") && sheet.header.row().text(0).equals("lon");
  }

  /** Gives a notice about this file. */
  public void notice(String message) {
    reading.notice(file + ": " + message);
  }

  /**
   * Notes a cell that is no number, or has another {@code fault}. Many in a column are an error.
   */
  public void badCell(Row row, Column column, @Nullable String fault) {
    String cure = ", or add " + columns.ignoring(column);
    String what =
        fault != null
            ? "out of range"
            : column.text(row).startsWith("=") ? "uncomputed formulas" : "no numbers";
    sheet.omissions.fault(
        "cells of " + column + " that are " + what + " count as missing",
        row,
        Omissions.IN_A_LIST,
        () ->
            fault == null
                ? row.notANumber(column.index, cure)
                : row.error(column.index, fault + "; mend it" + cure));
  }

  /** Reports how the file was read. With {@code placed}, gains follow from its positions. */
  public void report(boolean placed) {
    String shape = rows.size() + " " + part + (sheet.headed ? "" : ", with no header");
    sheet.report(
        columns,
        placed,
        reading.report().start(part, List.of(file), sheet.table.format()).say("shape", "", shape),
        reading);
  }
}
