package dev.hetnet.internal.traffic;

import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.model.RateCurve;
import dev.hetnet.internal.network.Carriers;
import dev.hetnet.internal.network.FarHarm;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The traffic that a network must carry. A user whose best SINR at full power is under −10 dB is
 * set aside: it would need nearly all of a station's time, and so decide the capacity alone.
 * Nothing writes to the arrays once it is built.
 *
 * @param perUser in bit/s/Hz; 0 for a user who is set aside
 * @param setAside those users, in rising order
 */
public record Demand(double[] perUser, int[] setAside) {
  /** That of a network whose goal has a demand. It takes one pass over the links. */
  public static Demand of(Workspace workspace) {
    Links links = workspace.links();
    Carriers carriers = links.carriers();
    float[] full = new float[links.stations()];
    Arrays.fill(full, 1);
    FarHarm far = new FarHarm(links.far(), links.tiling());
    far.setPower(full);
    float[][] heard = new float[carriers.count()][links.tiling().paddedUsers()];
    boolean[] reached = new boolean[links.users()];
    workspace.each(
        (kernels, user) -> {
          SurveyKernel.Heard[] tile = kernels.soft().clearedHeard();
          kernels.listen(user, full, full, tile);
          for (int carrier = 0; carrier < heard.length; carrier++) {
            System.arraycopy(tile[carrier].total(), 0, heard[carrier], user, Tiling.WIDTH);
          }
          far.interfere(user, heard, carriers);
          for (int k = user; k < Math.min(user + Tiling.WIDTH, reached.length); k++) {
            reached[k] = loudestReaches(links, tile, heard, k) || anyReaches(links, heard, k);
          }
        });
    double[] given = links.goal().demand();
    double[] perUser = new double[reached.length];
    Arrays.setAll(perUser, k -> reached[k] ? given[k] : 0);
    return new Demand(
        perUser, IntStream.range(0, reached.length).filter(k -> !reached[k]).toArray());
  }

  /** It settles nearly every user, from the survey's keys, which round a signal down. */
  private static boolean loudestReaches(
      Links links, SurveyKernel.Heard[] tile, float[][] heard, int user) {
    int bits = SurveyKernel.stationBits(links.stations());
    for (SurveyKernel.Heard carrier : tile) {
      int key = carrier.keys()[user % Tiling.WIDTH];
      if (reaches(links, heard, user, key & bits, Float.intBitsToFloat(key & ~bits))) {
        return true;
      }
    }
    return false;
  }

  /** A fainter station can have the best SINR, if its noise is lower. */
  private static boolean anyReaches(Links links, float[][] heard, int user) {
    Tiling tiling = links.tiling();
    for (int link = tiling.firstLink(user), end = tiling.end(user), row = 0;
        link < end;
        link += Tiling.WIDTH) {
      if (reaches(links, heard, user, tiling.station(link, row++), links.snr()[link])) {
        return true;
      }
    }
    return false;
  }

  /** Near −10 dB a signal is a small part of the total, so subtracting it loses no precision. */
  private static boolean reaches(
      Links links, float[][] heard, int user, int station, double signal) {
    double others = heard[links.carriers().of()[station]][user] - signal;
    return signal > 0 && signal >= RateCurve.LEAST_SINR * (others + links.noise()[station]);
  }
}
