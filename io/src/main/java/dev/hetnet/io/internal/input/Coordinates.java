package dev.hetnet.io.internal.input;

import dev.hetnet.Point;
import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.column.ColumnName;
import dev.hetnet.io.internal.column.Columns;
import dev.hetnet.io.internal.column.ReadingReport;
import dev.hetnet.io.internal.column.Role;
import dev.hetnet.io.internal.geo.Georeference;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The positions in a table: metres, or latitude and longitude. */
final class Coordinates {
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final Listing listing;
  private final boolean degrees;
  private final int eastColumn;
  private final int northColumn;
  private final List<Point> points = new ArrayList<>();
  private final Set<Character> marks = new HashSet<>();
  private @Nullable BadInput thousands;

  private Coordinates(Listing listing, boolean degrees, int eastColumn, int northColumn) {
    this.listing = listing;
    this.degrees = degrees;
    this.eastColumn = eastColumn;
    this.northColumn = northColumn;
  }

  /** The columns of a table's positions, in degrees or in metres; null if it has none. */
  static @Nullable Coordinates named(Listing listing, boolean degrees) {
    Columns columns = listing.columns();
    int east = columns.findLoosely(degrees ? Role.LON : Role.X);
    int north = columns.findLoosely(degrees ? Role.LAT : Role.Y);
    // Whole degrees beside minutes and seconds are no position by themselves.
    boolean split =
        degrees
            && east != Header.MISSING
            && !columns.where(name -> name.has("lon") && name.has("min minutes mn s")).isEmpty()
            && listing.rows().stream().allMatch(row -> row.text(east).matches("-?\\d*"));
    return east == Header.MISSING || north == Header.MISSING || east == north || split
        ? null
        : new Coordinates(listing, degrees, east, north);
  }

  /**
   * Takes columns x and y with no unit as degrees; null if they cannot be. Under a header x is the
   * longitude, as in a GIS. With no header the latitude comes first, as people write it.
   */
  static @Nullable Coordinates asDegrees(Listing listing) {
    Coordinates plain = named(listing, false);
    if (plain == null
        || listing.columns().name(plain.eastColumn).has("m km ft")
        || !listing.rows().stream().allMatch(plain::couldBeDegrees)) {
      return null;
    }
    return listing.headerless()
        ? new Coordinates(listing, true, plain.northColumn, plain.eastColumn)
        : new Coordinates(listing, true, plain.eastColumn, plain.northColumn);
  }

  /** The positions in metres, where they are optional; empty unless every row has one. */
  static List<Point> ifGiven(Listing listing, ReadingReport report) {
    Coordinates found =
        named(listing, false) != null ? named(listing, false) : named(listing, true);
    if (found == null || !listing.rows().stream().allMatch(found::givenIn)) {
      return List.of();
    }
    found.read().georeference().ifPresent(report::place);
    return found.metres(found);
  }

  /** Reads every row's position. */
  Coordinates read() {
    listing.rows().forEach(this::add);
    listing.columns().use(degrees ? "lon" : "x", eastColumn);
    listing.columns().use(degrees ? "lat" : "y", northColumn);
    return this;
  }

  /** The same positions with east and north swapped. */
  Coordinates swapped() {
    Coordinates other = new Coordinates(listing, degrees, northColumn, eastColumn);
    points.forEach(point -> other.points.add(new Point(point.y(), point.x())));
    return other;
  }

  /** The {@code column} arguments that give its two columns these roles, as advice. */
  String flags(String east, String north) {
    return flag(east, eastColumn) + " " + flag(north, northColumn);
  }

  private String flag(String role, int column) {
    return Columns.advice(listing.part() + "." + role, column);
  }

  /** Whether supposed metres look like degrees: small, and with four decimals or more. */
  boolean looksLikeDegrees() {
    return !degrees
        && asDegrees(listing) != null
        && listing.rows().stream().anyMatch(row -> row.text(eastColumn).matches(".*[.,]\\d{4,}"));
  }

  static double metresPerUnit(ColumnName name) {
    return name.has("km") ? 1000 : name.has("ft") ? 0.3048 : 1;
  }

  boolean inDegrees() {
    return degrees;
  }

  private boolean givenIn(Row row) {
    return row.isNumber(eastColumn) && row.isNumber(northColumn);
  }

  private boolean couldBeDegrees(Row row) {
    return givenIn(row)
        && Math.abs(row.anyNumber(eastColumn)) <= 180
        && Math.abs(row.anyNumber(northColumn)) <= 180;
  }

  private void add(Row row) {
    if (degrees) {
      double lon = within(row, eastColumn, 360, "a longitude is from -180 to 360 degrees");
      double lat =
          within(row, northColumn, 90, "a latitude is from -90 to 90; are the columns swapped?");
      points.add(new Point(lon, lat));
    } else {
      String rule = "no position is so many metres away";
      points.add(
          new Point(within(row, eastColumn, 1e8, rule), within(row, northColumn, 1e8, rule)));
    }
  }

  private double within(Row row, int column, double limit, String rule) {
    ColumnName name = listing.columns().name(column);
    double value = degrees ? row.number(column) : row.largeNumber(column) * metresPerUnit(name);
    String text = row.text(column);
    for (char mark : new char[] {'.', ','}) {
      if (text.indexOf(mark) >= 0) {
        marks.add(mark);
      }
    }
    if (thousands == null && !degrees && THOUSANDS.matcher(text).matches()) {
      thousands =
          row.error(
              column,
              "the positions mix points and commas, so "
                  + Words.quote(text)
                  + " may mark thousands; write it without a separator for them");
    }
    if (marks.size() > 1 && thousands != null) {
      throw thousands;
    }
    if (Math.abs(value) > limit) {
      throw row.error(column, Words.quote(row.text(column)) + " is out of range: " + rule);
    }
    return value;
  }

  /** The conversion to metres, with the first position as origin; empty if these are metres. */
  Optional<Georeference> georeference() {
    return degrees ? Optional.of(new Georeference(points.get(0))) : Optional.empty();
  }

  /** The positions in metres, by the georeference of {@code anchor}. */
  List<Point> metres(Coordinates anchor) {
    return anchor
        .georeference()
        .map(earth -> points.stream().map(earth::metres).toList())
        .orElse(points);
  }
}
