package dev.hetnet.internal.traffic;

import dev.hetnet.internal.model.PowerBounds;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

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
 * <p>Carriers do not interfere, so each has a θ of its own, and the lowest counts.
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

  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private static final int MOST_SWEEPS = 5000;

  /** No free power falls below this fraction, so that float32 holds every signal. */
  private static final double LEAST_POWER = 1e-12;

  /** Whether the bounds have met. */
  public boolean settled() {
    return !(high > low * (1 + 2 * GAP));
  }

  /** At given powers. */
  public static Capacity at(Coupling coupling, double[] power) {
    return within(coupling, power, power, sofar -> false);
  }

  /** At the best powers within the stations' bounds. One with no traffic keeps its given power. */
  public static Capacity atBestPowers(
      Coupling coupling, PowerBounds bounds, double[] given, Predicate<Capacity> enough) {
    double[] floor = given.clone();
    double[] ceiling = given.clone();
    for (int[] used : coupling.stationsInUse()) {
      for (int n : used) {
        floor[n] = Math.max(bounds.floor()[n], LEAST_POWER);
        ceiling[n] = 1;
      }
    }
    return within(coupling, floor, ceiling, enough);
  }

  private static Capacity within(
      Coupling coupling, double[] floor, double[] ceiling, Predicate<Capacity> enough) {
    List<int[]> carriers = coupling.stationsInUse();
    double[] power = ceiling.clone();
    // The mean power over the ceiling, and ρ.
    double[] share = new double[power.length];
    double[] busy = new double[power.length];
    carriers.stream().flatMapToInt(IntStream::of).forEach(n -> share[n] = 1);
    System.arraycopy(share, 0, busy, 0, busy.length);
    for (int sweep = 1; ; sweep++) {
      double[] need = coupling.sweep(power, busy);
      Capacity all = new Capacity(UNLIMITED, UNLIMITED, UNLIMITED, power.clone(), sweep);
      boolean settled = true;
      for (int[] used : carriers) {
        double low = UNLIMITED;
        double high = 0;
        double most = 0;
        for (int n : used) {
          low = Math.min(low, busy[n] / need[n]);
          high = Math.max(high, busy[n] / need[n]);
          need[n] *= floor[n] < ceiling[n] ? power[n] / ceiling[n] : 1;
          most = Math.max(most, need[n]);
        }
        all = all.atMost(1 / most, low * (1 - ROUNDING), high * (1 + ROUNDING));
        settled &= high <= low * (1 + GAP);
        step(used, need, share, sweep > WHOLE_STEPS);
        for (int n : used) {
          power[n] = Math.max(floor[n], share[n] * ceiling[n]);
          busy[n] = floor[n] < ceiling[n] ? share[n] * ceiling[n] / power[n] : share[n];
        }
      }
      if (settled || sweep == MOST_SWEEPS || enough.test(all)) {
        return all;
      }
    }
  }

  private Capacity atMost(double otherValue, double otherLow, double otherHigh) {
    return new Capacity(
        Math.min(value, otherValue),
        Math.min(low, otherLow),
        Math.min(high, otherHigh),
        power,
        sweeps);
  }

  /**
   * Takes one carrier's shares to what they need, or half way in dB, and scales the highest to 1.
   */
  private static void step(int[] used, double[] need, double[] share, boolean half) {
    double highest = 0;
    for (int n : used) {
      share[n] = half ? Math.sqrt(share[n] * need[n]) : need[n];
      highest = Math.max(highest, share[n]);
    }
    for (int n : used) {
      share[n] /= highest;
    }
  }
}
