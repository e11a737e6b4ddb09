package dev.hetnet.internal.association;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hetnet.Network;
import dev.hetnet.TestLinks;
import dev.hetnet.internal.execution.KernelChoice;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.scenario.SizedNetworks;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prices that carry over from one solve to the next must not make a crowd move user by user. */
class AufWorkTest {
  private static final int STATIONS = 185;
  private static final int USERS = 1500;
  private static final int STEPS = 41;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void usersWhoDifferByAWallLossStayExactAndCheapAsMacrosTurnDown(long seed) {
    Network spread = SizedNetworks.generate(STATIONS, USERS, seed);
    double[] wall = new Random(seed).doubles(USERS).map(u -> Math.pow(10, -3 * u)).toArray();
    Links links =
        TestLinks.of(
            Network.builder()
                .stations(spread.stations())
                .links(USERS, (k, sink) -> spread.linksOf(0, (n, g) -> sink.add(n, g * wall[k])))
                .build());
    try (Workspace workspace = new Workspace(links, KernelChoice.PLAIN, 1)) {
      RateTable rates = new RateTable(workspace);
      Auf auf = new Auf(rates);
      for (int db = 0; db < STEPS; db++) {
        double cut = Math.pow(10, -db / 10.0);
        rates.fill(
            spread.stations().stream()
                .mapToDouble(s -> s.tier().equals("macro") ? cut : 1)
                .toArray());
        double utility = rates.logUtility(auf.solve());
        assertThat(auf.upperBound() - utility).isBetween(0.0, 1e-5 * USERS);
      }
      // Moving the crowd user by user reads each link more than thirty times a solve.
      assertThat(auf.offersRead()).isLessThan(4L * STEPS * STATIONS * USERS);
    }
  }
}
