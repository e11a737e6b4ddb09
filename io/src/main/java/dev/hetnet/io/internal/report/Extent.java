package dev.hetnet.io.internal.report;

import dev.hetnet.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The square of ground that a map shows. */
record Extent(Point middle, double sideMetres) {
  private static final double LEAST_METRES = 20;

  /** The smallest square around some points, times {@code room}. */
  static Extent around(List<Point> points, double room) {
    DoubleSummaryStatistics east = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics north = points.stream().mapToDouble(Point::y).summaryStatistics();
    double side = Math.max(east.getMax() - east.getMin(), north.getMax() - north.getMin());
    return new Extent(
        new Point((east.getMin() + east.getMax()) / 2, (north.getMin() + north.getMax()) / 2),
        room * Math.max(LEAST_METRES, side));
  }

  boolean holds(Point at) {
    return Math.max(Math.abs(at.x() - middle.x()), Math.abs(at.y() - middle.y())) <= sideMetres / 2;
  }

  /** Where a place is on the map, in pixels from its north-west corner. */
  Point pixel(Point at) {
    return new Point(
        Svg.WIDTH * (0.5 + (at.x() - middle.x()) / sideMetres),
        Svg.WIDTH * (0.5 - (at.y() - middle.y()) / sideMetres));
  }
}
