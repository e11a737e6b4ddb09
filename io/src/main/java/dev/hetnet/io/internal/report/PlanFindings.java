package dev.hetnet.io.internal.report;

import dev.hetnet.Drop;
import dev.hetnet.PlanResult;
import dev.hetnet.PlanScore;
import java.util.List;
import java.util.Optional;

/**
 * All that a plan's report tells.
 *
 * @param drop the planned network, with whatever positions are known
 * @param raster the gains over the ground; without it, maps show the users' places if they have any
 * @param assumptions what was taken for granted about the input, in sentences
 * @param warnings what may make the plan mislead, in sentences; the report adds the result's own
 */
public record PlanFindings(
    PlanResult result,
    Drop drop,
    Optional<Raster> raster,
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

  /** The gain, what happens to coverage and to the weakest users, and any reason for doubt. */
  public String verdict() {
    return new PlanVerdict(
            result.kind(),
            result.cutShort(),
            result.changes().size(),
            result.network().stations().size(),
            result.planner().coverageDbm(),
            PlanVerdict.Trial.of("", result.scores()),
            weakPoints.stream()
                .filter(point -> !point.scores().isEmpty())
                .map(point -> PlanVerdict.Trial.of(point.title(), point.scores()))
                .toList())
        .text();
  }
}
