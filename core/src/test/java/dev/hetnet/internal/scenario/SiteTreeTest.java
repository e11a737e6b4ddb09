package dev.hetnet.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.internal.math.PortableMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The search for the strongest links, on lists like real ones, against computing every link. */
class SiteTreeTest {
  private static final int KEEP = 8;
  private static final int USERS = 100;

  enum Shape {
    TOWN,
    FAR_SITES,
    TWO_TOWNS,
    ROAD
  }

  private final Random random = new Random(1);

  static Stream<Arguments> lists() {
    return Stream.of("paper", "36814", "uma", "umi", "rma")
        .flatMap(model -> Stream.of(Shape.values()).map(shape -> Arguments.of(model, shape)));
  }

  /** Masts 500 m apart, with one to three antennas of their own height, tilt, power and bearing. */
  private List<Site> sites(String name, Shape shape, int count) {
    ChannelModel model = ChannelModel.of(name, true);
    double side = 500 * Math.sqrt(count / 2.0);
    List<Site> sites = new ArrayList<>();
    for (int mast = 0; sites.size() < count; mast++) {
      double x = side * random.nextDouble();
      double y = side * random.nextDouble();
      Point at =
          switch (shape) {
            case TOWN -> new Point(x, y);
            case FAR_SITES -> new Point(x + (mast < 3 ? 4e5 * (mast + 1) : 0), y);
            case TWO_TOWNS -> new Point(x + mast % 2 * 3e5, y / 2);
            case ROAD -> new Point(x / side * 100, y / side * 250 * count);
          };
      for (int antenna = random.nextInt(3); antenna < 3; antenna++) {
        Station station =
            Station.macro("s" + sites.size())
                .withMaxPowerDbm(40 + 6 * random.nextDouble())
                .withHeightMetres(10 + 40 * random.nextDouble());
        if (random.nextInt(20) > 0) {
          station = station.withAzimuthDeg(360 * random.nextDouble());
          station = name.equals("paper") ? station : station.withTiltDeg(14 * random.nextDouble());
        }
        sites.add(new Site(at, model, List.of(station), mast));
      }
    }
    return sites;
  }

  /** Half of the users are indoors, where the model has walls and floors. */
  private Channel channel(List<Site> sites) {
    List<Point> users =
        new CrowdNearSites(sites.stream().map(Site::position).toList(), USERS)
            .place(Streams.of(1, 0));
    return new Channel(
        Propagation.OPEN, sites, new Population(users, Map.of(), 0.5, 0.5, false), 7);
  }

  private static double level(Channel channel, int user, int site) {
    double[] watts = {channel.stations().get(site).fullPowerWatts()};
    channel.gainsDb(user, site, (n, db) -> watts[0] *= PortableMath.fromDb(db));
    return watts[0];
  }

  /** What a search found: the weakest level that it keeps, and all that it counts. */
  private record Found(double weakest, double watts, int visits) {}

  private static List<Found> search(List<Site> sites, Channel channel) {
    SiteTree tree = new SiteTree(sites, IntStream.range(0, sites.size()).toArray(), 10);
    List<Found> found = new ArrayList<>();
    for (int user : IntStream.range(0, USERS).toArray()) {
      HighestLevels levels = new HighestLevels(KEEP);
      List<Double> visited = new ArrayList<>();
      double skipped =
          tree.visit(
              user,
              channel,
              levels::lowest,
              site -> {
                visited.add(level(channel, user, site));
                levels.offer(visited.get(visited.size() - 1));
              });
      double dropped = visited.stream().mapToDouble(w -> w < levels.lowest() ? w : 0).sum();
      found.add(new Found(levels.lowest(), skipped + dropped, visited.size()));
    }
    return found;
  }

  /**
   * The weakest link that is kept is that of a full search only if all stronger ones were found.
   */
  @ParameterizedTest
  @MethodSource("lists")
  void itKeepsTheLinksOfAFullSearchAndSumsTheOthers(String model, Shape shape) {
    List<Site> sites = sites(model, shape, 1500);
    Channel channel = channel(sites);
    List<Found> found = search(sites, channel);
    int differing = 0;
    double[] ratio = new double[USERS];
    for (int user : IntStream.range(0, USERS).toArray()) {
      double[] all =
          IntStream.range(0, sites.size())
              .mapToDouble(n -> level(channel, user, n))
              .sorted()
              .toArray();
      differing += found.get(user).weakest() == all[all.length - KEEP] ? 0 : 1;
      ratio[user] = found.get(user).watts() / Arrays.stream(all, 0, all.length - KEEP).sum();
    }
    Arrays.sort(ratio);
    assertThat(differing).isZero();
    assertThat(ratio[USERS / 2]).isCloseTo(1, within(0.02));
    assertThat(Arrays.copyOfRange(ratio, USERS / 20, USERS - USERS / 20))
        .satisfies(
            middle -> {
              assertThat(middle[0]).isGreaterThan(0.9);
              assertThat(middle[middle.length - 1]).isLessThan(1.1);
            });
  }

  @ParameterizedTest
  @MethodSource("lists")
  void eightTimesTheSitesTakeUnderTwiceTheLinks(String model, Shape shape) {
    List<Site> few = sites(model, shape, 1000);
    List<Site> many = sites(model, shape, 8000);
    assertThat(visits(search(many, channel(many))))
        .isLessThan(2 * visits(search(few, channel(few))));
  }

  private static double visits(List<Found> found) {
    return found.stream().mapToInt(Found::visits).sorted().toArray()[USERS / 2];
  }
}
