package dev.hetnet.io.internal.study;

import static dev.hetnet.io.internal.text.Lists.join;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.hetnet.Point;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.internal.study.Figures;
import dev.hetnet.internal.study.Schemes;
import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.output.SummaryJson;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.scenario.Scenario;
import dev.hetnet.study.Estimate;
import dev.hetnet.study.Score;
import dev.hetnet.study.Study;
import dev.hetnet.study.StudyResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** A study's tables. */
public record StudyTables(StudyResult result) {
  /**
   * Stages {@code drops.csv}, {@code summary.csv} and {@code summary.json}. A run that solved
   * nothing new leaves what the summary says of the run that did.
   */
  public void write(OutputFolder folder, boolean solvedNothing) {
    Study study = result.study();
    folder.csv("drops.csv", this::drops);
    List<String> metrics =
        join(
            result.metrics(),
            study.newUsers() ? List.of(Figures.GEOMETRIC_MEAN) : List.of(),
            newUserFigures());
    List<List<String>> rows = new ArrayList<>();
    rows.add(header(List.of("scheme", "metric", "mean", "ci95")));
    for (int point = 0; point < study.points(); point++) {
      OptionalDouble mhz = bandwidthMhz(point);
      for (String scheme : names(study)) {
        for (String metric : metrics) {
          rows.add(tagged(point, row(result.mean(point, scheme, metric), scheme, metric)));
        }
        for (String metric : mhz.isEmpty() ? List.<String>of() : result.metrics()) {
          Optional<String> name = Metric.named(metric).throughputKey();
          if (name.isPresent()) {
            Estimate rate = result.mean(point, scheme, metric);
            double width = mhz.getAsDouble();
            Estimate throughput =
                new Estimate(width * rate.mean(), width * rate.ci95(), rate.drops());
            rows.add(tagged(point, row(throughput, scheme, name.get())));
          }
        }
      }
    }
    folder.table("summary.csv", rows);
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("drops", study.drops());
    fields.put("seed", study.seed());
    fields.put("backend", study.options().backend().resolve());
    fields.put("engine", study.options().engine());
    fields.put("vector_share", result.vectorShare());
    if (solvedNothing) {
      fields.putAll(
          SummaryJson.kept(
              folder.path("summary.json"), fields, List.of("backend", "vector_share")));
    }
    folder.summary("summary.json", fields);
  }

  /** That of the stations of the first drop, which a map of one point has too. */
  public OptionalDouble bandwidthMhz(int point) {
    Study study = result.study();
    Scenario scenario =
        swept()
            ? study.scenario().with(study.sweepKey(), study.sweepValues().get(point))
            : study.scenario();
    return scenario.coverage(study.seed(), 0, List.of(Point.ORIGIN)).bandwidthMhz();
  }

  /** The figures that every drop has for new users, whose capacity may have no limit. */
  public List<String> newUserFigures() {
    if (!result.study().newUsers()) {
      return List.of();
    }
    List<String> names =
        new ArrayList<>(
            join(result.metrics(), List.of(Figures.UNSERVED, Figures.GEOMETRIC_MEAN)).stream()
                .map(Figures.NEW::concat)
                .toList());
    result.forEachDrop(
        (drop, point, scores) -> scores.forEach(s -> names.retainAll(s.figures().keySet())));
    return names;
  }

  private void drops(CsvWriter csv) {
    List<String> figures =
        join(List.of(Figures.ITERATIONS, Figures.UNSERVED), result.metrics(), newUserFigures());

    csv.writeRecord(header(join(List.of("drop", "scheme", "stop"), figures)));
    result.forEachDrop(
        (drop, point, scores) -> {
          for (Score score : scores) {
            List<String> row =
                new ArrayList<>(List.of("" + drop, score.scheme(), score.stop().label()));
            figures.forEach(
                name -> row.add(Numbers.format(Objects.requireNonNull(score.figures().get(name)))));
            csv.writeRecord(tagged(point, row));
          }
        });
  }

  /**
   * A row for each scheme and a column for each metric. For a reader the swept value comes first.
   */
  public List<List<String>> means(List<String> metrics, Function<Estimate, String> cell) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(header(join(List.of("scheme"), metrics)));
    for (int point = 0; point < result.study().points(); point++) {
      for (String scheme : names(result.study())) {
        List<String> row = new ArrayList<>(List.of(scheme));
        for (String metric : metrics) {
          row.add(cell.apply(result.mean(point, scheme, metric)));
        }
        rows.add(tagged(point, row));
      }
    }
    rows.forEach(row -> Collections.rotate(row, swept() ? 1 : 0));
    return rows;
  }

  private boolean swept() {
    return !result.study().sweepKey().isEmpty();
  }

  private List<String> header(List<String> names) {
    return join(names, swept() ? List.of(result.study().sweepKey()) : List.of());
  }

  private List<String> tagged(int point, List<String> cells) {
    return join(
        cells,
        swept() ? List.of(Numbers.format(result.study().sweepValues().get(point))) : List.of());
  }

  static List<String> names(Study study) {
    return Schemes.names(study.schemes());
  }

  /** Labels, then a mean and its half-width, as the cells of a file. */
  static List<String> row(Estimate mean, String... labels) {
    return join(
        List.of(labels),
        List.of(
            Numbers.format(mean.mean()), mean.drops() < 2 ? "" : Numbers.format(mean.ci95(), 4)));
  }

  /** A mean and its half-width for a reader. */
  static String text(Estimate mean) {
    return Numbers.format(mean.mean(), 4)
        + (mean.drops() < 2 ? "" : "\u00a0±\u00a0" + Numbers.format(mean.ci95(), 2));
  }
}
