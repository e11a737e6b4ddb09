package dev.hetnet.internal.kernel;

/**
 * The links that matter to {@link #LANES} users who are near each other, as dense rows.
 *
 * <p>A row belongs to a cell: a transmitter with one power and one price. Rows that interfere with
 * each other are consecutive, and form a slice of the band.
 *
 * @param cell each row's cell
 * @param sliceEnd for each slice, the row after its last
 * @param gain the link gains, row after row
 * @param far for each slice and lane, the power received from cells that have no row
 * @param weight how much each lane's user counts; 0 where a lane has none
 * @param hurt the kernel's output for each slice and lane: how much a unit of interference lowers
 *     that user's ln R
 */
public record SoftBlock(
    int[] cell, int[] sliceEnd, float[] gain, float[] far, float[] weight, float[] hurt) {
  /** Users in a block. Lane u adds to column u of the {@link Columns}. */
  public static final int LANES = Columns.COUNT;

  /** The first row of a slice. */
  public int sliceStart(int slice) {
    return slice == 0 ? 0 : sliceEnd[slice - 1];
  }
}
