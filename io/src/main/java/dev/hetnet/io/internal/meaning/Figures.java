package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.first;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.model.Field;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.io.internal.text.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which columns of a list give each {@link Field}, and a row's values. */
public final class Figures {
  /** The counts of LTE's resource blocks, which a bandwidth with no unit may be. */
  private static final List<Double> BLOCKS = List.of(6.0, 15.0, 25.0, 50.0, 75.0, 100.0);

  /** No cell sends more on one resource element. */
  private static final double HIGHEST_PILOT_DBM = 30;

  private final Listing listing;
  private final Columns columns;

  /** A row's first filled column counts. */
  private final Map<Field, List<Column>> sources = new EnumMap<>(Field.class);

  /** The parts of a tilt, which are added where a row has no total. */
  private final List<Column> tilts = new ArrayList<>();

  private double tiltSign = 1;

  /** With no field yet. */
  public Figures(Listing listing) {
    this.listing = listing;
    columns = listing.columns;
  }

  /** Finds a field's columns: those of its role, or else the one with the field's own name. */
  public void find(Field field) {
    List<Column> found =
        switch (field) {
          case MAX_POWER, MIN_POWER, FIXED_POWER, CURRENT_POWER, NOISE -> powers(roleOf(field));
          case CIRCUIT, IDLE, SLEEP -> where(numeric(roleOf(field)), Column::statesUnit);
          case TILT -> tilt();
          case WEIGHT -> first(UserNumbers.named(columns, Role.WEIGHT));
          case DEMAND -> first(UserNumbers.demands(columns));
          case INDOOR ->
              first(
                  Lists.join(
                      columns.of(Role.INDOOR),
                      columns.where(c -> !c.flagged && c.mostly(Figures::namesWalls))));
          default -> roleOf(field) == Role.NONE ? named(field) : numeric(roleOf(field));
        };
    give(field, found);
  }

  private static Role roleOf(Field field) {
    List<Role> roles = where(List.of(Role.values()), role -> role.key.equals(field.key));
    return roles.isEmpty() ? Role.NONE : roles.get(0);
  }

  private List<Column> named(Field field) {
    List<Column> flagged = columns.flagged(field.key);
    return flagged.isEmpty()
        ? columns.where(c -> !c.flagged && Header.key(c.text).equals(Header.key(field.key)))
        : flagged;
  }

  /** Takes these columns for a field. */
  public void give(Field field, List<Column> found) {
    sources.put(field, found);
    for (Column column : found) {
      boolean byKey = column.is(Role.NONE, Role.CIRCUIT) || column.role.key.isEmpty();
      columns.use(byKey ? field.key : column.role.toString(), List.of(column));
      if (column.rule.evidence() == Rule.Evidence.NOTED
          || (!column.exact && column.role.hasOwner())) {
        listing.notice(
            column
                + " is read as the "
                + column.role
                + (column.is(Role.HEIGHT) ? " of the antenna above the ground" : "")
                + "; if it is not, add "
                + columns.ignoring(column));
      }
    }
  }

  /** The columns that give a field. */
  public List<Column> of(Field field) {
    return sources.getOrDefault(field, List.of());
  }

  /** The best column of a role that has any number, or none. */
  List<Column> numeric(Role role) {
    return first(
        where(
            columns.ofOrAsk(role),
            c ->
                any(
                    c.texts().keySet(),
                    cell -> !Double.isNaN(c.figure(cell)) || cell.startsWith("="))));
  }

  /** The best column in each unit. */
  private List<Column> powers(Role role) {
    List<Column> all = columns.ofOrAsk(role);
    Set<String> units = new HashSet<>();
    List<Column> found = where(all, c -> c.statesUnit() && units.add(c.unit()));
    for (Column bare : where(all, c -> found.isEmpty() && c.numbers().length > 0)) {
      throw columns.error(
          bare,
          "has no unit; add "
              + bare.as(role.key)
              + " for dBm, or "
              + bare.as(role.key.replace("dbm", "w"))
              + " for watts"
              + ((role == Role.MAX_POWER || role == Role.CURRENT_POWER)
                      && !bare.mostly(cell -> bare.figure(cell) > HIGHEST_PILOT_DBM)
                  ? "; if it is that of one resource element, " + bare.as(Role.RS_POWER.key)
                  : ""));
    }
    return found;
  }

  /** The column of bandwidths. One that may count resource blocks is asked about, or left out. */
  public List<Column> bandwidth(boolean asking) {
    List<Column> found = where(numeric(Role.BANDWIDTH), c -> c.statesUnit() || c.suits);
    for (Column bare : where(found, c -> !c.statesUnit())) {
      if (Arrays.stream(bare.numbers()).allMatch(BLOCKS::contains)) {
        if (!asking) {
          columns.leaveOut(bare, "it has no unit, and `bandwidthMhz` counts instead");
          return List.of();
        }
        throw columns.error(
            bare,
            "may be in MHz or in resource blocks; for MHz add "
                + bare.as("bandwidth_mhz")
                + ", and for blocks "
                + bare.as("bandwidth_blocks"));
      }
      listing.notice(
          bare + " has no unit, and is read as " + bare.unit().replace("m", "M").replace("h", "H"));
    }
    return found;
  }

  private List<Column> tilt() {
    tilts.addAll(columns.where(c -> c.flagged && c.is(Role.TILT)));
    List<Column> whole = List.of();
    if (tilts.isEmpty()) {
      List.of(Role.MECHANICAL_TILT, Role.ELECTRICAL_TILT, Role.PRESET_TILT)
          .forEach(part -> tilts.addAll(numeric(part)));
      whole = tilts.isEmpty() || columns.best(Role.TILT) != null ? numeric(Role.TILT) : whole;
    }
    List<Column> counting = whole.isEmpty() ? tilts : whole;
    boolean stated = any(tilts, c -> c.flagged) || !named(Field.TILT).isEmpty();
    if (!stated
        && !whole.isEmpty()
        && !whole.get(0).says("total")
        && tilts.size() == 1
        && !tilts.get(0).mostly("0"::equals)) {
      throw columns.error(
          whole.get(0),
          "may include %s or not; if it does, add %s, and if not, %s"
              .formatted(
                  tilts.get(0),
                  Column.as("tilt_deg", whole),
                  Column.as("tilt_deg", Lists.join(whole, tilts))));
    }
    if (!stated
        && any(counting, c -> c.mostly(cell -> c.figure(cell) < 0))
        && !any(counting, c -> Arrays.stream(c.numbers()).anyMatch(tilt -> tilt > 0))) {
      tiltSign = -1;
      listing.notice(
          "no tilt is positive, so they are read as downward; if they point up, add "
              + Column.as("tilt_deg", counting));
    }
    columns.use("tilt", counting);
    return whole;
  }

  /** A row's value of a field, or NaN. */
  public double value(Field field, Row row) {
    List<Column> given = of(field);
    double value = Double.NaN;
    for (int i = 0; i < given.size() && Double.isNaN(value); i++) {
      value = cell(row, given.get(i), field);
    }
    for (Column part : field == Field.TILT && Double.isNaN(value) ? tilts : List.<Column>of()) {
      columns.use("tilt", List.of(part));
      double degrees = cell(row, part, field);
      value = Double.isNaN(degrees) ? value : Double.isNaN(value) ? degrees : value + degrees;
    }
    return field == Field.TILT ? tiltSign * value + 0.0 : value;
  }

  /** A cell's value for a field. A gap or a bad cell is noted, and is NaN. */
  double cell(Row row, Column column, Field field) {
    if (field.kind == Field.Kind.USER) {
      return UserNumbers.cell(columns, row, column, field);
    }
    String text = column.text(row);
    double value = field == Field.INDOOR ? indoor(column, text) : column.figure(text);
    if (Double.isNaN(value) && column.isWords(row)) {
      if (!new Heading(text).has("omni")) {
        listing.badCell(row, column, null);
      }
      return value;
    }
    return field.kind == Field.Kind.BASIC || field.kind == Field.Kind.OPTIONAL
        ? power(row, column, field, value)
        : other(row, column, field, value);
  }

  /** No default can stand in for a power that was given, so a bad one is an error. */
  private static double power(Row row, Column column, Field field, double value) {
    if (Placeholders.isBlank(column.text(row))
        || column.text(row).equalsIgnoreCase("nan")
        || (field == Field.MIN_POWER && value == Double.NEGATIVE_INFINITY)) {
      return Double.NaN;
    }
    if (!Double.isFinite(value) && row.number(column.index) <= 0) {
      throw row.error(
          column.index,
          "a power in watts must be above 0, but is "
              + column.text(row)
              + (field == Field.CURRENT_POWER
                  ? "; mend it, empty it for full power, or give the station the status off"
                  : ""));
    }
    try {
      return field.check(value);
    } catch (BadInputException e) {
      throw row.error(column.index, String.valueOf(e.getMessage()));
    }
  }

  private double other(Row row, Column column, Field field, double value) {
    boolean noWidth = value == 0 && (field == Field.BANDWIDTH || field == Field.BEAMWIDTH);
    if (Double.isNaN(value) || noWidth || Placeholders.isLimit(row.value(column.index))) {
      String outcome =
          switch (field) {
            case AZIMUTH -> "stations with no azimuth radiate all round";
            case BANDWIDTH -> "stations with no bandwidth take `bandwidthMhz`, or else 10 MHz";
            default ->
                "gaps in "
                    + column
                    + " take "
                    + (field == Field.TILT && tilts.size() > 1
                        ? "the other parts of the tilt, or else "
                        : "")
                    + "the channel model's value";
          };
      listing.sheet.omissions.note(outcome, row);
      return Double.NaN;
    }
    try {
      return field.check(value);
    } catch (BadInputException e) {
      listing.badCell(row, column, e.getMessage());
      return Double.NaN;
    }
  }

  private static boolean namesWalls(String cell) {
    Heading words = new Heading(cell);
    return words.size() == 1 && (words.has("indoor") || words.has("outdoor"));
  }

  private static double indoor(Column column, String cell) {
    double flag = Numbers.parse(cell).orElse(Column.truth(cell));
    return namesWalls(cell)
        ? (new Heading(cell).has("indoor") ? 1 : 0)
        : column.says("indoor") ? flag : 1 - flag;
  }
}
