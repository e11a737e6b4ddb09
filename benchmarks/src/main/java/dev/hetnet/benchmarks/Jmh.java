package dev.hetnet.benchmarks;

import dev.hetnet.benchmarks.routine.Counted;
import dev.hetnet.benchmarks.routine.PinnedBenchmark;
import dev.hetnet.benchmarks.routine.Routine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Measures through JMH, and keeps its raw results. */
final class Jmh {
  private final Path folder;
  private final Map<String, RunResult> results = new LinkedHashMap<>();

  Jmh(Path folder) {
    this.folder = folder;
  }

  /** The sides take turns, fork by fork, so that a slow spell of the machine hits both. */
  List<Ratio> compare(List<Comparison> comparisons, Plan.Timing timing) throws Exception {
    Set<Case> cases = new LinkedHashSet<>();
    comparisons.forEach(c -> cases.addAll(List.of(c.first(), c.second())));
    Map<Case, List<RunResult>> forks = new HashMap<>();
    for (int fork = 1; fork <= timing.forks(); fork++) {
      for (Case side : cases) {
        Routine routine = side.create();
        if (!(routine instanceof Counted)) {
          System.err.println("fork " + fork + "/" + timing.forks() + ": " + side);
          ChainedOptionsBuilder options = options(side, timing);
          if (side.isKernel()) {
            options.addProfiler(GCProfiler.class);
          }
          forks.computeIfAbsent(side, unused -> new ArrayList<>()).add(run(options));
        }
      }
    }
    Map<Case, Samples> samples = new HashMap<>();
    for (Case side : cases) {
      List<RunResult> runs = forks.get(side);
      samples.put(side, runs == null ? count(side) : keep(runs, side.collectsGarbage()));
    }
    Function<Case, Samples> of = side -> Objects.requireNonNull(samples.get(side));
    return comparisons.stream()
        .map(c -> new Ratio(c, of.apply(c.first()), of.apply(c.second())))
        .toList();
  }

  /** Every point runs in this JVM, so that all share one compilation of the kernels. */
  Curve sweep(Sweep sweep, Plan.Timing timing, long cacheBytes) throws RunnerException {
    System.err.println(sweep.name());
    Map<Integer, List<RunResult>> passes = new LinkedHashMap<>();
    for (int pass = 0; pass < timing.forks(); pass++) {
      for (int value : sweep.values()) {
        RunResult result =
            run(options(PinnedBenchmark.class, sweep.parameters(value), timing).forks(0));
        passes.computeIfAbsent(value, unused -> new ArrayList<>()).add(result);
      }
    }
    return new Curve(
        sweep, passes.values().stream().map(runs -> keep(runs, false)).toList(), cacheBytes);
  }

  /** The options for one fork of one case. */
  ChainedOptionsBuilder options(Case side, Plan.Timing timing) {
    Routine routine = side.create();
    ChainedOptionsBuilder options = options(routine.getClass(), side.parameters(), timing);
    return routine.withoutSimd() ? options.jvmArgsAppend("-XX:-UseSuperWord") : options;
  }

  private ChainedOptionsBuilder options(
      Class<?> type, Map<String, String> parameters, Plan.Timing timing) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(type.getName() + ".run"))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(1)
            .warmupIterations(timing.warmups())
            .warmupTime(TimeValue.milliseconds(timing.iterationMs()))
            .measurementIterations(timing.iterations())
            .measurementTime(TimeValue.milliseconds(timing.iterationMs()))
            .shouldFailOnError(true)
            .output(folder.resolve("jmh.log").toString());
    parameters.forEach(options::param);
    return options;
  }

  static RunResult run(ChainedOptionsBuilder options) throws RunnerException {
    return new org.openjdk.jmh.runner.Runner(options.build()).runSingle();
  }

  private static Samples count(Case side) throws Exception {
    Routine routine = side.create();
    routine.setUp();
    try {
      return new Samples(((Counted) routine).costs(), ((Counted) routine).unit());
    } finally {
      routine.tearDown();
    }
  }

  private Samples keep(List<RunResult> runs, boolean everyIteration) {
    List<BenchmarkResult> forks =
        runs.stream().flatMap(r -> r.getBenchmarkResults().stream()).toList();
    results.merge(
        runs.get(0).getParams().id() + runs.get(0).getParams().getJvmArgs(),
        new RunResult(runs.get(0).getParams(), forks),
        Jmh::pooled);
    ToDoubleFunction<IterationResult> time = iteration -> iteration.getPrimaryResult().getScore();
    double[] costs =
        forks.stream()
            .flatMapToDouble(
                fork -> costs(scores(fork, time), forks.size() == 1 ? 3 : 1, everyIteration))
            .toArray();
    return new Samples(costs, "");
  }

  private static RunResult pooled(RunResult earlier, RunResult later) {
    List<BenchmarkResult> forks = new ArrayList<>(earlier.getBenchmarkResults());
    forks.addAll(later.getBenchmarkResults());
    return new RunResult(earlier.getParams(), forks);
  }

  /**
   * The mean of each part of a fork, or else its fastest iteration. Other work on a machine only
   * ever adds time, and a kernel that was compiled badly is slow in every iteration.
   */
  private static DoubleStream costs(double[] times, int parts, boolean everyIteration) {
    return IntStream.range(0, parts)
        .mapToObj(
            i -> Arrays.stream(times, i * times.length / parts, (i + 1) * times.length / parts))
        .map(part -> everyIteration ? part.average() : part.min())
        .flatMapToDouble(OptionalDouble::stream);
  }

  private static double[] scores(BenchmarkResult fork, ToDoubleFunction<IterationResult> score) {
    return fork.getIterationResults().stream().mapToDouble(score).toArray();
  }

  void writeResults() {
    ResultFormatFactory.getInstance(
            ResultFormatType.JSON, folder.resolve("results.json").toString())
        .writeOut(results.values());
  }
}
