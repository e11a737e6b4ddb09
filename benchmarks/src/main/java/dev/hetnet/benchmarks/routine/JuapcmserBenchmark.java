package dev.hetnet.benchmarks.routine;

import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.benchmarks.peer.NumpySolver;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** A whole solve by Algorithm 2. */
public class JuapcmserBenchmark extends Routine {
  private Network network;
  private Options options;
  private @Nullable NumpySolver numpy;

  @Override
  public List<String> sides() {
    return List.of("scalar", "vector", "one-thread", "two-threads", "numpy");
  }

  @Setup
  @Override
  public void setUp() throws IOException {
    network = network();
    options = options().threads(side.equals("two-threads") ? 2 : 1).build();
    numpy = side.equals("numpy") ? own(new NumpySolver(network)) : null;
  }

  @Benchmark
  public Object run() throws IOException {
    return numpy == null ? Scheme.juapcmser().solve(network, options) : numpy.solve();
  }

  @Override
  public double[] answer() throws IOException {
    return numpy == null ? flatten((Solution) run()) : numpy.answer();
  }

  @Override
  public OptionalDouble tolerance(String otherSide) {
    return OptionalDouble.of(otherSide.equals("numpy") ? 1e-3 : 0);
  }
}
