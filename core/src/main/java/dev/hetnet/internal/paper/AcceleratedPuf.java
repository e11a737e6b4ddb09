package dev.hetnet.internal.paper;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.PowerBounds;
import dev.hetnet.internal.power.CrossGains;

/**
 * Reaches the fixed point of eq. (24) in few sweeps, by {@link Anderson} acceleration in log-power.
 *
 * <p>The fixed point maximises eq. (20), which is concave, and a plain sweep never lowers it. The
 * safeguard is to take the plain sweep whenever an accelerated step lowered eq. (20). Its gradient,
 * 1 − p ħ, comes free with each sweep, so the change is found by the trapezoid rule: near the fixed
 * point the difference of two float32 sums would be all rounding.
 */
public final class AcceleratedPuf implements PowerControl {
  private static final int DEPTH = 10;

  /** If so many sweeps do not cut the change tenfold, {@link NewtonPuf} takes over. */
  private static final int PATIENCE = 40;

  /** No step moves a power by more than a factor e^3 beyond the plain sweep. */
  private static final double MAX_LEAP = 3;

  private final CrossGains gains;
  private final int maxSweeps;
  private final double tolerance;
  private final Anderson anderson;
  private final double[] harm;
  private final PowerBounds bounds;

  // In log-power; an empty station stays at 0 in all of them.
  private final double[] point;
  private final double[] image;
  private final double[] lastPoint;
  private final double[] lastGradient;

  /** {@code maxSweeps} is T₂. */
  public AcceleratedPuf(CrossGains gains, int maxSweeps, double tolerance) {
    this.gains = gains;
    this.maxSweeps = maxSweeps;
    this.tolerance = tolerance;
    int stations = gains.assignment().load().length;
    anderson = new Anderson(stations, DEPTH);
    harm = new double[stations];
    bounds = gains.workspace.links().bounds();
    point = new double[stations];
    image = new double[stations];
    lastPoint = new double[stations];
    lastGradient = new double[stations];
  }

  @Override
  public boolean solve(double[] power, Listener listener) {
    int[] load = gains.assignment().load();
    anderson.reset();
    boolean extrapolated = false;
    double milestone = 1;
    int milestoneSweep = 0;
    for (int sweep = 1; sweep <= maxSweeps; sweep++) {
      gains.sweep(power, false, harm);
      double change = 0;
      for (int n = 0; n < power.length; n++) {
        change = Math.max(change, PowerControl.change(power[n], gains.update(n, harm[n])));
      }
      listener.sweep(sweep, change);
      if (extrapolated && change > ROUNDING && gainSinceLast(power) < 0) {
        anderson.reset();
        System.arraycopy(image, 0, point, 0, point.length);
        extrapolated = false;
      } else {
        accept(power, load);
        if (sweep == 1) {
          // The start may have loaded stations at zero power, and these have no logarithm.
          System.arraycopy(image, 0, point, 0, point.length);
        } else {
          extrapolated = anderson.propose(lastPoint, image, point);
        }
        double step = confine(load);
        if (sweep > 1
            && (change <= ROUNDING
                || (change <= tolerance * CHANGE_PER_TOLERANCE && step <= tolerance))) {
          toPower(image, load, power);
          return true;
        }
      }
      if (change < milestone / 10) {
        milestone = change;
        milestoneSweep = sweep;
      } else if (sweep - milestoneSweep > PATIENCE) {
        toPower(image, load, power);
        return new NewtonPuf(gains, tolerance).solve(power, sweep + 1, maxSweeps, listener);
      }
      if (gains.workspace.deadline().passed()) {
        break;
      }
      toPower(point, load, power);
    }
    toPower(image, load, power);
    return false;
  }

  /** Twice the change in eq. (20) from the last accepted point to this one. */
  private double gainSinceLast(double[] power) {
    double gain = 0;
    for (int n = 0; n < point.length; n++) {
      gain +=
          gains.width()[n] * (lastGradient[n] + 1 - power[n] * harm[n]) * (point[n] - lastPoint[n]);
    }
    return gain;
  }

  private void accept(double[] power, int[] load) {
    for (int n = 0; n < point.length; n++) {
      lastPoint[n] = point[n];
      lastGradient[n] = 1 - power[n] * harm[n];
      image[n] = load[n] == 0 || harm[n] <= 1 ? 0 : bounds.clampLog(n, -PortableMath.log(harm[n]));
    }
  }

  /**
   * Makes the proposed point feasible, and returns its distance from the last one.
   *
   * <p>It also raises the powers of each carrier together until one is at its maximum. That raises
   * every SINR, and where noise hardly matters the sweeps would take very long to do it.
   */
  private double confine(int[] load) {
    double distance = 0;
    for (int carrier = 0; carrier < gains.carriers.count(); carrier++) {
      distance = Math.max(distance, confine(load, carrier));
    }
    return distance;
  }

  private double confine(int[] load, int carrier) {
    int[] carrierOf = gains.carriers.of();
    double highest = Double.NEGATIVE_INFINITY;
    for (int n = 0; n < point.length; n++) {
      if (load[n] > 0 && carrierOf[n] == carrier) {
        double leap = Math.max(-MAX_LEAP, Math.min(MAX_LEAP, point[n] - image[n]));
        boolean bound = image[n] == 0 || image[n] == bounds.logFloor()[n];
        point[n] = bound ? image[n] : bounds.clampLog(n, image[n] + leap);
        highest = Math.max(highest, point[n]);
      }
    }
    double distance = 0;
    for (int n = 0; n < point.length; n++) {
      if (load[n] > 0 && carrierOf[n] == carrier) {
        point[n] -= highest;
        distance = Math.max(distance, Math.abs(point[n] - lastPoint[n]));
      }
    }
    return distance;
  }

  private void toPower(double[] logPower, int[] load, double[] power) {
    for (int n = 0; n < power.length; n++) {
      power[n] = load[n] == 0 ? bounds.floor()[n] : bounds.fromLog(n, logPower[n]);
    }
  }
}
