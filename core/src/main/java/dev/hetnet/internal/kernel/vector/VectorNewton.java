package dev.hetnet.internal.kernel.vector;

import static dev.hetnet.internal.kernel.vector.VectorKernels.FLOATS;
import static dev.hetnet.internal.kernel.vector.VectorKernels.LANES;

import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.NewtonKernel;
import dev.hetnet.internal.kernel.NewtonState;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.network.Tiling;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/**
 * {@link NewtonKernel} on the Vector API. Each method streams through the tile in memory order,
 * which the prefetcher follows: three matrices seldom fit in cache.
 */
final class VectorNewton implements NewtonKernel {

  @Override
  public void residual(NewtonState state, int offset, int user, float step, float[] sums) {
    float[] rates = state.rates();
    float[] mu = state.mu();
    float[] omega = state.omega();
    float[] station = state.station();
    float[] crowd = state.crowd();
    float[] chi = state.chi();
    float keep = 1 - step;
    for (int i = 0; i < chi.length * Tiling.WIDTH; i += LANES) {
      int n = i >> Tiling.ROW_SHIFT;
      int at = n * Columns.COUNT + (i & (Columns.COUNT - 1));
      float pull = step * chi[n];
      VectorMask<Float> served =
          FloatVector.fromArray(FLOATS, station, user + (i & (Tiling.WIDTH - 1))).eq((float) n);
      FloatVector x = FloatVector.zero(FLOATS).blend(1f, served);
      FloatVector rate = FloatVector.fromArray(FLOATS, rates, offset + i);
      FloatVector ofMu = FloatVector.fromArray(FLOATS, mu, offset + i).mul(keep).add(x.mul(pull));
      ofMu = ofMu.mul(crowd[n]).sub(x);
      FloatVector ofOmega =
          FloatVector.fromArray(FLOATS, omega, offset + i).mul(keep).add(rate.mul(pull));
      ofOmega = ofOmega.mul(crowd[n]).sub(rate).blend(0f, rate.lt(0f));
      FloatVector.fromArray(FLOATS, sums, at)
          .add(ofMu.mul(ofMu).add(ofOmega.mul(ofOmega)))
          .intoArray(sums, at);
    }
  }

  @Override
  public void advance(NewtonState state, int offset, int user, float step, float[] sums) {
    float[] rates = state.rates();
    float[] mu = state.mu();
    float[] omega = state.omega();
    float[] station = state.station();
    float[] chi = state.chi();
    float keep = 1 - step;
    for (int i = 0; i < chi.length * Tiling.WIDTH; i += LANES) {
      int n = i >> Tiling.ROW_SHIFT;
      int at = n * Columns.COUNT + (i & (Columns.COUNT - 1));
      float pull = step * chi[n];
      VectorMask<Float> served =
          FloatVector.fromArray(FLOATS, station, user + (i & (Tiling.WIDTH - 1))).eq((float) n);
      FloatVector rate = FloatVector.fromArray(FLOATS, rates, offset + i);
      FloatVector newMu =
          FloatVector.fromArray(FLOATS, mu, offset + i)
              .mul(keep)
              .add(FloatVector.zero(FLOATS).blend(pull, served));
      newMu.intoArray(mu, offset + i);
      FloatVector.fromArray(FLOATS, omega, offset + i)
          .mul(keep)
          .add(rate.mul(pull))
          .blend(rate, rate.lt(0f))
          .intoArray(omega, offset + i);
      FloatVector.fromArray(FLOATS, sums, at).add(newMu).intoArray(sums, at);
    }
  }

  @Override
  public void normalise(NewtonState state, int offset, float factor, float[] sums) {
    float[] mu = state.mu();
    float[] omega = state.omega();
    int length = state.chi().length * Tiling.WIDTH;
    for (int i = 0; i < length; i += LANES) {
      int at = (i >> Tiling.ROW_SHIFT) * Columns.COUNT + (i & (Columns.COUNT - 1));
      FloatVector newMu = FloatVector.fromArray(FLOATS, mu, offset + i).mul(factor);
      newMu.intoArray(mu, offset + i);
      FloatVector value = FloatVector.fromArray(FLOATS, omega, offset + i);
      FloatVector.fromArray(FLOATS, sums, at)
          .add(newMu.mul(value.blend(0f, value.eq(RatesKernel.ABSENT))))
          .intoArray(sums, at);
    }
  }
}
