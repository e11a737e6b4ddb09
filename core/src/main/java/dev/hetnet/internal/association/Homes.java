package dev.hetnet.internal.association;

/**
 * Each user's strongest link, where its choice starts, and the limits of its other links' rates.
 * The arrays are padded to whole tiles.
 *
 * @param station the strongest link's, or none if the user hears nothing
 * @param rate the strongest link's, or that of an absent link
 * @param ratePerSignal an unlisted link's rate is under its signal times this
 * @param ceiling a rate that no link outside the user's {@link Shortlist} exceeds
 */
record Homes(int[] station, float[] rate, float[] ratePerSignal, float[] ceiling) {
  Homes(int users) {
    this(new int[users], new float[users], new float[users], new float[users]);
  }
}
