package dev.hetnet.benchmarks;

import java.util.List;
import java.util.Map;

/**
 * One pinned loop, timed while one variable grows.
 *
 * @param loop such as {@code puf.literal}
 * @param variable N, K, T1, T2 or m+1
 * @param values the variable's values
 * @param stations N, unless it is the variable
 * @param users K, unless it is the variable
 * @param bound the variable's exponent in the paper's bound
 * @param band the lowest and highest exponent that the gate accepts in cache
 */
record Sweep(
    String loop,
    String variable,
    List<Integer> values,
    int stations,
    int users,
    int bound,
    List<Double> band) {

  String name() {
    return "scaling." + loop + "." + variable;
  }

  Map<String, String> parameters(int value) {
    return Map.of(
        "side", loop,
        "stations", "" + (variable.equals("N") ? value : stations),
        "users", "" + (variable.equals("K") ? value : users),
        "steps", "" + (variable.startsWith("T") ? value : 1),
        "trials", "" + (variable.equals("m+1") ? value : 1));
  }

  long links(int value) {
    return (long) (variable.equals("N") ? value : stations)
        * (variable.equals("K") ? value : users);
  }

  /** The bytes that a pass touches: r, μ and ω in the literal Algorithm 1, else one matrix. */
  long bytes(int value) {
    return links(value) * Float.BYTES * (loop.equals("uamser.literal") ? 3 : 1);
  }
}
