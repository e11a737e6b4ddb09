package dev.hetnet;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.scheme.BestAssociation;
import dev.hetnet.internal.scheme.BuiltIn;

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
    return of(network, stationOfUser, new double[][] {powersWatts}, options);
  }

  /**
   * The same with {@link Options#subbands}.
   *
   * @param subbandPowersWatts as {@code [subband][station]}; one row stands for all subbands
   */
  public static Evaluation of(
      Network network, int[] stationOfUser, double[][] subbandPowersWatts, Options options) {
    Decision decision = Decision.of(stationOfUser, subbandPowersWatts);
    Scheme.Algorithm best =
        (n, solve) ->
            BestAssociation.beside(
                solve, decision.assignment(n, solve), decision.fractions(n, solve));
    return new Evaluation(
        new Scheme("given", decision::score).solve(network, options),
        new Scheme(BuiltIn.AUF.key, best).solve(network, options));
  }

  /**
   * Scores powers alone, as {@code [subband][station]}: the association is {@link Scheme#aufAt}'s.
   */
  public static Evaluation atPowers(
      Network network, double[][] subbandPowersWatts, Options options) {
    Solution best = Scheme.aufAt(subbandPowersWatts).solve(network, options);
    return new Evaluation(best, best);
  }

  /** The given association and powers, with their rates and metrics. */
  public Solution given() {
    return given;
  }

  /**
   * The {@link Scheme#auf} association of the same served users, at the same powers. It is exact
   * without subbands, weights or α, and never below the given one.
   */
  public Solution optimum() {
    return optimum;
  }

  /**
   * The log utility that a better association would gain; 0 if the given one is the best. With
   * weights or α, it is the number of served users times the gain in ln {@link Metrics#alphaMean}.
   */
  public double gap() {
    return Math.max(0, optimum.outcome().utility() - given.outcome().utility());
  }
}
