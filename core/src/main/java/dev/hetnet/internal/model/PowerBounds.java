package dev.hetnet.internal.model;

import dev.hetnet.internal.math.PortableMath;
import java.util.Arrays;
import java.util.List;

/**
 * The powers that each station may have. Solvers hold a power as a fraction of its station's full
 * power, so the upper bound is 1. Nothing writes to the arrays once it is built.
 *
 * @param fullWatts each station's maximum power, or its fixed power if it has one
 * @param floor each station's least power, as a fraction; 1 if its power is fixed
 * @param logFloor the logarithm of that
 */
public record PowerBounds(double[] fullWatts, double[] floor, double[] logFloor) {
  /** Those of some stations. A floor is rounded up, so that no power falls below a minimum. */
  public static PowerBounds of(List<StationSpec> stations) {
    double[] full = new double[stations.size()];
    double[] floor = new double[full.length];
    for (int n = 0; n < full.length; n++) {
      double least = stations.get(n).leastWatts;
      full[n] = stations.get(n).fullWatts;
      floor[n] = least / full[n] * full[n] < least ? Math.nextUp(least / full[n]) : least / full[n];
    }
    return withFloor(full, floor);
  }

  private static PowerBounds withFloor(double[] fullWatts, double[] floor) {
    return new PowerBounds(fullWatts, floor, Arrays.stream(floor).map(PortableMath::log).toArray());
  }

  /** With no floor under this fraction, for a search in log-power, which cannot leave 0. */
  public PowerBounds atLeast(double fraction) {
    return withFloor(fullWatts, Arrays.stream(floor).map(own -> Math.max(own, fraction)).toArray());
  }

  /** The nearest fraction that a station may have. */
  public double clamp(int station, double fraction) {
    return fraction > 1 ? 1 : fraction < floor[station] ? floor[station] : fraction;
  }

  /** The same for every station, in a new array. */
  public double[] clamp(double[] fractions) {
    double[] power = new double[floor.length];
    Arrays.setAll(power, n -> clamp(n, fractions[n]));
    return power;
  }

  /** The nearest log-power that a station may have. */
  public double clampLog(int station, double logPower) {
    return Math.max(logFloor[station], Math.min(0, logPower));
  }

  /** The fraction of a log-power. At the floor it is the floor exactly. */
  public double fromLog(int station, double logPower) {
    return logPower <= logFloor[station] ? floor[station] : PortableMath.exp(logPower);
  }
}
