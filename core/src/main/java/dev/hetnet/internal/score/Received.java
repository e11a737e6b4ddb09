package dev.hetnet.internal.score;

import java.util.stream.IntStream;

/**
 * What the users get. With equal shares all follows from the SINR, and the other arrays are empty.
 * Nothing writes to the arrays once it is built.
 *
 * @param sinr each user's on its serving link, on the subband where it is highest
 * @param rate each user's r: what all of its station's time would give it
 * @param effective each user's R
 * @param utility see {@link dev.hetnet.internal.model.Goal}; NaN where it is the served users' Σ ln
 *     R
 * @param unservedRate the R at which the utility and the metrics count an unserved user; 0 if they
 *     leave it out
 */
public record Received(
    double[] sinr, double[] rate, double[] effective, double utility, double unservedRate) {
  private static final double[] NONE = {};

  static Received withEqualShares(double[] sinr) {
    return new Received(sinr, NONE, NONE, Double.NaN, 0);
  }

  boolean hasEqualShares() {
    return rate.length == 0;
  }

  /** The same, where user k is the one that was at {@code placeOf[k]}. */
  public Received inOrder(int[] placeOf) {
    return new Received(
        move(sinr, placeOf), move(rate, placeOf), move(effective, placeOf), utility, unservedRate);
  }

  private static double[] move(double[] values, int[] placeOf) {
    return IntStream.range(0, values.length).mapToDouble(k -> values[placeOf[k]]).toArray();
  }
}
