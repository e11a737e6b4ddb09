package dev.hetnet.io.internal.input;

import dev.hetnet.io.internal.column.ColumnName;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Row;
import dev.hetnet.io.internal.text.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds where a table of gains starts, below any title or comment. */
final class TableStart {
  private static final int MOST_STACKED = 4;

  private TableStart() {}

  /**
   * The first row below the titles: one that starts with "user" or "station", or else is as wide as
   * the table.
   */
  static Row firstRow(Table table) {
    List<Row> rows = table.peek();
    int width = rows.get(rows.size() - 1).size();
    Predicate<Row> named =
        row -> row.filled() > 1 && Header.key(row.text(0)).matches("(user|station)(id)?");
    Predicate<Row> shaped =
        row ->
            allNumbers(row)
                || (row.filled() > 1
                    && (row.size() == width || !row.isNumber(1))
                    && row.size() >= width - 1);
    return rows.stream()
        .filter(named)
        .findFirst()
        .or(() -> rows.stream().filter(shaped.and(row -> !isComment(row))).findFirst())
        .orElse(rows.get(0));
  }

  /**
   * Takes the two-row header of a pandas pivot table as one. Its first row has the columns' ids,
   * and its second only the name of the rows' ids.
   */
  static Optional<Header> takeStackedHeader(Table table) {
    List<Row> rows = table.peek();
    for (int i = 1; i < Math.min(rows.size(), MOST_STACKED); i++) {
      Row ids = rows.get(i - 1);
      Row corner = rows.get(i);
      ColumnName name = ColumnName.of(corner.text(0));
      String axes = ColumnName.USER + " " + ColumnName.STATION + " time";
      if (corner.filled() == 1
          && ids.filled() > 1
          && ids.filled() == corner.size()
          && name.has(axes)
          && name.only(axes, ColumnName.ID)
          && ColumnName.of(ids.text(0)).has(axes)
          && name.has(ColumnName.STATION) != ColumnName.of(ids.text(0)).has(ColumnName.STATION)) {
        table.takeHeader(corner);
        IntFunction<String> cell = c -> (c == 0 ? corner : ids).text(c);
        List<String> names = IntStream.range(0, ids.size()).mapToObj(cell).toList();
        return Optional.of(new Header(ids.withCells(names)));
      }
    }
    return Optional.empty();
  }

  static boolean isComment(Row row) {
    return row.text(0).startsWith("#");
  }

  static boolean allNumbers(Row row) {
    return IntStream.range(0, row.size()).allMatch(c -> row.text(c).isEmpty() || row.isNumber(c));
  }
}
