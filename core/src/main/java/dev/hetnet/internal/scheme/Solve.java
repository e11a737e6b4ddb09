package dev.hetnet.internal.scheme;

import dev.hetnet.internal.association.RateTable;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.model.Controls;
import dev.hetnet.internal.model.Settings;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.score.Scorer;

/**
 * What a scheme is given.
 *
 * @param workspace the network, and the means to run kernels over it
 * @param model the stations and users
 * @param settings the options
 * @param observer hears of every iteration
 */
public record Solve(Workspace workspace, Model model, Settings settings, Observer observer) {
  /** The network. */
  public Links links() {
    return workspace.links();
  }

  /** Whether the time is up. */
  boolean late() {
    return workspace.deadline().passed();
  }

  /** The same, for a scheme that runs as a step of another, on this or another workspace. */
  Solve inner(Workspace other) {
    return new Solve(other, model, settings, observer.inner());
  }

  /** A new table of the rates at these powers. */
  RateTable rates(double[] powerFraction) {
    RateTable table = new RateTable(workspace);
    table.fill(powerFraction);
    return table;
  }

  /** The outcome of an association and powers that took no iteration. */
  public Outcome score(Assignment assignment, double[] powerFraction) {
    return Scorer.score(workspace, assignment, new Controls(links().bounds(), powerFraction));
  }
}
