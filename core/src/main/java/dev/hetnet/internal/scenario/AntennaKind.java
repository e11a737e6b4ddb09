package dev.hetnet.internal.scenario;

/**
 * Antennas so alike that they share their mean gains: in height to a quarter, in tilt to a degree,
 * and in beamwidth to 6%.
 */
record AntennaKind(double heightMetres, double tiltDeg, boolean sectors, double beamwidthDeg) {
  static AntennaKind of(Site site) {
    return new AntennaKind(
        roundedUp(site.heightMetres(), 2),
        Math.rint(site.tiltDeg()),
        site.hasSectors(),
        roundedUp(site.beamwidthDeg(), 4));
  }

  /** The next value at or above this one that has so many bits after its first. */
  static double roundedUp(double value, int bits) {
    double step = Math.scalb(1.0, Math.getExponent(Math.max(1, value)) - bits);
    return step * Math.ceil(value / step);
  }
}
