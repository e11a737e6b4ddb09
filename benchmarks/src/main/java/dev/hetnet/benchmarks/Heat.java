package dev.hetnet.benchmarks;

import java.util.stream.Stream;

/**
 * What one JVM found of one comparison with the pinned build. Times are medians over the laps.
 *
 * @param ratio the median, over the laps, of the pinned build's time over this build's
 * @param allocatedBytes by one call of this build
 * @param plainLinks that this build's own workspaces gave to plain kernels once they were set up
 * @param disagreement the first entry at which the answers differ; negative if they do not
 */
record Heat(
    double ratio,
    double micros,
    double pinnedMicros,
    double allocatedBytes,
    long plainLinks,
    int disagreement) {
  /** Of a routine or side that the pinned build does not have. */
  static final Heat NO_RIVAL = new Heat(Double.NaN, Double.NaN, Double.NaN, 0, 0, -2);

  String line() {
    return String.join(
        " ",
        Stream.<Number>of(ratio, micros, pinnedMicros, allocatedBytes, plainLinks, disagreement)
            .map(Number::toString)
            .toList());
  }

  static Heat parse(String line) {
    double[] values = Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
    return new Heat(values[0], values[1], values[2], values[3], (long) values[4], (int) values[5]);
  }
}
