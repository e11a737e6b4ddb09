package dev.hetnet.benchmarks;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * What was measured of one case.
 *
 * @param costs each fork's time in µs; with one fork, that of each third; or else counts
 * @param unit of a count; empty for times
 */
record Samples(double[] costs, String unit) {
  /** These samples and later ones of the same case. */
  Samples plus(Samples later) {
    return new Samples(
        DoubleStream.concat(Arrays.stream(costs), Arrays.stream(later.costs)).toArray(), unit);
  }

  boolean timed() {
    return unit.isEmpty();
  }

  double median() {
    return Interval.median(costs);
  }

  /** The slowest sample over the median one. */
  double spread() {
    return Arrays.stream(costs).max().orElse(Double.NaN) / median();
  }

  String text() {
    double median = median();
    if (!timed()) {
      return Interval.text(median) + " " + unit;
    }
    return median < 1000 ? Interval.text(median) + " us" : Interval.text(median / 1000) + " ms";
  }
}
