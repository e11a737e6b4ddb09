package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.all;
import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.map;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.Point;
import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.geo.Georeference;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two columns of a list's positions: metres, or latitude and longitude. */
public final class Coordinates {
  private final Listing listing;
  private final boolean degrees;
  private final Column east;
  private final Column north;
  private final Map<Row, Point> points = new HashMap<>();
  private @Nullable Point origin;

  private Coordinates(Listing listing, boolean degrees, Column east, Column north) {
    this.listing = listing;
    this.degrees = degrees;
    this.east = east;
    this.north = north;
  }

  /** The columns of east and north, or none. */
  static List<Column> pair(Columns columns, boolean degrees) {
    Column east = columns.best(degrees ? Role.LON : Role.X);
    Column north = columns.best(degrees ? Role.LAT : Role.Y);
    // Whole degrees beside minutes and seconds are no position by themselves.
    boolean split =
        degrees
            && east != null
            && east.mostly(cell -> cell.indexOf('.') < 0 && cell.indexOf(',') < 0)
            && columns.where(column -> column.says("lon")).size() > 1;
    return east == null || north == null || split ? List.of() : List.of(east, north);
  }

  static boolean arePaired(Columns columns) {
    return !pair(columns, true).isEmpty() || !pair(columns, false).isEmpty();
  }

  private static @Nullable Coordinates named(Listing listing, boolean degrees) {
    List<Column> pair = pair(listing.columns, degrees);
    if (degrees && listing.hasGeometry() && listing.columns.flagged("lat").isEmpty()) {
      pair = listing.columns.all.subList(0, 2);
    }
    return pair.isEmpty() ? null : new Coordinates(listing, degrees, pair.get(0), pair.get(1));
  }

  /**
   * A list's positions, or null. Where it has both kinds, the metres count if they are true to
   * scale, which those of a web map are not.
   */
  public static @Nullable Coordinates of(Listing listing) {
    Coordinates metres = named(listing, false);
    Coordinates degrees = named(listing, true);
    if (metres == null || degrees == null) {
      return metres == null ? degrees : metres;
    }
    List<Row> both = where(listing.rows, row -> metres.has(row) && degrees.has(row));
    if (both.isEmpty() || degrees.east.flagged || metres.east.flagged) {
      return metres.east.flagged || !any(listing.rows, degrees::has) ? metres : degrees;
    }
    Georeference earth = new Georeference(degrees.point(both.get(0)));
    double plane = 0;
    double globe = 0;
    for (Row row : both) {
      plane += metres.point(row).minus(metres.point(both.get(0))).squared();
      globe += earth.metres(degrees.point(row)).squared();
    }
    boolean toScale = Math.abs(plane - globe) <= 0.02 * globe && !metres.looksLikeDegrees();
    return toScale && !listing.hasGeometry() ? metres : degrees;
  }

  /** The positions of the stations and of the users, in a form that both have. */
  public static List<Coordinates> common(Listing sites, Listing people) {
    boolean degrees = required(people).degrees;
    required(sites);
    List<Coordinates> ofPeople = forms(people);
    for (Coordinates own : forms(sites)) {
      // One file must name its degrees as such, for the other's x and y to be taken for them.
      for (Coordinates other :
          where(
              ofPeople, it -> it.degrees == own.degrees && !(it.isAssumed() && own.isAssumed()))) {
        if (!other.isAssumed() || named(sites, false) == null) {
          return List.of(own, other);
        }
      }
    }
    throw sites.columns.error(
        "the users' positions are in %s, so the stations need those columns too"
            .formatted(degrees ? "lat,lon" : "x_m,y_m"));
  }

  /** The ways to read a list's positions, the best first. */
  private static List<Coordinates> forms(Listing listing) {
    return Stream.of(named(listing, true), named(listing, false), asDegrees(listing))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Whether they are degrees under the names x and y. */
  private boolean isAssumed() {
    return degrees && east.is(Role.X, Role.Y);
  }

  /** Where positions are optional: those of a list, taken as its own, if every row has one. */
  public static @Nullable Coordinates ifWhole(Listing listing) {
    Coordinates found = of(listing);
    if (found == null || !all(listing.rows, found::has)) {
      listing
          .columns
          .where(c -> c.role.isPlace() && !c.texts().isEmpty())
          .forEach(c -> listing.columns.leaveOut(c, "maps need a position in every row"));
      return null;
    }
    found.note();
    return found;
  }

  /** As {@link #of}, but it refuses a list that has none. */
  public static Coordinates required(Listing listing) {
    Coordinates found = of(listing);
    if (found == null) {
      throw listing.columns.error(
          "the %s need positions; add the columns x_m,y_m or lat,lon in decimal degrees, or name them as in `column(\"lat=NAME\")`"
              .formatted(listing.part));
    }
    return found;
  }

  /**
   * Takes columns x and y with no unit as degrees; null if they cannot be. Under a header x is the
   * longitude, as in a GIS. With no header the latitude comes first, as people write it.
   */
  private static @Nullable Coordinates asDegrees(Listing listing) {
    Coordinates plain = named(listing, false);
    Predicate<Point> large = at -> Math.abs(at.x()) > 180 || Math.abs(at.y()) > 180;
    if (plain == null || plain.east.statesUnit() || any(map(listing.rows, plain::point), large)) {
      return null;
    }
    Coordinates degrees = new Coordinates(listing, true, plain.east, plain.north);
    return listing.sheet.headed ? degrees : degrees.swapped();
  }

  /** The same positions with east and north swapped. */
  Coordinates swapped() {
    return new Coordinates(listing, degrees, north, east);
  }

  /** The {@code column} arguments that give its two columns these roles, as advice. */
  String flags(String eastRole, String northRole) {
    return east.as(listing.part + "." + eastRole) + " " + north.as(listing.part + "." + northRole);
  }

  /** Whether supposed metres look like degrees: small, and with four decimals or more. */
  boolean looksLikeDegrees() {
    return !degrees
        && asDegrees(listing) != null
        && any(listing.rows, row -> east.text(row).matches(".*[.,]\\d{4,}"));
  }

  /** Whether they are latitudes and longitudes. */
  public boolean inDegrees() {
    return degrees;
  }

  /** Whether a row has a position that can be. */
  public boolean has(Row row) {
    return hasEast(row) && Math.abs(point(row).y()) <= (degrees ? 90 : 1e8);
  }

  private boolean hasEast(Row row) {
    return Math.abs(point(row).x()) <= (degrees ? 360 : 1e8);
  }

  private double value(Row row, Column column) {
    double plain = row.value(column.index);
    if (degrees) {
      return Double.isNaN(plain) ? Sexagesimal.degrees(column.text(row)) : plain;
    }
    return column.unit().equals("m") && !Double.isNaN(plain)
        ? plain
        : column.figure(column.text(row));
  }

  /** A row's position as it stands, with the longitude as x. */
  public Point point(Row row) {
    return points.computeIfAbsent(row, unused -> new Point(value(row, east), value(row, north)));
  }

  /** Takes these as the list's positions, and leaves out the rows that have none. */
  public void use() {
    Predicate<Row> lost = lost();
    where(listing.rows, lost)
        .forEach(row -> listing.sheet.badRow("with no position", row, () -> fault(row)));
    listing.sheet.omissions.requireFew(all(listing.rows, lost) ? 0 : listing.sheet.rows());
    listing.rows.removeIf(lost);
    note();
  }

  /** Tells the rows that have no position. */
  public Predicate<Row> lost() {
    // Programs write 0,0 for a site whose position they lack.
    boolean inland =
        degrees
            && listing.part == Part.STATIONS
            && north.mostly(cell -> Math.abs(north.figure(cell)) > 3);
    return row -> !has(row) || (inland && point(row).squared() == 0);
  }

  /**
   * Puts the origin at the median of some rows, to a tenth of a degree. Their order cannot move it,
   * and a row more or less seldom does.
   */
  public void centreOn(List<Row> rows) {
    origin = new Point(roundedMedian(rows, Point::x), roundedMedian(rows, Point::y));
  }

  private double roundedMedian(List<Row> rows, ToDoubleFunction<Point> axis) {
    double[] sorted = rows.stream().map(this::point).mapToDouble(axis).sorted().toArray();
    return Math.rint(10 * sorted[sorted.length / 2]) / 10;
  }

  private void note() {
    listing.columns.use(degrees ? "lon" : "x", List.of(east));
    listing.columns.use(degrees ? "lat" : "y", List.of(north));
    if (!degrees) {
      refuseThousands();
    }
    if (!listing.sheet.headed && east.text.length() == 1) {
      listing.notice(
          "it has no header, so its positions are read as "
              + (degrees ? "latitude, then longitude" : "x, then y, in metres"));
    } else if (isAssumed()) {
      listing.notice(
          "x is read as the longitude and y as the latitude, since the other file is in degrees");
    }
  }

  private BadInput fault(Row row) {
    Column bad = hasEast(row) ? north : east;
    if (has(row) || !row.isNumber(bad.index)) {
      return has(row)
          ? row.error("a position of 0,0 stands for none; mend it, or remove the row")
          : row.notANumber(bad.index, "");
    }
    String range =
        bad.equals(east)
            ? "a longitude is from -180 to 360 degrees"
            : "a latitude is from -90 to 90; are the columns swapped?";
    String rule = degrees ? range : "no position is so many metres away";
    return row.error(bad.index, Words.quote(bad.text(row)) + " is out of range: " + rule);
  }

  /** In "1.234" beside "56,7", the point parts thousands. */
  private void refuseThousands() {
    Predicate<String> anyHas =
        mark ->
            any(
                listing.rows,
                row -> east.text(row).contains(mark) || north.text(row).contains(mark));
    if (!anyHas.test(",")) {
      return;
    }
    boolean mixed = anyHas.test(".");
    for (Row row : listing.rows) {
      for (Column column : where(List.of(east, north), c -> row.isNumber(c.index))) {
        row.largeNumber(column.index);
        if (mixed && column.text(row).matches("[-+]?[1-9]\\d{0,2}[.,]\\d{3}")) {
          throw row.error(
              column.index,
              "the positions mix points and commas, so "
                  + Words.quote(column.text(row))
                  + " may mark thousands; write it without a separator for them");
        }
      }
    }
  }

  /** The conversion to metres, by default from the first position; empty if these are metres. */
  public Optional<Georeference> georeference() {
    return degrees
        ? Optional.of(new Georeference(origin != null ? origin : point(listing.rows.get(0))))
        : Optional.empty();
  }

  /** The positions in metres, by the georeference of {@code anchor}. */
  public List<Point> metres(Coordinates anchor) {
    return metres(anchor, listing.rows);
  }

  /** The same for some rows, which need not count. */
  public List<Point> metres(Coordinates anchor, List<Row> rows) {
    List<Point> own = map(rows, this::point);
    return anchor.georeference().map(earth -> map(own, earth::metres)).orElse(own);
  }
}
