package dev.hetnet.internal.kernel;

import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Tiling;

/**
 * The state of Algorithm 1 in the literal engine, which stores both multipliers for every link.
 *
 * @param rates r; {@link RatesKernel#ABSENT} on an absent link
 * @param mu the multiplier μ, which tends to χ on a serving link and to 0 on any other
 * @param omega the multiplier ω, which tends to χ r; {@link RatesKernel#ABSENT} on an absent link
 * @param station each user's station, as a float so that the kernel needs only float vectors
 * @param crowd one more than each station's load, 1 + y_n
 * @param chi χ_n = 1 / (1 + y_n)
 */
public record NewtonState(
    float[] rates, float[] mu, float[] omega, float[] station, float[] crowd, float[] chi) {

  /** Zero multipliers over the given rates. */
  public static NewtonState over(Tiling tiling, float[] rates) {
    return new NewtonState(
        rates,
        tiling.newMatrix(),
        tiling.newMatrix(),
        new float[tiling.paddedUsers()],
        new float[tiling.stations()],
        new float[tiling.stations()]);
  }

  /** Sets the association, and the figures that follow from its loads. */
  public void assign(Assignment assignment) {
    for (int k = 0; k < station.length; k++) {
      station[k] = assignment.station()[k];
    }
    for (int n = 0; n < crowd.length; n++) {
      crowd[n] = 1f + assignment.load()[n];
      chi[n] = 1f / crowd[n];
    }
  }
}
