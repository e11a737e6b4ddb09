package dev.hetnet.io.internal.input;

import dev.hetnet.io.internal.column.ColumnName;
import dev.hetnet.io.internal.column.Columns;
import dev.hetnet.io.internal.column.Measure;
import dev.hetnet.io.internal.column.Role;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Row;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a matrix's columns of gains from its other columns, such as positions and ids. */
final class WideColumns {
  private static final String ASIDE =
      "speed accuracy distance phase operator area throughput floor type index";

  /** A column whose losses are all below this holds no gains, if most columns lie well above. */
  private static final double LEAST_LOSS_DB = 20;

  private final Columns columns;
  private final List<Row> sample;
  private final @Nullable Ids known;
  private final Unit unit;

  /** Whether columns x and y stand beside other numbers, and so are a position. */
  private final boolean hasPosition;

  /** The measure of the gains, if the columns' names state one. */
  private final @Nullable Measure measure;

  WideColumns(Columns columns, List<Row> sample, @Nullable Ids known, Unit unit) {
    this.columns = columns;
    this.sample = sample;
    this.known = known;
    this.unit = unit;

    hasPosition =
        !columns.where(name -> name.words().equals(List.of("x"))).isEmpty()
            && !columns.where(name -> name.words().equals(List.of("y"))).isEmpty()
            && IntStream.range(0, columns.header().width())
                .anyMatch(
                    c ->
                        !columns.text(c).matches("[x-zX-Z]?")
                            && isNumeric(c)
                            && !IdSpellings.namesAnAxis(columns.text(c)));
    measure =
        columns.where(WideColumns::isStationsValue).stream()
            .min(Slots.preference(columns, unit))
            .map(c -> Measure.of(columns.name(c)))
            .orElse(null);
  }

  /** Whether a name is a measure and a station, as RSRP_A is. "Level" may be part of an id. */
  private static boolean isStationsValue(ColumnName name) {
    return Measure.of(name) != null
        && name.has("gain loss rsrp rssi snr db dbm")
        && !Measure.tag(name).isEmpty();
  }

  private boolean isNumeric(int column) {
    return sample.stream()
        .anyMatch(row -> !Double.isNaN(row.decimal(column)) || row.isNumber(column));
  }

  /** Whether a column's name shows that it is no station. */
  boolean isAside(int column) {
    ColumnName name = columns.name(column);
    if (columns.isFlagged(column) || Ids.lists(known, columns.text(column))) {
      return columns.isFlagged(column);
    }
    if (isStationsValue(name)) {
      return Measure.of(name) != measure;
    }
    if (name.has("x y z") && isGainLike(column) && hasLetteredSibling(column)) {
      return false;
    }
    if (name.words().size() == 1 && name.has("x y z east north")) {
      return name.has("x y z")
          && (hasPosition || known != null || columns.text(column).length() > 1);
    }
    return isOtherNumber(column)
        || isLatOrLon(name)
        || name.has("speed distance accuracy")
        || isQuality(column)
        || isStatistic(name)
        || isBookkeeping(column)
        || (!name.has("east north") && Stream.of(Role.values()).anyMatch(role -> role.fits(name)));
  }

  /** Numbers unlike gains, if the gains are named as such or its own name suggests another use. */
  private boolean isOtherNumber(int column) {
    return (measure != null || columns.name(column).has("serving lat lon"))
        && isNumeric(column)
        && !isGainLike(column);
  }

  private boolean isLatOrLon(ColumnName name) {
    return name.has("lat lon")
        && columns.findLoosely(Role.LAT) != Header.MISSING
        && columns.findLoosely(Role.LON) != Header.MISSING
        && !isGainLike(columns.findLoosely(Role.LAT));
  }

  private boolean isQuality(int column) {
    return columns.name(column).has("quality")
        && (losses(column).findAny().isEmpty() || !isGainLike(column));
  }

  private static boolean isStatistic(ColumnName name) {
    return name.has("min max mean") && (name.has("gain loss rsrp level") || name.only("min max"));
  }

  /** An id, or a value of no one station, such as "Serving cell" or "RSSI". */
  private boolean isBookkeeping(int column) {
    ColumnName name = columns.name(column);
    String ids = ColumnName.STATION + " " + ColumnName.USER + " " + ColumnName.ID + " serving";
    return (name.has(ids + " " + ASIDE) || Measure.of(name) != null)
        && name.only(ids, ASIDE, "gain loss rsrp rssi snr level value")
        && isMoreThanALabel(column);
  }

  /** False for a lone "BS" or "Tower", which may be an id, and for the only station's "gain". */
  private boolean isMoreThanALabel(int column) {
    ColumnName name = columns.name(column);
    return Measure.of(name) != null
        ? measure != null || columns.header().width() > 2
        : name.has(ColumnName.ID + " " + ColumnName.USER + " " + ASIDE + " pci eci")
            || (measure != null && !isGainLike(column));
  }

  /** The candidates that hold gains: all but those whose name or values show otherwise. */
  int[] gains(IntStream candidates) {
    int[] named = candidates.filter(c -> !isAside(c) && !isRemarks(c)).toArray();
    if (!unit.inDecibels() || unit == Unit.SNR_DB || known != null) {
      return named;
    }
    int[] lossy = IntStream.of(named).filter(c -> !isNeverLossy(c)).toArray();
    boolean usual = 2 * IntStream.of(lossy).filter(this::isAlwaysLossy).count() > named.length;
    return usual ? lossy : named;
  }

  private boolean isRemarks(int column) {
    // Numbers that are only written oddly must be refused, not left out.
    return !Ids.lists(known, columns.text(column))
        && !isNumeric(column)
        && !isStationsValue(columns.name(column))
        && (known != null
            || sample.stream()
                .noneMatch(row -> row.text(column).matches("(?i)\\W*\\d[\\d.,]*\\W*(dbm?)?")))
        && sample.stream().anyMatch(row -> !Placeholders.isBlank(row.text(column)));
  }

  private DoubleStream losses(int column) {
    return sample.stream()
        .mapToDouble(row -> row.decimal(column))
        .filter(
            value ->
                !Double.isNaN(value) && value != 0 && value != -1 && !Placeholders.isLimit(value))
        .map(value -> -unit.sign() * value);
  }

  private boolean isAlwaysLossy(int column) {
    return losses(column).min().orElse(0) > 2 * LEAST_LOSS_DB;
  }

  private boolean isNeverLossy(int column) {
    return losses(column).max().orElse(Double.NaN) < (unit == Unit.LOSS_DB ? LEAST_LOSS_DB : 0);
  }

  /** Whether the names of the gains' columns are those of stations: RSRP_A, or cell1. */
  boolean areStations(int[] gains) {
    return IntStream.of(gains)
        .mapToObj(columns::name)
        .allMatch(
            name ->
                (name.has(ColumnName.STATION) || isStationsValue(name))
                    && !name.has("user point sample"));
  }

  /** Whether the names of the gains' columns are those of users, as ue1 is. */
  boolean areUsers(int[] gains) {
    return IntStream.of(gains)
        .mapToObj(columns::name)
        .allMatch(
            name -> name.has(ColumnName.USER) && !name.has(ColumnName.STATION + " power level"));
  }

  /** A column's station id. RSRP_A means the listed station A, unless RSRP_A is listed itself. */
  String stationId(int column) {
    String text = columns.text(column);
    if (known == null || Ids.lists(known, text) || !isStationsValue(columns.name(column))) {
      return text;
    }
    return known.within(text).orElse(text);
  }

  /** Whether a column such as X stands beside one such as A, and so is a station. */
  private boolean hasLetteredSibling(int column) {
    String text = columns.text(column);
    String sibling = Pattern.quote(text.substring(0, text.length() - 1)) + "[a-wA-W]";
    return IntStream.range(0, columns.header().width())
        .anyMatch(c -> columns.text(c).matches(sibling));
  }

  /** Whether a column's first values could all be those of links. */
  private boolean isGainLike(int column) {
    boolean quality = columns.name(column).has("quality");
    if (unit == Unit.SNR_DB || unit == Unit.OVER_NOISE) {
      return !quality;
    }
    return unit.inDecibels()
        ? losses(column).allMatch(loss -> loss > (quality ? 2 : 1) * LEAST_LOSS_DB)
        : losses(column).allMatch(minusGain -> minusGain < 0 && minusGain > -0.01);
  }

  /** Whether the columns go by rank, as in "neighbour 2", so that their stations are unknown. */
  boolean areRanks(int[] gains) {
    return known == null
        && IntStream.of(gains)
            .mapToObj(columns::name)
            .anyMatch(name -> isStationsValue(name) && name.has("n"))
        && !columns
            .where(name -> Measure.of(name) != null && Measure.tag(name).isEmpty())
            .isEmpty();
  }
}
