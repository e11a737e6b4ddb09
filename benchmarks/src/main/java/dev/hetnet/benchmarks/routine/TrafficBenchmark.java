package dev.hetnet.benchmarks.routine;

import dev.hetnet.Internals;
import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.power.CrossGains;
import dev.hetnet.internal.traffic.Loading;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * Utilisation and capacity together, from the max-rate association on, beside one sweep of eq.
 * (25). The side loaded includes finding the users to set aside, and cutting the serving links.
 */
public class TrafficBenchmark extends Routine {
  /** For each station. It is about 70% of the capacity, where the coupling is slow to settle. */
  private static final double MBPS = 2.5;

  private Supplier<double[]> work;

  @Override
  public List<String> sides() {
    return List.of("sweep", "loaded");
  }

  @Setup
  @Override
  public void setUp() {
    Network network = network();
    Options options = options().demandMbps(MBPS * stations / users).build();
    Workspace workspace = own(new Workspace(Internals.links(network, options), solverKernels(), 1));
    CrossGains gains = crossGains(workspace);
    List<StationSpec> specs = Internals.solve(network, workspace).model().stations();
    double[] power = workspace.links().fullPower();
    double[] harm = new double[stations];
    work =
        side.equals("loaded")
            ? () -> Loading.of(workspace, specs, gains.assignment(), power).utilisation()
            : () -> {
              gains.sweep(power, false, harm);
              return harm;
            };
  }

  @Benchmark
  public Object run() {
    return work.get();
  }

  @Override
  public double[] answer() {
    return work.get();
  }

  /** The sides do different work. */
  @Override
  public OptionalDouble tolerance(String otherSide) {
    return OptionalDouble.empty();
  }
}
