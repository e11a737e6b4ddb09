package dev.hetnet;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.CellTable;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.scheme.BestAssociation;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.internal.score.Gradient;
import dev.hetnet.internal.score.Hearing;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.score.Prices;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The score of someone's own association and powers, beside the best association at those powers.
 * That association is solved when it is first asked for.
 */
public final class Evaluation {

  private final Solution given;
  private final Supplier<Solution> solveOptimum;
  private volatile @Nullable Solution optimum;

  private Evaluation(Solution given, Supplier<Solution> solveOptimum) {
    this.given = given;
    this.solveOptimum = solveOptimum;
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
        () -> new Scheme(BuiltIn.AUF.key, best).solve(network, options));
  }

  /**
   * Scores with every unserved user counted at a rate, in the metrics of rates and in the gap, so
   * that leaving users out has a cost. A user on a station that it cannot hear is unserved. The
   * optimum serves everyone it can, unless the rate is so high that the given solution's users
   * alone score more.
   *
   * @param stationOfUser null for the best association at these powers
   * @param unservedRate in bit/s/Hz, above 0
   */
  public static Evaluation counting(
      Network network,
      int @Nullable [] stationOfUser,
      double[][] subbandPowersWatts,
      Options options,
      double unservedRate) {
    Check.range("`unservedRate`", unservedRate, 1e-30, 100);
    double[][] watts = Decision.copy(subbandPowersWatts);
    Scheme.Algorithm everyone =
        (n, solve) ->
            BestAssociation.run(solve, Decision.fractions(n, solve, watts)).counting(unservedRate);
    if (stationOfUser == null) {
      Solution best = new Scheme(BuiltIn.AUF.key, everyone).solve(network, options);
      return new Evaluation(best, () -> best);
    }
    Decision decision = Decision.of(stationOfUser, watts);
    Scheme.Algorithm own =
        (n, solve) -> decision.withoutUnheard(n, solve).score(n, solve).counting(unservedRate);
    Solution given = new Scheme("given", own).solve(network, options);
    Scheme.Algorithm best =
        (n, solve) -> {
          Assignment heard = decision.withoutUnheard(n, solve).assignment(n, solve);
          Outcome same =
              BestAssociation.beside(solve, heard, decision.fractions(n, solve))
                  .counting(unservedRate);
          Outcome all = given.metrics().unserved() == 0 ? same : everyone.run(n, solve);
          return all.utility() >= same.utility() ? all : same;
        };
    return new Evaluation(given, () -> new Scheme(BuiltIn.AUF.key, best).solve(network, options));
  }

  /**
   * Scores powers alone, as {@code [subband][station]}: the association is {@link Scheme#aufAt}'s.
   */
  public static Evaluation atPowers(
      Network network, double[][] subbandPowersWatts, Options options) {
    Solution best = Scheme.aufAt(subbandPowersWatts).solve(network, options);
    return new Evaluation(best, () -> best);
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
    Solution known = optimum;
    if (known == null) {
      known = solveOptimum.get();
      optimum = known;
    }
    return known;
  }

  /**
   * The log utility that a better association would gain; 0 if the given one is the best. With
   * weights or α, it is the number of served users times the gain in ln {@link Metrics#alphaMean}.
   */
  public double gap() {
    return Math.max(0, optimum().outcome().utility() - given.outcome().utility());
  }

  /**
   * Each station's price λ in the {@link #optimum}, where every served user has a station with the
   * highest ln r − λ. It lies between what the station's last user and one more cost in y ln y.
   *
   * @throws BadInputException with subbands, weights or α, where no prices need support the best
   *     association
   */
  public double[] prices() {
    Outcome outcome = given.outcome();
    if (!outcome.links().goal().hasEqualShares()) {
      throw new BadInputException(
          "prices are not defined for `subbands`, weights or an `alpha` other than 1, where the association is not exact");
    }
    Assignment best = new Assignment(storedStations(optimum()), optimum().loads());
    return Prices.of(outcome.links(), best, outcome.powerFraction());
  }

  /**
   * The slope of the given solution's utility by the natural logarithm of each power, as {@code
   * [subband][station]}, with the association fixed. The utility is that of the {@link #gap}.
   *
   * @throws BadInputException with both subbands and an α other than 1
   */
  public double[][] gradient() {
    Outcome outcome = given.outcome();
    double[] byCell =
        Gradient.of(
            outcome.links(),
            storedStations(given),
            outcome.powerFraction(),
            outcome.received().unservedRate());
    CellTable cells = outcome.links().cells();
    double[][] slopes = new double[cells.subbands()][];
    Arrays.setAll(slopes, m -> cells.subband(byCell, m));
    return slopes;
  }

  /**
   * Gives, for one user after another, the {@link Solution#rate} that it would have on each of its
   * links at these powers. The source is not thread-safe.
   */
  public Network.LinkSource linkRates() {
    Links links = given.outcome().links();
    Hearing hearing = new Hearing(links, given.outcome().powerFraction());
    double[] rates = new double[links.stations()];
    return (user, sink) -> {
      int place = given.network().order().placeOf(Objects.checkIndex(user, links.users()));
      for (int m = 0; m < links.goal().subbands(); m++) {
        hearing.listen(place, m);
        for (int link = 0; link < hearing.count(); link++) {
          rates[link] = (m == 0 ? 0 : rates[link]) + hearing.rate(link);
        }
      }
      for (int link = 0; link < hearing.count(); link++) {
        sink.add(hearing.station(link), rates[link]);
      }
    };
  }

  private static int[] storedStations(Solution solution) {
    int[] station = new int[solution.network().userCount()];
    Arrays.setAll(station, place -> solution.station(solution.network().order().userAt(place)));
    return station;
  }
}
