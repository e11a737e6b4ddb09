package dev.hetnet.internal.model;

import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.math.PortableMath;
import java.util.List;

/**
 * The rate that an SINR gives, min(η log2(1 + SINR), cap) in bit/s/Hz, and its slope. The kernels
 * compute log2(1 + SINR) alone, in float32, and {@link #ofShannon} turns that into a rate.
 */
public enum RateCurve {
  /** log2(1 + SINR). */
  SHANNON("shannon", 1, Double.POSITIVE_INFINITY),
  /**
   * The downlink of 3GPP TR 36.942. That report also gives no rate below {@link #LEAST_SINR}. The
   * rule would make logarithms infinite, so such users keep their rate, and are counted.
   */
  TR_36942("36942", 0.6, 4.4);

  /** −10 dB. */
  public static final double LEAST_SINR = 0.1;

  /** Its name on the command line and in files. */
  public final String key;

  private final double efficiency;
  private final double cap;

  RateCurve(String key, double efficiency, double cap) {
    this.key = key;
    this.efficiency = efficiency;
    this.cap = cap;
  }

  /** The curve of a name. */
  public static RateCurve named(String key) {
    return Words.find("rate", key, List.of(values()), curve -> curve.key);
  }

  /** r. */
  public double rate(double sinr) {
    return ofShannon(PortableMath.log2OnePlus(sinr));
  }

  /** r, from log2(1 + SINR). */
  public double ofShannon(double shannon) {
    return efficiency * shannon > cap ? cap : efficiency * shannon;
  }

  /** The same for a range of an array, in place. */
  public void ofShannon(float[] rates, int from, int to) {
    float factor = (float) efficiency;
    float most = (float) cap;
    for (int i = from; i < to && this != SHANNON; i++) {
      rates[i] = Math.min(most, factor * rates[i]);
    }
  }

  /** d ln r / d ln SINR, at an SINR above 0 whose rate is known. */
  public double slope(double sinr, double rate) {
    return rate >= cap ? 0 : efficiency * sinr / ((1 + sinr) * rate * PortableMath.LN_2);
  }

  /** The same in float32, from the two parts of the SINR. */
  public float slope(float signal, float interference, double rate) {
    return rate >= cap
        ? 0
        : (float) efficiency
            * signal
            / (signal + interference)
            / (float) (rate * PortableMath.LN_2);
  }
}
