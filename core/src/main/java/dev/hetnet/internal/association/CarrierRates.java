package dev.hetnet.internal.association;

import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.execution.TileKernels;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.network.Carriers;
import dev.hetnet.internal.network.DenseTiling;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The rates of a network with several carriers or bandwidths. Signals are summed for each carrier
 * in turn, with all other carriers silent. In a dense tile, the kernel then computes the rates of
 * each run of stations on that carrier. In a sparse tile, the same steps are taken link by link.
 */
final class CarrierRates {
  /** Consecutive stations on one carrier. */
  private record Run(int first, float[] power, float[] noise) {}

  private final Links links;
  private final Carriers carriers;
  private final float[] width;
  private final float[][] power;
  private final float[][] farLevel;
  private final List<List<Run>> runs = new ArrayList<>();

  CarrierRates(Links links) {
    this.links = links;
    carriers = links.carriers();
    Heap.require(
        4L * carriers.count() * links.stations(),
        "a network of " + carriers.count() + " carriers",
        "");
    power = new float[carriers.count()][links.stations()];
    farLevel = new float[carriers.count()][links.far().groups()];
    width = new float[links.stations()];
    for (int carrier = 0; carrier < carriers.count(); carrier++) {
      runs.add(new ArrayList<>());
    }
    for (int n = 0, first = 0; n < width.length; n++) {
      width[n] = (float) carriers.width()[n];
      if (n + 1 == width.length || carriers.of()[n + 1] != carriers.of()[n]) {
        float[] noise = Arrays.copyOfRange(links.noise(), first, n + 1);
        runs.get(carriers.of()[n]).add(new Run(first, new float[noise.length], noise));
        first = n + 1;
      }
    }
  }

  void setPower(float[] all) {
    for (int carrier = 0; carrier < power.length; carrier++) {
      for (Run run : runs.get(carrier)) {
        System.arraycopy(all, run.first(), run.power(), 0, run.power().length);
        System.arraycopy(all, run.first(), power[carrier], run.first(), run.power().length);
      }
      links.far().level(power[carrier], farLevel[carrier]);
    }
  }

  void fill(TileKernels kernels, int user, float[] rates) {
    Tiling tiling = links.tiling();
    int start = tiling.firstLink(user);
    for (int carrier = 0; carrier < power.length; carrier++) {
      float[] split = kernels.split(user, power[carrier], farLevel[carrier]);
      if (tiling instanceof DenseTiling) {
        for (Run run : runs.get(carrier)) {
          int offset = start + run.first() * Tiling.WIDTH;
          kernels.blocks().logarithms(links.snr(), offset, run.power(), run.noise(), rates);
        }
      } else {
        fillSparse(carrier, user, split, rates);
      }
    }
    links.curve().ofShannon(rates, start, tiling.end(user));
    for (int link = start, end = tiling.end(user); link < end; link++) {
      rates[link] *= width[tiling.station(link, (link - start) >> Tiling.ROW_SHIFT)];
    }
  }

  private void fillSparse(int carrier, int user, float[] split, float[] rates) {
    Tiling tiling = links.tiling();
    for (int start = tiling.firstLink(user), link = start, end = tiling.end(user);
        link < end;
        link++) {
      int n = tiling.station(link, (link - start) >> Tiling.ROW_SHIFT);
      if (carriers.of()[n] == carrier) {
        int u = (link - start) & (Tiling.WIDTH - 1);
        float signal = links.snr()[link] * power[carrier][n];
        rates[link] =
            links.snr()[link] > 0
                ? RatesKernel.rate(
                    signal,
                    (split[u] - signal) + (split[RatesKernel.OTHERS + u] + links.noise()[n]))
                : RatesKernel.ABSENT;
      }
    }
  }
}
