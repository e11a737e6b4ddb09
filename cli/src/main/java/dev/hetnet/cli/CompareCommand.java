package dev.hetnet.cli;

import dev.hetnet.Drop;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.io.Input;
import dev.hetnet.io.ResultFolder;
import dev.hetnet.io.TextTables;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hetnet compare}. */
@Command(
    name = "compare",
    description = "Solve one network with every scheme, and write a report.",
    footer = "  hetnet compare --gains drive.csv --unit rsrp-dbm --noise-dbm -125 --out comparison")
final class CompareCommand extends WritingCommand {
  @Option(
      names = "--schemes",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = Choices.Schemes.class,
      description = "Default: ${COMPLETION-CANDIDATES}.")
  private List<String> names = new ArrayList<>();

  @Mixin private InputOptions input = new InputOptions();

  @Mixin private SolverOptions solver = new SolverOptions();

  @Override
  public void run() {
    List<Scheme> schemes = solver.schemes(names);
    ResultFolder folder = folder(ResultFolder.Kind.COMPARISON, input.reader.files());
    Options options = solver.prepare(this::notice).progress(progress()).build();
    input.reader.solvingWith(schemes, options);
    Input read = read(input);
    SolverOptions.checkPlan(schemes, read);
    Drop drop = read.drop();
    solver.checkBias(schemes, () -> input.tiers(drop.network()));
    List<Solution> solutions =
        schemes.stream().map(scheme -> scheme.solve(drop.network(), options)).toList();
    SolverOptions.remark(solutions, this::notice);
    folder.describing(read).writeComparison(drop, solutions);
    print(TextTables.of(solutions));
    notice("the report is " + out.resolve("report.html"));
  }
}
