package dev.hetnet;

import static dev.hetnet.Fixtures.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hetnet.scenario.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans with traffic, scored from the definitions on users that the planner never saw. */
class EnergyPlanTest {
  private static final Network DROP = Scenario.paper().drop(32, 0).network();

  private static Planner energy(Network network, double mbps) {
    return Planner.of(network)
        .options(Options.builder().demandMbps(mbps).build())
        .goal("energy")
        .maxCutDb(30)
        .coverageDbm(-120);
  }

  private static List<TrafficReference> draws(Network network, int first, int count, double mbps) {
    return IntStream.range(first, first + count)
        .mapToObj(i -> new TrafficReference(network.otherUsers(i), mbps))
        .toList();
  }

  /** The mean watts, the highest utilisation and the uncovered share. */
  private static double[] score(List<TrafficReference> draws, double[] watts) {
    double[] figures = new double[3];
    for (TrafficReference users : draws) {
      int[] x = users.attach(watts, n -> 0);
      double[] utilisation = users.utilisation(x, watts, 1);
      figures[0] += users.drawnWatts(watts, utilisation) / draws.size();
      figures[1] = Math.max(figures[1], Arrays.stream(utilisation).max().orElseThrow());
      figures[2] += users.uncovered(x, watts, -120) / draws.size();
    }
    return figures;
  }

  private static double[] watts(Plan plan) {
    return plan.subbandPowersWatts()[0];
  }

  private static double figure(PlanResult result, int column, String key) {
    return result.scores().get(column).asMap().get(key);
  }

  /** A drop's stations, changed, with the same draws of users. */
  private static Network changed(Network drop, UnaryOperator<Station> change) {
    List<Station> stations = drop.stations().stream().map(change).toList();
    Function<Network, Network.Builder> among =
        users -> Network.builder().stations(stations).links(users.userCount(), users::linksOf);
    return among.apply(drop).otherUsers(i -> among.apply(drop.otherUsers(i)).build()).build();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5})
  void savesAQuarterOnNewUsers(double mbps) {
    PlanResult result = energy(DROP, mbps).run();
    List<TrafficReference> others = draws(DROP, 10_000, 30, mbps);
    double[] before = score(others, watts(result.today()));
    double[] after = score(others, watts(result.plan()));
    assertThat(after[0])
        .isLessThan(0.75 * before[0])
        .isCloseTo(figure(result, 2, "drawn_w"), withinPercentage(1));
    assertThat(after[1]).isLessThan(1);
    assertThat(after[2] - before[2]).isLessThan(0.014);
    assertThat(figure(result, 2, "max_utilisation")).isLessThanOrEqualTo(0.9);
    assertThat(figure(result, 2, "uncovered_share") - figure(result, 0, "uncovered_share"))
        .isLessThan(0.010001);
    assertThat(figure(result, 1, "drawn_w"))
        .isStrictlyBetween(figure(result, 2, "drawn_w"), figure(result, 0, "drawn_w"));
    assertThat(result.gainByChanges().get(result.changes().size()))
        .isCloseTo(1 - figure(result, 2, "drawn_w") / figure(result, 0, "drawn_w"), within(1e-9));
    for (int n = 0; n < 35; n++) {
      double db = 10 * Math.log10(result.plan().powerWatts(n) / result.today().powerWatts(n));
      assertThat(
              Double.isInfinite(db)
                  || (db <= 0 && db > -30.001 && Math.abs(db - Math.rint(2 * db) / 2) < 1e-6))
          .isTrue();
      assertThat(result.plan().offsetDb(n)).isZero();
    }
  }

  /** Every choice of off, 12, 6 or 0 dB for the macro, and of off or on for four picos. */
  @ParameterizedTest
  @CsvSource({"1,0.1", "2,0.1", "3,0.6", "4,0.8"})
  void matchesBruteForceOnOneCell(int seed, double mbps) {
    Network cell = Scenario.paper().with("layout.rings", 0).drop(seed, 0).network();
    PlanResult result = energy(cell, mbps).maxCutDb(12).run();
    List<TrafficReference> others = draws(cell, 10_000, 300, mbps);
    double[] today = watts(result.today());
    double allowed = score(others, today)[2] + 0.008;
    double least = Double.POSITIVE_INFINITY;
    for (int choice = 0; choice < 64; choice++) {
      double[] watts = new double[5];
      for (int n = 0; n < 5; n++) {
        watts[n] =
            today[n] * (n == 0 ? row(0, 0.0631, 0.2512, 1)[choice / 16] : choice >> (n - 1) & 1);
      }
      double[] own = score(others, watts);
      least = own[1] < 0.8 && own[2] < allowed ? Math.min(least, own[0]) : least;
    }
    assertThat(least).isFinite();
    assertThat(score(others, watts(result.plan()))[0]).isLessThan(1.02 * least);
  }

  @Test
  void aStationWithAMinimumOrAFixedPowerNeverSleeps() {
    Network bounded =
        changed(
            DROP,
            s ->
                s.tier().equals("macro")
                    ? s.withMinPowerDbm(40)
                    : s.id().endsWith("1") ? s.withFixedPowerDbm(30) : s);
    PlanResult result = energy(bounded, 0.1).run();
    for (int n = 0; n < 35; n++) {
      assertThat(result.plan().powerWatts(n))
          .isGreaterThanOrEqualTo(bounded.stations().get(n).leastPowerWatts());
      assertThat(result.uniform().powerWatts(n))
          .isGreaterThanOrEqualTo(bounded.stations().get(n).leastPowerWatts());
    }
    assertThat(watts(result.plan())).contains(0);
  }

  @Test
  void fewChangesGoToTheLargestSavings() {
    PlanResult result = energy(DROP, 0.1).maxChanges(3).run();
    assertThat(result.changes())
        .hasSize(3)
        .allMatch(n -> result.plan().powerWatts(n) == 0 && n < 7);
    assertThat(energy(DROP, 0.1).maxChanges(0).run().kind()).isEqualTo("today");
  }

  @Test
  void anOverloadOfTodayIsMendedOrNamed() {
    PlanResult mended = energy(DROP, 0.75).run();
    assertThat(figure(mended, 0, "max_utilisation")).isGreaterThan(1);
    assertThat(figure(mended, 2, "max_utilisation")).isLessThanOrEqualTo(0.9);
    PlanResult hopeless = energy(DROP, 3).run();
    assertThat(hopeless.cautions()).anyMatch(text -> text.contains("under 0.9"));
  }

  @Test
  void threadsChangeNothing() {
    Planner planner = energy(DROP, 0.3);
    Options one = planner.options().toBuilder().threads(1).build();
    assertThat(watts(planner.options(one).run().plan()))
        .isEqualTo(watts(planner.options(one.toBuilder().threads(3).build()).run().plan()));
  }

  @Test
  void energyNeedsADemand() {
    assertThatThrownBy(() -> Planner.of(DROP).goal("energy").run())
        .hasMessageContaining("needs traffic");
    assertThatThrownBy(() -> Planner.of(DROP).goal("money")).hasMessageContaining("energy");
  }

  /**
   * The first 47 draws are among the held-out ones. The macros are overloaded today, and a plan
   * that is blind to the demand sends their users to picos.
   */
  @Test
  void aPlanForRateOverloadsNoCellThatWasNot() {
    List<TrafficReference> heldOut = draws(DROP, 0, 47, 1.5);
    PlanResult blind = Planner.of(DROP).run();
    PlanResult aware = Planner.of(DROP).options(Options.builder().demandMbps(1.5).build()).run();
    assertThat(newOverloads(heldOut, blind)).isPositive();
    assertThat(newOverloads(heldOut, aware)).isZero();
    assertThat(aware.scores().get(2).alphaMean()).isGreaterThan(aware.scores().get(0).alphaMean());
  }

  private static long newOverloads(List<TrafficReference> draws, PlanResult result) {
    long count = 0;
    for (TrafficReference users : draws) {
      double[] before = utilisation(users, result.today());
      double[] after = utilisation(users, result.plan());
      count +=
          IntStream.range(0, after.length).filter(n -> after[n] > 1.0001 && before[n] <= 1).count();
    }
    return count;
  }

  private static double[] utilisation(TrafficReference users, Plan plan) {
    return users.utilisation(users.attach(watts(plan), plan::offsetDb), watts(plan), 1);
  }
}
