package dev.hetnet.io.internal.report;

import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.io.internal.output.NameColumn;
import dev.hetnet.io.internal.text.Csv;
import dev.hetnet.io.internal.text.Lists;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The maps of one carrier, or of all together: before, after, and the difference. */
final class MapLayer {
  private static final int MOST_CROSSES = 500;

  /** Labels stay off new holes, unless those are too large to be missed. */
  private static final int MOST_SPARED = 800;

  private static final int BEFORE = 0;
  private static final int AFTER = 1;

  private final Shift shift;
  private final Ground ground;
  private final String key;
  private final String subtitle;
  private final List<Integer> stations;
  private final List<Labels.Label> labels;
  private final List<Reception> received;

  /** The places that are in new holes. */
  private final List<Point> opened;

  /** Where nothing changes, there is only before. */
  private final List<Integer> sides;

  /**
   * A layer.
   *
   * @param key how the names of its files end
   * @param name what a reader calls it; it may be empty
   * @param stations those that it shows, the first to be named first
   * @param received at the ground's places, before and after
   */
  MapLayer(
      Shift shift,
      Ground ground,
      String key,
      String name,
      List<Integer> stations,
      List<Reception> received) {
    this.shift = shift;
    this.ground = ground;
    this.key = key;
    this.stations = stations;
    this.received = received;
    String whom = ground.isGrid ? "Outdoors, with no shadowing" : "At the users' places";
    subtitle = name.isEmpty() ? whom : name + " · " + whom;
    opened =
        IntStream.range(0, ground.places.size())
            .filter(k -> isHole(AFTER, k) && !isHole(BEFORE, k))
            .mapToObj(ground.places::get)
            .toList();
    labels =
        shift
            .sites()
            .names(ground.extent, stations, opened.size() > MOST_SPARED ? List.of() : opened);
    sides = shift.isNone() ? List.of(BEFORE) : List.of(BEFORE, AFTER);
  }

  /** {@code whole} says whether the layer has every carrier, so that its holes are the users'. */
  List<Figure> rsrp(boolean whole) {
    Shades shades = Shades.rsrp(shift.floorDbm());
    String area = ground.isGrid ? " of the map" : " of the places";
    List<Figure> figures = new ArrayList<>();
    for (int side : sides) {
      double[] dbm = received.get(side).rsrpDbm;
      MapCanvas map = painted(side, k -> shades.colour(dbm[k]), shades);
      String caption =
          "Below the floor: "
              + Wording.share(received.get(side).shareBelow(shift.floorDbm()))
              + area
              + ".";
      figures.add(figure(map, side, "rsrp", "RSRP", caption, table("rsrp_dbm", k -> dbm[k])));
    }
    if (!shift.isNone()) {
      double[] before = received.get(BEFORE).rsrpDbm;
      double[] after = received.get(AFTER).rsrpDbm;
      MapCanvas map = difference(k -> after[k] - before[k]);
      String caption =
          (opened.isEmpty()
                  ? "The map has no new holes."
                  : "New holes: "
                      + Wording.share((double) opened.size() / before.length)
                      + area
                      + ".")
              + (whole && ground.isGrid ? addLosers(map) : "");
      figures.add(change(map, "rsrp", "RSRP", caption, k -> after[k] - before[k]));
    }
    return figures;
  }

  List<Figure> sinr() {
    List<Figure> figures = new ArrayList<>();
    for (int side : sides) {
      double[] db = received.get(side).sinrDb;
      MapCanvas map = painted(side, k -> Shades.SINR.colour(db[k]), Shades.SINR);
      String what = shift.settings().get(side).isUneven() ? "SINR of the best subband" : "SINR";
      figures.add(figure(map, side, "sinr", what, "", table("sinr_db", k -> db[k])));
    }
    if (!shift.isNone()) {
      IntToDoubleFunction db = k -> received.get(AFTER).sinrDb[k] - received.get(BEFORE).sinrDb[k];
      figures.add(change(difference(db), "sinr", "SINR", "", db));
    }
    return figures;
  }

  List<Figure> cells() {
    NameColumn names = new NameColumn(ground.gains.stations());
    List<Figure> figures = new ArrayList<>();
    for (int side : sides) {
      int[] serving = received.get(side).station;
      List<List<String>> rows =
          ground.table(
              names.header(List.of("station")),
              k ->
                  serving[k] < 0
                      ? names.row(List.of(""), "")
                      : names.row(
                          List.of(Csv.protect(station(serving[k]).id())),
                          Csv.protect(station(serving[k]).name())));
      MapCanvas map = painted(side, k -> colour(serving[k]), Shades.NONE);
      figures.add(
          figure(map, side, "cells", "Serving cell", "Each pale colour is one cell.", rows));
    }
    return figures;
  }

  /** Stations that follow each other get hues far apart, by the golden angle. */
  private static int colour(int station) {
    return Color.HSBtoRGB(
        (float) (station * 0.381966 % 1),
        0.25f + 0.12f * (station % 3),
        0.97f - 0.07f * (station % 2));
  }

  /** A map with its legend. Holes have colours of their own, whatever it shows. */
  private MapCanvas painted(int side, IntUnaryOperator covered, Shades shades) {
    MapCanvas map =
        ground.painted(
            k ->
                !isHole(side, k)
                    ? covered.applyAsInt(k)
                    : isHole(BEFORE, k) ? Shades.OLD_HOLE : Shades.NEW_HOLE);
    shades.explain(map);
    map.key("no coverage (RSRP below " + shift.floor() + ")", Shades.OLD_HOLE);
    if (side == AFTER) {
      map.key("new hole", Shades.NEW_HOLE);
    }
    return map;
  }

  private MapCanvas difference(IntToDoubleFunction db) {
    MapCanvas map =
        painted(
            AFTER,
            k -> isHole(BEFORE, k) ? Shades.CLOSED_HOLE : Shades.CHANGE.colour(db.applyAsDouble(k)),
            Shades.CHANGE);
    map.key("hole closed", Shades.CLOSED_HOLE);
    return map;
  }

  /** Marks the users who lose coverage, as a raster knows no walls or shadows. Gives a caption. */
  private String addLosers(MapCanvas map) {
    List<Integer> losers = shift.losers();
    List<Point> users = shift.drop().users();
    if (losers.isEmpty() || users.isEmpty()) {
      return "";
    }
    StringBuilder crosses = new StringBuilder();
    int stride = (losers.size() - 1) / MOST_CROSSES + 1;
    for (int i = 0; i < losers.size(); i += stride) {
      crosses.append(Mark.cross(map.pixel(users.get(losers.get(i))), 3.5));
    }
    map.stroke(crosses, MapCanvas.WHITE, 2.6);
    map.stroke(crosses, Shades.NEW_HOLE, 1.4);
    map.key("user who loses coverage", at -> Mark.cross(at, 5), Shades.NEW_HOLE);
    return " With shadowing and any walls, coverage is lost for "
        + (losers.size() + " of " + Wording.count(users.size(), "user"))
        + (stride > 1 ? "; crosses mark a sample." : ".");
  }

  private Figure figure(
      MapCanvas map, int side, String name, String what, String caption, List<List<String>> rows) {
    Setting setting = shift.settings().get(side);
    addStations(map, setting);
    return new Figure(
        name + (side == BEFORE ? "-before-" : "-after-") + key,
        map.svg(what + " " + setting.when, subtitle),
        caption,
        rows);
  }

  private Figure change(
      MapCanvas map, String name, String what, String caption, IntToDoubleFunction db) {
    addStations(map, shift.settings().get(AFTER));
    return new Figure(
        name + "-change-" + key,
        map.svg("Change in " + what + " " + shift.settings().get(AFTER).when, subtitle),
        caption,
        table("change_db", db));
  }

  private void addStations(MapCanvas map, Setting setting) {
    double size = stations.size() > 200 ? 0.65 : 1;
    StringBuilder on = new StringBuilder();
    StringBuilder off = new StringBuilder();
    for (int n : stations) {
      Point at = map.pixel(shift.drop().stations().get(n));
      OptionalDouble azimuth = station(n).azimuthDeg();
      (setting.pilotWatts[n] > 0 ? on : off)
          .append(
              azimuth.isPresent()
                  ? Mark.wedge(at, azimuth.getAsDouble(), 5 * size)
                  : Mark.diamond(at, 2.2 * size));
    }
    map.outline(off, MapCanvas.WHITE);
    map.outline(on, MapCanvas.INK);
    map.label(labels);
    boolean sectors = Lists.any(stations, n -> station(n).azimuthDeg().isPresent());
    Function<Point, String> shape =
        at -> sectors ? Mark.wedge(at.plus(new Point(-4, 0)), 90, 9) : Mark.diamond(at, 3);
    if (on.length() > 0) {
      map.key("cell", shape, MapCanvas.INK);
    }
    if (off.length() > 0) {
      map.key("cell that is off", shape, MapCanvas.WHITE);
    }
  }

  private List<List<String>> table(String column, IntToDoubleFunction dbAt) {
    return ground.table(
        List.of(column),
        k -> {
          double db = dbAt.applyAsDouble(k);
          return List.of(Double.isFinite(db) ? Mark.number(db) : "");
        });
  }

  private boolean isHole(int side, int place) {
    return received.get(side).rsrpDbm[place] < shift.floorDbm();
  }

  private Station station(int n) {
    return ground.gains.stations().get(n);
  }
}
