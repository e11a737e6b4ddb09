package dev.hetnet.internal.paper;

import dev.hetnet.internal.association.Rates;

/** The μ and ω of Algorithm 1, in one engine's form. */
public abstract class Multipliers {
  /** ω_nk / r_nk, which is the same for all users of a station. */
  final double[] scale;

  /** Σ_k μ_nk ω_nk, the second term of rule (13). */
  final double[] price;

  final Armijo search;

  Multipliers(Rates rates, Armijo search) {
    this.search = search;
    scale = new double[rates.workspace.links().stations()];
    price = new double[scale.length];
  }

  /** The multipliers of the literal or the fused engine, over a table that has been filled. */
  public static Multipliers of(Rates rates, Armijo search, boolean literal) {
    // A negative scale would turn an absent link's −∞ into +∞.
    return literal || search.overshoots()
        ? new LiteralMultipliers(rates.whole(), search)
        : new FusedMultipliers(rates, search);
  }

  /** Sets μ and ω by eq. (6), without normalising. */
  public abstract void start(Rates.Choice choice);

  /** Rule (13). */
  public abstract Rates.Choice choose();

  /** Steps 5 to 7; returns m. */
  public abstract int update(Rates.Choice choice);

  /** Moves the scales one Newton step toward χ. */
  final void advanceScale(int[] load, double step) {
    for (int n = 0; n < scale.length; n++) {
      scale[n] = (1 - step) * scale[n] + step / (1 + load[n]);
    }
  }

  /** Step 7's factor. After an overshooting step μ can sum to nothing, and is then left alone. */
  static double normaliser(double muSum) {
    return muSum > 0 ? 1 / muSum : 1;
  }
}
