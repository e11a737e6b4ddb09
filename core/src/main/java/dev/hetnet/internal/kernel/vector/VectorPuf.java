package dev.hetnet.internal.kernel.vector;

import static dev.hetnet.internal.kernel.vector.VectorKernels.FLOATS;
import static dev.hetnet.internal.kernel.vector.VectorKernels.LANES;

import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.PufKernel;
import dev.hetnet.internal.network.Tiling;
import jdk.incubator.vector.FloatVector;

/** {@link PufKernel} on the Vector API. Each pass keeps four vectors of users in registers. */
final class VectorPuf implements PufKernel {
  @Override
  public void interference(
      float[] cross, int offset, float[] power, float[] noise, float[] interference, int user) {
    for (int u = 0; u < Columns.COUNT; u += LANES) {
      sumOverStations(cross, offset + u, power, noise, interference, user + u);
    }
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
    for (int u = 0; u < Columns.COUNT; u += LANES) {
      sumOverUsers(cross, offset + u, from, to, weight, interference, user + u, sums);
    }
  }

  private static void sumOverStations(
      float[] cross, int first, float[] power, float[] noise, float[] out, int user) {
    FloatVector sum0 = FloatVector.zero(FLOATS);
    FloatVector sum1 = sum0;
    FloatVector sum2 = sum0;
    FloatVector sum3 = sum0;
    for (int n = 0; n < power.length; n++) {
      int row = first + n * Tiling.WIDTH;
      FloatVector p = FloatVector.broadcast(FLOATS, power[n]);
      sum0 = sum0.add(FloatVector.fromArray(FLOATS, cross, row).mul(p));
      sum1 = sum1.add(FloatVector.fromArray(FLOATS, cross, row + 16).mul(p));
      sum2 = sum2.add(FloatVector.fromArray(FLOATS, cross, row + 32).mul(p));
      sum3 = sum3.add(FloatVector.fromArray(FLOATS, cross, row + 48).mul(p));
    }
    sum0.add(FloatVector.fromArray(FLOATS, noise, user)).intoArray(out, user);
    sum1.add(FloatVector.fromArray(FLOATS, noise, user + 16)).intoArray(out, user + 16);
    sum2.add(FloatVector.fromArray(FLOATS, noise, user + 32)).intoArray(out, user + 32);
    sum3.add(FloatVector.fromArray(FLOATS, noise, user + 48)).intoArray(out, user + 48);
  }

  private static void sumOverUsers(
      float[] cross,
      int first,
      int from,
      int to,
      float[] weight,
      float[] interference,
      int user,
      float[] sums) {
    FloatVector w0 = FloatVector.fromArray(FLOATS, weight, user);
    FloatVector w1 = FloatVector.fromArray(FLOATS, weight, user + 16);
    FloatVector w2 = FloatVector.fromArray(FLOATS, weight, user + 32);
    FloatVector w3 = FloatVector.fromArray(FLOATS, weight, user + 48);
    w0 = w0.div(FloatVector.fromArray(FLOATS, interference, user));
    w1 = w1.div(FloatVector.fromArray(FLOATS, interference, user + 16));
    w2 = w2.div(FloatVector.fromArray(FLOATS, interference, user + 32));
    w3 = w3.div(FloatVector.fromArray(FLOATS, interference, user + 48));
    int column = user % Columns.COUNT;
    for (int n = from; n < to; n++) {
      int row = first + n * Tiling.WIDTH;
      int at = n * Columns.COUNT + column;
      FloatVector.fromArray(FLOATS, sums, at)
          .add(FloatVector.fromArray(FLOATS, cross, row).mul(w0))
          .add(FloatVector.fromArray(FLOATS, cross, row + 16).mul(w1))
          .add(FloatVector.fromArray(FLOATS, cross, row + 32).mul(w2))
          .add(FloatVector.fromArray(FLOATS, cross, row + 48).mul(w3))
          .intoArray(sums, at);
    }
  }
}
