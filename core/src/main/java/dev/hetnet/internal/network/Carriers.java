package dev.hetnet.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Which stations interfere with each other, and how wide each one is.
 *
 * @param of each station's carrier, numbered from 0
 * @param stations those of each carrier, in rising order
 * @param width each station's bandwidth over the widest, w_n
 * @param plain whether there is one carrier of one width, which is the paper's model
 */
public record Carriers(int[] of, int[][] stations, double[] width, boolean plain) {
  /** Numbers the carriers in the order in which their names first appear among the stations. */
  public static Carriers of(List<String> names, double[] bandwidth) {
    Map<String, IntArrayList> byName = new LinkedHashMap<>();
    for (int n = 0; n < bandwidth.length; n++) {
      byName.computeIfAbsent(names.get(n), unused -> new IntArrayList()).add(n);
    }
    int[][] stations = byName.values().stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
    double widest = Arrays.stream(bandwidth).max().orElse(0);
    int[] of = new int[bandwidth.length];
    double[] width = new double[bandwidth.length];
    boolean plain = stations.length == 1;
    for (int carrier = 0; carrier < stations.length; carrier++) {
      for (int n : stations[carrier]) {
        of[n] = carrier;
        width[n] = bandwidth[n] / widest;
        plain &= width[n] == 1;
      }
    }
    return new Carriers(of, stations, width, plain);
  }

  /** How many there are. */
  public int count() {
    return stations.length;
  }
}
