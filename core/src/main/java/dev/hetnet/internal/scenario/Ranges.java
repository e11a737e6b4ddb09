package dev.hetnet.internal.scenario;

import dev.hetnet.Station;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.model.Field;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Says where a scenario lies outside its models' ranges, or gives them what they cannot use. */
final class Ranges {
  private final Set<String> cautions = new LinkedHashSet<>();

  /** Checks a site, with the users' heights and the longest distance that there may be. */
  void check(Site site, DoubleSummaryStatistics userMetres, double longestMetres) {
    Terrain terrain = site.model().terrain();
    if (terrain == null) {
      if (!Double.isNaN(site.model().tiltDeg()) && (site.mhz() < 1700 || site.mhz() > 2300)) {
        cautions.add(
            "the laws of TR 36.814 are for 2 GHz, and are used for other carriers as they are");
      }
      return;
    }
    boolean rural = terrain == Terrain.RMA;
    if (site.stations().get(0).carrierMhz().isEmpty()) {
      caution(terrain, "needs a frequency, so stations with none are taken to be at 2000 MHz");
    }
    within(terrain, "frequencies", site.mhz(), site.mhz(), 500, rural ? 30_000 : 100_000, "MHz");
    double height = site.heightMetres();
    double usual = terrain.stationMetres;
    within(
        terrain, "station heights", height, height, rural ? 10 : usual, rural ? 150 : usual, "m");
    double lowest = terrain.isUrban() ? 1.5 : 1;
    double highest = terrain.isUrban() ? 22.5 : rural ? 10 : 1;
    within(terrain, "user heights", userMetres.getMin(), userMetres.getMax(), lowest, highest, "m");
    double reach = terrain.isOffice() ? 150 : 5000;
    if (longestMetres > reach) {
      String holds =
          "holds up to " + Check.text(reach) + (rural ? " m without a line of sight" : " m");
      caution(terrain, holds + ", and this layout is wider; longer links continue its formulas");
    }
  }

  /** Checks that a share of indoor users means something at every site. */
  void checkIndoors(List<Site> sites, double share) {
    if (share > 0
        && sites.stream()
            .map(site -> site.model().terrain())
            .anyMatch(terrain -> terrain == null || terrain.isOffice())) {
      cautions.add(
          "in a share drawn at random, indoor users have walls only under the models uma, umi and rma");
    }
  }

  /** Checks that the users' own {@code indoor} values mean something at every site. */
  void checkIndoors(List<Site> sites, double[] given) {
    if (Arrays.stream(given).anyMatch(value -> !Double.isNaN(value))) {
      for (Site site : sites) {
        Terrain terrain = site.model().terrain();
        if (terrain != null && terrain.isOffice()) {
          caution(
              terrain, "has every user inside one office, so a user's indoor value has no effect");
        }
      }
    }
  }

  /** Checks that a station with a beam has a direction for it. */
  void checkBeam(Station station) {
    if (station.azimuthDeg().isEmpty() && station.figure(Field.BEAMWIDTH.key).orElse(360) < 360) {
      cautions.add("stations with a beamwidth but no azimuth radiate all round");
    }
  }

  /** Checks the floor on distances. */
  void checkFloor(Site site, double leastMetres) {
    Terrain terrain = site.model().terrain();
    if (terrain != null && !terrain.isOffice() && leastMetres < 10) {
      caution(terrain, "holds from 10 m, and radio.min_distance_m allows less");
    }
  }

  private void within(
      Terrain terrain,
      String what,
      double lowest,
      double highest,
      double from,
      double to,
      String unit) {
    if (lowest < from || highest > to) {
      String range = Check.text(from) + (to > from ? " to " + Check.text(to) : "") + " " + unit;
      String holds = "holds for " + what + " of " + range;
      String breach = "some here are " + (lowest < from ? "lower" : "higher");
      caution(terrain, holds + ", and " + breach + "; its formulas are used all the same");
    }
  }

  private void caution(Terrain terrain, String text) {
    cautions.add("the model " + terrain + " " + text);
  }

  List<String> cautions() {
    return List.copyOf(cautions);
  }
}
