package dev.hetnet.internal.study;

import dev.hetnet.Decision;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.Stop;
import dev.hetnet.internal.execution.KernelWork;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.score.Metric;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of what a study keeps of a solve, beside its metrics. Journals store these names. */
public final class Figures {
  public static final String ITERATIONS = "iterations";
  public static final String UNSERVED = "unserved";

  /** Absent if no user is on a macro station. */
  public static final String MACRO_P5 = "macro_p5_rate";

  /** Followed by a tier's name. */
  public static final String USERS_ON = "users_on_";

  /** The sweeps of the paper's plain power iteration in the first round, and 1 if it converged. */
  public static final String PLAIN_SWEEPS = "plain_sweeps";

  public static final String PLAIN_CONVERGED = "plain_converged";

  /** For the paper's two algorithms, unless time ran out: the sum of the rates at their start. */
  public static final String START = "start_sum_effective_rate";

  /**
   * Followed by a figure's name: that figure at the default options. A study has these for the
   * paper's two algorithms where its own options would change them.
   */
  public static final String AT_DEFAULTS = "default_";

  /**
   * After {@link #AT_DEFAULTS}: 1 for a solve that settled, and 0 for one that ended in a cycle.
   */
  public static final String SETTLED = "settled";

  /** Followed by a figure's name: that figure for other users, at the scheme's powers. */
  public static final String NEW = "new_";

  /** For a scheme's own users it is not stored, but follows from the other figures. */
  public static final String GEOMETRIC_MEAN = "geometric_mean_rate";

  /** For {@code soft-reuse}: see {@link #onOneBand}. */
  public static final String ONE_BAND = "one_band_alpha_mean";

  /** For {@code capacity}: its proved bound on the capacity of its association. */
  public static final String CAPACITY_BOUND = "capacity_at_any_powers";

  private Figures() {}

  /**
   * The α-mean of the {@code backoff} from which a solution of {@code soft-reuse} started, and so
   * what there is without subbands. Each station has kept that power on its loudest subband.
   */
  public static double onOneBand(Solution softReuse) {
    double[][] watts = softReuse.subbandPowersWatts();
    double[] loudest = new double[watts[0].length];
    Arrays.setAll(loudest, n -> Stream.of(watts).mapToDouble(row -> row[n]).max().orElseThrow());
    return Scheme.of("undivided", network -> Decision.of(softReuse.association(), loudest))
        .solve(softReuse.network(), softReuse.options().toBuilder().subbands(1).build())
        .metrics()
        .alphaMean();
  }

  /** What the kernels did for some solutions. */
  public static KernelWork work(List<Solution> solutions) {
    return solutions.stream()
        .map(s -> KernelWork.of(s.linksVisited(), s.vectorShare()))
        .reduce(KernelWork.NONE, KernelWork::plus);
  }

  /** The number of served users. */
  public static double served(Map<String, Double> figures) {
    return figures.entrySet().stream()
        .filter(figure -> figure.getKey().startsWith(USERS_ON))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  /** The geometric-mean rate of a scheme's own users. */
  public static double geometricMean(Map<String, Double> figures) {
    return geometricMean(figures.getOrDefault(Metric.LOG_UTILITY.key, 0.0), served(figures));
  }

  /** The geometric-mean rate; 0 of no users. */
  public static double geometricMean(double logUtility, double served) {
    return served == 0 ? 0 : PortableMath.exp(logUtility / served);
  }

  /** Whether these options can change the results of the paper's algorithms. */
  public static boolean tuned(Options options) {
    Map<String, String> changed = options.changed();
    return Stream.of(Option.values())
        .anyMatch(row -> row.effect == Option.Effect.PAPER && changed.containsKey(row.key));
  }

  /** The figure {@link #SETTLED}; NaN where a limit came first, which settles nothing. */
  public static double settled(Stop stop) {
    return switch (stop) {
      case LIMIT, TIME_LIMIT -> Double.NaN;
      case CYCLE -> 0;
      default -> 1;
    };
  }

  /** The effective rates of the users of the stations that pass a test, in rising order. */
  public static double[] sortedRates(Solution solution, Predicate<Station> included) {
    List<Station> stations = solution.network().stations();
    return IntStream.range(0, solution.network().userCount())
        .filter(
            k ->
                solution.station(k) != Solution.UNSERVED
                    && included.test(stations.get(solution.station(k))))
        .mapToDouble(solution::effectiveRate)
        .sorted()
        .toArray();
  }
}
