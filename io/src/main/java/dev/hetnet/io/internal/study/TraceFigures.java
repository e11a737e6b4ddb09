package dev.hetnet.io.internal.study;

import dev.hetnet.Solution;
import dev.hetnet.Trace;
import dev.hetnet.io.internal.report.ChartStyle;
import dev.hetnet.io.internal.report.Figure;
import dev.hetnet.io.internal.report.XyChart;
import dev.hetnet.io.internal.report.XyChart.Scale;
import dev.hetnet.io.internal.report.XyChart.Style;
import dev.hetnet.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * The paper's three convergence traces (Fig. 8), from Algorithm 2 on one drop.
 *
 * @param joint the study's own solution
 * @param plain the first round again, with the power update exactly as in the paper
 */
record TraceFigures(Solution joint, Solution plain) {
  private static final String OBJECTIVE = "sum of effective rates (bit/s/Hz)";

  Figure outerLoop() {
    XyChart chart = chart("Fig. 8a: the outer loop", "round", OBJECTIVE, Scale.LINEAR);
    List<List<String>> data = new ArrayList<>(List.of(List.of("round", "sum_effective_rate")));
    chart.series(joint.scheme(), ChartStyle.of(joint.scheme(), List.of()), Style.MARKED);
    for (Trace.Round round : joint.trace().rounds()) {
      chart.point(round.round(), round.objective(), 0);
      data.add(List.of("" + round.round(), Numbers.format(round.objective())));
    }
    return new Figure(
        "fig8a-outer-loop",
        chart.svg(),
        "juapcmser on drop 0. Its stop reason is " + joint.stop().label() + ".",
        data);
  }

  Figure association() {
    XyChart chart = chart("Fig. 8b: the association", "iteration", OBJECTIVE, Scale.LINEAR);
    List<List<String>> data = new ArrayList<>(List.of(List.of("iteration", "sum_effective_rate")));
    chart.series("uamser", ChartStyle.of("uamser", List.of()), Style.MARKED);
    for (Trace.Iteration step : plain.trace().iterations()) {
      chart.point(step.iteration(), step.objective(), 0);
      data.add(List.of("" + step.iteration(), Numbers.format(step.objective())));
    }
    return new Figure(
        "fig8b-association",
        chart.svg(),
        "uamser on drop 0 at the default options, which is the first round's association. It stops when an association repeats.",
        data);
  }

  Figure power() {
    XyChart chart =
        chart(
            "Fig. 8c: the power update", "sweep", "largest relative change of a power", Scale.LOG);
    List<List<String>> data = new ArrayList<>(List.of(List.of("iteration", "sweep", "change")));
    addSweeps(chart, data, "plain, as in the paper", plain, Style.DASHED);
    addSweeps(chart, data, "as solved", joint, Style.LINE);
    return new Figure(
        "fig8c-power",
        chart.svg(),
        "The first round on drop 0. By default hetnet accelerates the update, to the same fixed point.",
        data);
  }

  /** An empty chart of a value against the steps of a loop. */
  private static XyChart chart(String title, String step, String value, Scale scale) {
    return new XyChart(title, step, Scale.WHOLE, value, scale);
  }

  private static void addSweeps(
      XyChart chart, List<List<String>> data, String label, Solution solution, Style style) {
    chart.series(label, ChartStyle.of(solution.scheme(), List.of()), style);
    for (Trace.Sweep sweep : solution.trace().sweeps()) {
      if (sweep.round() == 1) {
        chart.point(sweep.sweep(), sweep.change(), 0);
        data.add(List.of(label, "" + sweep.sweep(), Numbers.format(sweep.change())));
      }
    }
  }
}
