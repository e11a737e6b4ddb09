package dev.hetnet.io.internal.input;

import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.model.Field;
import dev.hetnet.io.internal.column.ColumnName;
import dev.hetnet.io.internal.column.Columns;
import dev.hetnet.io.internal.column.Role;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.io.internal.text.Row;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The fields of a row other than powers: a station's carrier and bandwidth, its antenna where gains
 * come from positions, and any other field of a station or a user, by its name.
 */
final class RadioColumns {
  private static final Pattern UNIT_BEHIND = Pattern.compile("(?i)(?<=\\d) ?(m|\u00b0|deg)$");
  private static final Pattern NOMINAL_MHZ =
      Pattern.compile("[6-9]00|850|1[5789]00|2[1356]00|3[4-8]00|2[68]000");
  private static final String HERTZ = "hz khz mhz ghz";

  /** The fields with other spellings or units, and so rules here or in {@link StationColumns}. */
  private static final Set<Field> WITH_RULES = EnumSet.range(Field.MAX_POWER, Field.HEIGHT);

  private final Listing listing;
  private final Columns columns;
  private final int carrier;

  /** Whether a column that is only called carrier holds the round MHz by which bands are known. */
  private final boolean nominal;

  private final int bandwidth;
  private final int azimuth;
  private final int height;

  /** The one tilt, or a mechanical and an electrical one. */
  private final int[] tilts;

  /** The fields that have no rule of their own, each with the column of its name. */
  private final Map<Field, Integer> named = new EnumMap<>(Field.class);

  private final Set<String> labels = new LinkedHashSet<>();
  private int withoutCarrier;
  private int withoutBandwidth;

  RadioColumns(Listing listing, boolean placed) {
    this.listing = listing;
    columns = listing.columns();
    carrier =
        filled(listing, Role.CARRIER)
            .min(
                Comparator.comparing((Integer c) -> !key(c).contains("arfcn"))
                    .thenComparing(c -> !columns.name(c).has(HERTZ) && !isChannelNumber(c)))
            .orElse(Header.MISSING);
    nominal =
        carrier != Header.MISSING
            && key(carrier).equals("carrier")
            && !columns.name(carrier).has(HERTZ)
            && listing.rows().stream()
                .map(row -> row.text(carrier))
                .allMatch(
                    text -> Placeholders.isBlank(text) || NOMINAL_MHZ.matcher(text).matches());
    // A bare number may count resource blocks.
    bandwidth =
        numeric(listing, Role.BANDWIDTH)
            .filter(c -> columns.name(c).has(HERTZ))
            .findFirst()
            .orElse(Header.MISSING);
    azimuth =
        placed ? numeric(listing, Role.AZIMUTH).findFirst().orElse(Header.MISSING) : Header.MISSING;
    height = placed ? heightColumn(listing) : Header.MISSING;
    List<Integer> all =
        placed
            ? numeric(listing, Role.TILT).filter(c -> !columns.name(c).has("m km ft")).toList()
            : List.of();
    List<Integer> whole =
        all.stream().filter(c -> !columns.name(c).has("mechanical electrical")).limit(1).toList();
    tilts =
        (whole.isEmpty()
                ? Stream.of("mechanical", "electrical")
                    .flatMap(kind -> all.stream().filter(c -> columns.name(c).has(kind)).limit(1))
                : whole.stream())
            .mapToInt(c -> c)
            .toArray();
    columns.use("carrier", carrier);
    columns.use("bandwidth", bandwidth);
    columns.use("azimuth", azimuth);
    columns.use("tilt", tilts);
    columns.use("height", height);
    for (Field field : Field.OF_STATIONS) {
      if (!WITH_RULES.contains(field) && (placed || !field.needsPositions())) {
        named.put(field, columns.use(field));
      }
    }
  }

  private static Stream<Integer> filled(Listing listing, Role role) {
    return listing.columns().all(role).stream()
        .filter(c -> listing.rows().stream().anyMatch(row -> !Placeholders.isBlank(row.text(c))));
  }

  private static Stream<Integer> numeric(Listing listing, Role role) {
    return filled(listing, role)
        .filter(
            c -> listing.rows().stream().anyMatch(row -> Numbers.parse(bare(row, c)).isPresent()));
  }

  /** An altitude is above the sea, and so is a z that is ever negative. */
  private static int heightColumn(Listing listing) {
    return numeric(listing, Role.HEIGHT)
        .filter(
            c ->
                !listing.columns().name(c).has("altitude")
                    && !(listing.columns().name(c).has("z")
                        && listing.rows().stream().anyMatch(row -> row.decimal(c) < 0)))
        .findFirst()
        .orElse(Header.MISSING);
  }

  /** A field in a list of users, with NaN for a gap; none if it has no such column. */
  static double[] ofUsers(Listing listing, Field field, Consumer<String> notices) {
    boolean isHeight = field == Field.USER_HEIGHT;
    int column = isHeight ? heightColumn(listing) : listing.columns().use(field);
    if (isHeight) {
      listing.columns().use("height", column);
      reportZ(listing, column, notices);
    }
    return listing.rows().stream()
        .filter(row -> column != Header.MISSING)
        .mapToDouble(
            row ->
                checked(
                    listing,
                    row,
                    column,
                    field,
                    isHeight ? metres(listing, row, column) : figure(listing, row, column)))
        .toArray();
  }

  /** A cell's value, if it is NaN or in its field's range. */
  private static double checked(Listing listing, Row row, int column, Field field, double value) {
    try {
      return Double.isNaN(value) ? value : field.check(value);
    } catch (BadInputException e) {
      throw row.error(column, e.getMessage() + orIgnore(listing, column));
    }
  }

  private static void reportZ(Listing listing, int column, Consumer<String> notices) {
    if (column != Header.MISSING && listing.columns().name(column).has("z")) {
      notices.accept(
          "%s: %s is read as the height above the ground; if it is the ground's own, add `column(\"%s.ignore=#%s\")`"
              .formatted(
                  listing.file(), listing.columns().label(column), listing.part(), column + 1));
    }
  }

  private static String bare(Row row, int column) {
    return UNIT_BEHIND.matcher(row.text(column)).replaceFirst("");
  }

  private static String orIgnore(Listing listing, int column) {
    return "; mend it, or add " + Columns.advice(listing.part() + ".ignore", column);
  }

  /** NaN where the cell says that there is none. */
  private static double figure(Listing listing, Row row, int column) {
    if (column == Header.MISSING
        || Placeholders.isBlank(row.text(column))
        || row.text(column).matches("(?i)omni.*|nd")) {
      return Double.NaN;
    }
    double value =
        Numbers.parse(bare(row, column))
            .orElseThrow(
                () ->
                    row.error(
                        column,
                        Words.quote(row.text(column))
                            + " is not a number"
                            + orIgnore(listing, column)));
    return Placeholders.isLimit(value) || (value == 0 && listing.columns().name(column).has(HERTZ))
        ? Double.NaN
        : value;
  }

  private static double metres(Listing listing, Row row, int column) {
    return column == Header.MISSING
        ? Double.NaN
        : figure(listing, row, column) * Coordinates.metresPerUnit(listing.columns().name(column));
  }

  private double megahertz(Row row, int column) {
    if (column == Header.MISSING) {
      return Double.NaN;
    }
    ColumnName name = columns.name(column);
    return figure(listing, row, column)
        * (name.has("ghz") ? 1e9 : name.has("mhz") ? 1e6 : name.has("khz") ? 1e3 : 1)
        / 1e6;
  }

  private String key(int column) {
    return columns.isFlagged(column) ? "carrier" : Header.key(columns.text(column));
  }

  private boolean isChannelNumber(int column) {
    String key = key(column);
    return (key.contains("arfcn") && !key.contains("uarfcn"))
        || (key.contains("channel") && !key.contains("freq"))
        || key.equals("carrier");
  }

  Station applyTo(Station plain, Row row) {
    Station station = onCarrier(plain, row);
    withoutBandwidth +=
        bandwidth != Header.MISSING
                && Double.isNaN(megahertz(row, bandwidth))
                && station.bandwidthMhz().isEmpty()
            ? 1
            : 0;
    station = set(station, row, bandwidth, megahertz(row, bandwidth), Field.BANDWIDTH);
    station = set(station, row, azimuth, figure(listing, row, azimuth), Field.AZIMUTH);
    station = set(station, row, height, metres(listing, row, height), Field.HEIGHT);
    for (Map.Entry<Field, Integer> entry : named.entrySet()) {
      int column = entry.getValue();
      station = set(station, row, column, figure(listing, row, column), entry.getKey());
    }
    double tilt =
        Arrays.stream(tilts)
            .mapToDouble(c -> figure(listing, row, c))
            .filter(degrees -> !Double.isNaN(degrees))
            .reduce(Double::sum)
            .orElse(Double.NaN);
    return Double.isNaN(tilt) ? station : set(station, row, tilts[0], tilt, Field.TILT);
  }

  private Station onCarrier(Station station, Row row) {
    if (carrier == Header.MISSING) {
      return station;
    }
    String text = Slots.withoutPoint(row.text(carrier));
    if (Placeholders.isBlank(text) || Placeholders.isLimit(row.decimal(carrier))) {
      withoutCarrier++;
      return station;
    }
    if (nominal) {
      return station.withCarrierMhz(Double.parseDouble(text));
    }
    if (columns.name(carrier).has(HERTZ) && row.isNumber(carrier)) {
      return set(station, row, carrier, megahertz(row, carrier), Field.CARRIER);
    }
    // A channel number is whole, so any mark in it parts thousands.
    String digits = text.matches("\\d{1,3}(\\W\\d{3})+") ? text.replaceAll("\\W", "") : text;
    OptionalDouble mhz =
        isChannelNumber(carrier) && digits.matches("\\d{1,9}")
            ? ChannelNumbers.mhz(Integer.parseInt(digits), !key(carrier).contains("earfcn"))
            : OptionalDouble.empty();
    if (mhz.isEmpty()) {
      labels.add(text);
    }
    return mhz.isPresent() ? station.withCarrierMhz(mhz.getAsDouble()) : station.withCarrier(text);
  }

  private Station set(Station station, Row row, int column, double value, Field field) {
    return Double.isNaN(value)
        ? station
        : station.with(field.key, checked(listing, row, column, field, value));
  }

  void report(Consumer<String> notices) {
    if (carrier != Header.MISSING
        && key(carrier).equals("carrier")
        && !columns.name(carrier).has(HERTZ)
        && listing.rows().stream().anyMatch(row -> row.isNumber(carrier))) {
      notices.accept(
          "%s: the numbers in %s are read as %s"
              .formatted(
                  listing.file(),
                  columns.label(carrier),
                  nominal
                      ? "MHz; for channel numbers, name the column EARFCN"
                      : "channel numbers; for frequencies, name the column carrier_mhz"));
    }
    reportZ(listing, height, notices);
    if (!labels.isEmpty()) {
      notices.accept(
          listing.file()
              + ": these carriers are no known EARFCN or NR-ARFCN and have no unit, so they are only labels: "
              + Lists.quoted(List.copyOf(labels)));
    }
    if (withoutCarrier > 0) {
      notices.accept(
          "%s: stations with no carrier share one of their own (%s)"
              .formatted(listing.file(), withoutCarrier));
    }
    if (withoutBandwidth > 0) {
      notices.accept(
          "%s: stations with no bandwidth count as 10 MHz wide (%s)"
              .formatted(listing.file(), withoutBandwidth));
    }
  }
}
