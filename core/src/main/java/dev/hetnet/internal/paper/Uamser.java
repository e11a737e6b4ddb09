package dev.hetnet.internal.paper;

import dev.hetnet.internal.association.Rates;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.iteration.History;
import dev.hetnet.internal.network.Assignment;

/**
 * The paper's association at fixed powers, Algorithm 1, with the cycle detection that it lacks.
 *
 * @param maxIterations the paper's T₁
 */
public record Uamser(
    Rates rates, Multipliers multipliers, int maxIterations, double stateTolerance) {
  /** Is told of each iteration. */
  public interface Listener {
    /** Iteration 0 is the start. {@code backtracks} is the m of the step that led here. */
    void iteration(int iteration, double objective, int backtracks);
  }

  /** The association to use, and how the iteration ended. */
  public record Result(Assignment assignment, Ending ending, int iterations) {}

  /** An association, and the multipliers after the Newton step from it. */
  private record Iterate(Assignment assignment, double[] scale, double[] price) {}

  private static final double[] UNUSED = {};

  /** Runs from the highest-rate association, on the rates that the table holds. */
  public Result run(Listener listener) {
    Rates.Choice start = rates.chooseHighestRate();
    listener.iteration(0, start.objective(), 0);
    multipliers.start(start);
    // After a full step the multipliers depend on x alone, so a repeated x is a repeated state.
    double step = multipliers.search.exactStep();
    boolean memoryless = step == 1;
    double tolerance = stateTolerance * Math.min(1, step);
    History<Iterate> history = new History<>();
    int backtracks = 0;
    for (int t = 1; ; t++) {
      Rates.Choice choice = multipliers.choose();
      Assignment x = choice.assignment();
      double objective = choice.objective();
      listener.iteration(t, objective, backtracks);
      if (t == 1 && x.sameAs(start.assignment())) {
        return new Result(x, Ending.FIXED_POINT, t);
      }
      if (!memoryless) {
        backtracks = multipliers.update(choice);
      }
      int repeat =
          history.find(s -> s.assignment().sameAs(x) && (memoryless || near(s, tolerance)));
      if (repeat >= 0) {
        return new Result(history.bestFrom(repeat).assignment(), history.endingAt(repeat), t);
      }
      if (t == maxIterations || rates.workspace.deadline().passed() || pricesOverflow()) {
        return new Result(x, Ending.LIMIT, t);
      }
      if (memoryless) {
        backtracks = multipliers.update(choice);
      }
      history.add(
          memoryless
              ? new Iterate(x, UNUSED, UNUSED)
              : new Iterate(x, multipliers.scale.clone(), multipliers.price.clone()),
          objective);
    }
  }

  private boolean near(Iterate earlier, double tolerance) {
    double highestPrice = 0;
    for (double price : multipliers.price) {
      highestPrice = Math.max(highestPrice, Math.abs(price));
    }
    for (int n = 0; n < earlier.scale().length; n++) {
      double scale = multipliers.scale[n];
      if (Math.abs(scale - earlier.scale()[n]) > tolerance * Math.abs(scale)
          || Math.abs(multipliers.price[n] - earlier.price()[n]) > tolerance * highestPrice) {
        return false;
      }
    }
    return true;
  }

  /** With a step near 2 and very few users, step 7 can amplify μ without bound. */
  private boolean pricesOverflow() {
    for (double price : multipliers.price) {
      if (!(Math.abs(price) < 1e15)) {
        return true;
      }
    }
    return false;
  }
}
