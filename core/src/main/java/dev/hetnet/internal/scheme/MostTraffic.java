package dev.hetnet.internal.scheme;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.traffic.Capacity;
import dev.hetnet.internal.traffic.Coupling;
import dev.hetnet.internal.traffic.Demand;
import dev.hetnet.internal.traffic.Loading;

/** The scheme {@code capacity}: {@link Fair}'s association, at the powers that carry the most. */
final class MostTraffic {
  private MostTraffic() {}

  static Outcome run(Solve solve) {
    if (!solve.links().goal().hasDemand()) {
      throw new BadInputException(
          "the scheme capacity needs traffic; give `demandMbps`, or a demand_mbps for each user");
    }
    Workspace workspace = solve.workspace();
    Outcome fair = Fair.run(solve.inner(workspace));
    Coupling coupling = new Coupling(workspace, fair.assignment(), Demand.of(workspace));
    Capacity best =
        Capacity.atBestPowers(coupling, solve.links().bounds(), fair.powerFraction(), solve::late);
    Outcome outcome =
        solve
            .score(fair.assignment(), best.power())
            .ended(best.settled() ? Ending.CONVERGED : Ending.LIMIT, best.sweeps());
    Loading loading =
        Loading.of(workspace, solve.model().stations(), fair.assignment(), best.power());
    return outcome.with(loading.boundedBy(best.high()));
  }
}
