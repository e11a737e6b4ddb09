package dev.hetnet;

import dev.hetnet.internal.scenario.SizedNetworks;
import dev.hetnet.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The kinds of network that {@code fair} must take, at any size. */
enum NetworkKinds {
  CELLS,
  /** Three carriers of unequal width. */
  CARRIERS,
  /** Minimum and fixed powers, and unequal noise. */
  BOUNDED,
  FAR_FIELD,
  /** Most users stand within 20 m of a small station. */
  HOTSPOTS,
  /** Twenty users stand at each spot. */
  SPOTS,
  /** All users stand at one spot. */
  CROWD,
  /** The stations' noise spans 90 dB. */
  NOISY,
  /** Independent gains, half of them absent. */
  NO_GEOMETRY,
  /** Independent gains, most of them absent, with minimum and fixed powers. */
  PATCHY,
  /** So far apart that noise outweighs interference. */
  RURAL,
  /** Sectors with three carriers on each mast. */
  MASTS;

  Network of(int stations, int users, long seed) {
    return switch (this) {
      case CELLS -> SizedNetworks.generate(stations, users, seed);
      case CARRIERS ->
          changed(
              CELLS.of(stations, users, seed),
              (s, n) -> s.withCarrier("c" + n % 3).withBandwidthMhz(10 + 5 * (n % 3)));
      case BOUNDED -> bounded(CELLS.of(stations, users, seed));
      case PATCHY -> bounded(Fixtures.random(stations, users, 0.8, seed));
      case FAR_FIELD -> SizedNetworks.generate(stations, users, seed, 8);
      case HOTSPOTS ->
          cells(stations, users)
              .with("users.hotspot_share", 0.9)
              .with("users.hotspot_radius_m", 20)
              .drop(seed, 0)
              .network();
      case SPOTS -> crowds(stations, users, 20, seed);
      case CROWD -> crowds(stations, users, users, seed);
      case NOISY ->
          changed(CELLS.of(stations, users, seed), (s, n) -> s.withNoiseDbm(-150 + n * 37 % 91));
      case NO_GEOMETRY -> Fixtures.random(stations, users, 0.5, seed);
      case RURAL ->
          cells(stations, users).with("layout.site_distance_m", 10_000).drop(seed, 0).network();
      case MASTS ->
          masts(stations / 9 + 1, 3, seed).with("user_count", users).drop(seed, 0).network();
    };
  }

  private static Network bounded(Network network) {
    return changed(
        network,
        (s, n) ->
            switch (n % 7) {
              case 0 -> s.withMinPowerDbm(27);
              case 1 -> s.withFixedPowerDbm(24);
              default -> s.withNoiseDbm(-104 + n % 11);
            });
  }

  private static Network crowds(int stations, int users, int each, long seed) {
    Network spots = CELLS.of(stations, users / each + 1, seed);
    return Network.builder()
        .stations(spots.stations())
        .links(users, (k, sink) -> spots.linksOf(k / each, sink))
        .build();
  }

  private static Scenario cells(int stations, int users) {
    int cells = stations < 65 ? 7 : 19;
    return Scenario.paper()
        .with("layout.rings", cells == 7 ? 1 : 2)
        .with("users.per_cell", users / cells + 1);
  }

  private static Network changed(Network network, BiFunction<Station, Integer, Station> change) {
    List<Station> old = network.stations();
    return Network.builder()
        .stations(
            IntStream.range(0, old.size()).mapToObj(n -> change.apply(old.get(n), n)).toList())
        .links(network.userCount(), network::linksOf)
        .build();
  }

  /** Sites about 500 m apart under UMa, each with three sectors on up to six carriers. */
  static Scenario masts(int sites, int carriers, long seed) {
    double[] mhz = {700, 1800, 3500, 900, 2100, 2600};
    Random random = new Random(seed);
    List<Station> stations = new ArrayList<>();
    List<Point> places = new ArrayList<>();
    for (int site = 0; site < sites; site++) {
      Point place =
          new Point(
              500 * (site % 5) + 250 * (site / 5 % 2) + 100 * random.nextGaussian(),
              433 * (site / 5) + 100 * random.nextGaussian());
      double heading = 120 * random.nextDouble();
      for (int i = 0; i < 3 * carriers; i++) {
        stations.add(
            Station.macro(site + "-" + i)
                .withCarrierMhz(mhz[i / 3])
                .withAzimuthDeg(heading + 120 * (i % 3))
                .withHeightMetres(25));
        places.add(place);
      }
    }
    return Scenario.sites("masts", stations, places).withChannel("uma");
  }
}
