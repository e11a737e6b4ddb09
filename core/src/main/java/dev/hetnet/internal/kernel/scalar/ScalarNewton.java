package dev.hetnet.internal.kernel.scalar;

import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.NewtonKernel;
import dev.hetnet.internal.kernel.NewtonState;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.network.Tiling;

/** {@link NewtonKernel}, one user at a time. */
public final class ScalarNewton implements NewtonKernel {
  @Override
  public void residual(NewtonState state, int offset, int user, float step, float[] sums) {
    float[] crowd = state.crowd();
    float keep = 1 - step;
    for (int u = 0; u < Tiling.WIDTH; u++) {
      int station = (int) state.station()[user + u];
      for (int n = 0; n < crowd.length; n++) {
        int link = offset + n * Tiling.WIDTH + u;
        float pull = step * state.chi()[n];
        float x = n == station ? 1 : 0;
        float rate = state.rates()[link];
        float ofMu = (state.mu()[link] * keep + x * pull) * crowd[n] - x;
        float ofOmega = rate < 0 ? 0 : (state.omega()[link] * keep + rate * pull) * crowd[n] - rate;
        sums[n * Columns.COUNT + u % Columns.COUNT] += ofMu * ofMu + ofOmega * ofOmega;
      }
    }
  }

  @Override
  public void advance(NewtonState state, int offset, int user, float step, float[] sums) {
    float[] mu = state.mu();
    float[] omega = state.omega();
    float keep = 1 - step;
    for (int u = 0; u < Tiling.WIDTH; u++) {
      int station = (int) state.station()[user + u];
      for (int n = 0; n < state.chi().length; n++) {
        int link = offset + n * Tiling.WIDTH + u;
        float pull = step * state.chi()[n];
        float rate = state.rates()[link];
        mu[link] = mu[link] * keep + (n == station ? pull : 0);
        omega[link] = rate < 0 ? rate : omega[link] * keep + rate * pull;
        sums[n * Columns.COUNT + u % Columns.COUNT] += mu[link];
      }
    }
  }

  @Override
  public void normalise(NewtonState state, int offset, float factor, float[] sums) {
    float[] mu = state.mu();
    float[] omega = state.omega();
    for (int u = 0; u < Tiling.WIDTH; u++) {
      for (int n = 0; n < state.chi().length; n++) {
        int link = offset + n * Tiling.WIDTH + u;
        mu[link] *= factor;
        if (omega[link] != RatesKernel.ABSENT) {
          sums[n * Columns.COUNT + u % Columns.COUNT] += mu[link] * omega[link];
        }
      }
    }
  }
}
