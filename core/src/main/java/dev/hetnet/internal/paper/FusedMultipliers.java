package dev.hetnet.internal.paper;

import dev.hetnet.internal.association.Rates;
import dev.hetnet.internal.math.Vectors;

/**
 * Holds μ and ω in O(N) numbers. Each ω_nk is r_nk times a scale of its station, and μ enters rule
 * (13) only through Σ_k μ_nk r_nk. A Newton step can update the scale and that sum directly.
 */
final class FusedMultipliers extends Multipliers {

  private final Rates table;
  private final double[] weightedRate;
  private final float[] floatScale;
  private final float[] floatPrice;
  private double muSum;

  FusedMultipliers(Rates table, Armijo search) {
    super(table, search);
    this.table = table;

    weightedRate = new double[scale.length];
    floatScale = new float[scale.length];
    floatPrice = new float[scale.length];
  }

  @Override
  public void start(Rates.Choice choice) {
    advance(choice, 1);
    rescale(1);
  }

  @Override
  public Rates.Choice choose() {
    Vectors.narrow(scale, floatScale);
    Vectors.narrow(price, floatPrice);
    return table.choose(floatScale, floatPrice);
  }

  @Override
  public int update(Rates.Choice choice) {
    int backtracks = search.exactBacktracks();
    advance(choice, search.step(backtracks));
    rescale(normaliser(muSum));
    return backtracks;
  }

  private void advance(Rates.Choice choice, double step) {
    int[] load = choice.assignment().load();
    advanceScale(load, step);
    muSum *= 1 - step;
    for (int n = 0; n < load.length; n++) {
      double pull = step / (1 + load[n]);
      weightedRate[n] = (1 - step) * weightedRate[n] + pull * choice.rateSum()[n];
      muSum += pull * load[n];
    }
  }

  private void rescale(double factor) {
    muSum *= factor;
    for (int n = 0; n < price.length; n++) {
      weightedRate[n] *= factor;
      price[n] = scale[n] * weightedRate[n];
    }
  }
}
