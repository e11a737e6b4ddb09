package dev.hetnet.cli.report;

import dev.hetnet.Network;
import dev.hetnet.Solution;
import dev.hetnet.cli.input.Problem;
import dev.hetnet.cli.output.OutputFolder;
import dev.hetnet.cli.output.SolutionTable;
import dev.hetnet.cli.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;

/** The report on several solutions of one network. */
public final class ComparisonReport {
  private static final int MAX_STATION_ROWS = 500;
  private static final int CDF_STEPS = 200;

  private ComparisonReport() {}

  /** Stages the page, its figures, and the table of metrics. */
  public static void write(OutputFolder folder, Problem problem, List<Solution> solutions) {
    Network network = problem.network();
    Page page =
        new Page(
            "hetnet: "
                + network.stations().size()
                + " stations, "
                + network.userCount()
                + " users");
    page.paragraph(
        "Rates are effective rates in bit/s/Hz. Read the 5th percentile beside the mean: a scheme can raise one by lowering the other.");
    page.table(SolutionTable.rows(solutions, 5));
    folder.table("comparison.csv", SolutionTable.rows(solutions, 9));
    page.heading("Rates, load and power");
    cdf(solutions).publish(page, folder);
    bars("Mean rate", "mean_rate", solutions).publish(page, folder);
    bars("Cell-edge rate", "p5_rate", solutions).publish(page, folder);
    bars("Load balance", "jain_load", solutions).publish(page, folder);
    bars("Energy efficiency", "mean_energy_efficiency", solutions).publish(page, folder);
    bars("Transmit power", "total_power_w", solutions).publish(page, folder);
    if (!problem.stations().isEmpty()) {
      page.heading("Maps");
      for (Solution solution :
          new LinkedHashSet<>(List.of(solutions.get(0), solutions.get(solutions.size() - 1)))) {
        NetworkMap.of(
                "map-" + solution.scheme(),
                "The network under " + solution.scheme(),
                problem,
                solution)
            .publish(page, folder);
      }
    }
    page.heading("Stations");
    page.paragraph(
        "Users served, and watts sent."
            + (network.stations().size() > MAX_STATION_ROWS
                ? " These are the first 500; each scheme's power.csv has all."
                : ""));
    page.table(stations(network, solutions));
    folder.write("report.html", out -> out.write(page.html()));
  }

  private static Figure cdf(List<Solution> solutions) {
    XyChart chart =
        new XyChart(
            "Rates of all users",
            Looks.RATE_AXIS,
            XyChart.Scale.LOG,
            "share of users at or below",
            XyChart.Scale.LINEAR);
    List<List<String>> data = new ArrayList<>(List.of(List.of("scheme", "rate", "share")));
    for (Solution solution : solutions) {
      double[] rates = SortedRates.of(solution, station -> true);
      chart.series(solution.scheme(), Looks.of(solution.scheme()), XyChart.Style.LINE);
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

  private static Figure bars(String title, String metric, List<Solution> solutions) {
    BarChart chart = new BarChart(title, Looks.axis(metric), false);
    List<List<String>> data = new ArrayList<>(List.of(List.of("scheme", metric)));
    for (Solution solution : solutions) {
      double value = SolutionTable.metric(solution, metric);
      chart.add("", solution.scheme(), Looks.of(solution.scheme()), value, 0);
      data.add(List.of(solution.scheme(), Numbers.format(value)));
    }
    return new Figure(metric.replace('_', '-'), chart.svg(), "", data);
  }

  private static List<List<String>> stations(Network network, List<Solution> solutions) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(Stream.of("station", "tier"), solutions.stream().map(Solution::scheme))
            .toList());
    for (int n = 0; n < Math.min(MAX_STATION_ROWS, network.stations().size()); n++) {
      List<String> row =
          new ArrayList<>(
              List.of(network.stations().get(n).id(), network.stations().get(n).tier()));
      for (Solution solution : solutions) {
        row.add(solution.load(n) + " at " + Numbers.format(solution.powerWatts(n), 3) + " W");
      }
      rows.add(row);
    }
    return rows;
  }
}
