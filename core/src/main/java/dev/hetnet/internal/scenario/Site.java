package dev.hetnet.internal.scenario;

import dev.hetnet.Point;
import dev.hetnet.Station;
import java.util.List;

/**
 * A mast, or one sector of a mast.
 *
 * @param stations its sectors, which differ only in where they face, at equal steps anticlockwise
 * @param mast sites with the same number here share their shadowing and their line of sight
 */
public record Site(Point position, ChannelModel model, List<Station> stations, int mast) {
  /** The frequency that is assumed where a model needs one and the station has none. */
  static final double USUAL_MHZ = 2000;

  private static final double MACRO_METRES = 25;
  private static final double SMALL_METRES = 10;

  PathLoss loss() {
    return model.law();
  }

  double mhz() {
    return stations.get(0).carrierMhz().orElse(USUAL_MHZ);
  }

  /** Its own height, or else the usual one. */
  double heightMetres() {
    Terrain terrain = model.terrain();
    Station station = stations.get(0);
    return station
        .heightMetres()
        .orElse(
            terrain != null
                ? terrain.stationMetres
                : station.tier().equals(Station.MACRO) ? MACRO_METRES : SMALL_METRES);
  }

  /** Its downtilt, or NaN if its antennas have no vertical pattern. */
  double tiltDeg() {
    Station station = stations.get(0);
    return station
        .tiltDeg()
        .orElse(station.azimuthDeg().isPresent() ? model.tiltDeg() : Double.NaN);
  }

  boolean hasSectors() {
    return stations.get(0).azimuthDeg().isPresent();
  }

  /** Under TR 38.901 only a sector has one. */
  boolean hasVerticalPattern() {
    return !Double.isNaN(tiltDeg()) && (model.terrain() == null || hasSectors());
  }

  /** Whether its gains need no heights. */
  boolean followsItsLaw() {
    return model.terrain() == null && Double.isNaN(tiltDeg());
  }
}
