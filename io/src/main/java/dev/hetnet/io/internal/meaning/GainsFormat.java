package dev.hetnet.io.internal.meaning;

import dev.hetnet.error.BadInputException;
import dev.hetnet.io.internal.text.BadInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the caller said about a gains file. A component is null if the caller left it open.
 *
 * @param variable the name of the gains in a file of several arrays
 * @param noLink the values that mean no link, beside the usual ones
 */
public record GainsFormat(
    @Nullable Unit statedUnit,
    @Nullable Rows rows,
    @Nullable Layout layout,
    @Nullable String variable,
    @Nullable Repeats repeats,
    @Nullable Axes axes,
    List<String> noLink) {
  /** What the rows of a matrix are. */
  public enum Rows {
    USERS,
    STATIONS
  }

  /** The two shapes of a text file. */
  public enum Layout {
    WIDE,
    LONG
  }

  public Unit unit() {
    return statedUnit == null ? Unit.DB : statedUnit;
  }

  /** Whether the caller set any of these. */
  public boolean used() {
    return !noLink.isEmpty()
        || Stream.of(statedUnit, rows, layout, variable, repeats, axes).anyMatch(Objects::nonNull);
  }

  public Placeholders placeholders(Unit unit, Reading reading) {
    return new Placeholders(unit, noLink, !reading.trusting());
  }

  /** Gives notice of the arguments that have no effect on this kind of file. */
  public void reportUnused(
      Path file, String kind, boolean hasRows, boolean isTable, boolean isLog, Reading reading) {
    List<String> unused = new ArrayList<>();
    if (rows != null && !hasRows) {
      unused.add("`rows`");
    }
    if (layout != null && !isTable) {
      unused.add("`layout`");
    }
    if (repeats != null && !isLog) {
      unused.add("`repeats` or `keepStrongest`");
    }
    if (!unused.isEmpty()) {
      reading.notice(
          file + " is " + kind + ", on which " + String.join(" and ", unused) + " has no effect");
    }
  }

  /** What the caller said the rows are, by {@code rows} or {@code axes}; null if by neither. */
  public @Nullable Rows statedRows(Path file) {
    Rows byAxes = axes == null ? null : axes.rows(file);
    if (rows != null && byAxes != null && rows != byAxes) {
      throw new BadInputException("`rows` and `axes` disagree; leave one out");
    }
    return rows == null ? byAxes : rows;
  }

  /** Whether the rows of a matrix with no ids are stations. */
  public boolean rowsAreStations(Path file, int rowCount, int columnCount, @Nullable Ids known) {
    Rows said = statedRows(file);
    String matrix = "the matrix is " + rowCount + " x " + columnCount;
    boolean byRows = said != Rows.USERS && (known == null || known.size() == rowCount);
    boolean byColumns = said != Rows.STATIONS && (known == null || known.size() == columnCount);
    if (byRows && byColumns && (rowCount > 1 || columnCount > 1)) {
      throw new BadInput(
          file,
          matrix
              + ", which could be either way round; add `rows(\"users\")` or `rows(\"stations\")`");
    }
    if (known != null && !byRows && !byColumns) {
      throw new BadInput(
          file,
          matrix
              + ", but the stations file lists "
              + known.size()
              + (said == null
                  ? "; they must match one side"
                  : rows == null ? "; check `axes`" : "; check `rows`"));
    }
    return byRows;
  }

  /**
   * Refuses a column whose name contradicts the unit. Values cannot show that, because received
   * powers look just like gains.
   */
  public void checkUnitNamed(Columns columns, Column column, Reading reading) {
    Role measure = column.role;
    Heading name = column.heading;
    boolean received = measure.isReceived() || name.has("dbm");
    double[] values =
        Arrays.stream(column.numbers()).filter(value -> value != 0).sorted().toArray();
    double usual = values.length == 0 ? -1 : values[values.length / 2];
    String advice = null;
    if (measure == Role.RSRP && usual > 1) {
      advice =
          "an RSRP, but its values are positive; write them in dBm, which is a reported index less 140 in LTE, or less 156 in NR";
    } else if (name.has("mw") || name.has("dbw")) {
      Unit named = name.has("mw") ? Unit.RX_MW : Unit.RX_DBW;
      advice =
          statedUnit == named
              ? null
              : "a received power in another unit; use `unit(\"" + named + "\")`";
    } else if (received
        && (statedUnit == null || (statedUnit == Unit.LINEAR && measure == Role.RSRP))) {
      advice =
          "a received power, not a gain; use `unit(\"rsrp-%1$s\")` with `bandwidthMhz` if it is that of one resource element, or `unit(\"rx-%1$s\")` if it is the whole carrier's"
              .formatted(usual > 0 ? "watts" : "dbm");
    } else if (measure == Role.SINR
        ? statedUnit != Unit.SNR_DB
        : measure == Role.SNR && statedUnit == null) {
      advice = "an " + measure.name() + ", not a gain; use `unit(\"snr-db\")`";
    }
    if (advice != null && !reading.trusting()) {
      throw columns.error(column, "is " + advice);
    }
    if (measure == Role.SINR) {
      reading.notice(
          column + " is read as an SNR; if it includes interference, that now counts twice");
    }
  }
}
