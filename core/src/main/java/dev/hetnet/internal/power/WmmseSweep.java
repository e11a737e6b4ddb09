package dev.hetnet.internal.power;

import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.model.RateCurve;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;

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

  private final CrossGains gains;
  private final float[] weight;
  private final double[] power;
  private final double[] pull;
  private final double[] push;
  private final Workspace.TileTask task;

  /** Works on whatever association {@code gains} holds at the time. */
  public WmmseSweep(CrossGains gains) {
    this.gains = gains;
    weight = new float[gains.share.length];
    power = new double[gains.power.length];
    pull = new double[power.length];
    push = new double[power.length];
    task =
        (kernels, user) -> {
          gains.interfere(kernels, user);
          int[] station = gains.assignment().station();
          for (int k = user; k < user + Tiling.WIDTH; k++) {
            float signal = gains.power[Math.max(0, station[k])] * gains.ownGain[k];
            weight[k] = gains.share[k] * (signal / (signal + gains.interference[k]));
          }
          gains.harm(kernels, user, weight);
        };
  }

  /** F at the given powers, from which {@link #advance} then steps. */
  public double measure(double[] powerFraction) {
    System.arraycopy(powerFraction, 0, power, 0, power.length);
    gains.setPower(power);
    gains.sum(task, push);
    Arrays.fill(pull, 0);
    RateCurve curve = gains.workspace.links().curve();
    double objective = 0;
    int[] station = gains.assignment().station();
    for (int k = 0; k < station.length; k++) {
      int n = station[k];
      if (n != Assignment.UNSERVED) {
        double sinr = power[n] * gains.ownGain[k] / gains.interference[k];
        pull[n] += gains.share[k] * sinr;
        push[n] += gains.share[k] * sinr * sinr / ((1 + sinr) * power[n]);
        objective += gains.share[k] * curve.rate(sinr);
      }
    }
    return objective;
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
