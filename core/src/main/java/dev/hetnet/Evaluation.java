package dev.hetnet;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.scheme.BestAssociation;
import dev.hetnet.internal.scheme.BuiltIn;
import java.util.function.IntPredicate;

/**
 * The score of someone's own association and powers, beside the best association at those powers.
 */
public final class Evaluation {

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
   * @throws BadInputException if a power is outside its station's bounds, or a user is on a station
   *     that it cannot hear, whose log utility would be −∞
   */
  public static Evaluation of(
      Network network, int[] stationOfUser, double[] powersWatts, Options options) {
    Decision decision = Decision.of(stationOfUser, powersWatts);
    Solution given =
        new Scheme("given", (n, solve) -> decision.score(n, solve)).solve(network, options);
    IntPredicate served =
        place -> given.station(network.order().userAt(place)) != Solution.UNSERVED;
    double[] power = given.outcome().powerFraction();
    return new Evaluation(
        given,
        new Scheme(BuiltIn.AUF.key, (n, solve) -> BestAssociation.run(solve, power, served))
            .solve(network, options));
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
