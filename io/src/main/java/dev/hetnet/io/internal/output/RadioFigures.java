package dev.hetnet.io.internal.output;

import dev.hetnet.Network;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.internal.score.Metric;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** The figures of a solution that carriers and bandwidths add. */
final class RadioFigures {
  private RadioFigures() {}

  /** The metrics by their names in files, and where a bandwidth is known, throughputs in Mbit/s. */
  static Map<String, Double> withThroughputs(Solution solution) {
    return withThroughputs(solution.network(), solution.metrics().asMap());
  }

  /** The same for any figures of a network, among which some are metrics. */
  static Map<String, Double> withThroughputs(Network network, Map<String, Double> given) {
    Map<String, Double> figures = new LinkedHashMap<>(given);
    OptionalDouble mhz = network.bandwidthMhz();
    for (Metric metric : Metric.values()) {
      Double rate = given.get(metric.key);
      if (rate != null && mhz.isPresent()) {
        metric.throughputKey().ifPresent(name -> figures.put(name, mhz.getAsDouble() * rate));
      }
    }
    return figures;
  }

  /** The users on each carrier; none unless some station has a carrier. */
  static Map<String, Integer> loads(Solution solution) {
    List<Station> stations = solution.network().stations();
    Map<String, Integer> loads = new LinkedHashMap<>();
    for (int n = 0; n < stations.size(); n++) {
      loads.merge(stations.get(n).carrier(), solution.load(n), Integer::sum);
    }
    return loads.keySet().equals(Set.of("")) ? Map.of() : loads;
  }
}
