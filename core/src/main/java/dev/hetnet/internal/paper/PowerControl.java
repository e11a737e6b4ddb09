package dev.hetnet.internal.paper;

import dev.hetnet.internal.power.CrossGains;

/**
 * Finds the fixed point of the power update function, eq. (24), for the association that a {@link
 * CrossGains} holds. Powers are fractions of each station's maximum.
 */
public interface PowerControl {
  /**
   * The remaining error can be many times the last sweep's change. So a search stops only when that
   * change is below this part of the tolerance, and the estimated error below the tolerance itself.
   */
  double CHANGE_PER_TOLERANCE = 0.01;

  /** A change this small is float32 rounding, and no sweep can improve on it. */
  double ROUNDING = 1.5e-7;

  /** Is told of each sweep, which is one application of eq. (24) to all stations. */
  interface Listener {
    /** {@code change} is the most that eq. (24) would move any power, relative to it. */
    void sweep(int sweep, double change);
  }

  /**
   * Replaces {@code power}, which may serve as a start, by the fixed point.
   *
   * @return false if the limit on sweeps, T₂, or the deadline came first
   */
  boolean solve(double[] power, Listener listener);

  /** How far two positive or zero powers are apart, relative to the larger. */
  static double change(double a, double b) {
    return a == b ? 0 : Math.abs(a - b) / Math.max(a, b);
  }
}
