package dev.hetnet.io.internal.input;

import dev.hetnet.io.internal.column.ColumnName;
import dev.hetnet.io.internal.column.Columns;
import dev.hetnet.io.internal.column.Part;
import dev.hetnet.io.internal.column.ReadingReport;
import dev.hetnet.io.internal.column.Role;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Row;
import dev.hetnet.io.internal.text.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of stations or of users, read whole.
 *
 * @param headerless whether the file has only positions, so that its columns' names were assumed
 */
record Listing(
    Path file,
    Part part,
    Columns columns,
    List<Row> rows,
    boolean headerless,
    ReadingReport.Section section) {
  private static final int BYTES_PER_ROW = 500;

  static Listing read(Path file, Part part, Reading reading) {
    try (Table table = reading.table(file, part)) {
      table.requireHeap(BYTES_PER_ROW);
      Optional<Header> export =
          part == Part.STATIONS ? OpenCellId.impliedHeader(table) : Optional.empty();
      Optional<Header> bare =
          export.isPresent() ? Optional.empty() : barePositions(table, part, reading);
      Header header =
          export.or(() -> bare).orElseGet(() -> table.takeHeader(headerRow(table, part, reading)));
      List<Row> rows = new ArrayList<>();
      table.forEach(header.width(), rows::add);
      ReadingReport.Section section =
          reading
              .report()
              .start(part, List.of(file), table.format())
              .say(
                  "shape",
                  "",
                  rows.size() + " " + part + (bare.isPresent() ? ", with no header" : ""));
      return new Listing(
          file, part, new Columns(header, part, reading.flags()), rows, bare.isPresent(), section);
    }
  }

  /** The earliest row with the most names that mean something. Any above it are titles. */
  private static Row headerRow(Table table, Part part, Reading reading) {
    List<Row> rows = table.peek();
    boolean oneColumn = rows.stream().allMatch(row -> row.filled() == 1);
    Row best = null;
    int most = 0;
    for (Row row : rows) {
      if (most > 1 && hasNumber(row)) {
        break;
      }
      if (oneColumn || row.filled() > 1) {
        int known =
            new Columns(new Header(row), part, reading.flags()).where(Listing::isKnown).size();
        // A row with numbers in it is a header only if nothing else could be.
        int score = known == 0 ? 0 : hasNumber(row) ? 1 : 1 + known;
        best = score > most ? row : best;
        most = Math.max(most, score);
      }
    }
    Row first = rows.stream().filter(row -> row.filled() > 1).findFirst().orElse(rows.get(0));
    if (most < 2 && !oneColumn && !hasNumber(first) && !isTiered(first)) {
      return first;
    }
    if (best == null) {
      throw first.error(
          "the header must name "
              + (part == Part.STATIONS ? "an id column, or " : "")
              + "x_m,y_m or lat,lon, but is "
              + first);
    }
    return best;
  }

  private static boolean isKnown(ColumnName name) {
    String ids = ColumnName.ID + " " + ColumnName.STATION + " " + ColumnName.USER;
    return (name.has(ids) && name.only(ids))
        || Stream.of(Role.values()).anyMatch(role -> role.fits(name));
  }

  private static boolean hasNumber(Row row) {
    return IntStream.range(0, row.size()).anyMatch(c -> !Double.isNaN(row.decimal(c)))
        || IntStream.range(0, row.size()).anyMatch(row::isNumber);
  }

  private static boolean isTiered(Row row) {
    return IntStream.range(0, row.size()).anyMatch(c -> Tiers.isKnown(row.text(c)));
  }

  /**
   * Names for rows of two or three numbers, each with an id in front or none, below any comments.
   */
  private static Optional<Header> barePositions(Table table, Part part, Reading reading) {
    List<Row> rows =
        table.peek().stream()
            .dropWhile(row -> row.text(0).matches("[#%][^0-9]*") && !hasNumber(row))
            .toList();
    boolean commentIsHeader =
        table.peek().stream()
            .limit(table.peek().size() - rows.size())
            .anyMatch(
                row ->
                    new Header(row).width()
                            == new Header(table.peek().get(table.peek().size() - 1)).width()
                        && new Columns(new Header(row), part, reading.flags())
                                .where(Listing::isKnown)
                                .size()
                            > 1);
    int width = rows.isEmpty() ? 0 : new Header(rows.get(0)).width();
    if (commentIsHeader
        || width < 2
        || !rows.stream().allMatch(row -> IntStream.range(1, width).allMatch(row::isNumber))) {
      return Optional.empty();
    }
    Row first = rows.get(0);
    // pandas names the columns of an array 0, 1, and so on.
    int from = first.isEmpty(0) ? 1 : 0;
    boolean numbered =
        rows.size() > 1
            && IntStream.range(from, width).allMatch(c -> first.text(c).equals("" + (c - from)))
            && rows.stream().anyMatch(row -> !row.text(width - 1).matches("-?\\d+"));
    List<Row> data = rows.subList(numbered ? 1 : 0, rows.size());
    table.skipTo(data.get(0));
    Header header = Header.numbered(first, width);
    if (new Columns(header, part, reading.flags()).flagged("x_m", "y_m", "lat", "lon").length > 0) {
      return Optional.of(header);
    }
    boolean whole = data.stream().allMatch(row -> row.text(0).matches("\\d{1,9}"));
    boolean counting =
        whole
            && data.size() > 1
            && Integer.parseInt(data.get(0).text(0)) <= 1
            && IntStream.range(1, data.size())
                .allMatch(i -> data.get(i).decimal(0) == data.get(0).decimal(0) + i);
    boolean named = !data.get(0).isNumber(0) || (counting && width > 2);
    int numbers = width - (named ? 1 : 0);
    if (numbers < 2
        || numbers > 3
        || (numbers == 3
            && whole
            && !named
            && data.stream().anyMatch(row -> !row.text(1).matches("-?\\d+")))) {
      throw first.error(
          "with no header, it is not clear which columns are which; add one, such as id,x_m,y_m, or name them as in `column(\""
              + part
              + ".x_m=#2\")`");
    }
    return Optional.of(
        new Header(
            first.withCells(List.of("id", "x", "y", "z").subList(named ? 0 : 1, numbers + 1))));
  }

  void report(Consumer<String> notices) {
    columns.report(file, rows, section, notices);
  }
}
