package dev.hetnet.internal.scheme;

import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import dev.hetnet.internal.score.Outcome;
import java.util.Arrays;

/** Full power; each user takes its highest rate. */
public final class MaxRate {
  private MaxRate() {}

  /** Runs it. On one carrier with one noise, the highest rate is the strongest signal. */
  public static Outcome run(Solve solve) {
    Links links = solve.links();
    double[] power = links.fullPower();
    float[] ones = new float[links.stations()];
    Arrays.fill(ones, 1);
    if (!links.carriers().plain() || !Arrays.equals(links.noise(), ones)) {
      return solve.score(solve.rates(power).chooseHighestRate().assignment(), power);
    }
    float[] zeros = new float[links.stations()];
    int[] station = new int[links.tiling().paddedUsers()];
    solve
        .workspace()
        .each(
            (kernels, user) -> {
              kernels.argmax(user, links.snr(), ones, zeros, station);
              for (int k = user; k < user + Tiling.WIDTH; k++) {
                station[k] =
                    links.snr()[links.tiling().index(station[k], k)] > 0
                        ? station[k]
                        : Assignment.UNSERVED;
              }
            });
    return solve.score(Assignment.of(station, ones.length), power);
  }
}
