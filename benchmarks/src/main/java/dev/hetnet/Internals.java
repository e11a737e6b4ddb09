package dev.hetnet;

import dev.hetnet.internal.kernel.SparseWarmUp;
import dev.hetnet.internal.kernel.VectorWarmUp;
import dev.hetnet.internal.kernel.Workspace;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.SparseTiling;

/** Lets the benchmarks reach what the library keeps to its package. */
public final class Internals {
  private Internals() {}

  /** A network's gains as the kernels read them. */
  public static Links links(Network network) {
    return network.links();
  }

  /** Waits for the vector kernels of this network's layout alone, which is quicker than all. */
  public static void warmUp(Network network, Backend backend) {
    if (backend.resolve() == Backend.VECTOR && network.links().tiling() instanceof SparseTiling) {
      SparseWarmUp.await();
    } else if (backend == Backend.VECTOR) {
      VectorWarmUp.await();
    }
  }

  /** A one-thread workspace with the very kernels that a solve on this back end gets. */
  public static Workspace workspace(Network network, Backend backend) {
    warmUp(network, backend);
    return new Workspace(network.links(), backend.kernels(network.links()), 1);
  }
}
