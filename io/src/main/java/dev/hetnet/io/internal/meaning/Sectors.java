package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.Point;
import dev.hetnet.internal.model.Field;
import dev.hetnet.io.internal.text.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds azimuths by their values: cells in one place on one carrier face different ways. */
public final class Sectors {
  /** The sectors of a site span at least this. Other numbers, such as its PCIs, seldom do. */
  private static final double WIDE_DEG = 90;

  private static final double NARROW_DEG = 20;

  private Sectors() {}

  /** The unused column that holds azimuths, or none. It asks where that is in doubt. */
  public static List<Column> azimuths(Listing listing, Coordinates places, List<String> carriers) {
    Map<String, List<Row>> byPlace = new HashMap<>();
    for (int n = 0; n < carriers.size(); n++) {
      Point at = places.point(listing.rows.get(n));
      String key =
          Math.round(1e5 * at.x()) + " " + Math.round(1e5 * at.y()) + " " + carriers.get(n);
      byPlace.computeIfAbsent(key, unused -> new ArrayList<>()).add(listing.rows.get(n));
    }
    List<List<Row>> sites = where(byPlace.values(), site -> site.size() > 1);
    if (sites.isEmpty()) {
      return List.of();
    }
    List<Column> angles =
        listing.columns.where(
            c -> c.is(Role.NONE, Role.SECTOR) || (c.role.namesStation() && !c.exact));
    angles.removeIf(c -> c.flagged || listing.columns.isUsed(c));
    angles.replaceAll(
        c -> new Column(c.index, c.text, Field.AZIMUTH.key, true, listing.part, c.rows));
    // A, B and C are no points of the compass, and N alone may be "no".
    angles.removeIf(
        c -> !c.mostly(cell -> !Double.isNaN(c.figure(cell))) || span(c, sites) < NARROW_DEG);
    angles.removeIf(c -> Arrays.stream(c.numbers()).anyMatch(angle -> angle < -180 || angle > 360));
    int sharing = sites.stream().mapToInt(List::size).sum();
    // Where few stations share a place, any column may differ between them by chance.
    if (angles.isEmpty() || 2 * sharing < carriers.size()) {
      listing.notice(
          "stations that share a place and a carrier have no azimuths, so they radiate all round and jam each other (%s); if a column has them, add `column(\"azimuth_deg=NAME\")`"
              .formatted(sharing));
      return List.of();
    }
    Column widest = Collections.max(angles, Comparator.comparing(c -> span(c, sites)));
    if (span(widest, sites) < WIDE_DEG
        || angles.stream().filter(c -> span(c, sites) >= WIDE_DEG).count() > 1) {
      throw listing.columns.ask(
          widest,
          "may be the azimuth, since it differs between cells that share a place and a carrier",
          "azimuth_deg");
    }
    listing.notice(
        "%s is read as the azimuth, since it points cells in one place different ways; if it is not, add %s"
            .formatted(widest, listing.columns.ignoring(widest)));
    return List.of(widest);
  }

  /** The mean over the sites of the least arc that holds a column's values. */
  private static double span(Column column, List<List<Row>> sites) {
    double sum = 0;
    for (List<Row> site : sites) {
      double[] angles =
          site.stream()
              .mapToDouble(row -> (column.figure(column.text(row)) + 360) % 360)
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      double gap = angles.length == 0 ? 360 : angles[0] + 360 - angles[angles.length - 1];
      for (int i = 1; i < angles.length; i++) {
        gap = Math.max(gap, angles[i] - angles[i - 1]);
      }
      sum += 360 - gap;
    }
    return sum / sites.size();
  }
}
