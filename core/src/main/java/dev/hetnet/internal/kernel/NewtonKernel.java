package dev.hetnet.internal.kernel;

/**
 * Steps 5 to 7 of Algorithm 1 on a tile of the dense μ and ω. Each method adds to the {@link
 * Columns} of every station.
 *
 * <p>A step of length t is written (1 − t) ω + t χ r. That equals the paper's ω − t χ ϕ(ω) and does
 * not cancel when a load changes a lot.
 */
public interface NewtonKernel {
  /** Sums the squares of residuals (14) and (15) after a trial step; a step of 0 stays put. */
  void residual(NewtonState state, int offset, int user, float step, float[] sums);

  /** Takes the step, and sums the new μ. */
  void advance(NewtonState state, int offset, int user, float step, float[] sums);

  /** Multiplies μ by a factor, and sums μ ω: the price in rule (13). */
  void normalise(NewtonState state, int offset, float factor, float[] sums);
}
