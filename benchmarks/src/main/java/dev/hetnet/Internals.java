package dev.hetnet;

import dev.hetnet.internal.execution.KernelChoice;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.model.Settings;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.scheme.Solve;

/** Lets the benchmarks reach what the library keeps to its package. */
public final class Internals {
  private Internals() {}

  /** A network's gains as the kernels read them. */
  public static Links links(Network network) {
    return network.links();
  }

  /** The same under the goal of some options. */
  public static Links links(Network network, Options options) {
    return options.linksOf(network);
  }

  /** A solve on kernels of the caller's choice. */
  public static Solution solve(
      Scheme scheme, Network network, Options options, KernelChoice kernels) {
    return scheme.solve(network, options, kernels);
  }

  /** What a scheme is given, with the default options and an observer that tells no one. */
  public static Solve solve(Network network, Workspace workspace) {
    return new Solve(
        workspace, network.model(), Settings.DEFAULTS, new Trace.Recorder("benchmark", step -> {}));
  }

  /** Each station's power over its maximum. */
  public static double[] powerFractions(Solution solution) {
    return solution.outcome().powerFraction();
  }
}
