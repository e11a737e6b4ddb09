package dev.hetnet.internal.plan;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A plan as the search holds it. Nothing writes to the arrays once it is built.
 *
 * @param changeDb each cell's power against today's; by station, it holds for all subbands. It is
 *     {@link #OFF} for a station that sleeps.
 * @param offsetDb each station's cell offset
 */
public record Setting(double[] changeDb, double[] offsetDb) {
  /** The change of a station that is switched off. */
  static final double OFF = Double.NEGATIVE_INFINITY;

  /** The number of subbands for which it has powers. */
  int subbands() {
    return changeDb.length / offsetDb.length;
  }

  /** Whether a station is set otherwise than in another. */
  boolean differs(Setting other, int station) {
    boolean differs = offsetDb[station] != other.offsetDb[station];
    for (int cell = station;
        cell < Math.max(changeDb.length, other.changeDb.length);
        cell += offsetDb.length) {
      differs |= changeDb[cell % changeDb.length] != other.changeDb[cell % other.changeDb.length];
    }
    return differs;
  }

  /** The stations that are. */
  int[] changesFrom(Setting other) {
    return IntStream.range(0, offsetDb.length).filter(n -> differs(other, n)).toArray();
  }

  /** This for some stations, and another setting for the rest. */
  Setting only(int[] stations, Setting rest) {
    double[] share = new double[offsetDb.length];
    for (int n : stations) {
      share[n] = 1;
    }
    return mix(rest, share);
  }

  /** So much of the way from another setting to this one. */
  Setting partOfTheWay(Setting from, double share) {
    double[] shares = new double[offsetDb.length];
    Arrays.fill(shares, share);
    return mix(from, shares);
  }

  private Setting mix(Setting other, double[] share) {
    double[] change = new double[changeDb.length];
    Arrays.setAll(
        change,
        cell ->
            between(
                other.changeDb[cell % other.changeDb.length],
                changeDb[cell],
                share[cell % share.length]));
    double[] offset = new double[offsetDb.length];
    Arrays.setAll(offset, n -> between(other.offsetDb[n], offsetDb[n], share[n]));
    return new Setting(change, offset);
  }

  private static double between(double from, double to, double share) {
    return share == 1 ? to : share == 0 ? from : from + share * (to - from);
  }
}
