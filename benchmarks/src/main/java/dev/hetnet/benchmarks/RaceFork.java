package dev.hetnet.benchmarks;

import dev.hetnet.benchmarks.routine.Routines;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;

/**
 * One JVM of the race. It holds this build and the pinned one under a class loader each, so that
 * they share only the JDK, and times them in {@link Turns}.
 */
public final class RaceFork {
  /** Builds may round differently, or search differently, within this. */
  private static final double TOLERANCE = 1e-3;

  /** An odd number, so that each copy runs in both orders. */
  private static final int KERNEL_COPIES = 5;

  private static final String DIRECTIVES = "profiles/benchmarks/race-directives.json";

  private RaceFork() {}

  /** Races these comparisons in a new JVM with this one's flags, and gives a heat for each. */
  static List<Heat> run(
      String profile, List<Comparison> comparisons, String pinned, boolean pinnedFirst, Path folder)
      throws IOException, InterruptedException {
    Path results = folder.resolve("heats.txt");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // Two builds are twice the work to compile, and on two cores C2 would get only one thread.
    command.add("-XX:CICompilerCount=3");
    command.addAll(
        List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:CompilerDirectivesFile=" + DIRECTIVES));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), RaceFork.class.getName()));
    command.addAll(List.of(results.toString(), profile, pinned, "" + pinnedFirst));
    comparisons.forEach(comparison -> command.add(comparison.toString()));
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IllegalArgumentException("the race with the pinned commit stopped; see above");
    }
    List<Heat> heats = Files.readAllLines(results).stream().map(Heat::parse).toList();
    Files.delete(results);
    return heats;
  }

  /** Takes the arguments that {@link #run} gives it. */
  public static void main(String[] args) throws Exception {
    Plan plan = Plan.read(args[1]);
    ClassLoader ours = loader(System.getProperty("java.class.path"));
    ClassLoader pinned = loader(args[2]);
    boolean pinnedFirst = Boolean.parseBoolean(args[3]);
    List<String> lines = new ArrayList<>();
    for (String text : List.of(args).subList(4, args.length)) {
      Comparison comparison = Comparison.parse(text);
      Heat heat = heat(comparison, ours, pinned, pinnedFirst, plan.timing(comparison));
      String speed = heat.equals(Heat.NO_RIVAL) ? "not raced" : Interval.text(heat.ratio());
      System.err.println("  " + comparison + ": " + speed);
      lines.add(heat.line());
    }
    Files.write(Path.of(args[0]), lines);
  }

  /** Races one comparison between the builds that these loaders hold. */
  static Heat heat(
      Comparison comparison,
      ClassLoader ours,
      ClassLoader pinned,
      boolean pinnedFirst,
      Plan.Timing timing)
      throws Exception {
    Entrant us = new Entrant(ours, comparison.first());
    Entrant them = new Entrant(pinned, comparison.second());
    if (!them.exists()) {
      return Heat.NO_RIVAL;
    }
    try {
      // A whole solve makes its working arrays anew in every call.
      for (int i = 0; i < (comparison.first().isKernel() ? KERNEL_COPIES : 1); i++) {
        (pinnedFirst ? them : us).addCopy();
        (pinnedFirst ? us : them).addCopy();
      }
      return race(us, them, timing);
    } finally {
      us.tearDown();
      them.tearDown();
    }
  }

  private static Heat race(Entrant us, Entrant them, Plan.Timing timing) throws Exception {
    double[] answer = us.answer();
    int disagreement =
        answer.length == 0 ? 0 : Comparison.disagreement(answer, them.answer(), TOLERANCE);
    long plainBefore = us.plainLinks();
    List<Turns.Lap> laps = new Turns(List.of(us.rival(), them.rival()), timing).measure();
    return new Heat(
        median(laps, lap -> lap.micros()[1] / lap.micros()[0]),
        median(laps, lap -> lap.micros()[0]),
        median(laps, lap -> lap.micros()[1]),
        median(laps, lap -> lap.allocatedBytes()[0]),
        us.plainLinks() - plainBefore,
        disagreement);
  }

  private static double median(List<Turns.Lap> laps, ToDoubleFunction<Turns.Lap> figure) {
    return Interval.median(laps.stream().mapToDouble(figure).toArray());
  }

  static URLClassLoader loader(String classPath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  /** Copies of one build's own routine. All that the builds must share is the names used here. */
  private record Entrant(ClassLoader loader, Case side, List<Object> copies) {
    Entrant(ClassLoader loader, Case side) {
      this(loader, side, new ArrayList<>());
    }

    private Object create() throws ReflectiveOperationException {
      return loader
          .loadClass(Routines.class.getName())
          .getMethod("create", String.class, String.class, int.class, int.class)
          .invoke(null, side.routine(), side.side(), side.stations(), side.users());
    }

    boolean exists() throws ReflectiveOperationException {
      try {
        create();
        return true;
      } catch (InvocationTargetException e) {
        if (e.getCause() instanceof IllegalArgumentException) {
          return false;
        }
        throw e;
      }
    }

    void addCopy() throws ReflectiveOperationException {
      Object routine = create();
      call(routine, "setUp");
      copies.add(routine);
    }

    double[] answer() throws ReflectiveOperationException {
      return (double[]) call(copies.get(0), "answer");
    }

    long plainLinks() throws ReflectiveOperationException {
      return (long) call(copies.get(0), "plainLinks");
    }

    Turns.Rival rival() throws ReflectiveOperationException {
      List<List<Callable<?>>> parts = new ArrayList<>();
      for (Object routine : copies) {
        parts.add(
            ((List<?>) call(routine, "parts"))
                .stream().<Callable<?>>map(part -> (Callable<?>) part).toList());
      }
      return new Turns.Rival(parts);
    }

    void tearDown() throws ReflectiveOperationException {
      for (Object routine : copies) {
        call(routine, "tearDown");
      }
    }

    private static Object call(Object routine, String method) throws ReflectiveOperationException {
      return routine.getClass().getMethod(method).invoke(routine);
    }
  }
}
