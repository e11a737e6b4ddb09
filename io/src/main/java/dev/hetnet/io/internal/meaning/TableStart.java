package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.all;
import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.map;
import static dev.hetnet.io.internal.text.Lists.preferring;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.io.internal.text.Row;
import dev.hetnet.io.internal.text.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds where a table starts, below any titles, and whether that row is a header. */
final class TableStart {
  /** Enough columns to tell a header by. */
  private static final int MOST_NAMES = 60;

  private TableStart() {}

  /**
   * Of the rows of text that are as wide as the table, and above its first numbers, the one with
   * the most known names. With none it is the first row that has numbers.
   */
  static Row top(List<Row> rows, Part part) {
    int width = usualWidth(rows);
    // In a table of text alone, a row of data may have a known word too.
    int least = any(rows, TableStart::hasNumber) ? 1 : 2;
    Row best = null;
    for (Row row : rows) {
      boolean comment = row.text(0).startsWith("#") || row.text(0).startsWith("%");
      boolean several = row.filled() >= Math.min(2, width);
      boolean spans = several && row.width() >= width && 2 * row.filled() > width;
      if (hasNumber(row) && !namesAnAxis(row.text(0))) {
        if (!comment && (spans || allNumbers(row) || (best != null && several))) {
          return best == null ? row : best;
        }
      } else if (best != null) {
        best = spans && names(row, part) >= Math.max(least, names(best, part) + 1) ? row : best;
      } else if (comment
          ? row.width() == width && names(row, part) > 1
          : spans || (several && isPlainHeader(row))) {
        best = row;
      }
    }
    return best == null ? rows.get(0) : best;
  }

  private static boolean isPlainHeader(Row row) {
    return List.of("id", "user", "userid", "station", "stationid")
        .contains(Header.key(row.text(0)));
  }

  /** The width that the most rows have. Single cells count only if no row has more. */
  private static int usualWidth(List<Row> rows) {
    List<Integer> widths = preferring(map(rows, Row::width), width -> width > 1);
    Collections.reverse(widths);
    return Collections.max(
        widths, Comparator.comparing(width -> Collections.frequency(widths, width)));
  }

  /** How many cells of a row are the exact name of a role. */
  static int names(Row row, Part part) {
    List<String> cells = row.texts().subList(0, Math.min(row.size(), MOST_NAMES));
    return where(map(cells, cell -> named(cell, part)), c -> c.exact && !c.is(Role.SMALL_FLAG))
        .size();
  }

  private static Column named(String name, Part part) {
    return new Column(0, name, name, false, part, List.of());
  }

  /** Whether the top row of a table of gains holds values. Stations' ids may be numbers too. */
  static boolean holdsValues(Row top, List<Row> below, @Nullable Ids known) {
    if (!hasNumber(top) || namesAnAxis(top.text(0))) {
      return false;
    }
    List<String> cells = cells(top);
    if (!allNumbers(top)) {
      Row next = below.isEmpty() ? top : below.get(0);
      boolean likeNext =
          IntStream.range(0, top.size()).allMatch(c -> top.isNumber(c) == next.isNumber(c))
              && (!top.isNumber(1)
                  || top.text(0).replaceAll("\\d", "").equals(next.text(0).replaceAll("\\d", "")));
      return !Ids.listsAll(known, cells.stream().skip(1))
          && (likeNext
              || any(
                  cells, cell -> cell.matches("-.*|.*[.,].*") && Numbers.parse(cell).isPresent()));
    }
    if (top.size() > 1 && (countsFrom(0, top) || Ids.listsAll(known, cells.stream()))) {
      return false;
    }
    Predicate<String> whole = cell -> cell.chars().allMatch(Character::isDigit);
    boolean likeIds =
        cells.size() > 1
            && !cells.contains("")
            && all(cells, whole)
            && new HashSet<>(cells).size() == cells.size();
    if (likeIds && (countsFrom(1, top) || any(below, row -> !all(cells(row), whole)))) {
      throw top.error(
          "these may be ids or values; add a first column named user if they are ids, or write one with a decimal point");
    }
    return true;
  }

  /** Whether a row numbers its columns, as pandas does from 0 for an array that had no labels. */
  static boolean countsFrom(int first, Row row) {
    List<String> cells = cells(row);
    return IntStream.range(0, cells.size())
        .allMatch(c -> cells.get(c).equals(Integer.toString(first + c)));
  }

  private static List<String> cells(Row row) {
    return row.texts().subList(row.isEmpty(0) ? 1 : 0, row.size());
  }

  /**
   * Takes the header from a table. A row below it may hold the units. In a pandas pivot table, one
   * row has the columns' ids, and the next only the name of the rows' ids.
   */
  static Header takeHeader(Table table, Row top) {
    table.takeHeader(top);
    List<Row> rows = Lists.join(List.of(top), table.peek());
    for (int i = 1; i < Math.min(3, rows.size() - 1); i++) {
      Row upper = rows.get(i - 1);
      Row lower = rows.get(i);
      List<String> names = new ArrayList<>(upper.texts());
      if (lower.filled() == 1 && upper.filled() == lower.size() && axis(upper) * axis(lower) < 0) {
        names.set(0, lower.text(0));
      } else if (i == 1 && holdsUnits(lower, rows.get(2))) {
        IntStream.range(0, names.size())
            .filter(c -> isUnit(lower.text(c)))
            .forEach(c -> names.set(c, names.get(c) + " " + lower.text(c)));
      } else {
        continue;
      }
      table.takeHeader(lower);
      return new Header(upper.withCells(names));
    }
    return new Header(top);
  }

  /** 1 if a row opens with a word for stations, -1 with one for users, and otherwise 0. */
  private static int axis(Row row) {
    Column corner = named(row.text(0), Part.GAINS);
    return !corner.exact
        ? 0
        : corner.like.namesStation() ? 1 : corner.like.namesUser() || corner.is(Role.TIME) ? -1 : 0;
  }

  /** A single letter, such as m or W, may be an id, so it counts only above a number. */
  private static boolean holdsUnits(Row row, Row next) {
    return !hasNumber(row)
        && IntStream.range(0, row.size())
            .filter(c -> row.text(c).length() > 1 || (c < next.size() && next.isNumber(c)))
            .anyMatch(c -> isUnit(row.text(c)));
  }

  private static boolean isUnit(String cell) {
    Heading words = new Heading(cell);
    return words.size() == 1 && words.hasAny("units");
  }

  /** Whether a name is a usual one for a column of users or of stations. */
  static boolean namesAnAxis(String name) {
    String key = Header.key(name);
    return key.equals("id")
        || Vocabulary.set("user_ids").contains(key)
        || Vocabulary.set("station_ids").contains(key);
  }

  static boolean hasNumber(Row row) {
    return IntStream.range(0, row.size()).anyMatch(row::isNumber);
  }

  private static boolean allNumbers(Row row) {
    return IntStream.range(0, row.size())
        .allMatch(c -> row.isNumber(c) || Placeholders.isBlank(row.text(c)));
  }
}
