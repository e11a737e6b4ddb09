package dev.hetnet.internal.association;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.TestLinks;
import dev.hetnet.internal.execution.KernelChoice;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.model.Settings;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.scenario.SizedNetworks;
import dev.hetnet.internal.scheme.PaperAssociation;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

/** The shortlists must choose what the whole matrix chooses, at any powers and prices. */
class ShortlistRatesTest {
  @Property(tries = 150, seed = "1")
  void choosesAsTheWholeMatrixDoes(
      @ForAll @IntRange(min = 1, max = 120) int stations,
      @ForAll @IntRange(min = 1, max = 300) int users,
      @ForAll long seed) {
    Random random = new Random(seed);
    Links links = TestLinks.any(stations, users, random).dense();
    try (Workspace first = new Workspace(links, KernelChoice.PLAIN, 1);
        Workspace second = new Workspace(links, KernelChoice.PLAIN, 1)) {
      Rates whole = new RateTable(first);
      ShortlistRates lists = new ShortlistRates(second);
      for (int fill = 0; fill < 8; fill++) {
        lists = fill % 4 == 3 ? new ShortlistRates(second) : lists;
        double[] power = powers(stations, random);
        whole.fill(power);
        lists.fill(power);
        for (double highestPrice : new double[] {0, 1e-3, 0.1, 30}) {
          assertSameChoice(whole, lists, highestPrice, random);
          Statistics.collect(lists.tableIsFilled ? "table" : "lists");
        }
      }
    }
    Statistics.coverage(
        coverage -> {
          coverage.check("lists").percentage(share -> share > 30);
          coverage.check("table").percentage(share -> share > 10);
        });
  }

  /** Equal powers, which keep ties, or ones spread over up to 450 dB. Some or most are silent. */
  private static double[] powers(int stations, Random random) {
    double spread = new double[] {0, 0.5, 3, 12, 104}[random.nextInt(5)];
    double level = random.nextInt(6) == 0 ? Math.exp(-100 * random.nextDouble()) : 1;
    double silent = random.nextInt(6) == 0 ? 0.95 : 0.03;
    return random
        .doubles(stations)
        .map(draw -> random.nextDouble() < silent ? 0 : level * Math.exp(-spread * draw))
        .toArray();
  }

  private static void assertSameChoice(Rates whole, Rates lists, double dearest, Random random) {
    float[] scale = new float[whole.power.length];
    float[] price = new float[scale.length];
    int highestLoad = new int[] {1, 3, 40}[random.nextInt(3)];
    double cheapest = random.nextInt(4) == 0 ? -dearest : 0;
    for (int n = 0; n < scale.length; n++) {
      scale[n] = 1f / (1 + random.nextInt(highestLoad));
      price[n] = (float) (cheapest + dearest * random.nextDouble());
    }
    Rates.Choice expected = whole.choose(scale, price);
    Rates.Choice found = lists.choose(scale, price);
    assertThat(found.assignment().station()).isEqualTo(expected.assignment().station());
    assertThat(found.assignment().load()).isEqualTo(expected.assignment().load());
    assertThat(found.rateSum()).isEqualTo(expected.rateSum());
    assertThat(lists.objective(expected.assignment())).isEqualTo(expected.objective());
  }

  @Test
  void cellsNeedNoTableAtThePowersOfASolve() {
    Network network = SizedNetworks.generate(95, 1920, 1);
    double[] watts =
        Scheme.juapcmser().solve(network, Options.builder().maxRounds(3).build()).powersWatts();
    Links links = TestLinks.of(network);
    Arrays.setAll(watts, n -> watts[n] / links.fullWatts()[n]);
    try (Workspace workspace = new Workspace(links, KernelChoice.PLAIN, 1)) {
      ShortlistRates lists = (ShortlistRates) Rates.forRounds(workspace);
      lists.fill(watts);
      PaperAssociation.over(lists, Settings.DEFAULTS).run((iteration, objective, steps) -> {});
      assertThat(lists.tableIsFilled).isFalse();
    }
  }
}
