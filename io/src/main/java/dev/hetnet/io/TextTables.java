package dev.hetnet.io;

import dev.hetnet.Metrics;
import dev.hetnet.Solution;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.internal.study.Figures;
import dev.hetnet.io.internal.output.SolutionTable;
import dev.hetnet.io.internal.study.StudyTables;
import dev.hetnet.io.internal.study.StudyTraffic;
import dev.hetnet.io.internal.text.Columnar;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.study.StudyResult;
import java.util.ArrayList;
import java.util.List;

/** Results as short tables for a terminal. Their layout may change between releases. */
public final class TextTables {
  private TextTables() {}

  /** Solutions of one network side by side. */
  public static String of(List<Solution> solutions) {
    return SolutionTable.text(solutions);
  }

  /** The mean of each metric over several networks. */
  public static String ofSamples(List<Metrics> samples) {
    return SolutionTable.ofSamples(List.of("mean"), List.of(samples));
  }

  /** The main means of each scheme. */
  public static String of(StudyResult result) {
    List<String> shown =
        new ArrayList<>(
            List.of("mean_rate", "p5_rate", "log_utility", "jain_load", "total_power_w"));
    shown.retainAll(result.metrics());
    shown.addAll(Lists.where(result.metrics(), name -> !Metrics.names().contains(name)));
    shown.removeAll(List.of(Metric.CAPACITY_LOW.key, Metric.CAPACITY_HIGH.key));
    if (result.study().newUsers()) {
      shown.addAll(List.of(Figures.GEOMETRIC_MEAN, Figures.NEW + Figures.GEOMETRIC_MEAN));
      if (result.metrics().contains(Metric.ALPHA_MEAN.key)) {
        shown.add(Figures.NEW + Metric.ALPHA_MEAN.key);
      }
      shown.addAll(new StudyTraffic(result).newUserFigures());
    }
    return Columnar.format(
        new StudyTables(result).means(shown, mean -> Numbers.format(mean.mean(), 4)));
  }
}
