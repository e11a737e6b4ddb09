package dev.hetnet.internal.scenario;

import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.error.BadInputException;
import java.util.ArrayList;
import java.util.List;

/**
 * All that was drawn for one drop, from which its gains follow.
 *
 * @param key decides every link's shadowing and line of sight, and every user's walls
 * @param ids the users' names
 */
record Scene(
    Propagation propagation, List<Site> sites, Population people, long key, List<String> ids) {
  /** A builder with the stations, the users and their gains, for one call of {@code build}. */
  Network.Builder network() {
    return propagation.network(sites, people, key).userIds(ids);
  }

  /** The network with the same draws, and the users at these points. */
  Network moved(List<Point> points) {
    if (points.size() != ids.size()) {
      throw new BadInputException(
          "there are %s positions for %s users; give one for each"
              .formatted(points.size(), ids.size()));
    }
    List<Point> places = new ArrayList<>(people.positions());
    for (int k = 0; k < places.size(); k++) {
      Point to = points.get(k);
      if (!(to.squared() < 1e20)) {
        throw new BadInputException("the position of user " + k + " is not on Earth: " + to);
      }
      if (to.x() != places.get(k).x() || to.y() != places.get(k).y()) {
        places.set(k, propagation.wrap().folded(to));
      }
    }
    return new Scene(propagation, sites, people.at(places), key, ids).network().build();
  }
}
