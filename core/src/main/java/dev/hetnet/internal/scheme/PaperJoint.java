package dev.hetnet.internal.scheme;

import dev.hetnet.internal.association.Rates;
import dev.hetnet.internal.execution.Workload;
import dev.hetnet.internal.iteration.Deadline;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.iteration.History;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.model.Settings;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.paper.AcceleratedPuf;
import dev.hetnet.internal.paper.NewtonPuf;
import dev.hetnet.internal.paper.PowerControl;
import dev.hetnet.internal.paper.PreconditionedPuf;
import dev.hetnet.internal.paper.RepeatedPuf;
import dev.hetnet.internal.paper.Uamser;
import dev.hetnet.internal.power.CrossGains;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.score.Scorer;
import org.jspecify.annotations.Nullable;

/** The paper's Algorithm 2. One instance serves one solve. */
public final class PaperJoint {
  // What it takes on a large network.
  private static final int USUAL_ROUNDS = 30;
  private static final int PASSES_PER_ROUND = 45;

  static final Workload WORKLOAD = workload(USUAL_ROUNDS);

  /** A round's result, and whether each inner loop ended before its limit. */
  private record Round(
      Assignment assignment, double[] power, boolean associationSettled, boolean powerSettled) {}

  private final Solve solve;
  private final Settings settings;
  private final CrossGains gains;
  private final double tolerance;

  /** Takes the last powers to the end that a plain sweep confirms, where the rounds stop sooner. */
  private @Nullable AcceleratedPuf finisher;

  private PaperJoint(Solve solve) {
    this.solve = solve;
    settings = solve.settings();
    tolerance = settings.number(Option.POWER_TOLERANCE);
    gains = new CrossGains(solve.workspace());
  }

  /** Runs it. For an association that is kept, it is the power update alone. */
  public static Outcome run(Solve solve) {
    solve.workspace().foresee(workload(solve.settings().whole(Option.MAX_ROUNDS)));
    Assignment kept = solve.kept();
    return kept == null ? new PaperJoint(solve).iterate() : new PaperJoint(solve).powersFor(kept);
  }

  private PowerControl firstControl() {
    boolean literal = PaperAssociation.isLiteral(settings);
    int maxSweeps = settings.whole(Option.MAX_SWEEPS);
    if (literal || settings.is(Option.ACCELERATION, false)) {
      return new RepeatedPuf(gains, literal, maxSweeps, tolerance);
    }
    finisher = new AcceleratedPuf(gains, maxSweeps, tolerance);
    return finisher::approach;
  }

  private Outcome powersFor(Assignment x) {
    double[] power = solve.links().fullPower();
    gains.assign(x);
    boolean settled =
        firstControl().solve(power, (sweep, by) -> solve.observer().power(1, sweep, by));
    Outcome found = finish(new Round(x, power, true, settled), Ending.CONVERGED, 1);
    solve.observer().round(1, found.sumEffectiveRate());
    return found;
  }

  private Outcome iterate() {
    double[] power = solve.links().fullPower();
    Rates rates = solve.rates(power);
    Uamser uamser = PaperAssociation.over(rates, settings);
    PowerControl control = firstControl();
    Deadline deadline = solve.workspace().deadline();
    History<Round> history = new History<>();
    double lastObjective = Double.NaN;
    Round round = null;
    for (int t = 1; ; t++) {
      int number = t;
      Uamser.Result association = uamser.run(PaperAssociation.listener(solve, t));
      if (round != null && deadline.cutShort()) {
        // An association that was cut short is far worse than the last round's.
        return finish(round, Ending.TIME_LIMIT, t - 1);
      }
      Assignment x = association.assignment();
      int repeat = history.find(earlier -> earlier.assignment().sameAs(x));
      if (repeat >= 0) {
        return finish(history.bestFrom(repeat), history.endingAt(repeat), t);
      }
      gains.assign(x);
      boolean settled =
          control.solve(power, (sweep, by) -> solve.observer().power(number, sweep, by));
      round = new Round(x, power.clone(), association.ending() != Ending.LIMIT, settled);
      if (t == 1 && !PaperAssociation.needsDenseLayout(settings)) {
        rates = Rates.forRounds(solve.workspace());
        uamser = PaperAssociation.over(rates, settings);
      }
      rates.fill(power);
      double objective = rates.objective(x);
      solve.observer().round(t, objective);
      if (Math.abs(objective - lastObjective)
          <= settings.number(Option.OBJECTIVE_TOLERANCE) * objective) {
        return finish(round, Ending.CONVERGED, t);
      }
      if (t == settings.whole(Option.MAX_ROUNDS) || deadline.passed()) {
        return finish(round, Ending.LIMIT, t);
      }
      history.add(round, objective);
      lastObjective = objective;
      if (t == 1 && finisher != null && PreconditionedPuf.pays(solve.links())) {
        control = new PreconditionedPuf(gains, settings.whole(Option.MAX_SWEEPS), tolerance);
      }
    }
  }

  private Outcome finish(Round round, Ending ending, int rounds) {
    gains.assign(round.assignment());
    boolean settled =
        round.powerSettled()
            && (finisher == null || finisher.finish(round.power()))
            && new NewtonPuf(gains, tolerance).confirm(round.power())
            && round.associationSettled();
    return Scorer.score(gains, round.power()).ended(settled ? ending : Ending.LIMIT, rounds);
  }

  private static Workload workload(int maxRounds) {
    return new Workload(PASSES_PER_ROUND * Math.min(USUAL_ROUNDS, maxRounds), false);
  }
}
