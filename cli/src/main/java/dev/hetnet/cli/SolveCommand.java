package dev.hetnet.cli;

import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.cli.input.GivenSolution;
import dev.hetnet.cli.input.InputOptions;
import dev.hetnet.cli.input.Problem;
import dev.hetnet.cli.output.OutputFolder;
import dev.hetnet.cli.output.SolutionFiles;
import dev.hetnet.cli.output.SolutionTable;
import dev.hetnet.cli.text.BadInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hetnet solve}. */
@Command(
    name = "solve",
    description = "Choose each user's station and each station's power.",
    footer = "  hetnet solve --stations stations.csv --gains gains.csv --scheme fair --out result")
final class SolveCommand extends Subcommand {
  @Option(
      names = "--scheme",
      paramLabel = "NAME",
      description = SchemeOptions.NAMES + " (default).")
  private String scheme = "fair";

  @Option(
      names = "--warm-start",
      paramLabel = "DIR|FILE",
      description = "For fair: an earlier result, or its power.csv, to climb from.")
  private @Nullable Path earlier;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private SchemeOptions schemes = new SchemeOptions();
  @Mixin private SolverOptions solver = new SolverOptions();

  @Override
  public void run() {
    String name = SchemeOptions.check(List.of(scheme)).get(0);
    List<Path> inputs = input.files();
    Scheme warm = null;
    if (earlier != null) {
      if (!name.equals("fair")) {
        throw new BadInput("--warm-start goes only with --scheme fair");
      }
      Path powers = Files.isDirectory(earlier) ? earlier.resolve("power.csv") : earlier;
      inputs.add(powers);
      warm = Scheme.fairFrom(GivenSolution.powersById(powers, this::notice));
    }
    Options options = solver.prepare(this::notice).progress(progress()).build();
    try (OutputFolder folder = new OutputFolder(out, inputs)) {
      Problem problem = input.read(this::notice);
      Solution solution =
          (warm == null ? schemes.scheme(name, problem) : warm).solve(problem.network(), options);
      SolverOptions.remark(List.of(solution), this::notice);
      SolutionFiles.write(folder, "", solution, Map.of());
      folder.commit();
      print(SolutionTable.text(List.of(solution)));
    }
  }
}
