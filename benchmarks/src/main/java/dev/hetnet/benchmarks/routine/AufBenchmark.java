package dev.hetnet.benchmarks.routine;

import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.benchmarks.peer.MinCostFlowPeer;
import dev.hetnet.internal.kernel.Workspace;
import dev.hetnet.internal.scenario.SizedNetworks;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** A whole exact association. The side tenfold is the vector one with ten times the users. */
public class AufBenchmark extends Routine {
  private Network network;
  private Options options;
  private @Nullable MinCostFlowPeer peer;

  @Override
  public List<String> sides() {
    return List.of("scalar", "vector", "ortools", "tenfold");
  }

  @Setup
  @Override
  public void setUp() {
    network = SizedNetworks.generate(stations, side.equals("tenfold") ? 10 * users : users, SEED);
    options = options().build();
    if (side.equals("ortools")) {
      Workspace workspace = workspace();
      rates(workspace);
      peer = new MinCostFlowPeer(workspace);
    }
  }

  @Benchmark
  public Object run() {
    return peer == null ? Scheme.auf().solve(network, options) : peer.solve();
  }

  @Override
  public double[] answer() {
    double utility = peer == null ? ((Solution) run()).metrics().logUtility() : peer.solve();
    return new double[] {Math.exp(utility / users)};
  }

  @Override
  public OptionalDouble tolerance(String otherSide) {
    return otherSide.equals("tenfold") ? OptionalDouble.empty() : OptionalDouble.of(1e-5);
  }
}
