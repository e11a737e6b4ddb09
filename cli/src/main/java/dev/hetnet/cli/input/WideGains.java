package dev.hetnet.cli.input;

import dev.hetnet.cli.text.BadInput;
import dev.hetnet.cli.text.Header;
import dev.hetnet.cli.text.Row;
import dev.hetnet.cli.text.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a text matrix of gains, either way round, with or without ids on either side. */
final class WideGains {
  private final Table table;
  private final @Nullable Ids known;
  private final GainsFormat format;
  private final Consumer<String> notices;

  WideGains(Table table, @Nullable Ids known, GainsFormat format, Consumer<String> notices) {
    this.notices = notices;
    this.table = table;
    this.known = known;
    this.format = format;
  }

  Gains read() {
    Row first = firstRow(table);
    if (isData(first)) {
      for (Row above : table.peek()) {
        if (above.line() < first.line()
            && above.size() > 1
            && allKnown(Stream.of(above.text(above.size() - 1)))) {
          throw above.error(
              "this names stations, but is no header; remove any # and give each column one id");
        }
      }
      table.skipTo(first);
      return bare(first);
    }
    if (first.filled() > 1
        && IntStream.range(1, first.size())
            .anyMatch(c -> first.isNumber(c) && first.text(c).matches("-.*|.*[.,].*"))
        && !namesAnAxis(first.text(0))
        && !allKnown(Stream.of(first.text(1)))) {
      throw first.error(
          "this row mixes text and values, so it is neither a header nor a row of a bare matrix; add the header user,<station id>,...");
    }
    Header header = table.takeHeader(first);
    Row data = table.peek().get(0);
    // pandas writes its own index, with no name, before a column of ids.
    boolean index = isUnnamed(first.text(0)) && header.width() > 2 && namesAnAxis(first.text(1));
    int idColumn = index ? 1 : hasIdColumn(first, data) ? 0 : Header.MISSING;
    boolean transposed = rowsAreStations(header, idColumn);
    Ids columnIds = new Ids();
    for (int column = idColumn + 1; column < header.width(); column++) {
      add(columnIds, !transposed, first, column);
    }
    if (columnIds.size() == 0) {
      throw first.error(
          "the header names no station; write user and then each station's id, with commas between");
    }
    Ids rowIds = new Ids();
    List<double[]> rows = new ArrayList<>();
    table.forEach(
        header.width(),
        row -> {
          if (idColumn != Header.MISSING) {
            add(rowIds, transposed, row, idColumn);
          }
          rows.add(values(row, idColumn + 1, columnIds.size()));
        });
    if (transposed && idColumn == Header.MISSING) {
      format.rowsAreStations(table.file(), rows.size(), columnIds.size(), known);
    }
    List<String> down = idColumn == Header.MISSING ? null : rowIds.names();
    List<String> across = columnIds.names();
    return new Gains(
        transposed ? down : across, transposed ? across : down, matrix(rows, transposed));
  }

  /** The first row that is no title: one that names the users, or else has a table's shape. */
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

  private static boolean isComment(Row row) {
    return row.text(0).startsWith("#");
  }

  private static boolean allNumbers(Row row) {
    return IntStream.range(0, row.size()).allMatch(c -> row.text(c).isEmpty() || row.isNumber(c));
  }

  /** Whether a first row holds values. Stations with whole numbers as ids make that a question. */
  private boolean isData(Row row) {

    int from = row.text(0).isEmpty() ? 1 : 0;
    boolean counting =
        IntStream.range(from, row.size()).allMatch(c -> row.text(c).equals("" + (c - from)));
    return allNumbers(row)
        && !(row.size() > 1
            && (counting || allKnown(IntStream.range(from, row.size()).mapToObj(row::text))));
  }

  private Gains bare(Row first) {
    int width = first.size();
    List<double[]> rows = new ArrayList<>();
    table.forEach(width, row -> rows.add(values(row, 0, width)));
    long empty = table.emptyRowsAfter(first.line());
    if (empty > 0) {
      notices.accept(
          table.file()
              + ": rows with no value are left out and get no number ("
              + empty
              + "); to keep one, write -inf in it");
    }
    return new Gains(
        null, null, matrix(rows, format.rowsAreStations(table.file(), rows.size(), width, known)));
  }

  private boolean hasIdColumn(Row header, Row data) {
    String corner = header.text(0);
    if (known != null && known.find(corner) != Ids.UNKNOWN) {
      return false;
    }
    if (isUnnamed(corner) || namesAnAxis(corner) || !(data.isNumber(0) || data.text(0).isEmpty())) {
      return true;
    }
    if (corner.equals("0") || !data.text(0).matches("\\d+")) {
      return false;
    }
    if (allKnown(IntStream.range(1, header.size()).mapToObj(header::text))) {
      return true;
    }
    throw header.error(
        0,
        BadInput.quote(corner)
            + " may be a station or a column of ids; if it holds ids, name it user");
  }

  private boolean rowsAreStations(Header header, int idColumn) {
    if (format.rows != null) {
      return format.rows == GainsFormat.Rows.STATIONS;
    }
    Row names = header.row();
    String corner = Header.key(names.text(idColumn));
    boolean across = allKnown(IntStream.range(idColumn + 1, header.width()).mapToObj(names::text));
    boolean down = allKnown(table.peek().stream().map(row -> row.text(idColumn)));
    if (across != down && !(down && Spellings.USER.contains(corner))) {
      return down;
    }
    if (Spellings.USER.contains(corner) || Spellings.STATION.contains(corner)) {
      return Spellings.STATION.contains(corner);
    }
    if (known != null && !across) {
      // Neither side matches, and reading on names the first unknown station.
      return false;
    }
    throw names.error("the rows could be users or stations; add --rows users or --rows stations");
  }

  private boolean allKnown(Stream<String> ids) {
    Ids stations = known;
    return stations != null && ids.allMatch(id -> stations.find(id) != Ids.UNKNOWN);
  }

  private static boolean isUnnamed(String name) {
    return name.isEmpty() || Header.key(name).matches("unnamed0|index");
  }

  private static boolean namesAnAxis(String name) {
    String key = Header.key(name);
    return key.equals("id") || Spellings.USER.contains(key) || Spellings.STATION.contains(key);
  }

  private void add(Ids ids, boolean station, Row row, int column) {
    String of = station ? "station" : "user";
    String id = row.id(column, of);
    if (station && known != null) {
      known.requireStation(id, row, column);
    }
    ids.addNew(id, of, row, column);
  }

  private double[] values(Row row, int from, int count) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> format.unit().read(row, from + i));
    return values;
  }

  private Gains.Values matrix(List<double[]> rows, boolean transposed) {
    return Gains.Matrix.of(
        rows.size(), rows.get(0).length, transposed, format.unit(), (i, j) -> rows.get(i)[j]);
  }
}
