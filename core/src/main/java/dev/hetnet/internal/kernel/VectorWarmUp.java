package dev.hetnet.internal.kernel;

import dev.hetnet.internal.kernel.vector.VectorKernels;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Gets the vector kernels compiled in the background, and hands each over once it is fast.
 *
 * <p>Until C2 has compiled it, Vector API code is about a hundred times slower than a plain loop,
 * and compiling takes seconds. The scalar kernels give the same bits, so they stand in meanwhile:
 * the moment of the handover changes the speed and nothing else.
 */
public final class VectorWarmUp {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(15);
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
  private static final int CALLS_PER_TRIAL = 16;

  private static final Thread THREAD = new Thread(new Trainer(), "hetnet-warm-up");
  private static volatile Kernels current = Kernels.SCALAR;

  static {
    THREAD.setDaemon(true);
    THREAD.start();
  }

  private VectorWarmUp() {}

  /** The vector kernels that are ready, and scalar ones for the rest. Starts the warm-up. */
  public static Kernels current() {
    return current;
  }

  /** Whether any vector kernel has taken over yet. */
  public static boolean started() {
    return current.puf() != Kernels.SCALAR.puf();
  }

  /** Waits until every vector kernel has taken over, and returns them. */
  public static Kernels await() {
    try {
      THREAD.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while the vector kernels were compiled", e);
    }
    if (current.newton() == Kernels.SCALAR.newton()) {
      throw new IllegalStateException("the vector kernels failed on this JVM");
    }
    return current;
  }

  /** Exercises the kernels on one small tile, those that save a solve the most time first. */
  private static final class Trainer implements Runnable {
    private final Tiling tiling = new Tiling(24, Tiling.WIDTH);
    private final int offset = tiling.offset(0);
    private final float[] matrix = ones(tiling.newMatrix().length);
    private final float[] byStation = ones(tiling.stations());
    private final float[] byUser = ones(Tiling.WIDTH);
    private final float[] output = tiling.newMatrix();
    private final float[] sums = new float[tiling.stations() * Columns.COUNT];
    private final int[] choice = new int[Tiling.WIDTH];
    private final NewtonState state = NewtonState.over(tiling, matrix);

    @Override
    public void run() {
      Kernels scalar = Kernels.SCALAR;
      Kernels vector = VectorKernels.create();
      train(vector, this::puf);
      current = new Kernels(scalar.rates(), scalar.argmax(), vector.puf(), scalar.newton());
      train(vector, k -> k.argmax().argmax(matrix, offset, byStation, byStation, choice, 0));
      current = new Kernels(scalar.rates(), vector.argmax(), vector.puf(), scalar.newton());
      train(vector, k -> k.rates().rates(matrix, offset, byStation, byStation, sums, output));
      current = new Kernels(vector.rates(), vector.argmax(), vector.puf(), scalar.newton());
      train(vector, this::newton);
      current = vector;
    }

    private void puf(Kernels kernels) {
      kernels.puf().interference(matrix, offset, byStation, byUser, output, 0);
      kernels.puf().harm(matrix, offset, 0, tiling.stations(), byUser, output, 0, sums);
    }

    private void newton(Kernels kernels) {
      kernels.newton().residual(state, offset, 0, 1, sums);
      kernels.newton().advance(state, offset, 0, 1, sums);
      kernels.newton().normalise(state, offset, 1, sums);
    }

    /**
     * Calls a vector kernel until it is faster than any uncompiled one could be. The scalar kernel
     * is not run for comparison: this tile would teach the JIT the wrong branch counts for it.
     */
    private void train(Kernels vector, Consumer<Kernels> call) {
      if (VectorKernels.EMULATED) {
        return;
      }
      // Compiled kernels take under 3 ns a link, uncompiled ones over 15.
      long fastNanos = 5L * CALLS_PER_TRIAL * tiling.tileLength();
      long deadline = System.nanoTime() + PATIENCE_NANOS;
      for (int trial = 0; System.nanoTime() - deadline < 0; trial++) {
        long start = System.nanoTime();
        for (int i = 0; i < CALLS_PER_TRIAL; i++) {
          call.accept(vector);
        }
        if (System.nanoTime() - start < fastNanos) {
          return;
        }
        if (trial > 100) {
          // The kernel is in the compiler's queue by now; leave it the core.
          LockSupport.parkNanos(10 * PAUSE_NANOS);
        }
      }
    }

    private static float[] ones(int length) {
      float[] array = new float[length];
      Arrays.fill(array, 1);
      return array;
    }
  }
}
