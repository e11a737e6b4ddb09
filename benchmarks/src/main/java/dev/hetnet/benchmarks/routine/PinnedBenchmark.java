package dev.hetnet.benchmarks.routine;

import dev.hetnet.internal.association.RateTable;
import dev.hetnet.internal.association.Rates;
import dev.hetnet.internal.execution.KernelKind;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.paper.Armijo;
import dev.hetnet.internal.paper.Multipliers;
import dev.hetnet.internal.power.CrossGains;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The inner loops on the vector back end, with their iteration counts pinned, for scaling fits. */
public class PinnedBenchmark extends Routine {
  /** T₁ or T₂. */
  @Param("1")
  public int steps;

  /** m + 1. A first step of 2^m makes the search backtrack m times. */
  @Param("1")
  public int trials;

  private Supplier<double[]> loop;

  @Override
  public List<String> sides() {
    return List.of("uamser.literal", "uamser.fused", "puf.literal", "puf.fused");
  }

  @Setup
  @Override
  public void setUp() {
    Workspace workspace = workspace(KernelKind.PUF, KernelKind.ARGMAX, KernelKind.NEWTON);
    boolean literal = side.endsWith(".literal");
    loop = side.startsWith("puf.") ? power(workspace, literal) : association(workspace, literal);
  }

  private Supplier<double[]> association(Workspace workspace, boolean literal) {
    RateTable table = rates(workspace);
    Armijo search = new Armijo(Math.scalb(1.0, trials - 1), 0.5, 1e-3, 30);
    Multipliers multipliers = Multipliers.of(table, search, literal);
    Rates.Choice start = table.chooseHighestRate();
    multipliers.start(start);
    List<Rates.Choice> turns = List.of(multipliers.choose(), start);
    AtomicInteger turn = new AtomicInteger();
    return () -> {
      Rates.Choice choice = start;
      for (int t = 0; t < steps; t++) {
        choice = multipliers.choose();
        // The updates get two associations in turn, so that the residual never vanishes.
        int backtracks = multipliers.update(turns.get(turn.getAndIncrement() & 1));
        if (backtracks != trials - 1) {
          throw new IllegalStateException("m is " + backtracks + ", not " + (trials - 1));
        }
      }
      return choice.rateSum();
    };
  }

  private Supplier<double[]> power(Workspace workspace, boolean literal) {
    CrossGains gains = crossGains(workspace);

    double[] power = workspace.links().fullPower();
    double[] harm = new double[stations];
    return () -> {
      Arrays.fill(power, 1);
      for (int t = 0; t < steps; t++) {
        gains.sweep(power, literal, harm);
        for (int n = 0; n < power.length; n++) {
          power[n] = gains.update(n, harm[n]);
        }
      }
      return power;
    };
  }

  @Benchmark
  public double[] run() {
    return loop.get();
  }

  @Override
  public double[] answer() {
    return run();
  }
}
