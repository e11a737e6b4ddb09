package dev.hetnet;

import dev.hetnet.internal.network.StationGroups;
import java.util.List;

/**
 * How far a solution's rates rest on the far field's guess. The far field takes every dropped link
 * to be at its group's mean power, so it is in doubt where it is a large part of the interference
 * and the group's powers are uneven.
 */
final class FarFieldDoubt {
  /** Below this, solutions had at least 99% of the rate of all links, on six kinds of network. */
  static final double TOO_MUCH = 0.075;

  private static final int SAMPLE = 2000;

  private FarFieldDoubt() {}

  /**
   * The share of its rate that the mean user would lose, to first order, if its far field were one
   * standard deviation of those powers louder.
   */
  static double of(Solution solution) {
    Network network = solution.network();
    if (!network.hasFarField()) {
      return 0;
    }
    double[] spread = spreadOfPowers(solution);
    int[] association = solution.association();
    int step = Math.max(1, association.length / SAMPLE);
    double sum = 0;
    int count = 0;
    for (int user = 0; user < association.length; user += step, count++) {
      int station = association[user];
      double sinr = solution.sinr(user);
      if (sinr > 0) {
        double interference = network.gain(user, station) * solution.powerWatts(station) / sinr;
        double elasticity = sinr / ((1 + sinr) * Math.log1p(sinr));
        sum += elasticity * doubtfulWatts(network, user, station, spread) / interference;
      }
    }
    return sum / count;
  }

  private static double doubtfulWatts(Network network, int user, int station, double[] spread) {
    String carrier = network.stations().get(station).carrier();
    double[] watts = {0};
    network.linksOf(
        user,
        new Network.LinkSink() {
          @Override
          public void add(int other, double gain) {}

          @Override
          public void addFarField(int like, double far) {
            if (network.stations().get(like).carrier().equals(carrier)) {
              watts[0] += far * spread[like];
            }
          }
        });
    return watts[0];
  }

  /** For each station, the deviation of its group's powers, as fractions of full power. */
  private static double[] spreadOfPowers(Solution solution) {
    List<Station> stations = solution.network().stations();
    int[] group =
        StationGroups.of(
            stations.stream().map(Station::tier).toList(),
            stations.stream().map(Station::carrier).toList(),
            stations.stream().mapToDouble(Station::fullPowerWatts).toArray(),
            stations.stream().mapToDouble(Station::leastPowerWatts).toArray());
    double[][] moments = new double[group.length][3];
    for (int n = 0; n < group.length; n++) {
      double fraction = solution.powerWatts(n) / stations.get(n).fullPowerWatts();
      moments[group[n]][0]++;
      moments[group[n]][1] += fraction;
      moments[group[n]][2] += fraction * fraction;
    }
    double[] spread = new double[group.length];
    for (int n = 0; n < group.length; n++) {
      double[] sums = moments[group[n]];
      spread[n] = Math.sqrt(Math.max(0, sums[0] * sums[2] - sums[1] * sums[1])) / sums[0];
    }
    return spread;
  }
}
