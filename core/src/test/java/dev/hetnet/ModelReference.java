package dev.hetnet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Subbands, weights, α and the capped rate in float64, sharing no code with the solver. */
final class ModelReference {
  private final Network network;
  private final Reference plain;
  private final Options model;
  private final double[] weight;
  private final int users;
  private final int stations;
  private final int subbands;

  ModelReference(Network network, Options model) {
    this.network = network;
    this.model = model;
    plain = new Reference(network);
    users = network.userCount();
    stations = network.stations().size();
    subbands = model.subbands();
    double[] given = network.userFigures("weight");
    weight = IntStream.range(0, users).mapToDouble(k -> given.length == 0 ? 1 : given[k]).toArray();
  }

  List<int[]> associations() {
    return plain.associations();
  }

  private double rate(int user, int station, double[] watts) {
    double width = plain.width(station);
    double shannon = plain.rate(user, station, watts) / width;
    return width * (model.rate().equals("36942") ? Math.min(0.6 * shannon, 4.4) : shannon);
  }

  /** Each user's R, after the rounds that define it at α = 1, or else at the best shares. */
  double[] effectiveRates(int[] x, double[][] watts) {
    double alpha = model.alpha();
    double[][] rate = new double[users][subbands];
    double[][] bid = new double[users][subbands];
    int[] served = IntStream.range(0, users).filter(k -> x[k] >= 0).toArray();
    for (int k : served) {
      Arrays.setAll(rate[k], m -> Math.max(1e-60, rate(k, x[k], watts[m])) / subbands);
      double sum = Arrays.stream(rate[k]).sum();
      Arrays.setAll(bid[k], m -> Math.pow(weight[k] * sum, 1 / alpha) * rate[k][m] / sum / sum);
    }
    double[] effective = new double[users];
    for (int round = 0; round < (subbands == 1 ? 1 : alpha == 1 ? 60 : 1500); round++) {
      double[][] price = new double[stations][subbands];
      for (int k : served) {
        Arrays.setAll(price[x[k]], m -> price[x[k]][m] + bid[k][m]);
      }
      for (int k : served) {
        double[] got = new double[subbands];
        Arrays.setAll(got, m -> bid[k][m] == 0 ? 0 : bid[k][m] / price[x[k]][m] * rate[k][m]);
        effective[k] = Arrays.stream(got).sum();
        // At the best shares a user bids w R^(1 − α) in all. Above α = 1 that needs damping.
        double pace = Math.min(1, 1 / alpha);
        double budget =
            Math.pow(weight[k] * Math.pow(effective[k], 1 - alpha), pace)
                * Math.pow(Arrays.stream(bid[k]).sum(), 1 - pace);
        Arrays.setAll(bid[k], m -> budget * got[m] / effective[k]);
      }
    }
    return effective;
  }

  double alphaMean(int[] x, double[][] watts) {
    double[] rate = effectiveRates(x, watts);
    double alpha = model.alpha();
    double sum = 0;
    double weights = 0;
    for (int k = 0; k < users; k++) {
      if (x[k] >= 0) {
        sum += weight[k] * (alpha == 1 ? Math.log(rate[k]) : Math.pow(rate[k], 1 - alpha));
        weights += weight[k];
      }
    }
    return alpha == 1 ? Math.exp(sum / weights) : Math.pow(sum / weights, 1 / (1 - alpha));
  }

  /** The best α-mean of any association at these powers. */
  double bestAt(double[][] watts) {
    return associations().stream().mapToDouble(x -> alphaMean(x, watts)).max().orElseThrow();
  }

  /** The best α-mean of any association and powers. */
  double best() {
    return associations().stream().mapToDouble(this::bestFor).max().orElseThrow();
  }

  /**
   * The best α-mean of an association: every choice of loud and quiet cells, then a compass search.
   */
  double bestFor(int[] x) {
    int cells = stations * subbands;
    double[] level = {};
    double best = 0;
    for (int loud = 1; loud < 1 << cells; loud++) {
      int mask = loud;
      double[] trial =
          IntStream.range(0, cells).mapToDouble(c -> (mask >> c & 1) == 1 ? 0 : -5).toArray();
      double value = at(x, trial);
      if (value > best) {
        best = value;
        level = trial;
      }
    }
    for (double step = 4; step > 0.01; ) {
      double before = best;
      // The last two moves take all cells together, along the ridge where noise hardly matters.
      for (int move = 0; move < 2 * cells + 2; move++) {
        double[] trial = level.clone();
        for (int c = 0; c < cells; c++) {
          double change = move / 2 == c || move / 2 == cells ? step * (1 - 2 * (move % 2)) : 0;
          trial[c] = Math.min(0, trial[c] + change);
        }
        double value = at(x, trial);
        if (value > best * (1 + 1e-6)) {
          best = value;
          level = trial;
        }
      }
      step /= best > before ? 1 : 2;
    }
    return best;
  }

  private double at(int[] x, double[] logPower) {
    double[][] watts = new double[subbands][stations];
    for (int c = 0; c < logPower.length; c++) {
      Station station = network.stations().get(c % stations);
      watts[c / stations][c % stations] =
          Math.max(station.leastPowerWatts(), station.fullPowerWatts() * Math.exp(logPower[c]));
    }
    return alphaMean(x, watts);
  }
}
