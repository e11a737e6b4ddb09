package dev.hetnet.benchmarks.routine;

import dev.hetnet.internal.association.RateTable;
import dev.hetnet.internal.association.Rates;
import dev.hetnet.internal.execution.KernelKind;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.paper.Armijo;
import dev.hetnet.internal.paper.Multipliers;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * Steps 5 to 7 of Algorithm 1 on the dense multipliers. Two associations take turns, so the input
 * never converges.
 */
public class NewtonBenchmark extends Routine {
  private Multipliers multipliers;
  private List<Rates.Choice> choices;
  private int turn;

  @Override
  public List<String> sides() {
    return kernelSidesAnd();
  }

  @Setup
  @Override
  public void setUp() {
    Workspace workspace = workspace(KernelKind.NEWTON);
    RateTable table = rates(workspace);
    multipliers = Multipliers.of(table, new Armijo(1, 0.5, 1e-3, 30), true);
    Rates.Choice start = table.chooseHighestRate();
    multipliers.start(start);
    choices = List.of(start, multipliers.choose());
  }

  @Benchmark
  public Object run() {
    turn = 1 - turn;
    return multipliers.update(choices.get(turn));
  }

  @Override
  public double[] answer() {
    run();
    return multipliers.choose().rateSum();
  }
}
