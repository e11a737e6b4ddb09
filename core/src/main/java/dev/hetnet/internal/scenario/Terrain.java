package dev.hetnet.internal.scenario;

import dev.hetnet.internal.math.PortableMath;
import java.util.Locale;

/**
 * The scenarios of 3GPP TR 38.901, with what its Tables 7.4.1-1 and 7.4.2-1 give for each but the
 * path loss.
 */
enum Terrain {
  UMA(25, 12, 4, 6, 7),
  UMI(10, 12, 4, 7.82, 7),
  RMA(35, 6, 4, 8, 8),
  INH(3, 20, 3, 8.03, Double.NaN),
  INH_MIXED(3, 20, 3, 8.03, Double.NaN);

  /** The height of a station that gives none. */
  final double stationMetres;

  /**
   * The downtilt of a sector that gives none. RMa's is our choice, and the others are those of the
   * standard's calibration.
   */
  final double tiltDeg;

  // The deviations of the shadowing.
  final double losDb;
  final double nlosDb;
  final double indoorDb;

  Terrain(double stationMetres, double tiltDeg, double losDb, double nlosDb, double indoorDb) {
    this.stationMetres = stationMetres;
    this.tiltDeg = tiltDeg;
    this.losDb = losDb;
    this.nlosDb = nlosDb;
    this.indoorDb = indoorDb;
  }

  boolean isOffice() {
    return this == INH || this == INH_MIXED;
  }

  boolean isUrban() {
    return this == UMA || this == UMI;
  }

  /** The chance of a line of sight; {@code d} is the outdoor part of the horizontal distance. */
  double losProbability(double d, double userMetres) {
    return switch (this) {
      case UMA -> d <= 18 ? 1 : Math.min(1, urbanLos(d, 63) * (1 + clearance(d, userMetres)));
      case UMI -> d <= 18 ? 1 : urbanLos(d, 36);
      case RMA -> d <= 10 ? 1 : PortableMath.exp(-(d - 10) / 1000);
      case INH ->
          d <= 5
              ? 1
              : d <= 49
                  ? PortableMath.exp(-(d - 5) / 70.8)
                  : 0.54 * PortableMath.exp(-(d - 49) / 211.7);
      case INH_MIXED ->
          d <= 1.2
              ? 1
              : d < 6.5
                  ? PortableMath.exp(-(d - 1.2) / 4.7)
                  : 0.32 * PortableMath.exp(-(d - 6.5) / 32.6);
    };
  }

  private static double urbanLos(double d, double decayMetres) {
    return 18 / d + (1 - 18 / d) * PortableMath.exp(-d / decayMetres);
  }

  /** C(d, hUT) of UMa: how much a high user sees over the roofs. */
  static double clearance(double d, double userMetres) {
    if (d <= 18 || userMetres <= 13) {
      return 0;
    }
    double rise = (userMetres - 13) / 10;
    return rise * Math.sqrt(rise) * 1.25e-6 * d * d * d * PortableMath.exp(-d / 150);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
