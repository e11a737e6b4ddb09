package dev.hetnet.io.internal.text;

import dev.hetnet.internal.check.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One row of a {@link Table}. Columns count from 0 here, and from 1 in messages. */
public final class Row {
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  /** A file, what separates its cells, and what its rows are called in messages. */
  record Origin(Path file, char separator, String rowWord) {}

  private final Origin origin;
  private final Cells raw;
  private Cells cells;

  Row(Origin origin, Cells raw) {
    this.origin = origin;
    this.raw = raw;
    cells = origin.separator() == ' ' ? raw.withoutEmpty() : raw;
  }

  Cells raw() {
    return raw;
  }

  /** The line of the file on which the row starts. */
  public long line() {
    return raw.line();
  }

  /** A row at the same place with other cells. */
  public Row withCells(List<String> others) {
    return new Row(origin, Cells.of(line(), others));
  }

  /** The number of cells. */
  public int size() {
    return cells.size();
  }

  /** The number of cells that are not empty. */
  public int filled() {
    int count = 0;
    for (int column = 0; column < size(); column++) {
      count += isEmpty(column) ? 0 : 1;
    }
    return count;
  }

  /** Whether no cell holds anything. */
  boolean isBlank() {
    int column = 0;
    while (column < size() && isEmpty(column)) {
      column++;
    }
    return column == size();
  }

  /** Whether a cell holds nothing but padding, or does not exist. */
  public boolean isEmpty(int column) {
    if (column < 0 || column >= size()) {
      return true;
    }
    return cells.isEmpty(column) || (isPadding(cells.first(column)) && text(column).isEmpty());
  }

  /** A cell that holds a plain decimal, as that number; NaN for any other cell. */
  public double decimal(int column) {
    return column < 0 || column >= size() ? Double.NaN : cells.decimal(column);
  }

  /** A cell without its padding; empty for a column that does not exist. */
  public String text(int column) {
    if (column < 0 || column >= size()) {
      return "";
    }
    String cell = cells.text(column);
    int from = 0;
    int to = cell.length();
    while (from < to && isPadding(cell.charAt(from))) {
      from++;
    }
    while (to > from && isPadding(cell.charAt(to - 1))) {
      to--;
    }
    // The CSV library leaves the quotes on a cell that starts with padding, so remove them here.
    boolean quoted =
        from > 0 && to - from > 1 && cell.charAt(from) == '"' && cell.charAt(to - 1) == '"';
    return quoted
        ? cell.substring(from + 1, to - 1).replace("\"\"", "\"")
        : cell.substring(from, to);
  }

  /** Whether two rows that both have a column are the same in it, padding included. */
  public boolean isSame(int column, Row other) {
    return cells.isSame(column, other.cells);
  }

  /** All cells without their padding. */
  public List<String> texts() {
    return IntStream.range(0, size()).mapToObj(this::text).toList();
  }

  /** A cell with its padding. */
  public String untrimmed(int column) {
    return cells.text(column);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
  }

  /** A cell that must hold a name. */
  public String id(int column, String of) {
    String id = text(column);
    if (id.isEmpty()) {
      throw error(column, "the " + of + " id is empty; fill it in, or remove the row");
    }
    return id;
  }

  /** Whether a cell holds a number, an infinity or NaN. */
  public boolean isNumber(int column) {
    return !Double.isNaN(decimal(column)) || Numbers.parse(text(column)).isPresent();
  }

  /** A cell as a number, or NaN if it is none. */
  public double value(int column) {
    double plain = decimal(column);
    return Double.isNaN(plain) ? Numbers.parse(text(column)).orElse(Double.NaN) : plain;
  }

  /** A cell as a number, an infinity or NaN. */
  public double anyNumber(int column) {
    String text = text(column);
    OptionalDouble value = Numbers.parse(text);
    if (value.isEmpty()) {
      throw notANumber(column, "");
    }
    return value.getAsDouble();
  }

  /** The error of a cell that is no number. {@code more} may add another cure. */
  public BadInput notANumber(int column, String more) {
    String text = text(column);
    String fault =
        text.startsWith("=")
            ? " is a formula that was never computed; open the file in a spreadsheet and save it"
            : " is not a number; write one like -97.5 or 1.2e-10";
    return error(
        column,
        (text.isEmpty() ? "the cell is empty, but needs a number" : Words.quote(text) + fault)
            + more);
  }

  /** A cell as a finite number. */
  public double number(int column) {
    double value = anyNumber(column);
    if (!Double.isFinite(value)) {
      throw error(column, Words.quote(text(column)) + " must be a finite number");
    }
    return value;
  }

  /** A cell as a finite number. It refuses "1,234" where the comma may mark thousands. */
  public double largeNumber(int column) {
    if (origin.separator() == ',' && THOUSANDS.matcher(text(column)).matches()) {
      throw error(
          column,
          "the comma in "
              + Words.quote(text(column))
              + " may mark thousands or decimals; remove it, or write a point");
    }
    return number(column);
  }

  /** The number of cells up to the last that is not empty. */
  public int width() {
    int width = size();
    while (width > 0 && isEmpty(width - 1)) {
      width--;
    }
    return width;
  }

  /** Whether it has a cell for each of so many columns, and nothing beyond. */
  public boolean fits(int width) {
    if (origin.separator() == ' ' && size() < width && raw.size() == width) {
      // The row fits if each space is a separator, so its extra spaces enclose empty cells.
      cells = raw;
    }
    return size() == width || (size() > width && width() <= width);
  }

  /** The error of a row that does not fit. */
  public BadInput widthError(int width) {
    return error(
        "this row has %s cells, but the table has %s columns; give every row a cell for each, empty if need be"
            .formatted(size(), width));
  }

  /** A fault in this row. */
  public BadInput error(String message) {
    return new BadInput(place() + ": " + message);
  }

  /** A fault in one cell. */
  public BadInput error(int column, String message) {
    return new BadInput(place(column) + ": " + message);
  }

  /** Where a cell is, for a message. */
  public String place(int column) {
    return place() + ", column " + (column + 1);
  }

  /** Where the row is, for a message. */
  public String place() {
    return origin.file() + ", " + where();
  }

  /** Where the row is in its file. */
  public String where() {
    return origin.rowWord() + " " + line();
  }

  @Override
  public String toString() {
    return Words.quote(
        IntStream.range(0, size()).mapToObj(cells::text).collect(Collectors.joining(",")));
  }
}
