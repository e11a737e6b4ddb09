package dev.hetnet.internal.execution;

import dev.hetnet.internal.kernel.Kernels;
import dev.hetnet.internal.kernel.vector.VectorKernels;
import org.jspecify.annotations.Nullable;

/** Gives one thread the plain or vector form of each kernel, and counts the links of each form. */
final class KernelSwitch {
  /** Reporting takes a lock, so it waits for a few milliseconds' worth of links. */
  private static final int LINKS_PER_REPORT = 1 << 24;

  private final Kernels plain;
  private final KernelChoice.Takeover takeover;
  private @Nullable Kernels vector;
  private long plainLinks;
  private long vectorLinks;
  private long unreportedLinks;
  private int unreportedKinds;

  KernelSwitch(KernelChoice choice) {
    plain = choice.plain().get();
    takeover = choice.takeover();
  }

  /** The kernels for one call over so many links. */
  Kernels pick(KernelKind kind, int links) {
    if (takeover != KernelChoice.Takeover.NEVER) {
      if (takeover == KernelChoice.Takeover.AT_ONCE || VectorWarmUp.hasTakenOver(kind)) {
        if (vector == null) {
          vector = VectorKernels.create();
        }
        vectorLinks += links;
        return vector;
      }
      unreportedKinds |= kind.bit();
      unreportedLinks += (long) links * kind.cost();
      if (unreportedLinks > LINKS_PER_REPORT) {
        report();
      }
    }
    return plain(links);
  }

  /** The kernels for a call that has no vector form. */
  Kernels plain(int links) {
    plainLinks += links;
    return plain;
  }

  /** Tells {@link VectorWarmUp} how much work ran on plain kernels for lack of vector ones. */
  void report() {
    if (unreportedLinks > 0) {
      VectorWarmUp.noteMissed(unreportedKinds, unreportedLinks);
      unreportedKinds = 0;
      unreportedLinks = 0;
    }
  }

  KernelWork work() {
    return new KernelWork(plainLinks, vectorLinks);
  }
}
