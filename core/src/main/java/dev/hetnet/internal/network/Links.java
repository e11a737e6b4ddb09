package dev.hetnet.internal.network;

/**
 * The gains of a network, as the kernels read them. Nothing writes to the arrays once it is built.
 *
 * <p>Physical gains reach 1e-20, and their products would be subnormal in float32. So a link holds
 * its signal-to-noise ratio at full power, and powers are fractions of each station's maximum.
 *
 * @param tiling the layout of {@code snr}
 * @param snr p_max · g_nk over the lowest noise of any station; 0 for an absent link
 * @param noise each station's noise σ²_n over that lowest noise
 */
public record Links(Tiling tiling, float[] snr, float[] noise) {
  /** A link weaker than this, 300 dB below the noise, counts as absent. */
  public static final double MIN_SNR = 1e-30;

  /** The strongest link, 200 dB above the noise, that leaves float32 sums room. */
  public static final double MAX_SNR = 1e20;

  /** N. */
  public int stations() {
    return tiling.stations();
  }

  /** K. */
  public int users() {
    return tiling.users();
  }
}
