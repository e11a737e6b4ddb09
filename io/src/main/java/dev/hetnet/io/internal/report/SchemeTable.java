package dev.hetnet.io.internal.report;

import dev.hetnet.Network;
import dev.hetnet.Solution;
import dev.hetnet.internal.plan.Limits;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.io.internal.output.PlanTraffic;
import dev.hetnet.io.internal.output.SolutionTable;
import dev.hetnet.io.internal.text.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Solutions of one network in plain words: a verdict, a line on each scheme, and their figures. */
final class SchemeTable {
  /** The coverage floor, which is also a plan's by default. */
  static final double FLOOR_DBM = Limits.USUAL.coverageDbm();

  private static final Map<BuiltIn, String> LINES =
      Map.ofEntries(
          Map.entry(
              BuiltIn.MARA, "full power, and each user on the cell that gives it the best link."),
          Map.entry(
              BuiltIn.AUF,
              "full power, with users spread over the cells for the best typical rate."),
          Map.entry(
              BuiltIn.UAMSER,
              "the paper's first algorithm, which moves users at full power to raise the sum of the rates."),
          Map.entry(
              BuiltIn.JUAPCMSER,
              "the paper's second algorithm, which sets the powers too. It can starve weak users."),
          Map.entry(
              BuiltIn.BIAS,
              "full power, and each user on the strongest signal, after a bonus for small cells."),
          Map.entry(
              BuiltIn.MIN_LOSS, "full power, and each user on the cell with the least path loss."),
          Map.entry(
              BuiltIn.FAIR,
              "chooses cells and powers together for the best typical rate of these very users."),
          Map.entry(
              BuiltIn.BACKOFF,
              "turns every macro down by the same amount, and spreads the users as auf does."),
          Map.entry(
              BuiltIn.WMMSE,
              "the usual method that sets powers for the sum of the rates. It can starve weak users."),
          Map.entry(
              BuiltIn.FAIR_PLAN,
              "as fair, with powers fitted to many other sets of users, so that they last."),
          Map.entry(
              BuiltIn.SOFT_REUSE,
              "backoff, and then each cell 9 dB lower on all subbands but one that its neighbours avoid."),
          Map.entry(
              BuiltIn.CAPACITY,
              "fair's association (or mara's, if that carries more), at the powers that carry the most traffic, which heed no floor of coverage. It is a snapshot: the powers suit these very users, and can carry far less for others."));

  private final List<Solution> solutions;
  private final Network network;

  SchemeTable(List<Solution> solutions) {
    this.solutions = solutions;
    network = solutions.get(0).network();
  }

  /** The best scheme for the typical user, against {@code mara} or else the second best. */
  String verdict() {
    List<Solution> ranked = ranked();
    Solution base =
        solutions.stream()
            .filter(s -> s.scheme().equals(BuiltIn.MARA.key))
            .findFirst()
            .orElse(ranked.get(Math.min(1, ranked.size() - 1)));
    Solution best = ranked.get(0);
    String floor = "the share of users below " + Wording.number(FLOOR_DBM) + " dBm ";
    if (best.metrics().alphaMean() <= base.metrics().alphaMean()) {
      return "%s Under it the typical user gets %s %s, and %sis %s."
          .formatted(
              solutions.size() == 1
                  ? "Only \"" + base.scheme() + "\" was run."
                  : "No scheme serves the typical user better than \"" + base.scheme() + "\".",
              Wording.rate(network, base.metrics().alphaMean()),
              Wording.rateUnit(network),
              floor,
              Wording.share(uncovered(base)));
    }
    return "The best scheme for the typical user is \"%s\": against \"%s\", that user's rate %s. The rate of the weakest 5%% %s, and %s%s."
        .formatted(
            best.scheme(),
            base.scheme(),
            Wording.moves(Wording.gain(base.metrics().alphaMean(), best.metrics().alphaMean())),
            Wording.moves(Wording.gain(base.metrics().p5Rate(), best.metrics().p5Rate())),
            floor,
            Wording.moves(uncovered(base), uncovered(best)));
  }

  /** A row for each scheme, the best for the typical user first. */
  List<List<String>> headline() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Lists.join(
            List.of("Scheme", "Typical rate", "Mean rate", "Weakest 5%", "No coverage"),
            hasTraffic()
                ? List.of("Capacity", "Highest utilisation", "Overloaded cells", "Power drawn (W)")
                : List.of()));
    for (Solution solution : ranked()) {
      rows.add(
          Lists.join(
              List.of(
                  solution.scheme(),
                  Wording.rate(network, solution.metrics().alphaMean()),
                  Wording.rate(network, solution.metrics().meanRate()),
                  Wording.rate(network, solution.metrics().p5Rate()),
                  Wording.share(uncovered(solution))),
              hasTraffic() ? trafficCells(solution) : List.of()));
    }
    return rows;
  }

  /** Whether every solution is loaded with a demand. */
  boolean hasTraffic() {
    return Lists.all(solutions, solution -> solution.traffic().isPresent());
  }

  private static List<String> trafficCells(Solution solution) {
    Map<String, Double> figures = solution.metrics().asMap();
    return List.of(
        PlanTraffic.capacity(figures, Metric.CAPACITY, 3),
        Wording.share(SolutionTable.metric(solution, Metric.MAX_UTILISATION.key)),
        "" + solution.traffic().orElseThrow().overloaded().size(),
        PlanTraffic.watts(SolutionTable.metric(solution, Metric.DRAWN_W.key)));
  }

  /** What each scheme does. */
  List<String> lines() {
    return Lists.map(ranked(), s -> s.scheme() + ": " + line(s.scheme()));
  }

  private static String line(String scheme) {
    return BuiltIn.named(scheme)
        .filter(row -> row.key.equals(scheme))
        .map(row -> LINES.getOrDefault(row, "see the manual's page on schemes."))
        .orElse("a scheme of your own.");
  }

  /** The rows of {@code comparison.csv}, under plain names. */
  List<List<String>> everyFigure() {
    Map<String, String> plain = new HashMap<>();
    plain.put("scheme", "Figure");
    plain.put("stop", "why it stopped");
    plain.put("unserved", "users with no cell");
    plain.put("alpha_mean_upper_bound", "bound on the α-mean rate (bit/s/Hz)");
    plain.put("alpha_mean_gap", "relative gap to that bound");
    plain.put("capacity_at_any_powers", "bound on the capacity at any powers (times the demand)");
    for (Metric metric : Metric.values()) {
      plain.put(metric.key, metric.axis());
      metric
          .throughputKey()
          .ifPresent(key -> plain.put(key, metric.axis().replace("bit/s/Hz", "Mbit/s")));
    }
    return Lists.map(
        SolutionTable.rows(solutions, 4),
        row ->
            Lists.join(
                List.of(plain.getOrDefault(row.get(0), row.get(0))), row.subList(1, row.size())));
  }

  private List<Solution> ranked() {
    return solutions.stream()
        .sorted(Comparator.comparingDouble(s -> -s.metrics().alphaMean()))
        .toList();
  }

  /**
   * The share of users whose strongest pilot is below the floor at a solution's powers, as in the
   * maps. A user whom the scheme moves to a weaker cell has not lost coverage.
   */
  private double uncovered(Solution solution) {
    return Reception.of(network, Setting.of(solution), 0).get(0).shareBelow(FLOOR_DBM);
  }
}
