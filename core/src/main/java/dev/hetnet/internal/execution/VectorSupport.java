package dev.hetnet.internal.execution;

import dev.hetnet.internal.kernel.vector.VectorKernels;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether this JVM and CPU can run the vector kernels. Asking loads nothing of the Vector API. */
public final class VectorSupport {
  private static volatile @Nullable String obstacle = findObstacle();
  private static boolean loaded;

  private VectorSupport() {}

  /** Why the vector kernels cannot run, and how to mend that; empty if nothing is known. */
  public static Optional<String> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  private static @Nullable String findObstacle() {
    String missing = VectorModule.obstacle();
    if (missing != null) {
      return missing;
    }
    if (System.getProperty("java.vm.name", "").contains("OpenJ9")) {
      return "OpenJ9 does not compile the Vector API by default; use a HotSpot JVM";
    }
    // The management beans know this too, but loading them takes longer than a small solve.
    String mode = System.getProperty("java.vm.info", "");
    if (mode.contains("interpreted mode") || mode.contains("emulated-client")) {
      return "the C2 compiler is off; remove -Xint or -XX:TieredStopAtLevel";
    }
    return null;
  }

  /** Loads the vector kernels. If they do not load, it returns false and the obstacle says why. */
  public static synchronized boolean load() {
    if (!loaded && obstacle == null) {
      try {
        VectorModule.load();
        loaded = VectorKernels.lanes() >= 4;
        obstacle = loaded ? null : "the JVM offers vectors of fewer than 4 floats";
      } catch (ReflectiveOperationException | LinkageError e) {
        obstacle = "the vector kernels do not load on this JVM: " + e;
      }
    }
    return loaded;
  }

  /** Floats in a vector; 0 where there is an obstacle. */
  public static int lanes() {
    return load() ? VectorKernels.lanes() : 0;
  }
}
