package dev.hetnet.internal.kernel;

import dev.hetnet.internal.kernel.scalar.ScalarArgmax;
import dev.hetnet.internal.kernel.scalar.ScalarNewton;
import dev.hetnet.internal.kernel.scalar.ScalarPuf;
import dev.hetnet.internal.kernel.scalar.ScalarRates;

/**
 * One implementation of each kernel. Kernels validate nothing and allocate nothing. Every
 * implementation does the same float operations in the same order, without {@code fma}, so all give
 * the same bits.
 */
public record Kernels(RatesKernel rates, ArgmaxKernel argmax, PufKernel puf, NewtonKernel newton) {
  /** The plain loops. */
  public static final Kernels SCALAR =
      new Kernels(new ScalarRates(), new ScalarArgmax(), new ScalarPuf(), new ScalarNewton());
}
