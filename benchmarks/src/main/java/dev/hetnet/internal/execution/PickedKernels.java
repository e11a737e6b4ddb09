package dev.hetnet.internal.execution;

import dev.hetnet.internal.kernel.Kernels;

/** Lets the benchmarks call a kernel with nothing around it. */
public final class PickedKernels {
  private PickedKernels() {}

  /** The kernels that a solve would now be given for work of this kind. */
  public static Kernels of(KernelChoice choice, KernelKind kind) {
    return new KernelSwitch(choice).pick(kind, 0);
  }
}
