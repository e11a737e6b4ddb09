package dev.hetnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hetnet.internal.paper.PreconditionedPuf;
import dev.hetnet.internal.scenario.SizedNetworks;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Networks large enough for the shortlists, the preconditioner and the short search. */
class LargeSolveTest {
  private static Network network(int kind, int users) {
    if (kind == 2) {
      return Fixtures.random(130, users, 0.5, 1);
    }
    Network cells = SizedNetworks.generate(133, users, 2);
    List<Station> stations = new ArrayList<>(cells.stations());
    for (int n = 0; kind == 1 && n < stations.size(); n += 7) {
      stations.set(n, stations.get(n).withMinPowerDbm(27));
    }
    return Network.builder().stations(stations).links(users, cells::linksOf).build();
  }

  @ParameterizedTest
  @CsvSource({"0, 1600", "1, 1600", "2, 1600", "0, 8100", "1, 8100", "2, 8100"})
  void powersAreTheFixedPointOverAllLinks(int kind, int users) {
    Network network = network(kind, users);
    assertThat(PreconditionedPuf.pays(network.links())).isEqualTo(users > 1600);
    Solution solution = Scheme.juapcmser().solve(network, Options.builder().maxRounds(6).build());
    double[] expected = new Reference(network).pufFixedPoint(solution.association());
    for (int n = 0; n < expected.length; n++) {
      assertThat(solution.powerWatts(n)).isCloseTo(expected[n], withinPercentage(0.1));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void fairKeepsItsGuaranteesAndReportsAllLinks(int kind) {
    Network network = network(kind, 1600);
    Solution fair = Scheme.fair().solve(network);
    assertThat(fair.metrics().logUtility())
        .isCloseTo(
            new Reference(network).logUtility(fair.association(), fair.powersWatts()), within(1e-2))
        .isGreaterThanOrEqualTo(Scheme.juapcmser().solve(network).metrics().logUtility())
        .isGreaterThanOrEqualTo(Scheme.auf().solve(network).metrics().logUtility());
    assertThat(Evaluation.of(network, fair.association(), fair.powersWatts()).gap())
        .isLessThan(1e-3 * network.userCount());
  }

  /** The bound is the mean that release 0.1.0 reached on these networks, less 0.3%. */
  @Test
  void shortSearchKeepsTheRateOfTheLongOne() {
    Backend.AUTO.warmUp();
    double mean = 0;
    for (int seed = 1; seed <= 6; seed++) {
      mean +=
          Scheme.fair().solve(SizedNetworks.generate(95, 1920, seed)).metrics().logUtility()
              / 1920
              / 6;
    }
    assertThat(mean).isGreaterThan(-2.56968 - 0.003);
  }

  @Test
  void layoutsBackEndsAndThreadsGiveTheSameBits() {
    Network network = SizedNetworks.generate(209, 2600, 1);
    Options.Builder options = Options.builder().maxRounds(4);
    List<Object> expected = Fixtures.bits(Scheme.fair().solve(network, options.threads(1).build()));
    for (Backend backend : Fixtures.backends()) {
      assertThat(
              Fixtures.bits(
                  Scheme.fair().solve(network, options.backend(backend).threads(2).build())))
          .isEqualTo(expected);
    }
    assertThat(
            Fixtures.bits(
                Scheme.fair().solve(network.with(network.links().sparse()), options.build())))
        .isEqualTo(expected);
  }

  /** Twenty users stand at each spot, so that there are far fewer choices than users. */
  @Test
  void usersInClustersGetFurtherRuns() {
    Network spots = SizedNetworks.generate(70, 55, 1);
    Network network =
        Network.builder()
            .stations(spots.stations())
            .links(1100, (k, sink) -> spots.linksOf(k / 20, sink))
            .build();
    Solution usual = Scheme.fair().solve(network);
    Solution hasty = Scheme.fair().solve(network, Options.builder().effort(0).build());
    assertThat(usual.iterations()).isGreaterThan(hasty.iterations());
    assertThat(usual.metrics().logUtility()).isGreaterThan(hasty.metrics().logUtility());
  }
}
