package dev.hetnet.internal.network;

import dev.hetnet.internal.iteration.Interrupts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** Packs links into a {@link SparseTiling}, user by user. */
public final class SparseBuilder {
  private final int stations;
  private final int users;

  /** The links of the tile being filled. Each has its station in the high half, its SNR below. */
  private final LongArrayList[] pending = new LongArrayList[Tiling.WIDTH];

  private final IntArrayList offsets = IntArrayList.of(Tiling.ORIGIN);
  private int[] stationOf = new int[Tiling.ORIGIN];
  private float[] matrix = new float[Tiling.ORIGIN];
  private int size = Tiling.ORIGIN;
  private int user;

  /** A builder for so many stations and users. */
  public SparseBuilder(int stations, int users) {
    this.stations = stations;
    this.users = users;
    Arrays.setAll(pending, u -> new LongArrayList());
  }

  /** Adds a link of the present user, in any order. Each station may come once. */
  public void add(int station, float snr) {
    if (snr > 0) {
      pending[user % Tiling.WIDTH].add((long) station << 32 | Float.floatToRawIntBits(snr));
    }
  }

  /** Moves on to the next user. */
  public void endUser() {
    LongArrayList list = pending[user % Tiling.WIDTH];
    Arrays.sort(list.elements(), 0, list.size());
    user++;
    if (user % Tiling.WIDTH == 0 || user == users) {
      endTile();
    }
  }

  private void endTile() {
    Interrupts.check();
    int rows = 1;
    for (LongArrayList links : pending) {
      rows = Math.max(rows, links.size());
    }
    long needed = size + (long) rows * Tiling.WIDTH;
    NetworkSize.require(stations, users, needed, Links.SPARSE_BYTES);
    if (needed > matrix.length) {
      resize(capacity(needed));
    }
    for (int lane = 0; lane < Tiling.WIDTH; lane++) {
      fill(size + lane, rows, pending[lane]);
    }
    size = (int) needed;
    offsets.add(size);
  }

  /**
   * The array length for all users, if the rest have as many links as those so far. That is exact
   * where each keeps the same number, and the arrays are then never copied. The guess may be far
   * too high, so it is capped at a quarter of the heap.
   */
  private int capacity(long needed) {
    int tiles = (users - 1) / Tiling.WIDTH + 1;
    long guess = Tiling.ORIGIN + (needed - Tiling.ORIGIN) * tiles / offsets.size();
    long affordable = Runtime.getRuntime().maxMemory() / 4 / (Integer.BYTES + Float.BYTES);
    return (int) Math.min(Tiling.MAX_LINKS, Math.max(needed * 3 / 2, Math.min(guess, affordable)));
  }

  private void resize(int length) {
    if (length != matrix.length) {
      stationOf = Arrays.copyOf(stationOf, length);
      matrix = Arrays.copyOf(matrix, length);
    }
  }

  /** Moves one user's links to its lane of the tile. */
  private void fill(int first, int rows, LongArrayList links) {
    long link = 0;
    for (int row = 0; row < rows; row++) {
      // Padding repeats the last station, with a gain of 0.
      link = row < links.size() ? links.getLong(row) : link >> 32 << 32;
      stationOf[first + row * Tiling.WIDTH] = (int) (link >> 32);
      matrix[first + row * Tiling.WIDTH] = Float.intBitsToFloat((int) link);
    }
    links.clear();
  }

  /** The layout, once every user has ended. */
  public SparseTiling tiling() {
    resize(size);
    return SparseTiling.of(stations, users, offsets.toIntArray(), stationOf);
  }

  /** The matrix, once every user has ended. */
  public float[] matrix() {
    resize(size);
    return matrix;
  }
}
