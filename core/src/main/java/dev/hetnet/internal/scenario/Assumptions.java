package dev.hetnet.internal.scenario;

import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.math.PortableTrig;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The tilts that a list's sectors take where it gives none, and words for what was assumed. */
final class Assumptions {
  /** Nearer ones may be the same site, entered twice. */
  private static final int NEIGHBOUR = 3;

  private static final double LEAST_SPACING_METRES = 100;

  /** In a hexagonal grid of three sectors a site, each reaches this share of the way. */
  private static final double REACH = 2.0 / 3;

  /** Both the column of TR 38.901 and the pattern of TR 36.814 are about 10 degrees high. */
  private static final double HALF_BEAM_DEG = 5;

  private static final double STEEPEST_DEG = 15;

  private final SiteList all;
  private final Map<String, Spacing> byTier = new HashMap<>();

  /** {@code all} includes the stations that are off. */
  Assumptions(SiteList all) {
    this.all = all;
  }

  static boolean lacksTilt(Site site) {
    return site.hasVerticalPattern() && site.stations().get(0).tiltDeg().isEmpty();
  }

  /**
   * A site with the upper half-power edge of its beam on the edge of its cell, if it lacks a tilt.
   * The tilt is in whole degrees, so that most changes of a neighbour leave it alone. An office's
   * antennas hang from the ceiling, and keep the standard's tilt.
   */
  Site tilted(Site site) {
    Terrain terrain = site.model().terrain();
    if (!lacksTilt(site) || (terrain != null && terrain.isOffice())) {
      return site;
    }
    Spacing spacing =
        byTier.computeIfAbsent(
            site.stations().get(0).tier(),
            tier -> new Spacing(all.mastsOf(tier), NEIGHBOUR, LEAST_SPACING_METRES));
    double apart =
        spacing.places().size() > 1 ? spacing.radius(site.position()) : Spacing.MOST_RADIUS_METRES;
    double down =
        PortableTrig.atan2Degrees(site.heightMetres() - UserDraws.STREET_METRES, REACH * apart);
    double tilt = Math.min(STEEPEST_DEG, Math.rint(down + HALF_BEAM_DEG));
    return new Site(site.position(), site.model(), site.stations(), site.mast(), tilt);
  }

  /** A sentence on the tilts and one on the heights, where any that counts was assumed. */
  static List<String> of(List<Site> sites, boolean userHeights) {
    List<String> said = new ArrayList<>();
    double[] tilts =
        sites.stream().filter(Assumptions::lacksTilt).mapToDouble(Site::tiltDeg).toArray();
    if (tilts.length > 0) {
      said.add(
          "sectors with no tilt_deg (%s) are tilted down by %s degrees, to suit their heights and their neighbours' distance"
              .formatted(tilts.length, Words.span(tilts)));
    }
    double[] heights =
        sites.stream()
            .filter(site -> site.stations().get(0).heightMetres().isEmpty())
            .mapToDouble(Site::heightMetres)
            .toArray();
    if (heights.length > 0 && (userHeights || sites.stream().anyMatch(Site::needsHeights))) {
      said.add(
          "stations with no height_m (%s) stand %s m high"
              .formatted(heights.length, Words.span(heights)));
    }
    return said;
  }
}
