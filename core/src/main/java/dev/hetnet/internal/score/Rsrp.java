package dev.hetnet.internal.score;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Controls;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import java.util.List;

/** The power of one subcarrier of a pilot, as a user receives it. */
public final class Rsrp {
  /** Gains are float32. Rounding brings a measured −110 dBm back as itself, and so at the floor. */
  private static final double STEPS_PER_DB = 1e5;

  /** By station: the RSRP in dBm of a pilot that arrives at the level 1 of the stored links. */
  private final double[] unitDbm;

  /** For a network of these stations. */
  public Rsrp(List<StationSpec> stations) {
    double lowestNoise = stations.stream().mapToDouble(s -> s.get(Field.NOISE)).min().orElseThrow();
    unitDbm =
        stations.stream()
            .mapToDouble(s -> lowestNoise - PortableMath.toDb(s.subcarriers()))
            .toArray();
  }

  /** That of a stored link times its station's pilot. */
  public double dbm(int station, double level) {
    return Math.rint(STEPS_PER_DB * (unitDbm[station] + PortableMath.toDb(level))) / STEPS_PER_DB;
  }

  /** That of a station at a user, by the user's place in the links; −∞ for no station. */
  public double dbm(Links links, Controls controls, int station, int place) {
    return station == Assignment.UNSERVED
        ? Double.NEGATIVE_INFINITY
        : dbm(station, links.snr()[links.tiling().index(station, place)] * controls.pilot(station));
  }
}
