package dev.hetnet.io.internal.input;

import dev.hetnet.io.internal.column.ColumnName;
import dev.hetnet.io.internal.column.Columns;
import dev.hetnet.io.internal.column.Role;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Row;
import dev.hetnet.io.internal.text.Table;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The columns that identify a user in a log: an id, or else the time, or else the position.
 *
 * @param columns the columns, or none if each row is a user
 * @param byPosition whether they hold a position, so that the users are numbered
 */
record UserColumns(int[] columns, boolean byPosition) {
  private static final String KINDS = "user imsi rx sample point rnti";

  /** The columns that are named like a user's id, the likeliest first. */
  static List<Integer> named(Columns columns) {
    List<Integer> found =
        columns.where(
            name ->
                name.has(KINDS)
                    && !name.has(ColumnName.STATION + " " + ColumnName.UNITS)
                    && (name.only(KINDS, ColumnName.ID, "index") || name.has("id name")));
    found.sort(
        Comparator.comparing((Integer c) -> IdSpellings.rank(IdSpellings.USER, columns.text(c)))
            .thenComparing(c -> !columns.name(c).only(KINDS, ColumnName.ID, "index"))
            .thenComparing(c -> columns.name(c).rankIn(KINDS)));
    return found;
  }

  /** The columns of the user's position, or none. */
  static int[] position(Columns columns) {
    int[] degrees = {columns.findLoosely(Role.LON), columns.findLoosely(Role.LAT)};
    int[] plane =
        IntStream.of(degrees).allMatch(c -> c != Header.MISSING)
            ? degrees
            : new int[] {columns.find(Role.X), columns.find(Role.Y)};
    return IntStream.of(plane).anyMatch(c -> c == Header.MISSING)
        ? new int[0]
        : IntStream.of(plane[0], plane[1], columns.find(Role.HEIGHT))
            .filter(c -> c != Header.MISSING)
            .toArray();
  }

  static UserColumns of(Columns columns, Table table) {
    if (columns.flagged("user").length > 0) {
      return new UserColumns(columns.flagged("user"), false);
    }
    int time = columns.find(Role.TIME);
    int[] position = position(columns);
    IntArrayList key = new IntArrayList();
    for (int column : named(columns)) {
      boolean plain = IdSpellings.USER.contains(Header.key(columns.text(column)));
      // A phone logs its own id in every row as it moves, so an id that never varies is no user.
      if (key.isEmpty()
          && (plain
              || (time == Header.MISSING && position.length == 0)
              || varies(column, columns, table))) {
        key.add(column);
        if (plain
            || time == Header.MISSING
            || position.length == 0
            || !columns.name(column).has("imsi")) {
          return new UserColumns(key.toIntArray(), false);
        }
      }
    }
    if (time == Header.MISSING) {
      return new UserColumns(position, position.length > 0);
    }
    int date = columns.find(Role.DATE);
    if (date != Header.MISSING && varies(date, columns, table)) {
      key.add(date);
    }
    key.add(time);
    return new UserColumns(key.toIntArray(), false);
  }

  private static boolean varies(int column, Columns columns, Table table) {
    String first = table.peek().get(0).text(column);
    Predicate<Row> differs = row -> !row.text(column).equals(first);
    return table.peek().stream().anyMatch(differs)
        || table.anyBelow(columns.header().row().line(), differs);
  }

  /** The text that is the same in all rows of a user. */
  String key(Row row) {
    if (columns.length == 0) {
      return Long.toString(row.line());
    }
    if (byPosition) {
      return row.number(columns[0])
          + " "
          + row.number(columns[1])
          + (columns.length > 2 ? " " + row.text(columns[2]) : "");
    }
    String last = row.id(columns[columns.length - 1], "user");
    return columns.length == 1 ? last : IdColumns.joined(row, columns);
  }

  boolean has(int column) {
    return IntArrayList.wrap(columns).contains(column);
  }

  /** Whether the users have no ids of their own, and so get numbers. */
  boolean areNumbered() {
    return byPosition || columns.length == 0;
  }
}
