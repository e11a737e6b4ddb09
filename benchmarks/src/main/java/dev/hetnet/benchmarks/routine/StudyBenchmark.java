package dev.hetnet.benchmarks.routine;

import dev.hetnet.Scheme;
import dev.hetnet.cli.study.Study;
import dev.hetnet.cli.study.Variations;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * Two hundred drops of the paper's four schemes on the paper profile, up to the lines of the
 * journal.
 */
public class StudyBenchmark extends Routine {
  private static final int DROPS = 200;

  private Study study;

  @Override
  public List<String> sides() {
    return List.of("one-thread", "two-threads");
  }

  @Setup
  @Override
  public void setUp() {
    Map<String, Scheme> schemes = new LinkedHashMap<>();
    Stream.of(Scheme.mara(), Scheme.auf(), Scheme.uamser(), Scheme.juapcmser())
        .forEach(scheme -> schemes.put(scheme.name(), scheme));
    study =
        new Study(
            Variations.of(profile("paper", stations, users), null),
            SEED,
            List.copyOf(schemes.keySet()),
            (name, problem) -> Objects.requireNonNull(schemes.get(name)),
            options().build());
    // Until the JIT is done with all this code, it takes the second core for itself.
    study.run(0, 15 * DROPS, 1, line -> {});
  }

  @Benchmark
  public List<String> run() {
    List<String> lines = new ArrayList<>();
    study.run(0, DROPS, side.equals("two-threads") ? 2 : 1, lines::add);
    return lines;
  }

  @Override
  public double[] answer() {
    return String.join("", run()).chars().asDoubleStream().toArray();
  }
}
