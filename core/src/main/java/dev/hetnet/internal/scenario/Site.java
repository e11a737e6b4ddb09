package dev.hetnet.internal.scenario;

import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Field;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A mast, or one sector of a mast.
 *
 * @param stations its sectors, which differ only in where they face, at equal steps anticlockwise
 * @param mast sites with the same number here share their shadowing and their line of sight
 * @param usualTiltDeg the downtilt of a sector that gives none; NaN for a horizontal pattern alone
 */
public record Site(
    Point position, ChannelModel model, List<Station> stations, int mast, double usualTiltDeg) {
  /** The frequency that is assumed where a model needs one and the station has none. */
  static final double USUAL_MHZ = 2000;

  private static final double MACRO_METRES = 25;
  private static final double SMALL_METRES = 10;

  /** With its model's tilt. */
  public Site(Point position, ChannelModel model, List<Station> stations, int mast) {
    this(position, model, stations, mast, model.tiltDeg());
  }

  /** Sites for which this is equal have the same gains, but for where their sectors face. */
  List<Object> allButBearings() {
    return List.of(
        position,
        model,
        mast,
        mhz(),
        heightMetres(),
        tiltDeg(),
        beamwidthDeg(),
        loss(),
        hasSectors());
  }

  /** Its model's law, with its own antenna's gain. */
  PathLoss loss() {
    PathLoss law = model.law();
    double extraDb = extraGainDb();
    return extraDb == 0
        ? law
        : new PathLoss(
            law.at1KmDb(), law.perDecadeDb(), law.shadowingDb(), law.antennaGainDb() + extraDb);
  }

  /** How far its antenna's peak gain is above that of its model; 0 unless it was given one. */
  double extraGainDb() {
    OptionalDouble given = stations.get(0).figure(Field.ANTENNA_GAIN.key);
    if (given.isEmpty()) {
      return 0;
    }
    double columnDbi =
        model.terrain() != null && hasSectors()
            ? Antennas.ELEMENT_PEAK_DBI + PortableMath.toDb(model.details().elements())
            : 0;
    return given.getAsDouble() - model.law().antennaGainDb() - columnDbi;
  }

  /** The horizontal half-power width of its sectors; infinite if they radiate all round. */
  double beamwidthDeg() {
    double usual = model.terrain() == null ? Antennas.SECTOR_WIDTH_DEG : Antennas.ELEMENT_WIDTH_DEG;
    double width = stations.get(0).figure(Field.BEAMWIDTH.key).orElse(usual);
    return width < 360 ? width : Double.POSITIVE_INFINITY;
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
    return station.tiltDeg().orElse(station.azimuthDeg().isPresent() ? usualTiltDeg : Double.NaN);
  }

  boolean hasSectors() {
    return stations.get(0).azimuthDeg().isPresent();
  }

  /** Under TR 38.901 only a sector has one. */
  boolean hasVerticalPattern() {
    return !Double.isNaN(tiltDeg()) && (model.terrain() == null || hasSectors());
  }

  /** Whether it brings heights into every link of its network. */
  boolean needsHeights() {
    return !followsItsLaw() || stations.get(0).heightMetres().isPresent();
  }

  /** Whether its gains need no heights. */
  boolean followsItsLaw() {
    return model.terrain() == null && Double.isNaN(tiltDeg());
  }
}
