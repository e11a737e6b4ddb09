package dev.hetnet.internal.paper;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.PowerBounds;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.power.CrossGains;
import org.jspecify.annotations.Nullable;

/**
 * Reaches the fixed point of eq. (24) in a few sweeps, from the powers of an earlier round.
 *
 * <p>A {@link Preconditioner} turns each sweep into a rough Newton step, and {@link Anderson} mixes
 * those. Such a step is also an estimate of the error left, so this can stop as soon as one is
 * within the tolerance. Where the steps do not shrink, {@link AcceleratedPuf} takes over.
 */
public final class PreconditionedPuf implements PowerControl {
  /** Below this a sweep costs less than the step that would save it. */
  private static final int LEAST_LINKS = 1 << 20;

  private static final int MAX_SWEEPS = 24;

  /** A round that takes more has the estimate made anew. */
  private static final int USUAL_SWEEPS = 9;

  private static final int ROUNDS_PER_ESTIMATE = 3;

  private static final double MAX_MOVE = 1;

  private final CrossGains gains;
  private final int maxSweeps;
  private final double tolerance;
  private final Anderson anderson;
  private final PowerBounds bounds;
  private final double[] harm;
  private final boolean[] free;

  // In log-power.
  private final double[] point;
  private final double[] move;
  private final double[] guess;
  private final double[] next;

  private @Nullable Preconditioner estimate;
  private int age;
  private int failures;

  /** {@code maxSweeps} is T₂. */
  public PreconditionedPuf(CrossGains gains, int maxSweeps, double tolerance) {
    this.gains = gains;
    this.maxSweeps = maxSweeps;
    this.tolerance = tolerance;
    bounds = gains.workspace.links().bounds();
    int stations = gains.workspace.links().stations();
    anderson = new Anderson(stations, 6);
    harm = new double[stations];
    free = new boolean[stations];
    point = new double[stations];
    move = new double[stations];
    guess = new double[stations];
    next = new double[stations];
  }

  /** Whether it is worth its cost. The layout has no say, so that it changes no bit. */
  public static boolean pays(Links links) {
    return links.carriers().plain()
        && (long) links.stations() * links.users() >= LEAST_LINKS
        && links.users() >= 4 * links.stations();
  }

  @Override
  public boolean solve(double[] power, Listener listener) {
    anderson.reset();
    int sweep = 0;
    double lowest = Double.POSITIVE_INFINITY;
    while (sweep < Math.min(MAX_SWEEPS, maxSweeps - 2)
        && failures < 3
        && !gains.workspace.deadline().passed()) {
      gains.sweep(power, false, harm);
      double change = plainMove(power);
      listener.sweep(++sweep, change);
      if (change > 30 * lowest) {
        break;
      }
      lowest = Math.min(lowest, change);
      if (estimate == null) {
        estimate = new Preconditioner(gains);
        age = 0;
      }
      estimate.apply(move, free);
      if (step(power, change < 0.5) <= tolerance && change <= tolerance) {
        estimate = ++age >= ROUNDS_PER_ESTIMATE && sweep > USUAL_SWEEPS ? null : estimate;
        return true;
      }
    }
    estimate = null;
    failures++;
    int done = sweep;
    return new AcceleratedPuf(gains, maxSweeps - done, tolerance)
        .solve(power, (more, change) -> listener.sweep(done + more, change));
  }

  /** Sets the point, and the move of eq. (24) for the stations that are free to follow it. */
  private double plainMove(double[] power) {
    int[] load = gains.assignment().load();
    double change = 0;
    for (int n = 0; n < power.length; n++) {
      double image = gains.update(n, harm[n]);
      change = Math.max(change, PowerControl.change(power[n], image));
      free[n] =
          load[n] > 0
              && power[n] > 0
              && !(image == power[n] && (image == 1 || image == bounds.floor()[n]));
      point[n] = load[n] == 0 ? 0 : PortableMath.log(free[n] ? power[n] : image);
      move[n] = free[n] ? PortableMath.log(image) - point[n] : 0;
    }
    return change;
  }

  /** Moves the powers, and returns the length of the step. Far from the end, the past misleads. */
  private double step(double[] power, boolean near) {
    for (int n = 0; n < power.length; n++) {
      guess[n] = bounded(n, point[n] + move[n]);
    }
    if (!near) {
      anderson.reset();
    }
    anderson.propose(point, guess, next);
    int[] load = gains.assignment().load();
    double highest = Double.NEGATIVE_INFINITY;
    for (int n = 0; n < power.length; n++) {
      next[n] =
          free[n] && guess[n] < 0 && guess[n] > bounds.logFloor()[n]
              ? bounded(n, next[n])
              : guess[n];
      highest = load[n] > 0 ? Math.max(highest, next[n]) : highest;
    }
    double length = 0;
    for (int n = 0; n < power.length; n++) {
      // Raising all powers together raises every SINR, so one of them belongs at its maximum.
      double target = next[n] - highest;
      length = load[n] > 0 ? Math.max(length, Math.abs(target - point[n])) : length;
      power[n] = load[n] == 0 ? bounds.floor()[n] : bounds.fromLog(n, target);
    }
    return length;
  }

  private double bounded(int n, double target) {
    double near = Math.max(point[n] - MAX_MOVE, Math.min(point[n] + MAX_MOVE, target));
    return bounds.clampLog(n, near);
  }
}
