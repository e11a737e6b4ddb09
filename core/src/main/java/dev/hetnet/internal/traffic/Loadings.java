package dev.hetnet.internal.traffic;

import dev.hetnet.internal.math.Vectors;
import dev.hetnet.internal.model.StationSpec;
import java.util.List;

/**
 * The {@link Loading}s of one setting on several draws of users, summed up. Nothing writes to the
 * arrays once it is built.
 *
 * @param mean each station's utilisation, on average
 * @param peak its highest in any draw
 * @param drawnWatts what it draws, on average
 */
public record Loadings(double[] mean, double[] peak, double[] drawnWatts) {
  /** From each draw's utilisations. */
  public static Loadings of(List<StationSpec> stations, double[] power, List<double[]> draws) {
    Loadings all =
        new Loadings(new double[power.length], new double[power.length], new double[power.length]);
    for (double[] utilisation : draws) {
      double[] watts = Loading.drawnWatts(stations, power, utilisation);
      for (int n = 0; n < power.length; n++) {
        all.mean[n] += utilisation[n] / draws.size();
        all.peak[n] = Math.max(all.peak[n], utilisation[n]);
        all.drawnWatts[n] += watts[n] / draws.size();
      }
    }
    return all;
  }

  /** What all stations draw. */
  public double totalWatts() {
    return Vectors.sum(drawnWatts);
  }
}
