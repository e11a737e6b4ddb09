package dev.hetnet.io.internal.output;

import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Plan;
import dev.hetnet.Solution;
import dev.hetnet.io.internal.text.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A plan beside today's settings, on a network's own users. */
public final class PlanEvaluation {
  private final Solution today;
  private final Solution planned;
  private final ScoreTable table;
  private final long moved;

  /** Scores both. */
  public PlanEvaluation(Network network, Plan plan, Options options, double coverageDbm) {
    List<Plan> plans = List.of(Plan.today(network.stations()), plan);
    table =
        new ScoreTable(
            network,
            coverageDbm,
            List.of("today", "plan"),
            Lists.map(plans, each -> each.score(network, options, coverageDbm)));
    today = plans.get(0).apply(network, options);
    planned = plan.apply(network, options);
    moved =
        IntStream.range(0, network.userCount())
            .filter(k -> today.station(k) != planned.station(k))
            .count();
  }

  /** What users get under the plan. */
  public Solution planned() {
    return planned;
  }

  /** Stages the files of the plan's solution, and under {@code today/} those of today's. */
  public void write(OutputFolder folder, RowOrder order) {
    Map<String, Object> extra = new LinkedHashMap<>();
    extra.put("coverage_dbm", table.coverageDbm());
    extra.put("users_moved", moved);
    extra.put("scores", table.fields());
    SolutionFiles.writePlanned(folder, "", planned, order, extra);
    SolutionFiles.writePlanned(folder, "today/", today, order, Map.of());
  }

  /** The result for a terminal. */
  public String text() {
    return table.text()
        + "The plan changes the station of %s of %s users.\n"
            .formatted(moved, table.network().userCount())
        + planned.traffic().map(own -> "\n" + new PlanTraffic(table, own).text()).orElse("");
  }
}
