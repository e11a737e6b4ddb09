package dev.hetnet.internal.network;

import dev.hetnet.internal.model.PowerBounds;
import java.util.Arrays;

/**
 * The cells of a network. A cell is one station on one subband, and has one power and one price.
 * Cell m N + n is station n on subband m, so without subbands the cells are the stations.
 *
 * @param stations N
 * @param subbands M
 * @param bounds the powers that each cell may have
 * @param slices the sets of cells that interfere: one for each subband and carrier, in that order
 * @param noise each cell's, as in {@link Links}
 */
public record CellTable(
    int stations, int subbands, PowerBounds bounds, Carriers slices, float[] noise) {
  static CellTable of(Links links) {
    int stations = links.stations();
    int subbands = links.goal().subbands();
    Carriers carriers = links.carriers();
    if (subbands == 1) {
      return new CellTable(stations, 1, links.bounds(), carriers, links.noise());
    }
    int[] sliceOf = new int[subbands * stations];
    float[] noise = new float[sliceOf.length];
    for (int cell = 0; cell < sliceOf.length; cell++) {
      sliceOf[cell] = cell / stations * carriers.count() + carriers.of()[cell % stations];
      noise[cell] = links.noise()[cell % stations];
    }
    int[][] members = new int[subbands * carriers.count()][];
    for (int slice = 0; slice < members.length; slice++) {
      int first = slice / carriers.count() * stations;
      members[slice] =
          Arrays.stream(carriers.stations()[slice % carriers.count()])
              .map(n -> first + n)
              .toArray();
    }
    PowerBounds own = links.bounds();
    return new CellTable(
        stations,
        subbands,
        new PowerBounds(
            repeat(own.fullWatts(), noise.length),
            repeat(own.floor(), noise.length),
            repeat(own.logFloor(), noise.length)),
        new Carriers(sliceOf, members, repeat(carriers.width(), noise.length), false),
        noise);
  }

  private static double[] repeat(double[] values, int length) {
    double[] all = new double[length];
    Arrays.setAll(all, i -> values[i % values.length]);
    return all;
  }

  /** The number of cells. */
  public int count() {
    return noise.length;
  }

  /** A new array with a value for each cell, from one for each station or each cell. */
  public double[] spread(double[] values) {
    return repeat(values, count());
  }

  /** The values of one subband's cells, by station. */
  public double[] subband(double[] byCell, int subband) {
    return Arrays.copyOfRange(byCell, subband * stations, (subband + 1) * stations);
  }

  /** Each station's mean over so many subbands as the values have. Of powers, that is its pilot. */
  public double[] mean(double[] byCell) {
    double[] mean = new double[stations];
    for (int cell = 0; cell < byCell.length; cell++) {
      mean[cell % stations] += byCell[cell];
    }
    int rows = byCell.length / stations;
    Arrays.setAll(mean, n -> mean[n] / rows);
    return mean;
  }
}
