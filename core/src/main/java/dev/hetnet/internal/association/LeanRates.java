package dev.hetnet.internal.association;

import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.network.DenseTiling;
import dev.hetnet.internal.network.Links;

/**
 * A {@link WorkingSet} while that stays small, and from then on the whole table. It grows large
 * where users have no place, as in a matrix of independent gains.
 */
final class LeanRates extends Rates {
  private static final int LEAST_LINKS = 1 << 17;
  private static final int LEAST_STATIONS = 128;

  /** The heap that a link needs if its block is to have room to grow. */
  private static final int HEAP_PER_LINK = 20;

  private Rates rates;

  LeanRates(Workspace workspace) {
    super(workspace);
    rates = new WorkingSet(workspace);
  }

  /**
   * Whether blocks may pay. On a sparse network they hold more than its links, and gain nothing.
   */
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
