package dev.hetnet.internal.association;

import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;

/** Gives each user its strongest link, after weighting each station. */
public final class Strongest {
  /** Equal gains from stations of unequal power differ by this much once stored as float32. */
  private static final double TIE = 2.5e-7;

  private Strongest() {}

  /** The association with the highest {@code weight[n]} times received power at full power. */
  public static Assignment choose(Links links, double[] weight) {
    Tiling tiling = links.tiling();
    int[] station = new int[tiling.paddedUsers()];
    Arrays.fill(station, Assignment.UNSERVED);
    double[] toBeat = new double[station.length];
    tiling.forEachSlot(
        (link, n, k) -> {
          double score = links.snr()[link] * weight[n];
          if (score > toBeat[k]) {
            toBeat[k] = score * (1 + TIE);
            station[k] = n;
          }
        });
    return Assignment.of(station, weight.length);
  }
}
