package dev.hetnet.cli;

import dev.hetnet.error.BadInputException;
import dev.hetnet.io.internal.job.Job;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The {@code hetnet} command. */
public final class Main {
  private static final int OUR_FAULT = 1;
  private static final int BAD_INPUT = 2;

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
      System.err.println("hetnet: " + Job.asFlags(Job.shortOfMemory()));
      return BAD_INPUT;
    }
  }

  /** Only the command that is named is set up, which makes a short one start sooner. */
  static CommandLine commandLine(String... args) {
    return Commands.of(args.length > 0 ? args[0] : "")
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(Main::badFlag);
  }

  private static int badFlag(ParameterException e, String[] args) {
    CommandLine command = e.getCommandLine();
    command.getErr().println("hetnet: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, command.getErr());
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  static int failure(Exception e, PrintWriter err) {
    if (e instanceof BadInputException) {
      err.println("hetnet: " + Job.asFlags(String.valueOf(e.getMessage())));
      return BAD_INPUT;
    }
    err.println(
        "hetnet: this is a fault of hetnet, not of your input; please report it, with what follows");
    e.printStackTrace(err);
    return OUR_FAULT;
  }
}
