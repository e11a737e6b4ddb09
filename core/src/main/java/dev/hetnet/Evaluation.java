package dev.hetnet;

import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The score of someone's own association and powers, beside the best association at those powers.
 */
public final class Evaluation {
  /** Powers read back from a file may exceed the maximum by their rounding. */
  private static final double ROUNDING = 1e-6;

  private final Solution given;
  private final Solution optimum;

  private Evaluation(Solution given, Solution optimum) {
    this.given = given;
    this.optimum = optimum;
  }

  /** Scores with the default options. */
  public static Evaluation of(Network network, int[] stationOfUser, double[] powersWatts) {
    return of(network, stationOfUser, powersWatts, Options.defaults());
  }

  /**
   * Scores an association and powers.
   *
   * @param stationOfUser each user's station number, or {@link Solution#UNSERVED}
   * @param powersWatts each station's transmit power
   * @throws IllegalArgumentException if a power is out of range, or a user is on a station that it
   *     cannot hear, whose log utility would be −∞
   */
  public static Evaluation of(
      Network network, int[] stationOfUser, double[] powersWatts, Options options) {
    double[] power = fractions(network, powersWatts);
    Assignment assignment = assignment(network, stationOfUser, power);
    IntPredicate served = user -> assignment.station()[user] != Solution.UNSERVED;
    return new Evaluation(
        Scheme.atFixedPower("given", (n, schemes) -> schemes.score(assignment, power))
            .solve(network, options),
        Scheme.atFixedPower("auf", (n, schemes) -> schemes.auf(power, served))
            .solve(network, options));
  }

  private static double[] fractions(Network network, double[] watts) {
    double[] full = network.links().fullWatts();
    requireLength(watts.length, "powers", full.length, "stations");
    double[] fraction = new double[full.length];
    for (int n = 0; n < full.length; n++) {
      if (!(watts[n] >= 0 && watts[n] <= full[n] * (1 + ROUNDING))) {
        Check.range(
            "the power in watts of station " + network.stations().get(n).id(),
            watts[n],
            0,
            full[n]);
      }
      fraction[n] = Math.min(1, watts[n] / full[n]);
    }
    return fraction;
  }

  private static Assignment assignment(Network network, int[] stationOfUser, double[] power) {
    requireLength(stationOfUser.length, "choices", network.userCount(), "users");
    int[] station = Arrays.copyOf(stationOfUser, network.links().tiling().paddedUsers());
    Arrays.fill(station, network.userCount(), station.length, Solution.UNSERVED);
    for (int k = 0; k < network.userCount(); k++) {
      int n = station[k];
      if (n < Solution.UNSERVED || n >= power.length) {
        throw new IllegalArgumentException(
            "user " + network.userId(k) + " is on station number " + n + ", which does not exist");
      }
      if (n != Solution.UNSERVED && (network.gain(k, n) == 0 || power[n] < Links.MIN_SNR)) {
        throw new IllegalArgumentException(
            "user "
                + network.userId(k)
                + " is on station "
                + network.stations().get(n).id()
                + (network.gain(k, n) == 0 ? ", to which it has no link" : ", which has no power")
                + "; move the user, or leave it unserved");
      }
    }
    return Assignment.of(station, power.length);
  }

  private static void requireLength(int length, String of, int expected, String items) {
    if (length != expected) {
      throw new IllegalArgumentException(
          "there are " + length + " " + of + " for " + expected + " " + items);
    }
  }

  /** The given association and powers, with their rates and metrics. */
  public Solution given() {
    return given;
  }

  /** The exact {@link Scheme#auf} association of the same served users, at the same powers. */
  public Solution optimum() {
    return optimum;
  }

  /** The log utility that a better association would gain; 0 if the given one is the best. */
  public double gap() {
    return Math.max(0, optimum.metrics().logUtility() - given.metrics().logUtility());
  }
}
