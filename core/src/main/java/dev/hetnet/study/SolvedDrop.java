package dev.hetnet.study;

import dev.hetnet.Drop;
import dev.hetnet.Metrics;
import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.Stop;
import dev.hetnet.Trace;
import dev.hetnet.internal.execution.KernelWork;
import dev.hetnet.internal.math.Quantile;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.internal.scheme.Shortfall;
import dev.hetnet.internal.study.Figures;
import dev.hetnet.internal.study.Schemes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One network of a study under each of its schemes.
 *
 * @param drop the network
 * @param solutions one for each scheme
 * @param plain the first round of Algorithm 2 with the paper's plain power iteration, if the study
 *     has that scheme
 * @param scores one for each scheme
 * @param work what the kernels did for all of this
 */
record SolvedDrop(
    Drop drop,
    List<Solution> solutions,
    Optional<Solution> plain,
    List<Score> scores,
    KernelWork work) {
  /**
   * The paper's claims are about its algorithms, not about our limits and tolerances. So what they
   * rest on is measured at the default options, whatever the study's are.
   */
  static SolvedDrop of(
      Drop drop, List<String> tiers, List<Scheme> schemes, Options options, boolean newUsers) {
    Options exact = Options.builder().backend(options.backend()).threads(options.threads()).build();
    Options reference =
        options.timeLimit().map(limit -> exact.toBuilder().timeLimit(limit).build()).orElse(exact);
    List<Solution> solutions = new ArrayList<>();
    List<Solution> extra = new ArrayList<>();
    List<Score> scores = new ArrayList<>();
    Solution plain = null;
    Network others = newUsers ? drop.network().otherUsers(0) : null;
    for (Scheme scheme : schemes) {
      Solution solution = scheme.solve(drop.network(), options);
      solutions.add(solution);
      Map<String, Double> figures = figures(solution, tiers);
      if (Shortfall.appliesTo(scheme.name(), solution.stop() == Stop.TIME_LIMIT)
          && !solution.trace().iterations().isEmpty()) {
        figures.put(Figures.START, solution.trace().iterations().get(0).objective());
      }
      solution
          .traffic()
          .ifPresent(
              t -> t.capacityAtAnyPowers().ifPresent(b -> figures.put(Figures.CAPACITY_BOUND, b)));
      if (scheme.equals(Scheme.softReuse())) {
        figures.put(Figures.ONE_BAND, Figures.onOneBand(solution));
      }
      if (scheme.equals(Scheme.juapcmser())) {
        plain =
            scheme.solve(
                drop.network(), reference.toBuilder().acceleration(false).maxRounds(1).build());
        extra.add(plain);
        addPlainSweeps(plain, figures);
      }
      if (Schemes.has(scheme, BuiltIn.Trait.PAPER) && Figures.tuned(options)) {
        Solution usual = scheme.solve(drop.network(), reference);
        extra.add(usual);
        addAtDefaults(usual, tiers, figures);
      }
      if (others != null) {
        // No time limit cuts this short: it is the measure, and not the scheme.
        Options.Builder model =
            exact.toBuilder()
                .subbands(options.subbands())
                .alpha(options.alpha())
                .rate(options.rate());
        options.demandMbps().ifPresent(model::demandMbps);
        Solution held = Scheme.aufAt(solution.subbandPowersWatts()).solve(others, model.build());
        extra.add(held);
        addNewUsers(held, figures);
      }
      scores.add(
          new Score(
              scheme.name(),
              solution.stop(),
              figures,
              below(Figures.sortedRates(solution, station -> true)),
              below(macroRates(solution))));
    }
    KernelWork work = Figures.work(solutions).plus(Figures.work(extra));
    return new SolvedDrop(
        drop, List.copyOf(solutions), Optional.ofNullable(plain), List.copyOf(scores), work);
  }

  private static Map<String, Double> figures(Solution solution, List<String> tiers) {
    List<Station> stations = solution.network().stations();
    Map<String, Double> figures = new LinkedHashMap<>(solution.metrics().asMap());
    figures.put(Figures.ITERATIONS, (double) solution.iterations());
    figures.put(Figures.UNSERVED, (double) solution.metrics().unserved());
    tiers.forEach(tier -> figures.put(Figures.USERS_ON + tier, 0.0));
    for (int n = 0; n < stations.size(); n++) {
      figures.merge(
          Figures.USERS_ON + stations.get(n).tier(), (double) solution.load(n), Double::sum);
    }
    double[] macro = macroRates(solution);
    if (macro.length > 0) {
      figures.put(Figures.MACRO_P5, Quantile.of(macro, macro.length, 0.05));
    }
    return figures;
  }

  private static void addNewUsers(Solution held, Map<String, Double> figures) {
    Metrics metrics = held.metrics();
    metrics.asMap().forEach((name, value) -> figures.put(Figures.NEW + name, value));
    figures.put(Figures.NEW + Figures.UNSERVED, (double) metrics.unserved());
    figures.put(
        Figures.NEW + Figures.GEOMETRIC_MEAN,
        Figures.geometricMean(
            metrics.logUtility(), held.network().userCount() - metrics.unserved()));
  }

  private static void addPlainSweeps(Solution plain, Map<String, Double> figures) {
    List<Trace.Sweep> sweeps = plain.trace().sweeps();
    if (plain.stop() != Stop.TIME_LIMIT) {
      figures.put(Figures.PLAIN_SWEEPS, (double) sweeps.size());
      figures.put(
          Figures.PLAIN_CONVERGED, sweeps.get(sweeps.size() - 1).change() < 1e-5 ? 1.0 : 0.0);
    }
  }

  private static void addAtDefaults(
      Solution usual, List<String> tiers, Map<String, Double> figures) {
    if (usual.stop() != Stop.TIME_LIMIT) {
      figures(usual, tiers)
          .forEach((name, value) -> figures.put(Figures.AT_DEFAULTS + name, value));
    }
    if (!Double.isNaN(Figures.settled(usual.stop()))) {
      figures.put(Figures.AT_DEFAULTS + Figures.SETTLED, Figures.settled(usual.stop()));
    }
  }

  private static double[] macroRates(Solution solution) {
    return Figures.sortedRates(solution, station -> station.tier().equals(Station.MACRO));
  }

  private static List<Integer> below(double[] sorted) {
    List<Integer> counts = new ArrayList<>();
    int count = 0;
    for (double rate : Score.RATES) {
      while (count < sorted.length && sorted[count] <= rate) {
        count++;
      }
      counts.add(count);
    }
    return counts;
  }
}
