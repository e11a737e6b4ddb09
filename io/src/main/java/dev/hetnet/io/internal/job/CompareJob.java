package dev.hetnet.io.internal.job;

import dev.hetnet.Network;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.io.Input;
import dev.hetnet.io.ResultFolder;
import dev.hetnet.io.TextTables;
import dev.hetnet.io.internal.output.Lead;
import dev.hetnet.io.internal.text.Lists;
import java.util.List;

/** The job {@code compare}. */
final class CompareJob {
  private CompareJob() {}

  static void run(Request request) {
    List<Scheme> asked = Solver.schemes(request);
    ResultFolder folder = request.folder(ResultFolder.Kind.COMPARISON, List.of());
    Solver solver = new Solver(request, asked);
    Input input = solver.read(true);
    Network network = input.drop().network();
    List<Solution> solutions =
        Lists.map(solver.suited(network), s -> solver.solve(s, network, request.audience::notice));
    folder.describing(input).writeComparison(input.drop(), solutions);
    request.audience.result(TextTables.of(solutions));
    Lead.among(solutions).ifPresent(lead -> request.audience.result(lead.sentence() + "\n"));
    request.audience.fact("the report is " + request.out().resolve("report.html"));
  }
}
