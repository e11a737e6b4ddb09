package dev.hetnet.io.internal.output;

import dev.hetnet.Network;
import dev.hetnet.Solution;
import dev.hetnet.Traffic;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.model.Field;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What traffic adds to a solution's files and table, beside its metrics. With no demand, nothing.
 */
public final class TrafficFigures {
  /** What to say wherever the scheme {@code capacity} is shown. */
  public static final String SNAPSHOT =
      "The scheme capacity is a snapshot: its powers suit these very users and demands, and may carry much less of other traffic.";

  private static final int MOST_NAMED = 5;

  private TrafficFigures() {}

  /** Each station's figures, by their columns. */
  static Map<String, double[]> ofStations(Solution solution) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    solution
        .traffic()
        .ifPresent(
            traffic -> {
              columns.put("utilisation", traffic.utilisations());
              columns.put("drawn_w", traffic.drawnWatts());
            });
    return columns;
  }

  /** The further columns of {@code association.csv}. */
  static List<SolutionFiles.UserColumn> ofUsers(Solution solution) {
    return solution.traffic().stream()
        .map(traffic -> new HashSet<>(traffic.setAside()))
        .map(aside -> new SolutionFiles.UserColumn("set_aside", k -> aside.contains(k) ? 1 : 0))
        .toList();
  }

  /** The further keys of {@code summary.json}. */
  static Map<String, Object> fields(Solution solution) {
    Map<String, Object> fields = new LinkedHashMap<>();
    solution
        .traffic()
        .ifPresent(
            traffic -> {
              fields.put("overloaded_stations", overloaded(solution.network(), traffic));
              fields.put("set_aside_users", setAside(solution.network(), traffic));
              fields.put("unserved_demand_mbps", unservedMbps(solution, traffic));
            });
    return fields;
  }

  /** What the figures of one network's solutions leave unsaid. */
  public static List<String> sentences(List<Solution> solutions) {
    List<String> sentences = new ArrayList<>();
    // Who is set aside depends on the network alone.
    Solution first = solutions.get(0);
    List<String> aside =
        first.traffic().map(traffic -> setAside(first.network(), traffic)).orElse(List.of());
    if (!aside.isEmpty()) {
      sentences.add(
          "The traffic leaves out the users set aside, whose best SINR at full power is under -10 dB: "
              + firstFew(aside));
    }
    for (Solution solution : solutions) {
      solution.traffic().ifPresent(traffic -> describe(solution, traffic, sentences));
    }
    return sentences;
  }

  private static void describe(Solution solution, Traffic traffic, List<String> sentences) {
    String opening = "Under " + solution.scheme() + ", ";
    List<String> overloaded = overloaded(solution.network(), traffic);
    if (!overloaded.isEmpty()) {
      sentences.add(opening + "these stations are overloaded: " + firstFew(overloaded));
    }
    double missing = unservedMbps(solution, traffic);
    if (missing > 0) {
      sentences.add(
          opening
              + "unserved users ask for "
              + Numbers.format(missing, 4)
              + " Mbit/s. That traffic is missing from the utilisation, the capacity and the watts.");
    }
    if (Double.isInfinite(traffic.capacity())) {
      sentences.add(opening + "no station carries any traffic, so the capacity has no limit.");
    }
    traffic
        .capacityAtAnyPowers()
        .ifPresent(
            bound ->
                sentences.add(
                    "At no powers does the association of %s carry more than %s times the demand. %s"
                        .formatted(solution.scheme(), Numbers.format(bound, 6), SNAPSHOT)));
  }

  private static String firstFew(List<String> ids) {
    return Lists.shortened(ids, MOST_NAMED, Words::quote) + ".";
  }

  private static List<String> overloaded(Network network, Traffic traffic) {
    return Lists.map(traffic.overloaded(), n -> network.stations().get(n).id());
  }

  private static List<String> setAside(Network network, Traffic traffic) {
    return Lists.map(traffic.setAside(), network::userId);
  }

  /** The demand of the users who have no station, and yet are not set aside. */
  private static double unservedMbps(Solution solution, Traffic traffic) {
    OptionalDouble ofAll = solution.options().demandMbps();
    double[] own = solution.network().userFigures(Field.DEMAND.key);
    Set<Integer> aside = new HashSet<>(traffic.setAside());
    return IntStream.range(0, solution.network().userCount())
        .filter(k -> solution.station(k) == Solution.UNSERVED && !aside.contains(k))
        .mapToDouble(k -> ofAll.orElseGet(() -> own[k]))
        .sum();
  }
}
