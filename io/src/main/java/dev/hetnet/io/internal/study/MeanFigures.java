package dev.hetnet.io.internal.study;

import dev.hetnet.internal.score.Metric;
import dev.hetnet.internal.study.Figures;
import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.report.BarChart;
import dev.hetnet.io.internal.report.ChartStyle;
import dev.hetnet.io.internal.report.Figure;
import dev.hetnet.io.internal.report.Page;
import dev.hetnet.io.internal.report.XyChart;
import dev.hetnet.io.internal.text.Csv;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.study.Estimate;
import dev.hetnet.study.Score;
import dev.hetnet.study.Study;
import dev.hetnet.study.StudyResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The charts of a study's means. Bars and bands are 95% intervals. A metric that the study lacks
 * gets none.
 */
record MeanFigures(StudyResult result, Page page, OutputFolder folder) {
  private List<String> names() {
    return StudyTables.names(result.study());
  }

  void loadPerTier() {
    BarChart chart = new BarChart("Fig. 2: load per tier", "users served", true);
    List<List<String>> data = table("scheme", "tier", "users");
    for (String tier : result.study().scenario().tiers()) {
      for (String scheme : names()) {
        Estimate mean = result.mean(0, scheme, Figures.USERS_ON + tier);
        chart.add(tier, scheme, ChartStyle.of(scheme, names()), mean.mean(), mean.ci95());
        data.add(StudyTables.row(mean, scheme, Csv.protect(tier)));
      }
    }
    new Figure("fig2-load-per-tier", chart.svg(), "The users of all stations of a tier.", data)
        .publish(page, folder);
  }

  void bars(String name, String title, Metric row, String caption) {
    String metric = row.key;
    if (!result.metrics().contains(metric)) {
      return;
    }
    BarChart chart = new BarChart(title, row.axis(), false);
    List<List<String>> data = table("scheme", metric);
    for (String scheme : names()) {
      Estimate mean = result.mean(0, scheme, metric);
      chart.add("", scheme, ChartStyle.of(scheme, names()), mean.mean(), mean.ci95());
      data.add(StudyTables.row(mean, scheme));
    }
    new Figure(name, chart.svg(), caption, data).publish(page, folder);
  }

  void cdf(String name, String title, boolean macroOnly) {
    XyChart chart = XyChart.ofRates(title);
    List<List<String>> data = table("scheme", "rate", "share");
    int[] rising =
        IntStream.range(0, Score.RATES.size()).filter(i -> worthDrawing(i, macroOnly)).toArray();
    for (String scheme : names()) {
      chart.series(scheme, ChartStyle.of(scheme, names()), XyChart.Style.LINE);
      List<Estimate> shares = result.cdf(scheme, macroOnly);
      for (int i = 0; i < shares.size() && shares.get(i).drops() > 0; i++) {
        data.add(StudyTables.row(shares.get(i), scheme, Numbers.format(Score.RATES.get(i), 6)));
        if (rising.length == 0 || (i >= rising[0] - 1 && i <= rising[rising.length - 1] + 1)) {
          chart.point(Score.RATES.get(i), shares.get(i).mean(), shares.get(i).ci95());
        }
      }
    }
    new Figure(name, chart.svg(), "Each drop's CDF, averaged. Further right is better.", data)
        .publish(page, folder);
  }

  private boolean worthDrawing(int rate, boolean macroOnly) {
    return names().stream()
        .anyMatch(scheme -> Math.abs(result.cdf(scheme, macroOnly).get(rate).mean() - 0.5) < 0.499);
  }

  void sweep(String title, Metric row) {
    if (result.metrics().contains(row.key)) {
      sweep(title, row.key, row.axis());
    }
  }

  void sweep(String title, String metric, String axis) {
    Study study = result.study();
    XyChart chart =
        new XyChart(title, study.sweepKey(), XyChart.Scale.LINEAR, axis, XyChart.Scale.LINEAR);
    List<List<String>> data = table("scheme", study.sweepKey(), metric);
    for (String scheme : names()) {
      chart.series(scheme, ChartStyle.of(scheme, names()), XyChart.Style.MARKED);
      for (int point = 0; point < study.sweepValues().size(); point++) {
        Estimate mean = result.mean(point, scheme, metric);
        chart.point(study.sweepValues().get(point), mean.mean(), mean.ci95());
        data.add(StudyTables.row(mean, scheme, Numbers.format(study.sweepValues().get(point))));
      }
    }
    new Figure("sweep-" + metric.replace('_', '-'), chart.svg(), "", data).publish(page, folder);
  }

  private static List<List<String>> table(String... columns) {
    return new ArrayList<>(List.of(Stream.concat(Stream.of(columns), Stream.of("ci95")).toList()));
  }
}
