package dev.hetnet.internal.execution;

import java.util.function.Supplier;

/**
 * Lets the JIT compile the vector kernels while a network is still being read or generated. A job
 * declares its {@link Workload}, and the code that first learns the network's size reports that.
 */
public final class HeadStart {
  private static final ThreadLocal<Workload> AWAITED = ThreadLocal.withInitial(() -> Workload.NONE);

  private HeadStart() {}

  /** Calls {@code input} on this thread, with {@code work} declared for the length of the call. */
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

  /** Reports the network's rough size. A warm-up starts if the declared work pays for it. */
  public static void sizeKnown(long links, boolean sparse) {
    AWAITED.get().foresee(links, sparse);
  }
}
