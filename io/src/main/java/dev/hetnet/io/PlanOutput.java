package dev.hetnet.io;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.PlanResult;
import dev.hetnet.Planner;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.output.PlanRows;
import dev.hetnet.io.internal.output.PlanTraffic;
import dev.hetnet.io.internal.output.ScoreTable;
import dev.hetnet.io.internal.output.Twins;
import dev.hetnet.io.internal.report.PlanAssumptions;
import dev.hetnet.io.internal.report.PlanFindings;
import dev.hetnet.io.internal.report.PlanFindings.WeakPoint;
import dev.hetnet.io.internal.report.PlanReport;
import dev.hetnet.io.internal.report.TrafficAssumptions;
import dev.hetnet.io.internal.text.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tests a plan's weak points, and gives its files and its text for a terminal. */
final class PlanOutput {
  private static final double BUSY_SHARE = 0.3;
  private static final double INDOOR_SHARE = 0.8;

  private final PlanResult result;
  private final Optional<Input> input;
  private final ScoreTable table;
  private final List<List<String>> twins;

  /** By their keys in the summary. */
  private final Map<String, WeakPoint> weakPoints = new LinkedHashMap<>();

  private final PlanFindings findings;

  /** The input, if it is known, is the one that gave the planned network. */
  PlanOutput(PlanResult result, Optional<Input> input) {
    this.result = result;
    this.input = input;
    Network network = result.network();
    table =
        new ScoreTable(
            network,
            result.planner().coverageDbm(),
            List.of("today", "uniform", "plan"),
            result.scores());
    Drop drop =
        input.map(read -> read.drop(0)).orElseGet(() -> new Drop(network, List.of(), List.of()));
    twins = Twins.in(drop);
    weakPoints.put(
        "busy_30_percent",
        WeakPoint.tested("Neighbours busy 30% of the time", result.scoresWhenBusy(BUSY_SHARE)));
    weakPoints.put("indoors_80_percent", indoors("80% of users indoors"));
    Optional<PlanTraffic> traffic = traffic();
    findings =
        new PlanFindings(
            result,
            drop,
            input.flatMap(Input::raster),
            traffic,
            Lists.join(
                input.map(this::assumptions).orElse(List.of()),
                traffic.isPresent()
                    ? TrafficAssumptions.of(network, result.planner().options())
                    : List.of()),
            Twins.warning(twins, network.stations()).stream().toList(),
            List.copyOf(weakPoints.values()));
  }

  private Optional<PlanTraffic> traffic() {
    if (!PlanTraffic.isIn(result.scores().get(0))) {
      return Optional.empty();
    }
    Solution own = result.plan().apply(result.network(), result.planner().options());
    return own.traffic().map(traffic -> new PlanTraffic(table, traffic));
  }

  private List<String> assumptions(Input read) {
    return Lists.join(
        PlanAssumptions.of(result.network(), read.scenario(), !read.listedUserIds().isEmpty()),
        read.assumptions());
  }

  private WeakPoint indoors(String title) {
    if (input.flatMap(Input::scenario).isEmpty()) {
      return WeakPoint.untested(title, "gains alone do not say what walls would take");
    }
    return input
        .flatMap(read -> read.indoors(INDOOR_SHARE))
        .map(drop -> WeakPoint.tested(title, result.scoresOn(drop.network())))
        .orElse(
            WeakPoint.untested(title, "the channel has no walls; use --channel uma, umi or rma"));
  }

  /** What may make the plan mislead. */
  List<String> warnings() {
    return Lists.join(findings.warnings(), result.cautions());
  }

  /** Stages all the files. */
  void write(OutputFolder folder) {
    PlanRows rows = new PlanRows(result);
    List<Station> listed = input.map(Input::listedStations).orElse(result.network().stations());
    folder.table("plan.csv", rows.table(listed));
    folder.summary("summary.json", summary());
    input.ifPresent(read -> read.writeLayer(folder, rows));
    PlanReport.write(folder, findings);
  }

  private Map<String, Object> summary() {
    List<Station> stations = result.network().stations();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("plan_format", PlanRows.FORMAT);
    fields.put("goal", result.planner().goal());
    fields.put("kind", result.kind());
    fields.put("verdict", findings.verdict());
    fields.put("stations", stations.size());
    fields.put("active_users", result.activeUsers());
    fields.put("fitted_users", result.fittedUsers());
    fields.put("held_out_users", result.heldOutUsers());
    fields.put("seed", result.planner().seed());
    fields.put("limits", limits(result.planner()));
    fields.put("scores", table.fields());
    fields.put("changes", Lists.map(result.changes(), n -> stations.get(n).id()));
    fields.put("gain_by_changes", result.gainByChanges());
    Map<String, Object> trials = new LinkedHashMap<>();
    weakPoints.forEach(
        (key, point) ->
            trials.put(
                key,
                point.scores().isEmpty()
                    ? Map.of("not_tested", point.whyNot())
                    : table.with(point.scores()).fields()));
    fields.put("weak_points", trials);
    fields.put("twins", twins);
    fields.put("cautions", result.cautions());
    fields.put("assumptions", findings.assumptions());
    findings
        .traffic()
        .ifPresent(
            traffic -> {
              fields.put("asleep", findings.asleep());
              fields.put("overloaded_stations", traffic.overloaded());
              fields.put("set_aside_users", traffic.setAside());
            });
    return fields;
  }

  private Map<String, Object> limits(Planner planner) {
    Map<String, Object> limits = new LinkedHashMap<>();
    limits.put("max_cut_db", planner.maxCutDb());
    if (!findings.isForEnergy()) {
      limits.put("max_offset_db", planner.maxOffsetDb());
    }
    if (planner.maxChanges() < Integer.MAX_VALUE) {
      limits.put("max_changes", planner.maxChanges());
    }
    limits.put("coverage_dbm", planner.coverageDbm());
    limits.put("coverage_loss", planner.coverageLoss());
    return limits;
  }

  /** The verdict, the three columns with those of the goal first, and the weak points. */
  String text() {
    // Not every terminal has a true minus sign.
    StringBuilder text = new StringBuilder(findings.verdict().replace('\u2212', '-'));
    List<String> tables = new ArrayList<>(List.of(table.text()));
    findings
        .traffic()
        .ifPresent(traffic -> tables.add(findings.isForEnergy() ? 0 : 1, traffic.text()));
    text.append("\n\n").append(String.join("\n", tables));
    for (WeakPoint point : weakPoints.values()) {
      text.append('\n')
          .append(
              point.scores().isEmpty()
                  ? point.title() + ": not tested, because " + point.whyNot() + ".\n"
                  : table.with(point.scores()).brief(point.title()));
    }
    return text.toString();
  }
}
