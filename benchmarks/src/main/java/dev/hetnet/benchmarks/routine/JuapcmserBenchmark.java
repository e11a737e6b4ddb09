package dev.hetnet.benchmarks.routine;

import dev.hetnet.Network;
import dev.hetnet.Scheme;
import dev.hetnet.benchmarks.peer.Agreement;
import dev.hetnet.benchmarks.peer.CSolver;
import dev.hetnet.benchmarks.peer.NumpySolver;
import dev.hetnet.internal.scenario.SizedNetworks;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** Whole solves by Algorithm 2. */
public class JuapcmserBenchmark extends WholeSolves {
  @Override
  public List<String> sides() {
    return kernelSidesAnd("one-thread", "two-threads", "numpy", "c");
  }

  @Override
  Callable<?> prepare(long seed) throws IOException, InterruptedException {
    Network network = SizedNetworks.generate(stations, users, seed);
    if (side.equals("numpy")) {
      NumpySolver numpy = own(new NumpySolver(network));
      return numpy::solve;
    }
    if (side.equals("c")) {
      CSolver peer = own(new CSolver(network));
      return peer::solve;
    }
    return solving(
        Scheme.juapcmser(), network, options().threads(side.equals("two-threads") ? 2 : 1));
  }

  @Benchmark
  @OperationsPerInvocation(NETWORKS)
  public Object run() throws Exception {
    return solveAll();
  }

  @Override
  double[] answerOf(Object result) throws Exception {
    return result instanceof NumpySolver numpy ? numpy.answer() : super.answerOf(result);
  }

  @Override
  public OptionalDouble tolerance(String otherSide) {
    return otherSide.equals("c")
        ? OptionalDouble.empty()
        : OptionalDouble.of(otherSide.equals("numpy") ? 1e-3 : 0);
  }

  @Override
  public void checkItself() throws IOException, InterruptedException {
    for (long seed = SEED; side.equals("c") && seed < SEED + NETWORKS; seed++) {
      Network network = SizedNetworks.generate(stations, users, seed);
      String name = "seed %d of %d x %d".formatted(seed, stations, users);
      try (CSolver peer = new CSolver(network)) {
        Agreement found =
            peer.solve().agreement(Scheme.juapcmser().solve(network, options().build()));
        if (found == Agreement.DIFFERENT) {
          throw new IllegalStateException("the C peer's answer differs on " + name);
        }
        if (found == Agreement.NEAR_TIE) {
          System.err.println("On " + name + " the C peer settles a near-tie otherwise.");
        }
      }
    }
  }
}
