package dev.hetnet.cli;

import dev.hetnet.Metrics;
import dev.hetnet.Options;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hetnet solve}. */
@Command(
    name = "solve",
    description = "Choose each user's station and each station's power.",
    footer = "  hetnet solve --stations stations.csv --gains gains.csv --scheme fair --out result")
final class SolveCommand extends WritingCommand {
  @Option(
      names = "--scheme",
      paramLabel = "NAME",
      completionCandidates = Choices.Schemes.class,
      description = "${COMPLETION-CANDIDATES} (default fair), or fair-plan.")
  private String scheme = "fair";

  @Option(
      names = "--warm-start",
      paramLabel = "DIR|FILE",
      description = "For fair: an earlier result, or its power.csv, to climb from.")
  private @Nullable Path earlier;

  @Mixin private InputOptions input = new InputOptions();

  @Mixin private SolverOptions solver = new SolverOptions();

  @Override
  public void run() {
    Scheme chosen = Scheme.of(scheme);
    if (solver.plan().isPresent()) {
      if (earlier != null || !List.of("fair", SolverOptions.PLAN).contains(chosen.name())) {
        throw new BadInputException(
            "--plan-draws goes only with --scheme fair, and no --warm-start");
      }
      chosen = solver.plan().orElseThrow();
    }
    List<Path> inputs = new ArrayList<>(input.reader.files());
    if (earlier != null) {
      if (!chosen.equals(Scheme.fair())) {
        throw new BadInputException("--warm-start goes only with --scheme fair");
      }
      Path powers = Files.isDirectory(earlier) ? earlier.resolve("power.csv") : earlier;
      inputs.add(powers);
      chosen = Scheme.fairFrom(SolutionReader.powersById(powers, this::notice));
    }
    ResultFolder folder = folder(ResultFolder.Kind.SOLUTION, inputs);
    Options options = solver.prepare(this::notice).progress(progress()).build();
    input.reader.solvingWith(earlier == null ? List.of(chosen) : List.of(), options);
    Input read = read(input);
    SolverOptions.checkPlan(List.of(chosen), read);
    solver.checkBias(List.of(chosen), () -> input.tiers(read.drop(0).network()));
    if (read.samples() > 1) {
      solveAll(chosen, read, options, folder.describing(read));
      return;
    }
    Solution solution = chosen.solve(read.drop().network(), options);
    SolverOptions.remark(List.of(solution), this::notice);
    folder.describing(read).writeSolution(solution);
    print(TextTables.of(List.of(solution)));
  }

  private void solveAll(Scheme chosen, Input read, Options options, ResultFolder folder) {
    Consumer<String> progress = progress();
    Set<String> remarks = new LinkedHashSet<>();
    List<Metrics> metrics =
        folder.writeSamples(
            read.samples(),
            sample -> {
              progress.accept("solving network " + sample + " of " + read.samples());
              Solution solution = chosen.solve(read.drop(sample).network(), options);
              if (remarks.isEmpty()) {
                SolverOptions.remark(
                    List.of(solution),
                    remark ->
                        remarks.add(
                            "in sample " + sample + ", and perhaps in later ones: " + remark));
              }
              return solution;
            });
    remarks.forEach(this::notice);
    print(TextTables.ofSamples(metrics));
  }
}
