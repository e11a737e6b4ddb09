package dev.hetnet.cli;

import dev.hetnet.io.Version;
import dev.hetnet.io.internal.job.Argument;
import dev.hetnet.io.internal.job.Job;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Turns the table of jobs into picocli's commands. They give help and completion, name the mistake
 * in a command, and read the forms that {@link UsualFlags} leaves.
 */
final class Commands {
  private Commands() {}

  /** Runs any command, and gives its exit status. */
  static int run(String[] args, PrintWriter out, PrintWriter err) {
    return of(args.length > 0 ? args[0] : "").setOut(out).setErr(err).execute(args);
  }

  /** The command with the job of this name, or else with all. */
  static CommandLine of(String named) {
    // Otherwise picocli loads java.sql and java.time, for converters that no flag uses.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    CommandSpec root =
        described(
            CommandSpec.create().name("hetnet"),
            "User association and power control for heterogeneous cellular networks.",
            "hetnet solve --profile paper --seed 1 --out result");
    List<Job> chosen = Stream.of(Job.values()).filter(job -> job.key.equals(named)).toList();
    for (Job job : chosen.isEmpty() ? List.of(Job.values()) : chosen) {
      root.addSubcommand(job.key, command(job));
    }
    root.addSubcommand(
        "completion",
        described(
            CommandSpec.create(),
            "Print a completion script for bash and zsh.",
            "source <(hetnet completion)"));
    return new CommandLine(root)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(Commands::badFlag)
        .setExecutionStrategy(Commands::execute);
  }

  private static CommandSpec described(CommandSpec spec, String description, String example) {
    spec.usageMessage()
        .description(description)
        .footerHeading("%nExample:%n")
        .footer("  " + example)
        .sortOptions(false)
        .width(100);
    return spec.versionProvider(() -> new String[] {"hetnet " + Version.current()})
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
  }

  private static CommandSpec command(Job job) {
    CommandSpec spec = CommandSpec.wrapWithoutInspection(job);
    spec.usageMessage().abbreviateSynopsis(true);
    job.arguments.forEach(row -> spec.addOption(flag(row).build()));
    return described(spec, job.description, "hetnet " + job.key + " " + job.example);
  }

  private static OptionSpec.Builder flag(Argument row) {
    Class<?> value = row.takesPaths() ? Path.class : String.class;
    OptionSpec.Builder flag =
        OptionSpec.builder(row.names().stream().map("--"::concat).toArray(String[]::new))
            .paramLabel(row.label())
            .type(value);
    String help = row.help().replace("%", "%%");
    if (row.choices().size() > 1) {
      flag.completionCandidates(row.choices());
      help += " Choices: " + String.join(", ", row.choices()) + ".";
    }
    flag.description(help);
    return switch (row.shape()) {
      case SWITCH -> flag.type(boolean.class);
      case ONE -> flag.arity("1");
      case REQUIRED -> flag.arity("1").required(true);
      case OPTIONAL -> flag.arity("0..1").fallbackValue(row.choices().get(0));
      case REPEATED -> flag.type(List.class).auxiliaryTypes(value).arity("1");
      case LIST -> flag.type(List.class).auxiliaryTypes(value).arity("1").splitRegex(",");
      case SEVERAL -> flag.type(List.class).auxiliaryTypes(value).arity("1..*");
    };
  }

  private static int execute(CommandLine.ParseResult parsed) {
    CommandLine root = parsed.commandSpec().commandLine();
    if (CommandLine.printHelpIfRequested(parsed)) {
      return 0;
    }
    if (!parsed.hasSubcommand()) {
      throw new CommandLine.ParameterException(root, "Missing required subcommand");
    }
    if (parsed.subcommand().commandSpec().userObject() instanceof Job job) {
      return call(job, parsed.subcommand()).run(root.getOut(), root.getErr());
    }
    root.getOut().print(AutoComplete.bash("hetnet", root));
    root.getOut().flush();
    return 0;
  }

  /** What picocli has read for a job. */
  static Call call(Job job, CommandLine.ParseResult parsed) {
    Map<String, List<String>> texts = new LinkedHashMap<>();
    for (OptionSpec flag : parsed.matchedOptionsSet()) {
      Object value = flag.getValue();
      List<?> values = value instanceof List<?> list ? list : List.of(value);
      texts.put(flag.names()[0].substring(2), values.stream().map(String::valueOf).toList());
    }
    return new Call(job, texts);
  }

  private static int badFlag(CommandLine.ParameterException e, String[] args) {
    CommandLine command = e.getCommandLine();
    command.getErr().println("hetnet: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, command.getErr());
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return Call.BAD_INPUT;
  }
}
