package dev.hetnet;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.scheme.Solve;
import dev.hetnet.internal.score.Outcome;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An association and powers: what a scheme of your own gives. It is checked when it is scored. */
public final class Decision {
  /** Powers read back from a file may pass a bound by their rounding. */
  private static final double ROUNDING = 1e-6;

  private final int[] stationOfUser;
  private final double @Nullable [][] powersWatts;

  private Decision(int[] stationOfUser, double @Nullable [][] powersWatts) {
    this.stationOfUser = stationOfUser;
    this.powersWatts = powersWatts;
  }

  /**
   * A copy of these arrays.
   *
   * @param stationOfUser each user's station number, or {@link Solution#UNSERVED}
   * @param powersWatts each station's transmit power, within its bounds
   */
  public static Decision of(int[] stationOfUser, double[] powersWatts) {
    return of(stationOfUser, new double[][] {powersWatts});
  }

  /**
   * The same with {@link Options#subbands}.
   *
   * @param subbandPowersWatts as {@code [subband][station]}, each stated as if over the whole band;
   *     one row stands for all subbands
   */
  public static Decision of(int[] stationOfUser, double[][] subbandPowersWatts) {
    return new Decision(stationOfUser.clone(), copy(subbandPowersWatts));
  }

  static double[][] copy(double[][] rows) {
    return Stream.of(rows).map(double[]::clone).toArray(double[][]::new);
  }

  /** An association, with every station at its {@link Station#fullPowerWatts}. */
  public static Decision atFullPower(int[] stationOfUser) {
    return new Decision(stationOfUser.clone(), null);
  }

  Outcome score(Network network, Solve solve) {
    return solve.score(assignment(network, solve), fractions(network, solve));
  }

  /** The checked association, in the stored order. */
  Assignment assignment(Network network, Solve solve) {
    return assignment(
        network, stationOfUser, solve.links().cells().mean(fractions(network, solve)));
  }

  double[] fractions(Network network, Solve solve) {
    return powersWatts == null
        ? network.links().fullPower()
        : fractions(network, solve, powersWatts);
  }

  /** Checked powers, over the full ones: by cell, or from one row by station. */
  static double[] fractions(Network network, Solve solve, double[][] watts) {
    int subbands = solve.links().goal().subbands();
    if (watts.length != 1 && watts.length != subbands) {
      throw new BadInputException(
          "there are powers for " + watts.length + " subbands, but `subbands` is " + subbands);
    }
    return Stream.of(watts)
        .flatMapToDouble(row -> Arrays.stream(fractions(network, row)))
        .toArray();
  }

  static double[] fractions(Network network, double[] watts) {
    double[] full = network.links().fullWatts();
    requireLength(watts.length, "powers", full.length, "stations");
    double[] fraction = new double[full.length];
    for (int n = 0; n < full.length; n++) {
      Station station = network.stations().get(n);
      double least = station.leastPowerWatts();
      if (!(watts[n] >= least * (1 - ROUNDING) && watts[n] <= full[n] * (1 + ROUNDING))) {
        String rule =
            least == full[n]
                ? "its fixed power, " + text(least)
                : "from "
                    + (least > 0 ? "its minimum, " + text(least) + "," : "0")
                    + " to "
                    + text(full[n]);
        throw new BadInputException(
            "the power in watts of station %s must be %s, but is %s"
                .formatted(station.id(), rule, text(watts[n])));
      }
      fraction[n] = Math.min(1, watts[n] / full[n]);
    }
    return fraction;
  }

  private static String text(double watts) {
    return Check.text(
        Double.isFinite(watts)
            ? new BigDecimal(watts).round(MathContext.DECIMAL32).doubleValue()
            : watts);
  }

  /** The same, but a user who cannot hear its station, or whose station is silent, is unserved. */
  Decision withoutUnheard(Network network, Solve solve) {
    requireLength(stationOfUser.length, "choices", network.userCount(), "users");
    double[] power = solve.links().cells().mean(fractions(network, solve));
    int[] heard = stationOfUser.clone();
    for (int k = 0; k < heard.length; k++) {
      if (heard[k] >= 0 && heard[k] < power.length && !hears(network, k, heard[k], power)) {
        heard[k] = Solution.UNSERVED;
      }
    }
    return new Decision(heard, powersWatts);
  }

  private static boolean hears(Network network, int user, int station, double[] power) {
    return network.gain(user, station) > 0 && power[station] >= Links.MIN_SNR;
  }

  private static Assignment assignment(Network network, int[] stationOfUser, double[] power) {
    requireLength(stationOfUser.length, "choices", network.userCount(), "users");
    int[] station = new int[network.links().tiling().paddedUsers()];
    Arrays.fill(station, Solution.UNSERVED);
    for (int k = 0; k < network.userCount(); k++) {
      int n = stationOfUser[k];
      station[network.order().placeOf(k)] = n;
      if (n < Solution.UNSERVED || n >= power.length) {
        throw new BadInputException(
            "user " + network.userId(k) + " is on station number " + n + ", which does not exist");
      }
      if (n != Solution.UNSERVED && !hears(network, k, n, power)) {
        throw new BadInputException(
            "user %s is on station %s%s; move the user, or leave it unserved"
                .formatted(
                    network.userId(k),
                    network.stations().get(n).id(),
                    network.gain(k, n) == 0
                        ? ", to which it has no link"
                            + (network.hasFarField()
                                ? " among those that `neighbours` keeps (raise that, or leave it out)"
                                : "")
                        : ", which has no power"));
      }
    }
    return Assignment.of(station, power.length);
  }

  private static void requireLength(int length, String of, int expected, String items) {
    if (length != expected) {
      throw new BadInputException(
          "there are " + length + " " + of + " for " + expected + " " + items);
    }
  }
}
