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
    for (Comparison comparison : comparisons) {
      comparison.checkAnswers();
    }
    Jmh jmh = new Jmh(FOLDER);
    Results results = new Results(new ArrayList<>(), new ArrayList<>());
    for (Plan.Timing timing : comparisons.stream().map(plan::timing).distinct().toList()) {
      results
          .ratios()
          .addAll(
              jmh.compare(
                  comparisons.stream().filter(c -> plan.timing(c).equals(timing)).toList(),
                  timing));
    }
    for (Sweep sweep : sweeps) {
      results.curves().add(jmh.sweep(sweep, plan.sweepTiming(), machine.cachedBytes()));
    }
    List<String> faults = plan.gate() ? enforce(results, plan, jmh, machine) : List.of();
    jmh.writeResults();
    publish(results, machine);
    faults.forEach(fault -> System.out.println("GATE FAILED: " + fault));
    if (plan.gate() && faults.isEmpty()) {
      System.out.println("The gate passed.");
    }
    return faults.isEmpty();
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

  /** Measures each suspect again, and lists what is wrong with all of its samples together. */
  private static List<String> enforce(Results results, Plan plan, Jmh jmh, Machine machine)
      throws Exception {
    Gate gate = Gate.read();
    List<String> faults = new ArrayList<>();
    List<Ratio> ratios = results.ratios();
    for (int i = 0; i < ratios.size(); i++) {
      for (int n = 1; n < gate.attempts() && suspect(gate.faults(ratios.get(i), machine)); n++) {
        Comparison again = ratios.get(i).comparison();
        ratios.set(i, ratios.get(i).plus(jmh.compare(List.of(again), plan.timing(again)).get(0)));
      }
      faults.addAll(gate.faults(ratios.get(i), machine));
    }
    List<Curve> curves = results.curves();
    for (int i = 0; i < curves.size(); i++) {
      for (int n = 1; n < gate.attempts() && suspect(gate.faults(curves.get(i))); n++) {
        curves.set(
            i,
            curves
                .get(i)
                .plus(jmh.sweep(curves.get(i).sweep(), plan.sweepTiming(), machine.cachedBytes())));
      }
      faults.addAll(gate.faults(curves.get(i)));
    }
    return faults;
  }

  private static boolean suspect(List<String> faults) {
    faults.forEach(fault -> System.err.println("Measuring again: " + fault));
    return !faults.isEmpty();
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
