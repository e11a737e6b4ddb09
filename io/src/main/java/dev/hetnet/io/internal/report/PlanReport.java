package dev.hetnet.io.internal.report;

import dev.hetnet.Network;
import dev.hetnet.Plan;
import dev.hetnet.PlanResult;
import dev.hetnet.PlanScore;
import dev.hetnet.io.internal.output.ModelChoice;
import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.output.PlanTraffic;
import dev.hetnet.io.internal.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The report on a plan, for a manager: the verdict first, and then its grounds. */
public final class PlanReport {
  /** The planner cuts no deeper than this, which is silence already. */
  private static final double ANY_CUT_DB = 100;

  private static final int MOST_SLEEPERS = 500;
  private static final List<String> COLUMNS =
      List.of("", "Today", "Best uniform plan", "This plan");

  private final PlanFindings findings;
  private final PlanResult result;
  private final Network network;
  private final ModelChoice model;
  private final Page page;

  private PlanReport(PlanFindings findings) {
    this.findings = findings;
    result = findings.result();
    network = result.network();
    model = ModelChoice.of(result.planner().options(), network);
    page = new Page("hetnet: a plan for " + Wording.count(network.stations().size(), "cell"));
  }

  /** Stages {@code report.html} and its figures. */
  public static void write(OutputFolder folder, PlanFindings findings) {
    new PlanReport(findings).write(folder);
  }

  private void write(OutputFolder folder) {
    page.verdict(findings.verdict());
    if (findings.isForEnergy()) {
      findings.traffic().ifPresent(this::addTraffic);
      addScores();
    } else {
      addScores();
      findings.traffic().ifPresent(this::addTraffic);
    }
    List<String> warnings =
        Lists.join(findings.warnings(), result.cautions()).stream()
            .map(Wording::sentence)
            .distinct()
            .toList();
    if (!warnings.isEmpty()) {
      page.heading("Warnings");
      page.list(warnings);
    }
    page.heading("Assumptions and limits");
    page.list(Lists.join(Lists.map(findings.assumptions(), Wording::sentence), method()));
    addWeakPoints();
    Setting today = setting("today", result.today());
    Shift shift =
        Shift.of(
            findings.drop(),
            today,
            result.changes().isEmpty() ? today : setting("under the plan", result.plan()),
            result.changes(),
            result.planner().coverageDbm());
    if (findings.traffic().isPresent()) {
      addUtilisation(folder, shift);
    }
    if (result.changes().isEmpty()) {
      page.heading("Signal strength");
    } else {
      page.heading("The changes, the best first");
      PlanChanges changes = new PlanChanges(findings, shift);
      changes.addTables(page);
      changes.curve().publish(page, folder);
    }
    RsrpCurves.of(shift).publish(page, folder);
    CoverageMaps.publish(page, folder, shift, findings.raster(), false);
    if (findings.raster().isEmpty() && findings.drop().users().isEmpty()) {
      page.paragraph("There are no maps of coverage, since the gains were read without positions.");
    }
    shift.sites().publish(page, folder);
    folder.write("report.html", out -> out.write(page.html()));
  }

  private Setting setting(String when, Plan plan) {
    double[] offsets =
        IntStream.range(0, network.stations().size()).mapToDouble(plan::offsetDb).toArray();
    return new Setting(when, plan.subbandPowersWatts(), offsets);
  }

  private void addScores() {
    String unit = " (" + Wording.rateUnit(network) + ")";
    page.table(
        List.of(
            COLUMNS,
            rates("Typical user's rate" + unit, PlanScore::alphaMean),
            rates("Mean rate" + unit, PlanScore::meanRate),
            rates("Rate of the weakest 5%" + unit, PlanScore::p5Rate),
            Lists.join(
                List.of("Users without coverage"),
                Lists.map(result.scores(), score -> Wording.share(score.uncoveredShare())))));
    page.note(
        Wording.typical(model)
            + " The weakest 5% get the rate shown or less. A uniform plan has one cut for all macros"
            + (findings.isForEnergy()
                ? " (or all cells, if they are of one tier), with all other cells either asleep or as they are."
                : ", one offset for all other cells, and one for each carrier."));
  }

  private void addTraffic(PlanTraffic traffic) {
    // HTML would drop a plain indent.
    List<List<String>> rows =
        Lists.map(traffic.rows(), row -> Lists.map(row, cell -> cell.replace("  ", "\u2003")));
    page.table(Lists.join(List.of(COLUMNS), rows));
    page.note(
        TrafficAssumptions.TERMS
            + " The highest utilisation and the overloads count any draw of held-out users, and the other figures are means over the draws.");
    traffic.names().forEach(page::paragraph);
  }

  private void addUtilisation(OutputFolder folder, Shift shift) {
    page.heading("Utilisation");
    List<String> asleep = findings.asleep();
    if (!asleep.isEmpty()) {
      page.paragraph(
          "Asleep under the plan: " + Lists.shortened(asleep, MOST_SLEEPERS, id -> id) + ".");
    }
    page.paragraph("Each cell is shown in the draw of held-out users in which it is busiest.");
    CellLoads today = CellLoads.of("before", shift.settings().get(0), result.scores().get(0));
    CellLoads planned = CellLoads.of("after", shift.settings().get(1), result.scores().get(2));
    BusyCells.publish(
        page, folder, shift, shift.isNone() ? List.of(today) : List.of(today, planned));
  }

  private List<String> rates(String name, ToDoubleFunction<PlanScore> figure) {
    List<String> row = new ArrayList<>(List.of(name));
    double today = figure.applyAsDouble(result.scores().get(0));
    for (PlanScore score : result.scores()) {
      double rate = figure.applyAsDouble(score);
      String change = row.size() == 1 ? "" : " (" + Wording.change(Wording.gain(today, rate)) + ")";
      row.add(Wording.rate(network, rate) + change);
    }
    return row;
  }

  /** What holds for every plan, whatever its input. */
  private List<String> method() {
    double cut = result.planner().maxCutDb();
    int most = result.planner().maxChanges();
    List<String> items = new ArrayList<>();
    items.add(
        "The plan was fitted to %s, and is scored on %s that the fit never saw, with %s active at once. Each takes the cell with the highest RSRP plus offset."
            .formatted(
                Wording.count(result.fittedUsers(), "user"),
                Wording.count(result.heldOutUsers(), "held-out user"),
                Wording.count(result.activeUsers(), "user")));
    items.add(
        findings.traffic().isPresent()
            ? "Rates and SINR are what users could get if every cell that is on were always busy. Only utilisation, capacity and watts follow the demand."
            : "Neighbours are always busy: every cell interferes all the time. With less traffic, the gain is usually smaller.");
    items.add(
        "Limits: %s; %s; %s; and the share of users below %s dBm may rise by %s percentage point%s."
            .formatted(
                cut < ANY_CUT_DB
                    ? "no power is cut by more than " + Wording.number(cut) + " dB"
                    : "any cut in power",
                limitsOfGoal(),
                most < network.stations().size()
                    ? "at most " + Wording.count(most, "change")
                    : "any number of changes",
                Wording.number(result.planner().coverageDbm()),
                Wording.number(result.planner().coverageLoss()),
                result.planner().coverageLoss() == 1 ? "" : "s"));
    if (findings.isForEnergy()) {
      items.add(
          "A user whose cell sleeps may join any other in the list, whatever its carrier or operator. The plan is eased until the held-out users keep the limits too, so other users can make a cell busier.");
    }
    if (result.plan().subbands() > 1) {
      items.add(
          "Each carrier is cut into "
              + result.plan().subbands()
              + " subbands, and a cell has a power on each.");
    }
    items.add(
        model.options().changed().containsKey("rate")
            ? "Rates follow TR 36.942: 0.6 of Shannon's, and at most 4.4 bit/s/Hz."
            : "Rates are Shannon's limit, which real cells do not reach; --rate 36942 is nearer to LTE.");
    return items;
  }

  private String limitsOfGoal() {
    if (findings.isForEnergy()) {
      return "a cell may sleep, unless it has a minimum or fixed power; offsets stay as they are; no utilisation is above 90%, or above today's where that is higher";
    }
    return "offsets within ±"
        + Wording.number(result.planner().maxOffsetDb())
        + " dB"
        + (findings.traffic().isPresent() ? "; no cell is overloaded that is not today" : "");
  }

  private void addWeakPoints() {
    if (findings.weakPoints().isEmpty()) {
      return;
    }
    page.heading("If the assumptions are wrong");
    List<List<String>> rows = new ArrayList<>();
    boolean loaded = findings.traffic().isPresent();
    rows.add(
        Lists.join(
            List.of(
                "Test",
                "Typical rate",
                "Weakest 5%",
                "Without coverage",
                "Typical rate, uniform plan"),
            loaded ? List.of("Power drawn", "Highest utilisation") : List.of()));
    rows.add(row("As assumed", result.scores()));
    List<String> untested = new ArrayList<>();
    for (PlanFindings.WeakPoint point : findings.weakPoints()) {
      if (point.scores().isEmpty()) {
        untested.add(
            Wording.sentence("The test \"" + point.title() + "\" was not run: " + point.whyNot()));
      } else {
        rows.add(row(point.title(), point.scores()));
      }
    }
    page.table(rows);
    page.note(
        "Each row compares the plan with today's settings, both in that test."
            + (loaded
                ? " A test that fixes how busy the neighbours are has no figures of traffic."
                : ""));
    untested.forEach(page::notice);
  }

  private List<String> row(String title, List<PlanScore> scores) {
    return Lists.join(
        rateCells(PlanVerdict.Trial.of(title, scores)),
        findings.traffic().isPresent() ? trafficCells(scores) : List.of());
  }

  private static List<String> trafficCells(List<PlanScore> scores) {
    if (!PlanTraffic.isIn(scores.get(0))) {
      return List.of("", "");
    }
    return List.of(
        Wording.change(TrafficVerdict.wattsGain(scores, 2)),
        Wording.share(TrafficVerdict.highest(scores.get(0)))
            + " → "
            + Wording.share(TrafficVerdict.highest(scores.get(2))));
  }

  private static List<String> rateCells(PlanVerdict.Trial trial) {
    return List.of(
        trial.title(),
        Wording.change(trial.gain()),
        Wording.change(trial.weakestGain()),
        Wording.share(trial.uncoveredToday()) + " → " + Wording.share(trial.uncovered()),
        Wording.change(trial.uniformGain()));
  }
}
