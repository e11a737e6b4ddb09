package dev.hetnet.cli;

import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.cli.input.InputOptions;
import dev.hetnet.cli.output.OutputFolder;
import dev.hetnet.cli.output.SolutionFiles;
import dev.hetnet.cli.output.SolutionTable;
import dev.hetnet.cli.text.BadInput;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hetnet solve}. */
@Command(
    name = "solve",
    description = "Choose each user's station and each station's power.",
    footer =
        "  hetnet solve --stations stations.csv --gains gains.csv --scheme juapcmser --out result")
final class SolveCommand extends Subcommand {
  @Option(
      names = "--scheme",
      paramLabel = "NAME",
      description = "mara, uamser or juapcmser (default).")
  private String scheme = "juapcmser";

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private SolverOptions solver = new SolverOptions();

  @Override
  public void run() {
    Scheme chosen =
        Stream.of(Scheme.mara(), Scheme.uamser(), Scheme.juapcmser())
            .filter(known -> known.name().equalsIgnoreCase(scheme))
            .findFirst()
            .orElseThrow(() -> new BadInput("unknown scheme " + BadInput.quote(scheme)));
    Options options = solver.prepare(this::notice);
    try (OutputFolder folder = new OutputFolder(out, input.files())) {
      Solution solution = chosen.solve(input.read(this::notice).network(), options);
      SolverOptions.remark(solution, this::notice);
      SolverOptions.remarkOnWarmUp(solution, this::notice);
      SolutionFiles.write(folder, "", solution, Map.of());
      folder.commit();
      print(SolutionTable.text(List.of(solution)));
    }
  }
}
