package dev.hetnet.internal.power;

import dev.hetnet.internal.execution.TileKernels;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Tiling;

/**
 * The weighted-MMSE power update of Shi, Razaviyayn, Luo and He, for single antennas and the
 * association that a {@link CrossGains} holds. Each user's weight is its share u = w / y.
 *
 * <p>A station's push is Σ g u S / (I (S + I)) over all users of its carrier. The part of other
 * stations' users is eq. (25) with the weights u S / (S + I), so it runs on the same kernels.
 */
public final class WmmseSweep {
  /** A loaded station keeps this much of its maximum. */
  private static final double LEAST_POWER = 1e-10;

  /** A product this large is turned into its logarithm, long before it could overflow. */
  private static final double LARGE_PRODUCT = 1e200;

  private final CrossGains gains;
  private final int[] station;

  /** Each user's weight in eq. (25). */
  private final float[] weight;

  // By station. Its users are those of the list from first[n] up to first[n + 1].
  private final int[] first;
  private final int[] users;
  private final double[] power;
  private final double[] pull;
  private final double[] push;

  private final Workspace.TileTask task = this::sweepTile;

  /** Works on the association that {@code gains} holds now, which must not change. */
  public WmmseSweep(CrossGains gains) {
    this.gains = gains;
    station = gains.assignment().station();
    weight = new float[gains.share.length];
    power = new double[gains.power.length];
    pull = new double[power.length];
    push = new double[power.length];
    first = new int[power.length + 1];
    for (int n = 0; n < power.length; n++) {
      first[n + 1] = first[n] + gains.assignment().load()[n];
    }
    users = new int[first[power.length]];
    int[] next = first.clone();
    for (int k = 0; k < station.length; k++) {
      if (station[k] != Assignment.UNSERVED) {
        users[next[station[k]]++] = k;
      }
    }
  }

  private void sweepTile(TileKernels kernels, int user) {
    gains.interfere(kernels, user);
    for (int k = user; k < user + Tiling.WIDTH; k++) {
      float signal = gains.power[Math.max(0, station[k])] * gains.ownGain[k];
      weight[k] = gains.share[k] * (signal / (signal + gains.interference[k]));
    }
    gains.harm(kernels, user, weight);
  }

  /** F at the given powers, from which {@link #advance} then steps. */
  public double measure(double[] powerFraction) {
    System.arraycopy(powerFraction, 0, power, 0, power.length);
    gains.setPower(power);
    gains.sum(task, push);
    double objective = 0;
    for (int n = 0; n < power.length; n++) {
      objective += first[n] < first[n + 1] ? measureOwnUsers(n) : 0;
    }
    return objective;
  }

  /**
   * Finds a loaded station's pull, completes its push, and gives its part of F. Its users have one
   * share, so one logarithm of the product of their 1 + SINR serves them all. The product is held
   * less 1, which keeps the digits of tiny SINRs.
   */
  private double measureOwnUsers(int n) {
    double sinrs = 0;
    double weighted = 0;
    double rates = 0;
    double product = 0;
    for (int i = first[n]; i < first[n + 1]; i++) {
      int k = users[i];
      double sinr = power[n] * gains.ownGain[k] / gains.interference[k];
      sinrs += sinr;
      weighted += weight[k] * sinr;
      product = product * (1 + sinr) + sinr;
      if (product > LARGE_PRODUCT) {
        rates += PortableMath.log2OnePlus(product);
        product = 0;
      }
    }
    double share = gains.share[users[first[n]]];
    pull[n] = share * sinrs;
    push[n] += weighted / power[n];
    return share * (rates + PortableMath.log2OnePlus(product));
  }

  /** Writes the powers that follow those last measured. An empty station gets its least power. */
  public void advance(double[] next) {
    for (int n = 0; n < next.length; n++) {
      double free = Math.max(LEAST_POWER, pull[n] * pull[n] / (power[n] * push[n] * push[n]));
      next[n] =
          gains.workspace.links().bounds().clamp(n, gains.assignment().load()[n] == 0 ? 0 : free);
    }
  }
}
