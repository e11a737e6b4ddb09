package dev.hetnet.internal.network;

import dev.hetnet.internal.model.StationSpec;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sorts stations into groups that power control turns down alike, which is what a {@link FarField}
 * rests on: those of one carrier, one tier, about one full power, and one kind of bound.
 */
public final class StationGroups {
  /** A band of power is a factor of 5, or 7 dB, wide. The last takes all below. */
  private static final double BAND = 5;

  private static final int BANDS = 3;

  private StationGroups() {}

  /** Each station's group, numbered in the order in which they first appear. */
  public static int[] of(List<StationSpec> stations) {
    return of(
        stations.stream().map(station -> station.tier).toList(),
        stations.stream().map(station -> station.carrier).toList(),
        stations.stream().mapToDouble(station -> station.fullWatts).toArray(),
        stations.stream().mapToDouble(station -> station.leastWatts).toArray());
  }

  /** The same from the four things that decide it. */
  public static int[] of(
      List<String> tier, List<String> carrier, double[] fullWatts, double[] leastWatts) {
    Map<String, Double> top = new HashMap<>();
    for (int n = 0; n < fullWatts.length; n++) {
      if (leastWatts[n] < fullWatts[n]) {
        top.merge(tier.get(n), fullWatts[n], Math::max);
      }
    }
    Map<List<Object>, Integer> numbers = new HashMap<>();
    int[] group = new int[fullWatts.length];
    for (int n = 0; n < group.length; n++) {
      int band = 0;
      for (double edge = top.getOrDefault(tier.get(n), 0.0) / BAND;
          fullWatts[n] < edge && band < BANDS - 1;
          edge /= BAND) {
        band++;
      }
      int kind =
          leastWatts[n] >= fullWatts[n] ? 2 * BANDS : leastWatts[n] > 0 ? BANDS + band : band;
      group[n] =
          numbers.computeIfAbsent(
              List.of(kind, tier.get(n), carrier.get(n)), unused -> numbers.size());
    }
    return group;
  }

  /** The first station of each group. */
  public static int[] firsts(int[] group) {
    IntArrayList firsts = new IntArrayList();
    for (int n = 0; n < group.length; n++) {
      if (group[n] == firsts.size()) {
        firsts.add(n);
      }
    }
    return firsts.toIntArray();
  }
}
