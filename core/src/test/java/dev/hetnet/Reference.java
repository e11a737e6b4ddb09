package dev.hetnet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The paper's equations in float64, written for clarity and sharing no code with the solver. */
final class Reference {
  private final Network network;
  private final int stations;
  private final int users;
  private final double widest;
  private final double[][] gain;
  private final double[] noise;

  Reference(Network network) {
    this.network = network;
    stations = network.stations().size();
    users = network.userCount();
    widest =
        network.stations().stream()
            .mapToDouble(s -> s.bandwidthMhz().orElse(10))
            .max()
            .orElseThrow();
    gain = new double[users][stations];
    for (int k = 0; k < users; k++) {
      for (int n = 0; n < stations; n++) {
        gain[k][n] = network.gain(k, n);
      }
    }
    noise =
        network.stations().stream().mapToDouble(s -> Math.pow(10, s.noiseDbm() / 10 - 3)).toArray();
  }

  double[] fullPower() {
    return network.stations().stream().mapToDouble(Station::fullPowerWatts).toArray();
  }

  double interference(int user, int station, double[] watts) {
    double sum = noise[station];
    for (int j = 0; j < stations; j++) {
      sum += j == station || !together(j, station) ? 0 : watts[j] * gain[user][j];
    }
    return sum;
  }

  /** Eq. (1) and the logarithm. */
  double rate(int user, int station, double[] watts) {
    double sinr = watts[station] * gain[user][station] / interference(user, station, watts);
    return width(station) * Math.log1p(sinr) / Math.log(2);
  }

  private boolean together(int a, int b) {
    return network.stations().get(a).carrier().equals(network.stations().get(b).carrier());
  }

  double width(int station) {
    return network.stations().get(station).bandwidthMhz().orElse(10) / widest;
  }

  int[] loads(int[] association) {
    int[] load = new int[stations];
    Arrays.stream(association).filter(n -> n >= 0).forEach(n -> load[n]++);
    return load;
  }

  /** One application of eqs. (24) and (25). */
  double[] puf(int[] association, double[] watts) {
    int[] load = loads(association);
    double[] harm = new double[stations];
    for (int k = 0; k < users; k++) {
      int own = association[k];
      if (own >= 0) {
        double weight = width(own) / (load[own] * interference(k, own, watts));
        for (int m = 0; m < stations; m++) {
          harm[m] += m == own || !together(m, own) ? 0 : gain[k][m] * weight / width(m);
        }
      }
    }
    double[] next = fullPower();
    Arrays.setAll(next, m -> Math.max(least(m), load[m] == 0 ? 0 : Math.min(next[m], 1 / harm[m])));
    return next;
  }

  /** One sweep of WMMSE, as its three sums are written. */
  double[] wmmse(int[] association, double[] watts) {
    int[] load = loads(association);
    double[] pull = new double[stations];
    double[] push = new double[stations];
    for (int k = 0; k < users; k++) {
      int own = association[k];
      if (own >= 0) {
        double signal = watts[own] * gain[k][own];
        double rest = interference(k, own, watts);
        double term = width(own) / load[own] * signal / rest;
        pull[own] += term;
        for (int m = 0; m < stations; m++) {
          push[m] += together(m, own) ? gain[k][m] * term / (signal + rest) : 0;
        }
      }
    }
    double[] full = fullPower();
    double[] next = new double[stations];
    for (int m = 0; m < stations; m++) {
      double free = Math.max(1e-10 * full[m], Math.pow(pull[m] / push[m], 2) / watts[m]);
      next[m] = Math.max(least(m), load[m] == 0 ? 0 : Math.min(full[m], free));
    }
    return next;
  }

  double[] pufFixedPoint(int[] association) {
    double[] watts = fullPower();
    for (double change = 1; change > 1e-11; ) {
      double[] next = puf(association, watts);
      change = 0;
      for (int n = 0; n < stations; n++) {
        change = Math.max(change, watts[n] == 0 ? 0 : Math.abs(next[n] / watts[n] - 1));
      }
      watts = next;
    }
    return watts;
  }

  private double least(int station) {
    return network.stations().get(station).leastPowerWatts();
  }

  /** Every way to put each user on a link that it has. */
  List<int[]> associations() {
    List<int[]> all = List.of(new int[users]);
    for (int k = 0; k < users; k++) {
      int user = k;
      int[] heard = IntStream.range(0, stations).filter(n -> gain[user][n] > 0).toArray();
      List<int[]> longer = new ArrayList<>();
      for (int[] start : all) {
        for (int n : heard.length == 0 ? new int[] {-1} : heard) {
          start[k] = n;
          longer.add(start.clone());
        }
      }
      all = longer;
    }
    return all;
  }

  double logUtility(int[] association, double[] watts) {
    int[] load = loads(association);
    double sum = 0;
    for (int k = 0; k < users; k++) {
      int n = association[k];
      sum += n < 0 ? 0 : Math.log(rate(k, n, watts) / load[n]);
    }
    return sum;
  }

  /** The log utility at the best powers, by a compass search; it is concave in log-power. */
  double bestLogUtility(int[] association) {
    int[] load = loads(association);
    double[] full = fullPower();
    double[] watts = new double[stations];
    Arrays.setAll(watts, n -> load[n] == 0 ? least(n) : full[n]);
    double best = logUtility(association, watts);
    for (double step = 2; step > 1e-3; ) {
      double before = best;
      // The last two moves take all stations together, along the ridge where noise hardly matters.
      for (int move = 0; move < 2 * stations + 2; move++) {
        double[] trial = watts.clone();
        for (int n = 0; n < stations; n++) {
          if (load[n] > 0 && (move / 2 == n || move / 2 == stations)) {
            trial[n] *= Math.exp(move % 2 == 0 ? step : -step);
            trial[n] = Math.max(least(n), Math.min(full[n], trial[n]));
          }
        }
        double value = logUtility(association, trial);
        if (value > best + 1e-9) {
          best = value;
          watts = trial;
        }
      }
      step /= best > before ? 1 : 2;
    }
    return best;
  }

  /** The objectives of the first iterations of Algorithm 1, with dense μ and ω and a set step. */
  double[] uamserObjectives(double step, int iterations) {
    double[] watts = fullPower();
    double[][] rate = new double[users][stations];
    for (int k = 0; k < users; k++) {
      for (int n = 0; n < stations; n++) {
        rate[k][n] = rate(k, n, watts);
      }
    }
    double[][] mu = new double[users][stations];
    double[][] omega = new double[users][stations];
    double[] objectives = new double[iterations + 1];
    for (int t = 0; t <= iterations; t++) {
      int[] x = rule13(t == 0 ? rate : omega, mu);
      int[] load = loads(x);
      double length = t == 0 ? 1 : step;
      double muSum = 0;
      for (int k = 0; k < users; k++) {
        objectives[t] += x[k] < 0 ? 0 : rate[k][x[k]] / load[x[k]];
        for (int n = 0; n < stations; n++) {
          double crowd = 1 + load[n];
          mu[k][n] -= length / crowd * (mu[k][n] * crowd - (x[k] == n ? 1 : 0));
          omega[k][n] -= length / crowd * (omega[k][n] * crowd - rate[k][n]);
          muSum += mu[k][n];
        }
      }
      for (int k = 0; k < users && t > 0; k++) {
        for (int n = 0; n < stations; n++) {
          mu[k][n] /= muSum;
        }
      }
    }
    return objectives;
  }

  private int[] rule13(double[][] omega, double[][] mu) {
    double[] price = new double[stations];
    for (int k = 0; k < users; k++) {
      for (int n = 0; n < stations; n++) {
        price[n] += mu[k][n] * omega[k][n];
      }
    }
    int[] x = new int[users];
    for (int k = 0; k < users; k++) {
      x[k] = -1;
      for (int n = 0; n < stations; n++) {
        if (gain[k][n] > 0 && (x[k] < 0 || omega[k][n] - price[n] > omega[k][x[k]] - price[x[k]])) {
          x[k] = n;
        }
      }
    }
    return x;
  }
}
