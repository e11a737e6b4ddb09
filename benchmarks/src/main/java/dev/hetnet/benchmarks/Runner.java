package dev.hetnet.benchmarks;

import dev.hetnet.benchmarks.peer.CSolver;
import dev.hetnet.benchmarks.peer.NumpySolver;
import dev.hetnet.io.internal.text.Columnar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What {@code mvn -pl benchmarks jmh} runs. Each option is the Maven property {@code jmh.NAME}. */
public final class Runner {
  private static final Path FOLDER = Path.of("benchmarks", "target", "jmh");

  @Option(names = "--profile")
  private String profile = "quick";

  @Option(names = "--include")
  private String include = ".";

  @Option(names = "--profiler")
  private String profiler = "";

  @Option(names = "--baseline")
  private String baseline = "";

  @Option(names = "--candidate")
  private String candidate = "";

  private Runner() {}

  /** Exits with 1 if the gate fails, and with 2 on a bad option. */
  public static void main(String[] args) throws Exception {
    System.setProperty("java.awt.headless", "true");
    try {
      System.exit(CommandLine.populateCommand(new Runner(), args).run() ? 0 : 1);
    } catch (IllegalArgumentException e) {
      System.err.println("benchmarks: " + e.getMessage());
      System.exit(2);
    }
  }

  private boolean run() throws Exception {
    Files.createDirectories(FOLDER);
    if (!baseline.isEmpty()) {
      System.out.print(Columnar.format(Difference.of(Path.of(baseline), Path.of(candidate))));
      return true;
    }
    if (!profiler.isEmpty()) {
      Profiler.read(profiler).profile(include, FOLDER);
      return true;
    }
    Plan plan = Plan.read(profile);
    List<Comparison> comparisons =
        runnable(plan.comparisons(Pattern.compile(include)), plan.gate());
    List<Sweep> sweeps = plan.sweeps(Pattern.compile(include));
    if (comparisons.isEmpty() && sweeps.isEmpty()) {
      throw new IllegalArgumentException("nothing to run in " + profile + " matches " + include);
    }
    for (String name : List.of("results.json", "ratios.csv", "scaling.csv", "report.html")) {
      Files.deleteIfExists(FOLDER.resolve(name));
    }
    Machine machine = Machine.detect();
    Gate gate = Gate.read();
    Results results = new Results(new ArrayList<>(), new ArrayList<>());
    List<Race> races =
        race(comparisons.stream().filter(c -> c.second().pinned()).toList(), plan, gate);
    races.stream().filter(Race::hasRival).forEach(race -> results.ratios().add(race.ratio()));
    List<String> faults = new ArrayList<>(gate.faults(races));
    Jmh jmh = new Jmh(FOLDER);
    for (Ratio ratio :
        compare(comparisons.stream().filter(c -> !c.second().pinned()).toList(), plan, jmh)) {
      results.ratios().add(ratio);
      faults.addAll(gate.faults(ratio));
    }
    for (Sweep sweep : sweeps) {
      Curve curve =
          plan.gate()
              ? sweepForGate(sweep, plan.sweepTiming(), gate, machine.cachedBytes())
              : jmh.sweep(sweep, plan.sweepTiming(), machine.cachedBytes());
      results.curves().add(curve);
      faults.addAll(gate.faults(curve));
    }
    jmh.writeResults();
    publish(results, machine);
    gate.notes(races).forEach(System.out::println);
    if (plan.gate()) {
      faults.forEach(fault -> System.out.println("GATE FAILED: " + fault));
      System.out.println(faults.isEmpty() ? "The gate passed." : "The gate failed.");
    }
    return !plan.gate() || faults.isEmpty();
  }

  private static List<Comparison> runnable(List<Comparison> wanted, boolean gate)
      throws InterruptedException {
    List<Comparison> kept = new ArrayList<>();
    for (Comparison comparison : wanted) {
      String lacking =
          switch (comparison.second().side()) {
            case "numpy" -> NumpySolver.available() ? "" : "python3 with NumPy";
            case "c" -> CSolver.available() ? "" : "a C compiler";
            default -> "";
          };
      if (lacking.isEmpty()) {
        kept.add(comparison);
      } else if (gate) {
        throw new IllegalArgumentException(
            "the gate needs " + lacking + ", for " + comparison.name());
      } else {
        System.err.println("Skipping " + comparison.name() + ": " + lacking + " was not found.");
      }
    }
    return kept;
  }

  private List<Race> race(List<Comparison> comparisons, Plan plan, Gate gate) throws Exception {
    if (comparisons.isEmpty()) {
      return List.of();
    }
    PinnedBuild build = PinnedBuild.find(Path.of("."));
    System.out.println("The pinned commit is " + build.title());
    String pinned = build.classPath();
    return Race.run(
        comparisons,
        plan,
        gate,
        (open, number) -> {
          System.err.println("JVM " + number + " of the race");
          // The build that is set up first meets a colder JDK, so they take that in turns.
          return RaceFork.run(profile, open, pinned, number % 2 == 0, FOLDER);
        });
  }

  private static List<Ratio> compare(List<Comparison> comparisons, Plan plan, Jmh jmh)
      throws Exception {
    for (Comparison comparison : comparisons) {
      comparison.checkAnswers();
    }
    List<Ratio> ratios = new ArrayList<>();
    for (Plan.Timing timing : comparisons.stream().map(plan::timing).distinct().toList()) {
      ratios.addAll(
          jmh.compare(
              comparisons.stream().filter(c -> plan.timing(c).equals(timing)).toList(), timing));
    }
    return ratios;
  }

  private static Curve sweepForGate(Sweep sweep, Plan.Timing timing, Gate gate, long cacheBytes)
      throws Exception {
    System.err.println(sweep.name());
    Curve curve = Curve.inTurns(sweep, timing, cacheBytes);
    for (int n = 1; n < gate.sweepAttempts() && !gate.faults(curve).isEmpty(); n++) {
      System.err.println("Measuring again: " + gate.faults(curve).get(0));
      curve = curve.plus(Curve.inTurns(sweep, timing, cacheBytes));
    }
    return curve;
  }

  private void publish(Results results, Machine machine) throws IOException {
    System.out.println();
    machine.describe().forEach(row -> System.out.println(String.join(": ", row)));
    if (!results.curves().isEmpty()) {
      System.out.print("\n" + Columnar.format(results.exponentTable()));
    }
    if (!results.ratios().isEmpty()) {
      System.out.print("\n" + Columnar.format(results.ratioTable()));
    }
    results.writeCsv(FOLDER);
    Files.writeString(FOLDER.resolve("report.html"), Report.html(profile, results, machine));
    System.out.println("\nThe report is " + FOLDER.resolve("report.html"));
  }
}
