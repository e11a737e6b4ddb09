package dev.hetnet.internal.power;

import dev.hetnet.internal.execution.BlockKernels;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.RateCurve;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Σ ln R and its gradient in log-power, for the association that a {@link CrossGains} holds.
 *
 * <p>With w_k = d ln r_k / d ln SINR_k, the slope for station m is Σ w_k over its own users, less
 * p_m Σ g_mk w_k / I_k over all others. The second sum is eq. (25) with w in place of η.
 */
public final class LogUtility extends Utility {
  private static final int MANY_USERS = 128;

  /** Below this a float32 rate may have underflowed. */
  private static final float LEAST_ROUGH_RATE = 1e-15f;

  private static final float[] ONE = {1};
  private static final float[] ZERO = {0};

  /** Each station's harm without the factor p_m, which a silent station has too. */
  final double[] harmPerPower;

  /** Each user's w_k. */
  final float[] weight;

  private final CrossGains gains;
  private final double[] utilityOfTile;
  private final double[] power;

  /**
   * Over many users the rounding of float32 rates averages out, and the kernel's are much cheaper.
   */
  private final boolean roughRates;

  private final Workspace.TileTask task;

  /** Works on whatever association {@code gains} holds at the time. */
  public LogUtility(CrossGains gains) {
    super(gains.power.length);
    this.gains = gains;
    Tiling tiling = gains.workspace.links().tiling();

    harmPerPower = new double[tiling.stations()];
    power = new double[tiling.stations()];
    weight = new float[tiling.paddedUsers()];
    roughRates = tiling.users() >= MANY_USERS;
    utilityOfTile = new double[tiling.tiles()];

    task =
        (kernels, user) -> {
          gains.interfere(kernels, user);
          weigh(user, roughRates ? roughRates(kernels.blocks(), user) : null);
          gains.harm(kernels, user, weight);
        };
  }

  @Override
  public double at(double[] powerFraction) {
    System.arraycopy(powerFraction, 0, power, 0, power.length);
    gains.setPower(power);

    gains.sum(task, harmPerPower);
    Arrays.fill(benefit, 0);
    int[] station = gains.assignment().station();
    for (int k = 0; k < station.length; k++) {
      if (station[k] != Assignment.UNSERVED) {
        benefit[station[k]] += weight[k];
      }
    }
    for (int n = 0; n < harm.length; n++) {
      harm[n] = harmPerPower[n] * power[n];
    }
    double utility = 0;
    for (double part : utilityOfTile) {
      utility += part;
    }
    return utility;
  }

  /** The serving links of a tile as a block of one row, which ends up holding their rates. */
  private float[] roughRates(BlockKernels kernels, int user) {
    int[] station = gains.assignment().station();
    float[] row = kernels.scratch(1);
    for (int u = 0; u < Tiling.WIDTH; u++) {
      kernels.split[u] = gains.power[Math.max(0, station[user + u])] * gains.ownGain[user + u];
    }
    System.arraycopy(gains.interference, user, kernels.split, RatesKernel.OTHERS, Tiling.WIDTH);
    System.arraycopy(kernels.split, 0, row, Tiling.ORIGIN, Tiling.WIDTH);
    kernels.logarithms(row, Tiling.ORIGIN, ONE, ZERO, row);
    return row;
  }

  /** The rates are multiplied, so that a tile takes one outer logarithm and not 64. */
  private void weigh(int user, float @Nullable [] rough) {
    int[] station = gains.assignment().station();
    double utility = 0;
    double product = 1;
    RateCurve curve = gains.workspace.links().curve();
    for (int k = user; k < user + Tiling.WIDTH; k++) {
      weight[k] = 0;
      if (station[k] != Assignment.UNSERVED) {
        double rate = rough == null ? 0 : curve.ofShannon(rough[Tiling.ORIGIN + k - user]);
        if (rate > LEAST_ROUGH_RATE) {
          float signal = gains.power[station[k]] * gains.ownGain[k];
          weight[k] = curve.slope(signal, gains.interference[k], rate);
        } else {
          double sinr =
              Math.max(1e-100, power[station[k]] * gains.ownGain[k] / gains.interference[k]);
          rate = curve.rate(sinr);
          weight[k] = (float) curve.slope(sinr, rate);
        }
        product *= rate * gains.share[k];
        if (product < 1e-150) {
          utility += PortableMath.log(product);
          product = 1;
        }
      }
    }
    utilityOfTile[user / Tiling.WIDTH] = utility + PortableMath.log(product);
  }
}
