package dev.hetnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hetnet.scenario.Scenario;
import dev.hetnet.study.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselinesTest {
  @ParameterizedTest
  @MethodSource("dev.hetnet.SharedCasesTest#everyWay")
  void matchTheReferenceCase(String name, Backend backend, Engine engine) throws IOException {
    SharedCase shared = SharedCase.read(name);
    Options options = Options.builder().backend(backend).engine(engine).build();
    assertThat(Scheme.backoff().solve(shared.network(), options).metrics().logUtility())
        .isCloseTo(shared.expected().at("/backoff/log_utility").asDouble(), withinPercentage(0.01));
    Options customary = options.toBuilder().maxSweeps(100).build();
    assertThat(Scheme.wmmse().solve(shared.network(), customary).metrics().sumEffectiveRate())
        .isCloseTo(
            shared.expected().at("/wmmse/sum_effective_rate").asDouble(), withinPercentage(0.5));
  }

  @Test
  void wmmseConvergesToTheReferenceValue() throws IOException {
    Solution found = Scheme.wmmse().solve(SharedCase.read("seven-cells").network());
    Path file = Path.of(System.getProperty("project.root"), "..", "shared", "cases", "models.json");
    JsonNode least =
        new ObjectMapper()
            .readTree(file.toFile())
            .required("wmmse-converged")
            .required("sum_effective_rate_at_least");
    assertThat(found.stop()).isEqualTo(Stop.CONVERGED);
    assertThat(found.metrics().sumEffectiveRate()).isGreaterThanOrEqualTo(least.asDouble());
  }

  /** Some of these drops need more sweeps than the paper's power update may take. */
  @Test
  void wmmseRunsToItsToleranceUnlessItIsGivenALimit() {
    int most = 0;
    for (int drop = 0; drop < 12; drop++) {
      Network network = Scenario.paper().drop(1, drop).network();
      Solution free = Scheme.wmmse().solve(network);
      Solution held = Scheme.wmmse().solve(network, Options.builder().maxSweeps(100).build());
      assertThat(free.stop()).isEqualTo(Stop.CONVERGED);
      assertThat(held.stop()).isEqualTo(Stop.LIMIT);
      assertThat(held.trace().rounds()).isEqualTo(free.trace().rounds().subList(0, 100));
      most = Math.max(most, free.iterations());
    }
    assertThat(most).isGreaterThan(10_000);
  }

  /** One station has so many strong users that the product of their 1 + SINR would overflow. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-18, 1, 1e15})
  void wmmseMeasuresItsObjectiveAtAnySinr(double snr) {
    double[][] gains = new double[100][];
    Arrays.setAll(gains, k -> Fixtures.row(snr * (1 + k)));
    double expected = Stream.of(gains).mapToDouble(g -> Math.log1p(g[0]) / Math.log(2) / 100).sum();
    assertThat(Scheme.wmmse().solve(Fixtures.unit(gains)).trace().rounds().get(0).objective())
        .isCloseTo(expected, withinPercentage(1e-4));
  }

  /** Two carriers of two widths, a macro with a minimum power, and a pico with a fixed one. */
  private static Network mixed(int stations, int users, long seed) {
    Network plain = Fixtures.random(stations, users, 0.1, seed);
    List<Station> list = new ArrayList<>(plain.stations());
    list.set(0, list.get(0).withMinPowerDbm(33.5));
    list.set(1, list.get(1).withFixedPowerDbm(20));
    for (int n = 2; n < stations && seed % 2 == 1; n += 2) {
      list.set(n, list.get(n).withCarrierMhz(3500).withBandwidthMhz(20));
    }
    return Network.builder().stations(list).gainsLinear(users, plain.gainsLinear()).build();
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7})
  void backoffIsTheBestOfEveryStepAndAssociation(long seed) {
    Network network = mixed(4, 5, seed);
    Reference reference = new Reference(network);
    double best = Double.NEGATIVE_INFINITY;
    for (int db = 0; db <= 40; db++) {
      double[] watts = reference.fullPower();
      watts[0] = Math.max(Math.pow(10, 0.35), Math.pow(10, 1.6 - db / 10.0));
      watts[3] = Math.pow(10, 1.6 - db / 10.0);
      for (int[] association : reference.associations()) {
        best = Math.max(best, reference.logUtility(association, watts));
      }
    }
    Solution found = Scheme.backoff().solve(network);
    assertThat(found.metrics().logUtility()).isCloseTo(best, within(1e-4));
    assertThat(found.upperBound().orElseThrow()).isCloseTo(best, within(1e-4));
    assertThat(found.powerWatts(1)).isCloseTo(0.1, within(1e-12));
    assertThat(found.powerWatts(2)).isCloseTo(1, within(1e-12));
  }

  /** Noise is nothing here, so every step has the same SINRs. */
  @Test
  void backoffKeepsFullPowerOnATie() {
    Network network =
        Network.builder()
            .stations(List.of(Station.macro("a"), Station.macro("b")))
            .gainsDb(new double[][] {{-3, -10}, {-12, -2}, {-7, -5}})
            .build();
    assertThat(Scheme.backoff().solve(network).powersWatts())
        .isEqualTo(new Reference(network).fullPower());
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3, 4, 5})
  void wmmseFollowsItsFormulaAndNeverFalls(long seed) {
    Network network = mixed(9, seed < 4 ? 70 : 6, seed);
    Reference reference = new Reference(network);
    Solution found = Scheme.wmmse().solve(network);
    assertThat(found.association()).isEqualTo(Scheme.auf().solve(network).association());
    double[] watts = reference.fullPower();
    for (int sweep = 0; sweep < found.iterations(); sweep++) {
      watts = reference.wmmse(found.association(), watts);
    }
    for (int n = 0; n < watts.length; n++) {
      assertThat(found.powerWatts(n)).isCloseTo(watts[n], withinPercentage(0.1));
    }
    assertThat(found.metrics().sumEffectiveRate())
        .isGreaterThan(Scheme.auf().solve(network).metrics().sumEffectiveRate());
  }

  @Test
  void aProgramMayStillNameItsOwnSchemeAfterABaseline() {
    Network network = Fixtures.unit(Fixtures.row(1, 3));
    Scheme own = Scheme.of("wmmse", unused -> Decision.atFullPower(new int[] {0}));
    assertThat(own.solve(network).station(0)).isZero();
    assertThat(Scheme.of("wmmse").solve(network).station(0)).isOne();
    List<Scheme> all = Stream.concat(Scheme.all().stream(), Stream.of(own)).toList();
    assertThat(Study.of(Scenario.paper()).schemes(all).schemes())
        .hasSameSizeAs(Scheme.all())
        .endsWith(own);
  }
}
