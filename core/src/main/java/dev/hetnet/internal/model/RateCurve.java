package dev.hetnet.internal.model;

import dev.hetnet.internal.math.PortableMath;

/**
 * The rate that an SINR gives, in bit/s/Hz, and its slope. Whatever is reported or climbed in
 * float64 comes from here. The kernels rank links by a float32 series for {@link #SHANNON}.
 */
public enum RateCurve {
  /** log2(1 + SINR). */
  SHANNON;

  /** r. */
  public double rate(double sinr) {
    return PortableMath.log2OnePlus(sinr);
  }

  /** d ln r / d ln SINR, at an SINR above 0 whose rate is known. */
  public double slope(double sinr, double rate) {
    return sinr / ((1 + sinr) * rate * PortableMath.LN_2);
  }

  /** The same in float32, from the two parts of the SINR. */
  public float slope(float signal, float interference, double rate) {
    return signal / (signal + interference) / (float) (rate * PortableMath.LN_2);
  }
}
