package dev.hetnet.internal.scenario;

/**
 * Functions of distance, one in each row, in bins 4% wide. A bin is computed when it is first asked
 * for. Threads may share a table, since two that fill one bin write the same float.
 */
final class DistanceTable {
  /** A row's value for the bin between two distances in metres. */
  interface Function {
    double between(int row, double near, double far);
  }

  /** A squared distance goes into a bin by its float's exponent and first three bits. */
  private static final int SHIFT = 20;

  /** The first bin takes all that is under a metre, and the last all beyond 250,000 km. */
  private static final int FIRST = (Float.floatToRawIntBits(1f) >> SHIFT) - 1;

  static final int BINS = (Float.floatToRawIntBits(0x1p56f) >> SHIFT) - FIRST;

  private final float[] values;
  private final Function function;

  DistanceTable(int rows, Function function) {
    values = new float[rows * BINS];
    this.function = function;
  }

  static int bin(double squaredMetres) {
    int bin = (Float.floatToRawIntBits((float) squaredMetres) >> SHIFT) - FIRST;
    // The JIT makes this test one comparison.
    return bin >= 0 && bin < BINS ? bin : bin < 0 ? 0 : BINS - 1;
  }

  double at(int row, int bin) {
    float known = values[row * BINS + bin];
    return known != 0 ? known : compute(row, bin);
  }

  private float compute(int row, int bin) {
    float value =
        Math.max(Float.MIN_NORMAL, (float) function.between(row, edge(bin), edge(bin + 1)));
    values[row * BINS + bin] = value;
    return value;
  }

  private static double edge(int bin) {
    return bin == 0 ? 0 : Math.sqrt(Float.intBitsToFloat((FIRST + bin) << SHIFT));
  }
}
