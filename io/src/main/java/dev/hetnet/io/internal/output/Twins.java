package dev.hetnet.io.internal.output;

import dev.hetnet.Drop;
import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.io.internal.text.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the sectors that share a site and a carrier, and face almost the same way. Such twins drown
 * each other, and are more often a fault of the list than of the network.
 */
public final class Twins {
  /** A list may give each antenna of a mast or a roof its own position. */
  private static final double SITE_METRES = 15;

  private static final double WITHIN_DEG = 30;

  private Twins() {}

  /** The ids of each pair. There are none where positions or azimuths are not known. */
  public static List<List<String>> in(Drop drop) {
    List<Station> stations = drop.network().stations();
    List<Point> at = drop.stations();
    List<Integer> westToEast =
        IntStream.range(0, at.size())
            .filter(n -> stations.get(n).azimuthDeg().isPresent())
            .boxed()
            .sorted(Comparator.comparingDouble(n -> at.get(n).x()))
            .toList();
    List<List<String>> pairs = new ArrayList<>();
    for (int i = 0; i < westToEast.size(); i++) {
      int a = westToEast.get(i);
      for (int b : westToEast.subList(i + 1, westToEast.size())) {
        Point apart = at.get(b).minus(at.get(a));
        if (apart.x() > SITE_METRES) {
          break;
        }
        if (Math.hypot(apart.x(), apart.y()) <= SITE_METRES
            && areAlike(stations.get(a), stations.get(b))) {
          pairs.add(List.of(stations.get(a).id(), stations.get(b).id()));
        }
      }
    }
    return pairs;
  }

  private static boolean areAlike(Station a, Station b) {
    double turn = a.azimuthDeg().orElseThrow() - b.azimuthDeg().orElseThrow();
    // Azimuths were turned from true north to the y axis, which leaves them a little off.
    return a.carrier().equals(b.carrier())
        && Math.abs(Math.IEEEremainder(turn, 360)) <= WITHIN_DEG + 0.01;
  }

  /** A warning that names the first few pairs and their sites, if there are any. */
  public static Optional<String> warning(List<List<String>> pairs, List<Station> stations) {
    return pairs.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s of sectors %s a site and a carrier within 30 degrees: %s. Turning one twin down can give much of a plan's gain, so check that both are real and on the air."
                .formatted(
                    pairs.size() == 1 ? "1 pair" : pairs.size() + " pairs",
                    pairs.size() == 1 ? "shares" : "share",
                    Lists.shortened(pairs, pair -> named(pair, stations))));
  }

  private static String named(List<String> pair, List<Station> stations) {
    List<String> sites =
        stations.stream()
            .filter(station -> pair.contains(station.id()) && !station.name().isEmpty())
            .map(Station::name)
            .distinct()
            .toList();
    return String.join(" with ", pair)
        + (sites.isEmpty() ? "" : " (" + String.join(" / ", sites) + ")");
  }
}
