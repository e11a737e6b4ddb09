package dev.hetnet.internal.paper;

import dev.hetnet.internal.power.CrossGains;
import java.util.Arrays;

/**
 * Reaches the fixed point of eq. (24) in few sweeps, by {@link Anderson} acceleration in log-power.
 *
 * <p>The fixed point maximises eq. (20), which is concave, and a plain sweep never lowers it. The
 * safeguard is to take the plain sweep whenever an accelerated step lowered eq. (20). Its gradient,
 * 1 − p ħ, comes free with each sweep, so the change is found by the trapezoid rule: near the fixed
 * point the difference of two float32 sums would be all rounding.
 *
 * <p>Only the steps are in log-power, by short series. Those steer the search and cannot move its
 * end, and on a small network a true logarithm for each station would cost more than the sweep.
 */
public final class AcceleratedPuf implements PowerControl {
  private static final int DEPTH = 10;

  /** A sweep that changes a power by more than this says little about the next ones. */
  private static final double WILD = 0.9;

  /** If so many sweeps do not cut the change tenfold, {@link NewtonPuf} takes over. */
  private static final int PATIENCE = 40;

  /** No step moves a power by more than a factor e^3 beyond the plain sweep. */
  private static final double MAX_LEAP = 3;

  /**
   * A rough search ends at a change of this part of the tolerance, not at {@link
   * #CHANGE_PER_TOLERANCE}. Both wait for an estimated error within the tolerance.
   */
  private static final double ROUGH_CHANGE = 0.1;

  private final CrossGains gains;
  private final int maxSweeps;
  private final double tolerance;
  private final Anderson anderson;
  private final double[] floor;
  private final double[] harm;
  private final double[] highestOfCarrier;

  /** The powers that eq. (24) gave at the last accepted point, and those to try next. */
  private final double[] plain;

  private final double[] proposed;

  // In log-power, counted from wherever the search began.
  private final double[] point;
  private final double[] image;
  private final double[] next;

  // The step from the last accepted point, and the gradient of eq. (20) at that point.
  private final double[] step;
  private final double[] gradient;

  /** {@code maxSweeps} is T₂. */
  public AcceleratedPuf(CrossGains gains, int maxSweeps, double tolerance) {
    this.gains = gains;
    this.maxSweeps = maxSweeps;
    this.tolerance = tolerance;
    floor = gains.workspace.links().bounds().floor();
    anderson = new Anderson(floor.length, DEPTH);
    harm = new double[floor.length];
    highestOfCarrier = new double[gains.carriers.count()];
    plain = new double[floor.length];
    proposed = new double[floor.length];
    point = new double[floor.length];
    image = new double[floor.length];
    next = new double[floor.length];
    step = new double[floor.length];
    gradient = new double[floor.length];
  }

  @Override
  public boolean solve(double[] power, Listener listener) {
    return search(power, listener, CHANGE_PER_TOLERANCE, true);
  }

  /** A search for powers that are only a step on the way, and that {@link #finish} can refine. */
  public boolean approach(double[] power, Listener listener) {
    return search(power, listener, ROUGH_CHANGE, true);
  }

  /** Takes powers that a search has brought close to the end. No deadline stops its few sweeps. */
  public boolean finish(double[] power) {
    return search(power, (sweep, change) -> {}, CHANGE_PER_TOLERANCE, false);
  }

  private boolean search(
      double[] power, Listener listener, double changePerTolerance, boolean timed) {
    int[] load = gains.assignment().load();
    for (int n = 0; n < power.length; n++) {
      power[n] = load[n] == 0 ? floor[n] : power[n];
    }
    anderson.reset();
    boolean extrapolated = false;
    double milestone = 1;
    int milestoneSweep = 0;
    for (int sweep = 1; sweep <= maxSweeps; sweep++) {
      gains.sweep(power, false, harm);
      double change = propose(power);
      listener.sweep(sweep, change);
      if (extrapolated && change > ROUNDING && gainOfStep(power) < 0) {
        anderson.reset();
        System.arraycopy(plain, 0, power, 0, power.length);
        extrapolated = false;
      } else {
        System.arraycopy(proposed, 0, plain, 0, plain.length);
        extrapolated = anderson.propose(point, image, next);
        if (change > WILD) {
          anderson.reset();
        }
        leap(load);
        double distance = move(power, load);
        if (change <= ROUNDING
            || (extrapolated
                && change <= tolerance * changePerTolerance
                && distance <= tolerance)) {
          return true;
        }
      }
      if (change < milestone / 10) {
        milestone = change;
        milestoneSweep = sweep;
      } else if (sweep - milestoneSweep > PATIENCE) {
        System.arraycopy(plain, 0, power, 0, power.length);
        return new NewtonPuf(gains, tolerance).solve(power, sweep + 1, maxSweeps, listener);
      }
      if (timed && gains.workspace.deadline().passed()) {
        break;
      }
    }
    System.arraycopy(plain, 0, power, 0, power.length);
    return false;
  }

  /** Applies eq. (24), and returns the most that it would move a power, relative to the larger. */
  private double propose(double[] power) {
    double widest = 0;
    for (int n = 0; n < power.length; n++) {
      proposed[n] = gains.update(n, harm[n]);
      double gap = gap(proposed[n], power[n]);
      image[n] = point[n] + logRatio(gap);
      widest = Math.abs(gap) > widest ? Math.abs(gap) : widest;
    }
    return 2 * widest / (1 + widest);
  }

  /** Twice the change in eq. (20) from the last accepted point to this one. */
  private double gainOfStep(double[] power) {
    double[] width = gains.width();
    double gain = 0;
    for (int n = 0; n < power.length; n++) {
      gain += width[n] * (gradient[n] + 1 - power[n] * harm[n]) * step[n];
    }
    return gain;
  }

  /** Moves the proposed powers on to Anderson's point. A power that a bound holds stays there. */
  private void leap(int[] load) {
    int[] carrier = gains.carriers.of();
    Arrays.fill(highestOfCarrier, Double.MIN_NORMAL);
    for (int n = 0; n < plain.length; n++) {
      double target = plain[n];
      if (target < 1 && target > floor[n]) {
        double leap = next[n] - image[n];
        target *= growth(leap > MAX_LEAP ? MAX_LEAP : leap < -MAX_LEAP ? -MAX_LEAP : leap);
        proposed[n] = target = target > 1 ? 1 : target < floor[n] ? floor[n] : target;
      }
      if (target > highestOfCarrier[carrier[n]] && load[n] > 0) {
        highestOfCarrier[carrier[n]] = target;
      }
    }
  }

  /**
   * Takes the proposed powers, and returns their distance from the last ones in log-power.
   *
   * <p>It also raises the powers of each carrier together until one is at its maximum. That raises
   * every SINR, and where noise hardly matters the sweeps would take very long to do it.
   */
  private double move(double[] power, int[] load) {
    int[] carrier = gains.carriers.of();
    double distance = 0;
    for (int n = 0; n < power.length; n++) {
      double highest = highestOfCarrier[carrier[n]];
      double target = highest == 1 || load[n] == 0 ? proposed[n] : proposed[n] / highest;
      gradient[n] = 1 - power[n] * harm[n];
      step[n] = logRatio(gap(target, power[n]));
      point[n] += step[n];
      power[n] = target;
      distance = Math.abs(step[n]) > distance ? Math.abs(step[n]) : distance;
    }
    return distance;
  }

  /** (a − b) / (a + b), or 0 if both are 0. */
  private static double gap(double a, double b) {
    return (a - b) / (a + b + Double.MIN_NORMAL);
  }

  /** About ln(a / b), from their {@link #gap}: to 0.02% at a ratio of 2, and 7% at 10. */
  private static double logRatio(double gap) {
    double square = gap * gap;
    return gap * (2 + square * (2.0 / 3 + square * (2.0 / 5)));
  }

  /** About e^x, to 10% at ±3. */
  private static double growth(double x) {
    double fourthRoot = 1 + x * (1.0 / 4 + x * (1.0 / 32 + x * (1.0 / 384)));
    double root = fourthRoot * fourthRoot;
    return root * root;
  }
}
