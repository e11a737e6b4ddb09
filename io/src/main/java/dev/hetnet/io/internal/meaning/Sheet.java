package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.map;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Row;
import dev.hetnet.io.internal.text.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table as people leave it: a header below titles, and rows of data among remarks and footers.
 */
public final class Sheet {
  public final Table table;
  public final Omissions omissions = new Omissions();
  public final Header header;

  /** Whether the file has a header of its own. */
  public final boolean headed;

  private final int rowsForAFault;
  private final Row first;
  private final long spacing;
  private final List<Row> sample;
  private long rows;

  /** A table whose data starts below {@code top}, or at it where {@code names} stand in. */
  Sheet(Table table, Row top, @Nullable Header names, int rowsForAFault) {
    this.table = table;
    this.rowsForAFault = rowsForAFault;
    headed = names == null;
    if (names == null) {
      header = TableStart.takeHeader(table, top);
    } else {
      table.skipTo(top);
      header = names;
    }
    List<Row> data = table.peek();
    first = data.get(0);
    spacing = data.size() > 2 ? data.get(1).line() - first.line() : 1;
    sample = firstRows();
  }

  /** A table of gains. {@code known} has the ids of the stations file, if there is one. */
  public static Sheet ofGains(Table table, @Nullable Ids known) {
    List<Row> rows = table.peek();
    Row top = TableStart.top(rows, Part.GAINS);
    int at = rows.indexOf(top);
    boolean values = TableStart.holdsValues(top, rows.subList(at + 1, rows.size()), known);
    for (Row above : rows.subList(0, values ? at : 0)) {
      if (above.size() > 1 && Ids.lists(known, above.text(above.size() - 1))) {
        throw above.error(
            "this names stations, but is no header; remove any # and give each column one id");
      }
    }
    return new Sheet(
        table, top, values ? Header.numbered(top, top.size()) : null, Omissions.AMONG_GAINS);
  }

  /** A table of one station's values. A first row with a number in it is data. */
  public static Sheet ofOneStation(Table table) {
    Row top = TableStart.top(table.peek(), Part.GAINS);
    boolean values = TableStart.hasNumber(top) && !TableStart.namesAnAxis(top.text(0));
    List<Row> data =
        where(table.peek(), row -> row.line() >= top.line() && TableStart.hasNumber(row));
    int width = values ? Collections.max(map(data, Row::width)) : 0;
    return new Sheet(
        table, top, values ? Header.numbered(top, width) : null, Omissions.AMONG_GAINS);
  }

  /** Its columns, judged by the first rows. */
  public Columns columns(Reading reading, @Nullable Ids known) {
    return new Columns(header, sample(), Part.GAINS, reading.flags(), known);
  }

  /** The first rows of data. */
  public List<Row> sample() {
    return sample;
  }

  private List<Row> firstRows() {
    List<Row> top = new ArrayList<>(table.peek());
    int end = 1;
    for (int i = 1; i < top.size(); i++) {
      end = mayBeFooter(top.get(i), top.get(end - 1).line()) ? end : i + 1;
    }
    top.subList(end, top.size()).clear();
    top.removeIf(row -> !row.fits(header.width()) && !hasRemark(row));
    return top.isEmpty() ? table.peek() : top;
  }

  /**
   * Hands over the rows of data, and refuses a table with many bad rows or cells. With {@code
   * reusing}, the action must not keep a row.
   */
  public void forEach(boolean reusing, Consumer<Row> action) {
    List<Row> held = new ArrayList<>();
    long lastLine = 0;
    for (Row row; (row = table.next()) != null; ) {
      if (rows > 0 && mayBeFooter(row, lastLine) && held.size() < rows + 10) {
        held.add(row);
        continue;
      }
      for (Row above : held) {
        take(above, action);
      }
      held.clear();
      take(row, action);
      lastLine = row.line();
      if (reusing) {
        table.reuse(row);
      }
    }
    held.forEach(row -> omissions.note("lines below the table are left out", row));
    omissions.requireFew(rows);
  }

  /** Whether a row is a total, a sentence, or stands apart and is unlike the rows of data. */
  private boolean mayBeFooter(Row row, long lastLineOfData) {
    String opening = row.text(0);
    boolean word = !opening.isEmpty() && !Character.isDigit(opening.charAt(opening.length() - 1));
    if (word && Vocabulary.set("totals").contains(Header.key(opening))) {
      return true;
    }
    boolean gap = row.line() > lastLineOfData + spacing;
    boolean remark = row.isEmpty(header.width() - 1) && isRemark(opening);
    if (!(gap || remark) || !row.fits(header.width())) {
      return !row.fits(header.width()) && (gap || remark || !TableStart.hasNumber(row));
    }
    // A user may hear only one station, so a row with a value needs more to be a footer.
    boolean hasValue = IntStream.range(1, row.size()).anyMatch(row::isNumber);
    return 2 * row.filled() < Math.min(first.filled() + 1, 6)
        && (!hasValue || (gap && remark) || opening.endsWith(":"));
  }

  /** Whether a row's first cell is a sentence, or words below numbers and times. */
  private boolean isRemark(String opening) {
    String usual = first.text(0);
    Predicate<String> prose =
        text ->
            text.indexOf(' ') != text.lastIndexOf(' ')
                || text.chars().anyMatch(c -> ":#*\uff1a".indexOf(c) >= 0);
    boolean belowNumbers =
        !usual.isEmpty()
            && Character.isDigit(usual.charAt(0))
            && !opening.isEmpty()
            && Character.isLetter(opening.charAt(0));
    return belowNumbers || (prose.test(opening) && !prose.test(usual));
  }

  /** A number beyond the last column more likely shows that the cells have shifted. */
  private boolean hasRemark(Row row) {
    return row.size() > header.width() && !row.isNumber(header.width());
  }

  private void take(Row row, Consumer<Row> action) {
    rows++;
    int width = header.width();
    boolean likeHeader =
        headed && width > 1 && !row.isNumber(width - 1) && row.isSame(0, header.row());
    if (likeHeader && row.texts().equals(header.row().texts())) {
      omissions.note("repeats of the header are left out", row);
    } else if (row.fits(width)) {
      action.accept(row);
    } else if (hasRemark(row)) {
      omissions.note("remarks beside the table are left out", row);
      action.accept(row);
    } else {
      badRow("with too many or too few cells", row, () -> row.widthError(width));
    }
  }

  /** Notes a row that is left out. Many of one kind are an error. */
  void badRow(String kind, Row row, Supplier<BadInput> error) {
    omissions.fault("rows " + kind + " are left out", row, rowsForAFault, error);
  }

  /** The same for a row with no id. {@code of} is "user" or "station". */
  public void lacksId(Row row, Column column, String of) {
    String fault = "the " + of + " id is empty; fill it in, or remove the row";
    badRow("with no " + of, row, () -> row.error(column.index, fault));
  }

  /** Whether any row passes a test. It reads the file again, and consumes no row. */
  boolean anyRow(Predicate<Row> test) {
    return table.anyBelow(first.line() - 1, test);
  }

  /** Whether the header counts from 0, as pandas writes it for an array that had no labels. */
  public boolean isNumbered() {
    return TableStart.countsFrom(0, header.row());
  }

  /** How many rows of data were read. */
  public long rows() {
    return rows;
  }

  /** Reports which columns gave what, and all that was left out. */
  public void report(
      Columns columns, boolean placed, ReadingReport.Section section, Reading reading) {
    omissions.requireFew(rows);
    columns.report(placed, section, message -> reading.notice(table.file() + ": " + message));
    omissions.report(table.file(), reading.notices());
  }
}
