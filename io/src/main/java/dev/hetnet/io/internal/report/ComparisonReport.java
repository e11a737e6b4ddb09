package dev.hetnet.io.internal.report;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.internal.study.Figures;
import dev.hetnet.internal.study.Schemes;
import dev.hetnet.io.internal.output.Lead;
import dev.hetnet.io.internal.output.ModelChoice;
import dev.hetnet.io.internal.output.NameColumn;
import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.output.PowerPlan;
import dev.hetnet.io.internal.output.SolutionTable;
import dev.hetnet.io.internal.output.SubbandColumns;
import dev.hetnet.io.internal.output.TrafficFigures;
import dev.hetnet.io.internal.text.Csv;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report on several solutions of one network. */
public final class ComparisonReport {
  private static final int MAX_STATION_ROWS = 500;
  private static final int CDF_STEPS = 200;

  private ComparisonReport() {}

  /** Stages the page, its figures, and its tables. With a raster it has maps of coverage. */
  public static void write(
      OutputFolder folder,
      Drop drop,
      List<Solution> solutions,
      ModelChoice model,
      Optional<Raster> raster) {
    Network network = drop.network();
    Page page = new Page("hetnet: " + SolutionTable.size(network));
    SchemeTable schemes = new SchemeTable(solutions);
    page.verdict(schemes.verdict());
    page.table(schemes.headline());
    page.note(
        "Rates are what each user gets of its cell, in %s. %s The weakest 5%% get the rate shown or less: a scheme can raise the mean by lowering theirs. A user has no coverage if the RSRP of its strongest pilot, at the scheme's powers, is below %s dBm."
            .formatted(
                Wording.rateUnit(network),
                Wording.typical(model),
                Wording.number(SchemeTable.FLOOR_DBM)));
    if (schemes.hasTraffic()) {
      page.note(TrafficAssumptions.TERMS);
    }
    model.description().ifPresent(page::paragraph);
    if (network.hasFarField()) {
      page.paragraph(
          "Each user keeps only a few links. The interference of the others is estimated, as a far field.");
    }
    solutions.forEach(
        solution -> solution.cautions().forEach(text -> page.notice("Warning: " + text + ".")));
    folder.table("comparison.csv", SolutionTable.rows(solutions, 9));
    Lead.among(solutions).ifPresent(lead -> page.paragraph(lead.sentence()));
    page.heading("The schemes");
    page.list(schemes.lines());
    page.folded("Every figure, as in comparison.csv", schemes.everyFigure());
    addCharts(page, folder, solutions);
    Solution plan = PowerPlan.choose(solutions);
    Shift shift =
        Shift.of(
            drop,
            Setting.fullPower(network),
            Setting.of(plan),
            IntStream.range(0, network.stations().size())
                .boxed()
                .sorted(Comparator.comparing(n -> -plan.load(n)))
                .toList(),
            SchemeTable.FLOOR_DBM);
    RsrpCurves.of(shift).publish(page, folder);
    List<Solution> mapped = List.of(solutions.get(0), plan, lastOwn(solutions).orElse(plan));
    if (schemes.hasTraffic()) {
      addTraffic(page, folder, shift, model, Lists.join(mapped, List.of(carriesMost(solutions))));
    }
    boolean divided = SubbandColumns.count(plan) > 0;
    if (divided) {
      page.heading("Subbands");
      page.paragraph(
          "A station favours the subbands on which it is within 1 dB of its highest power. The power plan lists them. A scheme that sends alike on all subbands has no figure here.");
      SubbandFigures.publish(page, folder, drop, solutions);
    }
    if (!drop.stations().isEmpty()) {
      page.heading("Who serves whom");
      for (Solution shown : new LinkedHashSet<>(mapped)) {
        String scheme = shown.scheme();
        NetworkMap.of("map-" + scheme, "The network under " + scheme, drop, shown)
            .publish(page, folder);
      }
    }
    CoverageMaps.publish(page, folder, shift, raster, raster.isPresent());
    shift.sites().publish(page, folder);
    page.heading("Power plan");
    page.paragraph(
        "Each cell's power under "
            + plan.scheme()
            + ", against its full power. It is in power-plan.csv too."
            + (divided
                ? " after_dbm is its mean over the subbands, and each subband's power is stated as if over the whole band."
                : "")
            + (plan.scheme().equals(BuiltIn.FAIR.key) ? fitted(model) : ""));
    page.folded(
        "The power of each cell", PowerPlan.rows(plan, MAX_STATION_ROWS, UnaryOperator.identity()));
    folder.table("power-plan.csv", PowerPlan.rows(plan, Integer.MAX_VALUE, Csv::protect));
    page.heading("Stations");
    page.paragraph(
        "Users served, and watts sent."
            + (network.stations().size() > MAX_STATION_ROWS
                ? " These are the first 500; each scheme's power.csv has all."
                : ""));
    page.folded("Each station under each scheme", stations(network, solutions));
    folder.write("report.html", out -> out.write(page.html()));
  }

  private static void addCharts(Page page, OutputFolder folder, List<Solution> solutions) {
    page.heading("Rates, load and power");
    cdf(solutions).publish(page, folder);
    if (Lead.hasAlphaMean(solutions.get(0).metrics())) {
      bars("The objective", Metric.ALPHA_MEAN, solutions).publish(page, folder);
    }
    bars("Mean rate", Metric.MEAN_RATE, solutions).publish(page, folder);
    bars("Cell-edge rate", Metric.P5_RATE, solutions).publish(page, folder);
    bars("Load balance", Metric.JAIN_LOAD, solutions).publish(page, folder);
    bars("Energy efficiency", Metric.MEAN_ENERGY_EFFICIENCY, solutions).publish(page, folder);
    bars("Transmit power", Metric.TOTAL_POWER_W, solutions).publish(page, folder);
  }

  private static void addTraffic(
      Page page, OutputFolder folder, Shift shift, ModelChoice model, List<Solution> shown) {
    Network network = shift.drop().network();
    page.heading("Utilisation");
    page.list(Lists.map(TrafficAssumptions.of(network, model.options()), Wording::sentence));
    TrafficFigures.sentences(List.copyOf(new LinkedHashSet<>(shown))).forEach(page::paragraph);
    BusyCells.publish(page, folder, shift, Lists.map(new LinkedHashSet<>(shown), CellLoads::of));
  }

  private static Solution carriesMost(List<Solution> solutions) {
    return Collections.max(
        solutions, Comparator.comparingDouble(s -> s.traffic().orElseThrow().capacity()));
  }

  private static String fitted(ModelChoice model) {
    boolean plannable =
        Schemes.refusal(Scheme.of(BuiltIn.FAIR_PLAN.key), model.options(), model.weighted())
            .isEmpty();
    return " These powers are fitted to these very users."
        + (plannable
            ? " For powers that suit other users too, add --plan-draws; it needs positions or a profile."
            : "");
  }

  /** The last solution, if it is by a scheme of the user's own. */
  private static Optional<Solution> lastOwn(List<Solution> solutions) {
    return Optional.of(solutions.get(solutions.size() - 1))
        .filter(last -> Scheme.all().stream().noneMatch(s -> s.name().equals(last.scheme())));
  }

  private static Figure cdf(List<Solution> solutions) {
    XyChart chart = XyChart.ofRates("Rates of all users");
    List<List<String>> data = new ArrayList<>(List.of(List.of("scheme", "rate", "share")));
    for (Solution solution : solutions) {
      double[] rates = Figures.sortedRates(solution, station -> true);
      chart.series(solution.scheme(), colour(solution, solutions), XyChart.Style.LINE);
      int steps = Math.min(CDF_STEPS, rates.length);
      for (int i = 1; i <= steps; i++) {
        int count = (int) ((long) i * rates.length / steps);
        chart.point(rates[count - 1], (double) count / rates.length, 0);
        data.add(
            List.of(
                solution.scheme(),
                Numbers.format(rates[count - 1]),
                Numbers.format((double) count / rates.length)));
      }
    }
    return new Figure("rates", chart.svg(), "Further right is better.", data);
  }

  private static Figure bars(String title, Metric row, List<Solution> solutions) {
    String metric = row.key;
    BarChart chart = new BarChart(title, row.axis(), false);
    List<List<String>> data = new ArrayList<>(List.of(List.of("scheme", metric)));
    for (Solution solution : solutions) {
      double value = SolutionTable.metric(solution, metric);
      chart.add("", solution.scheme(), colour(solution, solutions), value, 0);
      data.add(List.of(solution.scheme(), Numbers.format(value)));
    }
    return new Figure(metric.replace('_', '-'), chart.svg(), "", data);
  }

  private static List<List<String>> stations(Network network, List<Solution> solutions) {
    List<List<String>> rows = new ArrayList<>();
    NameColumn names = new NameColumn(network.stations());
    rows.add(
        names.header(
            Stream.concat(Stream.of("station", "tier"), solutions.stream().map(Solution::scheme))
                .toList()));
    for (int n = 0; n < Math.min(MAX_STATION_ROWS, network.stations().size()); n++) {
      List<String> row =
          new ArrayList<>(
              List.of(network.stations().get(n).id(), network.stations().get(n).tier()));
      for (Solution solution : solutions) {
        row.add(solution.load(n) + " at " + Numbers.format(solution.powerWatts(n), 3) + " W");
      }
      rows.add(names.row(row, network.stations().get(n).name()));
    }
    return rows;
  }

  private static Color colour(Solution solution, List<Solution> all) {
    return ChartStyle.of(solution.scheme(), all.stream().map(Solution::scheme).toList());
  }
}
