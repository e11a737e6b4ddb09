package dev.hetnet.benchmarks;

/** A comparison, measured. */
record Ratio(Comparison comparison, Samples first, Samples second, Interval interval) {
  /** From samples that were taken in pairs. */
  Ratio(Comparison comparison, Samples first, Samples second) {
    this(comparison, first, second, Interval.ofRatios(second.costs(), first.costs()));
  }
}
