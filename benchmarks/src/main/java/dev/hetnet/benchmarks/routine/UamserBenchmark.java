package dev.hetnet.benchmarks.routine;

import dev.hetnet.Engine;
import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** A whole solve by Algorithm 1. The sides fused and literal are both vector. */
public class UamserBenchmark extends Routine {
  private Network network;
  private Options options;

  @Override
  public List<String> sides() {
    return List.of("scalar", "vector", "fused", "literal");
  }

  @Setup
  @Override
  public void setUp() {
    network = network();
    options = options().engine(side.equals("literal") ? Engine.LITERAL : Engine.FUSED).build();
  }

  @Benchmark
  public Solution run() {
    return Scheme.uamser().solve(network, options);
  }

  @Override
  public double[] answer() {
    return flatten(run());
  }
}
