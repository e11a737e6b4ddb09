package dev.hetnet.io.internal.report;

import dev.hetnet.Drop;
import dev.hetnet.PlanResult;
import dev.hetnet.PlanScore;
import dev.hetnet.io.internal.output.PlanTraffic;
import dev.hetnet.io.internal.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that a plan's report tells.
 *
 * @param drop the planned network, with whatever positions are known
 * @param raster the gains over the ground; without it, maps show the users' places if they have any
 * @param traffic what the users' demand makes of the three plans, if they have one
 * @param assumptions what was taken for granted about the input, in sentences
 * @param warnings what may make the plan mislead, in sentences; the report adds the result's own
 */
public record PlanFindings(
    PlanResult result,
    Drop drop,
    Optional<Raster> raster,
    Optional<PlanTraffic> traffic,
    List<String> assumptions,
    List<String> warnings,
    List<WeakPoint> weakPoints) {

  /**
   * The same plans, scored as if an assumption were wrong.
   *
   * @param title what is different, such as "Neighbours busy 30% of the time"
   * @param scores of today, the uniform plan and the plan; none if it was not tested
   * @param whyNot why it was not tested; empty if it was
   */
  public record WeakPoint(String title, List<PlanScore> scores, String whyNot) {
    /** One with its three scores. */
    public static WeakPoint tested(String title, List<PlanScore> scores) {
      return new WeakPoint(title, List.copyOf(scores), "");
    }

    /** One that could not be tested, as in "the channel has no walls". */
    public static WeakPoint untested(String title, String whyNot) {
      return new WeakPoint(title, List.of(), whyNot);
    }
  }

  /** Whether the goal is the fewest watts, and not the best rate. */
  public boolean isForEnergy() {
    return result.planner().goal().equals("energy");
  }

  /** The ids of the cells that the plan switches off, by rank. */
  public List<String> asleep() {
    return Lists.map(
        Lists.where(result.changes(), n -> result.plan().powerWatts(n) == 0),
        n -> result.network().stations().get(n).id());
  }

  /** The gain, what happens to coverage and to the weakest users, and any reason for doubt. */
  public String verdict() {
    List<WeakPoint> tested = Lists.where(weakPoints, point -> !point.scores().isEmpty());
    PlanVerdict verdict =
        new PlanVerdict(
            result.kind(),
            result.cutShort(),
            result.changes().size(),
            result.network().stations().size(),
            result.planner().coverageDbm(),
            PlanVerdict.Trial.of("", result.scores()),
            Lists.map(tested, point -> PlanVerdict.Trial.of(point.title(), point.scores())));
    List<String> sentences = new ArrayList<>();
    sentences.add(
        isForEnergy() ? verdict.afterSaving(TrafficVerdict.saving(this)) : verdict.text());
    if (traffic.isPresent()) {
      sentences.add(TrafficVerdict.load(result.scores()));
      TrafficVerdict.dropped(result.scores()).ifPresent(sentences::add);
      tested.forEach(point -> TrafficVerdict.overloads(point).ifPresent(sentences::add));
    }
    return String.join(" ", sentences);
  }
}
