package dev.hetnet.internal.score;

import dev.hetnet.internal.network.FarField;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.StationGroups;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;

/**
 * What one user at a time hears on one subband, in double precision. It takes time in proportion to
 * the user's links. It is not thread-safe.
 */
public final class Hearing {
  private final Links links;
  private final double[] power;
  private final int[] carrierOf;
  private final int[] farCarrier;

  /** By subband and group: the far field's mean power, as a fraction. */
  private final double[][] farLevel;

  // The links of the user in hand: their stations, and what arrives over them.
  private final int[] station;
  private final double[] signal;
  private int count;

  // By carrier. The loudest is kept apart, since taking it from a total could leave no digits.
  private final double[] loudest;
  private final double[] rest;

  private int user;
  private int subband;

  /** At each cell's power, as a fraction of its full power. */
  public Hearing(Links links, double[] power) {
    this.links = links;
    this.power = power;
    carrierOf = links.carriers().of();
    FarField far = links.far();
    farCarrier =
        Arrays.stream(StationGroups.firsts(far.groupOf())).map(n -> carrierOf[n]).toArray();
    farLevel = new double[links.goal().subbands()][far.groups()];
    for (int cell = 0; cell < power.length && far.exists(); cell++) {
      int n = cell % carrierOf.length;
      farLevel[cell / carrierOf.length][far.groupOf()[n]] += far.share()[n] * power[cell];
    }
    station = new int[carrierOf.length];
    signal = new double[carrierOf.length];
    loudest = new double[links.carriers().count()];
    rest = new double[loudest.length];
  }

  /** Takes a user in hand, by its place in the links. */
  public void listen(int place, int onSubband) {
    user = place;
    subband = onSubband;
    Arrays.fill(loudest, 0);
    Arrays.fill(rest, 0);
    count = 0;
    Tiling tiling = links.tiling();
    for (int link = tiling.firstLink(user), end = tiling.end(user), row = 0;
        link < end;
        link += Tiling.WIDTH, row++) {
      if (links.snr()[link] > 0) {
        int n = tiling.station(link, row);
        double heard = links.snr()[link] * power[subband * carrierOf.length + n];
        station[count] = n;
        signal[count++] = heard;
        rest[carrierOf[n]] += Math.min(heard, loudest[carrierOf[n]]);
        loudest[carrierOf[n]] = Math.max(heard, loudest[carrierOf[n]]);
      }
    }
    for (int group = 0; group < farCarrier.length; group++) {
      rest[farCarrier[group]] += links.far().snr()[group][user] * farLevel[subband][group];
    }
  }

  /** The user's number of links. They are numbered from 0, by rising station. */
  public int count() {
    return count;
  }

  /** A link's station. */
  public int station(int link) {
    return station[link];
  }

  /** The user's link to a station that it hears. */
  int linkTo(int n) {
    return Arrays.binarySearch(station, 0, count, n);
  }

  /** What all of this subband's time would give the user on a link. */
  public double rate(int link) {
    return links.carriers().width()[station[link]]
        / farLevel.length
        * links.curve().rate(sinr(link));
  }

  private double sinr(int link) {
    return signal[link] / interference(link);
  }

  private double interference(int link) {
    int carrier = carrierOf[station[link]];
    return links.noise()[station[link]] + rest[carrier] + (loudest[carrier] - signal[link]);
  }

  /**
   * Adds a weight times d ln rate / d ln power of a link to each cell's sum. What goes through the
   * far field is summed by subband and group, for {@link #spread}.
   */
  void addSlopes(int link, double weight, double[] byCell, double[][] byGroup) {
    double sinr = sinr(link);
    if (!(weight != 0 && sinr > 0)) {
      return;
    }
    double gain = weight * links.curve().slope(sinr, links.curve().rate(sinr));
    double harm = gain / interference(link);
    int carrier = carrierOf[station[link]];
    for (int other = 0; other < count; other++) {
      if (carrierOf[station[other]] == carrier) {
        byCell[subband * carrierOf.length + station[other]] +=
            other == link ? gain : -harm * signal[other];
      }
    }
    for (int group = 0; group < farCarrier.length; group++) {
      if (farCarrier[group] == carrier) {
        byGroup[subband][group] -= harm * links.far().snr()[group][user];
      }
    }
  }

  /** Gives each cell its part of its group's sum. */
  void spread(double[][] byGroup, double[] byCell) {
    FarField far = links.far();
    for (int cell = 0; cell < power.length && far.exists(); cell++) {
      int n = cell % carrierOf.length;
      byCell[cell] +=
          byGroup[cell / carrierOf.length][far.groupOf()[n]] * far.share()[n] * power[cell];
    }
  }
}
