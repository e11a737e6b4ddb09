package dev.hetnet.internal.kernel;

import dev.hetnet.internal.kernel.vector.VectorKernels;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether this JVM and CPU can run the vector kernels at SIMD speed. Decided once. */
public final class VectorSupport {
  private static final @Nullable String OBSTACLE = findObstacle();

  private static volatile boolean handedOver;

  private VectorSupport() {}

  /** Whether any vector kernel has taken over from its scalar twin yet. */
  public static boolean inUse() {
    return handedOver;
  }

  static void noteHandover() {
    handedOver = true;
  }

  /** Why they cannot, and how to mend it; empty where they can. */
  public static Optional<String> obstacle() {
    return Optional.ofNullable(OBSTACLE);
  }

  private static @Nullable String findObstacle() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return "the JVM was started without --add-modules jdk.incubator.vector";
    }
    if (System.getProperty("java.vm.name", "").contains("OpenJ9")) {
      return "OpenJ9 does not compile the Vector API by default; use a HotSpot JVM";
    }
    // The management beans know this too, but loading them takes longer than a small solve.
    String mode = System.getProperty("java.vm.info", "");
    if (mode.contains("interpreted mode") || mode.contains("emulated-client")) {
      return "the C2 compiler is off; remove -Xint or -XX:TieredStopAtLevel";
    }
    try {
      return VectorKernels.lanes() < 4 ? "the JVM offers vectors of fewer than 4 floats" : null;
    } catch (LinkageError e) {
      return "the vector kernels do not load on this JVM: " + e;
    }
  }

  /** Floats in a vector. Call it only where there is no obstacle. */
  public static int lanes() {
    return VectorKernels.lanes();
  }
}
