package dev.hetnet.benchmarks.routine;

import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.internal.scheme.BuiltIn;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** Whole solves of drops of the paper profile. Each built-in scheme is a side. */
public class SchemeBenchmark extends WholeSolves {
  /** Enough for the search for a start, and for some steps from it. */
  private static final int PLAN_DRAWS = 8;

  @Override
  public List<String> sides() {
    return Stream.of(BuiltIn.values()).map(row -> row.key).toList();
  }

  Network drop(long seed) {
    return profile("paper", stations, users).drop(seed, 0).network();
  }

  @Override
  Callable<?> prepare(long seed) {
    Scheme scheme =
        side.equals(BuiltIn.FAIR_PLAN.key) ? Scheme.fairPlan(PLAN_DRAWS) : Scheme.of(side);
    Options.Builder options = options().subbands(side.equals(BuiltIn.SOFT_REUSE.key) ? 3 : 1);
    return solving(
        scheme, drop(seed), side.equals(BuiltIn.CAPACITY.key) ? options.demandMbps(0.1) : options);
  }

  @Benchmark
  @OperationsPerInvocation(NETWORKS)
  public Object run() throws Exception {
    return solveAll();
  }

  @Override
  public OptionalDouble tolerance(String otherSide) {
    return OptionalDouble.empty();
  }
}
