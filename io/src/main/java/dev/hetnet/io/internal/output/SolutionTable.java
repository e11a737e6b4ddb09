package dev.hetnet.io.internal.output;

import dev.hetnet.Backend;
import dev.hetnet.Metrics;
import dev.hetnet.Network;
import dev.hetnet.Solution;
import dev.hetnet.internal.study.Figures;
import dev.hetnet.io.internal.text.Columnar;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Solutions of one network side by side. */
public final class SolutionTable {
  private static final int MOST_CARRIERS = 20;

  private SolutionTable() {}

  /** A row for each figure and a column for each solution, with a header. */
  public static List<List<String>> rows(List<Solution> solutions, int digits) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("scheme", solutions, Solution::scheme));
    rows.add(row("stop", solutions, s -> s.stop().label()));
    rows.add(row("iterations", solutions, s -> Integer.toString(s.iterations())));
    rows.add(row("unserved", solutions, s -> Integer.toString(s.metrics().unserved())));
    rows.addAll(figureRows(Lists.map(solutions, RadioFigures::withThroughputs), digits));
    rows.addAll(figureRows(Lists.map(solutions, SolutionFiles::bounds), digits));
    for (String carrier :
        RadioFigures.loads(solutions.get(0)).keySet().stream().limit(MOST_CARRIERS).toList()) {
      rows.add(
          row(
              "users on "
                  + (carrier.isEmpty() ? "no named carrier" : carrier.replaceAll("\\p{Cc}", " ")),
              solutions,
              s -> "" + RadioFigures.loads(s).get(carrier)));
    }
    return rows;
  }

  /** The names that any of these has. */
  static List<String> names(List<Map<String, Double>> figures) {
    return figures.stream().flatMap(each -> each.keySet().stream()).distinct().toList();
  }

  private static List<List<String>> figureRows(List<Map<String, Double>> columns, int digits) {
    return Lists.map(
        names(columns),
        name ->
            Lists.join(
                List.of(name),
                Lists.map(columns, each -> cell(each.get(name), x -> Numbers.format(x, digits)))));
  }

  /** The cell of a figure that a solution may lack. */
  static String cell(@Nullable Double value, DoubleFunction<String> text) {
    return value == null ? "" : text.apply(value);
  }

  /** Each metric's mean over some networks as text, with a column for each title. */
  public static String ofSamples(List<String> titles, List<List<Metrics>> samples) {
    List<Map<String, Double>> means = Lists.map(samples, SampleFiles::means);
    List<List<String>> rows = new ArrayList<>();
    rows.add(Lists.join(List.of(samples.get(0).size() + " networks"), titles));
    rows.addAll(figureRows(means, 6));
    return Columnar.format(rows);
  }

  /** A figure by its name in files. */
  public static double metric(Solution solution, String name) {
    return Objects.requireNonNull(RadioFigures.withThroughputs(solution).get(name));
  }

  /** How many stations and users a network has, in words. */
  public static String size(Network network) {
    return network.stations().size() + " stations, " + network.userCount() + " users";
  }

  /** The table as text, under a line that says what was solved and how. */
  public static String text(List<Solution> solutions) {
    Solution first = solutions.get(0);
    return size(first.network())
        + "; "
        + (first.backend() + " back end, " + first.engine()).toLowerCase(Locale.ROOT)
        + " engine"
        + vectorWork(solutions)
        + "\n"
        + Columnar.format(rows(solutions, 6))
        + String.join("", Lists.map(TrafficFigures.sentences(solutions), line -> line + "\n"));
  }

  private static String vectorWork(List<Solution> solutions) {

    return solutions.get(0).backend() == Backend.SCALAR
        ? ""
        : "; vector kernels did "
            + (int) (100 * Figures.work(solutions).vectorShare())
            + "% of the work";
  }

  private static List<String> row(
      String name, List<Solution> solutions, Function<Solution, String> cell) {
    return Lists.join(List.of(name), solutions.stream().map(cell).toList());
  }
}
