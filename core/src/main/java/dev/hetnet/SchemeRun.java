package dev.hetnet;

import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.execution.KernelChoice;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.iteration.Deadline;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.model.Goal;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.scheme.PaperAssociation;
import dev.hetnet.internal.scheme.Solve;
import dev.hetnet.internal.score.Outcome;

/**
 * What surrounds every scheme's algorithm: its layout, threads, deadline and trace.
 *
 * @param hasEngines whether it runs the paper's steps, whose options may ask for the dense layout
 */
record SchemeRun(String name, boolean hasEngines, Scheme.Algorithm algorithm) {
  Solution solve(Network network, Goal goal, Options options, KernelChoice kernels) {
    Deadline deadline = options.startClock();
    Backend backend = kernels.vector() ? Backend.VECTOR : Backend.SCALAR;
    Trace.Recorder recorder = new Trace.Recorder(name, options.progress());
    Links links = network.links().with(goal);
    if (hasEngines && PaperAssociation.needsDenseLayout(options.settings())) {
      long slots = (long) links.stations() * links.tiling().paddedUsers();
      Heap.require(
          2 * Links.DENSE_BYTES * slots,
          "the literal engine, or a step above 1,",
          ", or use the defaults");
      links = links.dense();
    }
    try (Workspace workspace = new Workspace(links, kernels, options.threads(), deadline)) {
      Outcome outcome =
          algorithm
              .run(network, new Solve(workspace, network.model(), options.settings(), recorder))
              .loaded(workspace, network.model().stations());
      if (deadline.cutShort()) {
        outcome = outcome.ended(Ending.TIME_LIMIT, outcome.iterations());
      }
      return new Solution(
          network,
          name,
          backend,
          options,
          network.order().toGivenOrder(outcome),
          recorder.finish(),
          workspace.work());
    }
  }
}
