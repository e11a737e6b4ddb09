package dev.hetnet.benchmarks.routine;

import dev.hetnet.Internals;
import dev.hetnet.Network;
import dev.hetnet.internal.execution.KernelKind;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.scenario.SizedNetworks;
import dev.hetnet.internal.scheme.MaxRate;
import dev.hetnet.internal.scheme.Solve;
import dev.hetnet.internal.score.Outcome;
import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/**
 * The max-rate association and its SINRs: from the strongest signals, or from every link's rate.
 */
public class MaraBenchmark extends WholeSolves {
  @Override
  public List<String> sides() {
    return List.of("signals", "rates");
  }

  @Override
  Callable<?> prepare(long seed) {
    Network network = SizedNetworks.generate(stations, users, seed);
    Workspace workspace = workspace(network, KernelKind.PUF, KernelKind.ARGMAX, KernelKind.RATES);
    Solve solve = Internals.solve(network, workspace);
    if (side.equals("signals")) {
      return () -> MaxRate.run(solve);
    }
    return () ->
        solve.score(
            rates(workspace).chooseHighestRate().assignment(), workspace.links().fullPower());
  }

  @Benchmark
  @OperationsPerInvocation(NETWORKS)
  public Object run() throws Exception {
    return solveAll();
  }

  @Override
  double[] answerOf(Object result) {
    return ((Outcome) result).sinr();
  }
}
