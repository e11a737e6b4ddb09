package dev.hetnet.benchmarks.peer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hetnet.Internals;
import dev.hetnet.Network;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.internal.scenario.SizedNetworks;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CSolverTest {
  /** Stations and users: more stations than users, whole tiles, and a tile with one user. */
  private static final int[][] SIZES = {{1, 5}, {10, 3}, {16, 64}, {17, 129}, {35, 210}};

  @ParameterizedTest
  @ValueSource(strings = {"", "-mno-avx512f", "-march=x86-64"})
  void compilesWithNoWarningAndGivesOurAnswers(String width) throws Exception {
    assumeTrue(CSolver.available(), "there is no C compiler");
    assumeTrue(
        width.isEmpty() || List.of("amd64", "x86_64").contains(System.getProperty("os.arch")),
        "this flag is for x86");
    CSolver.load("-Werror " + width);
    for (int[] size : SIZES) {
      for (int seed = 1; seed <= 3; seed++) {
        Network network = SizedNetworks.generate(size[0], size[1], seed);
        try (CSolver peer = new CSolver(network)) {
          // The second solve shows that the first left the network as it was.
          assertThat(peer.solve().solve().agreement(Scheme.juapcmser().solve(network)))
              .as("seed %d of %s", seed, Arrays.toString(size))
              .isEqualTo(Agreement.SAME);
        }
      }
    }
  }

  @Test
  void onlyAFewUsersAtNoCostCountAsANearTie() {
    Solution ours = Scheme.juapcmser().solve(SizedNetworks.generate(10, 4000, 1));
    int rounds = ours.iterations();
    int[] station = ours.association();
    double[] power = Internals.powerFractions(ours);
    double[] weaker = Arrays.stream(power).map(p -> 0.99 * p).toArray();
    assertThat(Agreement.of(ours, rounds, station, power)).isEqualTo(Agreement.SAME);
    assertThat(Agreement.of(ours, rounds + 1, station, power)).isEqualTo(Agreement.DIFFERENT);
    assertThat(Agreement.of(ours, rounds, station, weaker)).isEqualTo(Agreement.DIFFERENT);

    int weakest = 0;
    for (int k = 0; k < station.length; k++) {
      weakest = ours.effectiveRate(k) < ours.effectiveRate(weakest) ? k : weakest;
    }
    int busiest = 0;
    for (int n = 0; n < power.length; n++) {
      busiest = n != station[weakest] && ours.load(n) > ours.load(busiest) ? n : busiest;
    }
    station[weakest] = busiest;
    assertThat(Agreement.of(ours, rounds, station, power)).isEqualTo(Agreement.NEAR_TIE);
    double[] faint = Arrays.stream(power).map(p -> 1e-6 * p).toArray();
    assertThat(Agreement.of(ours, rounds, station, faint)).isEqualTo(Agreement.DIFFERENT);
    Arrays.fill(station, 0);
    assertThat(Agreement.of(ours, rounds, station, power)).isEqualTo(Agreement.DIFFERENT);
  }
}
