package dev.hetnet.io.internal.geo;

import dev.hetnet.Point;
import dev.hetnet.error.BadInputException;

/**
 * Converts between WGS 84 degrees and local metres: east, north and up from an origin. That keeps
 * every distance exact, across the date line too. A position in degrees has its longitude as x and
 * its latitude as y.
 */
public final class Georeference {
  private static final double EQUATOR_METRES = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

  private final double meridian;
  private final Point centre;
  private final double sin;
  private final double cos;

  /** Local coordinates whose origin is at this position in degrees. */
  public Georeference(Point origin) {
    meridian = origin.x();
    centre = earthCentred(origin);
    sin = StrictMath.sin(Math.toRadians(origin.y()));
    cos = StrictMath.cos(Math.toRadians(origin.y()));
  }

  /** Converts a position from degrees to metres. */
  public Point metres(Point degrees) {
    Point d = earthCentred(degrees).minus(centre);
    return new Point(d.y(), cos * d.z() - sin * d.x(), cos * d.x() + sin * d.z());
  }

  /** Converts a position near the ground from metres to degrees. */
  public Point degrees(Point metres) {
    Point at =
        centre.plus(
            new Point(
                cos * metres.z() - sin * metres.y(),
                metres.x(),
                cos * metres.y() + sin * metres.z()));
    double lon = meridian + Math.toDegrees(StrictMath.atan2(at.y(), at.x()));
    double fromAxis = Math.sqrt(at.x() * at.x() + at.y() * at.y());
    return new Point(
        lon - 360 * Math.rint(lon / 360),
        Math.toDegrees(StrictMath.atan2(at.z(), (1 - ECCENTRICITY_SQUARED) * fromAxis)));
  }

  /**
   * The point on the ground at a position east and north. The ground falls away from the origin.
   */
  public Point onGround(Point at) {
    // Along the origin's vertical, the ellipsoid's equation is a z² + 2 b z + c = 0.
    double polar = 1 / (1 - ECCENTRICITY_SQUARED);
    double a = cos * cos + polar * sin * sin;
    double b = cos * (centre.x() - sin * at.y()) + polar * sin * (centre.z() + cos * at.y());
    double c = at.x() * at.x() + at.y() * at.y() * (sin * sin + polar * cos * cos);
    if (!(b * b > a * c)) {
      throw new BadInputException(
          "(%s, %s) is not on Earth; give metres east and north of the network's origin"
              .formatted(at.x(), at.y()));
    }
    return new Point(at.x(), at.y(), -c / (b + Math.sqrt(b * b - a * c)));
  }

  /** Where true north lies at a position in metres, clockwise from the y axis. */
  public double northDeg(Point metres) {
    Point at = degrees(metres);
    Point step = metres(new Point(at.x(), at.y() + 1e-4)).minus(metres(at));
    return Math.rint(1e4 * Math.toDegrees(StrictMath.atan2(step.x(), step.y()))) / 1e4;
  }

  private Point earthCentred(Point degrees) {
    double lon = Math.toRadians(degrees.x() - meridian);
    double sinLat = StrictMath.sin(Math.toRadians(degrees.y()));
    double radius = EQUATOR_METRES / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLat * sinLat);
    double fromAxis = radius * StrictMath.cos(Math.toRadians(degrees.y()));
    return new Point(
        fromAxis * StrictMath.cos(lon),
        fromAxis * StrictMath.sin(lon),
        radius * (1 - ECCENTRICITY_SQUARED) * sinLat);
  }
}
