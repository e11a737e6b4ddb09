package dev.hetnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.scenario.Scenario;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the Javadoc of {@link Scheme#fair} promises, on every kind of network. */
class FairGuaranteesTest {
  private static double utility(Scheme scheme, Network network) {
    return scheme.solve(network).metrics().logUtility();
  }

  /** With so many users {@code fair} does not run {@code juapcmser}. */
  @Property(tries = 60, seed = "1")
  void staysAboveThePapersSchemesWhereUsersAreMany(
      @ForAll NetworkKinds kind,
      @ForAll @IntRange(min = 17, max = 80) int stations,
      @ForAll @IntRange(min = 1150, max = 1500) int users,
      @ForAll long seed) {
    Backend.AUTO.warmUp();
    Network network = kind.of(stations, users, seed);
    assertThat(utility(Scheme.fair(), network))
        .isGreaterThanOrEqualTo(utility(Scheme.auf(), network))
        .isGreaterThanOrEqualTo(utility(Scheme.juapcmser(), network));
  }

  /** One soft run leaves loud stations quiet on some of these, and ends several percent lower. */
  @Test
  void triesFullPowerWhereLinksAreAbsent() {
    Options thorough = Options.builder().effort(2).build();
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      List<Station> stations =
          IntStream.range(0, 20)
              .mapToObj(n -> n % 3 == 0 ? Station.macro("s" + n) : Station.pico("s" + n))
              .map(s -> random.nextInt(4) == 0 ? s.withFixedPowerDbm(random.nextInt(30)) : s)
              .toList();
      double[] gainsDb =
          random
              .doubles(20 * 1200)
              .map(x -> x < 0.85 ? Double.NEGATIVE_INFINITY : -110 + 10 * random.nextGaussian())
              .toArray();
      Network network = Network.builder().stations(stations).gainsDb(1200, gainsDb).build();
      assertThat(utility(Scheme.fair(), network))
          .as("seed %d", seed)
          .isGreaterThan(
              Scheme.fair().solve(network, thorough).metrics().logUtility() - 0.01 * 1200);
    }
  }

  @ParameterizedTest
  @EnumSource
  void keepsItsBoundsAndReportsTheTruth(NetworkKinds kind) {
    Network network = kind.of(35, 1100, 7);
    for (Duration limit : List.of(Duration.ofNanos(1), Duration.ofDays(1))) {
      Solution fair = Scheme.fair().solve(network, Options.builder().timeLimit(limit).build());
      assertThat(fair.stop()).isEqualTo(limit.toDays() == 0 ? Stop.TIME_LIMIT : Stop.CONVERGED);
      // An evaluation refuses powers outside their bounds.
      Evaluation scored = Evaluation.of(network, fair.association(), fair.powersWatts());
      assertThat(fair.metrics().logUtility())
          .isCloseTo(scored.given().metrics().logUtility(), within(1e-2));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CARRIERS", "BOUNDED", "FAR_FIELD", "NO_GEOMETRY"})
  void layoutsBackEndsAndThreadsGiveTheSameBits(NetworkKinds kind) {
    Network network = kind.of(70, 4200, 3);
    Options.Builder options = Options.builder().backend(Backend.SCALAR).threads(1);
    List<Object> expected =
        Fixtures.bits(Scheme.fair().solve(network.with(network.links().sparse()), options.build()));
    for (Backend backend : Fixtures.backends()) {
      Options other = options.backend(backend).threads(3).build();
      assertThat(Fixtures.bits(Scheme.fair().solve(network.with(network.links().dense()), other)))
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 500})
  void matchesTheMacroAloneInOneCell(int siteDistanceMetres) {
    Scenario cell =
        Scenario.paper().with("layout.rings", 0).with("layout.site_distance_m", siteDistanceMetres);
    for (int drop = 0; drop < 60; drop++) {
      Network network = cell.drop(1, drop).network();
      double[] watts = new double[network.stations().size()];
      watts[0] = network.stations().get(0).maxPowerWatts();
      assertThat(utility(Scheme.fair(), network))
          .isGreaterThanOrEqualTo(
              new Reference(network).logUtility(new int[network.userCount()], watts) - 1e-4);
    }
  }

  @Property(tries = 40, seed = "2")
  void matchesEveryChoiceOfAFewStationsAtFullPower(
      @ForAll @IntRange(min = 1, max = 8) int stations,
      @ForAll @IntRange(min = 1, max = 60) int users,
      @ForAll boolean geometry,
      @ForAll long seed) {
    Network network =
        geometry
            ? NetworkKinds.CELLS.of(stations, users, seed)
            : Fixtures.random(stations, users, 0, seed);
    double fair = utility(Scheme.fair(), network);
    for (int choice = 1; choice < 1 << stations; choice++) {
      int on = choice;
      double[] watts = new double[stations];
      Arrays.setAll(watts, n -> (on >> n & 1) * network.stations().get(n).maxPowerWatts());
      assertThat(fair).isGreaterThanOrEqualTo(utility(Scheme.aufAt(watts), network) - 1e-5 * users);
    }
  }
}
