package dev.hetnet.internal.paper;

import dev.hetnet.internal.iteration.Interrupts;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.FarField;
import dev.hetnet.internal.network.FarHarm;
import dev.hetnet.internal.network.Tiling;
import dev.hetnet.internal.power.CrossGains;
import java.util.Arrays;

/** The first and second derivatives of eq. (20) in log-power, for {@link NewtonPuf}. */
final class Derivatives {
  private final CrossGains gains;
  private final Tiling tiling;
  private final float[] cross;
  private final FarField far;
  private final FarHarm farMove;
  private final float[] move;
  private final float[] response;
  private final float[] zeros;

  Derivatives(CrossGains gains) {
    this.gains = gains;
    tiling = gains.workspace.links().tiling();
    cross = gains.cross();
    far = gains.crossFar;
    farMove = new FarHarm(far, tiling);
    move = new float[tiling.stations()];
    response = new float[tiling.paddedUsers()];
    zeros = new float[tiling.paddedUsers()];
  }

  /** The gradient w (1 − p ħ), summed in float64; 0 for an empty station. */
  double[] gradient(double[] power) {
    Assignment x = gains.assignment();
    double[] harm = new double[power.length];
    Interrupts.check();
    double[] byUser = new double[Tiling.WIDTH];
    double[] level = new double[far.groups()];
    double[] farHarm = new double[level.length];
    for (int n = 0; n < far.groupOf().length; n++) {
      level[far.groupOf()[n]] += far.share()[n] * power[n];
    }
    for (int tile = 0; tile < tiling.tiles(); tile++) {
      Arrays.fill(byUser, 0);
      tiling.forEachSlot(tile, (link, n, k) -> byUser[k % Tiling.WIDTH] += cross[link] * power[n]);
      for (int u = 0; u < Tiling.WIDTH; u++) {
        int k = tile * Tiling.WIDTH + u;
        int n = x.station()[k];
        for (int group = 0; group < level.length; group++) {
          byUser[u] += far.snr()[group][k] * level[group];
        }
        byUser[u] =
            n == Assignment.UNSERVED
                ? 0
                : gains.width()[n] / (x.load()[n] * (byUser[u] + gains.noise[k]));
        for (int group = 0; group < level.length; group++) {
          farHarm[group] += far.snr()[group][k] * byUser[u];
        }
      }
      tiling.forEachSlot(tile, (link, n, k) -> harm[n] += cross[link] * byUser[k % Tiling.WIDTH]);
    }
    for (int group = 0; group < level.length; group++) {
      far.spread(group, farHarm[group], harm, 0);
    }
    double[] gradient = new double[power.length];
    Arrays.setAll(gradient, n -> x.load()[n] == 0 ? 0 : gains.width()[n] - power[n] * harm[n]);
    return gradient;
  }

  /**
   * Minus the Hessian times a direction, for the cost of one sweep. {@link CrossGains#measure} must
   * have been called at these powers.
   */
  void curvature(double[] power, double[] gradient, double[] direction, double[] out) {
    for (int n = 0; n < move.length; n++) {
      move[n] = (float) (power[n] * direction[n]);
    }
    farMove.setPower(move);
    gains.sum(
        (kernels, user) -> {
          kernels.interference(user, cross, move, zeros, response);
          farMove.interfere(user, response);
          for (int k = user; k < user + Tiling.WIDTH; k++) {
            response[k] *= gains.share[k] / gains.interference[k];
          }
          gains.harm(kernels, user, response);
        },
        out);
    for (int n = 0; n < out.length; n++) {
      out[n] = (gains.width()[n] - gradient[n]) * direction[n] - power[n] * out[n];
    }
  }
}
