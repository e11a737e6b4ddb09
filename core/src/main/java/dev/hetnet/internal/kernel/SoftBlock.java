package dev.hetnet.internal.kernel;

/**
 * The links that matter to {@link #LANES} users who are near each other, as dense rows.
 *
 * <p>A row belongs to a cell: a transmitter with one power and one price. Rows that interfere with
 * each other are consecutive, and form a slice of the band.
 *
 * @param cell each row's cell
 * @param sliceEnd the row after each slice's last
 * @param gain by row and then lane
 * @param far by slice and then lane: what a user hears there from cells that have no row
 * @param weight how much each lane's user counts; 0 where a lane has none
 * @param hurt by slice and then lane: what a unit of interference costs a user in ln R. The kernel
 *     writes it.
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
