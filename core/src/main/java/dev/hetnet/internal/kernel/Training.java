package dev.hetnet.internal.kernel;

import dev.hetnet.internal.kernel.vector.VectorKernels;
import dev.hetnet.internal.network.DenseTiling;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** One small tile, and a way to run a vector kernel on it until the JIT has compiled it. */
class Training {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(15);
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final int CALLS_PER_TRIAL = 16;

  /** Compiled kernels take under 3 ns a link, uncompiled ones over 15. */
  private static final long FAST_NANOS_PER_LINK = 5;

  final Tiling tiling = new DenseTiling(24, Tiling.WIDTH);
  final int offset = tiling.offset(0);
  final float[] matrix = ones(tiling.newMatrix().length);
  final float[] byStation = ones(tiling.stations());
  final float[] byUser = ones(Tiling.WIDTH);
  final float[] output = tiling.newMatrix();
  final float[] sums = new float[tiling.stations() * Columns.COUNT];
  final int[] choice = new int[Tiling.WIDTH];

  /** Starts a daemon thread. */
  static Thread start(Runnable work) {
    Thread thread = new Thread(work, "hetnet-warm-up");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Waits for a thread that must have handed its kernels over by the time it ends. */
  static void await(Thread thread, BooleanSupplier handedOver) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while the vector kernels were compiled", e);
    }
    if (!handedOver.getAsBoolean()) {
      throw new IllegalStateException("the vector kernels failed on this JVM");
    }
  }

  /**
   * Calls a vector kernel until it is faster than any uncompiled one could be. The scalar kernel is
   * not run for comparison: this tile would teach the JIT the wrong branch counts for it.
   */
  final void train(Runnable call) {
    long fastNanos = FAST_NANOS_PER_LINK * CALLS_PER_TRIAL * tiling.slots();
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    for (int trial = 0; !VectorKernels.EMULATED && System.nanoTime() - deadline < 0; trial++) {
      long start = System.nanoTime();
      for (int i = 0; i < CALLS_PER_TRIAL; i++) {
        call.run();
      }
      if (System.nanoTime() - start < fastNanos) {
        return;
      }
      if (trial > 100) {
        // The kernel is in the compiler's queue by now; leave it the core.
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }

  private static float[] ones(int length) {
    float[] array = new float[length];
    Arrays.fill(array, 1);
    return array;
  }
}
