package dev.hetnet.internal.kernel;

import dev.hetnet.internal.kernel.vector.VectorKernels;

/**
 * Gets the dense vector kernels compiled in the background, and hands each over once it is fast.
 *
 * <p>Until C2 has compiled it, Vector API code is far slower than a plain loop, and compiling takes
 * a second or two. The scalar kernels give the same bits, so they stand in meanwhile: the moment of
 * the handover changes the speed and nothing else.
 */
public final class VectorWarmUp {
  private static volatile Kernels current = Kernels.SCALAR;
  private static final Thread THREAD = Training.start(new Trainer());

  private VectorWarmUp() {}

  /** The vector kernels that are ready, and scalar ones for the rest. Starts the warm-up. */
  public static Kernels current() {
    return current;
  }

  /** Waits until every vector kernel has taken over. */
  public static void await() {
    Training.await(THREAD, () -> current.newton() != Kernels.SCALAR.newton());
  }

  /** Takes first the kernels that save a solve the most time. */
  private static final class Trainer extends Training implements Runnable {
    @Override
    public void run() {
      Kernels scalar = Kernels.SCALAR;
      Kernels vector = VectorKernels.create();
      train(
          () -> {
            vector.puf().interference(matrix, offset, byStation, byUser, output, 0);
            vector.puf().harm(matrix, offset, 0, tiling.stations(), byUser, output, 0, sums);
          });
      current = new Kernels(scalar.rates(), scalar.argmax(), vector.puf(), scalar.newton());
      VectorSupport.noteHandover();
      train(() -> vector.argmax().argmax(matrix, offset, byStation, byStation, choice, 0));
      current = new Kernels(scalar.rates(), vector.argmax(), vector.puf(), scalar.newton());
      train(() -> vector.rates().rates(matrix, offset, 0, byStation, byStation, sums, output));
      current = new Kernels(vector.rates(), vector.argmax(), vector.puf(), scalar.newton());
      NewtonState state = NewtonState.over(tiling, matrix);
      train(
          () -> {
            vector.newton().residual(state, offset, 0, 1, sums);
            vector.newton().advance(state, offset, 0, 1, sums);
            vector.newton().normalise(state, offset, 1, sums);
          });
      current = vector;
    }
  }
}
