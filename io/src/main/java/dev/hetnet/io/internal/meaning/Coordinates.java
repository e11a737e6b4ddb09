package dev.hetnet.io.internal.meaning;

import dev.hetnet.Point;
import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.geo.Georeference;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two columns of a list's positions: metres, or latitude and longitude. */
public final class Coordinates {
  private final Listing listing;
  private final boolean degrees;
  private final Column east;
  private final Column north;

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
    List<Row> both =
        listing.rows.stream().filter(row -> metres.has(row) && degrees.has(row)).toList();
    if (both.isEmpty() || degrees.east.flagged || metres.east.flagged) {
      return metres.east.flagged || listing.rows.stream().noneMatch(degrees::has)
          ? metres
          : degrees;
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
    for (@Nullable Coordinates[] pair :
        new @Nullable Coordinates[][] {
          {named(sites, true), named(people, true)},
          {named(sites, false), named(people, false)},
          {asDegrees(sites), named(people, true)},
          {named(sites, true), asDegrees(people)}
        }) {
      Coordinates ofSites = pair[0];
      Coordinates ofPeople = pair[1];
      if (ofSites != null && ofPeople != null) {
        return List.of(ofSites, ofPeople);
      }
    }
    throw sites.columns.error(
        "the users' positions are in %s, so the stations need those columns too"
            .formatted(degrees ? "lat,lon" : "x_m,y_m"));
  }

  /** Where positions are optional: those of a list, taken as its own, if every row has one. */
  public static @Nullable Coordinates ifWhole(Listing listing) {
    Coordinates found = of(listing);
    if (found == null || !listing.rows.stream().allMatch(found::has)) {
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
    if (plain == null
        || plain.east.statesUnit()
        || listing.rows.stream()
            .anyMatch(
                row ->
                    Math.max(
                            Math.abs(row.value(plain.east.index)),
                            Math.abs(row.value(plain.north.index)))
                        > 180)) {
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
        && listing.rows.stream().anyMatch(row -> east.text(row).matches(".*[.,]\\d{4,}"));
  }

  /** Whether they are latitudes and longitudes. */
  public boolean inDegrees() {
    return degrees;
  }

  /** Whether a row has a position that can be. */
  public boolean has(Row row) {
    return isValid(row, east) && isValid(row, north);
  }

  private boolean isValid(Row row, Column column) {
    return Math.abs(value(row, column)) <= (!degrees ? 1e8 : column.equals(east) ? 360 : 90);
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
    return new Point(value(row, east), value(row, north));
  }

  /** Takes these as the list's positions, and leaves out the rows that have none. */
  public void use() {
    // Programs write 0,0 for a site whose position they lack.
    boolean inland =
        degrees
            && listing.part == Part.STATIONS
            && north.mostly(cell -> !cell.matches("-?[0-2]([.,].*)?"));
    Predicate<Row> lost = row -> !has(row) || (inland && point(row).squared() == 0);
    for (Row row : listing.rows) {
      if (lost.test(row)) {
        listing.sheet.omissions.fault(
            "rows with no position are left out", row, Omissions.IN_A_LIST, () -> fault(row));
      }
    }
    listing.sheet.omissions.requireFew(listing.rows.size());
    listing.rows.removeIf(lost);
    note();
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
    } else if (degrees && east.role == Role.X) {
      listing.notice(
          "x is read as the longitude and y as the latitude, since the other file is in degrees");
    }
  }

  private BadInput fault(Row row) {
    Column bad = isValid(row, east) ? north : east;
    String rule =
        !degrees
            ? "no position is so many metres away"
            : bad.equals(east)
                ? "a longitude is from -180 to 360 degrees"
                : "a latitude is from -90 to 90; are the columns swapped?";
    return has(row)
        ? row.error("a position of 0,0 stands for none; mend it, or remove the row")
        : row.isNumber(bad.index)
            ? row.error(bad.index, Words.quote(bad.text(row)) + " is out of range: " + rule)
            : row.notANumber(bad.index, "");
  }

  /** In "1.234" beside "56,7", the point parts thousands. */
  private void refuseThousands() {
    BadInput doubt = null;
    Set<Character> marks = new HashSet<>();
    for (Row row : listing.rows) {
      for (Column column : List.of(east, north)) {
        String text = column.text(row);
        int mark = Math.max(text.indexOf('.'), text.indexOf(','));
        if (mark > 0 && row.isNumber(column.index)) {
          row.largeNumber(column.index);
          marks.add(text.charAt(mark));
          if (doubt == null
              && mark == text.length() - 4
              && text.matches("[-+]?[1-9]\\d{0,2}.\\d{3}")) {
            doubt =
                row.error(
                    column.index,
                    "the positions mix points and commas, so %s may mark thousands; write it without a separator for them"
                        .formatted(Words.quote(text)));
          }
        }
      }
    }
    if (doubt != null && marks.size() > 1) {
      throw doubt;
    }
  }

  /** The conversion to metres, with the first position as origin; empty if these are metres. */
  public Optional<Georeference> georeference() {
    return degrees ? Optional.of(new Georeference(point(listing.rows.get(0)))) : Optional.empty();
  }

  /** The positions in metres, by the georeference of {@code anchor}. */
  public List<Point> metres(Coordinates anchor) {
    Stream<Point> points = listing.rows.stream().map(this::point);
    return anchor.georeference().map(earth -> points.map(earth::metres)).orElse(points).toList();
  }
}
