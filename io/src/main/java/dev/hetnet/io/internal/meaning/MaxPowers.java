package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.first;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Field;
import dev.hetnet.io.internal.text.Row;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Predicate;

/** A list's maximum powers: given, or else from the reference signal's power or the EIRP. */
public final class MaxPowers {
  /** No cell sends more. */
  public static final double HIGHEST_USUAL_DBM = 56;

  private final Figures figures;

  /**
   * Finds their columns, once the antennas' gains are found. Unless the answer {@code depends} on
   * them, a column in doubt is only left out.
   */
  public MaxPowers(Listing listing, Figures figures, boolean depends) {
    this.figures = figures;
    Columns columns = listing.columns;
    List<Column> given = columns.of(Role.MAX_POWER);
    List<Column> pilot = figures.numeric(Role.RS_POWER);
    if (!given.isEmpty() || (depends && pilot.isEmpty())) {
      figures.find(Field.MAX_POWER);
    }
    for (Column best : first(figures.of(Field.MAX_POWER))) {
      Predicate<Column> high = c -> c.mostly(cell -> c.figure(cell) > HIGHEST_USUAL_DBM);
      if (high.test(best) && any(given, high.negate())) {
        throw columns.error(
            best,
            "is more than a cell sends, and may be a licence's limit; add "
                + Column.as("ignore", where(given, high))
                + " if it is, or else "
                + Column.as("ignore", where(given, high.negate())));
      }
      columns
          .where(c -> c.is(Role.RS_POWER, Role.EIRP))
          .forEach(c -> columns.leaveOut(c, best + " counts instead"));
      return;
    }
    figures.give(Field.MAX_POWER, pilot.isEmpty() && depends ? figures.numeric(Role.EIRP) : pilot);
    String why =
        pilot.isEmpty()
            ? "the gains are received powers already"
            : pilot.get(0) + " counts instead";
    columns.where(c -> c.is(Role.EIRP)).forEach(c -> columns.leaveOut(c, why));
    for (Column source : figures.of(Field.MAX_POWER)) {
      if (source.is(Role.RS_POWER)) {
        listing.notice(
            source
                + " is read as the power of one resource element"
                + (source.unit().equals("tenths") ? " in tenths of a dBm" : "")
                + ", and the maximum power is that on every subcarrier of the bandwidth, which is 10 MHz unless given");
      } else if (!source.statesUnit() || figures.of(Field.ANTENNA_GAIN).isEmpty()) {
        throw columns.error(
            source,
            "includes the antenna's gain, so it counts only in a stated unit and beside a column antenna_gain_dbi. Where the gains have no antenna in them, as under the default channel, it is the power: add %s. For the tiers' powers, add %s"
                .formatted(source.as("max_power_dbm"), columns.ignoring(source)));
      }
    }
  }

  /** Whether a row has a power. */
  public boolean isGiven(Row row) {
    return any(figures.of(Field.MAX_POWER), c -> !Placeholders.isBlank(c.text(row)));
  }

  /** A row's maximum power in dBm, or NaN. */
  public double of(Row row, IntSupplier subcarriers) {
    double dbm = figures.value(Field.MAX_POWER, row);
    for (Column source : figures.of(Field.MAX_POWER)) {
      if (source.is(Role.RS_POWER)) {
        return dbm + PortableMath.toDb(subcarriers.getAsInt());
      } else if (source.is(Role.EIRP)) {
        Column gain = figures.of(Field.ANTENNA_GAIN).get(0);
        return dbm - gain.figure(gain.text(row));
      }
    }
    return dbm;
  }
}
