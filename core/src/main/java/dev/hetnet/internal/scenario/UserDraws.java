package dev.hetnet.internal.scenario;

import java.util.List;

/**
 * What is drawn once for each user: its height, and the building that it may be in. See TR 38.901,
 * section 7.4.3.
 */
final class UserDraws {
  /** In the place of a site's number. */
  private static final int OWN = -1;

  static final double STREET_METRES = 1.5;
  private static final double DESK_METRES = 1;

  final double[] heightMetres;

  /** How deep inside a user is, from 0 to 1; NaN outdoors. */
  final double[] depth;

  final boolean[] highLoss;
  final double[] wallDeviations;

  UserDraws(Population people, List<Site> sites, Shadowing draws) {
    int count = people.positions().size();
    boolean floors =
        sites.stream()
            .map(site -> site.model().terrain())
            .anyMatch(terrain -> terrain != null && terrain.isUrban());
    boolean office =
        sites.stream()
            .map(site -> site.model().terrain())
            .allMatch(terrain -> terrain != null && terrain.isOffice());
    heightMetres = new double[count];
    double[] given = people.heightMetres();
    double[] indoor = people.indoor();
    depth = new double[count];
    highLoss = new boolean[count];
    wallDeviations = new double[count];
    for (int k = 0; k < count; k++) {
      heightMetres[k] = office ? DESK_METRES : STREET_METRES;
      depth[k] = Double.NaN;
      double chance =
          indoor.length > 0 && !Double.isNaN(indoor[k]) ? indoor[k] : people.indoorShare();
      if (chance > 0 && draws.uniform(k, OWN, 0) < chance) {
        depth[k] = Math.min(draws.uniform(k, OWN, 1), draws.uniform(k, OWN, 2));
        highLoss[k] = draws.uniform(k, OWN, 3) < people.highLossShare();
        wallDeviations[k] = draws.at(k, Integer.MAX_VALUE);
        int storeys = 4 + (int) (5 * draws.uniform(k, OWN, 4));
        heightMetres[k] += floors ? 3 * (int) (storeys * draws.uniform(k, OWN, 5)) : 0;
      }
      if (given.length > 0 && !Double.isNaN(given[k])) {
        heightMetres[k] = given[k];
      }
    }
  }
}
