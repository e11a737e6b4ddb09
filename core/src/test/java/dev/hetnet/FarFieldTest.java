package dev.hetnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hetnet.internal.network.LinkQuota;
import dev.hetnet.internal.scenario.SizedNetworks;
import dev.hetnet.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Networks that keep few links of each user. */
class FarFieldTest {
  private static Network twoOfFive() {
    return Network.builder()
        .stations(
            List.of(
                Station.macro("a"),
                Station.macro("b"),
                Station.macro("c"),
                Station.pico("d"),
                Station.pico("e")))
        .gainsDb(new double[][] {{-110, -100, -110, -130, -120}})
        .neighbours(2)
        .build();
  }

  @Test
  void tiersTakeTurns() {
    Network network = twoOfFive();
    assertThat(IntStream.range(0, 5).filter(n -> network.gain(0, n) > 0)).containsExactly(1, 4);
  }

  @Test
  void droppedLinksFollowTheirTiersMeanPower() {
    // The macros' mean is 10 W and the picos' 0.5 W. The noise is -104 dBm.
    double interference = 2e-11 * 10 + 1e-13 * 0.5 + 1e-12 * 0.75 + Math.pow(10, -13.4);
    Solution scored =
        Evaluation.of(twoOfFive(), new int[] {1}, new double[] {1, 24, 5, 0.25, 0.75}).given();
    assertThat(scored.sinr(0)).isCloseTo(24e-10 / interference, withinPercentage(1e-3));
  }

  @Test
  void copyThroughTheLinksKeepsTheFarField() {
    Network network = SizedNetworks.generate(40, 200, 1, 4);
    Network copy =
        Network.builder().stations(network.stations()).links(200, network::linksOf).build();
    assertThat(Fixtures.bits(Scheme.juapcmser().solve(copy)))
        .isEqualTo(Fixtures.bits(Scheme.juapcmser().solve(network)));
  }

  @Test
  void layoutsAndBackEndsGiveTheSameBits() {
    Network network = SizedNetworks.generate(40, 200, 1, 4);
    for (Scheme scheme : Scheme.all()) {
      List<Object> expected = Fixtures.bits(scheme.solve(network.with(network.links().dense())));
      for (Backend backend : Fixtures.backends()) {
        Options options = Options.builder().backend(backend).build();
        assertThat(Fixtures.bits(scheme.solve(network.with(network.links().sparse()), options)))
            .as(scheme.name())
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void enginesAgree() {
    Network network = SizedNetworks.generate(20, 100, 1, 4);
    Options.Builder options = Options.builder().maxRounds(1);
    double[] fused = Scheme.juapcmser().solve(network, options.build()).powersWatts();
    double[] literal =
        Scheme.juapcmser().solve(network, options.engine(Engine.LITERAL).build()).powersWatts();
    for (int n = 0; n < fused.length; n++) {
      assertThat(literal[n]).isCloseTo(fused[n], withinPercentage(0.2));
    }
  }

  /** Where JUAPCMSER ends moves by 1% with any slight change in the gains, so it needs a mean. */
  @ParameterizedTest
  @CsvSource({"mara, 1", "juapcmser, 3", "fair, 1"})
  void sixteenLinksReachAndReportTheRateOfAll(String name, int drops) {
    Backend.AUTO.warmUp();
    Scenario scenario = Scenario.paper().with("layout.rings", 6);
    Scheme scheme = Scheme.of(name);
    Options options = Options.builder().effort(0).build();
    double reached = 0;
    for (int drop = 0; drop < drops; drop++) {
      Network all = scenario.drop(1, drop).network();
      Solution few =
          scheme.solve(scenario.with("radio.neighbours", 16).drop(1, drop).network(), options);
      double truth =
          geometricMean(Evaluation.of(all, few.association(), few.powersWatts()).given());
      assertThat(geometricMean(few)).isCloseTo(truth, withinPercentage(1));
      double share = truth / geometricMean(scheme.solve(all, options));
      assertThat(share).isGreaterThan(0.98);
      reached += share;
    }
    assertThat(reached / drops).isGreaterThan(0.99);
  }

  @Test
  void sixteenNeighboursReachAndReportTheRateOfAllOnSixCarriers() {
    Backend.AUTO.warmUp();
    Scenario masts = NetworkKinds.masts(20, 6, 3);
    Network all = masts.drop(3, 0).network();
    Solution few = Scheme.fair().solve(masts.with("neighbours", 16).drop(3, 0).network());
    double truth = geometricMean(Evaluation.of(all, few.association(), few.powersWatts()).given());
    assertThat(truth).isGreaterThan(0.98 * geometricMean(Scheme.fair().solve(all)));
    assertThat(geometricMean(few)).isCloseTo(truth, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"1, 16, 16", "2, 16, 16", "6, 1, 1", "6, 4, 12", "6, 16, 48", "6, 32, 72"})
  void eachCarrierKeepsItsQuota(int carriers, int neighbours, int kept) {
    Scenario masts = NetworkKinds.masts(20, carriers, 1).with("user_count", 20);
    Network all = masts.drop(1, 0).network();
    Network fromGains =
        Network.builder()
            .stations(all.stations())
            .links(20, all::linksOf)
            .neighbours(neighbours)
            .build();
    assertThat(Arrays.stream(fromGains.gainsLinear()).filter(gain -> gain > 0)).hasSize(20 * kept);
    assertThat(masts.with("neighbours", neighbours).drop(1, 0).network().gainsLinear())
        .isEqualTo(fromGains.gainsLinear());
  }

  @ParameterizedTest
  @CsvSource({"10, 64", "40, 40", "200, 16"})
  void manyCarriersKeepAtMostFourTimesTheNeighbours(int carriers, int most) {
    Network all = Fixtures.random(200, 5, 0, 1);
    List<Station> stations =
        IntStream.range(0, 200)
            .mapToObj(n -> Station.macro("s" + n).withCarrier("c" + n % carriers))
            .toList();
    Network few =
        Network.builder().stations(stations).links(5, all::linksOf).neighbours(16).build();
    assertThat(Arrays.stream(few.gainsLinear()).filter(gain -> gain > 0))
        .hasSizeBetween(5 * 16, 5 * most);
  }

  @Test
  void doublingTheNeighboursAlwaysKeepsMoreOnEachCarrier() {
    for (int neighbours = 2; neighbours < 100; neighbours++) {
      assertThat(LinkQuota.onEachCarrier(2 * neighbours, 6))
          .isGreaterThan(LinkQuota.onEachCarrier(neighbours, 6));
    }
  }

  @Test
  void badFarFieldIsRefused() {
    Network.Builder builder = Network.builder().stations(Fixtures.unitStations(2));
    assertThatThrownBy(builder.links(1, (k, sink) -> sink.addFarField(7, 1))::build)
        .hasMessageContainingAll("far field", "from 7");
    assertThatThrownBy(builder.links(1, (k, sink) -> sink.addFarField(0, Double.NaN))::build)
        .hasMessageContainingAll("far field", "NaN");
  }

  private static double geometricMean(Solution solution) {
    return Math.exp(solution.metrics().logUtility() / solution.network().userCount());
  }

  /**
   * More users leave the first ones as they were, and from 16,384 they are computed on several
   * threads.
   */
  @Test
  void aLargeDropHasTheLinksOfASmallOne() {
    Network small = SizedNetworks.generate(60, 16_383, 1, 4);
    Network large = SizedNetworks.generate(60, 17_000, 1, 4);
    assertThat(Arrays.copyOf(large.gainsLinear(), 60 * 16_383)).isEqualTo(small.gainsLinear());
    assertThat(Arrays.copyOf(Scheme.mara().solve(large).sinrs(), 16_383))
        .isEqualTo(Scheme.mara().solve(small).sinrs());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void unlikeStationsOfOneTierHaveFarFieldsOfTheirOwn(boolean bounded) {
    Network cells = SizedNetworks.generate(200, 1200, 1);
    List<Station> stations = new ArrayList<>(cells.stations());
    for (int n = 0; n < stations.size(); n++) {
      Station station = stations.get(n);
      stations.set(
          n,
          !bounded
              ? station.withTier("macro")
              : n % 6 == 0
                  ? station.withFixedPowerDbm(25)
                  : n % 6 == 1 ? station.withMinPowerDbm(20) : station);
    }
    Network.Builder builder = Network.builder().stations(stations).links(1200, cells::linksOf);
    Network all = builder.build();
    Solution few =
        Scheme.fair().solve(builder.neighbours(16).build(), Options.builder().effort(0).build());
    Solution truth = Evaluation.of(all, few.association(), few.powersWatts()).given();
    assertThat(geometricMean(few)).isCloseTo(geometricMean(truth), withinPercentage(1));
  }

  /** Most sites of a wide layout are never visited, and stand in the far field by their mean. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void farFieldFromPositionsIsTheSumOfTheDroppedLinks(int sectors) {
    Scenario scenario =
        Scenario.paper()
            .with("layout.rings", 14)
            .with("layout.sectors", sectors)
            .with("users.per_cell", 1);
    Network all = scenario.drop(1, 0).network();
    Network few = scenario.with("radio.neighbours", 4).drop(1, 0).network();
    assertThat(TestLinks.medianFarFieldRatio(few, all)).isCloseTo(1, withinPercentage(1));
  }
}
