package dev.hetnet.io.internal.input;

import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Row;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the first row of a text matrix is. That is in doubt where station ids are numbers. */
enum FirstRow {
  VALUES,
  /** The labels that pandas writes for an array that had none. */
  COLUMN_NUMBERS,
  NAMES;

  /** Decides by the nearby rows and the listed stations, and refuses the file if in doubt. */
  static FirstRow of(Row first, List<Row> sample, @Nullable Ids known) {
    boolean numbered =
        IntStream.range(firstNamed(first), first.size())
            .allMatch(c -> first.text(c).equals("" + (c - firstNamed(first))));
    boolean listed = Ids.listsAll(known, names(first));
    if (TableStart.allNumbers(first) && !(first.size() > 1 && (numbered || listed))) {
      refuseStationsAbove(first, sample, known);
      refuseNumbersThatMayBeIds(first, sample);
      return VALUES;
    }
    refuseValuesAmongNames(first, known);
    return numbered
            && known != null
            && (!listed || new Header(first).width() - firstNamed(first) != known.size())
        ? COLUMN_NUMBERS
        : NAMES;
  }

  private static void refuseStationsAbove(Row first, List<Row> sample, @Nullable Ids known) {
    for (Row above : sample) {
      if (above.line() < first.line()
          && above.size() > 1
          && Ids.lists(known, above.text(above.size() - 1))) {
        throw above.error(
            "this names stations, but is no header; remove any # and give each column one id");
      }
    }
  }

  private static void refuseNumbersThatMayBeIds(Row first, List<Row> sample) {
    List<String> cells = names(first).toList();
    boolean likeIds =
        cells.size() > 1
            && cells.stream().allMatch(cell -> cell.matches("\\d+"))
            && cells.stream().distinct().count() == cells.size();
    boolean fromOne =
        IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals("" + (i + 1)));
    boolean othersDiffer =
        sample.stream()
            .filter(row -> row.line() >= first.line())
            .flatMap(FirstRow::names)
            .anyMatch(cell -> !cell.matches("\\d*"));
    if (likeIds && (fromOne || othersDiffer)) {
      throw first.error(
          "these may be ids or values; add a first column named user if they are ids, or write one with a decimal point");
    }
  }

  private static void refuseValuesAmongNames(Row first, @Nullable Ids known) {
    if (first.filled() > 1
        && IntStream.range(1, first.size())
            .anyMatch(c -> first.isNumber(c) && first.text(c).matches("-.*|.*[.,].*"))
        && !IdSpellings.namesAnAxis(first.text(0))
        && !Ids.lists(known, first.text(1))) {
      throw first.error(
          "this row mixes text and values, so it is neither a header nor a row of a bare matrix; add the header user,<station id>,...");
    }
  }

  static int firstNamed(Row header) {
    return header.text(0).isEmpty() ? 1 : 0;
  }

  private static Stream<String> names(Row header) {
    return IntStream.range(firstNamed(header), header.size()).mapToObj(header::text);
  }
}
