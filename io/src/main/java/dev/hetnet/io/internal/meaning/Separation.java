package dev.hetnet.io.internal.meaning;

import dev.hetnet.Point;
import dev.hetnet.error.BadInputException;
import dev.hetnet.io.internal.text.Numbers;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Catches positions that cannot be those of one network: too far apart, or all in one spot. */
public final class Separation {
  /** No cell reaches this far. */
  private static final double FAR_METRES = 100_000;

  private static final double SPOT_METRES = 10;
  private static final int SAMPLE = 200;

  private Separation() {}

  public static void check(Coordinates sites, @Nullable Coordinates users, Reading reading) {
    List<Point> stations = sites.metres(sites);
    List<Point> userPoints = users == null ? List.of() : users.metres(sites);
    double radius = farthest(stations, stations.get(0));
    double spread = Math.max(radius, farthest(userPoints, stations.get(0)));
    if (spread > 0 && spread < SPOT_METRES) {
      if (sites.looksLikeDegrees() && !reading.trusting()) {
        throw new BadInputException(
            "every position is within 10 m of the first, so they look like degrees and not metres. Name the columns lat and lon, or say which is which, as in "
                + sites.flags("lon", "lat")
                + Reading.OR_TRUST);
      }
      reading.notice(
          "every position is within 10 m of the first, so distance plays no part; x and y are metres, and degrees go in lat,lon");
    }
    if (users == null) {
      return;
    }
    double median = medianDistance(stations, userPoints);
    if (median > FAR_METRES && !reading.trusting()) {
      boolean swapped = medianDistance(stations, users.swapped().metres(sites)) < FAR_METRES;
      String east = sites.inDegrees() ? "lon" : "x_m";
      String north = sites.inDegrees() ? "lat" : "y_m";
      String advice =
          swapped
              ? ", and among the stations if one file's %s and %s are swapped. Mend that file, or add %s if it is the stations', or %s if it is the users'"
                  .formatted(
                      north,
                      east,
                      sites.swapped().flags(east, north),
                      users.swapped().flags(east, north))
              : "; check that both files are of one place, with the same origin, signs and unit"
                  + Reading.OR_TRUST;
      String km = Numbers.format(median / 1000, 3);
      throw new BadInputException(
          "the users are about " + km + " km from the nearest station" + advice);
    }
    // These users are far outside the sphere about the first station that holds all the others.
    double reach = FAR_METRES + radius;
    long strays =
        userPoints.stream()
            .filter(user -> user.minus(stations.get(0)).squared() > reach * reach)
            .count();
    if (strays > 0) {
      reading.notice(
          "users over 100 km from every station are kept ("
              + strays
              + "), and pull the figures down; a position of 0,0 may mean that there was no fix");
    }
  }

  /** The median distance to the nearest station, over a sample spread through the users. */
  private static double medianDistance(List<Point> stations, List<Point> userPoints) {
    int count = Math.min(SAMPLE, userPoints.size());
    double[] nearest = new double[count];
    for (int i = 0; i < count; i++) {
      Point user = userPoints.get((int) ((long) i * userPoints.size() / count));
      nearest[i] = Double.POSITIVE_INFINITY;
      for (Point mast : stations) {
        nearest[i] = Math.min(nearest[i], user.minus(mast).squared());
      }
    }
    Arrays.sort(nearest);
    return Math.sqrt(nearest[(count - 1) / 2]);
  }

  /** The distance from a centre to the farthest of some points; 0 if there are none. */
  private static double farthest(List<Point> points, Point centre) {
    return Math.sqrt(points.stream().mapToDouble(at -> at.minus(centre).squared()).max().orElse(0));
  }
}
