package dev.hetnet.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Which stations interfere with each other, and how wide each one is.
 *
 * @param of each station's carrier, numbered from 0
 * @param stations those of each carrier, in rising order
 * @param width each station's bandwidth over the widest, w_n
 * @param plain whether there is one carrier of one width, which is the paper's model
 */
public record Carriers(int[] of, int[][] stations, double[] width, boolean plain) {
  /** From each station's carrier and bandwidth. */
  public static Carriers of(List<String> names, double[] bandwidth) {
    Map<String, Integer> numbers = new HashMap<>();
    int[] of = new int[bandwidth.length];
    double widest = 0;
    for (int n = 0; n < of.length; n++) {
      numbers.putIfAbsent(names.get(n), numbers.size());
      of[n] = Objects.requireNonNull(numbers.get(names.get(n)));
      widest = Math.max(widest, bandwidth[n]);
    }
    double[] width = new double[of.length];
    boolean plain = numbers.size() == 1;
    for (int n = 0; n < of.length; n++) {
      width[n] = bandwidth[n] / widest;
      plain &= width[n] == 1;
    }
    IntArrayList[] lists = new IntArrayList[numbers.size()];
    Arrays.setAll(lists, carrier -> new IntArrayList());
    for (int n = 0; n < of.length; n++) {
      lists[of[n]].add(n);
    }
    int[][] stations = new int[lists.length][];
    Arrays.setAll(stations, carrier -> lists[carrier].toIntArray());
    return new Carriers(of, stations, width, plain);
  }

  /** How many there are. */
  public int count() {
    return stations.length;
  }
}
