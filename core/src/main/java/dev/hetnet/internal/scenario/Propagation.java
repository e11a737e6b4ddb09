package dev.hetnet.internal.scenario;

import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.NetworkSize;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Turns positions into a network.
 *
 * @param wrap how the layout repeats
 * @param minDistanceMetres the floor on every distance
 * @param neighbours how many links each user keeps; 0 for all
 */
public record Propagation(Wrap wrap, double minDistanceMetres, int neighbours) {
  /** An open plane with every link, and distances floored at 10 m. */
  public static final Propagation OPEN = new Propagation(Wrap.NONE, 10, 0);

  /** A network of fewer users is not worth a second thread. */
  private static final int LEAST_SHARED_USERS = 1 << 14;

  /** The same, keeping so many links of each user. */
  public Propagation keeping(int count) {
    return new Propagation(wrap, minDistanceMetres, count);
  }

  /** A builder with the sites' stations and the users' gains, for one call of {@code build}. */
  Network.Builder network(List<Site> sites, Population people, UniformRandomProvider random) {
    return network(sites, people, random.nextLong());
  }

  /** The same, with the key from which every link's draws follow. */
  Network.Builder network(List<Site> sites, Population people, long key) {
    List<Point> users = people.positions();
    Channel channel = new Channel(this, sites, people, key);
    List<Station> stations = channel.stations();
    Network.Builder builder = Network.builder().stations(stations);
    people.figures().forEach((field, values) -> builder.userFigures(field.key, values));
    boolean shared = users.size() >= LEAST_SHARED_USERS;
    if (neighbours > 0 && neighbours < stations.size()) {
      NetworkSize.require(
          stations.size(), users.size(), (long) neighbours * users.size(), Links.SPARSE_BYTES);
      StrongestLinks search = new StrongestLinks(this, channel, sites);
      return builder
          .neighbours(neighbours)
          .links(users.size(), shared ? new LinksAhead(search::copy, users.size()) : search);
    }
    return builder.gainsLinear(
        users.size(), shared ? new RowsAhead(channel, users.size()) : new GainRows(channel));
  }
}
