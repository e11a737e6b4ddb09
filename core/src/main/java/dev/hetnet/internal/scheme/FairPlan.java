package dev.hetnet.internal.scheme;

import dev.hetnet.internal.association.Association;
import dev.hetnet.internal.association.Auf;
import dev.hetnet.internal.association.RateTable;
import dev.hetnet.internal.execution.Workload;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.power.CrossGains;
import dev.hetnet.internal.power.LogUtility;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.soft.Hardening;
import java.util.Arrays;

/**
 * One set of powers for the mean of Σ ln R over draws of the users, by stochastic gradient ascent
 * in log-power with Polyak's averaging. It starts from the best back-off for the first few draws.
 *
 * <p>Each draw is associated exactly at the present powers, so the slope for that association is
 * also the slope of the draw's optimum. A draw is used once, and only one is ever held.
 */
public final class FairPlan {
  /** Enough for any network that was tried. */
  public static final int USUAL_DRAWS = 256;

  // A step in log-power is this multiple of a station's slope over the slope's usual size.
  private static final double FIRST_REACH = 1;
  private static final double LAST_REACH = 0.2;
  private static final double MAX_MOVE = 0.5;
  private static final int PASSES_PER_DRAW = 50;

  /** The most draws that choose the start. One alone can favour a far worse optimum. */
  private static final int SCOUTS = 16;

  private static final int SCOUT_STEP_DB = 2;

  /** The weight of the newest draw in the running means of the loads and the slopes' sizes. */
  private static final double FORGETTING = 0.1;

  /** The share of the steps that only lead the way, and are left out of the average. */
  private static final double APPROACH = 0.3;

  private final Solve solve;
  private final Links links;

  private final double[] size;
  private final double[] load;
  private int drawn;

  private FairPlan(Solve solve) {
    this.solve = solve;

    links = solve.links();
    size = new double[links.stations()];
    load = new double[links.stations()];
  }

  static Outcome run(Solve solve) {
    return run(solve, USUAL_DRAWS);
  }

  /**
   * Fits powers to so many draws, and gives the solve's own users their best association at them.
   */
  public static Outcome run(Solve solve, int count) {
    solve.workspace().foresee(new Workload(PASSES_PER_DRAW * count, true));
    FairPlan plan = new FairPlan(solve);
    double[] power = plan.scout(Math.min(SCOUTS, (count + 3) / 4));
    plan.ascend(power, count - plan.drawn);
    return BestAssociation.run(solve, power, Association.EVERYONE)
        .bounded(Double.NaN)
        .ended(Ending.DIRECT, plan.drawn);
  }

  /** Draw 0 is kept for scoring. */
  private Workspace nextDraw() {
    return solve.workspace().beside(solve.model().otherUsers().apply(++drawn).with(links.goal()));
  }

  /** The powers of {@link Backoff}, for so many draws together. */
  private double[] scout(int count) {
    double[] total = new double[Backoff.MOST_DB / SCOUT_STEP_DB + 1];
    do {
      try (Workspace draw = nextDraw()) {
        double[] utility = Backoff.utilities(solve.inner(draw), SCOUT_STEP_DB);
        Arrays.setAll(total, i -> total[i] + utility[i]);
        solve.observer().round(drawn, Arrays.stream(utility).max().orElseThrow());
      }
    } while (drawn < count && !solve.late());
    return Backoff.powers(
        solve, SCOUT_STEP_DB * Backoff.best(total, drawn * (double) links.users()));
  }

  /** Moves the powers in place, by one step for each of so many draws. */
  private void ascend(double[] power, int steps) {
    double[] logSum = new double[power.length];
    int averaged = 0;
    for (int step = 0; step < steps && !solve.late(); step++) {
      try (Workspace draw = nextDraw()) {
        double reach = LAST_REACH + (FIRST_REACH - LAST_REACH) * (steps - step) / steps;
        solve.observer().round(drawn, step(draw, power, reach, step));
      }
      if (step + 1 > APPROACH * steps) {
        averaged++;
        Arrays.setAll(logSum, n -> logSum[n] + PortableMath.log(power[n]));
      }
    }
    for (int n = 0; n < power.length && averaged > 0; n++) {
      power[n] = PortableMath.exp(logSum[n] / averaged);
    }
    confine(power);
  }

  /** Steps along one draw's slope, and gives that draw's Σ ln R before the step. */
  private double step(Workspace draw, double[] power, double reach, int earlier) {
    RateTable rates = new RateTable(draw);
    rates.fill(power);
    Auf auf = new Auf(rates);
    auf.expect(Arrays.stream(load).mapToInt(users -> (int) Math.rint(users)).toArray());
    Assignment x = auf.solve();
    double utility = rates.logUtility(x);
    CrossGains gains = new CrossGains(draw);
    gains.assign(x);
    LogUtility slope = new LogUtility(gains);
    slope.at(power);
    double weight = Math.max(FORGETTING, 1.0 / (earlier + 1));
    for (int n = 0; n < power.length; n++) {
      double both = slope.benefit[n] + slope.harm[n];
      // A scale that knew this draw would favour the draws in which a station has few users.
      double scale = earlier == 0 ? both : size[n];
      double move = scale > 0 ? reach * (slope.benefit[n] - slope.harm[n]) / scale : 0;
      power[n] *= PortableMath.exp(Math.max(-MAX_MOVE, Math.min(MAX_MOVE, move)));
      size[n] += weight * (both - size[n]);
      load[n] += weight * (x.load()[n] - load[n]);
    }
    confine(power);
    return utility;
  }

  /** Into the bounds. Raising a carrier's powers together, until one is full, helps every user. */
  private void confine(double[] power) {
    int[] carrier = links.carriers().of();
    double[] highest = new double[links.carriers().count()];
    for (int n = 0; n < power.length; n++) {
      power[n] = links.bounds().clamp(n, Math.max(Hardening.WHISPER, power[n]));
      highest[carrier[n]] = Math.max(highest[carrier[n]], power[n]);
    }
    Arrays.setAll(power, n -> power[n] / highest[carrier[n]]);
  }
}
