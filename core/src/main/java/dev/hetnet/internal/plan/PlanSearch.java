package dev.hetnet.internal.plan;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.execution.KernelKind;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.power.Colouring;
import dev.hetnet.internal.scheme.SoftReuse;
import dev.hetnet.internal.score.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * From today's setting to a plan: the uniform rule, the fit, the limits, and the choice among them.
 */
public final class PlanSearch {
  /** About 1,500 surveys of a set, each as dear on plain kernels as ten of the cheapest passes. */
  private static final double WORK = 15_000;

  // The steps of a fit, and the users in a set from which half as many do.
  private static final int STEPS = 512;
  private static final int MANY_USERS = 1024;

  /** In the mean of ln R: a smaller gain is not worth a change. */
  private static final double LEAST_GAIN = 1e-3;

  /** Each round of choosing among too many changes keeps one in so many. */
  private static final int KEEP_ONE_IN = 3;

  // To win coverage back, cuts are eased by this much at a time, so often; then all is scaled back.
  private static final double EASING_DB = 0.125;
  private static final int EASINGS = 8;
  private static final int SCALINGS = 16;

  /** How often overloads and coverage are mended in turn. */
  private static final int RELIEFS = 3;

  private final Trials trials;
  private final Grid grid;
  private final Ascent ascent;
  private final Overloads overloads;
  private final List<StationSpec> stations;
  private final Consumer<String> progress;
  private final int subbands;

  /** The stations whose offsets are beyond the limit today. */
  private final int[] forced;

  private PlanSearch(Trials trials, List<StationSpec> stations, Consumer<String> progress) {
    this.trials = trials;
    this.stations = stations;
    this.progress = progress;
    grid = trials.grid;
    ascent = new Ascent(trials);
    overloads = new Overloads(trials, stations, Aim.RATE);
    subbands = trials.draws.fitted().get(0).goal().subbands();
    forced = grid.start.changesFrom(grid.today);
  }

  /** The plan for an aim. It first checks the limits that need no users. */
  public static Found run(
      Aim aim,
      Workspace workspace,
      List<StationSpec> stations,
      Limits limits,
      Draws draws,
      Consumer<String> progress) {
    Trials trials = new Trials(workspace, stations, limits, draws);
    int[] forced = trials.grid.start.changesFrom(trials.grid.today);
    if (forced.length > limits.maxChanges()) {
      throw new BadInputException(
          "the limits cannot be met: %s stations, such as %s, have offsets beyond `maxOffsetDb` today, but `maxChanges` is %s; raise either"
              .formatted(
                  forced.length, Words.quote(stations.get(forced[0]).id), limits.maxChanges()));
    }
    return aim == Aim.RATE
        ? new PlanSearch(trials, stations, progress).forRate()
        : new EnergySearch(trials, stations, progress).run(workspace.threads());
  }

  /** Lets the kernels of its passes compile while so many users at a time are being drawn. */
  public static void foresee(Workspace workspace, int active, int subbands) {
    double passes = WORK * subbands * active / workspace.links().users();
    workspace.foresee(passes, KernelKind.SURVEY);
    if (workspace.links().goal().hasDemand()) {
      workspace.foresee(passes, KernelKind.PUF, KernelKind.RATES);
    }
  }

  private Found forRate() {
    int maxChanges = trials.limits.maxChanges();
    progress.accept("plan: trying uniform plans");
    Setting any = Uniform.of(trials, overloads, stations, Integer.MAX_VALUE);
    Setting uniform =
        covering(
            count(any) <= maxChanges ? any : Uniform.of(trials, overloads, stations, maxChanges));
    progress.accept("plan: fitting each station");
    Setting fitted = maxChanges == 0 ? grid.start : relieved(covering(pruned(fit(cutUp(any)))));
    progress.accept("plan: ranking the changes");
    Setting plan = null;
    for (Setting candidate : List.of(grid.start, uniform, fitted)) {
      if (isAllowed(candidate) && (plan == null || beats(candidate, plan))) {
        plan = candidate;
      }
    }
    Setting loudest = new Setting(grid.highestDb, grid.start.offsetDb());
    if (plan == null && count(loudest) <= maxChanges && isAllowed(loudest)) {
      plan = loudest;
    }
    if (plan == null) {
      throw trials.unmet(Stream.of(grid.start, uniform, fitted).anyMatch(trials::covers));
    }
    return Found.of(
        grid, uniform, plan, Ranking.of(trials, plan, ascent.ranked(plan, false)), new int[0]);
  }

  private boolean isAllowed(Setting setting) {
    return trials.covers(setting) && overloads.checked(setting).isPresent();
  }

  /** Without its overloads. That can cost coverage, and winning it back can bring new ones. */
  private Setting relieved(Setting wish) {
    Setting setting = wish;
    for (int round = 0; round < RELIEFS && overloads.checked(setting).isEmpty(); round++) {
      setting =
          overloads.relieved(setting).map(found -> covering(found.setting())).orElse(grid.start);
    }
    return setting;
  }

  private int count(Setting setting) {
    return trials.count(setting);
  }

  /** On the held-out users: clearly better, or better with fewer changes. */
  private boolean beats(Setting one, Setting other) {
    List<Links> sets = trials.draws.heldOut();
    double lead = trials.on(sets, one).logRate() - trials.on(sets, other).logRate();
    return lead > (count(one) < count(other) ? 0 : LEAST_GAIN);
  }

  /** Soft reuse on a uniform plan. Equal powers on all subbands would stay equal. */
  private Setting cutUp(Setting uniform) {
    if (subbands == 1) {
      return uniform;
    }

    Links set = trials.draws.fitted().get(0);
    Outcome attached = trials.outcome(set, uniform);
    int[] own = Colouring.of(set, attached.assignment(), attached.powerFraction(), subbands);
    double[] change = set.cells().spread(uniform.changeDb());
    for (int cell = 0; cell < change.length; cell++) {
      int n = cell % own.length;
      // Where the limits leave no room below, the station's own subband goes up instead.
      double loud =
          Math.max(uniform.changeDb()[n], Math.min(0, grid.lowestDb[n] + SoftReuse.QUIET_DB));
      change[cell] =
          grid.clamp(cell, own[n] == cell / own.length ? loud : loud - SoftReuse.QUIET_DB);
    }
    return new Setting(change, uniform.offsetDb());
  }

  /**
   * Fits all stations, and then fewer and fewer of the most worthwhile, until few enough change.
   */
  private Setting fit(Setting start) {
    int steps = trials.draws.active() < MANY_USERS ? STEPS : STEPS / 2;
    Setting fit =
        grid.centred(ascent.climb(start, IntStream.range(0, stations.size()).toArray(), steps));
    int maxChanges = trials.limits.maxChanges();
    while (count(grid.round(fit)) > maxChanges) {
      int[] ranked = ascent.ranked(grid.round(fit), true);
      int[] free = first(ranked, Math.max(maxChanges, ranked.length / KEEP_ONE_IN));
      fit = ascent.climb(fit.only(free, grid.start), free, steps / 2);
    }
    return fit;
  }

  /** The stations that must change, and as many of the others as make so many. */
  private int[] first(int[] ranked, int count) {
    return IntStream.concat(IntStream.of(forced), IntStream.of(ranked))
        .distinct()
        .limit(Math.max(count, forced.length))
        .toArray();
  }

  /** Without as many of the least worthwhile changes as together gain next to nothing. */
  private Setting pruned(Setting fit) {
    Setting whole = grid.round(fit);
    int[] ranked = ascent.ranked(whole, true);
    Trials.Result all = trials.on(trials.draws.fitted(), whole);
    int enough = ranked.length;
    for (int tooFew = -1; enough - tooFew > 1 + ranked.length / 32 && !trials.late(); ) {
      int middle = (enough + tooFew) / 2;
      Trials.Result some =
          trials.on(trials.draws.fitted(), whole.only(first(ranked, middle), grid.start));
      if (some.logRate() > all.logRate() - LEAST_GAIN
          && trials.excess(some) <= Math.max(0, trials.excess(all))) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return fit.only(first(ranked, enough), grid.start);
  }

  /**
   * The setting, rounded, and eased as far as the limit on coverage needs; or else the start. Where
   * coverage must improve, the way leads to the highest powers of the stations that it changes.
   */
  private Setting covering(Setting wish) {
    Setting safest =
        trials.limits.coverageLoss() < 0
            ? new Setting(grid.highestDb, grid.start.offsetDb())
                .only(grid.round(wish).changesFrom(grid.start), grid.start)
            : grid.start;
    Setting last = grid.start;
    for (int i = 0; i <= EASINGS + SCALINGS; i++) {
      double easing = EASING_DB * Math.min(i, EASINGS);
      double[] change =
          Arrays.stream(wish.changeDb())
              .map(db -> db < 0 ? Math.min(0, db + easing) : db)
              .toArray();
      double share = 1 - (double) Math.max(0, i - EASINGS) / SCALINGS;
      Setting next = grid.round(new Setting(change, wish.offsetDb()).partOfTheWay(safest, share));
      if (next.changesFrom(last).length > 0
          && count(next) <= trials.limits.maxChanges()
          && trials.covers(next)) {
        return next;
      }
      last = next;
    }
    return grid.start;
  }
}
