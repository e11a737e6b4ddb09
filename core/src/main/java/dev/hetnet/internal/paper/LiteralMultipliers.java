package dev.hetnet.internal.paper;

import dev.hetnet.internal.association.RateTable;
import dev.hetnet.internal.association.Rates;
import dev.hetnet.internal.execution.DenseKernels;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.kernel.NewtonState;
import dev.hetnet.internal.math.Vectors;
import java.util.Arrays;

/** Dense μ and ω, updated as the paper writes it, at its cost of O((m + 1) N K) an iteration. */
final class LiteralMultipliers extends Multipliers {
  private final RateTable table;
  private final NewtonState state;
  private final double[] sums;
  private final float[] floatPrice;
  private final Workspace.TileTask residualTask;
  private final Workspace.TileTask advanceTask;
  private final Workspace.TileTask normaliseTask;

  /** The step or factor of the pass under way; a field, so that the tasks are made only once. */
  private float argument;

  LiteralMultipliers(RateTable table, Armijo search) {
    super(table, search);
    this.table = table;
    state = NewtonState.over(table.workspace.links().tiling(), table.rates());
    sums = new double[scale.length];
    floatPrice = new float[scale.length];
    // A solve with these multipliers is given the dense layout.
    residualTask = (kernels, user) -> ((DenseKernels) kernels).residual(user, state, argument);
    advanceTask = (kernels, user) -> ((DenseKernels) kernels).advance(user, state, argument);
    normaliseTask = (kernels, user) -> ((DenseKernels) kernels).normalise(user, state, argument);
  }

  @Override
  public void start(Rates.Choice choice) {
    // A full step from zero is eq. (6).
    Arrays.fill(state.mu(), 0);
    Arrays.fill(state.omega(), 0);
    state.assign(choice.assignment());
    advanceScale(choice.assignment().load(), 1);
    total(advanceTask, 1, sums);
    total(normaliseTask, 1, price);
  }

  @Override
  public Rates.Choice choose() {
    Vectors.narrow(price, floatPrice);
    return table.chooseAmong(state.omega(), floatPrice);
  }

  @Override
  public int update(Rates.Choice choice) {
    state.assign(choice.assignment());
    double before = total(residualTask, 0, sums);
    int backtracks = 0;
    double step = search.firstStep();
    while (backtracks < search.maxBacktracks()
        && !search.accepts(step, before, total(residualTask, step, sums))) {
      backtracks++;
      step *= search.shrink();
    }
    advanceScale(choice.assignment().load(), step);
    total(normaliseTask, normaliser(total(advanceTask, step, sums)), price);
    return backtracks;
  }

  private double total(Workspace.TileTask task, double value, double[] byStation) {
    argument = (float) value;
    table.workspace.sum(task, byStation);
    double total = 0;
    for (double sum : byStation) {
      total += sum;
    }
    return total;
  }
}
