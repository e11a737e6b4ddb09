package dev.hetnet.internal.scenario;

import dev.hetnet.internal.math.PortableMath;

/**
 * The path loss of TR 38.901, Table 7.4.1-1, and the walls of its section 7.4.3, for one station.
 * Lengths are in metres.
 *
 * <p>The walls are those of Release 17 (V17.0.0, Table 7.4.3-1), on which the calibration rests.
 * Release 19 changed the coated glass of high-loss walls from 23 + 0.3 f to 25.4 + 0.11 f dB.
 */
final class StandardLoss {
  private static final double LIGHT_METRES_PER_NS = 0.3;

  /** Below the models' range an antenna could lie under the environment, and have no breakpoint. */
  private static final double LEAST_EFFECTIVE_HEIGHT = 0.5;

  private final Terrain terrain;
  private final double ghz;
  private final double lgGhz;
  private final double station;
  private final double lowWallDb;
  private final double highWallDb;

  // The parts of RMa that depend on the buildings and streets.
  private final double ruralSlope;
  private final double ruralOffset;
  private final double ruralPerMetre;
  private final double ruralNlos;
  private final double ruralNlosSlope;

  StandardLoss(
      Terrain terrain,
      double ghz,
      double stationMetres,
      double buildingMetres,
      double streetMetres) {
    this.terrain = terrain;
    this.ghz = ghz;
    lgGhz = lg(ghz);
    station = stationMetres;
    double concrete = PortableMath.fromDb(-5 - 4 * ghz);
    lowWallDb = 5 - PortableMath.toDb(0.3 * PortableMath.fromDb(-2 - 0.2 * ghz) + 0.7 * concrete);
    highWallDb = 5 - PortableMath.toDb(0.7 * PortableMath.fromDb(-23 - 0.3 * ghz) + 0.3 * concrete);
    double clutter = PortableMath.exp(1.72 * PortableMath.log(buildingMetres));
    double mast = Math.max(1, station);
    double ratio = buildingMetres / mast;
    ruralSlope = 20 + Math.min(0.03 * clutter, 10);
    ruralOffset = 20 * lg(40 * Math.PI * ghz / 3) - Math.min(0.044 * clutter, 14.77);
    ruralPerMetre = 0.002 * lg(buildingMetres);
    ruralNlos =
        161.04
            - 7.1 * lg(streetMetres)
            + 7.5 * lg(buildingMetres)
            - (24.37 - 3.7 * ratio * ratio) * lg(mast)
            + 20 * lgGhz;
    ruralNlosSlope = 43.42 - 3.1 * lg(mast);
  }

  private static double lg(double x) {
    return PortableMath.log(x) * (1 / PortableMath.LN_10);
  }

  /** The path loss at a horizontal distance, for a user's height and the environment's, hE. */
  double db(boolean los, double d2, double user, double environment) {
    double rise = station - user;
    double squared = Math.max(1, d2 * d2 + rise * rise);
    double lgD3 = lg(squared) / 2;
    double clear =
        terrain.isOffice()
            ? 32.4 + 17.3 * lgD3 + 20 * lgGhz
            : terrain.isUrban()
                ? urban(d2, lgD3, user, environment)
                : rural(d2, Math.sqrt(squared), lgD3, user);
    return los ? clear : Math.max(clear, blocked(lgD3, user));
  }

  private double urban(double d2, double lgD3, double user, double environment) {
    double breakpoint =
        4
            * Math.max(LEAST_EFFECTIVE_HEIGHT, station - environment)
            * Math.max(LEAST_EFFECTIVE_HEIGHT, user - environment)
            * ghz
            / LIGHT_METRES_PER_NS;
    boolean macro = terrain == Terrain.UMA;
    double start = (macro ? 28 : 32.4) + 20 * lgGhz;
    return d2 <= breakpoint
        ? start + (macro ? 22 : 21) * lgD3
        : start
            + 40 * lgD3
            - (macro ? 9 : 9.5) * lg(breakpoint * breakpoint + (station - user) * (station - user));
  }

  private double ruralBreakpoint(double user) {
    return 2 * Math.PI * Math.max(1, station) * Math.max(1, user) * ghz / LIGHT_METRES_PER_NS;
  }

  private double rural(double d2, double d3, double lgD3, double user) {
    double breakpoint = ruralBreakpoint(user);
    return d2 <= breakpoint
        ? ruralOffset + ruralSlope * lgD3 + ruralPerMetre * d3
        : ruralOffset + (ruralSlope - 40) * lg(breakpoint) + ruralPerMetre * breakpoint + 40 * lgD3;
  }

  private double blocked(double lgD3, double user) {
    return switch (terrain) {
      case UMA -> 13.54 + 39.08 * lgD3 + 20 * lgGhz - 0.6 * (user - 1.5);
      case UMI -> 22.4 + 35.3 * lgD3 + 21.3 * lgGhz - 0.3 * (user - 1.5);
      case INH, INH_MIXED -> 17.3 + 38.3 * lgD3 + 24.9 * lgGhz;
      case RMA -> {
        double height = lg(11.75 * Math.max(1, user));
        yield ruralNlos + ruralNlosSlope * (lgD3 - 3) - (3.2 * height * height - 4.97);
      }
    };
  }

  /** The deviation of a link's shadowing. */
  double shadowingDb(boolean los, boolean indoor, double d2, double user) {
    if (indoor && !terrain.isOffice()) {
      return terrain.indoorDb;
    }
    return !los
        ? terrain.nlosDb
        : terrain == Terrain.RMA && d2 > ruralBreakpoint(user) ? 6 : terrain.losDb;
  }

  /** The loss through a building's wall, with a random part of so many standard deviations. */
  double wallDb(boolean highLoss, double deviations) {
    return highLoss && terrain != Terrain.RMA
        ? highWallDb + 6.5 * deviations
        : lowWallDb + 4.4 * deviations;
  }
}
