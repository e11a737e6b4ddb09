package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.io.internal.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A row of the roles in {@code words.txt}, with one of its alternative names.
 *
 * @param unit its quantity, and then the units that may be assumed; empty if it has none
 */
record Rule(
    int rank,
    Role role,
    String parts,
    List<String> needs,
    List<String> mayAdd,
    List<String> unit,
    List<String> values,
    Evidence evidence) {
  /** What it takes for a column to have the role. The table explains them. */
  enum Evidence {
    EXACT,
    NOTED,
    NAMED,
    LIKELY,
    WEAK,
    ASKS
  }

  /** That of a column whose name says nothing. */
  static final Rule NONE =
      new Rule(
          Integer.MAX_VALUE,
          Role.NONE,
          "",
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          Evidence.LIKELY);

  /** Whether a heading has this name, and with {@code exactly} no other words. */
  boolean names(Heading heading, Part part, boolean exactly) {
    return heading.hasAll(needs)
        && part.isIn(parts)
        && (exactly ? heading.besides(mayAdd).isEmpty() : evidence.compareTo(Evidence.NOTED) > 0);
  }

  /** Whether a heading speaks of something else, as "previous RSRP" and "tilt (m)" do. */
  boolean isDeniedBy(Heading heading) {
    Predicate<String> foreignUnit =
        word -> heading.has(word) && !mayAdd.contains(word) && Scale.of(unit.get(0), word) == null;
    return any(heading.besides(mayAdd), Vocabulary.set("elsewhere")::contains)
        || (!unit.isEmpty() && any(Vocabulary.set("units"), foreignUnit));
  }

  /** The unit that a column names, or else the first that may be assumed and suits its values. */
  @Nullable Scale scaleOf(Column column) {
    Scale named = unit.isEmpty() ? null : column.heading.unit(unit.get(0));
    if (named != null || unit.size() < 2) {
      return named;
    }
    List<String> suiting =
        where(
            unit.subList(1, unit.size()),
            word -> unit.size() == 2 || suits(column, Scale.of(unit.get(0), word)));
    return Scale.of(unit.get(0), suiting.isEmpty() ? unit.get(1) : suiting.get(0));
  }

  /** Whether a column's values are such as the role has. */
  boolean suits(Column column, @Nullable Scale scale) {
    String kind = values.isEmpty() ? "" : values.get(0);
    int dots = kind.indexOf("..");
    if (dots > 0) {
      double low = Double.parseDouble(kind.substring(0, dots));
      double high = Double.parseDouble(kind.substring(dots + 2));
      DoublePredicate within =
          value -> (value >= low && value <= high) || Placeholders.isLimit(value);
      return column.mostly(cell -> within.test(figure(cell, scale)))
          && (evidence != Evidence.NOTED
              || Arrays.stream(column.numbers()).allMatch(value -> value >= low));
    }
    return switch (kind) {
      case "" -> true;
      case "id" -> column.holdsIds();
      case "carrier" -> column.mostly(cell -> cell.matches(".*(\\d{3}|\\d[.,]\\d).*|\\D\\d+"));
      case "flag" -> column.mostly(cell -> !Double.isNaN(Column.truth(cell)));
      default -> column.mostly(cell -> any(values, new Heading(cell)::has));
    };
  }

  /** A cell as a number in hetnet's unit, or NaN. Its own unit goes before its column's. */
  double figure(String cell, @Nullable Scale scale) {
    if (role == Role.AZIMUTH && Vocabulary.set("compass").contains(cell.toLowerCase(Locale.ROOT))) {
      return 22.5 * Vocabulary.set("compass").indexOf(cell.toLowerCase(Locale.ROOT));
    }
    int end = cell.length();
    while (end > 0 && !Character.isDigit(cell.charAt(end - 1)) && cell.charAt(end - 1) != '.') {
      end--;
    }
    double number = Numbers.parse(cell.substring(0, end)).orElse(Double.NaN);
    if (end == cell.length() || Double.isNaN(number)) {
      return scale == null ? number : scale.convert(number);
    }
    Scale own = unit.isEmpty() ? null : new Heading(cell.substring(end)).unit(unit.get(0));
    return own == null ? Double.NaN : own.convert(number);
  }
}
