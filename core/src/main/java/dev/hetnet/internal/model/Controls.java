package dev.hetnet.internal.model;

/**
 * What the stations have decided. Nothing writes to the arrays once it is built.
 *
 * @param power each station's, as a fraction of its full power; 0 if it is off
 * @param offset the factor on each station's signal when a user picks the strongest; empty for none
 */
public record Controls(PowerBounds bounds, double[] power, double[] offset) {
  private static final double[] NO_OFFSETS = {};

  /** Powers, with no offsets. */
  public Controls(PowerBounds bounds, double[] power) {
    this(bounds, power, NO_OFFSETS);
  }

  /** A station's transmit power. */
  public double watts(int station) {
    return power[station] * bounds.fullWatts()[station];
  }

  /** How loud a station seems to a user who picks the strongest, against its full power. */
  public double loudness(int station) {
    return offset.length == 0 ? power[station] : power[station] * offset[station];
  }
}
