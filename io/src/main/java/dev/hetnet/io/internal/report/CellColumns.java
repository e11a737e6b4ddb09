package dev.hetnet.io.internal.report;

import dev.hetnet.Station;
import dev.hetnet.io.internal.text.Lists;
import java.util.ArrayList;
import java.util.List;

/**
 * The columns that tell a reader which cell a row is about: its site, if any is known, and itself.
 */
final class CellColumns {
  private final Sites sites;
  private final List<Station> stations;
  private final boolean placed;
  private final boolean sited;

  CellColumns(Shift shift) {
    sites = shift.sites();
    stations = shift.drop().network().stations();
    placed = !shift.drop().stations().isEmpty();
    sited = placed || Lists.any(stations, s -> !s.name().isEmpty());
  }

  List<String> header() {
    return sited ? List.of("Site", "Cell") : List.of("Cell");
  }

  List<String> of(int n) {
    return sited ? List.of(site(n), cell(stations.get(n))) : List.of(cell(stations.get(n)));
  }

  private String site(int n) {
    String name = stations.get(n).name();
    if (!placed) {
      return name;
    }
    return name.isEmpty()
        ? "site\u00a0" + sites.number(n)
        : name + " (site " + sites.number(n) + ")";
  }

  private static String cell(Station station) {
    String tier = station.id().contains(station.tier()) ? "" : station.tier();
    List<String> parts = new ArrayList<>(List.of(station.id(), tier, station.carrier()));
    station.azimuthDeg().ifPresent(degrees -> parts.add("facing " + Math.round(degrees) + "°"));
    return String.join(", ", Lists.where(parts, part -> !part.isEmpty()));
  }
}
