package dev.hetnet.internal.execution;

import java.util.function.Supplier;

/**
 * Lets the vector kernels be compiled while a network is still being read or drawn. A job says what
 * it will do with the network, and whoever first knows the network's size says that.
 */
public final class HeadStart {
  private static final ThreadLocal<Workload> AWAITED = ThreadLocal.withInitial(() -> Workload.NONE);

  private HeadStart() {}

  /** Gets the input for this work, on the calling thread. */
  public static <T> T during(Workload work, Supplier<T> input) {
    AWAITED.set(work);
    VectorWarmUp.enter();
    try {
      return input.get();
    } finally {
      VectorWarmUp.leave();
      AWAITED.remove();
    }
  }

  /** Hears that the network will have about so many links. */
  public static void sizeKnown(long links, boolean sparse) {
    AWAITED.get().foresee(links, sparse);
  }
}
