package dev.hetnet.io.internal.report;

import dev.hetnet.PlanScore;
import dev.hetnet.io.internal.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A plan in a few sentences: what it does, and what speaks against it.
 *
 * @param kind "fitted", "uniform" or "today"
 * @param cutShort whether the time limit ended the search
 * @param heldOut the figures on held-out users
 */
record PlanVerdict(
    String kind,
    boolean cutShort,
    int changes,
    int cells,
    double floorDbm,
    Trial heldOut,
    List<Trial> weakPoints) {

  /** A uniform plan that is within this share of the plan's typical rate counts as equally good. */
  private static final double AS_GOOD = 0.01;

  /** A test is named if the plan uncovers this much more in it than on held-out users. */
  private static final double MORE_UNCOVERED = 0.01;

  private static final String IS_UNIFORM =
      "this is the uniform plan, as tuning each cell did no better";

  /**
   * One scoring of the three plans. Gains are relative to today.
   *
   * @param gain of the typical rate
   * @param uniformGain the same under the uniform plan
   * @param weakestGain of the 5th-percentile rate
   */
  record Trial(
      String title,
      double gain,
      double uniformGain,
      double weakestGain,
      double uncoveredToday,
      double uncovered) {

    static Trial of(String title, List<PlanScore> scores) {
      PlanScore today = scores.get(0);
      PlanScore plan = scores.get(2);
      return new Trial(
          title,
          Wording.gain(today.alphaMean(), plan.alphaMean()),
          Wording.gain(today.alphaMean(), scores.get(1).alphaMean()),
          Wording.gain(today.p5Rate(), plan.p5Rate()),
          today.uncoveredShare(),
          plan.uncoveredShare());
    }

    private double lostCoverage() {
      return uncovered - uncoveredToday;
    }
  }

  /** For a goal of rate. */
  String text() {
    if (changes == 0) {
      return timeLimit() + unchanged("beats today's settings");
    }
    boolean loses = heldOut.gain() <= -Wording.NEGLIGIBLE;
    return timeLimit()
        + effects(
            "With changes to %d of %s, the".formatted(changes, Wording.count(cells, "cell")),
            loses ? List.of("today's settings are better, but are outside the limits") : doubts());
  }

  /** For a goal of energy: some sentences on the watts, and then what they cost the users. */
  String afterSaving(String saving) {
    if (changes == 0) {
      return timeLimit() + saving + " " + unchanged("draws less");
    }
    List<String> doubts = new ArrayList<>();
    for (Trial trial : weakPoints) {
      lostCoverage(trial).ifPresent(effect -> doubts.add(inTest(trial, effect)));
    }
    if (kind.equals("uniform")) {
      doubts.add(IS_UNIFORM);
    }
    return timeLimit() + saving + " " + effects("The", doubts);
  }

  private String timeLimit() {
    return cutShort
        ? "The time limit ended the search early, so a better plan may exist; raise --time-limit. "
        : "";
  }

  private String uncovered() {
    return "the share of users without coverage (below " + Wording.number(floorDbm) + " dBm) ";
  }

  private String unchanged(String better) {
    return "%s %s, and %sstays at %s."
        .formatted(
            cutShort
                ? "No plan that was found by then"
                : "Change nothing: no plan that was found within the limits",
            better,
            uncovered(),
            Wording.share(heldOut.uncoveredToday()));
  }

  private String effects(String opening, List<String> doubts) {
    boolean onlyWeakestLose =
        heldOut.weakestGain() <= -Wording.NEGLIGIBLE && heldOut.gain() > -Wording.NEGLIGIBLE;
    return "%s typical user's rate %s%s that of the weakest 5%% %s, and %s%s.%s"
        .formatted(
            opening,
            Wording.moves(heldOut.gain()),
            onlyWeakestLose ? ", but" : ",",
            Wording.moves(heldOut.weakestGain()),
            uncovered(),
            Wording.moves(heldOut.uncoveredToday(), heldOut.uncovered()),
            doubts.isEmpty() ? "" : " Note that " + String.join("; ", doubts) + ".");
  }

  private Optional<String> lostCoverage(Trial trial) {
    return trial.lostCoverage() > Math.max(0, heldOut.lostCoverage()) + MORE_UNCOVERED
        ? Optional.of(
            "the uncovered share " + Wording.moves(trial.uncoveredToday(), trial.uncovered()))
        : Optional.empty();
  }

  private static String inTest(Trial trial, String effect) {
    return "in the test \"" + trial.title() + "\" " + effect;
  }

  private List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    for (Trial trial : weakPoints) {
      List<String> effects = new ArrayList<>();
      if (trial.gain() <= -Wording.NEGLIGIBLE) {
        effects.add("the gain turns into a loss of " + Wording.percent(trial.gain()));
      } else if (trial.gain() < Wording.NEGLIGIBLE) {
        effects.add("the gain is gone");
      } else if (trial.gain() < heldOut.gain() / 2) {
        effects.add("the gain is only " + Wording.percent(trial.gain()));
      }
      lostCoverage(trial).ifPresent(effects::add);
      if (!effects.isEmpty()) {
        doubts.add(inTest(trial, String.join(" and ", effects)));
      }
    }
    if (kind.equals("uniform")) {
      return Lists.join(doubts, List.of(IS_UNIFORM));
    }
    if (1 + heldOut.gain() < (1 + AS_GOOD) * (1 + heldOut.uniformGain())) {
      doubts.add(
          "a uniform plan does about as well (" + Wording.change(heldOut.uniformGain()) + ")");
    }
    return doubts;
  }
}
