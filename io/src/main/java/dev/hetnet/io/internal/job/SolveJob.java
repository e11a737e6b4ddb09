package dev.hetnet.io.internal.job;

import dev.hetnet.Evaluation;
import dev.hetnet.Metrics;
import dev.hetnet.Network;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.error.BadInputException;
import dev.hetnet.io.Input;
import dev.hetnet.io.ResultFolder;
import dev.hetnet.io.SolutionReader;
import dev.hetnet.io.TextTables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;

/** The jobs that take a network from files through a {@link Solver} into a folder. */
final class SolveJob {
  private SolveJob() {}

  static void solve(Request request) {
    Optional<Path> earlier =
        request
            .get(Arguments.WARM_START)
            .map(Given::path)
            .map(path -> Files.isDirectory(path) ? path.resolve("power.csv") : path);
    Scheme named = Solver.scheme(request);
    if (earlier.isPresent() && !named.equals(Scheme.fair())) {
      throw new BadInputException(
          "`warmStart` goes only with `scheme(\"fair\")`, and no `planDraws`");
    }
    Audience audience = request.audience;
    Scheme scheme =
        earlier
            .map(file -> Scheme.fairFrom(SolutionReader.powersById(file, audience::notice)))
            .orElse(named);
    ResultFolder folder = request.folder(ResultFolder.Kind.SOLUTION, earlier.stream().toList());
    Solver solver = new Solver(request, List.of(scheme));
    Input input = solver.read(earlier.isEmpty());
    if (input.samples() == 1) {
      Solution solution = solver.solve(scheme, input.drop().network(), audience::notice);
      folder.describing(input).writeSolution(solution);
      audience.result(TextTables.of(List.of(solution)));
      return;
    }
    List<String> firstNotices = new ArrayList<>();
    IntFunction<Solution> samples =
        sample -> {
          audience.progress("solving network " + sample + " of " + input.samples());
          String where = "in sample " + sample + ", and perhaps in later ones: ";
          return solver.solve(
              scheme,
              input.drop(sample).network(),
              firstNotices.isEmpty() ? text -> firstNotices.add(where + text) : text -> {});
        };
    List<Metrics> metrics = folder.describing(input).writeSamples(input.samples(), samples);
    firstNotices.forEach(audience::notice);
    audience.result(TextTables.ofSamples(metrics));
  }

  static void compare(Request request) {
    List<Scheme> schemes = Solver.schemes(request);
    ResultFolder folder = request.folder(ResultFolder.Kind.COMPARISON, List.of());
    Solver solver = new Solver(request, schemes);
    Input input = solver.read(true);
    Network network = input.drop().network();
    List<Solution> solutions =
        schemes.stream().map(s -> solver.solve(s, network, request.audience::notice)).toList();
    folder.describing(input).writeComparison(input.drop(), solutions);
    request.audience.result(TextTables.of(solutions));
    request.audience.notice("the report is " + request.out().resolve("report.html"));
  }

  static void evaluate(Request request) {
    Path association = request.get(Arguments.ASSOCIATION).orElseThrow().path();
    Optional<Path> power = request.get(Arguments.POWER).map(Given::path);
    Solver solver = new Solver(request, List.of());
    ResultFolder folder =
        request.folder(
            ResultFolder.Kind.EVALUATION, List.of(association, power.orElse(association)));
    Input input = solver.read(false);
    Network network = input.drop().network();
    Audience audience = request.audience;
    double[] watts =
        power.map(file -> SolutionReader.powersWatts(file, network, audience::notice)).orElse(null);
    Evaluation score =
        solver.evaluate(
            network, SolutionReader.association(association, network, audience::notice), watts);
    folder.describing(input).writeEvaluation(score);
    int served = Math.max(1, network.userCount() - score.given().metrics().unserved());
    audience.result(TextTables.of(List.of(score.given(), score.optimum())));
    audience.result(
        String.format(
            Locale.ROOT,
            "The best association at these powers adds %.3f to the log utility: %.2f%% in geometric-mean rate.\n",
            score.gap(),
            100 * Math.expm1(score.gap() / served)));
  }
}
