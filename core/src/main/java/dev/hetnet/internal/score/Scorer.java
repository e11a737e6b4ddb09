package dev.hetnet.internal.score;

import dev.hetnet.internal.airtime.Airtime;
import dev.hetnet.internal.airtime.ReportedShares;
import dev.hetnet.internal.execution.BlockKernels;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.math.Vectors;
import dev.hetnet.internal.model.Controls;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.DenseTiling;
import dev.hetnet.internal.network.FarHarm;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import dev.hetnet.internal.power.CrossGains;
import dev.hetnet.internal.power.SubbandSinrs;
import java.util.Arrays;

/** Turns the stations' controls and an association into an {@link Outcome}. */
public final class Scorer {
  /** Equal gains from stations of unequal power differ by this much once stored as float32. */
  public static final double TIE = 2.5e-7;

  private Scorer() {}

  /** Scores controls whose users each take the strongest signal, after its station's offset. */
  public static Outcome attach(Workspace workspace, Controls controls) {
    Links links = workspace.links();
    double[] loudness = new double[links.stations()];
    Arrays.setAll(loudness, controls::loudness);
    int[] station = new int[links.tiling().paddedUsers()];
    Arrays.fill(station, Assignment.UNSERVED);
    workspace.each((kernels, first) -> chooseLoudest(links, loudness, first, station));
    return score(workspace, Assignment.of(station, loudness.length), controls);
  }

  /** For the users of a tile. It goes row by row, as the links lie in memory. */
  private static void chooseLoudest(Links links, double[] loudness, int user, int[] station) {
    Tiling tiling = links.tiling();
    float[] snr = links.snr();
    double[] toBeat = new double[Tiling.WIDTH];
    for (int first = tiling.firstLink(user), end = tiling.end(user), row = 0;
        first < end;
        first += Tiling.WIDTH, row++) {
      for (int u = 0; u < Tiling.WIDTH; u++) {
        int n = tiling.station(first + u, row);
        double level = snr[first + u] * loudness[n];
        if (level > toBeat[u]) {
          toBeat[u] = level * (1 + TIE);
          station[user + u] = n;
        }
      }
    }
  }

  /** Scores an association that no sweep has needed. The controls are those of every cell. */
  public static Outcome score(Workspace workspace, Assignment assignment, Controls controls) {
    Links links = workspace.links();
    if (links.goal().hasEqualShares()) {
      double[] sinr = sinrs(workspace, assignment, controls.power());
      return outcome(links, assignment, controls, Received.withEqualShares(sinr));
    }
    CrossGains gains = new CrossGains(workspace);
    gains.assign(assignment);
    return outcome(links, assignment, controls, received(gains, controls.power()));
  }

  /** Scores the association that the cross gains hold, to the same bits. */
  public static Outcome score(CrossGains gains, double[] powerFraction) {
    Links links = gains.workspace.links();
    return outcome(
        links,
        gains.assignment(),
        new Controls(links.bounds(), powerFraction),
        received(gains, powerFraction));
  }

  private static Outcome outcome(Links links, Assignment x, Controls controls, Received received) {
    return new Outcome(links, x, controls, received, Ending.DIRECT, 0, Double.NaN, null);
  }

  private static Received received(CrossGains gains, double[] powerFraction) {
    Links links = gains.workspace.links();
    if (links.goal().hasEqualShares()) {
      return Received.withEqualShares(gains.sinr(powerFraction));
    }
    Airtime time = new Airtime(links);
    SubbandSinrs sinrs = new SubbandSinrs(gains);
    sinrs.measure(powerFraction, time);
    double[] sinr = new double[links.users()];
    double[] rate = new double[sinr.length];
    for (int k = 0; k < sinr.length; k++) {
      for (int m = 0; m < links.goal().subbands() && time.station[k] != Assignment.UNSERVED; m++) {
        sinr[k] = Math.max(sinr[k], sinrs.sinr(k, m));
        rate[k] += time.rate(k, m);
      }
    }
    double[] effective = ReportedShares.effectiveRates(time);
    return new Received(
        sinr, rate, effective, links.goal().utility(effective, new double[sinr.length]), 0);
  }

  /** A dense network on one carrier is scored a tile at a time, in cache, with no second matrix. */
  private static double[] sinrs(
      Workspace workspace, Assignment assignment, double[] powerFraction) {
    Links links = workspace.links();
    if (links.carriers().count() > 1 || !(links.tiling() instanceof DenseTiling tiling)) {
      CrossGains gains = new CrossGains(workspace);
      gains.assign(assignment);
      return gains.sinr(powerFraction);
    }
    float[] power = new float[tiling.stations()];
    Vectors.narrow(powerFraction, power);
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
