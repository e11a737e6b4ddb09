package dev.hetnet.internal.kernel;

/**
 * The two passes over a tile that the power update function (PUF) needs for eq. (25). Both read the
 * cross gains: the link matrix with every serving link set to zero, so that no signal has to be
 * subtracted from a total, which would lose precision.
 */
public interface PufKernel {
  /** I_k = Σ_n power_n · cross_nk + noise_k, for the tile whose first user is {@code user}. */
  void interference(
      float[] cross, int offset, float[] power, float[] noise, float[] interference, int user);

  /**
   * Adds Σ_k cross_nk · weight_k / I_k, the tile's part of ħ_n, to the {@link Columns} of each
   * station from {@code from} up to {@code to}.
   */
  void harm(
      float[] cross,
      int offset,
      int from,
      int to,
      float[] weight,
      float[] interference,
      int user,
      float[] sums);
}
