package dev.hetnet.internal.kernel.plain;

import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;

/**
 * One value for each station, such as its power, repeated in all 64 lanes of that station's row.
 * Every tile of a pass needs the same values, so the rows are refilled only when those change.
 */
final class StationRows {
  private final Strip strip = new Strip();
  private final float[] held = new float[Strip.ROWS];
  private int count;

  /** The rows of so many stations, starting with station {@code first}. */
  float[] of(float[] byStation, int first, int rows) {
    float[] floats = strip.forStations(rows);
    if (!Arrays.equals(held, 0, count, byStation, first, first + rows)) {
      System.arraycopy(byStation, first, held, 0, rows);
      count = rows;
      for (int row = 0; row < rows; row++) {
        Arrays.fill(floats, row * Tiling.WIDTH, (row + 1) * Tiling.WIDTH, held[row]);
      }
    }
    return floats;
  }
}
