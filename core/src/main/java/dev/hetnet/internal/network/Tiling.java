package dev.hetnet.internal.network;

/**
 * Where each link lies in a flat float32 matrix.
 *
 * <p>Users are cut into tiles of {@link #WIDTH}. A tile holds one row of 64 floats for each
 * station, so users lie across the vector lanes and a kernel can make two passes over a tile while
 * it is in cache. The last tile is padded with users who have no link: masked loads allocate on JDK
 * 17.
 *
 * @param stations N
 * @param users K, without the padding
 */
public record Tiling(int stations, int users) {
  /** Users in a tile. */
  public static final int WIDTH = 64;

  /** log2 of {@link #WIDTH}. */
  public static final int ROW_SHIFT = 6;

  /** The most links, padding included, that one Java array holds. */
  public static final long MAX_LINKS = Integer.MAX_VALUE - 2L * WIDTH;

  /**
   * Unused floats before the first link. G1 starts a large array on a region boundary, so after the
   * 16-byte array header these put every row on a cache line, and no 64-byte load is split in two.
   */
  private static final int ORIGIN = 12;

  /** The number of tiles. */
  public int tiles() {
    return (users - 1) / WIDTH + 1;
  }

  /** The length of a per-user array. */
  public int paddedUsers() {
    return tiles() * WIDTH;
  }

  /** The number of floats in a tile. */
  public int tileLength() {
    return stations * WIDTH;
  }

  /** The index of a tile's first link. */
  public int offset(int tile) {
    return ORIGIN + tile * tileLength();
  }

  /** The index of one link. */
  public int index(int station, int user) {
    return offset(user / WIDTH) + station * WIDTH + user % WIDTH;
  }

  /** A matrix of zeros in this layout. */
  public float[] newMatrix() {
    return new float[offset(tiles())];
  }
}
