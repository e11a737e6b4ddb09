package dev.hetnet.internal.traffic;

import dev.hetnet.internal.model.PowerBounds;
import java.util.function.BooleanSupplier;

/**
 * The largest factor θ on every demand that overloads no station. It is infinite where there is no
 * traffic.
 *
 * <p>One iteration serves given powers and free ones. Let q_n = ρ_n p_n, the mean power that a
 * station sends. A station sends least at the lowest power that carries its traffic, which keeps it
 * always busy unless its floor is higher (Ho, Yuan, Lei and Sun). So p = max(q, floor), and given
 * powers are the case in which floor and ceiling meet. The iteration is q ← θ p f, with the θ that
 * takes one station to its ceiling. Every such q proves min ρ_n / f_n ≤ θ ≤ max ρ_n / f_n.
 *
 * @param value the estimate, between the bounds
 * @param low a factor that {@code power} is proved to carry
 * @param high a factor that no powers within the bounds exceed
 * @param power the powers, as fractions of the full ones
 * @param sweeps how many it took
 */
public record Capacity(double value, double low, double high, double[] power, int sweeps) {
  /** The relative gap between the bounds at which it stops. */
  private static final double GAP = 1e-4;

  /** Each bound is widened by this, for the rounding of float32 sums and rates. */
  private static final double ROUNDING = 5e-6;

  /**
   * After so many sweeps it takes half steps, since two stations may be swinging against each
   * other.
   */
  private static final int WHOLE_STEPS = 12;

  private static final int MOST_SWEEPS = 5000;

  /** No free power falls below this fraction, so that float32 holds every signal. */
  private static final double LEAST_POWER = 1e-12;

  /** Whether the bounds have met. */
  public boolean settled() {
    return !(high > low * (1 + 2 * GAP));
  }

  /** At given powers. */
  public static Capacity at(Coupling coupling, double[] power) {
    return within(coupling, power, power, () -> false);
  }

  /** At the best powers within the stations' bounds. One with no traffic keeps its given power. */
  public static Capacity atBestPowers(
      Coupling coupling, PowerBounds bounds, double[] given, BooleanSupplier late) {
    double[] floor = given.clone();
    double[] ceiling = given.clone();
    for (int n : coupling.stationsInUse()) {
      floor[n] = Math.max(bounds.floor()[n], Math.min(given[n], LEAST_POWER));
      ceiling[n] = 1;
    }
    return within(coupling, floor, ceiling, late);
  }

  private static Capacity within(
      Coupling coupling, double[] floor, double[] ceiling, BooleanSupplier late) {
    int[] used = coupling.stationsInUse();
    double[] power = ceiling.clone();
    // The mean power over the ceiling, and ρ.
    double[] share = new double[power.length];
    double[] busy = new double[power.length];
    for (int n : used) {
      share[n] = 1;
      busy[n] = 1;
    }
    for (int sweep = 1; ; sweep++) {
      double[] need = coupling.sweep(power, busy);
      double low = Double.POSITIVE_INFINITY;
      double high = used.length == 0 ? low : 0;
      double most = 0;
      for (int n : used) {
        low = Math.min(low, busy[n] / need[n]);
        high = Math.max(high, busy[n] / need[n]);
        need[n] *= floor[n] < ceiling[n] ? power[n] / ceiling[n] : 1;
        most = Math.max(most, need[n]);
      }
      if (!(high > low * (1 + GAP)) || sweep == MOST_SWEEPS || late.getAsBoolean()) {
        return new Capacity(1 / most, low * (1 - ROUNDING), high * (1 + ROUNDING), power, sweep);
      }
      double highest = 0;
      for (int n : used) {
        share[n] = sweep > WHOLE_STEPS ? Math.sqrt(share[n] * need[n] / most) : need[n] / most;
        highest = Math.max(highest, share[n]);
      }
      for (int n : used) {
        share[n] /= highest;
        power[n] = Math.max(floor[n], share[n] * ceiling[n]);
        busy[n] = floor[n] < ceiling[n] ? share[n] * ceiling[n] / power[n] : share[n];
      }
    }
  }
}
