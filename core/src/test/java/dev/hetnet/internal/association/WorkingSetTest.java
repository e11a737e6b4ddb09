package dev.hetnet.internal.association;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.TestLinks;
import dev.hetnet.internal.execution.KernelChoice;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.scenario.SizedNetworks;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The working set must choose what the whole matrix chooses, at any powers and prices. */
class WorkingSetTest {
  @Property(tries = 40, seed = "1")
  void choosesAsTheWholeMatrixDoes(
      @ForAll @IntRange(min = 1, max = 120) int stations,
      @ForAll @IntRange(min = 1, max = 400) int users,
      @ForAll long seed) {
    Random random = new Random(seed);
    Links links = TestLinks.any(stations, users, random);
    try (Workspace first = new Workspace(links, KernelChoice.PLAIN, 1);
        Workspace second = new Workspace(links, KernelChoice.PLAIN, 1)) {
      Rates whole = new RateTable(first);
      Rates blocks = new WorkingSet(second);
      double[] power = links.fullPower();
      for (int fill = 0; fill < 14; fill++) {
        // Small moves keep the layout, and large ones make it stale.
        double spread = fill % 5 == 4 ? 12 : 0.5;
        Arrays.setAll(
            power,
            n ->
                random.nextInt(30) == 0
                    ? 0
                    : Math.min(
                        1,
                        Math.max(power[n], 1e-9) * Math.exp(spread * (random.nextDouble() - 0.6))));
        whole.fill(power);
        blocks.fill(power);
        for (double highestPrice : new double[] {0, 1e-3, 0.1, 30}) {
          float[] scale = new float[stations];
          float[] price = new float[stations];
          for (int n = 0; n < stations; n++) {
            scale[n] = 1f / (1 + random.nextInt(40));
            price[n] = (float) (highestPrice * random.nextDouble());
          }
          Rates.Choice expected = whole.choose(scale, price);
          Rates.Choice found = blocks.choose(scale, price);
          assertThat(found.assignment().station()).isEqualTo(expected.assignment().station());
          assertThat(found.rateSum()).isEqualTo(expected.rateSum());
          int[] best = new int[links.tiling().paddedUsers()];
          int[] bestOfBlocks = best.clone();
          whole.best(scale, best);
          blocks.best(scale, bestOfBlocks);
          assertThat(bestOfBlocks).isEqualTo(best);
          for (int k = 0; k < users; k += 7) {
            if (best[k] >= 0) {
              assertThat(blocks.rate(best[k], k)).isEqualTo(whole.rate(best[k], k));
            }
          }
        }
      }
    }
  }

  @Test
  void cellsKeepTheBlocksSmallAtThePowersOfASolve() {
    Network network = SizedNetworks.generate(455, 9100, 1);
    double[] watts =
        Scheme.juapcmser().solve(network, Options.builder().maxRounds(2).build()).powersWatts();
    Links links = TestLinks.of(network);
    Arrays.setAll(watts, n -> watts[n] / links.fullWatts()[n]);
    try (Workspace workspace = new Workspace(links, KernelChoice.PLAIN, 1)) {
      WorkingSet blocks = new WorkingSet(workspace);
      blocks.fill(watts);
      blocks.chooseHighestRate();
      assertThat(AdaptiveRates.suits(links)).isTrue();
      assertThat(blocks.isLean()).isTrue();
    }
  }
}
