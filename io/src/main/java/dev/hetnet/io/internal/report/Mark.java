package dev.hetnet.io.internal.report;

import dev.hetnet.Point;

/** The shapes on a map, as SVG path data. Places and sizes are in pixels, with y downward. */
final class Mark {
  private static final double HALF_WEDGE_TURNS = 16 / 360.0;

  private Mark() {}

  static String square(Point at, double radius) {
    return rectangle(at, radius, radius);
  }

  static String rectangle(Point at, double halfWidth, double halfHeight) {
    String across = number(2 * halfWidth);
    Point corner = at.minus(new Point(halfWidth, halfHeight));
    return "M" + pair(corner) + "h" + across + "v" + number(2 * halfHeight) + "h-" + across + "z";
  }

  static String diamond(Point at, double radius) {
    return polygon(at, radius, 4);
  }

  static String triangle(Point at, double radius) {
    return polygon(at, radius, 3);
  }

  static String disc(Point at, double radius) {
    String arc = "a" + number(radius) + " " + number(radius) + " 0 1 0 0 ";
    String across = number(2 * Math.rint(10 * radius) / 10);
    return "M" + pair(toward(at, 0, radius)) + arc + across + arc + "-" + across + "z";
  }

  static String cross(Point at, double radius) {
    return line(toward(at, 0.125, radius), toward(at, 0.625, radius))
        + line(toward(at, 0.375, radius), toward(at, 0.875, radius));
  }

  static String line(Point from, Point to) {
    return "M" + pair(from) + "L" + pair(to);
  }

  /** A wedge that opens toward a compass heading. */
  static String wedge(Point at, double azimuthDeg, double length) {
    return slice(at, length, azimuthDeg / 360 - HALF_WEDGE_TURNS, 2 * HALF_WEDGE_TURNS);
  }

  /** A slice of a pie, clockwise from so many turns past north. */
  static String slice(Point at, double radius, double from, double turns) {
    // Two halves, since one arc cannot close a whole circle.
    String arc = "A" + number(radius) + " " + number(radius) + " 0 0 1 ";
    return line(at, toward(at, from, radius))
        + (arc + pair(toward(at, from + turns / 2, radius)))
        + (arc + pair(toward(at, from + turns, radius)))
        + "z";
  }

  static Point toward(Point from, double turnsFromNorth, double distance) {
    double angle = 2 * Math.PI * turnsFromNorth;
    return from.plus(
        new Point(distance * StrictMath.sin(angle), -distance * StrictMath.cos(angle)));
  }

  /** To a tenth of a pixel. */
  static String number(double pixels) {
    long tenths = Math.abs(Math.round(10 * pixels));
    String whole = (pixels < 0 && tenths > 0 ? "-" : "") + tenths / 10;
    return tenths % 10 == 0 ? whole : whole + "." + tenths % 10;
  }

  private static String polygon(Point at, double radius, int corners) {
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < corners; i++) {
      path.append(i == 0 ? 'M' : 'L');
      path.append(pair(toward(at, (double) i / corners, radius)));
    }
    return path.append('z').toString();
  }

  private static String pair(Point at) {
    return number(at.x()) + " " + number(at.y());
  }
}
