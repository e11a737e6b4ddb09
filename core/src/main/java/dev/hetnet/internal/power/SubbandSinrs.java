package dev.hetnet.internal.power;

import dev.hetnet.internal.airtime.Airtime;
import dev.hetnet.internal.model.RateCurve;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.FarHarm;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;

/**
 * Each user's SINR on every subband, for the association that a {@link CrossGains} holds. A tile is
 * read from memory once, and stays in cache for the sums of all subbands.
 */
public final class SubbandSinrs {
  private final CrossGains gains;
  private final int stations;
  private final FarHarm[] far;
  private final float[][] roughPower;
  private final float[][] interference;
  private double[] power = {};

  /** Works on whatever association {@code gains} holds at the time. */
  public SubbandSinrs(CrossGains gains) {
    this.gains = gains;
    Links links = gains.workspace.links();
    stations = links.stations();
    far = new FarHarm[links.goal().subbands()];
    Arrays.setAll(far, m -> new FarHarm(gains.crossFar, links.tiling()));
    roughPower = new float[far.length][stations];
    interference = new float[far.length][gains.noise.length];
  }

  /** Measures at each cell's power, and gives the served users and their rates to an airtime. */
  public void measure(double[] powerFraction, Airtime time) {
    power = powerFraction;
    double busy = gains.workspace.links().goal().busy();
    for (int m = 0; m < far.length; m++) {
      for (int n = 0; n < stations; n++) {
        roughPower[m][n] = (float) (busy * power[m * stations + n]);
      }
      far[m].setPower(roughPower[m]);
    }
    System.arraycopy(gains.assignment().station(), 0, time.station, 0, time.station.length);
    RateCurve curve = gains.workspace.links().curve();
    gains.workspace.each(
        (kernels, user) -> {
          for (int m = 0; m < far.length; m++) {
            kernels.interference(user, gains.cross(), roughPower[m], gains.noise, interference[m]);
            far[m].interfere(user, interference[m]);
            for (int k = user; k < Math.min(user + Tiling.WIDTH, time.station.length); k++) {
              if (time.station[k] != Assignment.UNSERVED) {
                time.setRate(k, m, part(time.station[k]) * curve.rate(sinr(k, m)));
              }
            }
          }
        });
  }

  /** The width of one of a station's subbands, over the widest carrier's. */
  double part(int station) {
    return gains.width()[station] / far.length;
  }

  /** A served user's SINR at the powers last measured. */
  public double sinr(int user, int subband) {
    int cell = subband * stations + gains.assignment().station()[user];
    return power[cell] * gains.ownGain[user] / interference[subband][user];
  }

  /** Sets each cell's Σ gain · weight / interference, over the users of other stations. */
  void harm(float[][] weight, double[] byCell) {
    gains.workspace.sum(
        (kernels, user) -> {
          for (int m = 0; m < far.length; m++) {
            kernels.sumInto(m);
            kernels.harm(user, gains.cross(), weight[m], interference[m]);
            far[m].weigh(user, weight[m], interference[m]);
          }
        },
        byCell);
    for (int m = 0; m < far.length; m++) {
      far[m].addTo(byCell, m * stations);
    }
  }
}
