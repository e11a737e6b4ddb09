package dev.hetnet.cli;

import dev.hetnet.error.BadInputException;
import dev.hetnet.io.internal.job.Job;
import dev.hetnet.io.internal.job.Request;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;

/**
 * A job with its flags, as either parser has read them.
 *
 * @param values the texts of each flag by its main name, in the order of the command
 */
record Call(Job job, Map<String, List<String>> values) {
  static final int BAD_INPUT = 2;
  private static final int OUR_FAULT = 1;

  /** Does the job, and gives the exit status. */
  int run(PrintWriter out, PrintWriter err) {
    try (Terminal terminal = new Terminal(out, err)) {
      Request request = new Request(job, terminal);
      values.forEach(request::set);
      request.run();
      return 0;
    } catch (RuntimeException e) {
      return failure(e, err);
    }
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
