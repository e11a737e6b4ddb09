package dev.hetnet.internal.kernel.vector;

import static dev.hetnet.internal.kernel.vector.VectorKernels.FLOATS;
import static dev.hetnet.internal.kernel.vector.VectorKernels.INTS;
import static dev.hetnet.internal.kernel.vector.VectorKernels.LANES;

import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.kernel.SoftBlock;
import dev.hetnet.internal.kernel.SoftKernel;
import dev.hetnet.internal.kernel.SoftStages;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/**
 * {@link SoftKernel} on the Vector API. Maxima are taken on integers, as in {@link VectorRates}.
 */
final class VectorSoft extends SoftStages {
  @Override
  protected void rate(SoftBlock block, int slice, Cells cells) {
    for (int u = 0; u < USERS; u += LANES) {
      sumSignals(block, slice, cells.power(), u);
      rateLanes(block, slice, cells, u);
    }
  }

  private void sumSignals(SoftBlock block, int slice, float[] power, int u) {
    int[] cell = block.cell();
    float[] gain = block.gain();
    FloatVector sum = FloatVector.fromArray(FLOATS, block.far(), slice * USERS + u);
    for (int row = block.sliceStart(slice), end = block.sliceEnd()[slice]; row < end; row++) {
      sum = sum.add(FloatVector.fromArray(FLOATS, gain, row * USERS + u).mul(power[cell[row]]));
    }
    sum.mul(HEADROOM).intoArray(total, slice * USERS + u);
  }

  private void rateLanes(SoftBlock block, int slice, Cells cells, int u) {
    int[] cell = block.cell();
    float[] gain = block.gain();
    float[] power = cells.power();
    float[] noise = cells.noise();
    float[] appeal = cells.appeal();
    FloatVector heard = FloatVector.fromArray(FLOATS, total, slice * USERS + u);
    IntVector top = FloatVector.fromArray(FLOATS, best, u).reinterpretAsInts();
    for (int row = block.sliceStart(slice), end = block.sliceEnd()[slice]; row < end; row++) {
      int n = cell[row];
      int link = row * USERS + u;
      FloatVector signal = FloatVector.fromArray(FLOATS, gain, link).mul(power[n]);
      FloatVector all = heard.add(noise[n]);
      FloatVector interference = all.sub(signal);
      IntVector bits = interference.reinterpretAsInts();
      IntVector exponent =
          all.reinterpretAsInts()
              .sub(bits)
              .add(RatesKernel.HALF_EXPONENT)
              .and(RatesKernel.EXPONENT_MASK);
      FloatVector scaled = bits.add(exponent).reinterpretAsFloats();
      FloatVector z = interference.sub(scaled).add(signal).div(all.add(scaled));
      FloatVector whole =
          exponent
              .lanewise(VectorOperators.LSHR, RatesKernel.EXPONENT_SHIFT)
              .or(RatesKernel.TWO_23_BITS)
              .reinterpretAsFloats()
              .sub(RatesKernel.TWO_23);
      FloatVector rate = z.mul(z).mul(C1).add(C0).mul(z).add(whole.mul(LN_2));
      FloatVector worth = rate.mul(appeal[n]);
      worth.intoArray(share, link);
      signal.div(interference.mul(all).mul(rate.add(TINY))).intoArray(hurt, link);
      top = top.max(worth.reinterpretAsInts());
    }
    top.reinterpretAsFloats().intoArray(best, u);
  }

  @Override
  protected void spread(SoftBlock block, int slice, float hardness) {
    for (int u = 0; u < USERS; u += LANES) {
      spreadLanes(block, slice, hardness, u);
    }
  }

  private void spreadLanes(SoftBlock block, int slice, float hardness, int u) {
    FloatVector factor =
        FloatVector.broadcast(FLOATS, hardness).div(FloatVector.fromArray(FLOATS, best, u));
    FloatVector parts = FloatVector.fromArray(FLOATS, shareSum, u);
    FloatVector sum = FloatVector.zero(FLOATS);
    for (int row = block.sliceStart(slice), end = block.sliceEnd()[slice]; row < end; row++) {
      int link = row * USERS + u;
      FloatVector part =
          FloatVector.fromArray(FLOATS, share, link)
              .mul(factor)
              .add(1 - hardness)
              .reinterpretAsInts()
              .max(IntVector.zero(INTS))
              .reinterpretAsFloats();
      part = part.mul(part);
      part = part.mul(part);
      part.intoArray(share, link);
      parts = parts.add(part);
      FloatVector weighted = FloatVector.fromArray(FLOATS, hurt, link).mul(part);
      weighted.intoArray(hurt, link);
      sum = sum.add(weighted);
    }
    parts.intoArray(shareSum, u);
    sum.intoArray(block.hurt(), slice * USERS + u);
  }

  @Override
  protected void collect(SoftBlock block, int slice, Cells cells, float[] sums) {
    for (int u = 0; u < USERS; u += LANES) {
      collectLanes(block, slice, cells, sums, u);
    }
  }

  private void collectLanes(SoftBlock block, int slice, Cells cells, float[] sums, int u) {
    int[] cell = block.cell();
    float[] gain = block.gain();
    float[] power = cells.power();
    float[] noise = cells.noise();
    int at = slice * USERS + u;
    FloatVector heard = FloatVector.fromArray(FLOATS, total, at);
    FloatVector factor =
        FloatVector.fromArray(FLOATS, block.weight(), u)
            .div(FloatVector.fromArray(FLOATS, shareSum, u));
    FloatVector userHurt = FloatVector.fromArray(FLOATS, block.hurt(), at).mul(factor);
    userHurt.intoArray(block.hurt(), at);
    for (int row = block.sliceStart(slice), end = block.sliceEnd()[slice]; row < end; row++) {
      int n = cell[row];
      int link = row * USERS + u;
      int load = (n * SUMS + LOAD) * USERS + u;
      int slope = (n * SUMS + SLOPE) * USERS + u;
      FloatVector part = FloatVector.fromArray(FLOATS, share, link).mul(factor);
      FloatVector.fromArray(FLOATS, sums, load).add(part).intoArray(sums, load);
      FloatVector gained =
          FloatVector.fromArray(FLOATS, hurt, link).mul(factor).mul(heard.add(noise[n]));
      FloatVector lost = FloatVector.fromArray(FLOATS, gain, link).mul(power[n]).mul(userHurt);
      FloatVector.fromArray(FLOATS, sums, slope).add(gained.sub(lost)).intoArray(sums, slope);
    }
  }
}
