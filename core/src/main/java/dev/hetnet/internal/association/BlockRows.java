package dev.hetnet.internal.association;

import dev.hetnet.internal.execution.BlockKernels;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;

/**
 * The gains and rates of a {@link Block}. Its rows are sorted by station, so that a tie goes to the
 * same station as in the whole matrix.
 */
final class BlockRows {
  private static final int SPARE_ROWS = 8;

  private final Links links;
  private final float[] power;
  private int count;
  private int[] stations = {};
  private float[] snr = {};
  private float[] rates = {};

  // For each row: power and noise, or scale and price. The kernels take the row count from these.
  private float[] factors = {};
  private float[] terms = {};

  BlockRows(Links links, float[] power) {
    this.links = links;
    this.power = power;
  }

  int count() {
    return count;
  }

  int station(int row) {
    return stations[row];
  }

  float rate(int row, int lane) {
    return rates[BlockKernels.length(row) + lane];
  }

  /** The score that the last {@link #argmax} gave a rate in this row. */
  float score(int row, float rate) {
    return rate * factors[row] - terms[row];
  }

  /** Copies a station's gains to these users into a new row, whose rates are not yet computed. */
  int insert(int station, int[] users) {
    if (count == stations.length) {
      stations = Arrays.copyOf(stations, count + count / 2 + SPARE_ROWS);
      snr = Arrays.copyOf(snr, BlockKernels.length(stations.length));
      rates = Arrays.copyOf(rates, snr.length);
    }
    int row = -1 - Arrays.binarySearch(stations, 0, count, station);
    shift(row, row + 1);
    stations[row] = station;
    for (int u = 0; u < Tiling.WIDTH; u++) {
      int link = users[u] < 0 ? -1 : links.tiling().index(station, users[u]);
      snr[BlockKernels.length(row) + u] = link < 0 ? 0 : links.snr()[link];
    }
    return row;
  }

  void remove(int station) {
    int row = Arrays.binarySearch(stations, 0, count, station);
    shift(row + 1, row);
  }

  /** Moves row {@code from} and all later rows, so that they start at row {@code to}. */
  private void shift(int from, int to) {
    int moved = count - from;
    System.arraycopy(stations, from, stations, to, moved);
    System.arraycopy(
        snr, BlockKernels.length(from), snr, BlockKernels.length(to), moved * Tiling.WIDTH);
    System.arraycopy(
        rates, BlockKernels.length(from), rates, BlockKernels.length(to), moved * Tiling.WIDTH);
    count = to + moved;
  }

  void computeRates(BlockKernels kernels) {
    pack(power, links.noise());
    kernels.logarithms(snr, Tiling.ORIGIN, factors, terms, rates);
  }

  void computeRates(int row, BlockKernels kernels) {
    int n = stations[row];
    kernels.logarithms(
        snr,
        BlockKernels.length(row),
        new float[] {power[n]},
        new float[] {links.noise()[n]},
        rates);
  }

  void argmax(BlockKernels kernels, float[] scale, float[] price, int[] choice, int rank) {
    pack(scale, price);
    kernels.argmax(rates, factors, terms, choice, rank);
  }

  private void pack(float[] factorOfStation, float[] termOfStation) {
    if (factors.length != count) {
      factors = new float[count];
      terms = new float[count];
    }
    for (int row = 0; row < count; row++) {
      factors[row] = factorOfStation[stations[row]];
      terms[row] = termOfStation[stations[row]];
    }
  }
}
