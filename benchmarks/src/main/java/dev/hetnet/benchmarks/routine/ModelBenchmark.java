package dev.hetnet.benchmarks.routine;

import dev.hetnet.Network;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.internal.scenario.SizedNetworks;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/**
 * What a richer model costs: whole solves by {@code fair}, or on the last two sides by {@code auf}.
 * The side subbands has three, and the weighted sides have log-normal weights and α = 2.
 */
public class ModelBenchmark extends WholeSolves {
  private static final double LOG_WEIGHT_DEVIATION = 0.7;

  @Override
  public List<String> sides() {
    return List.of("plain", "subbands", "weighted", "auf", "weighted-auf");
  }

  @Override
  Callable<?> prepare(long seed) {
    Network network = SizedNetworks.generate(stations, users, seed);
    Scheme scheme = side.endsWith("auf") ? Scheme.auf() : Scheme.fair();
    return side.startsWith("weighted")
        ? solving(scheme, weighted(network, seed), options().alpha(2))
        : solving(scheme, network, options().subbands(side.equals("subbands") ? 3 : 1));
  }

  private Network weighted(Network network, long seed) {
    Random random = new Random(seed);
    double[] weights = new double[users];
    Arrays.setAll(weights, k -> StrictMath.exp(LOG_WEIGHT_DEVIATION * random.nextGaussian()));
    return Network.builder()
        .stations(network.stations())
        .links(users, network::linksOf)
        .userFigures("weight", weights)
        .build();
  }

  @Benchmark
  @OperationsPerInvocation(NETWORKS)
  public Object run() throws Exception {
    return solveAll();
  }

  @Override
  double[] answerOf(Object result) {
    return new double[] {((Solution) result).metrics().alphaMean()};
  }

  /** The sides solve different problems. */
  @Override
  public OptionalDouble tolerance(String otherSide) {
    return OptionalDouble.empty();
  }
}
