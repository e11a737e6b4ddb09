package dev.hetnet.internal.execution;

import dev.hetnet.internal.network.Links;
import java.util.ArrayList;
import java.util.List;

/**
 * An estimate of a scheme's work, which tells beforehand whether vector kernels will pay.
 *
 * @param passes its time on plain kernels, in units of the cheapest pass over all links
 * @param soft whether it runs the soft association
 */
public record Workload(int passes, boolean soft) {
  /** The workload of a scheme that ends before anything could be compiled. */
  public static final Workload NONE = new Workload(0, false);

  /** The work of both. */
  public Workload plus(Workload other) {
    return new Workload(passes + other.passes, soft || other.soft);
  }

  /** Starts a warm-up, if this work on so many links pays for it, and tells whether it does. */
  boolean foresee(long links, boolean sparse) {
    return VectorWarmUp.foresee(
        (double) passes * links * (sparse ? Links.SPARSE_COST : 1), kinds(sparse));
  }

  /** The kernels that it needs on a layout. */
  public KernelKind[] kinds(boolean sparse) {
    List<KernelKind> kinds = new ArrayList<>(List.of(KernelKind.ARGMAX, KernelKind.RATES));
    kinds.addAll(
        sparse
            ? List.of(
                KernelKind.SPARSE_INTERFERENCE, KernelKind.SPARSE_ARGMAX, KernelKind.SPARSE_RATES)
            : List.of(KernelKind.PUF));
    if (soft) {
      kinds.addAll(sparse ? List.of(KernelKind.SOFT) : List.of(KernelKind.SOFT, KernelKind.SURVEY));
    }
    return kinds.toArray(KernelKind[]::new);
  }
}
