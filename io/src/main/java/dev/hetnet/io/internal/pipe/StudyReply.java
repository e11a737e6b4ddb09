package dev.hetnet.io.internal.pipe;

import static dev.hetnet.io.internal.text.Lists.join;

import dev.hetnet.internal.math.RunningMean;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.internal.study.Figures;
import dev.hetnet.internal.study.Schemes;
import dev.hetnet.io.internal.study.StudyTables;
import dev.hetnet.study.Score;
import dev.hetnet.study.Study;
import dev.hetnet.study.StudyResult;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A study's results for Python, in the order of {@code drops.csv}: by drop, point and scheme. */
final class StudyReply {
  private StudyReply() {}

  static Message of(StudyResult result) {
    Study study = result.study();
    StudyTables tables = new StudyTables(result);
    List<String> names =
        join(
            List.of(Figures.ITERATIONS, Figures.UNSERVED),
            result.metrics(),
            List.of(Figures.GEOMETRIC_MEAN),
            tables.newUserFigures());
    DoubleArrayList values = new DoubleArrayList();
    List<String> stops = new ArrayList<>();
    result.forEachDrop(
        (drop, point, scores) -> {
          for (Score score : scores) {
            stops.add(score.stop().label());
            names.forEach(name -> values.add(figure(score, name)));
          }
        });
    List<String> rates = new ArrayList<>();
    for (String metric : result.metrics()) {
      Metric.named(metric).throughputKey().ifPresent(key -> rates.addAll(List.of(metric, key)));
    }
    return new Message()
        .put("schemes", Schemes.names(study.schemes()).toArray(new String[0]))
        .put("names", names.toArray(new String[0]))
        .put("values", values.toDoubleArray())
        .put("stops", stops.toArray(new String[0]))
        .put("throughputs", rates.toArray(new String[0]))
        .put(
            "bandwidth_mhz",
            IntStream.range(0, study.points())
                .mapToDouble(at -> tables.bandwidthMhz(at).orElse(0))
                .toArray())
        .put("sweep_key", study.sweepKey())
        .put("sweep_values", study.sweepValues().stream().mapToDouble(value -> value).toArray())
        .put("student", study.drops() < 2 ? 0 : RunningMean.student(study.drops()));
  }

  private static double figure(Score score, String name) {
    return name.equals(Figures.GEOMETRIC_MEAN)
        ? Figures.geometricMean(score.figures())
        : Objects.requireNonNull(score.figures().get(name));
  }
}
