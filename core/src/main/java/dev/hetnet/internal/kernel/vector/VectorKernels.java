package dev.hetnet.internal.kernel.vector;

import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.Kernels;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Creates the vector kernels. This package loads only where {@code jdk.incubator.vector} does.
 *
 * <p>Each loop here is one small method over one tile, and no vector crosses a method boundary. If
 * C2 ever declines to inline such a call, it boxes the vectors and runs a hundred times slower.
 */
public final class VectorKernels {
  /** Lets tests run the 16-lane kernels on a narrower CPU, where the JVM emulates them slowly. */
  private static final boolean EMULATED = Boolean.getBoolean("hetnet.test.sixteenLanes");

  /** The CPU's widest species, up to 16 lanes. It must be a constant for C2 to use SIMD. */
  static final VectorSpecies<Float> FLOATS =
      EMULATED || FloatVector.SPECIES_PREFERRED.length() > Columns.COUNT
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;

  static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  static final int LANES = FLOATS.length();

  private VectorKernels() {}

  /** Floats in a vector. */
  public static int lanes() {
    return LANES;
  }

  /** The best kernels for this JVM and CPU, for one thread. */
  public static Kernels create() {
    boolean slowMasks = LANES == 16 && Runtime.version().feature() == 17;
    return new Kernels(
        new VectorRates(),
        slowMasks ? new SignBitArgmax() : new VectorArgmax(),
        LANES == 8 ? new EightLanePuf() : new VectorPuf(),
        new VectorNewton(),
        new VectorSparse(),
        new VectorSurvey(),
        new VectorSoft());
  }
}
