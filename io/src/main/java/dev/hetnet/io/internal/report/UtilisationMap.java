package dev.hetnet.io.internal.report;

import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.io.internal.output.NameColumn;
import dev.hetnet.io.internal.text.Csv;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A map of how busy the cells are. Each site is a pie, with a slice for each of its cells. */
final class UtilisationMap {
  private static final int MAX_STATIONS = 1500;
  private static final int OVERLOADED = 0xd7001e;
  private static final int ASLEEP = 0x2b2f3a;

  private final Shift shift;
  private final CellLoads loads;
  private final List<Station> stations;
  private final List<Point> places;

  private UtilisationMap(Shift shift, CellLoads loads) {
    this.shift = shift;
    this.loads = loads;
    stations = shift.drop().network().stations();
    places = shift.drop().stations();
  }

  /** The drop must have the stations' positions. */
  static Figure of(Shift shift, CellLoads loads) {
    return new UtilisationMap(shift, loads).draw();
  }

  private Figure draw() {
    Set<Integer> central = Set.copyOf(Sites.central(places, MAX_STATIONS));
    List<Integer> shown = Lists.where(loads.busiestFirst(), central::contains);
    Map<Point, List<Integer>> sharing = new LinkedHashMap<>();
    shown.forEach(n -> sharing.computeIfAbsent(places.get(n), unused -> new ArrayList<>()).add(n));
    Extent extent = Extent.around(List.copyOf(sharing.keySet()), 1.15);
    MapCanvas map = new MapCanvas(extent);
    double radius = Svg.WIDTH / Math.max(32, 5.5 * Math.sqrt(sharing.size()));
    List<List<Integer>> sites = new ArrayList<>(sharing.values());
    // Where sites overlap, the smaller is on top, or else the busier.
    Collections.reverse(sites);
    sites.sort(Comparator.comparingDouble(cells -> -size(cells)));
    sites.forEach(cells -> addSite(map, cells, radius * size(cells)));
    map.label(shift.sites().names(extent, Lists.where(shown, n -> loads.peak[n] > 0), List.of()));
    Shades.UTILISATION.explain(map);
    map.key("overloaded", OVERLOADED);
    map.key("asleep", ASLEEP);
    String caption =
        "Overloaded: %s. Asleep: %s.%s"
            .formatted(
                Wording.count(Lists.where(shown, loads::isOverloaded).size(), "cell"),
                Wording.count(Lists.where(shown, loads::isAsleep).size(), "cell"),
                shown.size() < stations.size()
                    ? " That is of the " + Wording.count(shown.size(), "cell") + " shown."
                    : "");
    return new Figure(
        "utilisation-" + loads.key,
        map.svg("Utilisation " + loads.setting.when, "The busiest sites are named"),
        caption,
        table());
  }

  /** A small cell that stands alone has a smaller disc. */
  private double size(List<Integer> cells) {
    return cells.size() > 1 || stations.get(cells.get(0)).tier().equals(Station.MACRO) ? 1 : 0.65;
  }

  private void addSite(MapCanvas map, List<Integer> unsorted, double radius) {
    List<Integer> cells =
        unsorted.stream()
            .sorted(Comparator.comparingDouble(this::heading).thenComparing(n -> n))
            .toList();
    Point at = map.pixel(places.get(cells.get(0)));
    if (Lists.any(cells, loads::isOverloaded)) {
      map.stroke(Mark.disc(at, radius + 2.5), OVERLOADED, 1.6);
    }
    // The slices are equal, and the pie is turned so that on average they face as their cells do.
    double turns = 1.0 / cells.size();
    double start = cells.stream().mapToDouble(this::heading).average().orElseThrow() - 0.5;
    for (int i = 0; i < cells.size(); i++) {
      map.outline(
          turns == 1 ? Mark.disc(at, radius) : Mark.slice(at, radius, start + i * turns, turns),
          colour(cells.get(i)));
    }
  }

  /** In turns from north, from 0 to 1. */
  private double heading(int cell) {
    double turns = stations.get(cell).azimuthDeg().orElse(0) / 360;
    return turns - Math.floor(turns);
  }

  private int colour(int cell) {
    if (loads.isAsleep(cell)) {
      return ASLEEP;
    }
    return loads.isOverloaded(cell)
        ? OVERLOADED
        : Shades.UTILISATION.colour(100 * loads.peak[cell]);
  }

  private List<List<String>> table() {
    NameColumn names = new NameColumn(stations);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        names.header(
            List.of(
                "station", "x_m", "y_m", "state", "utilisation", "peak_utilisation", "drawn_w")));
    for (int n = 0; n < stations.size(); n++) {
      List<String> cells =
          List.of(
              Csv.protect(stations.get(n).id()),
              Numbers.format(places.get(n).x()),
              Numbers.format(places.get(n).y()),
              loads.isAsleep(n) ? "off" : "on",
              Numbers.format(loads.mean[n]),
              Numbers.format(loads.peak[n]),
              Numbers.format(loads.drawnWatts[n]));
      rows.add(names.row(cells, Csv.protect(stations.get(n).name())));
    }
    return rows;
  }
}
