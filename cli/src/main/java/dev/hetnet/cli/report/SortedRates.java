package dev.hetnet.cli.report;

import dev.hetnet.Solution;
import dev.hetnet.Station;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The effective rates of a solution, for quantiles and CDFs. */
public final class SortedRates {
  private SortedRates() {}

  /** The rates of the users of the stations that pass a test, in rising order. */
  public static double[] of(Solution solution, Predicate<Station> included) {
    List<Station> stations = solution.network().stations();
    return IntStream.range(0, solution.network().userCount())
        .filter(
            k ->
                solution.station(k) != Solution.UNSERVED
                    && included.test(stations.get(solution.station(k))))
        .mapToDouble(solution::effectiveRate)
        .sorted()
        .toArray();
  }
}
