package dev.hetnet.internal.traffic;

import dev.hetnet.internal.execution.TileKernels;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.model.RateCurve;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Tiling;
import dev.hetnet.internal.power.CrossGains;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Load coupling under one association (Siomina and Yuan, arXiv:1201.4116). A station interferes
 * only while it is busy, and it is the busier the more the others interfere:
 *
 * <pre>f_n(ρ) = Σ_(k on n) d_k / r(p_n g_nk / (Σ_(j≠n) ρ_j p_j g_jk + σ²))</pre>
 *
 * <p>A sweep is the first pass of the paper's power update, and one row of the kernel of rates.
 */
public final class Coupling {
  /** The estimated relative error at which a utilisation counts as settled. */
  private static final double TOLERANCE = 1e-5;

  /** A relative change that float32 sums can make by rounding alone. */
  private static final double ROUNDING = 5e-7;

  /** It takes 10 to 20, unless interference alone limits users whose SINR is far below 1. */
  private static final int MOST_SWEEPS = 10_000;

  /** The rate of a signal that float32 cannot hold. It keeps every utilisation finite. */
  private static final double LEAST_RATE = 1e-30;

  private final CrossGains gains;
  private final RateCurve curve;
  private final int[] station;
  private final double[] demand;
  private final double[] sent;
  private final float[] rate;
  private final double[] need;
  private final boolean[] hasDemand;
  private final Workspace.TileTask task = this::measure;
  private double[] power = {};

  /** It takes the workspace's working matrix. */
  public Coupling(Workspace workspace, Assignment assignment, Demand demand) {
    gains = new CrossGains(workspace);
    gains.assign(assignment);
    curve = workspace.links().curve();
    station = assignment.station();
    this.demand = demand.perUser();
    sent = new double[assignment.load().length];
    rate = new float[station.length];
    need = new double[this.demand.length];
    hasDemand = new boolean[sent.length];
    for (int k = 0; k < need.length; k++) {
      if (station[k] != Assignment.UNSERVED && this.demand[k] > 0) {
        hasDemand[station[k]] = true;
      }
    }
  }

  /** The stations that have traffic to carry, for each carrier that has any. */
  List<int[]> stationsInUse() {
    return Stream.of(gains.carriers.stations())
        .map(own -> IntStream.of(own).filter(n -> hasDemand[n]).toArray())
        .filter(used -> used.length > 0)
        .toList();
  }

  /** f(ρ) at some powers, in a new array. A station is busy for all of the time at most. */
  double[] sweep(double[] powerFraction, double[] busy) {
    power = powerFraction;
    Arrays.setAll(sent, n -> Math.min(1, busy[n]) * powerFraction[n]);
    gains.setPower(sent);
    gains.workspace.each(task);
    double[] total = new double[sent.length];
    for (int k = 0; k < need.length; k++) {
      if (need[k] > 0) {
        total[station[k]] += need[k];
      }
    }
    Arrays.setAll(total, n -> total[n] / gains.width()[n]);
    return total;
  }

  private void measure(TileKernels kernels, int user) {
    gains.interfere(kernels, user);
    for (int k = user; k < user + Tiling.WIDTH; k++) {
      rate[k] =
          station[k] == Assignment.UNSERVED ? 0 : (float) power[station[k]] * gains.ownGain[k];
    }
    kernels.blocks().rates(rate, gains.interference, user);
    for (int k = user; k < Math.min(user + Tiling.WIDTH, need.length); k++) {
      double own = curve.ofShannon(rate[k]);
      need[k] =
          station[k] == Assignment.UNSERVED ? 0 : demand[k] / (own > LEAST_RATE ? own : LEAST_RATE);
    }
  }

  /**
   * Each station's utilisation: the one fixed point of ρ = f(min(ρ, 1)). Above 1 it is an overload.
   */
  public double[] utilisation(double[] powerFraction) {
    double[] busy = new double[sent.length];
    double lastChange = 0;
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      double[] next = sweep(powerFraction, busy);
      double change = 0;
      for (int n = 0; n < next.length; n++) {
        change = next[n] > 0 ? Math.max(change, 1 - busy[n] / next[n]) : change;
      }
      busy = next;
      // The changes fall about geometrically, so the sum of those to come can be told.
      if (change <= ROUNDING || (sweep > 1 && change <= TOLERANCE * (1 - change / lastChange))) {
        break;
      }
      lastChange = change;
    }
    return busy;
  }
}
