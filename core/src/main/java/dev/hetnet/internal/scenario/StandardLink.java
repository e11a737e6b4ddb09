package dev.hetnet.internal.scenario;

import dev.hetnet.Point;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.math.PortableTrig;
import dev.hetnet.internal.scenario.RoughGain.Listener;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The gains from one site under TR 38.901. Its sectors differ only in their antennas' gain. */
final class StandardLink {
  /** The number of the uniform draw that decides whether a link has a line of sight. */
  static final int SIGHT = 0;

  /** The {@link #facing} of the standard's own element, at each whole degree off its bearing. */
  private static final double[] FACING = around(360, Antennas.ELEMENT_WIDTH_DEG);

  private static final double MEAN_FACING = mean(FACING);

  /** The mean of {@link #facing} over all directions. */
  final double meanFacing;

  private final StandardLoss loss;
  private final Terrain terrain;
  private final ChannelModel model;
  private final int mast;
  private final double heightMetres;
  private final double ghz;
  private final double sinTilt;
  private final double beamwidthDeg;
  private final double antennaGainDb;
  private final double leastMetres;

  StandardLink(Site site, Terrain terrain, double minDistanceMetres) {
    this.terrain = terrain;
    model = site.model();
    mast = site.mast();
    heightMetres = site.heightMetres();
    sinTilt = Double.isNaN(site.tiltDeg()) ? 0 : Antennas.sin(site.tiltDeg());
    leastMetres = terrain.isOffice() ? 0 : minDistanceMetres;
    ghz = site.mhz() / 1000;
    loss = lossAt(heightMetres);
    antennaGainDb = site.loss().antennaGainDb();
    beamwidthDeg = site.beamwidthDeg();
    meanFacing =
        beamwidthDeg == Antennas.ELEMENT_WIDTH_DEG
            ? MEAN_FACING
            : mean(around(Antennas.bearings(beamwidthDeg), beamwidthDeg));
  }

  private static double[] around(int steps, double widthDeg) {
    return IntStream.range(0, steps).mapToDouble(i -> share(360.0 * i / steps, widthDeg)).toArray();
  }

  private static double share(double offDeg, double widthDeg) {
    return PortableMath.fromDb(
        Antennas.elementDbi(offDeg, 90, widthDeg) - Antennas.ELEMENT_PEAK_DBI);
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  private StandardLoss lossAt(double siteMetres) {
    return new StandardLoss(
        terrain, ghz, siteMetres, model.details().buildingMetres(), model.details().streetMetres());
  }

  /** The path loss, shadowing and entry loss of a user at a horizontal distance. */
  double lossDb(int user, double distance, UserDraws users, Shadowing draws) {
    double d2 = Math.max(leastMetres, distance);
    double height = users.heightMetres[user];
    boolean indoor = isIndoors(user, users);

    boolean los = draws.uniform(user, mast, SIGHT) < losProbability(user, d2, users);
    double deviation = deviationDb(los, indoor, d2, height);
    double entry = entryDb(user, users);
    return loss.db(los, d2, height, environmentMetres(user, d2, height, draws))
        + entry
        - deviation * draws.at(user, mast);
  }

  /** An outdoor user's path loss in dB, averaged over whether it has a line of sight. */
  double typicalLossDb(double distance, double height) {
    double d2 = Math.max(leastMetres, distance);
    double los = terrain.losProbability(d2, height);
    return los * loss.db(true, d2, height, 1) + (1 - los) * loss.db(false, d2, height, 1);
  }

  /** The effective environment height, hE. It is 1 m, but random for a high user in UMa. */
  private double environmentMetres(int user, double d2, double height, Shadowing draws) {
    if (terrain != Terrain.UMA
        || height < 13.5
        || draws.uniform(user, mast, 1) * (1 + Terrain.clearance(d2, height)) < 1) {
      return 1;
    }
    int choices = 1 + (int) ((height - 13.5) / 3);
    return 12 + 3 * (int) (choices * draws.uniform(user, mast, 2));
  }

  /** Gives the gains of some stations, which all have a bearing, or all have NaN. */
  void emit(
      Point path,
      double distance,
      double userMetres,
      double lossDb,
      double[] bearing,
      int[] stations,
      Channel.Sink sink) {
    double db = antennaGainDb - lossDb;
    if (Double.isNaN(bearing[stations[0]])) {
      for (int n : stations) {
        sink.accept(n, db);
      }
      return;
    }
    double rise = heightMetres - userMetres;
    double azimuth = PortableTrig.atan2Degrees(path.y(), path.x());
    double zenith = 90 + PortableTrig.atan2Degrees(rise, distance);
    double turn = model.details().mechanicalTiltDeg();
    double cosZenith =
        -rise / Math.sqrt(Math.max(Double.MIN_NORMAL, rise * rise + distance * distance));
    double column = turn != 0 ? 0 : Antennas.columnDb(model.details(), cosZenith, sinTilt);
    for (int n : stations) {
      double off = azimuth - bearing[n];
      double antenna =
          turn != 0
              ? Antennas.turnedDbi(model.details(), off, zenith, sinTilt, beamwidthDeg)
              : column + Antennas.elementDbi(off, zenith, beamwidthDeg);
      sink.accept(n, db + antenna);
    }
  }

  boolean isIndoors(int user, UserDraws users) {
    return !terrain.isOffice() && !Double.isNaN(users.depth[user]);
  }

  private double insideMetres(int user, UserDraws users) {
    return isIndoors(user, users) ? users.depth[user] * deepestMetres() : 0;
  }

  private double deepestMetres() {
    return terrain == Terrain.RMA ? 10 : 25;
  }

  double entryDb(int user, UserDraws users) {
    return isIndoors(user, users)
        ? loss.wallDb(users.highLoss[user], users.wallDeviations[user])
            + 0.5 * insideMetres(user, users)
        : 0;
  }

  private double deviationDb(boolean los, boolean indoor, double d2, double height) {
    return Double.isNaN(model.shadowingDb())
        ? loss.shadowingDb(los, indoor, d2, height)
        : model.shadowingDb();
  }

  private double losProbability(int user, double d2, UserDraws users) {
    return terrain.losProbability(
        Math.max(0, d2 - insideMetres(user, users)), users.heightMetres[user]);
  }

  /** No less than the chance of a line of sight between two distances, however deep indoors. */
  double highestLosProbability(double near, double far, Listener user) {
    double nearest = Math.max(0, near - (user.indoors() ? deepestMetres() : 0));
    return Math.max(
        terrain.losProbability(nearest, user.metres()), terrain.losProbability(far, user.metres()));
  }

  /** The deviation of a far link's shadowing, which no nearer link's exceeds. */
  double farDeviationDb(boolean los, Listener user) {
    return deviationDb(los, user.indoors(), Double.MAX_VALUE, user.metres());
  }

  /** The least path loss, were the site of another height. */
  double pathLossDb(boolean los, double distance, double siteMetres, Listener user) {
    return lossAt(siteMetres).db(los, Math.max(leastMetres, distance), user.metres(), 1);
  }

  /** The share of its peak that a sector sends so far off its bearing, to 8%; NaN for NaN. */
  double facing(double offDeg) {
    if (Double.isNaN(offDeg)) {
      return offDeg;
    }
    return beamwidthDeg == Antennas.ELEMENT_WIDTH_DEG
        ? FACING[Math.floorMod(Math.round(offDeg), FACING.length)]
        : share(offDeg, beamwidthDeg);
  }

  /** See {@link Antennas#highestDbi}. */
  double highestSectorDbi(double tiltDeg, double offAxisDeg) {
    return Antennas.highestDbi(model.details().elements(), tiltDeg, offAxisDeg);
  }

  /**
   * The linear gain outside a user's walls, averaged over the shadowing and a sector's directions,
   * and unless it is known to be blocked, over the line of sight. It leaves out the {@link
   * Site#extraGainDb}.
   */
  double meanGain(double distance, boolean blocked, boolean sector, Listener user) {
    double d2 = Math.max(leastMetres, distance);
    double rise = heightMetres - user.metres();
    double antenna =
        sector
            ? Antennas.ELEMENT_PEAK_DBI
                + PortableMath.toDb(meanFacing)
                + Antennas.columnDb(
                    model.details(), -rise / Math.sqrt(rise * rise + d2 * d2), sinTilt)
            : 0;
    double los = blocked ? 0 : terrain.losProbability(d2, user.metres());
    return PortableMath.fromDb(model.law().antennaGainDb() + antenna)
        * (los * meanPathGain(true, d2, user) + (1 - los) * meanPathGain(false, d2, user));
  }

  private double meanPathGain(boolean los, double d2, Listener user) {
    double deviation = deviationDb(los, user.indoors(), d2, user.metres());
    return PortableMath.fromDb(
        PathLoss.meanShadowingDb(deviation) - loss.db(los, d2, user.metres(), 1));
  }
}
