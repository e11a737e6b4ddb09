package dev.hetnet.io.internal.meaning;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.model.Field;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Row;
import java.util.List;

/**
 * Reads the numbers that all users have or none: weights and demands. No default can stand in for a
 * missing one, so every bad cell is an error.
 */
final class UserNumbers {
  /** Only the capital B tells these from bits, and a {@link Heading} has no letter case. */
  private static final String BYTES = ".*([kKMG]|\\b|_|\\d)B(ps|/s).*";

  private UserNumbers() {}

  /** The columns of a role, the best first. An empty one counts too, so that it is refused. */
  static List<Column> named(Columns columns, Role role) {
    return Lists.join(columns.of(role), columns.where(c -> c.is(role)));
  }

  /** The columns of demands that state a bit rate. A bare demand could be of anything. */
  static List<Column> demands(Columns columns) {
    List<Column> all = named(columns, Role.DEMAND);
    for (Column column : all) {
      Scale own = new Heading(column.text).unit("bitrate");
      if (column.text.matches(BYTES)) {
        throw columns.error(
            column,
            "is in bytes a second; give the demands in Mbit/s, as demand_mbps, or add "
                + columns.ignoring(column));
      } else if (!column.statesUnit()) {
        columns.leaveOut(
            column,
            "it names no bit rate; for demands in Mbit/s add %s, and in kbit/s %s"
                .formatted(column.as("demand_mbps"), column.as("demand_kbps")));
      } else if (own != null && !own.word().equals(column.unit())) {
        throw columns.error(
            column,
            "names another unit than its role does; rename it, or give it as "
                + Column.as("demand_" + own.word(), List.of(column)));
      }
    }
    return Lists.where(all, Column::statesUnit);
  }

  /** A cell's value, in the field's unit. */
  static double cell(Columns columns, Row row, Column column, Field field) {
    String noun = column.role.toString();
    String cure = ", or for no " + noun + "s add " + columns.ignoring(column);
    String text = column.text(row);
    boolean plain = row.isNumber(column.index);
    double value = plain ? row.value(column.index) : column.figure(text);
    if (!plain && (field == Field.WEIGHT || Double.isNaN(value) || text.matches(BYTES))) {
      throw row.notANumber(column.index, cure);
    }
    if (!(field == Field.WEIGHT ? value > 0 : value >= 0)) {
      throw row.error(
          column.index,
          "a %s must be %s, but is %s; mend it%s"
              .formatted(
                  noun, field == Field.WEIGHT ? "above 0" : "0 or more", Words.quote(text), cure));
    }
    String otherMark = text.contains(".") ? "," : ".";
    if (text.matches("[1-9]\\d{0,2}[.,]\\d{3}(?![\\deE]).*")
        && ((!plain && otherMark.equals("."))
            || Lists.any(column.texts().keySet(), cell -> cell.contains(otherMark)))) {
      throw row.error(
          column.index,
          "%s may have a mark of thousands; write all %ss as plain numbers, with one decimal mark"
              .formatted(Words.quote(text), noun));
    }
    double converted = plain ? column.convert(row.largeNumber(column.index)) : value;
    try {
      return field.check(converted);
    } catch (BadInputException e) {
      throw row.error(column.index, e.getMessage() + "; mend it" + cure);
    }
  }
}
