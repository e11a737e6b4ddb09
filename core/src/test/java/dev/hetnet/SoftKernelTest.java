package dev.hetnet;

import static dev.hetnet.internal.kernel.SoftBlock.LANES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.Kernels;
import dev.hetnet.internal.kernel.SoftBlock;
import dev.hetnet.internal.kernel.SoftKernel;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.kernel.plain.PlainKernels;
import dev.hetnet.internal.kernel.vector.VectorKernels;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The soft association's kernels, against their definitions in float64. */
class SoftKernelTest {
  private static List<Kernels> forms() {
    return Fixtures.backends().stream()
        .map(backend -> backend == Backend.VECTOR ? VectorKernels.create() : PlainKernels.create())
        .toList();
  }

  /** Spread evenly in dB over so many decades from the least, with a share of zeros. */
  private static float[] values(Random random, int count, double least, int decades, double zeros) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      double value = least * Math.pow(10, decades * random.nextDouble());
      values[i] = random.nextDouble() < zeros ? 0 : (float) value;
    }
    return values;
  }

  @Property(tries = 100, seed = "1")
  void stepGivesTheLoadsAndTheDerivative(
      @ForAll @IntRange(min = 1, max = 24) int rows, @ForAll long seed) {
    Random random = new Random(seed);
    int[] ends = IntStream.of(1 + random.nextInt(rows), rows).distinct().toArray();
    SoftBlock block =
        new SoftBlock(
            IntStream.range(0, rows).toArray(),
            ends,
            values(random, rows * LANES, 0.1, 4, 0.2),
            values(random, ends.length * LANES, 1, 1, 0.2),
            values(random, LANES, 0.3, 1, 0.2),
            new float[ends.length * LANES]);
    SoftKernel.Cells cells =
        new SoftKernel.Cells(
            values(random, rows, 0.01, 2, 0),
            values(random, rows, 1, 1, 0),
            values(random, rows, 0.01, 1, 0));
    float hardness = 1 + 5 * random.nextFloat();
    float[] first = null;
    float[] firstHurt = null;
    for (Kernels kernels : forms()) {
      float[] sums = new float[rows * SoftKernel.SUMS * Columns.COUNT];
      kernels.soft().step(block, cells, hardness, sums);
      first = first == null ? sums : first;
      firstHurt = firstHurt == null ? block.hurt().clone() : firstHurt;
      assertThat(sums).isEqualTo(first);
      assertThat(block.hurt()).isEqualTo(firstHurt);
    }
    for (int u = 0; u < LANES; u++) {
      double[] share = shares(block, cells, u, hardness);
      for (int n = 0; n < rows; n++) {
        double[] up = rates(block, cells, u, n, 1e-5);
        double[] down = rates(block, cells, u, n, -1e-5);
        double slope = 0;
        for (int m = 0; m < rows; m++) {
          slope += share[m] == 0 ? 0 : share[m] * Math.log(up[m] / down[m]) / 2e-5;
        }
        int at = n * SoftKernel.SUMS * LANES + u;
        double room = 5e-3 * block.weight()[u];
        assertThat((double) first[at + SoftKernel.LOAD * LANES]).isCloseTo(share[n], within(room));
        assertThat((double) first[at + SoftKernel.SLOPE * LANES]).isCloseTo(slope, within(room));
      }
    }
  }

  /** One user's rates, with one cell's log-power moved. */
  private static double[] rates(
      SoftBlock block, SoftKernel.Cells cells, int u, int cell, double move) {
    double[] signal = new double[block.cell().length];
    Arrays.setAll(
        signal,
        n ->
            (double) block.gain()[n * LANES + u]
                * cells.power()[n]
                * Math.exp(n == cell ? move : 0));
    double[] rates = new double[signal.length];
    for (int slice = 0; slice < block.sliceEnd().length; slice++) {
      int from = block.sliceStart(slice);
      int to = block.sliceEnd()[slice];
      double all = block.far()[slice * LANES + u] + Arrays.stream(signal, from, to).sum();
      for (int n = from; n < to; n++) {
        rates[n] = Math.log1p(signal[n] / (all - signal[n] + cells.noise()[n]));
      }
    }
    return rates;
  }

  private static double[] shares(SoftBlock block, SoftKernel.Cells cells, int u, double hardness) {
    double[] share = rates(block, cells, u, 0, 0);
    Arrays.setAll(share, n -> share[n] * cells.appeal()[n]);
    double best = Arrays.stream(share).max().orElseThrow();
    if (best > 0) {
      Arrays.setAll(share, n -> Math.pow(Math.max(0, 1 - hardness * (1 - share[n] / best)), 4));
      double sum = Arrays.stream(share).sum();
      Arrays.setAll(share, n -> block.weight()[u] * share[n] / sum);
    }
    return share;
  }

  @Property(tries = 40, seed = "2")
  void surveyFindsTheSumsAndTheBestLinks(
      @ForAll @IntRange(min = 8, max = 200) int count, @ForAll long seed) {
    Random random = new Random(seed);
    int[] stations = IntStream.range(0, count).filter(n -> n % 3 != 1).toArray();
    float[] snr = values(random, count * Tiling.WIDTH, 0.01, 7, 0.1);
    float[] power = values(random, count, 0.001, 3, 0);
    float[] reach = values(random, count, 0.001, 3, 0);
    float[] weight = values(random, Tiling.WIDTH, 0.001, 3, 0.1);
    List<Object> first = null;
    for (Kernels kernels : forms()) {
      SurveyKernel.Heard heard = SurveyKernel.Heard.create();
      float[] sums = new float[count * Columns.COUNT];
      kernels.survey().listen(snr, 0, stations, power, reach, heard);
      kernels.survey().harm(snr, 0, stations, weight, 0, sums);
      List<Object> bits =
          List.of(
              Arrays.toString(heard.total()), Arrays.toString(heard.keys()), Arrays.toString(sums));
      first = first == null ? bits : first;
      assertThat(bits).isEqualTo(first);
      for (int u = 0; u < Tiling.WIDTH; u++) {
        int lane = u;
        double total =
            Arrays.stream(stations).mapToDouble(n -> snr[n * Tiling.WIDTH + lane] * power[n]).sum();
        assertThat((double) heard.total()[u]).isCloseTo(total, within(1e-5 * total));
        List<Float> best =
            Arrays.stream(stations)
                .mapToObj(n -> snr[n * Tiling.WIDTH + lane] * reach[n])
                .sorted(Comparator.reverseOrder())
                .toList();
        for (int rank = 0; rank < SurveyKernel.KEYS && best.get(rank) > 0; rank++) {
          int n = heard.keys()[rank * Tiling.WIDTH + u] & SurveyKernel.stationBits(count);
          assertThat(snr[n * Tiling.WIDTH + u] * reach[n])
              .isCloseTo(best.get(rank), within(1e-4f * best.get(rank)));
        }
      }
      for (int n : stations) {
        double harm =
            IntStream.range(0, Tiling.WIDTH)
                .mapToDouble(u -> snr[n * Tiling.WIDTH + u] * weight[u])
                .sum();
        assertThat(Columns.drain(sums, n)).isCloseTo(harm, within(1e-5 * harm));
      }
    }
  }
}
