package dev.hetnet.internal.paper;

import dev.hetnet.internal.power.CrossGains;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * An estimate of minus the Hessian of eq. (20) in log-power, from the {@link StrongShares} alone.
 *
 * <p>The true matrix is Σ η (diag s − s sᵀ) over the users: a graph's Laplacian, in which stations
 * are joined where they disturb the same users, plus what leaks to the noise. Plain sweeps are slow
 * because that leak is small. The strong links give the graph, and its edges are then scaled up to
 * make good the weak ones. It only steers the search, so its errors cost sweeps and never accuracy.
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
  private final double[] bent;

  /** At the powers of the last sweep. */
  Preconditioner(CrossGains gains) {
    StrongShares strong = new StrongShares(gains);
    int stations = gains.power.length;
    start = new int[stations + 1];
    diagonal = new float[stations];
    residual = new double[stations];
    search = new double[stations];
    bent = new double[stations];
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
   * Turns the plain sweep's move into Newton's, roughly, by conjugate gradients. It is 0 where not
   * free.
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
      double bend = multiply(free);
      if (!(bend > 0)) {
        return;
      }
      double length = size / bend;
      double newSize = 0;
      for (int n = 0; n < move.length; n++) {
        move[n] += length * search[n];
        residual[n] -= length * bent[n];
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
    double bend = 0;
    for (int n = 0; n < bent.length; n++) {
      double sum = diagonal[n] * search[n];
      for (int i = start[n]; i < start[n + 1]; i++) {
        sum -= edge[i] * search[neighbour[i]];
      }
      bent[n] = free[n] ? sum : 0;
      bend += bent[n] * search[n];
    }
    return bend;
  }
}
