package dev.hetnet.internal.scheme;

import dev.hetnet.internal.association.Association;
import dev.hetnet.internal.execution.Workload;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.power.AveragedAscent;
import dev.hetnet.internal.power.CrossGains;
import dev.hetnet.internal.power.LogUtility;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.soft.Hardening;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One set of powers for the mean of Σ ln R over draws of the users, by the {@link AveragedAscent}
 * that plans use too. It starts from the best back-off for the first few draws.
 *
 * <p>Each draw is associated exactly at the present powers, so the slope for that association is
 * also the slope of the draw's optimum. A draw is used once, and only one is ever held.
 */
public final class FairPlan {
  /** Enough for any network that was tried. */
  public static final int USUAL_DRAWS = 256;

  private static final double FIRST_STEP_DB = 1;
  private static final int PASSES_PER_DRAW = 50;

  /** The most draws that choose the start. One alone can favour a far worse optimum. */
  private static final int SCOUTS = 16;

  private static final int SCOUT_STEP_DB = 2;

  /** The weight of the newest draw in the running mean of the loads. */
  private static final double FORGETTING = 0.1;

  private final Solve solve;
  private final Links links;

  private final double[] load;
  private int drawn;

  private FairPlan(Solve solve) {
    this.solve = solve;

    links = solve.links();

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
    AveragedAscent ascent =
        new AveragedAscent(
            Arrays.stream(power).map(PortableMath::toDb).toArray(), steps, FIRST_STEP_DB);
    for (int step = 0; step < steps && !solve.late(); step++) {
      try (Workspace draw = nextDraw()) {
        ascent.step(slopes(draw, power, step), (n, db) -> db);
      }
      Arrays.setAll(power, n -> PortableMath.fromDb(ascent.now[n]));
      confine(power);
      Arrays.setAll(ascent.now, n -> PortableMath.toDb(power[n]));
    }
    double[] mean = ascent.mean();
    Arrays.setAll(power, n -> PortableMath.fromDb(mean[n]));
    confine(power);
  }

  /** The slopes of a draw's Σ ln R at its best association. */
  private double[] slopes(Workspace draw, double[] power, int earlier) {
    Association search = Association.of(draw, Association.EVERYONE);
    search.expect(new Association.Guess(load));
    Assignment x = search.solve(power);
    solve.observer().round(drawn, search.utility());
    double weight = Math.max(FORGETTING, 1.0 / (earlier + 1));
    Arrays.setAll(load, n -> load[n] + weight * (x.load()[n] - load[n]));
    CrossGains gains = new CrossGains(draw);
    gains.assign(x);
    LogUtility utility = new LogUtility(gains);
    utility.at(power);
    return IntStream.range(0, power.length)
        .mapToDouble(n -> utility.benefit[n] - utility.harm[n])
        .toArray();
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
