package dev.hetnet.internal.association;

import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.network.Assignment;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** {@link Auf} as an {@link Association}, for equal shares. */
final class ExactAssociation implements Association {
  private final RateTable rates;
  private final Auf auf;
  private final IntPredicate included;
  private Assignment last;

  ExactAssociation(Workspace workspace, IntPredicate included) {
    this.included = included;
    rates = new RateTable(workspace);
    auf = new Auf(rates);
    last = Assignment.of(new int[0], workspace.links().stations());
  }

  @Override
  public void expect(Guess guess) {
    auf.expect(Arrays.stream(guess.price()).mapToInt(load -> (int) Math.rint(load)).toArray());
  }

  @Override
  public Assignment solve(double[] power) {
    rates.fill(power);
    rates.keepOnly(included);
    last = auf.solve();
    return last;
  }

  @Override
  public double utilityAbove(double[] power, double target) {
    rates.fill(power);
    rates.keepOnly(included);
    return auf.couldReach(target) ? rates.logUtility(auf.solve()) : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double utility() {
    return rates.logUtility(last);
  }

  @Override
  public Guess guess() {
    return new Guess(Arrays.stream(last.load()).asDoubleStream().toArray(), last.station());
  }

  @Override
  public double upperBound() {
    return auf.upperBound();
  }
}
