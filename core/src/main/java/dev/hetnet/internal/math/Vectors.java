package dev.hetnet.internal.math;

/** Arithmetic on arrays of doubles, in a fixed order. */
public final class Vectors {
  private Vectors() {}

  /** Rounds each double to a float. */
  public static void narrow(double[] from, float[] to) {
    for (int n = 0; n < to.length; n++) {
      to[n] = (float) from[n];
    }
  }

  /** The dot product, as two sums side by side, so that no addition waits for the last. */
  public static double dot(double[] a, double[] b) {
    double even = 0;
    double odd = 0;
    int n = 0;
    for (; n + 1 < a.length; n += 2) {
      even += a[n] * b[n];
      odd += a[n + 1] * b[n + 1];
    }
    return even + odd + (n < a.length ? a[n] * b[n] : 0);
  }

  /** In order, and without the compensation of a stream's sum, which may differ between JDKs. */
  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
