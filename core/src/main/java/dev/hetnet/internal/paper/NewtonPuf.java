package dev.hetnet.internal.paper;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.math.Vectors;
import dev.hetnet.internal.model.PowerBounds;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.power.CrossGains;
import java.util.Arrays;

/**
 * Projected Newton steps on eq. (20), for networks whose fixed point sweeps cannot find.
 *
 * <p>Take two dense towns some way apart. Noise hardly matters in either, so scaling one town's
 * powers together hardly changes eq. (20): sweeps crawl that way, or seem to have converged far
 * from the fixed point. Newton's method sees the flat direction. Each step costs a float64 gradient
 * and a conjugate-gradient solve, together some hundred sweeps, so it is only a fallback and a last
 * check.
 */
public final class NewtonPuf {
  /** No direction is very flat while noise is this part of what each station's users hear. */
  private static final double AMPLE_NOISE = 2e-3;

  /** Added to the curvature, to stay above the rounding of its float32 sums. */
  private static final double DAMPING = 2e-7;

  private static final int MAX_STEPS = 200;
  private static final int MAX_HALVINGS = 30;

  private final CrossGains gains;
  private final double tolerance;
  private final PowerBounds bounds;

  /** Stops when a step moves no power by more than {@code tolerance}, relative to it. */
  public NewtonPuf(CrossGains gains, double tolerance) {
    this.gains = gains;
    this.tolerance = tolerance;
    bounds = gains.workspace.links().bounds();
  }

  /**
   * Checks powers at which the sweeps came to rest, and corrects them if that was too early.
   *
   * @return false if the fixed point was not reached
   */
  public boolean confirm(double[] power) {
    gains.measure(power);
    Assignment x = gains.assignment();
    double[] noiseShare = new double[power.length];
    for (int k = 0; k < x.station().length; k++) {
      if (x.station()[k] != Assignment.UNSERVED) {
        noiseShare[x.station()[k]] += gains.share[k] * gains.noise[k] / gains.interference[k];
      }
    }
    for (int n = 0; n < power.length; n++) {
      if (x.load()[n] > 0 && noiseShare[n] < AMPLE_NOISE) {
        return solve(power, 1, MAX_STEPS, (sweep, change) -> {});
      }
    }
    return true;
  }

  /** Steps from the given powers; each step counts as one sweep. False if the limit came first. */
  boolean solve(double[] power, int firstSweep, int lastSweep, PowerControl.Listener listener) {
    Derivatives derivatives = new Derivatives(gains);
    double[] gradient = derivatives.gradient(power);
    for (int sweep = firstSweep; sweep <= lastSweep && sweep - firstSweep < MAX_STEPS; sweep++) {
      double[] direction = direction(derivatives, power, gradient);
      if (gains.workspace.deadline().passed()) {
        return false;
      }
      double longest = 0;
      double change = 0;
      for (int n = 0; n < power.length; n++) {
        longest = Math.max(longest, Math.abs(direction[n]));
        double next = bounds.clamp(n, power[n] / (1 - gradient[n] / gains.width()[n]));
        change = Math.max(change, power[n] == 0 ? 0 : PowerControl.change(power[n], next));
      }
      listener.sweep(sweep, change);
      if (longest <= tolerance) {
        return true;
      }
      gradient = climb(derivatives, power, gradient, direction, Math.min(1, 1 / longest));
    }
    return false;
  }

  /** The Newton direction for the stations that no bound holds back. */
  private double[] direction(Derivatives derivatives, double[] power, double[] gradient) {
    gains.measure(power);
    boolean[] free = new boolean[power.length];
    for (int n = 0; n < free.length; n++) {
      boolean loaded = gains.assignment().load()[n] > 0;
      free[n] = loaded && (gradient[n] < 0 ? power[n] > bounds.floor()[n] : power[n] < 1);
    }
    while (true) {
      double[] direction = conjugateGradients(derivatives, power, gradient, free);
      boolean feasible = true;
      for (int n = 0; n < free.length; n++) {
        if ((power[n] == 1 && direction[n] > 0)
            || (power[n] == bounds.floor()[n] && direction[n] < 0)) {
          free[n] = false;
          feasible = false;
        }
      }
      if (feasible) {
        return direction;
      }
    }
  }

  private double[] conjugateGradients(
      Derivatives derivatives, double[] power, double[] gradient, boolean[] free) {
    double[] solution = new double[power.length];
    double[] residual = new double[power.length];
    Arrays.setAll(residual, n -> free[n] ? gradient[n] : 0);
    double[] search = residual.clone();
    double[] bent = new double[power.length];
    double size = Vectors.dot(residual, residual);
    double goal = 1e-8 * size;
    for (int i = 0;
        size > goal && i < 50 + 2 * power.length && !gains.workspace.deadline().passed();
        i++) {
      derivatives.curvature(power, gradient, search, bent);
      Arrays.setAll(bent, n -> free[n] ? bent[n] + DAMPING * search[n] : 0);
      double bend = Math.max(Vectors.dot(search, bent), DAMPING / 2 * Vectors.dot(search, search));
      double length = size / bend;
      for (int n = 0; n < power.length; n++) {
        solution[n] += length * search[n];
        residual[n] -= length * bent[n];
      }
      double newSize = Vectors.dot(residual, residual);
      for (int n = 0; n < power.length; n++) {
        search[n] = residual[n] + newSize / size * search[n];
      }
      size = newSize;
    }
    return solution;
  }

  /**
   * Moves the powers along a direction so that eq. (20) rises, and returns the new gradient. If the
   * whole step fails, it stops where the first station reaches a bound, and then halves.
   */
  private double[] climb(
      Derivatives derivatives,
      double[] power,
      double[] gradient,
      double[] direction,
      double length) {
    double[] start = new double[power.length];

    double toBound = length;
    for (int n = 0; n < power.length; n++) {
      start[n] = power[n] == 0 ? 0 : PortableMath.log(power[n]);
      if (direction[n] != 0) {
        double room = (direction[n] > 0 ? 0 : bounds.logFloor()[n]) - start[n];
        toBound = Math.min(toBound, room / direction[n] * (1 + 1e-9));
      }
    }
    double[] move = new double[power.length];
    for (int halvings = 0; ; halvings++) {
      for (int n = 0; n < power.length; n++) {
        double target = bounds.clampLog(n, start[n] + length * direction[n]);
        if (direction[n] != 0) {
          move[n] = target - start[n];
          power[n] = bounds.fromLog(n, target);
        }
      }
      double[] newGradient = derivatives.gradient(power);
      if (Vectors.dot(gradient, move) + Vectors.dot(newGradient, move) >= 0
          || halvings == MAX_HALVINGS) {
        return newGradient;
      }
      length = toBound < length ? toBound : length / 2;
    }
  }
}
