package dev.hetnet.benchmarks.peer;

import dev.hetnet.Internals;
import dev.hetnet.Network;
import dev.hetnet.Solution;
import dev.hetnet.internal.network.Links;
import java.util.stream.IntStream;

/** How a peer's solution by JUAPCMSER compares with ours. */
public enum Agreement {
  /** The same rounds and stations, and powers within 0.1%. */
  SAME,

  /**
   * Rounding settled a near-tie otherwise, and the later rounds followed from that. The work is the
   * same: as many rounds, the same stations for 99% of the users, and F within 0.1%.
   */
  NEAR_TIE,

  DIFFERENT;

  private static final double TOLERANCE = 1e-3;

  /** Compares ours with a peer's rounds, stations, and powers as fractions of their maximum. */
  public static Agreement of(Solution ours, int rounds, int[] station, double[] power) {
    long moved =
        IntStream.range(0, station.length).filter(k -> station[k] != ours.station(k)).count();
    if (rounds != ours.iterations() || 100 * moved > station.length) {
      return DIFFERENT;
    }
    if (moved > 0) {
      double objective = objective(ours.network(), station, power);
      return close(ours.metrics().sumEffectiveRate(), objective) ? NEAR_TIE : DIFFERENT;
    }
    double[] ourPower = Internals.powerFractions(ours);
    return IntStream.range(0, power.length).allMatch(n -> close(ourPower[n], power[n]))
        ? SAME
        : DIFFERENT;
  }

  private static boolean close(double ours, double theirs) {
    return Math.abs(ours - theirs) <= TOLERANCE * ours;
  }

  /** F, the sum of the effective rates. */
  private static double objective(Network network, int[] station, double[] power) {
    Links links = Internals.links(network);
    int[] load = new int[power.length];
    IntStream.of(station).forEach(n -> load[n]++);
    double sum = 0;
    for (int k = 0; k < station.length; k++) {
      int own = station[k];
      double interference = links.noise()[own];
      for (int n = 0; n < power.length; n++) {
        interference += n == own ? 0 : power[n] * links.snr()[links.tiling().index(n, k)];
      }
      double signal = power[own] * links.snr()[links.tiling().index(own, k)];
      sum += Math.log1p(signal / interference) / Math.log(2) / load[own];
    }
    return sum;
  }
}
