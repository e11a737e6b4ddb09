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
