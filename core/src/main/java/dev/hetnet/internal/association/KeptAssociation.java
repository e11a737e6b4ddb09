package dev.hetnet.internal.association;

import dev.hetnet.internal.network.Assignment;

/** An {@link Association} that was given, so that a search chooses only powers. */
public record KeptAssociation(Assignment kept) implements Association {
  @Override
  public void expect(Guess guess) {}

  @Override
  public Assignment solve(double[] power) {
    return kept;
  }

  /** It scores nothing, so any powers seem to gain from it. */
  @Override
  public double utility() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public Guess guess() {
    return new Guess(new double[0], kept.station());
  }

  @Override
  public double upperBound() {
    return Double.NaN;
  }
}
