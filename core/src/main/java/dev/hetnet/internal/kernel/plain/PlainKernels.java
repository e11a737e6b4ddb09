package dev.hetnet.internal.kernel.plain;

import dev.hetnet.internal.kernel.Kernels;

/** Creates the kernels in plain Java. */
public final class PlainKernels {
  private PlainKernels() {}

  /** The kernels for one thread. */
  public static Kernels create() {
    Strip tile = new Strip();
    StationRows factors = new StationRows();
    StationRows terms = new StationRows();
    return new Kernels(
        new PlainRates(tile, factors, terms),
        new PlainArgmax(tile, factors, terms),
        new PlainPuf(tile, factors),
        new PlainNewton(),
        new PlainSparse(),
        new PlainSurvey(),
        new PlainSoft());
  }
}
