package dev.hetnet.internal.kernel;

import dev.hetnet.internal.kernel.vector.VectorKernels;

/** As {@link VectorWarmUp}, for the sparse layout. */
public final class SparseWarmUp {
  private static volatile SparseKernel current = SparseKernels.SCALAR;
  private static final Thread THREAD = Training.start(new Trainer());

  private SparseWarmUp() {}

  /** The vector kernel if it is ready, or else the scalar one. Starts the warm-up. */
  public static SparseKernel current() {
    return current;
  }

  /** Waits until the vector kernel has taken over. */
  public static void await() {
    Training.await(THREAD, () -> current != SparseKernels.SCALAR);
  }

  /** Runs the gathering kernels. */
  private static final class Trainer extends Training implements Runnable {
    @Override
    public void run() {
      SparseKernel vector = VectorKernels.createSparse();
      int end = matrix.length;
      int[] stationOf = new int[end];
      train(
          () -> vector.interference(stationOf, matrix, offset, end, byStation, byUser, output, 0));
      train(() -> vector.argmax(stationOf, matrix, offset, end, byStation, byStation, choice, 0));
      train(() -> vector.rates(stationOf, matrix, offset, end, byStation, byStation, sums, output));
      current = vector;
      VectorSupport.noteHandover();
    }
  }
}
