package dev.hetnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ConstraintsTest {
  @Test
  void stationsWithTheSameBoundsAreEqual() {
    Station fixed = Station.macro("a").withFixedPowerDbm(40);
    assertThat(fixed.withMinPowerDbm(30))
        .isEqualTo(fixed)
        .hasSameHashCodeAs(fixed)
        .isNotEqualTo(Station.macro("a"));
  }

  @Property(tries = 80, seed = "1")
  void boundsHoldAndPowersAreOptimalWithinThem(
      @ForAll @IntRange(min = 1, max = 8) int stations,
      @ForAll @IntRange(min = 1, max = 40) int users,
      @ForAll long seed) {
    Network network = constrain(Fixtures.random(stations, users, 0.2, seed), new Random(seed));
    Reference reference = new Reference(network);
    Solution paper = Scheme.juapcmser().solve(network);
    Solution fair = Scheme.fair().solve(network);
    double[] expected = reference.pufFixedPoint(Fixtures.association(paper));
    for (int n = 0; n < stations; n++) {
      Station station = network.stations().get(n);
      assertThat(paper.powerWatts(n)).isCloseTo(expected[n], withinPercentage(0.1));
      for (Solution solution : List.of(paper, fair, Scheme.mara().solve(network))) {
        assertThat(solution.powerWatts(n))
            .isBetween(station.leastPowerWatts(), station.fullPowerWatts());
      }
    }
    assertThat(fair.metrics().logUtility())
        .isCloseTo(reference.bestLogUtility(Fixtures.association(fair)), within(2e-4 * users));
  }

  @Test
  void contradictionsAreRefused() {
    assertThatThrownBy(() -> Station.pico("p").withMinPowerDbm(31))
        .hasMessageContainingAll("minimum power of station p", "above its maximum");
    assertThatThrownBy(() -> Station.pico("p").withFixedPowerDbm(31))
        .hasMessageContainingAll("fixed power", "above its maximum");
    assertThatThrownBy(() -> Station.pico("p").withFixedPowerDbm(10).withMinPowerDbm(20))
        .hasMessageContainingAll("minimum power", "above its fixed");
  }

  private static Network constrain(Network network, Random random) {
    List<Station> stations = new ArrayList<>();
    for (Station station : network.stations()) {
      double dbm = station.maxPowerDbm() - 25 * random.nextDouble();
      List<Station> kinds =
          List.of(station, station.withMinPowerDbm(dbm), station.withFixedPowerDbm(dbm));
      stations.add(kinds.get(random.nextInt(3)));
    }
    return Network.builder()
        .stations(stations)
        .gainsLinear(
            network.userCount(),
            k -> IntStream.range(0, stations.size()).mapToDouble(n -> network.gain(k, n)).toArray())
        .build();
  }
}
