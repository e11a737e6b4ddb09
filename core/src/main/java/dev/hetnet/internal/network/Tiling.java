package dev.hetnet.internal.network;

/**
 * Where each link lies in a flat float32 matrix.
 *
 * <p>Users are cut into tiles of {@link #WIDTH}. A tile is a stack of rows of 64 floats, so users
 * lie across the vector lanes and a kernel can make two passes over a tile while it is in cache.
 * The last tile is padded with users who have no link: masked loads allocate on JDK 17.
 */
public sealed interface Tiling permits DenseTiling, SparseTiling {
  /** Users in a tile. */
  int WIDTH = 64;

  /** log2 of {@link #WIDTH}. */
  int ROW_SHIFT = 6;

  /** The most links, padding included, that one Java array holds. */
  long MAX_LINKS = Integer.MAX_VALUE - 2L * WIDTH;

  /**
   * Unused floats before the first link. G1 starts a large array on a region boundary, so after the
   * 16-byte array header these put every row on a cache line, and no 64-byte load is split in two.
   */
  int ORIGIN = 12;

  /** Visits one entry of the matrix. The entry may be padding, whose gain is 0. */
  interface Slot {
    /** {@code link} is the index in the matrix. */
    void accept(int link, int station, int user);
  }

  /** The number of stations, N. */
  int stations();

  /** The number of users, K, without the padding. */
  int users();

  /** The index of a tile's first link; for the tile after the last, the matrix's length. */
  int offset(int tile);

  /** The index of one link, or −1 if the layout has no place for it. */
  int index(int station, int user);

  /** The same, but first tries {@code earlier}: an index that was found for this user, or 0. */
  default int index(int station, int user, int earlier) {
    return index(station, user);
  }

  /** The station of the link at an index, which lies in the given row of its tile. */
  int station(int link, int row);

  /** How passes over this layout are shared out. */
  Chunks chunks();

  /** The number of tiles. */
  default int tiles() {
    return (users() - 1) / WIDTH + 1;
  }

  /** The index of a user's first link. The others are {@link #WIDTH} apart, up to {@link #end}. */
  default int firstLink(int user) {
    return offset(user >> ROW_SHIFT) + (user & (WIDTH - 1));
  }

  /** The index after the last link of the tile that holds a user. */
  default int end(int user) {
    return offset((user >> ROW_SHIFT) + 1);
  }

  /** The length of a per-user array. */
  default int paddedUsers() {
    return tiles() * WIDTH;
  }

  /** The number of entries in the matrix, padding included. */
  default int slots() {
    return offset(tiles()) - ORIGIN;
  }

  /** A matrix of zeros in this layout. */
  default float[] newMatrix() {
    return new float[offset(tiles())];
  }

  /** Visits every entry in memory order, and so each user's stations in rising order. */
  default void forEachSlot(Slot slot) {
    for (int tile = 0; tile < tiles(); tile++) {
      forEachSlot(tile, slot);
    }
  }

  /** Visits the entries of one tile. */
  default void forEachSlot(int tile, Slot slot) {
    int offset = offset(tile);
    int length = offset(tile + 1) - offset;
    for (int i = 0; i < length; i++) {
      slot.accept(
          offset + i, station(offset + i, i >> ROW_SHIFT), tile * WIDTH + (i & (WIDTH - 1)));
    }
  }
}
