package dev.hetnet;

import dev.hetnet.internal.execution.KernelChoice;
import dev.hetnet.internal.execution.KernelKind;
import dev.hetnet.internal.execution.VectorSupport;
import dev.hetnet.internal.execution.VectorWarmUp;
import java.util.Optional;

/**
 * Which kernels do the arithmetic. All give the same result, bit for bit.
 *
 * <p>The vector kernels are slow until the JIT has compiled them, which takes a second or two once
 * per JVM. {@link Solution#vectorShare} says what really ran. Call {@link #warmUp} before you time
 * a solve.
 */
public enum Backend {
  /**
   * Whichever ends sooner. Plain kernels do the work until there is enough of it to pay for
   * compiling the vector ones. Those are then compiled in the background, and each takes over once
   * it runs as SIMD code. Where the JVM or CPU has no vector back end, this is {@link #SCALAR}.
   */
  AUTO,
  /** Plain Java loops, which the JIT may vectorise by itself. They run anywhere. */
  SCALAR,
  /**
   * The Vector API from the first call, even where that is slower. The JVM needs {@code
   * --add-modules jdk.incubator.vector}.
   */
  VECTOR;

  /** Why {@link #VECTOR} is not available here, and how to mend it; empty if it is. */
  public static Optional<String> vectorObstacle() {
    VectorSupport.load();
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
    // Loading the Vector API takes longer than a small solve, so only a demand for it does that.
    Optional<String> obstacle = this == VECTOR ? vectorObstacle() : VectorSupport.obstacle();
    if (this == VECTOR && obstacle.isPresent()) {
      throw new IllegalStateException("the vector back end is not available: " + obstacle.get());
    }
    return obstacle.isPresent() ? SCALAR : VECTOR;
  }

  /**
   * Has the vector kernels compiled now, if this back end uses them, and waits until each has taken
   * over or has proved not to compile on this CPU.
   */
  public void warmUp() {
    if (resolve() == VECTOR) {
      VectorWarmUp.await(KernelKind.values());
    }
  }

  KernelChoice kernels() {
    if (resolve() == SCALAR) {
      return KernelChoice.PLAIN;
    }
    return this == AUTO ? KernelChoice.AUTO : KernelChoice.VECTOR;
  }
}
