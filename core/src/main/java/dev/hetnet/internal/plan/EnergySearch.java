package dev.hetnet.internal.plan;

import dev.hetnet.internal.execution.OrderedJobs;
import dev.hetnet.internal.math.Vectors;
import dev.hetnet.internal.model.StationSpec;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The plan with the fewest watts: the plain rules, a {@link Descent} from several cuts of the
 * macros, and the choice among them on exact figures. Offsets stay as they are.
 */
final class EnergySearch {
  /** The descents start from so many cuts, from none to the deepest that coverage allows. */
  private static final int STARTS = 7;

  /** A plan must save this share of the watts over one with fewer changes. */
  private static final double LEAST_SAVING = 1e-3;

  private final Trials trials;
  private final Grid grid;
  private final Overloads overloads;
  private final List<StationSpec> stations;
  private final Consumer<String> progress;
  private final boolean hasTiers;

  EnergySearch(Trials trials, List<StationSpec> stations, Consumer<String> progress) {
    this.trials = trials;
    this.stations = stations;
    this.progress = progress;
    grid = trials.grid;
    overloads = new Overloads(trials, stations, Aim.ENERGY);
    hasTiers = stations.stream().map(StationSpec::isMacro).distinct().count() > 1;
  }

  Found run(int threads) {
    progress.accept("plan: trying uniform plans");
    if (!trials.covers(grid.start)) {
      throw trials.unmet(false);
    }
    Overloads.Relieved start =
        trials.count(grid.start) == 0
            ? new Overloads.Relieved(grid.start, overloads.today())
            : overloads.checked(grid.start).orElseThrow(() -> trials.unmet(true));
    int deepest = deepestCovering(false);
    Overloads.Relieved uniform =
        plainRule(false, deepest).map(rule -> better(start, rule)).orElse(start);
    if (hasTiers && isWithinLimits(rule(0, true))) {
      Overloads.Relieved awake = uniform;
      uniform =
          plainRule(true, deepestCovering(true)).map(rule -> better(awake, rule)).orElse(awake);
    }
    progress.accept("plan: putting stations to sleep");
    Overloads.Relieved plan = uniform;
    for (Descent.Result found : descents(deepest, threads)) {
      if (found.watts() < plan.loadings().totalWatts() || excess(plan) > 0) {
        Overloads.Relieved best = plan;
        plan =
            overloads
                .relieved(found.setting())
                .filter(own -> trials.covers(own.setting()))
                .map(own -> better(best, own))
                .orElse(best);
      }
    }
    return Found.of(grid, uniform.setting(), plan.setting(), ranked(plan), tooBusy(plan));
  }

  /** All macros cut by so many steps, or all stations if they are of one tier. */
  private Setting rule(int steps, boolean othersSleep) {
    double[] change = new double[stations.size()];
    Arrays.setAll(
        change,
        n ->
            !hasTiers || stations.get(n).isMacro()
                ? grid.clamp(n, -Grid.POWER_STEP_DB * steps) + 0.0
                : othersSleep && grid.maySleep(n) ? Setting.OFF : 0);
    return new Setting(change, grid.start.offsetDb());
  }

  private boolean isWithinLimits(Setting setting) {
    return trials.count(setting) <= trials.limits.maxChanges() && trials.covers(setting);
  }

  private int deepestCovering(boolean othersSleep) {
    int most = (int) (-Arrays.stream(grid.lowestDb).min().orElseThrow() / Grid.POWER_STEP_DB);
    return deepest(most, steps -> isWithinLimits(rule(steps, othersSleep)));
  }

  /** The most steps that pass a test, by halving; 0 if none does. */
  private int deepest(int most, IntPredicate passes) {
    int good = 0;
    for (int bad = most + 1, next = most;
        bad - good > 1 && !trials.late();
        next = (good + bad) / 2) {
      if (passes.test(next)) {
        good = next;
      } else {
        bad = next;
      }
    }
    return good;
  }

  /** The deepest cut, up to so many steps, that makes no station too busy. */
  private Optional<Overloads.Relieved> plainRule(boolean othersSleep, int most) {
    Map<Integer, Optional<Overloads.Relieved>> tried = new HashMap<>();
    IntFunction<Optional<Overloads.Relieved>> checked =
        steps ->
            tried.computeIfAbsent(steps, unused -> overloads.checked(rule(steps, othersSleep)));
    return checked
        .apply(deepest(most, steps -> checked.apply(steps).isPresent()))
        .filter(rule -> trials.covers(rule.setting()));
  }

  /** The most promising come first. */
  private List<Descent.Result> descents(int deepest, int threads) {
    int[] cuts =
        IntStream.range(0, STARTS).map(i -> i * deepest / (STARTS - 1)).distinct().toArray();
    List<Descent.Result> found = new ArrayList<>();
    OrderedJobs.run(
        0,
        cuts.length,
        threads,
        i -> new Descent(trials, overloads, stations, rule(cuts[i], false)).run(),
        found::add);

    found.sort(Comparator.comparingDouble(Descent.Result::watts));
    return found;
  }

  private static int[] tooBusy(Overloads.Relieved plan) {
    double[] peak = plan.loadings().peak();
    return IntStream.range(0, peak.length).filter(n -> peak[n] > Overloads.BUSIEST).toArray();
  }

  /** The sum of the stations' peaks above the limit. */
  private static double excess(Overloads.Relieved plan) {
    return Vectors.sum(
        Arrays.stream(plan.loadings().peak())
            .map(peak -> Math.max(0, peak - Overloads.BUSIEST))
            .toArray());
  }

  /** The one that is clearly less too busy; of two alike, the second if it clearly draws less. */
  private Overloads.Relieved better(Overloads.Relieved first, Overloads.Relieved second) {
    if (Math.min(excess(first), excess(second)) < 0.8 * Math.max(excess(first), excess(second))) {
      return excess(first) < excess(second) ? first : second;
    }
    double margin =
        trials.count(second.setting()) < trials.count(first.setting()) ? 0 : LEAST_SAVING;
    return second.loadings().totalWatts() < first.loadings().totalWatts() * (1 - margin)
        ? second
        : first;
  }

  /** The changes, by the watts that each station saves itself. */
  private int[] ranked(Overloads.Relieved plan) {
    double[] before = overloads.today().drawnWatts();
    double[] after = plan.loadings().drawnWatts();
    int[] changes = plan.setting().changesFrom(grid.today);
    IntArrays.stableSort(
        changes, (a, b) -> Double.compare(before[b] - after[b], before[a] - after[a]));
    return changes;
  }
}
