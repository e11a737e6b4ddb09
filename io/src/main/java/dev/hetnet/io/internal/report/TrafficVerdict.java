package dev.hetnet.io.internal.report;

import dev.hetnet.PlanResult;
import dev.hetnet.PlanScore;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.io.internal.output.PlanTraffic;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import java.util.List;
import java.util.Optional;

/** The sentences of a verdict on watts and utilisation. Scores are today's, uniform and plan. */
final class TrafficVerdict {
  private static final int MOST_NAMES = 6;

  private TrafficVerdict() {}

  /** The watts before and after, what the plain rule saves, and which cells sleep. */
  static String saving(PlanFindings findings) {
    PlanResult result = findings.result();
    List<PlanScore> scores = result.scores();
    if (result.changes().isEmpty()) {
      return "The network draws " + watts(scores.get(0)) + ".";
    }
    List<String> asleep = findings.asleep();
    int others = result.changes().size() - asleep.size();
    return "The network draws %s today and %s under this plan, which %s; the best uniform plan %s. Of %s, %s, and %s turned down."
        .formatted(
            watts(scores.get(0)),
            watts(scores.get(2)),
            saves(wattsGain(scores, 2)),
            saves(wattsGain(scores, 1)),
            Wording.count(result.network().stations().size(), "cell"),
            asleep.isEmpty()
                ? "none sleeps"
                : "%s sleep%s (%s)"
                    .formatted(
                        asleep.size(),
                        asleep.size() == 1 ? "s" : "",
                        Lists.shortened(asleep, MOST_NAMES, Words::quote)),
            others == 0 ? "none is" : others + (others == 1 ? " is" : " are"));
  }

  /** How busy the busiest cell gets, and how many are overloaded. */
  static String load(List<PlanScore> scores) {
    long before = overloaded(scores.get(0));
    long after = overloaded(scores.get(2));
    return "The highest utilisation %s, %s."
        .formatted(
            Wording.moves(highest(scores.get(0)), highest(scores.get(2))),
            before + after == 0
                ? "and no cell is overloaded"
                : "with %s overloaded%s"
                    .formatted(
                        Wording.count(after, "cell"),
                        before == after ? "" : " against " + before + " today"));
  }

  /** A warning if the plan leaves more users with no cell, since that saves watts on paper. */
  static Optional<String> dropped(List<PlanScore> scores) {
    double before = scores.get(0).asMap().getOrDefault("unserved_share", 0.0);
    double after = scores.get(2).asMap().getOrDefault("unserved_share", 0.0);
    return after > before ? Optional.of(dropped(before, after)) : Optional.empty();
  }

  /** The shares have two digits, since a few users among thousands would round to 0%. */
  static String dropped(double before, double after) {
    return "More users hear no cell at all (%s%%, against %s%% today), and their rates and demand are left out."
        .formatted(Numbers.format(100 * after, 2), Numbers.format(100 * before, 2));
  }

  /** What speaks against the plan in a test, if more cells are overloaded with it than without. */
  static Optional<String> overloads(PlanFindings.WeakPoint test) {
    List<PlanScore> scores = test.scores();
    return PlanTraffic.isIn(scores.get(0)) && overloaded(scores.get(2)) > overloaded(scores.get(0))
        ? Optional.of(
            "In the test \"%s\" the plan leaves %s overloaded, against %s today."
                .formatted(
                    test.title(),
                    Wording.count(overloaded(scores.get(2)), "cell"),
                    overloaded(scores.get(0))))
        : Optional.empty();
  }

  /** The relative change in the watts drawn, from today's score to another. */
  static double wattsGain(List<PlanScore> scores, int other) {
    return Wording.gain(
        PlanTraffic.figure(scores.get(0), Metric.DRAWN_W),
        PlanTraffic.figure(scores.get(other), Metric.DRAWN_W));
  }

  static double highest(PlanScore score) {
    return PlanTraffic.figure(score, Metric.MAX_UTILISATION);
  }

  private static long overloaded(PlanScore score) {
    return Math.round(PlanTraffic.figure(score, Metric.OVERLOADED));
  }

  private static String watts(PlanScore score) {
    return PlanTraffic.watts(PlanTraffic.figure(score, Metric.DRAWN_W)) + " W";
  }

  private static String saves(double gain) {
    if (gain >= Wording.NEGLIGIBLE) {
      return Double.isFinite(gain) ? "draws " + Wording.percent(gain) + " more" : "draws more";
    }
    return gain > -Wording.NEGLIGIBLE ? "saves nothing" : "saves " + Wording.percent(gain);
  }
}
