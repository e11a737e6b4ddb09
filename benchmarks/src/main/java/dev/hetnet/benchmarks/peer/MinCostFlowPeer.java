package dev.hetnet.benchmarks.peer;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import dev.hetnet.internal.kernel.Workspace;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;

/**
 * The exact association as a min-cost flow in OR-Tools. It gets the logarithms of the rates ready
 * made, and is timed on building its graph and solving it. A station gets only as many arcs to the
 * sink as could ever be used.
 */
public final class MinCostFlowPeer {
  /** Costs are whole numbers, in millionths. */
  private static final double SCALE = 1e6;

  private final int stations;
  private final long[][] linkCost;
  private final long[] loadCost;

  /** Takes the rates that the workspace holds. Every link must exist. */
  public MinCostFlowPeer(Workspace workspace) {
    Loader.loadNativeLibraries();
    Tiling tiling = workspace.links().tiling();
    stations = tiling.stations();
    linkCost = new long[tiling.users()][stations];
    int[] favourites = new int[stations];
    for (int k = 0; k < linkCost.length; k++) {
      int best = 0;
      for (int n = 0; n < stations; n++) {
        linkCost[k][n] = Math.round(-SCALE * Math.log(workspace.matrix()[tiling.index(n, k)]));
        best = linkCost[k][n] < linkCost[k][best] ? n : best;
      }
      favourites[best]++;
    }
    // Balancing never raises the highest load above that of the max-rate association.
    loadCost = new long[Arrays.stream(favourites).max().orElseThrow()];
    Arrays.setAll(
        loadCost,
        j -> j == 0 ? 0 : Math.round(SCALE * ((j + 1) * Math.log(j + 1) - j * Math.log(j))));
  }

  /** The best log utility. */
  public double solve() {
    int users = linkCost.length;
    int sink = users + stations;
    MinCostFlow flow = new MinCostFlow(sink + 1, stations * (users + loadCost.length));
    try {
      for (int k = 0; k < users; k++) {
        flow.setNodeSupply(k, 1);
        for (int n = 0; n < stations; n++) {
          flow.addArcWithCapacityAndUnitCost(k, users + n, 1, linkCost[k][n]);
        }
      }
      for (int n = 0; n < stations; n++) {
        for (long cost : loadCost) {
          flow.addArcWithCapacityAndUnitCost(users + n, sink, 1, cost);
        }
      }
      flow.setNodeSupply(sink, -users);
      if (flow.solve() != MinCostFlowBase.Status.OPTIMAL) {
        throw new IllegalStateException("OR-Tools found no optimal flow");
      }
      return -flow.getOptimalCost() / SCALE;
    } finally {
      flow.delete();
    }
  }
}
