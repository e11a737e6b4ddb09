package dev.hetnet.io.internal.report;

import dev.hetnet.Drop;
import dev.hetnet.Point;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.io.internal.output.NameColumn;
import dev.hetnet.io.internal.text.Csv;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** A map of the stations by tier and power, with a line from each user to its station. */
public final class NetworkMap {
  /** The map of a larger network shows only this many stations, those nearest its middle. */
  private static final int MAX_STATIONS = 300;

  private static final int[] TIERS = {0x1b2a49, 0xb5651d, 0x2e7d6f, 0x8c2d5b};
  private static final int[] PALE_TIERS = {0xa9b4cc, 0xe5bd98, 0x9ccbc2, 0xd6a3bc};

  private final Drop drop;
  private final Solution solution;
  private final List<Station> stations;
  private final NameColumn names;
  private final List<String> tiers;
  private final List<Integer> shown;
  private final List<List<String>> data = new ArrayList<>();

  private NetworkMap(Drop drop, Solution solution) {
    this.drop = drop;
    this.solution = solution;
    stations = solution.network().stations();
    names = new NameColumn(stations);
    tiers =
        stations.stream()
            .map(Station::tier)
            .distinct()
            .sorted(Comparator.comparing(tier -> !tier.equals(Station.MACRO)))
            .toList();
    shown = central(drop);
  }

  /** The stations that a map has room for. */
  static List<Integer> central(Drop drop) {
    return Sites.central(drop.stations(), MAX_STATIONS);
  }

  /** Names for the sites of the busiest of some stations. */
  static List<Labels.Label> busiest(
      Drop drop, Solution solution, Extent extent, List<Integer> stations) {
    return new Sites(drop)
        .names(
            extent,
            stations.stream().sorted(Comparator.comparing(n -> -solution.load(n))).toList(),
            List.of());
  }

  /** The map of a solution. The drop must have the stations' positions. */
  public static Figure of(String name, String title, Drop drop, Solution solution) {
    return new NetworkMap(drop, solution).draw(name, title);
  }

  private Figure draw(String name, String title) {
    Set<Integer> visible = Set.copyOf(shown);
    int[] served =
        IntStream.range(0, drop.users().size())
            .filter(k -> visible.contains(solution.station(k)))
            .toArray();
    int stride = Ground.stride(served.length);
    List<Integer> users =
        IntStream.range(0, served.length)
            .filter(i -> i % stride == 0)
            .mapToObj(i -> served[i])
            .toList();
    Extent extent =
        Extent.around(
            Lists.join(Lists.map(shown, drop.stations()::get), Lists.map(users, drop.users()::get)),
            1.1);
    MapCanvas map = new MapCanvas(extent);
    data.add(names.header(List.of("kind", "id", "x_m", "y_m", "tier", "station", "power_w")));
    for (String tier : tiers) {
      ofTier(tier).forEach(n -> record("station", stations.get(n).id(), drop.stations().get(n), n));
    }
    tiers.forEach(tier -> addUsers(map, tier, users));
    tiers.forEach(tier -> addStations(map, tier));
    map.label(busiest(drop, solution, extent, shown));
    String caption =
        "A station's marker grows with its transmit power, and a cross is a silent one."
            + (stations.stream().anyMatch(station -> station.azimuthDeg().isPresent())
                ? " A wedge shows where a sector faces."
                : "")
            + (drop.users().isEmpty() ? "" : " A line joins each user to its station.")
            + (stride == 1 && shown.size() == stations.size()
                ? ""
                : " Only a part of the network is shown.");
    return new Figure(name, map.svg(title, "The busiest sites are named"), caption, data);
  }

  private List<Integer> ofTier(String tier) {
    return Lists.where(shown, n -> stations.get(n).tier().equals(tier));
  }

  private void addStations(MapCanvas map, String tier) {
    int colour = TIERS[tiers.indexOf(tier) % TIERS.length];
    for (int n : ofTier(tier)) {
      Point at = map.pixel(drop.stations().get(n));
      double watts = solution.powerWatts(n);
      // The size grows from 2.5 pixels at 1 mW to 8 at 40 W.
      double size = Math.max(2.5, Math.min(9, 6 + 1.2 * StrictMath.log10(watts)));
      OptionalDouble azimuth = stations.get(n).azimuthDeg();
      if (azimuth.isPresent()) {
        map.outline(
            Mark.wedge(at, azimuth.getAsDouble(), 11), watts > 0 ? 0xc0c0c0 : MapCanvas.WHITE);
        // A sector's marker is smaller, so that it does not hide the wedge.
        size /= 2;
      }
      if (watts == 0) {
        map.stroke(Mark.cross(at, 4), colour, 1.2);
      } else {
        map.fill(marker(tier, at, size), colour);
      }
    }
    map.key(tier + " station", at -> marker(tier, at, 5), colour);
  }

  private static String marker(String tier, Point at, double size) {
    return tier.equals(Station.MACRO) ? Mark.triangle(at, size) : Mark.diamond(at, size);
  }

  private void addUsers(MapCanvas map, String tier, List<Integer> users) {
    StringBuilder lines = new StringBuilder();
    StringBuilder dots = new StringBuilder();
    for (int k : users) {
      int n = solution.station(k);
      if (stations.get(n).tier().equals(tier)) {
        Point at = map.pixel(drop.users().get(k));
        record("user", solution.network().userId(k), drop.users().get(k), n);
        lines.append(Mark.line(at, map.pixel(drop.stations().get(n))));
        dots.append(Mark.diamond(at, users.size() > 1000 ? 1.1 : 1.7));
      }
    }
    int index = tiers.indexOf(tier) % TIERS.length;
    map.stroke(lines, PALE_TIERS[index], 0.5);
    map.fill(dots, TIERS[index]);
    if (dots.length() > 0) {
      map.key("user on " + tier, at -> Mark.diamond(at, 1.7), TIERS[index]);
    }
  }

  private void record(String kind, String id, Point at, int n) {
    Station station = stations.get(n);
    List<String> cells =
        List.of(
            kind,
            Csv.protect(id),
            Numbers.format(at.x()),
            Numbers.format(at.y()),
            Csv.protect(station.tier()),
            Csv.protect(station.id()),
            Numbers.format(solution.powerWatts(n)));
    data.add(names.row(cells, Csv.protect(station.name())));
  }
}
