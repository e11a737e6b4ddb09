package dev.hetnet;

import static dev.hetnet.Fixtures.association;
import static dev.hetnet.Fixtures.bits;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hetnet.internal.scenario.SizedNetworks;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperSchemesTest {
  @Property(tries = 60, seed = "1")
  void backEndsGiveTheSameBits(
      @ForAll @IntRange(min = 1, max = 20) int stations,
      @ForAll @IntRange(min = 1, max = 200) int users,
      @ForAll long seed,
      @ForAll Engine engine) {
    Backend.AUTO.warmUp();
    Network network = Fixtures.random(stations, users, 0.2, seed);
    Options.Builder options = Options.builder().engine(engine).maxRounds(4);
    for (Scheme scheme : List.of(Scheme.mara(), Scheme.uamser(), Scheme.juapcmser())) {
      Solution best = scheme.solve(network, options.backend(Backend.AUTO).build());
      assertThat(bits(best))
          .isEqualTo(bits(scheme.solve(network, options.backend(Backend.SCALAR).build())));
      assertThat(best.metrics().asMap().values()).allMatch(Double::isFinite);
    }
  }

  @Property(tries = 60, seed = "2")
  void powersAreTheFixedPointOfTheFloat64Update(
      @ForAll @IntRange(min = 1, max = 10) int stations,
      @ForAll @IntRange(min = 1, max = 70) int users,
      @ForAll long seed,
      @ForAll Engine engine) {
    Network network = Fixtures.random(stations, users, 0.2, seed);
    Solution solution = Scheme.juapcmser().solve(network, Options.builder().engine(engine).build());
    double[] expected = new Reference(network).pufFixedPoint(association(solution));
    for (int n = 0; n < stations; n++) {
      assertThat(solution.powerWatts(n)).isCloseTo(expected[n], withinPercentage(0.1));
    }
  }

  /**
   * Two towns do not hear each other, and noise hardly matters, so sweeps stop early. At the fixed
   * point each town has a station at its maximum, since raising a town's powers together only
   * helps.
   */
  @Property(tries = 10, seed = "4")
  void powersAreFinishedWhenTheAssociationReachesItsLimit(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] gains = new double[80][16];
    for (int k = 0; k < gains.length; k++) {
      for (int n = k % 2; n < 16; n += 2) {
        gains[k][n] = Math.pow(10, 5 + 4 * random.nextDouble());
      }
    }
    Network network =
        Network.builder().stations(Fixtures.unitStations(16)).gainsLinear(gains).build();
    Solution solution =
        Scheme.juapcmser().solve(network, Options.builder().maxIterations(1).build());
    double[] highest = new double[2];
    for (int n = 0; n < 16; n++) {
      highest[n % 2] = Math.max(highest[n % 2], solution.powerWatts(n));
    }
    double full = network.stations().get(0).maxPowerWatts();
    assertThat(Math.min(highest[0], highest[1])).isCloseTo(full, withinPercentage(0.1));
  }

  /** A near-tie sends the engines different ways now and then, so count how often. */
  @Test
  void enginesAgreeButForNearTies() {
    Random random = new Random(3);
    int agreements = 0;
    for (int i = 0; i < 100; i++) {
      Network network = Fixtures.random(1 + random.nextInt(12), 1 + random.nextInt(150), 0.2, i);
      Options literal = Options.builder().engine(Engine.LITERAL).build();
      boolean same = true;
      for (Scheme scheme : List.of(Scheme.uamser(), Scheme.juapcmser())) {
        same &=
            Arrays.equals(
                association(scheme.solve(network)), association(scheme.solve(network, literal)));
      }
      agreements += same ? 1 : 0;
    }
    assertThat(agreements).isGreaterThanOrEqualTo(97);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0", "0.5, 0.5, 0", "4, 1, 2", "3, 1.5, 1", "2.5, 1.25, 1"})
  void armijoSearchTakesTheStepOfThePaper(double firstStep, double accepted, int backtracks) {
    Network network = SizedNetworks.generate(10, 90, 4);
    double[] expected = new Reference(network).uamserObjectives(accepted, 4);
    for (Backend backend : Fixtures.backends()) {
      for (Engine engine : Engine.values()) {
        Options options =
            Options.builder().backend(backend).engine(engine).firstStep(firstStep).build();
        List<Trace.Iteration> trace = Scheme.uamser().solve(network, options).trace().iterations();
        for (int t = 0; t < expected.length; t++) {
          assertThat(trace.get(t).objective()).isCloseTo(expected[t], withinPercentage(1e-3));
          assertThat(trace.get(t).backtracks()).isEqualTo(t < 2 ? 0 : backtracks);
        }
      }
    }
  }

  @Test
  void dampedIterationGoesOnPastARepeatedAssociation() {
    Network network = SizedNetworks.generate(5, 12, 1);
    Options damped = Options.builder().firstStep(0.02).maxIterations(2000).build();
    List<Trace.Iteration> trace = Scheme.uamser().solve(network, damped).trace().iterations();
    long distinct = trace.stream().map(Trace.Iteration::objective).distinct().count();
    assertThat(trace.size() - distinct).isGreaterThan(10);
  }

  @Test
  void everyLimitIsReported() {
    Network network = SizedNetworks.generate(35, 210, 1);
    assertThat(Scheme.uamser().solve(network).stop()).isEqualTo(Stop.CYCLE);
    for (Options.Builder limited :
        List.of(
            Options.builder().maxIterations(1),
            Options.builder().maxSweeps(2),
            Options.builder().maxRounds(1))) {
      assertThat(Scheme.juapcmser().solve(network, limited.build()).stop()).isEqualTo(Stop.LIMIT);
    }
  }

  @Test
  void threadsChangeNoBit() {
    Backend.AUTO.warmUp();
    Network network = SizedNetworks.generate(95, 9000, 1);
    Options.Builder options = Options.builder().maxRounds(3);
    List<Object> alone = bits(Scheme.juapcmser().solve(network, options.threads(1).build()));
    for (int threads : new int[] {2, 3}) {
      assertThat(bits(Scheme.juapcmser().solve(network, options.threads(threads).build())))
          .isEqualTo(alone);
    }
  }
}
