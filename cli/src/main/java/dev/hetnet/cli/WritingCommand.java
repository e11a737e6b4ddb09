package dev.hetnet.cli;

import dev.hetnet.io.Input;
import dev.hetnet.io.ResultFolder;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** A command with a folder for its results. */
abstract class WritingCommand extends Subcommand {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the results.")
  Path out = Path.of("");

  /** Reads the input, and says how if it came from files. */
  final Input read(ScenarioOptions flags) {
    Input input = flags.reader(this::notice).readInput();
    if (flags.profile == null) {
      input
          .description()
          .forEach(line -> spec.commandLine().getErr().println("hetnet: read " + line));
    }
    return input;
  }

  /** The folder for the results, checked before any work is done. */
  final ResultFolder folder(ResultFolder.Kind kind, List<Path> inputs) {
    ResultFolder folder = ResultFolder.at(out).keeping(inputs).notices(this::notice);
    folder.check(kind);
    return folder;
  }
}
