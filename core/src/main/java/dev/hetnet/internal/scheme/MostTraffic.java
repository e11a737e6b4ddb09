package dev.hetnet.internal.scheme;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.traffic.Capacity;
import dev.hetnet.internal.traffic.Coupling;
import dev.hetnet.internal.traffic.Demand;
import dev.hetnet.internal.traffic.Loading;

/**
 * The scheme {@code capacity}: {@link Fair}'s association, at the powers that carry the most. A
 * fair rate can leave one station with too many weak users, so {@link MaxRate}'s association is
 * tried too.
 */
final class MostTraffic {
  private MostTraffic() {}

  static Outcome run(Solve solve) {
    if (!solve.links().goal().hasDemand()) {
      throw new BadInputException(
          "the scheme capacity needs traffic; give `demandMbps`, or a demand_mbps for each user");
    }
    Workspace workspace = solve.workspace();
    Demand demand = Demand.of(workspace);
    Outcome start = Fair.run(solve.inner(workspace));
    Capacity best = bestPowers(solve, start, demand, 0);
    if (solve.kept() == null) {
      Outcome plain = MaxRate.run(solve.inner(workspace));
      Capacity rival = bestPowers(solve, plain, demand, best.high());
      if (rival.low() > best.high()) {
        start = plain;
        best = rival;
      }
    }
    Loading loading =
        Loading.of(workspace, solve.model().stations(), start.assignment(), best.power());
    return solve
        .score(start.assignment(), best.power())
        .ended(best.settled() ? Ending.CONVERGED : Ending.LIMIT, best.sweeps())
        .with(loading.boundedBy(best.high()));
  }

  /** It gives up once it has proved that no powers beat a given capacity. */
  private static Capacity bestPowers(Solve solve, Outcome start, Demand demand, double toBeat) {
    Coupling coupling = new Coupling(solve.workspace(), start.assignment(), demand);
    return Capacity.atBestPowers(
        coupling,
        solve.links().bounds(),
        start.powerFraction(),
        sofar -> sofar.high() <= toBeat || solve.late());
  }
}
