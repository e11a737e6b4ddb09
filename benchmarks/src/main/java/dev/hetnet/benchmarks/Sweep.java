package dev.hetnet.benchmarks;

import dev.hetnet.benchmarks.routine.PinnedBenchmark;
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

  /** The same with only the values at which the data is no larger than this. */
  Sweep within(long cacheBytes) {
    List<Integer> kept = values.stream().filter(value -> fits(value, cacheBytes)).toList();
    return new Sweep(loop, variable, kept, stations, users, bound, band);
  }

  boolean fits(int value, long cacheBytes) {
    // A count of iterations changes no size, so all its points belong to one fit.
    boolean sized = variable.equals("N") || variable.equals("K");
    return !sized || bytes(value) <= cacheBytes;
  }

  /** The loop at one value, ready for its set-up. */
  PinnedBenchmark create(int value) {
    PinnedBenchmark routine = new PinnedBenchmark();
    routine.side = loop;
    routine.stations = variable.equals("N") ? value : stations;
    routine.users = variable.equals("K") ? value : users;
    routine.steps = variable.startsWith("T") ? value : 1;
    routine.trials = variable.equals("m+1") ? value : 1;
    return routine;
  }

  Map<String, String> parameters(int value) {
    PinnedBenchmark routine = create(value);
    return Map.of(
        "side", loop,
        "stations", "" + routine.stations,
        "users", "" + routine.users,
        "steps", "" + routine.steps,
        "trials", "" + routine.trials);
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
