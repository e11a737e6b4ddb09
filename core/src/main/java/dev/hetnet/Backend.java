package dev.hetnet;

import dev.hetnet.internal.kernel.Kernels;
import dev.hetnet.internal.kernel.SparseKernels;
import dev.hetnet.internal.kernel.SparseWarmUp;
import dev.hetnet.internal.kernel.VectorSupport;
import dev.hetnet.internal.kernel.VectorWarmUp;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.SparseTiling;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Which kernels do the arithmetic. All give the same result, bit for bit.
 *
 * <p>The vector kernels are slow until the JIT has compiled them, which takes a few seconds once
 * per JVM. That happens in the background from the first use, while the scalar kernels stand in.
 * Call {@link #warmUp} before you time a solve.
 */
public enum Backend {
  /** {@link #VECTOR} where the JVM and CPU support it, otherwise {@link #SCALAR}. */
  AUTO,
  /** Plain loops. They run anywhere. */
  SCALAR,
  /** The Vector API. The JVM needs {@code --add-modules jdk.incubator.vector}. */
  VECTOR;

  /** Why {@link #VECTOR} is not available here, and how to mend it; empty if it is. */
  public static Optional<String> vectorObstacle() {
    return VectorSupport.obstacle();
  }

  /**
   * The back end that this choice means here: {@link #SCALAR} or {@link #VECTOR}.
   *
   * @throws IllegalStateException if this is {@link #VECTOR} and it is not available
   */
  public Backend resolve() {
    if (this == SCALAR) {
      return SCALAR;
    }
    Optional<String> obstacle = vectorObstacle();
    if (this == VECTOR && obstacle.isPresent()) {
      throw new IllegalStateException("the vector back end is not available: " + obstacle.get());
    }
    return obstacle.isPresent() ? SCALAR : VECTOR;
  }

  /** Waits until the vector kernels have taken over, if this back end uses them. */
  public void warmUp() {
    if (resolve() == VECTOR) {
      VectorWarmUp.await();
      SparseWarmUp.await();
    }
  }

  Supplier<Kernels> kernels(Links links) {
    if (links.tiling() instanceof SparseTiling sparse) {
      Kernels bound =
          SparseKernels.on(
              sparse, resolve() == VECTOR ? SparseWarmUp::current : () -> SparseKernels.SCALAR);
      return () -> bound;
    }
    return resolve() == VECTOR ? VectorWarmUp::current : () -> Kernels.SCALAR;
  }
}
