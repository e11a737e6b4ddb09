package dev.hetnet.internal.scenario;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.math.PortableTrig;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Means and upper bounds of the gains that one kind of user has from sites of one model and
 * frequency, in tables by distance. They leave out the loss through a user's walls, and a site's
 * {@link Site#extraGainDb}. A link is clear if it has a line of sight, and else blocked; under a
 * single law every link counts as blocked.
 */
final class RoughGain {
  /** A bound allows for so many standard deviations of shadowing. */
  private static final double DEVIATIONS = 3.5;

  private static final int STEPS_PER_DEVIATION = 64;
  private static final int TABLED_DEVIATIONS = 8;

  /** Stands for any sites that are no higher, and tilted down no less. */
  record Outline(double heightMetres, double tiltDeg, boolean sectors) {}

  /**
   * A kind of user.
   *
   * @param metres its height; NaN where heights play no part
   */
  record Listener(double metres, boolean indoors) {}

  /**
   * For each kind of site, the mean over shadowing and bearings: of any link, and of a blocked one.
   */
  final DistanceTable mean;

  final DistanceTable meanBlocked;

  /** For each outline: the most of a blocked link before shadowing, and of any link after it. */
  final DistanceTable mostBlocked;

  final DistanceTable most;

  /** No less than the chance that a link is clear. */
  final DistanceTable chance;

  /** For each bin, the highest chance in it or beyond. For a high user it does not only fall. */
  final double[] chanceBeyond = new double[DistanceTable.BINS + 1];

  /** The highest factor of a blocked link's shadowing that a bound allows for. */
  final double luck;

  /** The mean of that factor. */
  final double meanShadowing;

  private final double[] shadowing = new double[2 * TABLED_DEVIATIONS * STEPS_PER_DEVIATION];
  private final PathLoss law;
  private final @Nullable StandardLink standard;
  private final Listener user;
  private final double leastMetres;
  private final double lowestSiteMetres;

  /** Each of the {@code kinds} stands for the sites of about its height, tilt and beamwidth. */
  RoughGain(List<Site> kinds, List<Outline> outlines, Listener user, double minDistanceMetres) {
    this.user = user;
    leastMetres = minDistanceMetres;
    law = kinds.get(0).model().law();
    standard = standard(kinds.get(0));
    lowestSiteMetres = kinds.stream().mapToDouble(Site::heightMetres).min().orElseThrow();
    double deviationDb =
        standard == null ? law.shadowingDb() : standard.farDeviationDb(false, user);
    for (int i = 0; i < shadowing.length; i++) {
      double deviations = (i + 0.5) / STEPS_PER_DEVIATION - TABLED_DEVIATIONS;
      shadowing[i] = PortableMath.fromDb(deviationDb * deviations);
    }
    luck = PortableMath.fromDb(deviationDb * DEVIATIONS);
    meanShadowing = PortableMath.fromDb(PathLoss.meanShadowingDb(deviationDb));
    mean = means(kinds, false);
    meanBlocked = standard == null ? mean : means(kinds, true);
    // The table of the shadowing is in steps, so the bound takes one more.
    double step = PortableMath.fromDb(deviationDb / STEPS_PER_DEVIATION);
    mostBlocked =
        new DistanceTable(
            outlines.size(), (row, near, far) -> step * blockedBound(outlines.get(row), near));
    most = new DistanceTable(outlines.size(), (row, near, far) -> bound(outlines.get(row), near));
    chance =
        new DistanceTable(
            1,
            (row, near, far) ->
                standard == null ? 0 : standard.highestLosProbability(near, far, user));
    for (int bin = DistanceTable.BINS - 1; bin >= 0; bin--) {
      chanceBeyond[bin] = Math.max(chanceBeyond[bin + 1], chance.at(0, bin));
    }
  }

  private @Nullable StandardLink standard(Site site) {
    Terrain terrain = site.model().terrain();
    return terrain == null ? null : new StandardLink(site, terrain, leastMetres);
  }

  /** The linear factor of a blocked link's shadowing of so many standard deviations. */
  double shadowing(double deviations) {
    int index = (int) ((deviations + TABLED_DEVIATIONS) * STEPS_PER_DEVIATION);
    if (index >= 0 && index < shadowing.length) {
      return shadowing[index];
    }
    return shadowing[index < 0 ? 0 : shadowing.length - 1];
  }

  private DistanceTable means(List<Site> kinds, boolean blocked) {
    return new DistanceTable(
        kinds.size(),
        (row, near, far) -> {
          Site site = kinds.get(row);
          StandardLink link = standard(site);
          return link == null
              ? meanByLaw(site, (near + far) / 2)
              : link.meanGain((near + far) / 2, blocked, site.hasSectors(), user);
        });
  }

  private double rise(double siteMetres) {
    return Double.isNaN(user.metres()) ? 0 : siteMetres - user.metres();
  }

  private double meanByLaw(Site site, double metres) {
    double rise = rise(site.heightMetres());
    double zenith = 90 + PortableTrig.atan2Degrees(rise, metres);
    double width = site.beamwidthDeg();
    int bearings = site.hasSectors() ? Antennas.bearings(width) : 1;
    double pattern = 0;
    for (int i = 0; i < bearings; i++) {
      double plane = Antennas.sectorLossDb(360.0 * i / bearings, width);
      double tilt = site.tiltDeg();
      pattern +=
          PortableMath.fromDb(
              Double.isNaN(tilt) ? -plane : -Antennas.tiltedLossDb(plane, zenith, tilt));
    }
    double squared = Math.max(leastMetres * leastMetres, metres * metres + rise * rise);
    return pattern / bearings * law.meanGain(squared);
  }

  /** The least angle by which a user, this far off or farther, is above the middle of a beam. */
  private double leastOffAxisDeg(Outline outline, double metres) {
    double down = PortableTrig.atan2Degrees(Math.max(0, rise(outline.heightMetres())), metres);
    return Math.max(0, outline.tiltDeg() - down);
  }

  private double blockedBound(Outline outline, double metres) {
    if (standard != null) {
      return PortableMath.fromDb(standardBoundDb(standard, outline, metres, false));
    }
    double least = Math.max(leastMetres, metres);
    return PortableMath.fromDb(
        law.medianGainDb(Math.max(Float.MIN_NORMAL, least * least))
            - Antennas.tiltedLossDb(0, 90, leastOffAxisDeg(outline, metres)));
  }

  private double bound(Outline outline, double metres) {
    double blocked = luck * blockedBound(outline, metres);
    return standard == null
        ? blocked
        : Math.max(
            blocked,
            PortableMath.fromDb(
                standardBoundDb(standard, outline, metres, true)
                    + DEVIATIONS * standard.farDeviationDb(true, user)));
  }

  /** Near a site the lowest antenna has the least loss, and far from it the highest. */
  private double standardBoundDb(StandardLink link, Outline outline, double metres, boolean los) {
    return law.antennaGainDb()
        + (outline.sectors()
            ? link.highestSectorDbi(outline.tiltDeg(), leastOffAxisDeg(outline, metres))
            : 0)
        - Math.min(
            link.pathLossDb(los, metres, lowestSiteMetres, user),
            link.pathLossDb(los, metres, outline.heightMetres(), user));
  }
}
