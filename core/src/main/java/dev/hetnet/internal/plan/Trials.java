package dev.hetnet.internal.plan;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.model.Controls;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.score.Rsrp;
import dev.hetnet.internal.score.Scorer;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** Tries settings on the sets of users. One instance serves one plan. */
final class Trials {
  /**
   * How a setting did on some sets.
   *
   * @param logRate the mean of ln R
   * @param coverageLoss by how much the uncovered share is above today's
   */
  record Result(double logRate, double coverageLoss) {}

  final Grid grid;
  final Limits limits;
  final Draws draws;

  private final Workspace workspace;
  final Rsrp rsrp;

  /** Today's uncovered share of each set. */
  private final IdentityHashMap<Links, Double> uncoveredToday = new IdentityHashMap<>();

  Trials(Workspace workspace, List<StationSpec> stations, Limits limits, Draws draws) {
    this.workspace = workspace;
    this.limits = limits;
    this.draws = draws;
    grid = new Grid(stations, limits);
    rsrp = new Rsrp(stations);
  }

  /** Whether the time is up. */
  boolean late() {
    return workspace.deadline().passed();
  }

  /** What a function makes of a set's {@link Attachment}. */
  <T> T attach(Links set, Setting setting, boolean soft, Function<Attachment, T> use) {
    Controls controls = grid.controls(setting, setting.subbands());
    return within(
        set, own -> use.apply(new Attachment(own, controls, rsrp, limits.coverageDbm(), soft)));
  }

  /** What a function makes of a workspace for a set. */
  <T> T within(Links set, Function<Workspace, T> use) {
    try (Workspace own = workspace.beside(set)) {
      return use.apply(own);
    }
  }

  double uncoveredToday(Links set) {
    return uncoveredToday.computeIfAbsent(
        set, same -> attach(set, grid.today, false, Attachment::uncovered));
  }

  /** With every user on its loudest station. */
  Result on(List<Links> sets, Setting setting) {
    double logRate = 0;
    double loss = 0;
    for (Links set : sets) {
      Result own =
          attach(set, setting, false, users -> new Result(users.meanLogRate(), users.uncovered()));
      logRate += own.logRate();
      loss += own.coverageLoss() - uncoveredToday(set);
    }
    return new Result(logRate / sets.size(), loss / sets.size());
  }

  /** By how much a result loses more coverage than the limits allow; at most 0 if it keeps them. */
  double excess(Result result) {
    return result.coverageLoss() - limits.coverageLoss() / 100 - 1e-12;
  }

  /** The same for a setting, on the held-out users, or if they pass it, on the fitted ones. */
  double excess(Setting setting) {
    double heldOut = excess(on(draws.heldOut(), setting));
    return heldOut > 0 ? heldOut : excess(on(draws.fitted(), setting));
  }

  /** Whether a setting keeps the limit on coverage. */
  boolean covers(Setting setting) {
    return excess(setting) <= 0;
  }

  /** The error for limits that no candidate keeps. */
  BadInputException unmet(boolean forOverloads) {
    return new BadInputException(
        forOverloads
            ? "the limits cannot be met: every plan that was found within the other limits overloads a station; raise `maxOffsetDb` or `coverageLoss`"
            : "the limits cannot be met: no plan was found whose uncovered share is within `coverageLoss`, %s points, of today's; raise that%s%s"
                .formatted(
                    Check.text(limits.coverageLoss()),
                    limits.maxChanges() < grid.lowestDb.length ? ", or `maxChanges`" : "",
                    late() ? ", or `timeLimit`, which cut the search short" : ""));
  }

  /** The number of stations that a setting changes. */
  int count(Setting setting) {
    return setting.changesFrom(grid.today).length;
  }

  /** The first of the fitted sets that together have so many users. */
  List<Links> sample(int users) {
    return draws
        .fitted()
        .subList(0, Math.min(draws.fitted().size(), (users - 1) / draws.active() + 1));
  }

  /** The association of one set under a setting. */
  Outcome outcome(Links set, Setting setting) {
    return within(set, own -> Scorer.attach(own, grid.controls(setting, set.goal().subbands())));
  }
}
