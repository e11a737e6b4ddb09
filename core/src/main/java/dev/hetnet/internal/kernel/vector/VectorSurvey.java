package dev.hetnet.internal.kernel.vector;

import static dev.hetnet.internal.kernel.vector.VectorKernels.FLOATS;
import static dev.hetnet.internal.kernel.vector.VectorKernels.INTS;
import static dev.hetnet.internal.kernel.vector.VectorKernels.LANES;

import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.network.Tiling;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link SurveyKernel} on the Vector API. */
final class VectorSurvey implements SurveyKernel {
  @Override
  public void listen(
      float[] snr, int offset, int[] stations, float[] power, float[] reach, Heard heard) {
    for (int u = 0; u < Columns.COUNT; u += LANES) {
      sumOverStations(snr, offset + u, stations, power, heard.total(), u);
    }
    for (int u = 0; u < Tiling.WIDTH; u += LANES) {
      rank(snr, offset + u, stations, reach, heard.keys(), u);
    }
  }

  /** This reads whole rows, which the prefetcher follows, and leaves the tile in cache. */
  private static void sumOverStations(
      float[] snr, int first, int[] stations, float[] power, float[] total, int u) {
    FloatVector sum0 = FloatVector.zero(FLOATS);
    FloatVector sum1 = sum0;
    FloatVector sum2 = sum0;
    FloatVector sum3 = sum0;
    for (int n : stations) {
      int row = first + n * Tiling.WIDTH;
      FloatVector p = FloatVector.broadcast(FLOATS, power[n]);
      sum0 = sum0.add(FloatVector.fromArray(FLOATS, snr, row).mul(p));
      sum1 = sum1.add(FloatVector.fromArray(FLOATS, snr, row + 16).mul(p));
      sum2 = sum2.add(FloatVector.fromArray(FLOATS, snr, row + 32).mul(p));
      sum3 = sum3.add(FloatVector.fromArray(FLOATS, snr, row + 48).mul(p));
    }
    sum0.intoArray(total, u);
    sum1.intoArray(total, u + 16);
    sum2.intoArray(total, u + 32);
    sum3.intoArray(total, u + 48);
  }

  /** Finds each user's four highest keys. Each rank keeps the greater and passes the other on. */
  private static void rank(
      float[] snr, int first, int[] stations, float[] reach, int[] keys, int u) {
    IntVector valueBits = IntVector.broadcast(INTS, ~SurveyKernel.stationBits(reach.length));
    IntVector top0 = IntVector.zero(INTS);
    IntVector top1 = top0;
    IntVector top2 = top0;
    IntVector top3 = top0;
    for (int n : stations) {
      FloatVector gain = FloatVector.fromArray(FLOATS, snr, first + n * Tiling.WIDTH);
      IntVector key = gain.mul(reach[n]).reinterpretAsInts().and(valueBits).add(n);
      IntVector below0 = key.min(top0);
      IntVector below1 = below0.min(top1);
      top3 = top3.max(below1.min(top2));
      top2 = top2.max(below1);
      top1 = top1.max(below0);
      top0 = top0.max(key);
    }
    top0.intoArray(keys, u);
    top1.intoArray(keys, u + Tiling.WIDTH);
    top2.intoArray(keys, u + 2 * Tiling.WIDTH);
    top3.intoArray(keys, u + 3 * Tiling.WIDTH);
  }

  @Override
  public void harm(
      float[] snr, int offset, int[] stations, float[] weight, int user, float[] sums) {
    for (int u = 0; u < Columns.COUNT; u += LANES) {
      sumOverUsers(snr, offset + u, stations, weight, user + u, sums, u);
    }
  }

  private static void sumOverUsers(
      float[] snr, int first, int[] stations, float[] weight, int user, float[] sums, int column) {
    FloatVector w0 = FloatVector.fromArray(FLOATS, weight, user);
    FloatVector w1 = FloatVector.fromArray(FLOATS, weight, user + 16);
    FloatVector w2 = FloatVector.fromArray(FLOATS, weight, user + 32);
    FloatVector w3 = FloatVector.fromArray(FLOATS, weight, user + 48);
    for (int n : stations) {
      int row = first + n * Tiling.WIDTH;
      int at = n * Columns.COUNT + column;
      FloatVector.fromArray(FLOATS, sums, at)
          .add(FloatVector.fromArray(FLOATS, snr, row).mul(w0))
          .add(FloatVector.fromArray(FLOATS, snr, row + 16).mul(w1))
          .add(FloatVector.fromArray(FLOATS, snr, row + 32).mul(w2))
          .add(FloatVector.fromArray(FLOATS, snr, row + 48).mul(w3))
          .intoArray(sums, at);
    }
  }
}
