package dev.hetnet.io.internal.study;

import dev.hetnet.Stop;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.internal.study.Figures;
import dev.hetnet.study.Score;
import java.util.List;
import java.util.Map;

/** What one drop says about the paper's schemes at the default options. */
final class Evidence {
  private final List<Score> scores;
  private final boolean tuned;

  /** With {@code tuned}, the study's options are not those. */
  Evidence(List<Score> scores, boolean tuned) {
    this.scores = scores;
    this.tuned = tuned;
  }

  /** A figure of a scheme, or NaN where the drop cannot say. */
  double of(String scheme, String figure) {
    for (Score score : scores) {
      if (score.scheme().equals(scheme)) {
        return of(score, figure);
      }
    }
    return Double.NaN;
  }

  private double of(Score score, String figure) {
    Map<String, Double> figures = score.figures();
    if (!tuned
        || BuiltIn.named(score.scheme()).filter(row -> row.has(BuiltIn.Trait.PAPER)).isEmpty()) {
      return figure.equals(Figures.SETTLED)
          ? Figures.settled(score.stop())
          : score.stop() == Stop.TIME_LIMIT ? Double.NaN : figures.getOrDefault(figure, Double.NaN);
    }
    // Release 0.1.0 stored none of these, and ran the plain iteration with the study's options.
    boolean measured = figures.containsKey(Figures.AT_DEFAULTS + Figures.ITERATIONS);
    boolean plain = figure.equals(Figures.PLAIN_SWEEPS) || figure.equals(Figures.PLAIN_CONVERGED);
    return figures.getOrDefault(
        measured && plain ? figure : Figures.AT_DEFAULTS + figure, Double.NaN);
  }
}
