package dev.hetnet.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A comparison with the pinned build, and its heats so far: one for each JVM. */
record Race(Comparison comparison, List<Heat> heats) {
  /** Measures some comparisons in a new JVM. */
  interface Fork {
    List<Heat> run(List<Comparison> comparisons, int number) throws Exception;
  }

  /** Starts one JVM after another, each for the comparisons that the gate has not yet settled. */
  static List<Race> run(List<Comparison> comparisons, Plan plan, Gate gate, Fork fork)
      throws Exception {
    List<Race> races = comparisons.stream().map(c -> new Race(c, new ArrayList<>())).toList();
    for (int number = 1; ; number++) {
      List<Race> open =
          races.stream()
              .filter(r -> r.heats.size() < plan.timing(r.comparison).forks() || !gate.settles(r))
              .toList();
      if (open.isEmpty()) {
        return races;
      }
      List<Heat> heats = fork.run(open.stream().map(Race::comparison).toList(), number);
      for (int i = 0; i < open.size(); i++) {
        open.get(i).heats.add(heats.get(i));
      }
    }
  }

  /** Whether the pinned build has the routine and its side. */
  boolean hasRival() {
    return !heats.contains(Heat.NO_RIVAL);
  }

  /** The median ratio. Of two middle ones it is the lower, so that one lucky JVM passes nothing. */
  double speed() {
    double[] ratios = ratios();
    return ratios.length == 0 ? Double.NaN : ratios[(ratios.length - 1) / 2];
  }

  /** The row of the report. Its interval runs from the lowest heat to the highest. */
  Ratio ratio() {
    double[] ratios = ratios();
    return new Ratio(
        comparison,
        times(Heat::micros),
        times(Heat::pinnedMicros),
        new Interval(speed(), ratios[0], ratios[ratios.length - 1]));
  }

  /** In rising order. One that is no number counts as 0, since it would else sort as the best. */
  private double[] ratios() {
    return heats.stream()
        .mapToDouble(h -> Double.isFinite(h.ratio()) ? h.ratio() : 0)
        .sorted()
        .toArray();
  }

  private Samples times(ToDoubleFunction<Heat> micros) {
    return new Samples(heats.stream().mapToDouble(micros).toArray(), "");
  }
}
