package dev.hetnet.internal.scheme;

import dev.hetnet.internal.association.Auf;
import dev.hetnet.internal.execution.Workload;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.power.CrossGains;
import dev.hetnet.internal.power.WmmseSweep;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.score.Scorer;

/** The sum-rate baseline: {@link WmmseSweep}s from full power, on the best association there. */
public final class Wmmse {
  private static final int MAX_SWEEPS = 100;
  private static final double LEAST_RISE = 1e-5;

  static final Workload WORKLOAD = new Workload(2 * MAX_SWEEPS, false);

  private Wmmse() {}

  /** Sweeps until F stops rising. */
  public static Outcome run(Solve solve) {
    solve.workspace().foresee(WORKLOAD);
    double[] power = solve.links().fullPower();
    CrossGains gains = new CrossGains(solve.workspace());
    gains.assign(new Auf(solve.rates(power)).solve());
    WmmseSweep sweep = new WmmseSweep(gains);
    double last = Double.NEGATIVE_INFINITY;
    for (int sweeps = 0; ; sweeps++) {
      double objective = sweep.measure(power);
      if (sweeps > 0) {
        solve.observer().round(sweeps, objective);
      }
      boolean settled = objective - last <= LEAST_RISE * objective;
      if (settled || sweeps == MAX_SWEEPS || solve.late()) {
        return Scorer.score(gains, power).ended(settled ? Ending.CONVERGED : Ending.LIMIT, sweeps);
      }
      sweep.advance(power);
      last = objective;
    }
  }
}
