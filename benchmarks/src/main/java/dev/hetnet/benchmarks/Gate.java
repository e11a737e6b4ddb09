package dev.hetnet.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The limits that the {@code ci} profile enforces. Every test is written so that NaN fails it.
 *
 * @param maxAllocatedBytes by one call of a kernel
 * @param maxForkSpread the slowest fork over the median one
 * @param attempts the most times that a suspect is measured; all its samples count
 * @param floors by comparison, then by a key such as {@code lanes_16} or {@code lanes_16_jdk_17},
 *     or {@code any}
 */
record Gate(
    double maxAllocatedBytes,
    double maxForkSpread,
    int attempts,
    Map<String, Map<String, Double>> floors) {

  static Gate read() throws IOException {
    return Plan.read(Plan.inFolder("floors"), Gate.class);
  }

  /** A comparison's floor on this machine, or NaN if it has none. */
  double floor(Comparison comparison, Machine machine) {
    Map<String, Double> byMachine = floors.getOrDefault(comparison.name(), Map.of());
    String lanes = "lanes_" + machine.lanes();
    return byMachine.getOrDefault(
        lanes + "_jdk_" + machine.jdk(),
        byMachine.getOrDefault(lanes, byMachine.getOrDefault("any", Double.NaN)));
  }

  List<String> faults(Ratio ratio, Machine machine) {
    List<String> faults = new ArrayList<>();
    Comparison comparison = ratio.comparison();
    double value = ratio.interval().value();
    double floor = floor(comparison, machine);
    if (!(Double.isFinite(value) && value >= floor)) {
      faults.add(
          comparison.name()
              + " is "
              + Interval.text(value)
              + ", and its floor is "
              + Interval.text(floor));
    }
    checkSide(comparison.first(), ratio.first(), faults);
    // No change to this build could mend a fault of the release.
    if (!comparison.second().released()) {
      checkSide(comparison.second(), ratio.second(), faults);
    }
    return faults;
  }

  private void checkSide(Case side, Samples samples, List<String> faults) {
    if (side.isKernel() && !(samples.allocatedBytes() <= maxAllocatedBytes)) {
      faults.add(side + " allocates " + Interval.text(samples.allocatedBytes()) + " bytes a call");
    }
    if (samples.timed() && !(samples.spread() <= maxForkSpread)) {
      faults.add(
          side
              + " has a fork "
              + Interval.text(samples.spread())
              + " times slower than the median");
    }
  }

  List<String> faults(Curve curve) {
    double exponent = curve.exponent(true).map(Interval::value).orElse(Double.NaN);
    List<Double> band = curve.sweep().band();
    return exponent >= band.get(0) && exponent <= band.get(1)
        ? List.of()
        : List.of(
            curve.sweep().name()
                + " has the exponent "
                + Interval.text(exponent)
                + ", outside "
                + band);
  }
}
