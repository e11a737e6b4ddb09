package dev.hetnet.internal.kernel.vector;

import static dev.hetnet.internal.kernel.vector.VectorKernels.FLOATS;
import static dev.hetnet.internal.kernel.vector.VectorKernels.INTS;
import static jdk.incubator.vector.VectorOperators.ASHR;

import dev.hetnet.internal.kernel.ArgmaxKernel;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Tiling;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * {@link ArgmaxKernel} without masks, for 16 lanes on JDK 17. That JDK turns every AVX-512 mask
 * into a vector and back, which doubles the latency of compare and blend. Here the sign bit of best
 * − score, spread over its lane, selects the bits instead. Elsewhere {@link VectorArgmax} is
 * faster.
 */
final class SignBitArgmax implements ArgmaxKernel {
  /** Finite, so that subtracting an absent link's −∞ gives +∞ and not NaN. */
  private static final int LOWEST = Float.floatToRawIntBits(-Float.MAX_VALUE);

  @Override
  public void argmax(
      float[] values, int offset, float[] scale, float[] price, int[] choice, int user) {
    IntVector best0 = IntVector.broadcast(INTS, LOWEST);
    IntVector best1 = best0;
    IntVector best2 = best0;
    IntVector best3 = best0;
    IntVector at0 = IntVector.broadcast(INTS, Assignment.UNSERVED);
    IntVector at1 = at0;
    IntVector at2 = at0;
    IntVector at3 = at0;
    for (int n = 0; n < scale.length; n++) {
      int row = offset + n * Tiling.WIDTH;
      FloatVector s = FloatVector.broadcast(FLOATS, scale[n]);
      // Adding −price, or +0 for none, never gives −0, whose sign would lose a tie with +0.
      FloatVector p = FloatVector.broadcast(FLOATS, 0 - price[n]);
      IntVector index = IntVector.broadcast(INTS, n);
      FloatVector score = FloatVector.fromArray(FLOATS, values, row).mul(s).add(p);
      IntVector better =
          best0.reinterpretAsFloats().sub(score).reinterpretAsInts().lanewise(ASHR, 31);
      best0 = best0.bitwiseBlend(score.reinterpretAsInts(), better);
      at0 = at0.bitwiseBlend(index, better);
      score = FloatVector.fromArray(FLOATS, values, row + 16).mul(s).add(p);
      better = best1.reinterpretAsFloats().sub(score).reinterpretAsInts().lanewise(ASHR, 31);
      best1 = best1.bitwiseBlend(score.reinterpretAsInts(), better);
      at1 = at1.bitwiseBlend(index, better);
      score = FloatVector.fromArray(FLOATS, values, row + 32).mul(s).add(p);
      better = best2.reinterpretAsFloats().sub(score).reinterpretAsInts().lanewise(ASHR, 31);
      best2 = best2.bitwiseBlend(score.reinterpretAsInts(), better);
      at2 = at2.bitwiseBlend(index, better);
      score = FloatVector.fromArray(FLOATS, values, row + 48).mul(s).add(p);
      better = best3.reinterpretAsFloats().sub(score).reinterpretAsInts().lanewise(ASHR, 31);
      best3 = best3.bitwiseBlend(score.reinterpretAsInts(), better);
      at3 = at3.bitwiseBlend(index, better);
    }
    at0.intoArray(choice, user);
    at1.intoArray(choice, user + 16);
    at2.intoArray(choice, user + 32);
    at3.intoArray(choice, user + 48);
  }
}
