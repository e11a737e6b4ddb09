package dev.hetnet.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.TestLinks;
import dev.hetnet.internal.math.PortableTrig;
import dev.hetnet.internal.model.Field;
import dev.hetnet.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formulas of TR 38.901 and TR 36.814, and how often each random part is drawn. */
class ChannelModelsTest {
  private static List<String[]> reference(String name) throws IOException {
    Path file = Path.of(System.getProperty("project.root"), "..", "shared", "cases", name);
    assumeTrue(Files.exists(file), "no reference points at " + file.normalize());
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",")).toList();
  }

  private static double[] numbers(String[] row, int from) {
    return Stream.of(row).skip(from).mapToDouble(Double::parseDouble).toArray();
  }

  private static double db(Network network, int user, int station) {
    return 10 * Math.log10(network.gain(user, station));
  }

  /** So many users who all stand at one point, with stations at the origin. */
  private static Scenario crowd(int users, Point at, Station... stations) {
    return Scenario.sites(
            "sites", List.of(stations), Collections.nCopies(stations.length, Point.ORIGIN))
        .withUsers(
            IntStream.range(0, users).mapToObj(k -> "u" + k).toList(),
            Collections.nCopies(users, at));
  }

  @Test
  void pathLossMatchesTheReferencePoints() throws IOException {
    for (String[] row : reference("pathloss-points.csv")) {
      double[] v = numbers(row, 2);
      StandardLoss loss =
          new StandardLoss(Terrain.valueOf(row[0].toUpperCase(Locale.ROOT)), v[0], v[2], 5, 20);
      assertThat(loss.db(Boolean.parseBoolean(row[1]), v[1], v[3], 1))
          .as(String.join(",", row))
          .isCloseTo(v[4], within(1e-3));
    }
  }

  private static ChannelModel.Details column(int elements, double turnDeg) {
    return new ChannelModel.Details(elements, turnDeg, 5, 20, Antennas.IDEAL_NULL);
  }

  @Test
  void antennaMatchesTheReferencePoints() throws IOException {
    for (String[] row : reference("antenna-points.csv")) {
      double[] v = numbers(row, 0);
      double sinTilt = Antennas.sin(v[2]);
      assertThat(Antennas.turnedDbi(column(1, v[1]), v[3] - v[0], v[4], sinTilt, 65))
          .isCloseTo(v[5], within(1e-3));
      assertThat(Antennas.turnedDbi(column(10, v[1]), v[3] - v[0], v[4], sinTilt, 65))
          .as(String.join(",", row))
          .isCloseTo(v[6], within(1e-3));
      if (v[1] == 0) {
        assertThat(
                Antennas.elementDbi(v[3] - v[0], v[4], 65)
                    + Antennas.columnDb(column(10, 0), Antennas.sin(v[4] + 90), sinTilt))
            .isCloseTo(v[6], within(1e-3));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UMA,100,1.5,0.3477",
    "UMA,100,22.5,0.5543",
    "UMI,100,1.5,0.2310",
    "RMA,500,1.5,0.6126",
    "INH,30,1,0.7025",
    "INH,60,1,0.5127",
    "INH_MIXED,4,1,0.5512",
    "INH_MIXED,30,1,0.1556"
  })
  void lineOfSight(Terrain terrain, double metres, double height, double chance) {
    assertThat(terrain.losProbability(metres, height)).isCloseTo(chance, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"3.5,12.698,26.850", "30,18.229,38.549"})
  void walls(double ghz, double low, double high) {
    StandardLoss loss = new StandardLoss(Terrain.UMA, ghz, 25, 5, 20);
    assertThat(loss.wallDb(false, 0)).isCloseTo(low, within(1e-3));
    assertThat(loss.wallDb(true, 1)).isCloseTo(high + 6.5, within(1e-3));
  }

  @Test
  void anOutdoorUserSeesTheStationAsOftenAsTheTableSays() {
    Network network =
        crowd(20_000, new Point(100, 0), Station.macro("a").withCarrierMhz(3500))
            .withChannel("uma")
            .with("shadowing_db", 0)
            .drop(1, 0)
            .network();
    // 28 + 22 lg 102.7 + 20 lg 3.5 is 83.14 dB.
    long clear =
        IntStream.range(0, 20_000).filter(k -> Math.abs(db(network, k, 0) + 83.138) < 0.01).count();
    assertThat(clear / 20_000.0).isCloseTo(0.3477, within(0.01));
  }

  /** At 18 m, or less for the outdoor part, every link has a line of sight. */
  @Test
  void indoorUsersHaveTheirOwnShadowingAndOneWallForAllSites() {
    int users = 40_000;
    double[] street = new double[users];
    Arrays.fill(street, 1.5);
    Scenario two =
        Scenario.sites(
                "sites",
                List.of(Station.macro("a"), Station.macro("b")),
                List.of(new Point(-18, 0), new Point(18, 0)))
            .withUsers(
                IntStream.range(0, users).mapToObj(k -> "u" + k).toList(),
                Collections.nCopies(users, Point.ORIGIN))
            .withUserHeights(street)
            .withChannel("uma");
    for (double[] expected : new double[][] {{0, 4}, {1, 7}}) {
      Network network = two.with("indoor_share", expected[0]).drop(1, 0).network();
      double variance =
          IntStream.range(0, users)
              .mapToDouble(k -> Math.pow(db(network, k, 0) - db(network, k, 1), 2))
              .average()
              .orElseThrow();
      assertThat(Math.sqrt(variance / 2)).isCloseTo(expected[1], within(0.1));
    }
  }

  /**
   * At 25 m, an indoor user is within 18 m of open air wherever it is 7 m inside: (18/25)² of the
   * time.
   */
  @Test
  void lineOfSightGoesByTheOutdoorDistance() {
    int users = 40_000;
    Site site =
        new Site(
            Point.ORIGIN,
            ChannelModel.of("umi", true).withShadowingDb(0),
            List.of(Station.macro("a")),
            0);
    Shadowing draws = new Shadowing(1);
    UserDraws people =
        new UserDraws(
            new Population(
                Collections.nCopies(users, Point.ORIGIN),
                Map.of(Field.USER_HEIGHT, DoubleStream.generate(() -> 1.5).limit(users).toArray()),
                1,
                0,
                false),
            List.of(site),
            draws);
    StandardLoss loss = new StandardLoss(Terrain.UMI, 2, 10, 5, 20);
    StandardLink link = new StandardLink(site, Terrain.UMI, 10);
    int[] deep = IntStream.range(0, users).filter(k -> 25 * people.depth[k] >= 7).toArray();
    assertThat(deep.length / (double) users).isCloseTo(0.5184, within(0.01));
    for (int k : deep) {
      double entry = loss.wallDb(false, people.wallDeviations[k]) + 12.5 * people.depth[k];
      assertThat(link.lossDb(k, 25, people, draws) - entry)
          .isCloseTo(loss.db(true, 25, 1.5, 1), within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"paper,25", "uma,30"})
  void anAzimuthIsACompassHeadingAndSectorsShareTheirDraws(String model, double frontToBack) {
    // The users stand due east, level with the antennas.
    Station level = Station.macro("east").withHeightMetres(1.5);
    Network network =
        crowd(
                50,
                new Point(200, 0),
                level.withAzimuthDeg(90),
                level.withId("west").withAzimuthDeg(270))
            .withChannel(model)
            .drop(1, 0)
            .network();
    for (int k = 0; k < 50; k++) {
      assertThat(db(network, k, 0) - db(network, k, 1)).isCloseTo(frontToBack, within(1e-4));
    }
    assertThat(db(network, 0, 0)).isNotCloseTo(db(network, 1, 0), within(1e-3));
  }

  @Test
  void heightsAndTiltsUnderTheSingleLaw() {
    // 800 m along and 600 m down is 1 km, and 36.87 degrees below the horizon.
    Station high = Station.macro("a").withHeightMetres(601.5);
    Network network =
        crowd(1, new Point(800, 0), high, high.withId("b").withAzimuthDeg(90).withTiltDeg(31.8699))
            .with("shadowing_db", 0)
            .drop(1, 0)
            .network();
    assertThat(db(network, 0, 0)).isCloseTo(-128.1, within(1e-4));
    assertThat(db(network, 0, 1)).isCloseTo(-131.1, within(1e-3));
    assertThat(
            db(
                crowd(1, new Point(100, 0), Station.pico("p"))
                    .withChannel("36814-los")
                    .with("shadowing_db", 0)
                    .drop(1, 0)
                    .network(),
                0,
                0))
        .isCloseTo(-82.9, within(1e-4));
  }

  @Test
  void fewLinksAreTheSameLinks() {
    Scenario scenario =
        Scenario.paper()
            .with("layout.rings", 2)
            .with("layout.sectors", 3)
            .with("users.indoor_share", 0.8)
            .withChannel("macro", "uma")
            .withChannel("pico", "umi");
    Network all = scenario.drop(1, 0).network();
    Solution few = Scheme.mara().solve(scenario.with("radio.neighbours", 8).drop(1, 0).network());
    assertThat(few.rates()).containsExactly(Scheme.mara().solve(all).rates(), within(1e-4));
  }

  @Test
  void whatIsOutOfRangeIsSaid() {
    Station station = Station.macro("a").withCarrierMhz(3500);
    assertThat(crowd(1, new Point(900, 0), station).withChannel("uma").cautions()).isEmpty();
    assertThat(
            String.join(
                "\n",
                crowd(1, new Point(9000, 0), station.withCarrierMhz(400).withHeightMetres(60))
                    .withUserHeights(0)
                    .withChannel("uma")
                    .cautions()))
        .contains("frequencies", "station heights", "user heights", "up to 5000 m");
  }

  @Test
  void trigonometryIsThatOfTheJdk() {
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      double x = 20 * random.nextGaussian();
      double y = i % 100 == 0 ? 0 : 20 * random.nextGaussian();
      assertThat(PortableTrig.sinPi(x)).isCloseTo(Math.sin(Math.PI * x), within(1e-10));
      assertThat(PortableTrig.atan2Degrees(y, x))
          .isCloseTo(Math.toDegrees(Math.atan2(y, x)), within(1e-8));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void sitesThatArePassedOverCountByTheirMean(int sectors) {
    Scenario scenario =
        Scenario.paper()
            .with("layout.rings", 10)
            .with("layout.site_distance_m", 500)
            .with("layout.sectors", sectors)
            .with("users.per_cell", 1)
            .with("users.indoor_share", 0.8)
            .withChannel("macro", "uma")
            .withChannel("pico", "umi");
    Network all = scenario.drop(1, 0).network();
    Network few = scenario.with("radio.neighbours", 8).drop(1, 0).network();
    assertThat(TestLinks.medianFarFieldRatio(few, all)).isCloseTo(1, within(0.01));
    assertThat(Scheme.mara().solve(few).association())
        .isEqualTo(Scheme.mara().solve(all).association());
  }
}
