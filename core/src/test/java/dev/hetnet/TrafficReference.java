package dev.hetnet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Traffic from its definition, in float64 and in watts, with the capacity by bisection. */
final class TrafficReference {
  final List<Integer> setAside = new ArrayList<>();
  private final List<Station> stations;
  private final double[][] gain;
  private final double[] noise;
  private final double[] mbps;
  private final boolean capped;

  TrafficReference(Network network, double[] demandMbps, boolean capped) {
    this.capped = capped;
    stations = network.stations();
    noise = stations.stream().mapToDouble(s -> Math.pow(10, s.noiseDbm() / 10 - 3)).toArray();
    gain = new double[network.userCount()][stations.size()];
    mbps = demandMbps.clone();
    double[] full = stations.stream().mapToDouble(Station::fullPowerWatts).toArray();
    for (int user = 0; user < gain.length; user++) {
      int k = user;
      Arrays.setAll(gain[k], n -> network.gain(k, n));
      if (IntStream.range(0, full.length).allMatch(n -> sinr(k, n, full, full) < 0.1)) {
        setAside.add(k);
        mbps[k] = 0;
      }
    }
  }

  TrafficReference(Network network, double demandMbps) {
    this(
        network,
        DoubleStream.generate(() -> demandMbps).limit(network.userCount()).toArray(),
        false);
  }

  private double sinr(int k, int n, double[] watts, double[] sent) {
    double others = noise[n];
    for (int j = 0; j < sent.length; j++) {
      others +=
          j != n && stations.get(j).carrier().equals(stations.get(n).carrier())
              ? sent[j] * gain[k][j]
              : 0;
    }
    return watts[n] * gain[k][n] / others;
  }

  double[] utilisation(int[] x, double[] watts, double factor) {
    double[] busy = new double[watts.length];
    for (double change = 1; change > 1e-9; ) {
      double[] last = busy;
      double[] sent =
          IntStream.range(0, watts.length)
              .mapToDouble(n -> Math.min(1, last[n]) * watts[n])
              .toArray();
      double[] next = new double[watts.length];
      for (int k = 0; k < x.length; k++) {
        if (x[k] >= 0 && mbps[k] > 0) {
          double rate = Math.log1p(sinr(k, x[k], watts, sent)) / Math.log(2);
          next[x[k]] +=
              factor
                  * mbps[k]
                  / stations.get(x[k]).bandwidthMhz().orElse(10)
                  / (capped ? Math.min(4.4, 0.6 * rate) : rate);
        }
      }
      change =
          IntStream.range(0, next.length)
              .filter(n -> next[n] > 0)
              .mapToDouble(n -> 1 - last[n] / next[n])
              .max()
              .orElse(0);
      busy = next;
    }
    return busy;
  }

  boolean carries(int[] x, double[] watts, double factor) {
    return Arrays.stream(utilisation(x, watts, factor)).allMatch(busy -> busy <= 1);
  }

  double capacity(int[] x, double[] watts) {
    double low = 1e-9;
    for (double high = 1e9; high > low * (1 + 1e-7); ) {
      double middle = Math.sqrt(low * high);
      if (carries(x, watts, middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** With EARTH's figures for macros and picos. */
  double drawnWatts(double[] watts, double[] utilisation) {
    double sum = 0;
    for (int n = 0; n < watts.length; n++) {
      boolean macro = stations.get(n).tier().equals("macro");
      double sent = Math.min(1, utilisation[n]) * watts[n];
      sum += watts[n] == 0 ? (macro ? 150 : 8.6) : macro ? 260 + 4.7 * sent : 13.6 + 4 * sent;
    }
    return sum;
  }

  /** Each user on its loudest station. */
  int[] attach(double[] watts, IntToDoubleFunction offsetDb) {
    int[] x = new int[gain.length];
    for (int k = 0; k < x.length; k++) {
      x[k] = Solution.UNSERVED;
      double loudest = 0;
      for (int n = 0; n < watts.length; n++) {
        double level = watts[n] * gain[k][n] * Math.pow(10, offsetDb.applyAsDouble(n) / 10);
        x[k] = level > loudest ? n : x[k];
        loudest = Math.max(level, loudest);
      }
    }
    return x;
  }

  /** The share of the users below a floor of RSRP, at 10 MHz. */
  double uncovered(int[] x, double[] watts, double floorDbm) {
    return IntStream.range(0, x.length)
            .filter(
                k ->
                    x[k] < 0
                        || 10 * Math.log10(1000 * watts[x[k]] * gain[k][x[k]] / 600) < floorDbm)
            .count()
        / (double) x.length;
  }
}
