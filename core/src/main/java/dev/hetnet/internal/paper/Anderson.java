package dev.hetnet.internal.paper;

import dev.hetnet.internal.math.Vectors;

/**
 * Anderson acceleration of a fixed-point map x → g(x). The next point is a weighted mean of the
 * last few images g(x), with the weights that minimise the same mean of the residuals g(x) − x.
 */
final class Anderson {
  /** Keeps the normal equations solvable when the residuals are nearly parallel. */
  private static final double RIDGE = 1e-9;

  private final int depth;
  private final double[][] residualSteps;
  private final double[][] imageSteps;
  private final double[][] gram;
  private final double[][] factor;
  private final double[] product;
  private final double[] mix;
  private final double[] residual;
  private final double[] lastImage;
  private int seen;

  Anderson(int size, int depth) {
    this.depth = depth;
    residualSteps = new double[depth][size];
    imageSteps = new double[depth][size];
    gram = new double[depth][depth];
    factor = new double[depth][depth];
    product = new double[depth];
    mix = new double[depth];
    residual = new double[size];
    lastImage = new double[size];
  }

  /** Forgets every earlier point. */
  void reset() {
    seen = 0;
  }

  /**
   * Records that {@code point} maps to {@code image}, and writes the point to try next.
   *
   * @return false if that is just the image
   */
  boolean propose(double[] point, double[] image, double[] next) {
    int slot = (seen + depth - 1) % depth;
    int held = Math.min(seen++, depth);
    for (int n = 0; n < point.length; n++) {
      double newResidual = image[n] - point[n];
      residualSteps[slot][n] = newResidual - residual[n];
      imageSteps[slot][n] = image[n] - lastImage[n];
      residual[n] = newResidual;
      lastImage[n] = image[n];
    }
    for (int i = 0; i < held; i++) {
      gram[slot][i] = Vectors.dot(residualSteps[slot], residualSteps[i]);
      gram[i][slot] = gram[slot][i];
      // The residual has moved by the newest step, so an older product follows from its last value.
      product[i] = i == slot ? Vectors.dot(residualSteps[i], residual) : product[i] + gram[slot][i];
      mix[i] = product[i];
    }
    System.arraycopy(image, 0, next, 0, next.length);
    if (!solve(held, slot)) {
      seen = 1;
      return false;
    }
    for (int i = 0; i < held; i++) {
      double[] step = imageSteps[i];
      double weight = mix[i];
      for (int n = 0; n < next.length; n++) {
        next[n] -= weight * step[n];
      }
    }
    return held > 0;
  }

  /** Solves gram · mix = mix in place by Cholesky's method; false if gram is singular. */
  private boolean solve(int size, int changed) {
    for (int i = 0; i < size; i++) {
      double[] row = factor[i];
      // The rows of the factor above the changed one stay as they were.
      if (i >= changed && !refactor(i, i == changed ? 0 : changed)) {
        return false;
      }
      mix[i] = less(mix[i], row, mix, i) / row[i];
    }
    for (int i = size - 1; i >= 0; i--) {
      double sum = mix[i];
      for (int k = i + 1; k < size; k++) {
        sum -= factor[k][i] * mix[k];
      }
      mix[i] = sum / factor[i][i];
    }
    return true;
  }

  /** Computes a row of the factor from a column on; false if gram is singular. */
  private boolean refactor(int i, int from) {
    double[] row = factor[i];
    for (int j = from; j < i; j++) {
      row[j] = less(gram[i][j], row, factor[j], j) / factor[j][j];
    }
    double square = less(gram[i][i] * (1 + RIDGE), row, row, i);
    row[i] = Math.sqrt(square);
    return square > 0;
  }

  /** A value less the dot product of the first so many entries. */
  private static double less(double value, double[] a, double[] b, int count) {
    double rest = value;
    for (int k = 0; k < count; k++) {
      rest -= a[k] * b[k];
    }
    return rest;
  }
}
