package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.all;
import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.first;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Field;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Row;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Predicate;

/** A list's maximum powers: given, or else today's, or from the reference signal or the EIRP. */
public final class MaxPowers {
  /** No cell sends more. */
  public static final double HIGHEST_USUAL_DBM = 56;

  private final Figures figures;
  private final Omissions omissions;

  /**
   * Finds their columns, once the antennas' gains are found. Unless the answer {@code depends} on
   * them, a column in doubt is only left out.
   */
  public MaxPowers(Listing listing, Figures figures, boolean depends) {
    this.figures = figures;
    omissions = listing.sheet.omissions;
    Columns columns = listing.columns;
    List<Column> pilot = figures.numeric(Role.RS_POWER);
    boolean stated = !columns.of(Role.MAX_POWER).isEmpty();
    List<Column> today = columns.of(Role.CURRENT_POWER);
    if (stated || (depends && pilot.isEmpty() && today.isEmpty())) {
      figures.find(Field.MAX_POWER);
    }
    first(figures.of(Field.MAX_POWER)).forEach(best -> refuseLimit(columns, best));
    List<Column> given = figures.of(Field.MAX_POWER);
    // Beside a maximum, only a plan depends on today's power.
    if (!stated || listing.reading.forPlans()) {
      figures.find(Field.CURRENT_POWER);
      given = Lists.join(given, figures.of(Field.CURRENT_POWER));
    } else if (any(today, Column::statesUnit)) {
      figures.give(Field.CURRENT_POWER, where(today, Column::statesUnit));
    } else {
      today.forEach(c -> columns.leaveOut(c, "it has no unit"));
    }
    figures.give(Field.MAX_POWER, given);
    boolean gaps = !all(listing.rows, this::isGiven);
    List<Column> eirp =
        given.isEmpty() && pilot.isEmpty() && depends ? figures.numeric(Role.EIRP) : List.of();
    figures.give(Field.MAX_POWER, Lists.join(given, gaps ? pilot : List.of(), eirp));
    List<Column> used = figures.of(Field.MAX_POWER);
    String why =
        used.isEmpty() ? "the gains are received powers already" : used.get(0) + " counts instead";
    columns.where(c -> c.is(Role.RS_POWER, Role.EIRP)).forEach(c -> columns.leaveOut(c, why));
    for (Column source : where(pilot, c -> gaps)) {
      String unit = source.unit().equals("tenths") ? " in tenths of a dBm" : "";
      listing.notice(
          source
              + " is read as the power of one resource element"
              + unit
              + ". Where no maximum is given, it is that on every subcarrier of the bandwidth, which is 10 MHz unless given");
    }
    for (Column source :
        where(eirp, c -> !c.statesUnit() || figures.of(Field.ANTENNA_GAIN).isEmpty())) {
      throw columns.error(
          source,
          "includes the antenna's gain, so it counts only in a stated unit and beside a column antenna_gain_dbi. Where the gains have no antenna in them, as under the default channel, it is the power: add %s. For the tiers' powers, add %s"
              .formatted(source.as("max_power_dbm"), columns.ignoring(source)));
    }
  }

  private static void refuseLimit(Columns columns, Column best) {
    Predicate<Column> high = c -> c.mostly(cell -> c.figure(cell) > HIGHEST_USUAL_DBM);
    List<Column> usual = where(columns.of(Role.MAX_POWER), high.negate());
    if (high.test(best) && !usual.isEmpty()) {
      String limits = Column.as("ignore", where(columns.of(Role.MAX_POWER), high));
      throw columns.error(
          best,
          "is more than a cell sends, and may be a licence's limit; add "
              + limits
              + " if it is, or else "
              + Column.as("ignore", usual));
    }
  }

  /** Whether a row has a power. */
  public boolean isGiven(Row row) {
    return any(figures.of(Field.MAX_POWER), c -> !Placeholders.isBlank(c.text(row)));
  }

  /** Whether a row's maximum is its power today, for want of another. */
  public boolean isToday(Row row) {
    return any(
        first(where(figures.of(Field.MAX_POWER), c -> !Placeholders.isBlank(c.text(row)))),
        c -> c.is(Role.CURRENT_POWER));
  }

  /** A row's power today in dBm, unchecked, or NaN. */
  public double today(Row row) {
    return figures.of(Field.CURRENT_POWER).stream()
        .mapToDouble(c -> c.figure(c.text(row)))
        .filter(dbm -> !Double.isNaN(dbm))
        .findFirst()
        .orElse(Double.NaN);
  }

  /** A row's maximum power in dBm, or NaN. */
  public double of(Row row, IntSupplier subcarriers) {
    for (Column source : figures.of(Field.MAX_POWER)) {
      double dbm = figures.cell(row, source, Field.MAX_POWER);
      if (!Double.isNaN(dbm)) {
        return source.is(Role.RS_POWER)
            ? dbm + PortableMath.toDb(subcarriers.getAsInt())
            : source.is(Role.EIRP) ? dbm - gainBeside(row) : dbm;
      }
    }
    return Double.NaN;
  }

  private double gainBeside(Row row) {
    Column column = figures.of(Field.ANTENNA_GAIN).get(0);
    double dbi = column.figure(column.text(row));
    if (Double.isNaN(dbi) || Placeholders.isLimit(dbi)) {
      omissions.note(
          "an EIRP with no antenna's gain is not used, and the tier gives the power", row);
      return Double.NaN;
    }
    return dbi;
  }
}
