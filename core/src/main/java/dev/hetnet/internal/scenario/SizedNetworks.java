package dev.hetnet.internal.scenario;

import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Station;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Networks of an exact size with the paper's stations and path loss, for benchmarks and tests. */
public final class SizedNetworks {
  private SizedNetworks() {}

  /**
   * Hexagonal cells 1 km apart, with picos and users dealt to the cells in turn and uniform in
   * each. A multiple of 19 stations, up to 11 a cell, takes two rings; any other number, a cell for
   * every five stations.
   */
  public static Network generate(int stations, int users, long seed) {
    return generate(stations, users, seed, 0);
  }

  /** The same network, with only each user's strongest links. */
  public static Network generate(int stations, int users, long seed, int neighbours) {
    return draw(stations, users, seed, neighbours, 0).build();
  }

  /** The same network, with {@link Network#otherUsers}. */
  public static Network withOtherUsers(int stations, int users, long seed) {
    return draw(stations, users, seed, 0, 0)
        .otherUsers(other -> draw(stations, users, seed, 0, other + 1).build())
        .build();
  }

  private static Network.Builder draw(
      int stations, int users, long seed, int neighbours, int draw) {
    int twoRings = HexGrid.cells(2);
    boolean fillsTwoRings = stations % twoRings == 0 && stations <= 11 * twoRings;
    int cells = fillsTwoRings ? twoRings : (stations + 4) / 5;
    HexGrid grid = new HexGrid(1000);
    List<Point> centres = grid.centres(cells);
    UniformRandomProvider random = Streams.of(seed, 0);
    ChannelModel macro = ChannelModel.of("paper", true);
    ChannelModel pico = ChannelModel.of("paper", false);
    List<Site> sites = new ArrayList<>();
    for (int n = 0; n < stations; n++) {
      Point centre = centres.get(n % cells);
      sites.add(
          n < cells
              ? new Site(centre, macro, List.of(Station.macro("m" + n)), n)
              : new Site(grid.sample(centre, random), pico, List.of(Station.pico("p" + n)), n));
    }
    // Users have a stream of their own, so that more of them leave the first ones as they were.
    UniformRandomProvider crowd = Streams.of(seed, 1 + draw);
    List<Point> positions = new ArrayList<>();
    for (int k = 0; k < users; k++) {
      positions.add(grid.sample(centres.get(k % cells), crowd));
    }
    return Propagation.OPEN
        .keeping(neighbours)
        .network(sites, Population.outdoors(positions), draw == 0 ? random : crowd);
  }
}
