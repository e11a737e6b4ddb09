package dev.hetnet.io.internal.output;

import static dev.hetnet.io.internal.text.Lists.join;

import dev.hetnet.Metrics;
import dev.hetnet.Solution;
import dev.hetnet.internal.execution.KernelWork;
import dev.hetnet.io.internal.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The results of one scheme on many networks. Each table starts with the sample's number. */
public final class SampleFiles {
  private final List<List<String>> powers = new ArrayList<>();
  private final List<List<String>> counts = new ArrayList<>();
  private final List<Map<String, Double>> figures = new ArrayList<>();
  private final List<Metrics> metrics = new ArrayList<>();
  private final Map<String, Object> summary = new LinkedHashMap<>();
  private KernelWork work = KernelWork.NONE;

  private SampleFiles() {}

  /** Stages the files. It asks for one solution at a time, and keeps only their metrics. */
  public static List<Metrics> write(
      OutputFolder folder, int count, IntFunction<Solution> solutions) {
    SampleFiles files = new SampleFiles();
    folder.write(
        "association.csv",
        out -> {
          for (int sample = 0; sample < count; sample++) {
            files.add(Integer.toString(sample), solutions.apply(sample), out);
          }
        });
    folder.table("power.csv", files.powers);
    folder.table("sample-metrics.csv", files.metricRows());
    files.summary.put("samples", count);
    files.summary.put("mean", means(files.metrics));
    files.summary.put("vector_share", files.work.vectorShare());
    folder.summary("summary.json", files.summary);
    return List.copyOf(files.metrics);
  }

  private void add(String sample, Solution solution, Writer users) throws IOException {
    List<SolutionFiles.UserColumn> more = TrafficFigures.ofUsers(solution);
    if (metrics.isEmpty()) {
      powers.add(join(List.of("sample"), SolutionFiles.stationColumns(solution)));
      users.write("sample," + SolutionFiles.userColumns(solution.network(), more));
      summary.putAll(SolutionFiles.summary(solution, Map.of()));
      summary.keySet().retainAll(List.of("scheme", "backend", "engine", "stations"));
    }
    SolutionFiles.users(solution, sample + ",", RowOrder.OF_THE_NETWORK, more, users);
    SolutionFiles.stations(
        solution, RowOrder.OF_THE_NETWORK, row -> powers.add(join(List.of(sample), row)));
    counts.add(
        List.of(
            sample,
            solution.stop().label(),
            "" + solution.iterations(),
            "" + solution.metrics().unserved()));
    Map<String, Double> named = RadioFigures.withThroughputs(solution);
    named.putAll(SolutionFiles.bounds(solution));
    figures.add(named);
    metrics.add(solution.metrics());
    work = work.plus(KernelWork.of(solution.linksVisited(), solution.vectorShare()));
  }

  /** A sample may lack a figure that others have, such as a capacity with no limit. */
  private List<List<String>> metricRows() {
    List<String> names = SolutionTable.names(figures);
    List<List<String>> rows = new ArrayList<>();
    rows.add(join(List.of("sample", "stop", "iterations", "unserved"), names));
    for (int sample = 0; sample < counts.size(); sample++) {
      Map<String, Double> own = figures.get(sample);
      rows.add(
          join(
              counts.get(sample),
              names.stream()
                  .map(name -> SolutionTable.cell(own.get(name), Numbers::format))
                  .toList()));
    }
    return rows;
  }

  /** The mean of each metric that all samples have. */
  public static Map<String, Double> means(List<Metrics> samples) {
    Map<String, Double> means = new LinkedHashMap<>();
    for (Metrics sample : samples) {
      sample
          .asMap()
          .forEach((name, value) -> means.merge(name, value / samples.size(), Double::sum));
    }
    samples.forEach(sample -> means.keySet().retainAll(sample.asMap().keySet()));
    return means;
  }
}
