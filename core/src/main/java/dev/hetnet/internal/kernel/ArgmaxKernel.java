package dev.hetnet.internal.kernel;

import dev.hetnet.internal.network.Assignment;

/** Rule (13) for the users of a tile. */
public interface ArgmaxKernel {
  /**
   * Gives each user the station with the highest {@code scale[n] * value − price[n]}, the lowest
   * index on a tie, or {@link Assignment#UNSERVED} if all its values are −∞. Scales are positive.
   */
  void argmax(float[] values, int offset, float[] scale, float[] price, int[] choice, int user);
}
