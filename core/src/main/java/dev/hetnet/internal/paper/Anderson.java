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
      // The rows of the factor above the changed one stay as they were.
      for (int j = 0; i >= changed && j <= i; j++) {
        double sum = gram[i][j] * (i == j ? 1 + RIDGE : 1);
        for (int k = 0; k < j; k++) {
          sum -= factor[i][k] * factor[j][k];
        }
        if (i == j && !(sum > 0)) {
          return false;
        }
        factor[i][j] = i == j ? Math.sqrt(sum) : sum / factor[j][j];
      }
      for (int k = 0; k < i; k++) {
        mix[i] -= factor[i][k] * mix[k];
      }
      mix[i] /= factor[i][i];
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int k = i + 1; k < size; k++) {
        mix[i] -= factor[k][i] * mix[k];
      }
      mix[i] /= factor[i][i];
    }
    return true;
  }
}
