package dev.hetnet.internal.kernel.plain;

import dev.hetnet.internal.network.Tiling;

/** A buffer for some rows of a tile, with one extra row that carries a running sum or maximum. */
final class Strip {
  /** The most rows at a time. The buffers of a kernel then fit any L2 cache. */
  static final int ROWS = 192;

  private float[] floats = new float[Tiling.WIDTH];

  /** The buffer, with room for a row for each station, up to {@link #ROWS}. */
  float[] forStations(int stations) {
    int length = (Math.min(ROWS, stations) + 1) * Tiling.WIDTH;
    if (floats.length < length) {
      floats = new float[length];
    }
    return floats;
  }
}
