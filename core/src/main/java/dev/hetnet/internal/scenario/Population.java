package dev.hetnet.internal.scenario;

import dev.hetnet.Point;
import dev.hetnet.internal.model.Field;
import java.util.List;
import java.util.Map;

/**
 * The users of one drop.
 *
 * @param figures what they bring; see {@link Users}. A height that is not given is left to the
 *     model.
 * @param indoorShare the chance that one is indoors, under TR 38.901, where that was not given
 * @param highLossShare the chance that an indoor user's walls are of the high-loss kind
 * @param typical whether they are points of a map, whose gains have nothing random
 * @param keys what stands for each in its draws; empty for its number
 */
record Population(
    List<Point> positions,
    Map<Field, double[]> figures,
    double indoorShare,
    double highLossShare,
    boolean typical,
    int... keys) {
  /** Empty if none was given. */
  double[] heightMetres() {
    return figures.getOrDefault(Field.USER_HEIGHT, new double[0]);
  }

  /** 1 for a user indoors, 0 for one outdoors, and NaN for one left to chance; or else empty. */
  double[] indoor() {
    return figures.getOrDefault(Field.INDOOR, new double[0]);
  }

  /** Whether each user was said to be indoors. */
  boolean[] knownIndoors() {
    double[] given = indoor();
    boolean[] known = new boolean[positions.size()];
    for (int k = 0; k < given.length; k++) {
      known[k] = given[k] == 1;
    }
    return known;
  }

  /** The same users in other places. */
  Population at(List<Point> places) {
    return new Population(places, figures, indoorShare, highLossShare, typical, keys);
  }

  static Population outdoors(List<Point> positions) {
    return new Population(positions, Map.of(), 0, 0, false);
  }

  static Population ofMap(List<Point> points) {
    return new Population(points, Map.of(), 0, 0, true);
  }
}
