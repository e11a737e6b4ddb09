package dev.hetnet.cli;

import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.cli.input.InputOptions;
import dev.hetnet.cli.input.Problem;
import dev.hetnet.cli.output.OutputFolder;
import dev.hetnet.cli.output.SolutionFiles;
import dev.hetnet.cli.output.SolutionTable;
import dev.hetnet.cli.report.ComparisonReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hetnet compare}. */
@Command(
    name = "compare",
    description = "Solve one network with every scheme, and write a report.",
    footer = "  hetnet compare --gains drive.csv --unit rsrp-dbm --noise-dbm -125 --out comparison")
final class CompareCommand extends Subcommand {
  @Option(
      names = "--schemes",
      paramLabel = "NAME",
      split = ",",
      description = "Default: " + SchemeOptions.NAMES + ".")
  private List<String> names = new ArrayList<>();

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private SchemeOptions schemes = new SchemeOptions();
  @Mixin private SolverOptions solver = new SolverOptions();

  @Override
  public void run() {
    List<String> chosen = SchemeOptions.check(names);
    Options options = solver.prepare(this::notice).progress(progress()).build();
    try (OutputFolder folder = new OutputFolder(out, input.files())) {
      Problem problem = input.read(this::notice);
      List<Scheme> all = chosen.stream().map(name -> schemes.scheme(name, problem)).toList();
      List<Solution> solutions =
          all.stream().map(scheme -> scheme.solve(problem.network(), options)).toList();
      SolverOptions.remark(solutions, this::notice);
      for (Solution solution : solutions) {
        SolutionFiles.write(folder, solution.scheme() + "/", solution, Map.of());
      }
      ComparisonReport.write(folder, problem, solutions);
      folder.commit();
      print(SolutionTable.text(solutions));
      notice("the report is " + out.resolve("report.html"));
    }
  }
}
