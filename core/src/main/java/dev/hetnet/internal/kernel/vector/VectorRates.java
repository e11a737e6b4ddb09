package dev.hetnet.internal.kernel.vector;

import static dev.hetnet.internal.kernel.vector.VectorKernels.FLOATS;
import static dev.hetnet.internal.kernel.vector.VectorKernels.INTS;
import static dev.hetnet.internal.kernel.vector.VectorKernels.LANES;

import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.network.Tiling;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/** {@link RatesKernel} on the Vector API. */
final class VectorRates implements RatesKernel {
  @Override
  public void split(float[] snr, int offset, float[] power, float[] split) {
    for (int u = 0; u < Columns.COUNT; u += LANES) {
      splitStrongest(snr, offset + u, power, split, u);
    }
  }

  /**
   * Signals are not negative, so their bits order as integers. An integer max is one instruction; a
   * float max, with Java's rules for NaN, is about six.
   */
  private static void splitStrongest(float[] snr, int first, float[] power, float[] out, int u) {
    IntVector top0 = IntVector.zero(INTS);
    IntVector top1 = top0;
    IntVector top2 = top0;
    IntVector top3 = top0;
    FloatVector rest0 = FloatVector.zero(FLOATS);
    FloatVector rest1 = rest0;
    FloatVector rest2 = rest0;
    FloatVector rest3 = rest0;
    for (int n = 0; n < power.length; n++) {
      int row = first + n * Tiling.WIDTH;
      FloatVector p = FloatVector.broadcast(FLOATS, power[n]);
      IntVector s0 = FloatVector.fromArray(FLOATS, snr, row).mul(p).reinterpretAsInts();
      IntVector s1 = FloatVector.fromArray(FLOATS, snr, row + 16).mul(p).reinterpretAsInts();
      IntVector s2 = FloatVector.fromArray(FLOATS, snr, row + 32).mul(p).reinterpretAsInts();
      IntVector s3 = FloatVector.fromArray(FLOATS, snr, row + 48).mul(p).reinterpretAsInts();
      rest0 = rest0.add(s0.min(top0).reinterpretAsFloats());
      rest1 = rest1.add(s1.min(top1).reinterpretAsFloats());
      rest2 = rest2.add(s2.min(top2).reinterpretAsFloats());
      rest3 = rest3.add(s3.min(top3).reinterpretAsFloats());
      top0 = top0.max(s0);
      top1 = top1.max(s1);
      top2 = top2.max(s2);
      top3 = top3.max(s3);
    }
    top0.reinterpretAsFloats().intoArray(out, u);
    top1.reinterpretAsFloats().intoArray(out, u + 16);
    top2.reinterpretAsFloats().intoArray(out, u + 32);
    top3.reinterpretAsFloats().intoArray(out, u + 48);
    rest0.intoArray(out, OTHERS + u);
    rest1.intoArray(out, OTHERS + u + 16);
    rest2.intoArray(out, OTHERS + u + 32);
    rest3.intoArray(out, OTHERS + u + 48);
  }

  @Override
  public void loud(
      float[] snr, int offset, float[] power, float[] split, float share, int[] masks) {
    for (int word = 0; word < masks.length; word += Tiling.WIDTH) {
      int first = word / Tiling.WIDTH * Integer.SIZE;
      for (int u = 0; u < Columns.COUNT; u += LANES) {
        mark(snr, offset + u, power, first, split, u, share, masks, word + u);
      }
    }
  }

  /** Marks up to 32 stations. A difference's sign bit is the mark, which needs no vector mask. */
  private static void mark(
      float[] snr,
      int offset,
      float[] power,
      int first,
      float[] split,
      int u,
      float share,
      int[] masks,
      int at) {
    FloatVector least0 = FloatVector.fromArray(FLOATS, split, u).mul(share);
    FloatVector least1 = FloatVector.fromArray(FLOATS, split, u + 16).mul(share);
    FloatVector least2 = FloatVector.fromArray(FLOATS, split, u + 32).mul(share);
    FloatVector least3 = FloatVector.fromArray(FLOATS, split, u + 48).mul(share);
    IntVector mask0 = IntVector.zero(INTS);
    IntVector mask1 = mask0;
    IntVector mask2 = mask0;
    IntVector mask3 = mask0;
    for (int n = Math.min(first + Integer.SIZE, power.length) - 1; n >= first; n--) {
      int row = offset + n * Tiling.WIDTH;
      FloatVector p = FloatVector.broadcast(FLOATS, power[n]);
      FloatVector gap0 = least0.sub(FloatVector.fromArray(FLOATS, snr, row).mul(p));
      FloatVector gap1 = least1.sub(FloatVector.fromArray(FLOATS, snr, row + 16).mul(p));
      FloatVector gap2 = least2.sub(FloatVector.fromArray(FLOATS, snr, row + 32).mul(p));
      FloatVector gap3 = least3.sub(FloatVector.fromArray(FLOATS, snr, row + 48).mul(p));
      mask0 = mask0.add(mask0).or(gap0.reinterpretAsInts().lanewise(VectorOperators.LSHR, 31));
      mask1 = mask1.add(mask1).or(gap1.reinterpretAsInts().lanewise(VectorOperators.LSHR, 31));
      mask2 = mask2.add(mask2).or(gap2.reinterpretAsInts().lanewise(VectorOperators.LSHR, 31));
      mask3 = mask3.add(mask3).or(gap3.reinterpretAsInts().lanewise(VectorOperators.LSHR, 31));
    }
    mask0.intoArray(masks, at);
    mask1.intoArray(masks, at + 16);
    mask2.intoArray(masks, at + 32);
    mask3.intoArray(masks, at + 48);
  }

  @Override
  public void logarithms(
      float[] snr, int offset, float[] power, float[] noise, float[] split, float[] rates) {
    for (int i = 0; i < power.length * Tiling.WIDTH; i += LANES) {
      int n = i >> Tiling.ROW_SHIFT;
      int u = i & (Tiling.WIDTH - 1);
      int link = offset + i;
      FloatVector strongest = FloatVector.fromArray(FLOATS, split, u);
      FloatVector others = FloatVector.fromArray(FLOATS, split, OTHERS + u);
      FloatVector gain = FloatVector.fromArray(FLOATS, snr, link);
      FloatVector signal = gain.mul(power[n]);
      FloatVector interference = strongest.sub(signal).add(others.add(noise[n]));
      FloatVector total = interference.add(signal);
      IntVector bits = interference.reinterpretAsInts();
      IntVector exponent =
          total.reinterpretAsInts().sub(bits).add(HALF_EXPONENT).and(EXPONENT_MASK);
      FloatVector scaled = bits.add(exponent).reinterpretAsFloats();
      FloatVector z = interference.sub(scaled).add(signal).div(total.add(scaled));
      FloatVector q = z.mul(z);
      FloatVector whole =
          exponent
              .lanewise(VectorOperators.LSHR, EXPONENT_SHIFT)
              .or(TWO_23_BITS)
              .reinterpretAsFloats()
              .sub(TWO_23)
              .blend(ABSENT, gain.eq(0));
      q.mul(C3).add(C2).mul(q).add(C1).mul(q).add(C0).mul(z).add(whole).intoArray(rates, link);
    }
  }
}
