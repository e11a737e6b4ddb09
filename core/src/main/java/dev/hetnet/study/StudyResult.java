package dev.hetnet.study;

import dev.hetnet.Drop;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.math.RunningMean;
import dev.hetnet.internal.study.Figures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What a study found. A point is the index of a swept value, or 0 without a sweep. */
public final class StudyResult {
  /** Takes the scores on one network. */
  public interface ScoreSink {
    /** Takes a score for each scheme, in the study's order. */
    void accept(int drop, int point, List<Score> scores);
  }

  private record Key(int point, String scheme, String figure) {}

  private final Study study;
  private final Journal journal;
  private final SolvedDrop first;
  private final double vectorShare;
  private final List<String> metrics;
  private final Map<Key, RunningMean> means = new HashMap<>();
  private final Map<Key, List<RunningMean>> cdfs = new HashMap<>();

  StudyResult(Study study, Journal journal, SolvedDrop first, double vectorShare) {
    this.study = study;
    this.journal = journal;
    this.first = first;
    metrics = new ArrayList<>(first.solutions().get(0).metrics().asMap().keySet());
    this.vectorShare = vectorShare;
    forEachDrop((drop, point, scores) -> scores.forEach(score -> add(point, score)));
  }

  private void add(int point, Score score) {
    Map<String, Double> figures = new HashMap<>(score.figures());
    metrics.retainAll(figures.keySet());
    figures.put(Figures.GEOMETRIC_MEAN, Figures.geometricMean(figures));
    figures.forEach(
        (name, value) ->
            means
                .computeIfAbsent(new Key(point, score.scheme(), name), key -> new RunningMean())
                .add(value));
    if (point == 0) {

      addCdf(cdfKey(score.scheme(), false), score.below(), Figures.served(figures));
      addCdf(
          cdfKey(score.scheme(), true),
          score.macroBelow(),
          score.figures().getOrDefault(Figures.USERS_ON + Station.MACRO, 0.0));
    }
  }

  private void addCdf(Key key, List<Integer> below, double users) {
    List<RunningMean> shares =
        cdfs.computeIfAbsent(
            key, unused -> Stream.generate(RunningMean::new).limit(below.size()).toList());
    for (int i = 0; i < below.size(); i++) {
      shares.get(i).add(below.get(i) / users);
    }
  }

  private static Key cdfKey(String scheme, boolean macroOnly) {
    return new Key(0, scheme, macroOnly ? Station.MACRO : "");
  }

  /** The metrics that every drop has: all, unless some drops were stored by an earlier release. */
  public List<String> metrics() {
    return List.copyOf(metrics);
  }

  /** The study that was run. */
  public Study study() {
    return study;
  }

  /**
   * The mean of one of a {@link Score}'s figures, such as {@code p5_rate}, or of {@code
   * geometric_mean_rate}, at the first point.
   */
  public Estimate mean(String scheme, String figure) {
    return mean(0, scheme, figure);
  }

  /**
   * The same at any point.
   *
   * @throws BadInputException if the study has no such scheme or figure
   */
  public Estimate mean(int point, String scheme, String figure) {
    RunningMean mean =
        means.get(new Key(Objects.checkIndex(point, study.points()), known(scheme), figure));
    if (mean == null) {
      throw new BadInputException(
          scheme + " has no figure " + Words.quote(figure) + "; the metrics are " + metrics);
    }
    return Estimate.of(mean);
  }

  /** The share of users at or below each of the {@link Score#RATES}, at the first point. */
  public List<Estimate> cdf(String scheme, boolean macroUsersOnly) {
    return Objects.requireNonNull(cdfs.get(cdfKey(known(scheme), macroUsersOnly))).stream()
        .map(Estimate::of)
        .toList();
  }

  private String known(String scheme) {
    if (!cdfs.containsKey(cdfKey(scheme, false))) {
      throw new BadInputException(
          "the study has no scheme %s; its schemes are %s"
              .formatted(Words.quote(scheme), study.schemes()));
    }
    return scheme;
  }

  /** Hands over every network's scores in order, from the study's journal. */
  public synchronized void forEachDrop(ScoreSink sink) {
    int[] entry = {0};
    journal.replay(
        study.drops() * study.points(),
        scores -> {
          sink.accept(entry[0] / study.points(), entry[0] % study.points(), scores);
          entry[0]++;
        });
  }

  /** Drop 0 at the first point. */
  public Drop firstDrop() {
    return first.drop();
  }

  /** Each scheme's solution of {@link #firstDrop}. */
  public List<Solution> firstSolutions() {
    return first.solutions();
  }

  /**
   * With {@code juapcmser}: its first round on that drop, with the paper's plain power iteration.
   */
  public Optional<Solution> firstPlainRound() {
    return first.plain();
  }

  /** As {@link Solution#vectorShare}, over what this run solved; stored drops do not count. */
  public double vectorShare() {
    return vectorShare;
  }
}
