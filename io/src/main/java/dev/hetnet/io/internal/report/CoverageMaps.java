package dev.hetnet.io.internal.report;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.io.internal.output.NameColumn;
import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.text.Csv;
import dev.hetnet.io.internal.text.Lists;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Maps of each carrier's RSRP and SINR: before, after, and the difference. They show a raster, or
 * without one the users' own places.
 */
final class CoverageMaps {
  private static final int MAX_CARRIERS = 8;
  private static final int MOST_CROSSES = 500;

  /**
   * One set of maps.
   *
   * @param key how the names of its files end
   * @param stations those that it shows, the first to be named first
   */
  private record Layer(
      String key,
      String subtitle,
      List<Integer> stations,
      List<Labels.Label> labels,
      List<Reception> sides) {}

  private final Page page;
  private final OutputFolder folder;
  private final Shift shift;
  private final Drop drop;
  private final Optional<Raster> raster;
  private final List<Point> places;
  private final Extent extent;

  /** The x and y of each place, as the figures' tables have them. */
  private final String[][] coordinates;

  private CoverageMaps(Page page, OutputFolder folder, Shift shift, Optional<Raster> raster) {
    this.page = page;
    this.folder = folder;
    this.shift = shift;
    this.raster = raster;
    drop = shift.drop();
    places = raster.map(Raster::points).orElse(drop.users());
    extent =
        raster
            .map(grid -> new Extent(grid.middle(), grid.sideMetres()))
            .orElseGet(() -> Extent.around(Lists.join(drop.users(), drop.stations()), 1.1));
    coordinates =
        places.stream()
            .map(at -> new String[] {Mark.number(at.x()), Mark.number(at.y())})
            .toArray(String[][]::new);
  }

  /**
   * Adds the maps, if there are places to show.
   *
   * @param cells whether to add maps of the serving cell too
   */
  static void publish(
      Page page, OutputFolder folder, Shift shift, Optional<Raster> raster, boolean cells) {
    if (raster.isPresent() || !shift.drop().users().isEmpty()) {
      new CoverageMaps(page, folder, shift, raster).publish(cells);
    }
  }

  private void publish(boolean cells) {
    Network gains = raster.map(Raster::gains).orElse(drop.network());
    List<String> carriers = Reception.carriers(gains);
    int apart = carriers.size() == 1 ? 0 : Math.min(MAX_CARRIERS, carriers.size());
    List<List<Reception>> sides = Lists.map(shift.settings(), s -> Reception.of(gains, s, apart));
    page.heading("Maps of coverage");
    page.paragraph(introduction(carriers.size()));
    List<Integer> placed = drop.stations().isEmpty() ? List.of() : shift.byImportance();
    for (int i = 0; i <= apart; i++) {
      int index = i;
      boolean mixed = i == 0 && apart > 0;
      String carrier = carriers.get(Math.max(0, i - 1));
      String name =
          mixed ? "All carriers" : carrier.isEmpty() && i > 0 ? "Unnamed carrier" : carrier;
      List<Integer> stations =
          Lists.where(placed, n -> mixed || station(n).carrier().equals(carrier));
      String whom = raster.isPresent() ? "Outdoors, no shadowing" : "At the users' places";
      Layer layer =
          new Layer(
              mixed ? "all" : "" + Math.max(1, i),
              name.isEmpty() ? whom : name + " · " + whom,
              stations,
              shift.sites().names(extent, stations),
              Lists.map(sides, side -> side.get(index)));
      if (apart > 0) {
        page.subheading(mixed ? "All carriers: the cell that a user would take" : name + " alone");
      }
      rsrp(layer, i == 0);
      if (!mixed) {
        sinr(layer);
        if (cells) {
          cells(layer);
        }
      }
    }
  }

  private String introduction(int carriers) {
    int stride = Painter.stride(places.size());
    return (raster.isPresent()
            ? "The maps show an outdoor user with no shadowing. The figures above count shadowing and any users indoors, who lose some 20 dB more, so the two warm colours of RSRP are where those are at risk."
            : "Each dot is a user's place, with its own gains"
                + (stride > 1 ? "; one in " + stride + " is drawn." : "."))
        + " RSRP is the strength of the serving cell, and SINR its quality against interference and noise."
        + (" Dark red is below the coverage floor of " + shift.floor() + ", on every map.")
        + (shift.settings().get(1).watts.length > 1
            ? " With subbands, RSRP follows a cell's mean power, and the SINR is that of the best subband, which is only a part of the band."
            : "")
        + (raster.map(Raster::whole).orElse(true)
            ? ""
            : " They show only the part with the most stations.")
        + (carriers > MAX_CARRIERS
            ? " Only the lowest " + MAX_CARRIERS + " carriers have maps of their own."
            : "")
        + (drop.stations().isEmpty()
            ? ""
            : " A few sites are named; the map of sites below has them all.");
  }

  /** {@code whole} says whether the layer has every carrier, so that its holes are the users'. */
  private void rsrp(Layer layer, boolean whole) {
    Shades shades = Shades.rsrp(shift.floorDbm());
    for (int side = 0; side < 2; side++) {
      Reception got = layer.sides().get(side);
      MapCanvas map = painted(k -> shades.colour(got.rsrpDbm[k]));
      shades.explain(map, "dBm");
      String caption =
          Wording.share(got.shareBelow(shift.floorDbm()))
              + " of "
              + area()
              + " is below the floor.";
      finish(
          map, layer, side, "rsrp", "RSRP", caption, table("rsrp_dbm", k -> level(got.rsrpDbm[k])));
    }
    difference(
        layer, "rsrp", "RSRP", layer.sides().get(0).rsrpDbm, layer.sides().get(1).rsrpDbm, whole);
  }

  private void sinr(Layer layer) {
    for (int side = 0; side < 2; side++) {
      Reception got = layer.sides().get(side);
      MapCanvas map =
          painted(k -> isHole(got, k) ? Shades.HOLE : Shades.SINR.colour(got.sinrDb[k]));
      Shades.SINR.explain(map, "dB");
      map.key("no coverage", Shades.HOLE);
      String what =
          shift.settings().get(side).watts.length > 1 ? "SINR of the best subband" : "SINR";
      finish(map, layer, side, "sinr", what, "", table("sinr_db", k -> level(got.sinrDb[k])));
    }
    difference(
        layer, "sinr", "SINR", layer.sides().get(0).sinrDb, layer.sides().get(1).sinrDb, false);
  }

  private void difference(
      Layer layer, String name, String what, double[] before, double[] after, boolean crosses) {
    Reception was = layer.sides().get(0);
    Reception now = layer.sides().get(1);
    MapCanvas map =
        painted(
            k -> {
              if (isHole(now, k)) {
                return isHole(was, k) ? Shades.OLD_HOLE : Shades.HOLE;
              }
              return isHole(was, k)
                  ? Shades.CLOSED_HOLE
                  : Shades.CHANGE.colour(after[k] - before[k]);
            });
    Shades.CHANGE.explain(map, "dB");
    map.key("new hole", Shades.HOLE);
    map.key("old hole", Shades.OLD_HOLE);
    map.key("hole closed", Shades.CLOSED_HOLE);
    long opened =
        IntStream.range(0, places.size()).filter(k -> isHole(now, k) && !isHole(was, k)).count();
    String caption =
        name.equals("rsrp")
            ? "New holes are "
                + Wording.share((double) opened / places.size())
                + " of "
                + area()
                + "."
            : "";
    if (crosses && raster.isPresent()) {
      caption += addLosers(map);
    }
    addStations(map, layer, shift.settings().get(1));
    new Figure(
            name + "-change-" + layer.key(),
            map.svg("Change in " + what, layer.subtitle()),
            caption,
            table("change_db", k -> level(after[k] - before[k])))
        .publish(page, folder);
  }

  /** Marks the users who lose coverage, as a raster knows no walls or shadows. Gives a caption. */
  private String addLosers(MapCanvas map) {
    List<Integer> losers = shift.losers();
    if (losers.isEmpty() || drop.users().isEmpty()) {
      return "";
    }
    StringBuilder crosses = new StringBuilder();
    losers.stream()
        .filter(k -> k % ((losers.size() - 1) / MOST_CROSSES + 1) == 0)
        .forEach(k -> crosses.append(Mark.cross(map.pixel(drop.users().get(k)), 4)));
    map.stroke(crosses, Shades.HOLE, 1.6);
    map.key("user who loses coverage", at -> Mark.cross(at, 5), Shades.HOLE);
    return " With shadowing and any walls, coverage is lost for "
        + (losers.size() + " of " + Wording.count(drop.users().size(), "user"))
        + (losers.size() > MOST_CROSSES ? "; crosses mark a sample." : ".");
  }

  private void cells(Layer layer) {
    NameColumn names = new NameColumn(drop.network().stations());
    for (int side = 0; side < 2; side++) {
      Reception got = layer.sides().get(side);
      MapCanvas map = painted(k -> isHole(got, k) ? Shades.HOLE : colour(got.station[k]));
      map.key("no coverage", Shades.HOLE);
      List<List<String>> rows = new ArrayList<>();
      rows.add(names.header(List.of("x_m", "y_m", "station")));
      for (int k = 0; k < places.size(); k++) {
        int n = got.station[k];
        String id = n < 0 ? "" : Csv.protect(station(n).id());
        rows.add(
            names.row(
                List.of(coordinates[k][0], coordinates[k][1], id),
                n < 0 ? "" : Csv.protect(station(n).name())));
      }
      finish(map, layer, side, "cells", "Serving cell", "Each pale colour is one cell.", rows);
    }
  }

  /** Stations that follow each other get hues far apart, by the golden angle. */
  private static int colour(int station) {
    return Color.HSBtoRGB(
        (float) (station * 0.381966 % 1),
        0.25f + 0.12f * (station % 3),
        0.97f - 0.07f * (station % 2));
  }

  private MapCanvas painted(IntUnaryOperator colourAt) {
    MapCanvas map = new MapCanvas(extent);
    if (raster.isPresent()) {
      Painter.grid(map, colourAt);
    } else {
      Painter.dots(map, places, colourAt);
    }
    return map;
  }

  private void finish(
      MapCanvas map,
      Layer layer,
      int side,
      String name,
      String what,
      String caption,
      List<List<String>> rows) {
    Setting setting = shift.settings().get(side);
    addStations(map, layer, setting);
    new Figure(
            name + (side == 0 ? "-before-" : "-after-") + layer.key(),
            map.svg(what + " " + setting.when, layer.subtitle()),
            caption,
            rows)
        .publish(page, folder);
  }

  private void addStations(MapCanvas map, Layer layer, Setting setting) {
    double size = layer.stations().size() > 200 ? 0.65 : 1;
    StringBuilder on = new StringBuilder();
    StringBuilder off = new StringBuilder();
    for (int n : layer.stations()) {
      Point at = map.pixel(drop.stations().get(n));
      OptionalDouble azimuth = station(n).azimuthDeg();
      (setting.pilotWatts[n] > 0 ? on : off)
          .append(
              azimuth.isPresent()
                  ? Mark.wedge(at, azimuth.getAsDouble(), 6 * size)
                  : Mark.diamond(at, 2.4 * size));
    }
    map.outline(off, MapCanvas.WHITE);
    map.outline(on, MapCanvas.INK);
    map.label(layer.labels());
    if (!layer.stations().isEmpty()) {
      boolean sectors = Lists.any(layer.stations(), n -> station(n).azimuthDeg().isPresent());
      Function<Point, String> shape =
          at -> sectors ? Mark.wedge(at.plus(new Point(-4, 0)), 90, 9) : Mark.diamond(at, 3);
      map.key("cell", shape, MapCanvas.INK);
      if (off.length() > 0) {
        map.key("cell that is off", shape, MapCanvas.WHITE);
      }
    }
  }

  private List<List<String>> table(String column, IntFunction<String> valueAt) {
    List<List<String>> rows = new ArrayList<>(places.size() + 1);
    rows.add(List.of("x_m", "y_m", column));
    for (int k = 0; k < places.size(); k++) {
      rows.add(List.of(coordinates[k][0], coordinates[k][1], valueAt.apply(k)));
    }
    return rows;
  }

  private static String level(double db) {
    return Double.isFinite(db) ? Mark.number(db) : "";
  }

  private boolean isHole(Reception got, int place) {
    return got.rsrpDbm[place] < shift.floorDbm();
  }

  private String area() {
    return raster.isPresent() ? "the map" : "the places";
  }

  private Station station(int n) {
    return drop.network().stations().get(n);
  }
}
