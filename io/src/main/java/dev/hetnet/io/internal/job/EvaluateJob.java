package dev.hetnet.io.internal.job;

import dev.hetnet.Evaluation;
import dev.hetnet.Metrics;
import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.error.BadInputException;
import dev.hetnet.io.Input;
import dev.hetnet.io.ResultFolder;
import dev.hetnet.io.SolutionReader;
import dev.hetnet.io.TextTables;
import dev.hetnet.io.internal.output.Lead;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The job {@code evaluate}. */
final class EvaluateJob {
  private EvaluateJob() {}

  static void run(Request request) {
    Optional<Path> association = request.get(Arguments.ASSOCIATION).map(Given::path);
    Optional<Path> power = request.get(Arguments.POWER).map(Given::path);
    List<Path> files = Stream.concat(association.stream(), power.stream()).toList();
    Optional<Path> plan = request.get(Arguments.PLAN).map(Given::path);
    if (files.isEmpty() == plan.isEmpty()) {
      throw new BadInputException(
          files.isEmpty()
              ? "there is nothing to score; give `association`, `power` or both, or a `plan`"
              : "a `plan` sets the powers and where users attach; leave out `association` and `power`");
    }
    if (plan.isPresent()) {
      PlanJob.score(request, plan.get());
      return;
    }
    if (request.get(Arguments.COVERAGE).isPresent()) {
      throw new BadInputException("`coverageDbm` goes only with a `plan`; leave it out");
    }
    Solver solver = new Solver(request, List.of());
    ResultFolder folder = request.folder(ResultFolder.Kind.EVALUATION, files);
    Input input = solver.read(false);
    Network network = input.drop().network();
    Audience audience = request.audience;
    double[][] watts = power.map(file -> powers(file, network, solver, audience)).orElse(null);
    int[] stations =
        association
            .map(file -> SolutionReader.association(file, network, audience::notice))
            .orElse(null);
    Evaluation score = solver.evaluate(network, stations, watts, null);
    Unserved.leftOut(score.given()).ifPresent(audience::notice);
    folder.describing(input).writeEvaluation(score);
    if (association.isEmpty()) {
      audience.result(TextTables.of(List.of(score.optimum())));
      audience.result("This is the " + best(score, solver.options()) + " at these powers.\n");
    } else {
      audience.result(TextTables.of(List.of(score.given(), score.optimum())));
      audience.result(
          "The " + best(score, solver.options()) + " at these powers " + gain(score) + ".\n");
    }
  }

  private static double[][] powers(Path file, Network network, Solver solver, Audience audience) {
    double[][] watts = SolutionReader.subbandPowersWatts(file, network, audience::notice);
    solver.takeSubbands(file, watts.length);
    return watts;
  }

  /** Only the paper's objective on one band has an exact association. */
  private static String best(Evaluation score, Options options) {
    return options.subbands() > 1 || Lead.hasAlphaMean(score.given().metrics())
        ? "best association found"
        : "best association";
  }

  private static String gain(Evaluation score) {
    Metrics given = score.given().metrics();
    int served = Math.max(1, score.given().network().userCount() - given.unserved());
    double percent = 100 * Math.expm1(score.gap() / served);
    return Lead.hasAlphaMean(given)
        ? String.format(Locale.ROOT, "adds %.2f%% to alpha_mean", percent)
        : String.format(
            Locale.ROOT,
            "adds %.3f to the log utility: %.2f%% in geometric-mean rate",
            score.gap(),
            percent);
  }
}
