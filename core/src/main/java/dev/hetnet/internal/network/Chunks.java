package dev.hetnet.internal.network;

import java.util.Arrays;

/**
 * The runs of tiles that threads take one at a time. Their size depends on the network's size
 * alone, not on its layout or the number of threads, so neither changes a bit of any sum.
 *
 * @param tiles the number of tiles in each chunk but the last
 * @param stations for each chunk, the stations that it has links to; in a city, a small share of
 *     all
 */
public record Chunks(int tiles, int[][] stations) {
  /** About 1 MB: enough work to pay for claiming a chunk and adding up its columns. */
  public static final int LINKS = 1 << 18;

  /** Lists the stations of a run of tiles. */
  interface Lister {
    int[] stations(int fromTile, int toTile);
  }

  static Chunks of(int stations, int allTiles, Lister lister) {
    // The upper limit keeps float32 sums short.
    int tiles = Math.max(8, Math.min(64, LINKS / Tiling.WIDTH / stations));
    int[][] lists = new int[(allTiles - 1) / tiles + 1][];
    Arrays.setAll(
        lists, chunk -> lister.stations(chunk * tiles, Math.min(allTiles, (chunk + 1) * tiles)));
    return new Chunks(tiles, lists);
  }

  /** How many there are. */
  public int count() {
    return stations.length;
  }
}
