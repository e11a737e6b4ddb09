package dev.hetnet.internal.airtime;

import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Goal;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import java.util.Arrays;

/**
 * Each user's share of its station's time on each subband, for any {@link Goal}.
 *
 * <p>A user has a <em>claim</em> on each cell of its station, a cell's <em>load</em> L is the sum
 * of the claims on it, and time goes in proportion to them. L^α is the price of a cell's time. On
 * one subband the best claim is w^(1/α) r^(1/α − 1), which is 1 with no weights at α = 1. On
 * several, the users take turns to make their best claims against the others', by water-filling: a
 * link's <em>pull</em> is q = (w r)^(1/α), and a user that ends with the rate R raises each load to
 * q / R, if it is lower.
 */
public final class Airtime {
  /** Stands for a rate of 0, to keep quotients finite. */
  public static final double LEAST_RATE = Float.MIN_VALUE;

  /** Each user's station. */
  public final int[] station;

  /** Each cell's L. */
  public final double[] load;

  // At k M + m, for user k on subband m: its rate with all of that cell's time, q, and its claim.
  final double[] rate;
  final double[] pull;
  final double[] claim;

  final Goal goal;
  final int subbands;
  final int stations;

  /** The loads of the station in hand. */
  private final double[] met;

  /** Nobody is served yet. */
  public Airtime(Links links) {
    goal = links.goal();
    subbands = goal.subbands();
    stations = links.stations();
    Heap.require(24L * subbands * links.users(), "this model", "");
    station = new int[links.users()];
    Arrays.fill(station, Assignment.UNSERVED);
    load = new double[subbands * stations];
    rate = new double[subbands * station.length];
    pull = new double[rate.length];
    claim = new double[rate.length];
    met = new double[subbands];
  }

  /** A link's q. */
  public double pull(int user, double linkRate) {
    return PortableMath.pow(goal.weight(user) * linkRate, 1 / goal.alpha());
  }

  /** Sets what all of a subband's time would give a user. Threads may set different users. */
  public void setRate(int user, int subband, double value) {
    int at = user * subbands + subband;
    rate[at] = value > LEAST_RATE ? value : LEAST_RATE;
    pull[at] = pull(user, rate[at]);
  }

  /** Gives a user a station, with the rates and pulls from an index on. It claims nothing yet. */
  public void place(int user, int n, double[] rates, double[] pulls, int at) {
    station[user] = n;
    for (int m = 0; m < subbands; m++) {
      rate[user * subbands + m] = rates[at + m];
      pull[user * subbands + m] = pulls[at + m];
    }
  }

  /** A user's claim on a subband. */
  public double claimOn(int user, int subband) {
    return claim[user * subbands + subband];
  }

  /** The rate that was set. */
  public double rate(int user, int subband) {
    return rate[user * subbands + subband];
  }

  /**
   * Starts the claims afresh, in proportion to the rates. On one subband they are then the best.
   */
  public void restart() {
    for (int k = 0; k < station.length; k++) {
      double whole = 0;
      for (int i = k * subbands; i < (k + 1) * subbands; i++) {
        whole += rate[i];
      }
      double all =
          station[k] == Assignment.UNSERVED
              ? 0
              : (subbands == 1 ? pull[k] : pull(k, whole)) / whole;
      for (int i = k * subbands; i < (k + 1) * subbands; i++) {
        claim[i] = all > 0 ? all * (rate[i] / whole) : 0;
      }
    }
    addUp();
  }

  /** Gives every user so many turns, or above α = 1, where pulls differ less, α times as many. */
  public void settle(int turns) {
    if (subbands == 1) {
      restart();
    }
    for (int turn = 0; turn < turns * Math.max(1, goal.alpha()) && subbands > 1; turn++) {
      for (int k = 0; k < station.length; k++) {
        if (station[k] != Assignment.UNSERVED) {
          withdraw(k);
          claim(k);
        }
      }
      addUp();
    }
  }

  /** Sums the loads anew. Withdrawing a claim that dwarfs the others leaves them no digits. */
  public void addUp() {
    Arrays.fill(load, 0);
    for (int k = 0; k < station.length; k++) {
      for (int m = 0; m < subbands && station[k] != Assignment.UNSERVED; m++) {
        load[m * stations + station[k]] += claim[k * subbands + m];
      }
    }
  }

  /** Takes a user's claims off the loads. {@link #claim} must follow. */
  public void withdraw(int user) {
    for (int m = 0, cell = station[user]; m < subbands; m++, cell += stations) {
      double rest = load[cell] - claim[user * subbands + m];
      load[cell] = rest > 0 ? rest : 0;
    }
  }

  /** Makes a user's best claims on its station. */
  public void claim(int user) {
    int at = user * subbands;
    double perRate = 1 / fill(rate, pull, at, meet(station[user]), subbands);
    for (int m = 0, cell = station[user]; m < subbands; m++, cell += stations) {
      double more = subbands == 1 ? pull[at] / rate[at] : pull[at + m] * perRate - met[m];
      claim[at + m] = more > 0 ? more : 0;
      load[cell] += claim[at + m];
    }
  }

  private double[] meet(int n) {
    for (int m = 0; m < subbands; m++) {
      met[m] = load[m * stations + n];
    }
    return met;
  }

  /**
   * The rate R that a user's best claims on some cells give it, against these loads of others. It
   * solves R = Σ r max(0, 1 − R L / q), leaving out the cells that prove too dear until none does.
   *
   * @param at the index of the first cell's rate and pull
   */
  public static double fill(double[] rate, double[] pull, int at, double[] others, int cells) {
    double reached = 0;
    for (int used = cells + 1; ; ) {
      int count = 0;
      double sum = 0;
      double crowding = 1;
      for (int i = 0; i < cells; i++) {
        if (pull[at + i] > reached * others[i]) {
          count++;
          sum += rate[at + i];
          crowding += rate[at + i] * others[i] / pull[at + i];
        }
      }
      if (count >= used || count == 0) {
        return reached;
      }
      reached = sum / crowding;
      used = count;
    }
  }

  /**
   * What a user who has withdrawn adds to the sum of the users' utilities by claiming time at a
   * station. It is exact on one subband. On several it leaves out that the others can adapt.
   *
   * @param unit a load in whose terms the result is given, so that powers cannot overflow
   */
  public double gain(int user, int n, double[] rates, double[] pulls, int at, double unit) {
    double alpha = goal.alpha();
    double reached = fill(rates, pulls, at, meet(n), subbands);
    double gain = alpha == 1 ? goal.weight(user) * PortableMath.log(reached) / unit : 0;
    for (int m = 0; m < subbands; m++) {
      double before = met[m] / unit;
      double after = pulls[at + m] / (reached * unit);
      if (after > before && alpha != 1) {
        gain += (PortableMath.pow(after, alpha) - PortableMath.pow(before, alpha)) / (1 - alpha);
      } else if (after > before && before > 0) {
        gain += before * PortableMath.log(before / after);
      }
    }
    return gain;
  }

  /** The part of a served user's rate R that comes from a subband. */
  public double received(int user, int subband) {
    int at = user * subbands + subband;
    return claim[at] > 0 ? rate[at] * (claim[at] / load[subband * stations + station[user]]) : 0;
  }

  /** Writes each user's R; 0 if it is unserved. */
  public void effectiveRates(double[] out) {
    for (int k = 0; k < station.length; k++) {
      double sum = 0;
      for (int m = 0; m < subbands && station[k] != Assignment.UNSERVED; m++) {
        sum += received(k, m);
      }
      out[k] = sum > 0 || station[k] == Assignment.UNSERVED ? sum : LEAST_RATE;
    }
  }
}
