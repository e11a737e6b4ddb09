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
 * @param indoorShare the chance that one is indoors, under TR 38.901
 * @param highLossShare the chance that an indoor user's walls are of the high-loss kind
 * @param typical whether they are points of a map, whose gains have nothing random
 */
record Population(
    List<Point> positions,
    Map<Field, double[]> figures,
    double indoorShare,
    double highLossShare,
    boolean typical) {
  /** Empty if none was given. */
  double[] heightMetres() {
    return figures.getOrDefault(Field.USER_HEIGHT, new double[0]);
  }

  static Population outdoors(List<Point> positions) {
    return new Population(positions, Map.of(), 0, 0, false);
  }

  static Population ofMap(List<Point> points) {
    return new Population(points, Map.of(), 0, 0, true);
  }
}
