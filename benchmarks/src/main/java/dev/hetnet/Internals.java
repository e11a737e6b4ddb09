package dev.hetnet;

import dev.hetnet.internal.kernel.Workspace;
import dev.hetnet.internal.network.Links;

/** Lets the benchmarks reach what the library keeps to its package. */
public final class Internals {
  private Internals() {}

  /** A network's gains as the kernels read them. */
  public static Links links(Network network) {
    return network.links();
  }

  /** A one-thread workspace with the very kernels that a solve on this back end gets. */
  public static Workspace workspace(Network network, Backend backend) {
    backend.warmUp();
    return new Workspace(network.links(), backend.kernels(), 1);
  }
}
