package dev.hetnet.benchmarks;

import dev.hetnet.io.internal.report.Page;
import dev.hetnet.io.internal.report.XyChart;
import java.awt.Color;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** The page of a benchmark run. */
final class Report {
  private static final Color MEASURED = new Color(0x0072b2);
  private static final Color BEYOND_CACHE = new Color(0xd55e00);
  private static final List<Color> LOOPS =
      List.of(MEASURED, BEYOND_CACHE, new Color(0x009e73), new Color(0xcc79a7));

  private Report() {}

  static String html(String profile, Results results, Machine machine) throws IOException {
    Page page = new Page("hetnet benchmarks: " + profile);
    if (!results.ratios().isEmpty()) {
      page.heading("Ratios");
      page.paragraph(
          "A ratio is the first side's speed over the second's, from this run alone. The sides were"
              + " checked to give the same answer. Worst fork is the slowest fork over the median"
              + " one. An interval is of 95%, or against the pinned commit the range over the"
              + " JVMs.");
      page.table(results.ratioTable());
    }
    if (!results.curves().isEmpty()) {
      page.heading("Scaling");
      page.paragraph(
          "The paper bounds Algorithm 1 by O((m+1) T1 N K) and the power update by O(T2 N² K)."
              + " Iteration counts are pinned. Exponents are fitted apart for data of up to "
              + (machine.cachedBytes() >> 20)
              + " MiB and beyond, each with its 95% interval.");
      page.table(results.exponentTable());
      page.paragraph("");
      cacheFigure(page, results.curves());
      results.curves().forEach(curve -> scalingFigure(page, curve));
    }
    page.heading("Machine");
    page.table(machine.describe());
    return page.html();
  }

  private static void cacheFigure(Page page, List<Curve> curves) {
    XyChart chart =
        new XyChart(
            "Where the data leaves the cache",
            "data (MiB)",
            XyChart.Scale.LOG,
            "time (ns per link)",
            XyChart.Scale.LOG);
    List<Curve> byUsers = curves.stream().filter(c -> c.sweep().variable().equals("K")).toList();
    for (int i = 0; i < byUsers.size(); i++) {
      Sweep sweep = byUsers.get(i).sweep();
      chart.series(sweep.loop(), LOOPS.get(i % LOOPS.size()), XyChart.Style.MARKED);
      for (int j = 0; j < sweep.values().size(); j++) {
        int users = sweep.values().get(j);
        double nanos = 1000 * byUsers.get(i).micros().get(j).median() / sweep.links(users);
        chart.point(sweep.bytes(users) / 0x1p20, nanos, 0);
      }
    }
    page.figure(
        chart.svg(), "One iteration or sweep as K grows. Without caches these would be flat.");
  }

  private static void scalingFigure(Page page, Curve curve) {
    Sweep sweep = curve.sweep();
    XyChart chart =
        new XyChart(
            sweep.loop() + " against " + sweep.variable(),
            sweep.variable(),
            XyChart.Scale.LOG,
            "time (µs)",
            XyChart.Scale.LOG);
    for (boolean cached : new boolean[] {true, false}) {
      int[] points =
          IntStream.range(0, curve.micros().size())
              .filter(i -> curve.inCache(i) == cached)
              .toArray();
      if (points.length > 0) {
        chart.series(
            cached ? "in cache" : "beyond cache",
            cached ? MEASURED : BEYOND_CACHE,
            XyChart.Style.MARKED);
      }
      for (int i : points) {
        chart.point(sweep.values().get(i), curve.micros().get(i).median(), 0);
      }
    }
    chart.series("paper's bound, slope " + sweep.bound(), Color.GRAY, XyChart.Style.DASHED);
    for (int value : sweep.values()) {
      double growth = Math.pow((double) value / sweep.values().get(0), sweep.bound());
      chart.point(value, curve.micros().get(0).median() * growth, 0);
    }
    String fixed =
        (sweep.variable().equals("N") ? "" : "N = " + sweep.stations() + ". ")
            + (sweep.variable().equals("K") ? "" : "K = " + sweep.users() + ". ");
    page.figure(chart.svg(), fixed + "The bound is drawn through the first point.");
  }
}
