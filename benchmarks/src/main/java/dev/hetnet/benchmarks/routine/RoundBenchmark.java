package dev.hetnet.benchmarks.routine;

import dev.hetnet.Internals;
import dev.hetnet.Network;
import dev.hetnet.Scheme;
import dev.hetnet.internal.association.RateTable;
import dev.hetnet.internal.association.Rates;
import dev.hetnet.internal.execution.KernelKind;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.model.Settings;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.paper.Uamser;
import dev.hetnet.internal.scenario.SizedNetworks;
import dev.hetnet.internal.scheme.PaperAssociation;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/**
 * The association of a late round of Algorithm 2, its rates included: on the shortlists, or on the
 * whole matrix.
 */
public class RoundBenchmark extends WholeSolves {
  @Override
  public List<String> sides() {
    return List.of("shortlists", "whole");
  }

  @Override
  Callable<?> prepare(long seed) {
    Network network = SizedNetworks.generate(stations, users, seed);
    Workspace workspace = workspace(network, KernelKind.ARGMAX, KernelKind.RATES);
    Rates rates = side.equals("whole") ? new RateTable(workspace) : Rates.forRounds(workspace);
    // Two rounds' powers take turns, so that no call repeats the last.
    List<double[]> powers =
        Stream.of(4, 5)
            .map(
                rounds ->
                    Internals.powerFractions(
                        Scheme.juapcmser().solve(network, options().maxRounds(rounds).build())))
            .toList();
    Uamser uamser = PaperAssociation.over(rates, Settings.DEFAULTS);
    int[] calls = {0};
    return () -> {
      rates.fill(powers.get(calls[0]++ % 2));
      return uamser.run((iteration, objective, backtracks) -> {}).assignment();
    };
  }

  @Benchmark
  @OperationsPerInvocation(NETWORKS)
  public Object run() throws Exception {
    return solveAll();
  }

  @Override
  double[] answerOf(Object result) {
    return IntStream.of(((Assignment) result).station()).asDoubleStream().toArray();
  }
}
