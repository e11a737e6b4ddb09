package dev.hetnet.io.internal.report;

import dev.hetnet.Network;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import java.util.Arrays;

/** What every station is set to, on one side of a pair of maps. */
final class Setting {
  /** How a title ends, as in "under the plan". */
  final String when;

  /** By subband and station. */
  final double[][] watts;

  /** Each station's mean over the subbands. */
  final double[] pilotWatts;

  final double[] offsetsDb;

  Setting(String when, double[][] watts, double[] offsetsDb) {
    this.when = when;
    this.watts = watts;
    this.offsetsDb = offsetsDb;
    pilotWatts = new double[offsetsDb.length];
    for (double[] subband : watts) {
      for (int n = 0; n < pilotWatts.length; n++) {
        pilotWatts[n] += subband[n] / watts.length;
      }
    }
  }

  /** Whether some station's subbands differ. */
  boolean isUneven() {
    return Arrays.stream(watts).anyMatch(subband -> !Arrays.equals(subband, watts[0]));
  }

  static Setting fullPower(Network network) {
    double[] full = network.stations().stream().mapToDouble(Station::fullPowerWatts).toArray();
    return new Setting("at full power", new double[][] {full}, new double[full.length]);
  }

  /** A solution's powers, with no offsets. */
  static Setting of(Solution solution) {
    return new Setting(
        "under " + solution.scheme(),
        solution.subbandPowersWatts(),
        new double[solution.network().stations().size()]);
  }
}
