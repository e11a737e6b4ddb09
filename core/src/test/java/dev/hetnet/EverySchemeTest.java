package dev.hetnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hetnet.internal.scenario.SizedNetworks;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.scenario.Scenario;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold of each scheme in each layout, against the equations in float64. */
class EverySchemeTest {
  static Stream<Arguments> schemesAndLayouts() {
    return Scheme.all().stream()
        .flatMap(scheme -> Stream.of(Arguments.of(scheme, false), Arguments.of(scheme, true)));
  }

  private static Network network(boolean sparse) {
    Network network = Fixtures.random(12, 150, 0.6, 5);
    return network.with(sparse ? network.links().sparse() : network.links().dense());
  }

  @ParameterizedTest
  @MethodSource("schemesAndLayouts")
  void reportsTheTrueRatesOfAValidSolution(Scheme scheme, boolean sparse) {
    assertValid(scheme.solve(network(sparse)));
  }

  @ParameterizedTest
  @MethodSource("schemesAndLayouts")
  void timeLimitStillGivesAValidSolution(Scheme scheme, boolean sparse) {
    Network network = network(sparse);
    Solution whole = scheme.solve(network);
    Solution cut = scheme.solve(network, Options.builder().timeLimit(Duration.ofNanos(1)).build());
    assertValid(cut);
    assertThat(cut.stop()).isEqualTo(whole.stop() == Stop.DIRECT ? Stop.DIRECT : Stop.TIME_LIMIT);
    Options ample = Options.builder().timeLimit(Duration.ofSeconds(Long.MAX_VALUE)).build();
    assertThat(Fixtures.bits(scheme.solve(network, ample))).isEqualTo(Fixtures.bits(whole));
  }

  @ParameterizedTest
  @EnumSource
  void stopMeansWhatItsJavadocSays(BuiltIn row) {
    Network network = Scenario.paper().with("layout.rings", 0).drop(2, 0).network();
    Scheme scheme = Scheme.of(row.key);
    Options.Builder options = Options.builder();
    if (row.has(BuiltIn.Trait.NEEDS_DEMAND)) {
      options.demandMbps(0.1);
    }
    Solution solution = scheme.solve(network, options.build());
    assertThat(solution.upperBound().isPresent()).isEqualTo(solution.stop() == Stop.OPTIMAL);
    if (solution.stop() == Stop.OPTIMAL) {
      assertThat(solution.association())
          .isEqualTo(Scheme.aufAt(solution.powersWatts()).solve(network).association());
      assertThat(solution.upperBound().getAsDouble())
          .isCloseTo(solution.metrics().logUtility(), within(1e-5 * network.userCount()));
    } else if (solution.stop() == Stop.DIRECT) {
      assertThat(solution.iterations())
          .isEqualTo(scheme.parameters().getOrDefault("draws", 0.0).intValue());
    }
  }

  @ParameterizedTest
  @MethodSource("schemesAndLayouts")
  void interruptCancelsAndStaysSet(Scheme scheme, boolean sparse) {
    Network network = network(sparse);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> scheme.solve(network)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void fullPowerSchemesTakeTheBestLinkByTheirRule(boolean sparse) {
    Network network = network(sparse);
    Reference reference = new Reference(network);
    double[] watts = reference.fullPower();
    Map<String, ToDoubleBiFunction<Integer, Integer>> rules =
        Map.of(
            "mara", (k, n) -> reference.rate(k, n, watts),
            "min-loss", network::gain,
            "bias", (k, n) -> network.gain(k, n) * watts[n] * (n % 3 == 0 ? 1 : Math.pow(10, 0.6)));
    rules.forEach(
        (name, rule) -> {
          int[] expected =
              IntStream.range(0, 150)
                  .map(
                      k ->
                          IntStream.range(0, 12)
                              .boxed()
                              .filter(n -> network.gain(k, n) > 0)
                              .max(Comparator.comparingDouble(n -> rule.applyAsDouble(k, n)))
                              .orElse(-1))
                  .toArray();
          assertThat(Scheme.of(name).solve(network).association()).as(name).isEqualTo(expected);
        });
  }

  /** The listener sleeps past the limit, so the solve is cut at a known step. */
  @Test
  void timeLimitKeepsTheLatestRound() {
    Network network = SizedNetworks.generate(35, 210, 1);
    Solution two = Scheme.juapcmser().solve(network, Options.builder().maxRounds(2).build());
    Options options =
        Options.builder()
            .timeLimit(Duration.ofMillis(700))
            .progress(
                step -> {
                  for (long end = System.nanoTime() + 700_000_000;
                      step.endsWith("round 3, iteration 1") && System.nanoTime() < end; ) {
                    LockSupport.parkNanos(10_000_000);
                  }
                })
            .build();
    Solution cut = Scheme.juapcmser().solve(network, options);
    assertThat(cut.stop()).isEqualTo(Stop.TIME_LIMIT);
    assertThat(cut.association()).isEqualTo(two.association());
    assertThat(cut.powersWatts()).isEqualTo(two.powersWatts());
  }

  private static void assertValid(Solution solution) {
    Network network = solution.network();
    Reference reference = new Reference(network);
    int[] association = solution.association();
    double[] watts = solution.powersWatts();
    assertThat(solution.loads()).isEqualTo(reference.loads(association));
    for (int k = 0; k < association.length; k++) {
      int user = k;
      int n = association[k];
      assertThat(n == Solution.UNSERVED)
          .isEqualTo(IntStream.range(0, watts.length).allMatch(m -> network.gain(user, m) == 0));
      if (n != Solution.UNSERVED) {
        assertThat(solution.effectiveRates()[k])
            .isPositive()
            .isCloseTo(reference.rate(k, n, watts) / solution.load(n), withinPercentage(1e-3));
      }
    }
    assertThat(Evaluation.of(network, association, watts).given().metrics().logUtility())
        .isCloseTo(solution.metrics().logUtility(), within(1e-3));
  }
}
