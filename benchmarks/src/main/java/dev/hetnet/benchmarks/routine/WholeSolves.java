package dev.hetnet.benchmarks.routine;

import dev.hetnet.Internals;
import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.internal.execution.KernelChoice;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Setup;

/**
 * Whole solves of several networks, since the number of rounds varies a lot from one to the next.
 * They allocate, so all of their time counts, garbage collection included.
 */
public abstract class WholeSolves extends Routine {
  /** Networks in one call of the benchmark. Times are for one. */
  static final int NETWORKS = 3;

  private final List<Callable<?>> solves = new ArrayList<>();

  /** Does what is not timed, and gives what is. */
  abstract Callable<?> prepare(long seed) throws Exception;

  @Setup
  @Override
  public final void setUp() throws Exception {
    for (int i = 0; i < NETWORKS; i++) {
      solves.add(prepare(SEED + i));
    }
  }

  final Callable<Solution> solving(Scheme scheme, Network network, Options.Builder builder) {
    Options options = builder.build();
    KernelChoice kernels = solverKernels();
    return () -> Internals.solve(scheme, network, options, kernels);
  }

  @Override
  public final List<Callable<?>> parts() {
    return List.copyOf(solves);
  }

  final List<Object> solveAll() throws Exception {
    List<Object> results = new ArrayList<>();
    for (Callable<?> solve : solves) {
      results.add(solve.call());
    }
    return results;
  }

  @Override
  public final double[] answer() throws Exception {
    DoubleArrayList all = new DoubleArrayList();
    for (Object result : solveAll()) {
      all.addElements(all.size(), answerOf(result));
    }
    return all.toDoubleArray();
  }

  /** By default each user's station, then each station's power. */
  double[] answerOf(Object result) throws Exception {
    Solution solution = (Solution) result;
    Network network = solution.network();
    return DoubleStream.concat(
            IntStream.range(0, network.userCount()).mapToDouble(solution::station),
            IntStream.range(0, network.stations().size()).mapToDouble(solution::powerWatts))
        .toArray();
  }
}
