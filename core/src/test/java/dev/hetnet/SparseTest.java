package dev.hetnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hetnet.internal.network.Chunks;
import dev.hetnet.internal.network.SparseTiling;
import dev.hetnet.internal.scenario.SizedNetworks;
import dev.hetnet.scenario.Scenario;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SparseTest {

  @Property(tries = 25, seed = "1")
  void bothLayoutsGiveTheSameBits(
      @ForAll @IntRange(min = 1, max = 30) int stations,
      @ForAll @IntRange(min = 1, max = 200) int users,
      @ForAll long seed) {
    Network network = Fixtures.random(stations, users, 0.7, seed);
    for (Backend backend : Fixtures.backends()) {
      assertSameBits(network, Options.builder().backend(backend).effort(0).build());
    }
  }

  @Test
  void manyChunksAndTheLiteralEngineToo() {
    Network network = Fixtures.random(600, 1500, 0.98, 1);
    assertThat(network.links().tiling()).isInstanceOf(SparseTiling.class);
    assertSameBits(network, Options.builder().effort(0).maxRounds(3).build());
    assertSameBits(
        Fixtures.random(20, 70, 0.9, 1),
        Options.builder().engine(Engine.LITERAL).effort(0).build());
  }

  /** A solve takes a second thread from 524,288 stored links. */
  @Test
  void threadsChangeNoBitOfASparseSolve() {
    Network network = SizedNetworks.generate(400, 33_000, 1, 16);
    assertThat(network.links().tiling()).isInstanceOf(SparseTiling.class);
    assertThat(network.links().tiling().slots()).isGreaterThanOrEqualTo(2 * Chunks.LINKS);
    Options.Builder options = Options.builder().maxRounds(2).maxIterations(4);
    Solution start = Scheme.auf().solve(network);
    for (Scheme scheme : List.of(Scheme.auf(), Scheme.juapcmser(), Scheme.fairFrom(start))) {
      assertThat(Fixtures.bits(scheme.solve(network, options.threads(2).build())))
          .as(scheme.name())
          .isEqualTo(Fixtures.bits(scheme.solve(network, options.threads(1).build())));
    }
  }

  private static void assertSameBits(Network network, Options options) {
    Network dense = network.with(network.links().dense());
    Network sparse = network.with(network.links().sparse());
    for (Scheme scheme : Scheme.all()) {
      assertThat(Fixtures.bits(scheme.solve(sparse, options)))
          .as(scheme.name())
          .isEqualTo(Fixtures.bits(scheme.solve(dense, options)));
    }
  }

  @Test
  void searchByDistanceFindsNearlyAllOfTheStrongestLinks() {
    Network full = SizedNetworks.generate(3000, 300, 1);
    Network searched = SizedNetworks.generate(3000, 300, 1, 32);
    Network exact =
        Network.builder()
            .stations(full.stations())
            .neighbours(32)
            .gainsLinear(
                300, k -> IntStream.range(0, 3000).mapToDouble(n -> full.gain(k, n)).toArray())
            .build();
    int missed = 0;
    for (int k = 0; k < 300; k++) {
      for (int n = 0; n < 3000; n++) {
        missed += exact.gain(k, n) > 0 && searched.gain(k, n) != full.gain(k, n) ? 1 : 0;
      }
    }
    assertThat(missed).isLessThan(300 * 32 / 500);
  }

  @Test
  void badLinksAndHopelessSizesAreRefused() {
    Network.Builder builder = Network.builder().stations(Fixtures.unitStations(2));
    assertThatThrownBy(builder.links(1, (k, sink) -> sink.add(2, 1))::build)
        .hasMessageContaining("station number 2");
    assertThatThrownBy(builder.gainsLinear(Integer.MAX_VALUE, k -> null)::build)
        .hasMessageContainingAll("GiB", "`neighbours`");
  }

  @Test
  void shuffledUsersAreSeatedByPlaceAndComeBackAsGiven() {
    Network sorted =
        Scenario.paper().with("layout.rings", 6).with("radio.neighbours", 8).drop(1, 0).network();
    int users = sorted.userCount();
    int[] source = IntArrays.shuffle(IntStream.range(0, users).toArray(), new Random(1));
    Network shuffled =
        Network.builder()
            .stations(sorted.stations())
            .links(users, (k, sink) -> sorted.linksOf(source[k], sink))
            .build();
    assertThat(sorted.order()).isSameAs(StoredOrder.AS_GIVEN);
    assertThat(shuffled.order()).isNotSameAs(StoredOrder.AS_GIVEN);

    Solution expected = Scheme.auf().solve(sorted);
    Solution found = Scheme.auf().solve(shuffled);
    double[] gains = shuffled.gainsLinear();
    for (int k = 0; k < users; k++) {
      int n = expected.station(source[k]);
      assertThat(found.station(k)).isEqualTo(n);
      assertThat(found.sinr(k)).isEqualTo(expected.sinr(source[k]));
      assertThat(gains[k * sorted.stations().size() + n])
          .isEqualTo(shuffled.gain(k, n))
          .isEqualTo(sorted.gain(source[k], n));
    }
    int[] given = found.association();
    given[7] = Solution.UNSERVED;
    Evaluation scored = Evaluation.of(shuffled, given, found.powersWatts());
    assertThat(scored.given().association()).isEqualTo(given);
    assertThat(scored.optimum().station(7)).isEqualTo(Solution.UNSERVED);
    Network copy =
        Network.builder().stations(sorted.stations()).links(users, shuffled::linksOf).build();
    assertThat(Fixtures.bits(Scheme.auf().solve(copy))).isEqualTo(Fixtures.bits(found));
  }
}
