package dev.hetnet.internal.kernel;

import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Tiling;

/**
 * What Algorithm 1 holds when it follows the paper to the letter.
 *
 * @param rates r; {@link RatesKernel#ABSENT} on an absent link
 * @param mu μ
 * @param omega ω; {@link RatesKernel#ABSENT} on an absent link
 * @param station each user's station, as a float so that one species serves the whole kernel
 * @param crowd 1 + y_n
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

  /** Sets x. */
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
