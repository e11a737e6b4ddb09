package dev.hetnet.internal.paper;

import dev.hetnet.internal.power.CrossGains;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * An estimate of minus the Hessian of eq. (20) in log-power, from the {@link StrongShares} alone.
 *
 * <p>The true matrix is Σ η (diag s − s sᵀ) over the users, where η is a user's share of its
 * station's time and s holds each station's share of its interference. That is the Laplacian of a
 * graph that joins stations which disturb the same users, plus a diagonal "leak" from the noise.
 * Plain sweeps are slow because the leak is small. The strong links give the edges, which are then
 * scaled up to make up for the weak links. The estimate only steers the search, so its errors cost
 * sweeps and never accuracy.
 */
final class Preconditioner {
  private static final float LEAST_EDGE = 0.003f;
  private static final float LEAST_LEAK = 1e-4f;
  private static final float MOST_SCALING = 3;

  /** A finer solve would only match the estimate's own errors. */
  private static final double RESIDUAL = 0.08;

  private static final int MAX_STEPS = 60;

  // Row n has the edges from start[n] up to start[n + 1].
  private final int[] start;
  private final int[] neighbour;
  private final float[] edge;
  private final float[] diagonal;

  private final double[] residual;
  private final double[] search;
  private final double[] product;

  /** Estimates the matrix at the powers of the last sweep. */
  Preconditioner(CrossGains gains) {
    StrongShares strong = new StrongShares(gains);
    int stations = gains.power.length;
    start = new int[stations + 1];
    diagonal = new float[stations];
    residual = new double[stations];
    search = new double[stations];
    product = new double[stations];
    float[] leak = new float[stations];
    float[] scaling = new float[stations];
    IntArrayList neighbours = new IntArrayList(strong.link.length);
    FloatArrayList edges = new FloatArrayList(strong.link.length);
    float[] row = new float[stations];
    IntArrayList touched = new IntArrayList();
    for (int n = 0; n < stations; n++) {
      leak[n] = gatherRow(strong, n, row, touched);
      diagonal[n] = Math.max(0.1f, 1 - row[n]);
      float degree = 0;
      for (int i = 0; i < touched.size(); i++) {
        int other = touched.getInt(i);
        if (other != n && row[other] > LEAST_EDGE) {
          neighbours.add(other);
          edges.add(row[other]);
          degree += row[other];
        }
        row[other] = 0;
      }
      touched.clear();
      start[n + 1] = edges.size();
      float shortfall = Math.max(0, diagonal[n] - leak[n]) / (degree + LEAST_EDGE);
      scaling[n] = (float) Math.sqrt(Math.min(MOST_SCALING, shortfall));
    }
    neighbour = neighbours.elements();
    edge = edges.elements();
    for (int n = 0; n < stations; n++) {
      float degree = 0;
      for (int i = start[n]; i < start[n + 1]; i++) {
        edge[i] *= scaling[n] * scaling[neighbour[i]];
        degree += edge[i];
      }
      // A dominant diagonal keeps the matrix positive definite.
      diagonal[n] = Math.max(diagonal[n], degree + leak[n]);
    }
  }

  /** Adds up row n of Σ η s sᵀ, and returns the station's leak. */
  private static float gatherRow(StrongShares strong, int n, float[] row, IntArrayList touched) {
    int[] station = strong.station.elements();
    float[] share = strong.share.elements();
    float all = Float.MIN_NORMAL;
    float leak = 0;
    for (int at = strong.firstOfStation[n]; at < strong.firstOfStation[n + 1]; at++) {
      int user = strong.user[at];
      float weight = strong.weight.getFloat(user) * share[strong.link[at]];
      all += weight;
      leak += weight * strong.noiseShare.getFloat(user);
      for (int j = strong.start.getInt(user), end = strong.start.getInt(user + 1); j < end; j++) {
        if (row[station[j]] == 0) {
          touched.add(station[j]);
        }
        row[station[j]] += weight * share[j];
      }
    }
    return Math.max(LEAST_LEAK, leak / all);
  }

  /**
   * Replaces a plain sweep's move by a rough Newton step, found by conjugate gradients. Stations
   * that are not free get 0.
   */
  void apply(double[] move, boolean[] free) {
    double size = 0;
    for (int n = 0; n < move.length; n++) {
      residual[n] = free[n] ? move[n] : 0;
      search[n] = residual[n] / diagonal[n];
      size += residual[n] * search[n];
      move[n] = 0;
    }
    double goal = RESIDUAL * RESIDUAL * size;
    for (int step = 0; step < MAX_STEPS && size > goal; step++) {
      double curvature = multiply(free);
      if (!(curvature > 0)) {
        return;
      }
      double length = size / curvature;
      double newSize = 0;
      for (int n = 0; n < move.length; n++) {
        move[n] += length * search[n];
        residual[n] -= length * product[n];
        newSize += residual[n] * residual[n] / diagonal[n];
      }
      double carry = newSize / size;
      for (int n = 0; n < move.length; n++) {
        search[n] = residual[n] / diagonal[n] + carry * search[n];
      }
      size = newSize;
    }
  }

  private double multiply(boolean[] free) {
    double curvature = 0;
    for (int n = 0; n < product.length; n++) {
      double sum = diagonal[n] * search[n];
      for (int i = start[n]; i < start[n + 1]; i++) {
        sum -= edge[i] * search[neighbour[i]];
      }
      product[n] = free[n] ? sum : 0;
      curvature += product[n] * search[n];
    }
    return curvature;
  }
}
