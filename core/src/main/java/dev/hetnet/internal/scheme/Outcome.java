package dev.hetnet.internal.scheme;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Ending;

/**
 * What a scheme found.
 *
 * @param assignment x
 * @param powerFraction each station's power over its maximum
 * @param sinr each user's SINR on its serving link
 * @param ending why the scheme stopped
 * @param iterations how many times its outermost loop ran
 */
public record Outcome(
    Assignment assignment, double[] powerFraction, double[] sinr, Ending ending, int iterations) {

  /** F, the sum of effective rates, eq. (17). */
  double sumEffectiveRate() {
    double sum = 0;
    for (int k = 0; k < sinr.length; k++) {
      int n = assignment.station()[k];
      if (n != Assignment.UNSERVED) {
        sum += PortableMath.log2OnePlus(sinr[k]) / assignment.load()[n];
      }
    }
    return sum;
  }
}
