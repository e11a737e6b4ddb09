package dev.hetnet.internal.kernel.vector;

import static dev.hetnet.internal.kernel.vector.VectorKernels.FLOATS;
import static dev.hetnet.internal.kernel.vector.VectorKernels.LANES;

import dev.hetnet.internal.kernel.ArgmaxKernel;
import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.network.Tiling;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/**
 * {@link ArgmaxKernel} by compare and blend, in four independent chains to hide their latency. An
 * index travels as the bits of a float, because converting floats to ints allocates on JDK 17.
 */
final class VectorArgmax implements ArgmaxKernel {
  @Override
  public void argmax(
      float[] values, int offset, float[] scale, float[] price, int[] choice, int user) {
    for (int u = 0; u < Columns.COUNT; u += LANES) {
      scan(values, offset + u, scale, price, choice, user + u);
    }
  }

  private static void scan(
      float[] values, int first, float[] scale, float[] price, int[] choice, int user) {
    FloatVector best0 = FloatVector.broadcast(FLOATS, Float.NEGATIVE_INFINITY);
    FloatVector best1 = best0;
    FloatVector best2 = best0;
    FloatVector best3 = best0;
    // Indices count from 1, and 0 is "none": the bits of −1 are a NaN, which a JVM may alter.
    FloatVector at0 = FloatVector.zero(FLOATS);
    FloatVector at1 = at0;
    FloatVector at2 = at0;
    FloatVector at3 = at0;
    for (int n = 0; n < scale.length; n++) {
      int row = first + n * Tiling.WIDTH;
      FloatVector s = FloatVector.broadcast(FLOATS, scale[n]);
      FloatVector p = FloatVector.broadcast(FLOATS, price[n]);
      FloatVector index = FloatVector.broadcast(FLOATS, Float.intBitsToFloat(n + 1));
      FloatVector score = FloatVector.fromArray(FLOATS, values, row).mul(s).sub(p);
      VectorMask<Float> better = best0.lt(score);
      best0 = best0.blend(score, better);
      at0 = at0.blend(index, better);
      score = FloatVector.fromArray(FLOATS, values, row + 16).mul(s).sub(p);
      better = best1.lt(score);
      best1 = best1.blend(score, better);
      at1 = at1.blend(index, better);
      score = FloatVector.fromArray(FLOATS, values, row + 32).mul(s).sub(p);
      better = best2.lt(score);
      best2 = best2.blend(score, better);
      at2 = at2.blend(index, better);
      score = FloatVector.fromArray(FLOATS, values, row + 48).mul(s).sub(p);
      better = best3.lt(score);
      best3 = best3.blend(score, better);
      at3 = at3.blend(index, better);
    }
    at0.reinterpretAsInts().sub(1).intoArray(choice, user);
    at1.reinterpretAsInts().sub(1).intoArray(choice, user + 16);
    at2.reinterpretAsInts().sub(1).intoArray(choice, user + 32);
    at3.reinterpretAsInts().sub(1).intoArray(choice, user + 48);
  }
}
