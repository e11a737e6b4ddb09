package dev.hetnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import dev.hetnet.internal.association.RateTable;
import dev.hetnet.internal.execution.KernelChoice;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.Kernels;
import dev.hetnet.internal.kernel.NewtonState;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.kernel.SoftBlock;
import dev.hetnet.internal.kernel.SoftKernel;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.kernel.plain.PlainKernels;
import dev.hetnet.internal.kernel.vector.VectorKernels;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import dev.hetnet.internal.power.CrossGains;
import dev.hetnet.internal.scenario.SizedNetworks;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KernelsTest {
  @Property(tries = 40, seed = "1")
  void everyRateMatchesFloat64(
      @ForAll @IntRange(min = 1, max = 30) int stations,
      @ForAll @IntRange(min = 1, max = 140) int users,
      @ForAll long seed) {
    Network network = Fixtures.random(stations, users, 0.2, seed);
    Reference reference = new Reference(network);
    Random random = new Random(seed);
    double[] fraction = new double[stations];
    Arrays.setAll(fraction, n -> n % 5 == 4 ? 0 : Math.pow(10, -4 * random.nextDouble()));
    double[] watts = reference.fullPower();
    Arrays.setAll(watts, n -> watts[n] * fraction[n]);
    for (Backend backend : Fixtures.backends()) {
      try (Workspace workspace = new Workspace(network.links(), backend.kernels(), 1)) {
        RateTable table = new RateTable(workspace);
        table.fill(fraction);
        for (int k = 0; k < users; k++) {
          for (int n = 0; n < stations; n++) {
            double rate = table.rates()[network.links().tiling().index(n, k)];
            if (network.gain(k, n) == 0) {
              assertThat(rate).isEqualTo(RatesKernel.ABSENT);
            } else {
              assertThat(rate).isCloseTo(reference.rate(k, n, watts), withinPercentage(1e-4));
            }
          }
        }
      }
    }
  }

  /** Whole numbers make ties common, and the sizes span several strips of the plain kernel. */
  @Property(tries = 60, seed = "2")
  void plainArgmaxTakesTheFirstOfTheBest(
      @ForAll @IntRange(min = 1, max = 600) int stations, @ForAll long seed) {
    Random random = new Random(seed);
    float[] choices = {RatesKernel.ABSENT, 0, 1, 2, 3};
    float[] values = new float[stations * Tiling.WIDTH];
    for (int i = 0; i < values.length; i++) {
      values[i] = choices[random.nextInt(1 + i % choices.length)];
      values[i] = i % Tiling.WIDTH == 7 ? RatesKernel.ABSENT : values[i];
      values[i] = i % Tiling.WIDTH == 8 ? (random.nextBoolean() ? 0f : -0f) : values[i];
    }
    float[] scale = new float[stations];
    float[] price = new float[stations];
    for (int n = 0; n < stations; n++) {
      scale[n] = 1 + random.nextInt(3);
      price[n] = random.nextInt(40);
    }
    int[] choice = new int[Tiling.WIDTH];
    PlainKernels.create().argmax().argmax(values, 0, scale, price, choice, 0);
    for (int u = 0; u < Tiling.WIDTH; u++) {
      int expected = -1;
      float best = Float.NEGATIVE_INFINITY;
      for (int n = 0; n < stations; n++) {
        float score = values[n * Tiling.WIDTH + u] * scale[n] - price[n];
        if (score > best) {
          best = score;
          expected = n;
        }
      }
      assertThat(choice[u]).as("user %d", u).isEqualTo(expected);
    }
  }

  /** Whole numbers put many signals exactly at the share, where a link is not loud. */
  @Property(tries = 40, seed = "3")
  void loudLinksAreThoseOverTheShare(
      @ForAll @IntRange(min = 1, max = 100) int stations, @ForAll long seed) {
    Random random = new Random(seed);
    float[] snr = new float[(1 + stations) * Tiling.WIDTH];
    float[] power = new float[stations];
    for (int i = 0; i < snr.length; i++) {
      snr[i] = random.nextInt(1 + i % 9);
      power[i % stations] = random.nextInt(3);
    }
    for (Backend backend : Fixtures.backends()) {
      Kernels kernels = backend == Backend.VECTOR ? VectorKernels.create() : PlainKernels.create();
      float[] split = new float[2 * Tiling.WIDTH];
      int[] masks = random.ints(RatesKernel.masks(stations)).toArray();
      kernels.rates().split(snr, Tiling.WIDTH, power, split);
      kernels.rates().loud(snr, Tiling.WIDTH, power, split, 0.25f, masks);
      int[] expected = new int[masks.length];
      for (int n = 0; n < stations; n++) {
        for (int u = 0; u < Tiling.WIDTH; u++) {
          boolean loud = 4 * snr[(1 + n) * Tiling.WIDTH + u] * power[n] > split[u];
          expected[n / 32 * Tiling.WIDTH + u] |= loud ? 1 << n % 32 : 0;
        }
      }
      assertThat(masks).as(backend.name()).isEqualTo(expected);
    }
  }

  @Test
  void backEndsAgreeOnMoreStationsThanOneStrip() {
    Network network = Fixtures.random(401, 70, 0.1, 3);
    Options.Builder options = Options.builder().maxRounds(2);
    List<Object> plain =
        Fixtures.bits(Scheme.juapcmser().solve(network, options.backend(Backend.SCALAR).build()));
    for (Backend backend : Fixtures.backends()) {
      assertThat(Fixtures.bits(Scheme.juapcmser().solve(network, options.backend(backend).build())))
          .isEqualTo(plain);
    }
  }

  @Test
  void ratesCannotBeReadOnceCrossGainsHaveTakenTheirMemory() {
    Links links = Fixtures.random(3, 5, 0, 1).links();
    try (Workspace workspace = new Workspace(links, KernelChoice.PLAIN, 1)) {
      RateTable table = new RateTable(workspace);
      table.fill(links.fullPower());
      new CrossGains(workspace).assign(table.chooseHighestRate().assignment());
      assertThatIllegalStateException()
          .isThrownBy(table::chooseHighestRate)
          .withMessageContaining("rates must be computed again");
    }
  }

  @Test
  void warmKernelsAllocateNothing() {
    assumeTrue(!Boolean.getBoolean("hetnet.test.sixteenLanes"), "emulated vectors are objects");
    Links links = SizedNetworks.generate(19, 64, 1).links();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (Backend backend : Fixtures.backends()) {
      Runnable all =
          allKernels(
              backend == Backend.VECTOR ? VectorKernels.create() : PlainKernels.create(), links);
      // Recompiling for this tile allocates for a while, so wait for a clean batch.
      long bytes = -1;
      for (int batch = 0; batch < 2000 && bytes != 0; batch++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 100; i++) {
          all.run();
        }
        bytes = threads.getCurrentThreadAllocatedBytes() - before;
      }
      assertThat(bytes).as(backend.name()).isZero();
    }
  }

  private static Runnable allKernels(Kernels kernels, Links links) {
    int offset = links.tiling().offset(0);
    float[] rates = links.tiling().newMatrix();
    float[] ones = links.noise();
    float[] byUser = new float[Tiling.WIDTH];
    float[] sums = new float[links.stations() * SoftKernel.SUMS * Columns.COUNT];
    float[] scratch = new float[Tiling.WIDTH];
    float[] split = new float[2 * Tiling.WIDTH];
    int[] choice = new int[Tiling.WIDTH];
    int[] masks = new int[RatesKernel.masks(links.stations())];
    NewtonState state = NewtonState.over(links.tiling(), rates);
    int[] all = links.carriers().stations()[0];
    SoftBlock block =
        new SoftBlock(
            all, new int[] {all.length}, links.snr(), byUser, byUser, new float[SoftBlock.LANES]);
    SoftKernel.Cells cells = new SoftKernel.Cells(ones, ones, ones);
    SurveyKernel.Heard heard = SurveyKernel.Heard.create();
    return () -> {
      kernels.rates().split(links.snr(), offset, ones, split);
      kernels.rates().logarithms(links.snr(), offset, ones, ones, split, rates);
      kernels.rates().loud(links.snr(), offset, ones, split, 0.5f, masks);
      kernels.argmax().argmax(rates, offset, ones, ones, choice, 0);
      kernels.puf().interference(links.snr(), offset, ones, scratch, byUser, 0);
      kernels.puf().harm(links.snr(), offset, 0, ones.length, scratch, byUser, 0, sums);
      kernels.soft().step(block, cells, 2, sums);
      kernels.survey().listen(links.snr(), offset, all, ones, ones, heard);
      kernels.survey().harm(links.snr(), offset, all, byUser, 0, sums);
      kernels.newton().residual(state, offset, 0, 1, sums);
      kernels.newton().advance(state, offset, 0, 1, sums);
      kernels.newton().normalise(state, offset, 1, sums);
    };
  }
}
