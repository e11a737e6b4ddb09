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
 * @param upperBound on Σ ln R at these powers; NaN if the scheme gives none
 */
public record Outcome(
    Assignment assignment,
    double[] powerFraction,
    double[] sinr,
    Ending ending,
    int iterations,
    double upperBound) {

  /** An outcome without a bound. */
  Outcome(
      Assignment assignment, double[] powerFraction, double[] sinr, Ending ending, int iterations) {
    this(assignment, powerFraction, sinr, ending, iterations, Double.NaN);
  }

  /** Σ ln R over the served users. */
  public double logUtility() {
    double sum = 0;
    for (int k = 0; k < sinr.length; k++) {
      int n = assignment.station()[k];
      if (n != Assignment.UNSERVED) {
        sum += PortableMath.log(PortableMath.log2OnePlus(sinr[k]) / assignment.load()[n]);
      }
    }
    return sum;
  }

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
