package dev.hetnet.internal.scheme;

import dev.hetnet.internal.association.Association;
import dev.hetnet.internal.association.KeptAssociation;
import dev.hetnet.internal.association.RateTable;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.model.Controls;
import dev.hetnet.internal.model.Goal;
import dev.hetnet.internal.model.Settings;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.score.Scorer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a scheme is given.
 *
 * @param workspace the network, and the means to run kernels over it
 * @param model the stations and users
 * @param settings the options
 * @param observer hears of every iteration
 * @param kept the association, where only powers are to be chosen
 */
public record Solve(
    Workspace workspace,
    Model model,
    Settings settings,
    Observer observer,
    @Nullable Assignment kept) {
  /** A solve that chooses the association too. */
  public Solve(Workspace workspace, Model model, Settings settings, Observer observer) {
    this(workspace, model, settings, observer, null);
  }

  /** The network. */
  public Links links() {
    return workspace.links();
  }

  /** The same, with an association to keep. */
  public Solve keeping(Assignment association) {
    return new Solve(workspace, model, settings, observer, association);
  }

  /** Whether the time is up. */
  boolean late() {
    return workspace.deadline().passed();
  }

  /** The same, for a scheme that runs as a step of another, on this or another workspace. */
  Solve inner(Workspace other) {
    return new Solve(other, model, settings, observer.inner(), kept);
  }

  /** What a scheme finds, as a step of this one, if the carriers are not cut into subbands. */
  Outcome onOneSubband(Function<Solve, Outcome> scheme) {
    return under(links().goal().onOneSubband(), scheme);
  }

  /** The same under any other goal. */
  Outcome under(Goal goal, Function<Solve, Outcome> scheme) {
    try (Workspace other = workspace.beside(links().with(goal))) {
      return scheme.apply(inner(other));
    }
  }

  /** A new search for the best association, or else the one to keep. */
  Association association() {
    return kept == null
        ? Association.of(workspace, Association.EVERYONE)
        : new KeptAssociation(kept);
  }

  /** A new table of the rates at these powers. */
  RateTable rates(double[] powerFraction) {
    RateTable table = new RateTable(workspace);
    table.fill(powerFraction);
    return table;
  }

  /** The outcome of an association and powers, by station or by cell, that took no iteration. */
  public Outcome score(Assignment assignment, double[] powerFraction) {
    double[] byCell = links().cells().spread(powerFraction);
    return Scorer.score(workspace, assignment, new Controls(links().bounds(), byCell));
  }
}
