package dev.hetnet;

import static dev.hetnet.Fixtures.model;
import static dev.hetnet.Fixtures.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.internal.scenario.SizedNetworks;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Subbands, weights, α and the capped rate: values worked out on paper, and brute force. */
class TinyModelsTest {
  @Test
  void weightsAndAlphaSetTheShares() {
    // One station, and rates of 1 and 4. Shares go as w^(1/α) r^(1/α − 1).
    Network network = Fixtures.weighted(Fixtures.unit(row(1), row(15)), 9, 1);
    assertRates(network, 1, 0.9, 0.4, Math.pow(0.9, 0.9) * Math.pow(0.4, 0.1));
    assertRates(network, 2, 6.0 / 7, 4.0 / 7, 10 / (9 * 7.0 / 6 + 7.0 / 4));
    assertRates(network, 0.5, 81.0 / 85, 16.0 / 85, Math.pow(8.5, 2) / 85);
  }

  private static void assertRates(
      Network network, double alpha, double first, double second, double mean) {
    Solution solution = Scheme.auf().solve(network, model(1, alpha, "shannon"));
    assertThat(solution.effectiveRates()).containsExactly(row(first, second), within(1e-6));
    assertThat(solution.metrics().asMap().get("alpha_mean")).isCloseTo(mean, within(1e-6));
    assertThat(solution.alphaMeanBound().orElseThrow()).isCloseTo(mean, within(1e-5));
    assertThat(solution.upperBound()).isEmpty();
    assertThat(solution.stop()).isEqualTo(Stop.CONVERGED);
  }

  @Test
  void rateIsAttenuatedAndCappedAndWeakUsersAreCounted() {
    Solution solution =
        Scheme.mara().solve(Fixtures.unit(row(0.05), row(3), row(1000)), model(1, 1, "36942"));
    assertThat(solution.rates())
        .containsExactly(row(0.6 * Math.log(1.05) / Math.log(2), 1.2, 4.4), within(1e-6));
    assertThat(solution.metrics().asMap())
        .containsEntry("below_minus_10_db", 1.0)
        .doesNotContainKey("alpha_mean");
  }

  @Test
  void twoPairsThatDrownEachOtherTakeASubbandEach() {
    Network network = Fixtures.unit(row(1023, 1000), row(1000, 1023));
    Solution solution = Scheme.fair().solve(network, model(2, 1, "shannon"));
    double[][] watts = solution.subbandPowersWatts();
    assertThat(solution.effectiveRates()).containsExactly(row(5, 5), within(1e-3));
    assertThat(watts[0][0] + watts[0][1]).isCloseTo(1, within(1e-3));
    assertThat(solution.powersWatts()).containsExactly(row(0.5, 0.5), within(1e-3));
    assertThat(solution.sinr(0)).isCloseTo(1023, within(1.0));
  }

  @Test
  void softReuseTurnsEachStationDownOnItsNeighboursSubband() {
    Network network = Fixtures.unit(row(100, 50), row(50, 100));
    double[][] watts =
        Scheme.softReuse().solve(network, model(2, 1, "shannon")).subbandPowersWatts();
    double quiet = Math.pow(10, -0.9);
    assertThat(watts[0]).containsExactly(row(1, quiet), within(1e-9));
    assertThat(watts[1]).containsExactly(row(quiet, 1), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "3, 4, 1, 1, shannon, true",
    "3, 4, 1, 2, shannon, true",
    "3, 4, 1, 0.5, shannon, true",
    "3, 4, 1, 8, shannon, false",
    "3, 4, 1, 1, 36942, false",
    "2, 3, 2, 1, shannon, false",
    "2, 3, 3, 1, shannon, true",
    "2, 3, 2, 1, 36942, true"
  })
  void fairReachesBruteForce(
      int stations, int users, int subbands, double alpha, String rate, boolean weighted) {
    Options options = model(subbands, alpha, rate);
    for (int seed = 100; seed < 106; seed++) {
      Network network = tiny(stations, users, seed);
      network = weighted ? Fixtures.randomlyWeighted(network, seed) : network;
      ModelReference reference = new ModelReference(network, options);
      Solution free = Scheme.fair().solve(network, options);
      assertThat(reference.alphaMean(free.association(), free.subbandPowersWatts()))
          .as("seed " + seed)
          .isGreaterThan(0.995 * reference.best());
      int[] x = Scheme.minLoss().solve(tiny(stations, users, seed)).association();
      Solution kept = Scheme.fair().keeping(x).solve(network, options);
      assertThat(kept.association()).isEqualTo(x);
      assertThat(reference.alphaMean(x, kept.subbandPowersWatts()))
          .as("kept, seed " + seed)
          .isGreaterThan(0.995 * reference.bestFor(x));
    }
  }

  private static Network tiny(int stations, int users, int seed) {
    return seed % 2 == 0
        ? Fixtures.random(stations, users, 0.1, seed)
        : SizedNetworks.generate(stations, users, seed);
  }

  /** With 10 stations, the search does not list every link. */
  @ParameterizedTest
  @CsvSource({
    "3, 6, 1, 0.5",
    "3, 6, 1, 1",
    "10, 3, 1, 2",
    "3, 6, 1, 8",
    "3, 4, 3, 1",
    "10, 2, 2, 1",
    "2, 3, 2, 2"
  })
  void noAssociationBeatsTheBound(int stations, int users, int subbands, double alpha) {
    Options options = model(subbands, alpha, "shannon");
    double shareOfBest = 0;
    for (int seed = 100; seed < 110; seed++) {
      Network network = Fixtures.randomlyWeighted(tiny(stations, users, seed), seed);
      Random random = new Random(seed);
      double[][] watts = new double[subbands][];
      Arrays.setAll(
          watts,
          m ->
              network.stations().stream()
                  .mapToDouble(s -> s.fullPowerWatts() * Math.pow(0.01, random.nextDouble()))
                  .toArray());
      Solution found = Evaluation.atPowers(network, watts, options).given();
      double best = new ModelReference(network, options).bestAt(watts);
      assertThat(found.alphaMeanBound().orElseThrow()).isBetween(best, 2 * best);
      assertThat(found.metrics().alphaMean()).isLessThan(1.0001 * best);
      shareOfBest += found.metrics().alphaMean() / best / 10;
    }
    assertThat(shareOfBest).isGreaterThan(0.999);
  }
}
