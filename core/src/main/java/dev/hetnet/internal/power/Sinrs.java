package dev.hetnet.internal.power;

import dev.hetnet.internal.execution.BlockKernels;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.DenseTiling;
import dev.hetnet.internal.network.FarHarm;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;

/** The SINRs of one association, for a solve that needs no sweep. */
public final class Sinrs {
  private Sinrs() {}

  /**
   * As {@link CrossGains#sinr}, to the bit. A dense network is cut one tile at a time, in cache.
   */
  public static double[] of(Workspace workspace, Assignment assignment, double[] powerFraction) {
    Links links = workspace.links();
    if (links.carriers().count() > 1 || !(links.tiling() instanceof DenseTiling tiling)) {
      CrossGains gains = new CrossGains(workspace);
      gains.assign(assignment);
      return gains.sinr(powerFraction);
    }
    float[] power = new float[tiling.stations()];
    for (int n = 0; n < power.length; n++) {
      power[n] = (float) powerFraction[n];
    }
    FarHarm far = new FarHarm(links.far(), tiling);
    far.setPower(power);
    int[] station = assignment.station();
    float[] interference = new float[station.length];
    double[] sinr = new double[tiling.users()];
    workspace.each(
        (kernels, user) -> {
          float[] cross = kernels.blocks().scratch(power.length);
          System.arraycopy(
              links.snr(),
              tiling.firstLink(user),
              cross,
              Tiling.ORIGIN,
              power.length * Tiling.WIDTH);
          int end = Math.min(user + Tiling.WIDTH, sinr.length);
          for (int k = user; k < end; k++) {
            int n = station[k];
            interference[k] = n == Assignment.UNSERVED ? 1 : links.noise()[n];
            if (n != Assignment.UNSERVED) {
              int link = BlockKernels.length(n) + k - user;
              sinr[k] = powerFraction[n] * cross[link];
              cross[link] = 0;
            }
          }
          kernels.blocks().interference(cross, power, interference, interference, user);
          far.interfere(user, interference);
          for (int k = user; k < end; k++) {
            sinr[k] /= interference[k];
          }
        });
    return sinr;
  }
}
