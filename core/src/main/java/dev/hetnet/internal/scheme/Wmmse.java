package dev.hetnet.internal.scheme;

import dev.hetnet.internal.execution.Workload;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.model.Settings;
import dev.hetnet.internal.power.CrossGains;
import dev.hetnet.internal.power.WmmseSweep;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.score.Scorer;

/**
 * The sum-rate baseline: {@link WmmseSweep}s from full power, on the best association there or the
 * one to keep.
 */
public final class Wmmse {
  /** About what one of the paper's networks takes. */
  private static final int USUAL_SWEEPS = 3000;

  /**
   * The limit where none is given. The option's default suits the paper's power update, and would
   * cut one in ten of those networks short. F must grow 20,000-fold to reach this one.
   */
  private static final int MOST_SWEEPS = 1_000_000;

  private static final double LEAST_RISE = 1e-5;

  static final Workload WORKLOAD = workload(USUAL_SWEEPS);

  private Wmmse() {}

  /** Sweeps until F stops rising. */
  public static Outcome run(Solve solve) {
    Settings settings = solve.settings();
    int maxSweeps =
        settings.given().containsKey(Option.MAX_SWEEPS)
            ? settings.whole(Option.MAX_SWEEPS)
            : MOST_SWEEPS;
    solve.workspace().foresee(workload(maxSweeps));
    double[] power = solve.links().fullPower();
    CrossGains gains = new CrossGains(solve.workspace());
    gains.assign(solve.association().solve(power));
    WmmseSweep sweep = new WmmseSweep(gains);
    double last = Double.NEGATIVE_INFINITY;
    for (int sweeps = 0; ; sweeps++) {
      double objective = sweep.measure(power);
      if (sweeps > 0) {
        solve.observer().round(sweeps, objective);
      }
      boolean settled = objective - last <= LEAST_RISE * objective;
      if (settled || sweeps == maxSweeps || solve.late()) {
        return Scorer.score(gains, power).ended(settled ? Ending.CONVERGED : Ending.LIMIT, sweeps);
      }
      sweep.advance(power);
      last = objective;
    }
  }

  private static Workload workload(int maxSweeps) {
    return new Workload(2 * Math.min(USUAL_SWEEPS, maxSweeps), false);
  }
}
