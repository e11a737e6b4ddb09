package dev.hetnet.io.internal.job;

import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Plan;
import dev.hetnet.Planner;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.plan.Aim;
import dev.hetnet.internal.study.Schemes;
import dev.hetnet.io.Input;
import dev.hetnet.io.ResultFolder;
import dev.hetnet.io.internal.input.GivenPlan;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** The jobs {@code plan} and {@code evaluate --plan}, which read an input in the same way. */
final class PlanJob {
  private PlanJob() {}

  static void run(Request request) {
    boolean energy =
        request
            .get(Arguments.GOAL)
            .map(goal -> Words.choose("`goal`", goal.text(), Aim.values()))
            .equals(Optional.of(Aim.ENERGY));
    Optional<Given> users = request.get(Arguments.ACTIVE_USERS);
    boolean places = request.get("gains").isPresent();
    if (!places) {
      users.ifPresent(count -> request.reader.userCount(count.whole()));
    }
    Solver solver = new Solver(request, List.of());
    if (energy && solver.options().subbands() > 1) {
      throw new BadInputException(
          "`goal(\"energy\")` needs traffic, which is not defined for `subbands`; leave those out");
    }
    ResultFolder folder = request.folder(ResultFolder.Kind.PLAN, List.of());
    Input input = read(request, solver);
    if (energy) {
      checkForEnergy(request, solver.options(), input.drop().network());
    }
    Planner planner = planner(request, solver, input);
    if (places && users.isPresent()) {
      planner = planner.userCount(users.get().whole());
    }
    request.audience.result(folder.describing(input).writePlan(planner.run()));
    request.audience.fact("the report is " + request.out().resolve("report.html"));
  }

  private static void checkForEnergy(Request request, Options options, Network network) {
    if (options.demandMbps().isEmpty() && network.userFigures(Field.DEMAND.key).length == 0) {
      throw new BadInputException(
          "`goal(\"energy\")` needs the users' traffic; give `demandMbps`, or `users` with a column demand_mbps");
    }
    if (request.get(Arguments.MAX_OFFSET).isPresent()) {
      request.audience.notice("`maxOffsetDb` is not used, as a plan for energy changes no offset");
    }
  }

  static void score(Request request, Path file) {
    if (request.get("gains").isPresent() && request.get("user-count").isPresent()) {
      throw new BadInputException(
          "a given `plan` is scored on all rows of the `gains` at once; leave out `userCount`");
    }
    Solver solver = new Solver(request, List.of());
    ResultFolder folder = request.folder(ResultFolder.Kind.EVALUATION, List.of(file));
    Input input = read(request, solver);
    Network network = input.drop().network();
    if (request.get("gains").isPresent() && Schemes.hasDemand(network, solver.options())) {
      request.audience.notice(
          "all %s rows of the `gains` ask for their demand at once; if they are places with fewer users, as in a plan, scale the demand down to match"
              .formatted(network.userCount()));
    }
    Plan plan =
        GivenPlan.read(file, network.stations(), input.listedStations(), request.audience::notice);
    solver.takeSubbands(file, plan.subbands());
    double coverageDbm = planner(request, solver, input).coverageDbm();
    request.audience.result(
        folder.describing(input).writeEvaluation(network, plan, solver.options(), coverageDbm));
  }

  private static Input read(Request request, Solver solver) {
    request.reader.forPlans(true);
    return solver.read(false);
  }

  /** The planner with the request's limits, and its own defaults for the others. */
  private static Planner planner(Request request, Solver solver, Input input) {
    record Setting(Argument argument, BiFunction<Planner, Given, Planner> effect) {}
    Planner planner = Planner.of(input.drop().network()).options(solver.options());
    for (Setting setting :
        List.of(
            new Setting(Arguments.GOAL, (p, v) -> p.goal(v.text())),
            new Setting(Arguments.SEED, (p, v) -> p.seed(v.seed())),
            new Setting(Arguments.MAX_CUT, (p, v) -> p.maxCutDb(v.number())),
            new Setting(Arguments.MAX_OFFSET, (p, v) -> p.maxOffsetDb(v.number())),
            new Setting(Arguments.MAX_CHANGES, (p, v) -> p.maxChanges(v.whole())),
            new Setting(Arguments.COVERAGE, (p, v) -> p.coverageDbm(v.number())),
            new Setting(Arguments.COVERAGE_LOSS, (p, v) -> p.coverageLoss(v.number())))) {
      Optional<Given> given = request.get(setting.argument());
      planner = given.isPresent() ? setting.effect().apply(planner, given.get()) : planner;
    }
    return planner;
  }
}
