package dev.hetnet.cli;

import dev.hetnet.error.BadInputException;
import dev.hetnet.io.Version;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code hetnet} command. */
@Command(
    name = "hetnet",
    description = "User association and power control for heterogeneous cellular networks.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.VersionLine.class,
    usageHelpWidth = 100,
    footerHeading = "%nExample:%n",
    footer = "  hetnet solve --profile paper --seed 1 --out result")
public final class Main {
  private static final int OUR_FAULT = 1;
  private static final int BAD_INPUT = 2;
  private static final List<String> COMMANDS =
      List.of("solve", "compare", "evaluate", "inspect", "study", "generate", "completion");

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(args));
  }

  static int run(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Otherwise picocli loads java.sql and java.time, for converters that no flag uses.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    try {
      return commandLine(args).execute(args);
    } catch (OutOfMemoryError e) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      System.err.println(
          "hetnet: this needs more than the heap of "
              + heap
              + " MiB; give the JVM more (JAVA_OPTS=-Xmx"
              + 2 * heap
              + "m), or keep fewer links of each user (--neighbours)");
      return BAD_INPUT;
    }
  }

  /** Reading a command's flags takes reflection, so only the one that is named is set up. */
  static CommandLine commandLine(String... args) {
    boolean named = args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion");
    CommandLine root = new CommandLine(new Main());
    for (String name : named ? List.of(args[0]) : COMMANDS) {
      root.addSubcommand(command(name));
    }
    return root.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(Main::badFlag)
        .setExecutionExceptionHandler(Main::failure);
  }

  private static Runnable command(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "compare" -> new CompareCommand();
      case "evaluate" -> new EvaluateCommand();
      case "inspect" -> new InspectCommand();
      case "study" -> new StudyCommand();
      case "generate" -> new GenerateCommand();
      default -> new CompletionCommand();
    };
  }

  private static int badFlag(ParameterException e, String[] args) {
    CommandLine command = e.getCommandLine();
    Throwable cause = e.getCause();
    String message = cause instanceof BadInputException ? cause.getMessage() : e.getMessage();
    command.getErr().println("hetnet: " + Flags.reword(String.valueOf(message)));
    CommandLine.UnmatchedArgumentException.printSuggestions(e, command.getErr());
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  static int failure(Exception e, CommandLine command, ParseResult parsed) {
    if (e instanceof BadInputException) {
      command.getErr().println("hetnet: " + Flags.reword(String.valueOf(e.getMessage())));
      return BAD_INPUT;
    }
    command
        .getErr()
        .println(
            "hetnet: this is a fault of hetnet, not of your input; please report it, with what follows");
    e.printStackTrace(command.getErr());
    return OUR_FAULT;
  }

  /** The version that the build wrote down. */
  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"hetnet " + Version.current()};
    }
  }
}
