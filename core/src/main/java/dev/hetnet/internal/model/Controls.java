package dev.hetnet.internal.model;

/**
 * What the stations have decided. Nothing writes to the arrays once it is built.
 *
 * @param power each station's, as a fraction of its full power; 0 if it is off. With subbands, all
 *     stations' powers on the first come first, and so on.
 * @param offset the factor on each station's signal when a user picks the strongest; empty for none
 */
public record Controls(PowerBounds bounds, double[] power, double[] offset) {
  private static final double[] NO_OFFSETS = {};

  /** Powers, with no offsets. */
  public Controls(PowerBounds bounds, double[] power) {
    this(bounds, power, NO_OFFSETS);
  }

  /** The number of subbands. */
  public int subbands() {
    return power.length / bounds.floor().length;
  }

  /** A station's pilot: its mean power over the subbands, as a fraction of its full power. */
  public double pilot(int station) {
    double sum = 0;
    for (int cell = station; cell < power.length; cell += bounds.floor().length) {
      sum += power[cell];
    }
    return subbands() == 1 || sum == 0 ? sum : bounds.clamp(station, sum / subbands());
  }

  /** A station's transmit power. */
  public double watts(int station) {
    return pilot(station) * bounds.fullWatts()[station];
  }

  /** Its power on one subband, stated as if over the whole band. */
  public double watts(int subband, int station) {
    return power[subband * bounds.floor().length + station] * bounds.fullWatts()[station];
  }

  /** How loud a station seems to a user who picks the strongest, against its full power. */
  public double loudness(int station) {
    return offset.length == 0 ? pilot(station) : pilot(station) * offset[station];
  }
}
