package dev.hetnet.cli;

import dev.hetnet.io.internal.job.Job;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/** The {@code hetnet} command. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(args));
  }

  static int run(String[] args) {
    LastJvm.correct();
    System.setProperty("java.awt.headless", "true");
    return run(
        args, writer(System.out, "sun.stdout.encoding"), writer(System.err, "sun.stderr.encoding"));
  }

  static int run(String[] args, PrintWriter out, PrintWriter err) {
    for (String word : args) {
      // The JVM has put this mark for bytes that it could not decode, so a path would lead astray.
      if (word.indexOf('\ufffd') >= 0) {
        err.println(
            "hetnet: %s: this is not in the encoding of the locale (%s); rename it, or set LC_ALL to an installed locale that fits, such as C.UTF-8"
                .formatted(word, System.getProperty("sun.jnu.encoding")));
        return Call.BAD_INPUT;
      }
    }
    int status = dispatch(args, out, err);
    if (out.checkError() && status == 0) {
      err.println("hetnet: cannot write to standard output; its disk is full, or it was closed");
      return Call.BAD_INPUT;
    }
    return status;
  }

  private static int dispatch(String[] args, PrintWriter out, PrintWriter err) {
    try {
      Call usual = UsualFlags.parse(args);
      return usual != null ? usual.run(out, err) : Commands.run(args, out, err);
    } catch (OutOfMemoryError e) {
      err.println("hetnet: " + Job.asFlags(Job.shortOfMemory()));
      return Call.BAD_INPUT;
    }
  }

  /** A console on Windows has an encoding of its own, which the JVM gives in a property. */
  private static PrintWriter writer(PrintStream stream, String property) {
    String name = System.getProperty(property);
    boolean known = name != null && Charset.isSupported(name);
    return new PrintWriter(stream, true, known ? Charset.forName(name) : Charset.defaultCharset());
  }
}
