package dev.hetnet.internal.paper;

import dev.hetnet.internal.association.Rates;

/** The Lagrange multipliers μ and ω of Algorithm 1, from which rule (13) gets scales and prices. */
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

  /** Gives each user its station by rule (13). */
  public abstract Rates.Choice choose();

  /** Takes a Newton step and normalises μ (steps 5 to 7). Returns the number of backtracks. */
  public abstract int update(Rates.Choice choice);

  /** Moves the scales one Newton step toward χ. */
  final void advanceScale(int[] load, double step) {
    for (int n = 0; n < scale.length; n++) {
      scale[n] = (1 - step) * scale[n] + step / (1 + load[n]);
    }
  }

  /** The factor of step 7. After an overshooting step μ may sum to 0 or less, and is left alone. */
  static double normaliser(double muSum) {
    return muSum > 0 ? 1 / muSum : 1;
  }
}
