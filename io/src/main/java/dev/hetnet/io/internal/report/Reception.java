package dev.hetnet.io.internal.report;

import dev.hetnet.Network;
import dev.hetnet.Station;
import dev.hetnet.internal.math.PortableMath;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What each user of a network receives under a setting, from the cell with the highest pilot and
 * offset. Levels are −∞ where no cell is heard.
 */
final class Reception {
  /** Each user's cell, or −1. */
  final int[] station;

  final double[] rsrpDbm;

  /** On the best subband. */
  final double[] sinrDb;

  private Reception(int users) {
    station = new int[users];
    rsrpDbm = new double[users];
    sinrDb = new double[users];
    Arrays.fill(station, -1);
    Arrays.fill(rsrpDbm, Double.NEGATIVE_INFINITY);
    Arrays.fill(sinrDb, Double.NEGATIVE_INFINITY);
  }

  /** The names of the carriers, from the lowest frequency. */
  static List<String> carriers(Network network) {
    return network.stations().stream()
        .sorted(Comparator.comparingDouble(station -> station.carrierMhz().orElse(0)))
        .map(Station::carrier)
        .distinct()
        .toList();
  }

  /** The RSRP of a pilot that arrives with so many watts. */
  private static double rsrpDbm(Station station, double watts) {
    double subcarriers =
        station.figure("subcarriers").orElse(60 * station.bandwidthMhz().orElse(10));
    return watts > 0 ? PortableMath.toDb(watts / subcarriers) + 30 : Double.NEGATIVE_INFINITY;
  }

  /**
   * For users who may take any carrier, and then for users held to each of the first {@code apart}
   * of the {@link #carriers}. It reads the gains once.
   */
  static List<Reception> of(Network network, Setting setting, int apart) {
    List<Reception> all =
        Stream.generate(() -> new Reception(network.userCount())).limit(apart + 1L).toList();
    Listener listener = new Listener(network, setting);
    for (int k = 0; k < network.userCount(); k++) {
      listener.clear();
      network.linksOf(k, listener);
      listener.record(listener.bestCarrier(), all.get(0), k);
      for (int carrier = 0; carrier < apart; carrier++) {
        listener.record(carrier, all.get(carrier + 1), k);
      }
    }
    return all;
  }

  /** The share of the users who are below a floor. */
  double shareBelow(double floorDbm) {
    return (double) Arrays.stream(rsrpDbm).filter(dbm -> dbm < floorDbm).count() / rsrpDbm.length;
  }

  /** Keeps one user's best cell and total power on each carrier. */
  private static final class Listener implements Network.LinkSink {
    private final List<Station> stations;
    private final Setting setting;
    private final int[] carrierOf;
    private final double[] attraction;
    private final double[] noiseWatts;
    private final double[] rsrpOfOneWatt;
    private final int[] best;
    private final double[] bestLevel;
    private final double[] bestGain;

    /** From all but the best cell, by subband and carrier. */
    private final double[][] interference;

    Listener(Network network, Setting setting) {
      this.setting = setting;
      stations = network.stations();
      List<String> carriers = carriers(network);
      carrierOf = stations.stream().mapToInt(each -> carriers.indexOf(each.carrier())).toArray();
      noiseWatts =
          stations.stream()
              .mapToDouble(each -> PortableMath.fromDb(each.noiseDbm() - 30))
              .toArray();
      rsrpOfOneWatt = stations.stream().mapToDouble(each -> rsrpDbm(each, 1)).toArray();
      attraction = new double[carrierOf.length];
      Arrays.setAll(
          attraction, n -> setting.pilotWatts[n] * PortableMath.fromDb(setting.offsetsDb[n]));
      best = new int[carriers.size()];
      bestLevel = new double[best.length];
      bestGain = new double[best.length];
      interference = new double[setting.watts.length][best.length];
    }

    void clear() {
      Arrays.fill(bestLevel, 0);
      Arrays.fill(bestGain, 0);
      for (double[] subband : interference) {
        Arrays.fill(subband, 0);
      }
    }

    @Override
    public void add(int station, double gain) {
      int carrier = carrierOf[station];
      if (attraction[station] * gain > bestLevel[carrier]) {
        interfere(carrier, best[carrier], bestGain[carrier]);
        best[carrier] = station;
        bestLevel[carrier] = attraction[station] * gain;
        bestGain[carrier] = gain;
      } else {
        interfere(carrier, station, gain);
      }
    }

    @Override
    public void addFarField(int like, double watts) {
      interfere(carrierOf[like], like, watts / stations.get(like).fullPowerWatts());
    }

    private void interfere(int carrier, int station, double gain) {
      for (int m = 0; m < interference.length; m++) {
        interference[m][carrier] += setting.watts[m][station] * gain;
      }
    }

    int bestCarrier() {
      int top = 0;
      for (int carrier = 1; carrier < best.length; carrier++) {
        top = bestLevel[carrier] > bestLevel[top] ? carrier : top;
      }
      return top;
    }

    void record(int carrier, Reception into, int user) {
      if (bestLevel[carrier] > 0) {
        int n = best[carrier];
        double gain = bestGain[carrier];
        double sinr = 0;
        for (int m = 0; m < interference.length; m++) {
          sinr =
              Math.max(
                  sinr, setting.watts[m][n] * gain / (interference[m][carrier] + noiseWatts[n]));
        }
        into.station[user] = n;
        into.rsrpDbm[user] = rsrpOfOneWatt[n] + PortableMath.toDb(setting.pilotWatts[n] * gain);
        into.sinrDb[user] = PortableMath.toDb(sinr);
      }
    }
  }
}
