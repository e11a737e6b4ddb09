package dev.hetnet.internal.plan;

/**
 * What a search found.
 *
 * @param changes the stations that the plan changes, by falling worth
 * @param forced how many of them had offsets beyond the limit
 * @param tooBusy the stations that a plan for energy leaves above its limit on utilisation
 */
public record Found(
    Setting today, Setting uniform, Setting plan, int[] changes, int forced, int[] tooBusy) {
  /** Where the plan is only the start, so is the plain rule. */
  static Found of(Grid grid, Setting uniform, Setting plan, int[] changes, int[] tooBusy) {
    boolean onlyForced = changes.length > 0 && plan.changesFrom(grid.start).length == 0;
    return new Found(
        grid.today,
        onlyForced ? plan : uniform,
        plan,
        changes,
        grid.start.changesFrom(grid.today).length,
        tooBusy);
  }

  /** Which candidate became the plan: fitted, uniform or today. */
  public String kind() {
    return changes.length == 0
        ? "today"
        : plan.changesFrom(uniform).length == 0 ? "uniform" : "fitted";
  }
}
