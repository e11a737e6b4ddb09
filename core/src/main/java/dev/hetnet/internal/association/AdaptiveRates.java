package dev.hetnet.internal.association;

import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.network.DenseTiling;
import dev.hetnet.internal.network.Links;

/**
 * Uses a {@link WorkingSet} while that stays small, and a {@link RateTable} from then on. The set
 * grows large where users have no neighbourhoods in common, as with independent random gains.
 */
final class AdaptiveRates extends Rates {
  private static final int LEAST_LINKS = 1 << 17;
  private static final int LEAST_STATIONS = 128;

  /** The bytes of heap that each link needs, so that the blocks have room to grow. */
  private static final int HEAP_PER_LINK = 20;

  private Rates rates;

  AdaptiveRates(Workspace workspace) {
    super(workspace);
    rates = new WorkingSet(workspace);
  }

  /** Whether a working set may save time. On a sparse network it would outgrow the matrix. */
  static boolean suits(Links links) {
    return links.tiling() instanceof DenseTiling
        && links.carriers().plain()
        && links.stations() >= LEAST_STATIONS
        && links.users() >= 4 * links.stations()
        && links.tiling().slots() >= LEAST_LINKS
        && links.tiling().slots() < Runtime.getRuntime().maxMemory() / HEAP_PER_LINK;
  }

  @Override
  void compute() {
    rates.setPower(power);
    if (rates instanceof WorkingSet set) {
      set.measure();
      if (set.isLean()) {
        set.fillBlocks();
      } else {
        rates = set.whole();
      }
    } else {
      rates.compute();
    }
  }

  @Override
  public Choice choose(float[] scale, float[] price) {
    return rates.choose(scale, price);
  }

  @Override
  void best(float[] scale, int[] station) {
    rates.best(scale, station);
  }

  @Override
  float rate(int station, int user) {
    return rates.rate(station, user);
  }

  @Override
  public RateTable whole() {
    return rates.whole();
  }
}
