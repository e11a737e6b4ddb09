package dev.hetnet.internal.kernel.vector;

import static dev.hetnet.internal.kernel.vector.VectorKernels.FLOATS;

import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.PufKernel;
import dev.hetnet.internal.network.Tiling;
import jdk.incubator.vector.FloatVector;

/**
 * {@link PufKernel} for 8 lanes. {@link VectorPuf} would pass over a tile twice and use half of
 * each cache line a time. Eight vectors cover a whole row and still fit AVX2's sixteen registers,
 * so memory is read once and in order.
 */
final class EightLanePuf implements PufKernel {
  @Override
  public void interference(
      float[] cross, int offset, float[] power, float[] noise, float[] interference, int user) {
    FloatVector sum0 = FloatVector.zero(FLOATS);
    FloatVector sum1 = sum0;
    FloatVector sum2 = sum0;
    FloatVector sum3 = sum0;
    FloatVector sum4 = sum0;
    FloatVector sum5 = sum0;
    FloatVector sum6 = sum0;
    FloatVector sum7 = sum0;
    for (int n = 0; n < power.length; n++) {
      int row = offset + n * Tiling.WIDTH;
      FloatVector p = FloatVector.broadcast(FLOATS, power[n]);
      sum0 = sum0.add(FloatVector.fromArray(FLOATS, cross, row).mul(p));
      sum1 = sum1.add(FloatVector.fromArray(FLOATS, cross, row + 8).mul(p));
      sum2 = sum2.add(FloatVector.fromArray(FLOATS, cross, row + 16).mul(p));
      sum3 = sum3.add(FloatVector.fromArray(FLOATS, cross, row + 24).mul(p));
      sum4 = sum4.add(FloatVector.fromArray(FLOATS, cross, row + 32).mul(p));
      sum5 = sum5.add(FloatVector.fromArray(FLOATS, cross, row + 40).mul(p));
      sum6 = sum6.add(FloatVector.fromArray(FLOATS, cross, row + 48).mul(p));
      sum7 = sum7.add(FloatVector.fromArray(FLOATS, cross, row + 56).mul(p));
    }
    sum0.add(FloatVector.fromArray(FLOATS, noise, user)).intoArray(interference, user);
    sum1.add(FloatVector.fromArray(FLOATS, noise, user + 8)).intoArray(interference, user + 8);
    sum2.add(FloatVector.fromArray(FLOATS, noise, user + 16)).intoArray(interference, user + 16);
    sum3.add(FloatVector.fromArray(FLOATS, noise, user + 24)).intoArray(interference, user + 24);
    sum4.add(FloatVector.fromArray(FLOATS, noise, user + 32)).intoArray(interference, user + 32);
    sum5.add(FloatVector.fromArray(FLOATS, noise, user + 40)).intoArray(interference, user + 40);
    sum6.add(FloatVector.fromArray(FLOATS, noise, user + 48)).intoArray(interference, user + 48);
    sum7.add(FloatVector.fromArray(FLOATS, noise, user + 56)).intoArray(interference, user + 56);
  }

  @Override
  public void harm(
      float[] cross,
      int offset,
      int from,
      int to,
      float[] weight,
      float[] interference,
      int user,
      float[] sums) {
    FloatVector w0 = FloatVector.fromArray(FLOATS, weight, user);
    FloatVector w1 = FloatVector.fromArray(FLOATS, weight, user + 8);
    FloatVector w2 = FloatVector.fromArray(FLOATS, weight, user + 16);
    FloatVector w3 = FloatVector.fromArray(FLOATS, weight, user + 24);
    FloatVector w4 = FloatVector.fromArray(FLOATS, weight, user + 32);
    FloatVector w5 = FloatVector.fromArray(FLOATS, weight, user + 40);
    FloatVector w6 = FloatVector.fromArray(FLOATS, weight, user + 48);
    FloatVector w7 = FloatVector.fromArray(FLOATS, weight, user + 56);
    w0 = w0.div(FloatVector.fromArray(FLOATS, interference, user));
    w1 = w1.div(FloatVector.fromArray(FLOATS, interference, user + 8));
    w2 = w2.div(FloatVector.fromArray(FLOATS, interference, user + 16));
    w3 = w3.div(FloatVector.fromArray(FLOATS, interference, user + 24));
    w4 = w4.div(FloatVector.fromArray(FLOATS, interference, user + 32));
    w5 = w5.div(FloatVector.fromArray(FLOATS, interference, user + 40));
    w6 = w6.div(FloatVector.fromArray(FLOATS, interference, user + 48));
    w7 = w7.div(FloatVector.fromArray(FLOATS, interference, user + 56));
    for (int n = from; n < to; n++) {
      int row = offset + n * Tiling.WIDTH;
      int at = n * Columns.COUNT;
      FloatVector.fromArray(FLOATS, sums, at)
          .add(FloatVector.fromArray(FLOATS, cross, row).mul(w0))
          .add(FloatVector.fromArray(FLOATS, cross, row + 16).mul(w2))
          .add(FloatVector.fromArray(FLOATS, cross, row + 32).mul(w4))
          .add(FloatVector.fromArray(FLOATS, cross, row + 48).mul(w6))
          .intoArray(sums, at);
      FloatVector.fromArray(FLOATS, sums, at + 8)
          .add(FloatVector.fromArray(FLOATS, cross, row + 8).mul(w1))
          .add(FloatVector.fromArray(FLOATS, cross, row + 24).mul(w3))
          .add(FloatVector.fromArray(FLOATS, cross, row + 40).mul(w5))
          .add(FloatVector.fromArray(FLOATS, cross, row + 56).mul(w7))
          .intoArray(sums, at + 8);
    }
  }
}
