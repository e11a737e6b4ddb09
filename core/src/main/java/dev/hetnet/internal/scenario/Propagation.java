package dev.hetnet.internal.scenario;

import dev.hetnet.Network;
import dev.hetnet.Station;
import dev.hetnet.internal.math.PortableMath;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Turns positions into a network.
 *
 * <p>Shadowing is drawn afresh for each user and site; the sectors of a site share it. A sector's
 * antenna loses 12 (θ / 70°)² dB at θ off its boresight, and at most 25 dB. The first sector points
 * 30° north of east.
 *
 * @param wrap how the layout repeats
 * @param minDistanceMetres the floor on every distance
 */
public record Propagation(Wrap wrap, double minDistanceMetres) {
  /** An open plane, with distances floored at 10 m. */
  public static final Propagation OPEN = new Propagation(Wrap.NONE, 10);

  private static final double BEAMWIDTH_DEGREES = 70;
  private static final double FRONT_TO_BACK_DB = 25;
  private static final double FIRST_BORESIGHT_DEGREES = 30;

  /** A builder with the sites' stations and the users' gains, for one call of {@code build}. */
  public Network.Builder network(
      List<Site> sites, List<Point> users, UniformRandomProvider random) {
    List<Station> stations = new ArrayList<>();
    for (Site site : sites) {
      stations.addAll(site.stations());
    }
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] row = new double[stations.size()];
    return Network.builder()
        .stations(stations)
        .gainsLinear(users.size(), k -> gains(sites, users.get(k), normal, row));
  }

  private double[] gains(
      List<Site> sites, Point user, ZigguratSampler.NormalizedGaussian normal, double[] row) {
    int n = 0;
    for (Site site : sites) {
      Point path = wrap.between(site.position(), user);
      double squared = Math.max(path.squared(), minDistanceMetres * minDistanceMetres);
      double db = site.loss().medianGainDb(squared) + site.loss().shadowingDb() * normal.sample();
      int sectors = site.stations().size();
      if (sectors == 1) {
        row[n++] = db;
      } else {
        double bearing = Math.toDegrees(StrictMath.atan2(path.y(), path.x()));
        for (int sector = 0; sector < sectors; sector++) {
          row[n++] =
              db - sectorLossDb(bearing - FIRST_BORESIGHT_DEGREES - 360.0 * sector / sectors);
        }
      }
    }
    // A loop of its own lets the CPU overlap the exponentials.
    for (int i = 0; i < row.length; i++) {
      row[i] = PortableMath.fromDb(row[i]);
    }
    return row;
  }

  private static double sectorLossDb(double degrees) {
    double offAxis = (degrees - 360 * Math.rint(degrees / 360)) / BEAMWIDTH_DEGREES;
    return Math.min(12 * offAxis * offAxis, FRONT_TO_BACK_DB);
  }
}
