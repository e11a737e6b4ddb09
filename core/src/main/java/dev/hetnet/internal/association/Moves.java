package dev.hetnet.internal.association;

import dev.hetnet.internal.network.Assignment;

/** An association in the making, as the few users who leave their {@link Homes}. */
final class Moves {
  /** A double holds any sum of floats exactly, if it is under this many times the least of them. */
  private static final double EXACT_RANGE = 0x1p28;

  private final Homes homes;
  private final int stations;
  private final float[] rate;
  private final int[] moved;
  private int count;
  private int[] station = {};
  private float[] scale = {};
  private float[] price = {};

  // With everyone at home: the tallies, the highest sum of rates, and the least rate above 0.
  private Rates.Choice atHome;
  private double highestSum;
  private float leastRate;

  Moves(Homes homes, int stations) {
    this.homes = homes;
    this.stations = stations;
    rate = new float[homes.station().length];
    moved = new int[rate.length];
    atHome = Rates.Choice.of(station, rate, stations);
  }

  /** Starts again, from new homes. */
  void reset() {
    count = 0;
    System.arraycopy(homes.rate(), 0, rate, 0, rate.length);
    atHome = Rates.Choice.of(homes.station(), rate, stations);
    highestSum = 0;
    for (double sum : atHome.rateSum()) {
      highestSum = sum > highestSum ? sum : highestSum;
    }
    leastRate = Float.MAX_VALUE;
    for (float own : rate) {
      if (own < leastRate && own > 0) {
        leastRate = own;
      }
    }
  }

  /** Sends everyone home, to choose by these multipliers. */
  void begin(float[] scale, float[] price) {
    this.scale = scale;
    this.price = price;
    station = homes.station().clone();
    for (int i = 0; i < count; i++) {
      rate[moved[i]] = homes.rate()[moved[i]];
    }
    count = 0;
  }

  /** The score of a user's choice so far, or −∞. */
  float score(int user) {
    int n = Math.max(0, station[user]);
    return rate[user] * scale[n] - price[n];
  }

  /** Whether a station with this score would win a user. Ties go to the lower station. */
  boolean wins(int n, float score, int user) {
    float best = score(user);
    return score > best || (score == best && n < station[user]);
  }

  /** Moves a user to a link, if that wins it. */
  void offer(int user, int n, float linkRate) {
    if (wins(n, linkRate * scale[n] - price[n], user)) {
      if (station[user] == homes.station()[user]) {
        moved[count++] = user;
      }
      station[user] = n;
      rate[user] = linkRate;
    }
  }

  /** The association, with the very sums of {@link Rates.Choice#of}. */
  Rates.Choice finish() {
    int[] load = atHome.assignment().load().clone();
    double[] rateSum = atHome.rateSum().clone();
    float least = leastRate;
    double added = 0;
    for (int i = 0; i < count; i++) {
      int k = moved[i];
      int home = homes.station()[k];
      if (home != Assignment.UNSERVED) {
        load[home]--;
        rateSum[home] -= homes.rate()[k];
      }
      load[station[k]]++;
      rateSum[station[k]] += rate[k];
      added += rate[k];
      if (rate[k] < least && rate[k] > 0) {
        least = rate[k];
      }
    }
    return highestSum + added < least * EXACT_RANGE
        ? new Rates.Choice(new Assignment(station, load), rateSum)
        : Rates.Choice.of(station, rate, stations);
  }
}
