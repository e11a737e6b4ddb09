package dev.hetnet.internal.scenario;

import dev.hetnet.Point;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;

/** Distinct places, each with a disc about it that reaches to the few nearest others. */
final class Spacing {
  static final double MOST_RADIUS_METRES = 2000;
  private static final double ONLY_PLACE_RADIUS_METRES = 500;

  private final List<Point> places;
  private final Map<Point, Double> radius = new HashMap<>();

  /** Each disc reaches to so many other places, or to all that there are. */
  Spacing(List<Point> points, int others, double leastRadiusMetres) {
    places = points.stream().distinct().sorted(Comparator.comparingDouble(Point::x)).toList();
    double[] nearest = new double[Math.min(others, places.size() - 1)];
    for (int i = 0; i < places.size(); i++) {
      double reach = ONLY_PLACE_RADIUS_METRES;
      if (nearest.length > 0) {
        Arrays.fill(nearest, MOST_RADIUS_METRES);
        search(i, -1, nearest);
        search(i, 1, nearest);
        reach = Math.max(leastRadiusMetres, nearest[nearest.length - 1]);
      }
      radius.put(places.get(i), reach);
    }
  }

  /** Updates the sorted distances in {@code nearest} with the places to the east or the west. */
  private void search(int place, int direction, double[] nearest) {
    int last = nearest.length - 1;
    for (int other = place + direction; other >= 0 && other < places.size(); other += direction) {
      Point path = places.get(other).minus(places.get(place));
      if (Math.abs(path.x()) >= nearest[last]) {
        break;
      }
      double distance = Math.sqrt(path.squared());
      if (distance < nearest[last]) {
        nearest[last] = distance;
        Arrays.sort(nearest);
      }
    }
  }

  List<Point> places() {
    return places;
  }

  double radius(Point place) {
    return Objects.requireNonNull(radius.get(place));
  }

  /** A point in the disc of a random place. */
  Point sample(UniformRandomProvider random) {
    return sampleNear(places.get(random.nextInt(places.size())), random);
  }

  /** A point in the disc of one of the places. */
  Point sampleNear(Point place, UniformRandomProvider random) {
    return Discs.sample(place, radius(place), random);
  }

  /**
   * The same, but a smaller disc gives the same point if it holds it. It is the first in the disc
   * of a series of points, each uniform among those nearer than the last.
   */
  Point sampleSteadily(Point place, UniformRandomProvider random) {
    double reach = radius(place);
    Point offset = Discs.sample(Point.ORIGIN, MOST_RADIUS_METRES, random);
    while (offset.squared() > reach * reach) {
      offset = Discs.sample(Point.ORIGIN, Math.sqrt(offset.squared()), random);
    }
    return place.plus(offset);
  }
}
