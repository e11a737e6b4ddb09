package dev.hetnet;

import static dev.hetnet.Fixtures.model;
import static dev.hetnet.Fixtures.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.scenario.SizedNetworks;
import dev.hetnet.internal.study.Figures;
import dev.hetnet.scenario.Scenario;
import dev.hetnet.study.Study;
import dev.hetnet.study.StudyResult;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold under every model, on networks of every kind. */
class EveryModelTest {
  private static final Options ALL_AT_ONCE = model(3, 2, "36942");

  private static double mean(Solution solution) {
    return solution.metrics().alphaMean();
  }

  private static void assertTrueRates(Solution solution, Options options, double percent) {
    Network network = solution.network();
    double[][] watts = solution.subbandPowersWatts();
    double[] expected =
        new ModelReference(network, options).effectiveRates(solution.association(), watts);
    for (int k = 0; k < expected.length; k++) {
      assertThat(solution.effectiveRate(k)).isCloseTo(expected[k], withinPercentage(percent));
    }
    for (int n = 0; n < watts[0].length; n++) {
      Station station = network.stations().get(n);
      double sum = 0;
      for (double[] subband : watts) {
        assertThat(subband[n]).isBetween(station.leastPowerWatts(), station.fullPowerWatts());
        sum += subband[n];
      }
      assertThat(solution.powerWatts(n)).isCloseTo(sum / watts.length, withinPercentage(1e-9));
    }
  }

  @ParameterizedTest
  @EnumSource(names = "FAR_FIELD", mode = EnumSource.Mode.EXCLUDE)
  void ratesAreTrueAndFairIsAheadOfItsBaselines(NetworkKinds kind) {
    Network network = Fixtures.randomlyWeighted(kind.of(35, 140, 3), 3);
    Options three = model(3, 1, "shannon");
    Solution cut = Scheme.fair().solve(network, three);
    assertTrueRates(cut, three, 1e-2);
    assertThat(mean(cut))
        .isGreaterThan(
            0.999999
                * Math.max(
                    mean(Scheme.fair().solve(network)),
                    mean(Scheme.softReuse().solve(network, three))));
    for (double alpha : row(0.5, 8)) {
      Options options = model(1, alpha, "36942");
      Solution fair = Scheme.fair().solve(network, options);
      Solution auf = Scheme.auf().solve(network, options);
      assertTrueRates(fair, options, 1e-2);
      assertThat(mean(fair)).isBetween(mean(auf), fair.alphaMeanBound().orElseThrow());
      assertThat(mean(Scheme.mara().solve(network, options)))
          .isLessThan(auf.alphaMeanBound().orElseThrow());
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 0.5", "3, 2", "4, 8"})
  void sharesOnSubbandsAreTheBestAtAnyAlpha(int subbands, double alpha) {
    Network network = Fixtures.randomlyWeighted(NetworkKinds.CARRIERS.of(10, 60, 4), 4);
    Options options = model(subbands, alpha, "shannon");
    Solution solution = Scheme.fair().solve(network, options);
    assertTrueRates(solution, options, 0.5);
    assertThat(mean(solution))
        .isCloseTo(
            new ModelReference(network, options)
                .alphaMean(solution.association(), solution.subbandPowersWatts()),
            withinPercentage(0.01));
  }

  @Test
  void threeSubbandsGainAQuarterOnThePapersNetwork() {
    double gain = 0;
    for (int drop = 0; drop < 8; drop++) {
      Network network = Scenario.paper().drop(77, drop).network();
      gain +=
          mean(Scheme.fair().solve(network, model(3, 1, "shannon")))
              / mean(Scheme.fair().solve(network))
              / 8;
    }
    assertThat(gain).isGreaterThan(1.26);
  }

  @Test
  void unusedSubbandsAreOffAndTheGainIsMeasuredFromOneBand() {
    Network network = Scenario.paper().drop(77, 0).network();
    Options three = model(3, 1, "shannon");
    double[] watts =
        Stream.of(Scheme.fair().solve(network, three).subbandPowersWatts())
            .flatMapToDouble(DoubleStream::of)
            .toArray();
    assertThat(watts).contains(0.0);
    assertThat(DoubleStream.of(watts).filter(power -> power > 0).min().orElseThrow())
        .isGreaterThan(1e-6);
    assertThat(Figures.onOneBand(Scheme.softReuse().solve(network, three)))
        .isCloseTo(mean(Scheme.backoff().solve(network)), withinPercentage(1e-4));
  }

  @Test
  void farFieldFollowsEachSubband() {
    Options options = model(3, 1, "shannon");
    Solution few = Scheme.fair().solve(SizedNetworks.generate(95, 1200, 5, 16), options);
    Network all = SizedNetworks.generate(95, 1200, 5);
    double truth =
        mean(Evaluation.of(all, few.association(), few.subbandPowersWatts(), options).given());
    assertThat(mean(few)).isCloseTo(truth, withinPercentage(0.5));
    assertThat(truth).isGreaterThan(0.99 * mean(Scheme.fair().solve(all, options)));
  }

  @Test
  void layoutBackEndAndThreadsChangeNoBit() {
    Network network = Fixtures.randomlyWeighted(NetworkKinds.CARRIERS.of(70, 8300, 6), 6);
    Options options = ALL_AT_ONCE.toBuilder().effort(0).build();
    Solution first =
        Scheme.fair()
            .solve(network.with(network.links().sparse()), options.toBuilder().threads(1).build());
    for (Backend backend : Fixtures.backends()) {
      Solution other =
          Scheme.fair().solve(network, options.toBuilder().threads(2).backend(backend).build());
      assertThat(other.subbandPowersWatts()).isEqualTo(first.subbandPowersWatts());
      assertThat(other.effectiveRates()).isEqualTo(first.effectiveRates());
      assertThat(other.alphaMeanBound()).isEqualTo(first.alphaMeanBound());
    }
  }

  @Test
  void weightsStayWithTheirUsersWhenTheNetworkReordersThem() {
    Network few = SizedNetworks.generate(455, 2000, 7, 8);
    Network network =
        Fixtures.randomlyWeighted(
            Network.builder()
                .stations(few.stations())
                .links(2000, (k, sink) -> few.linksOf(k, sink::add))
                .build(),
            7);
    assertThat(network.order()).isNotSameAs(StoredOrder.AS_GIVEN);
    Options options = model(1, 2, "shannon");
    Solution solution = Scheme.auf().solve(network, options);
    assertTrueRates(solution, options, 1e-2);
    assertThat(Scheme.fair().keeping(solution.association()).solve(network, options).association())
        .isEqualTo(solution.association());
  }

  @Test
  void equalWeightsChangeNothing() {
    Network network = SizedNetworks.generate(10, 60, 8);
    Network equal = Fixtures.weighted(network, DoubleStream.generate(() -> 3).limit(60).toArray());
    for (Scheme scheme : Scheme.all()) {
      assertThat(Fixtures.bits(scheme.solve(equal)))
          .isEqualTo(Fixtures.bits(scheme.solve(network)));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0.5", "1, 1", "1, 8", "2, 0.5", "16, 1", "3, 8", "1, 1.00001"})
  void extremesGiveFiniteFigures(int subbands, double alpha) {
    Network network =
        Fixtures.weighted(
            Fixtures.unit(
                row(1e19, 1e19, 0),
                row(1e-29, 0, 0),
                row(0, 0, 0),
                row(1, 1e-20, 0),
                row(0, 1e-29, 0)),
            1e-12,
            1e12,
            1,
            1e-12,
            1);
    Solution solution = Scheme.fair().solve(network, model(subbands, alpha, "shannon"));
    assertThat(solution.metrics().unserved()).isEqualTo(1);
    assertThat(solution.metrics().asMap().values()).allMatch(Double::isFinite);
    assertThat(solution.trace().rounds()).allMatch(round -> Double.isFinite(round.objective()));
    assertThat(solution.alphaMeanBound().orElseThrow()).isBetween(mean(solution), Double.MAX_VALUE);
    Solution none =
        Scheme.fair().solve(Fixtures.unit(row(0, 0)), model(subbands, alpha, "shannon"));
    assertThat(none.metrics().asMap().values()).allMatch(Double::isFinite);
    assertThat(mean(none)).isZero();
  }

  @Test
  void warmStartKeepsWhatItHadOrCutsItUp() {
    Network network = Fixtures.randomlyWeighted(SizedNetworks.generate(20, 150, 9), 9);
    Options whole = model(1, 2, "36942");
    Solution cut = Scheme.fair().solve(network, ALL_AT_ONCE);
    Solution one = Scheme.fair().solve(network, whole);
    assertThat(mean(Scheme.fairFrom(cut).solve(network, ALL_AT_ONCE)))
        .isGreaterThan(0.999 * mean(cut));
    assertThat(mean(Scheme.fairFrom(cut).keeping(cut.association()).solve(network, ALL_AT_ONCE)))
        .isGreaterThan(0.999 * mean(cut));
    assertThat(mean(Scheme.fairFrom(one).solve(network, ALL_AT_ONCE)))
        .isGreaterThan(0.97 * mean(cut));
    assertThat(mean(Scheme.fairFrom(cut).solve(network, whole))).isGreaterThan(0.9 * mean(one));
  }

  @Test
  void timeLimitAndInterruptAreHeeded() {
    Network network = Fixtures.randomlyWeighted(SizedNetworks.generate(10, 40, 10), 10);
    Options hurried = model(3, 1, "36942").toBuilder().timeLimit(Duration.ofNanos(1)).build();
    for (Scheme scheme : List.of(Scheme.fair(), Scheme.softReuse())) {
      Solution solution = scheme.solve(network, hurried);
      assertThat(solution.stop()).isEqualTo(Stop.TIME_LIMIT);
      assertTrueRates(solution, hurried, 1e-2);
      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(() -> scheme.solve(network, ALL_AT_ONCE))
            .isInstanceOf(CancellationException.class);
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
    }
  }

  @Test
  void schemeThatLacksAModelNamesThoseThatHaveIt() {
    Network network = SizedNetworks.generate(5, 10, 1);
    assertThatThrownBy(() -> Scheme.auf().solve(network, ALL_AT_ONCE))
        .isInstanceOf(BadInputException.class)
        .hasMessage(
            "auf is not defined for `subbands`; the schemes for this problem are fair, soft-reuse");
    assertThatThrownBy(() -> Scheme.juapcmser().solve(Fixtures.randomlyWeighted(network, 1)))
        .hasMessageContainingAll("users' weights", "mara, auf, bias, min-loss, fair, backoff");
    assertThatThrownBy(() -> Scheme.wmmse().solve(network, model(1, 1, "36942")))
        .hasMessageContaining("`rate`");
    assertThatThrownBy(() -> Scheme.auf().keeping(new int[10]))
        .hasMessageContaining("juapcmser, fair, backoff, wmmse");
    assertThatThrownBy(() -> Scheme.aufAt(new double[2][5]).solve(network, ALL_AT_ONCE))
        .hasMessageContaining("powers for 2 subbands");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void weightMustBePositive(double weight) {
    assertThatThrownBy(() -> Fixtures.weighted(Fixtures.unit(row(1), row(1)), 1, weight))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("weight");
  }

  @Test
  void studyTakesTheSchemesOfItsModel() {
    StudyResult result =
        Study.of(Scenario.paper().with("layout.rings", 0))
            .options(ALL_AT_ONCE)
            .newUsers(true)
            .drops(2)
            .run();
    assertThat(result.study().schemes()).containsExactly(Scheme.fair(), Scheme.softReuse());
    assertThat(result.metrics()).endsWith("alpha_mean", "below_minus_10_db");
    Solution first = result.firstSolutions().get(0);
    Solution held =
        Scheme.aufAt(first.subbandPowersWatts()).solve(first.network().otherUsers(0), ALL_AT_ONCE);
    List<Double> figures = new ArrayList<>();
    result.forEachDrop(
        (drop, point, scores) -> figures.add(scores.get(0).figures().get("new_alpha_mean")));
    assertThat(figures.get(0)).isEqualTo(mean(held));
  }
}
