package dev.hetnet;

import static dev.hetnet.Fixtures.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.scenario.SizedNetworks;
import dev.hetnet.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Utilisation, capacity and watts, against their definitions and against brute force. */
class TrafficTest {
  private static Options demand(double mbps) {
    return Options.builder().demandMbps(mbps).build();
  }

  private static Network changed(
      Network network, BiFunction<Station, Integer, Station> change, double... mbps) {
    List<Station> stations =
        IntStream.range(0, network.stations().size())
            .mapToObj(n -> change.apply(network.stations().get(n), n))
            .toList();
    return Network.builder()
        .stations(stations)
        .links(network.userCount(), network::linksOf)
        .userFigures("demand_mbps", mbps)
        .build();
  }

  private static double[] demands(int users, double mostMbps, long seed) {
    return new Random(seed).doubles(users).map(u -> u < 0.1 ? 0 : u * mostMbps).toArray();
  }

  @Test
  void workedOutOnPaper() {
    // An SNR of 3 gives 2 bit/s/Hz, so 5 Mbit/s in 10 MHz take a quarter of the time.
    Network network = Fixtures.unit(row(3, 0), row(0.09, 0), row(0, 0));
    Solution solution = Evaluation.of(network, new int[] {0, 0, -1}, row(1, 0), demand(5)).given();
    Traffic traffic = solution.traffic().orElseThrow();
    assertThat(traffic.utilisations()).containsExactly(row(0.25, 0), within(1e-6));
    assertThat(traffic.drawnWatts()).containsExactly(row(13.6 + 4 * 0.25, 8.6), within(1e-5));
    assertThat(traffic.setAside()).containsExactly(1, 2);
    assertThat(traffic.capacity()).isCloseTo(4, within(1e-5));
    assertThat(traffic.overloaded()).isEmpty();

    Traffic over =
        Evaluation.of(network, new int[] {0, 0, -1}, row(1, 0), demand(50))
            .given()
            .traffic()
            .orElseThrow();
    assertThat(over.utilisations()[0]).isCloseTo(2.5, within(1e-5));
    assertThat(over.drawnWatts()[0]).isCloseTo(17.6, within(1e-9));
    assertThat(over.overloaded()).containsExactly(0);
  }

  /** Dense and sparse, on one carrier and on three of unequal width, light and overloaded. */
  @ParameterizedTest
  @CsvSource({
    "9,70,0,1,0.3,shannon",
    "9,70,0.3,3,9,shannon",
    "9,130,0,2,1,36942",
    "64,200,0.97,1,4,shannon",
    "64,200,0.97,3,20,36942"
  })
  void matchesTheDefinitions(
      int stations, int users, double absent, int carriers, double mbps, String rate) {
    double[] demands = demands(users, mbps, 5);
    Network network =
        changed(
            Fixtures.random(stations, users, absent, 3),
            (s, n) -> s.withCarrier("c" + n % carriers).withBandwidthMhz(5 + 5 * (n % carriers)),
            demands);
    TrafficReference reference = new TrafficReference(network, demands, rate.equals("36942"));
    for (Scheme scheme : List.of(Scheme.mara(), Scheme.fair(), Scheme.capacity())) {
      Solution solution = scheme.solve(network, Options.builder().rate(rate).build());
      Traffic traffic = solution.traffic().orElseThrow();
      int[] x = solution.association();
      double[] watts = solution.powersWatts();
      double[] expected = reference.utilisation(x, watts, 1);
      for (int n = 0; n < stations; n++) {
        assertThat(traffic.utilisations()[n]).isCloseTo(expected[n], within(5e-5 * expected[n]));
      }
      assertThat(traffic.setAside()).isEqualTo(reference.setAside);
      assertThat(solution.metrics().asMap().get("drawn_w"))
          .isCloseTo(reference.drawnWatts(watts, expected), withinPercentage(1e-3));
      assertThat(reference.carries(x, watts, traffic.capacityLow())).isTrue();
      assertThat(reference.carries(x, watts, traffic.capacityHigh())).isFalse();
      assertThat(traffic.capacity())
          .isBetween(traffic.capacityLow(), traffic.capacityHigh())
          .isCloseTo(traffic.capacityHigh(), withinPercentage(0.02));
    }
  }

  @Test
  void usersKeepTheirDemandsWhereTheyAreStoredInAnotherOrder() {
    Network city = SizedNetworks.generate(400, 30_000, 1, 12);
    assertThat(city.order()).isNotSameAs(StoredOrder.AS_GIVEN);
    double[] mbps = new double[city.userCount()];
    mbps[12_345] = 1;
    Solution solution = Scheme.mara().solve(changed(city, (s, n) -> s, mbps));
    Traffic traffic = solution.traffic().orElseThrow();
    assertThat(IntStream.range(0, 400).filter(n -> traffic.utilisations()[n] > 0))
        .containsExactly(solution.station(12_345));
    assertThat(traffic.setAside())
        .isEqualTo(
            IntStream.range(0, mbps.length).filter(k -> solution.sinr(k) < 0.1).boxed().toList());
  }

  @Test
  void fewLinksAndAFarFieldGiveNearlyTheSame() {
    Traffic all =
        Scheme.mara()
            .solve(SizedNetworks.generate(190, 1900, 2), demand(0.2))
            .traffic()
            .orElseThrow();
    Traffic few =
        Scheme.mara()
            .solve(SizedNetworks.generate(190, 1900, 2, 16), demand(0.2))
            .traffic()
            .orElseThrow();
    assertThat(few.utilisations()).containsExactly(all.utilisations(), within(0.01));
    assertThat(few.capacity()).isCloseTo(all.capacity(), withinPercentage(2));
  }

  @Test
  void backEndsAndThreadsGiveTheSameBits() {
    Network network = SizedNetworks.generate(150, 4000, 4);
    List<List<Object>> results = new ArrayList<>();
    for (Backend backend : Fixtures.backends()) {
      for (int threads = 1; threads <= 2; threads++) {
        Solution solution =
            Scheme.capacity()
                .solve(network, demand(0.1).toBuilder().backend(backend).threads(threads).build());
        results.add(
            List.of(
                Arrays.toString(solution.traffic().orElseThrow().utilisations()),
                solution.metrics().asMap()));
      }
    }
    assertThat(results).containsOnly(results.get(0));
  }

  /** No powers on a grid carry more than the bound, with free, minimum and fixed powers. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void capacityBeatsBruteForce(int seed) {
    double[] demands = demands(9, 3, seed);
    Network network =
        changed(
            Fixtures.random(3, 9, 0, seed),
            (s, n) ->
                seed % 3 == 0
                    ? s
                    : n == 1 && seed % 3 == 2
                        ? s.withFixedPowerDbm(27)
                        : s.withMinPowerDbm(s.maxPowerDbm() - 6),
            demands);
    Solution solution = Scheme.capacity().solve(network);
    int[] x = solution.association();
    assertThat(x)
        .isIn(
            Scheme.fair().solve(network).association(), Scheme.mara().solve(network).association());
    TrafficReference reference = new TrafficReference(network, demands, false);
    double bound = solution.traffic().orElseThrow().capacityAtAnyPowers().orElseThrow();
    for (Scheme other : List.of(Scheme.fair(), Scheme.mara())) {
      assertThat(other.solve(network).traffic().orElseThrow().capacityLow())
          .isLessThan(1.0003 * bound);
    }
    assertThat(reference.capacity(x, solution.powersWatts())).isBetween(bound / 1.0003, bound);
    for (int point = 0; point < 20 * 20 * 20; point++) {
      int[] steps = {point % 20, point / 20 % 20, point / 400};
      double[] watts = new double[3];
      for (int n = 0; n < 3; n++) {
        Station station = network.stations().get(n);
        watts[n] =
            Math.max(
                station.leastPowerWatts(),
                station.fullPowerWatts() * Math.pow(10, -0.2 * steps[n]));
        assertThat(solution.powerWatts(n))
            .isBetween(station.leastPowerWatts(), station.fullPowerWatts());
      }
      assertThat(reference.carries(x, watts, bound)).isFalse();
    }
  }

  @Test
  void twoCellsThatDrownEachOtherStillSettle() {
    Network network = Fixtures.unit(row(1e6, 1e9), row(1e8, 1e6));
    Traffic traffic =
        Evaluation.of(network, new int[] {0, 1}, row(1, 1), demand(0.01))
            .given()
            .traffic()
            .orElseThrow();
    double expected = new TrafficReference(network, 0.01).capacity(new int[] {0, 1}, row(1, 1));
    assertThat(expected).isBetween(traffic.capacityLow(), traffic.capacityHigh());
    assertThat(traffic.capacityHigh()).isCloseTo(traffic.capacityLow(), withinPercentage(0.02));
  }

  @Test
  void capacityCarriesFarMoreThanMara() {
    Network network = Scenario.paper().drop(41, 0).network();
    assertThat(Scheme.capacity().solve(network, demand(0.1)).traffic().orElseThrow().capacity())
        .isGreaterThan(
            2 * Scheme.mara().solve(network, demand(0.1)).traffic().orElseThrow().capacity());
  }

  @Test
  void aCongestedCarrierSlowsNoOther() {
    Network two =
        changed(Fixtures.unit(row(3, 0), row(0, 15)), (s, n) -> s.withCarrier("c" + n), 40, 10);
    Traffic traffic = Scheme.capacity().solve(two).traffic().orElseThrow();
    assertThat(traffic.utilisations()).containsExactly(row(2, 0.25), within(1e-5));
    assertThat(traffic.capacity()).isCloseTo(0.5, within(1e-5));
  }

  @Test
  void noDemandHasNoLimit() {
    Solution solution = Scheme.capacity().solve(Fixtures.random(4, 20, 0, 1), demand(0));
    assertThat(solution.traffic().orElseThrow().capacity()).isInfinite();
    assertThat(solution.traffic().orElseThrow().utilisations()).containsOnly(0);
    assertThat(solution.metrics().asMap()).doesNotContainKey("capacity").containsKey("drawn_w");
    assertThat(solution.metrics().asMap().values()).allMatch(Double::isFinite);
  }

  @Test
  void aDemandChangesNoOtherFigure() {
    Network network = Fixtures.random(7, 50, 0.2, 8);
    Solution plain = Scheme.fair().solve(network);
    assertThat(plain.traffic()).isEmpty();
    assertThat(Scheme.fair().solve(network, demand(1)).metrics().asMap())
        .containsAllEntriesOf(plain.metrics().asMap());
  }

  @Test
  void refusals() {
    Network network = Fixtures.random(3, 2, 0, 1);
    for (double bad : row(-1, Double.NaN, Double.POSITIVE_INFINITY)) {
      assertThatThrownBy(() -> demand(bad)).isInstanceOf(BadInputException.class);
      assertThatThrownBy(() -> changed(network, (s, n) -> s, 1, bad))
          .hasMessageContaining("demand");
    }
    assertThatThrownBy(() -> Scheme.capacity().solve(network))
        .hasMessageContaining("needs traffic");
    assertThatThrownBy(
            () -> Scheme.fair().solve(network, demand(1).toBuilder().subbands(2).build()))
        .hasMessageContaining("subbands");
  }
}
