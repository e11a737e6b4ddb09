package dev.hetnet.io.internal.report;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A square grid of points over a network, with every station's gain at each.
 *
 * @param whole whether it covers all of the network, or only its densest part
 * @param points row by row, from the south-west
 */
public record Raster(
    Point middle, double sideMetres, boolean whole, List<Point> points, Network gains) {
  /** The number of points along a side. */
  static final int SIZE = 96;

  /** With more stations than this, a cell would cover too few points to be seen. */
  private static final int MAX_STATIONS = 1500;

  private static final double NEAR_METRES = 6000;

  /** The grid over a drop's stations and users; empty if it is too large for one map. */
  public static Optional<Raster> of(Drop drop, Function<List<Point>, Network> coverage) {
    if (drop.stations().size() > MAX_STATIONS) {
      return Optional.empty();
    }
    Point densest =
        Collections.max(
            drop.stations(),
            Comparator.comparingLong(
                at -> drop.stations().stream().filter(other -> isNear(at, other)).count()));
    List<Point> every = Stream.concat(drop.stations().stream(), drop.users().stream()).toList();
    List<Point> near = every.stream().filter(at -> isNear(densest, at)).toList();
    // A map of several towns would be too coarse to show cells, so it keeps to the densest one.
    boolean whole =
        every.stream().allMatch(at -> at.minus(densest).squared() < 9 * NEAR_METRES * NEAR_METRES)
            || drop.stations().stream().filter(at -> isNear(densest, at)).distinct().count() == 1;
    Extent extent = Extent.around(whole ? every : near, 1.06);
    Point middle = extent.middle();
    double side = extent.sideMetres();
    List<Point> points = new ArrayList<>();
    for (int row = 0; row < SIZE; row++) {
      double y = side * ((row + 0.5) / SIZE - 0.5);
      for (int column = 0; column < SIZE; column++) {
        points.add(middle.plus(new Point(side * ((column + 0.5) / SIZE - 0.5), y)));
      }
    }
    return Optional.of(new Raster(middle, side, whole, points, coverage.apply(points)));
  }

  private static boolean isNear(Point a, Point b) {
    return a.minus(b).squared() < NEAR_METRES * NEAR_METRES;
  }
}
