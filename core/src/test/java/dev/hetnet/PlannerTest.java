package dev.hetnet;

import static dev.hetnet.Fixtures.model;
import static dev.hetnet.Fixtures.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hetnet.error.BadInputException;
import dev.hetnet.scenario.Scenario;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans, against attachment and scoring in float64, on users that the planner never saw. */
class PlannerTest {
  private static final Network DROP = Scenario.paper().drop(31, 0).network();

  /** Each user's station: that of the highest pilot times gain times offset. */
  private static int[] attach(Network network, Plan plan) {
    int[] x = new int[network.userCount()];
    for (int k = 0; k < x.length; k++) {
      x[k] = Solution.UNSERVED;
      double loudest = 0;
      for (int n = 0; n < network.stations().size(); n++) {
        double level =
            plan.powerWatts(n) * network.gain(k, n) * Math.pow(10, plan.offsetDb(n) / 10);
        x[k] = level > loudest ? n : x[k];
        loudest = Math.max(level, loudest);
      }
    }
    return x;
  }

  /** The geometric-mean rate and the uncovered share, over some draws that no planner is given. */
  private static double[] onNewUsers(Plan plan, double floorDbm, int draws) {
    double[] figures = new double[2];
    for (int draw = 0; draw < draws; draw++) {
      Network others = DROP.otherUsers(10_000 + draw);
      int[] x = attach(others, plan);
      double mean =
          new ModelReference(others, model(plan.subbands(), 1, "shannon"))
              .alphaMean(x, plan.subbandPowersWatts());
      figures[0] += Math.log(mean) / draws;
      for (int k = 0; k < x.length; k++) {
        double rsrp = 10 * Math.log10(1000 * plan.powerWatts(x[k]) * others.gain(k, x[k]) / 600);
        figures[1] += rsrp < floorDbm ? 1.0 / draws / x.length : 0;
      }
    }
    return row(Math.exp(figures[0]), figures[1]);
  }

  /** The drop's stations, changed, with the users of so many draws as places. */
  private static Network places(int draws, UnaryOperator<Station> change) {
    List<Network> sets = IntStream.range(0, draws).mapToObj(DROP::otherUsers).toList();
    return Network.builder()
        .stations(DROP.stations().stream().map(change).toList())
        .links(210 * draws, (k, sink) -> sets.get(k / 210).linksOf(k % 210, sink))
        .build();
  }

  private static void assertWithinLimits(PlanResult result) {
    Planner limits = result.planner();
    List<Station> stations = result.network().stations();
    for (Plan plan : List.of(result.uniform(), result.plan())) {
      List<Integer> changed = new ArrayList<>();
      for (int n = 0; n < stations.size(); n++) {
        double offset = plan.offsetDb(n);
        boolean differs = offset != result.today().offsetDb(n);
        assertThat(Math.abs(offset)).isLessThanOrEqualTo(limits.maxOffsetDb());
        assertThat(!differs || offset % (Math.abs(offset) > 6 ? 2 : 1) == 0).isTrue();
        for (double[] watts : plan.subbandPowersWatts()) {
          double db = 10 * Math.log10(watts[n] / result.today().powerWatts(n));
          assertThat(db)
              .isCloseTo(Math.rint(2 * db) / 2, within(1e-5))
              .isGreaterThan(-limits.maxCutDb() - 1e-5);
          assertThat(watts[n])
              .isBetween(stations.get(n).leastPowerWatts(), stations.get(n).fullPowerWatts());
          differs |= db != 0;
        }
        if (differs) {
          changed.add(n);
        }
      }
      assertThat(changed).hasSizeLessThanOrEqualTo(limits.maxChanges());
      if (plan == result.plan()) {
        assertThat(result.changes()).containsExactlyInAnyOrderElementsOf(changed);
      }
    }
    assertThat(result.scores().get(2).uncoveredShare() - result.scores().get(0).uncoveredShare())
        .isLessThan(limits.coverageLoss() / 100 + 1e-9);
  }

  @Test
  void planIsAppliedByPilotAndOffset() {
    // 1 W at a gain of 0 dB over 600 subcarriers is 2.218 dBm.
    Network network = Fixtures.unit(row(4, 1), row(12, 1), row(0, 0));
    Plan plan = Plan.of(new double[][] {{1, 1}, {0, 1}}, row(0, 4));
    Solution solution = plan.apply(network, Options.defaults());
    assertThat(solution.association()).containsExactly(1, 0, Solution.UNSERVED);
    assertThat(solution.rsrpDbm(0)).isCloseTo(2.218, within(1e-3));
    assertThat(solution.rsrpDbm(1)).isCloseTo(10, within(1e-3));
    assertThat(solution.effectiveRates())
        .containsExactly(
            row(0.5 + Math.log(1.2) / Math.log(4), Math.log(7) / Math.log(4), 0), within(1e-6));
    assertThat(plan.score(network, Options.defaults(), -1).uncoveredShare()).isEqualTo(1.0 / 3);
  }

  @Test
  void stationThatIsOffNeedsNoMinimum() {
    List<Station> stations =
        Fixtures.unitStations(2).stream().map(s -> s.withMinPowerDbm(20)).toList();
    Network network =
        Network.builder().stations(stations).gainsLinear(new double[][] {{9, 3}}).build();
    Solution solution =
        Plan.of(new double[][] {{0, 1}, {0, 1}}, row(0, 0)).apply(network, Options.defaults());
    assertThat(solution.powersWatts()).containsExactly(0, 1);
    assertThat(solution.effectiveRate(0)).isCloseTo(2, within(1e-6));
    assertThatThrownBy(
            () -> Plan.of(new double[][] {{0.01, 1}}, row(0, 0)).apply(network, Options.defaults()))
        .hasMessageContaining("its minimum");
  }

  @Test
  void threeSubbandsFromGainsBeatTheUniformPlanOnNewUsers() {
    PlanResult result =
        Planner.of(places(80, s -> s))
            .userCount(210)
            .options(model(3, 1, "shannon"))
            .maxCutDb(100)
            .maxOffsetDb(3)
            .coverageDbm(-120)
            .run();
    assertWithinLimits(result);
    double[] plan = onNewUsers(result.plan(), -120, 40);
    assertThat(plan[0]).isGreaterThan(1.18 * onNewUsers(result.uniform(), -120, 40)[0]);
    assertThat(plan[1] - onNewUsers(result.today(), -120, 40)[1]).isBetween(0.005, 0.015);
    assertThat(result.scores().get(2).alphaMean()).isCloseTo(plan[0], withinPercentage(3));
    assertThat(result.fittedUsers() + result.heldOutUsers()).isEqualTo(80 * 210);
  }

  @Test
  void uniformPlanIsAsGoodAsAnyOnAGrid() {
    PlanResult result = Planner.of(DROP).maxCutDb(12).maxOffsetDb(3).coverageDbm(-115).run();
    double allowed = onNewUsers(result.today(), -115, 20)[1] + 0.01;
    double best = 0;
    for (int cut = 0; cut <= 12; cut += 2) {
      for (int bias = 0; bias <= 6; bias += 3) {
        double factor = Math.pow(10, -cut / 10.0);
        double half = bias / 2.0;
        double[] watts =
            DROP.stations().stream()
                .mapToDouble(
                    s -> s.fullPowerWatts() * (s.tier().equals(Station.MACRO) ? factor : 1))
                .toArray();
        double[] offsets =
            DROP.stations().stream()
                .mapToDouble(s -> s.tier().equals(Station.MACRO) ? -half : half)
                .toArray();
        double[] figures = onNewUsers(Plan.of(new double[][] {watts}, offsets), -115, 20);
        best = figures[1] <= allowed ? Math.max(best, figures[0]) : best;
      }
    }
    assertThat(onNewUsers(result.uniform(), -115, 20)[0]).isGreaterThan(0.99 * best);
    assertThat(onNewUsers(result.plan(), -115, 20)[0]).isGreaterThan(0.99 * best);
  }

  @ParameterizedTest
  @CsvSource({"1, 6, 6, 1000, 1", "1, 0, 11, 1000, 0.2", "2, 3.2, 0, 4, 1", "1, 6, 6, 1, 0"})
  void limitsHoldFromTodaysSetting(
      int subbands, double cut, double offset, int changes, double loss) {
    Network network =
        Fixtures.randomlyWeighted(
            places(
                12,
                s ->
                    s.tier().equals(Station.MACRO)
                        ? s.withMinPowerDbm(39.9).with("current_power_dbm", 43.2)
                        : s.id().endsWith("1") ? s.withFixedPowerDbm(27) : s),
            1);
    PlanResult result =
        Planner.of(network)
            .options(model(subbands, 1, "36942"))
            .maxCutDb(cut)
            .maxOffsetDb(offset)
            .maxChanges(changes)
            .coverageLoss(loss)
            .run();
    assertWithinLimits(result);
    assertThat(result.today().powerWatts(0)).isCloseTo(Math.pow(10, 1.32), within(1e-9));
    assertThat(result.scores().get(2).alphaMean())
        .isGreaterThanOrEqualTo(result.scores().get(0).alphaMean());
    assertThat(result.gainByChanges())
        .containsEntry(0, 0.0)
        .containsEntry(
            result.changes().size(),
            result.scores().get(2).alphaMean() / result.scores().get(0).alphaMean() - 1);
  }

  @Test
  void changesAreRankedByTheUsersThatTheyHelp() {
    // In each of three far-apart pairs, nobody uses the second station, which only interferes.
    int[] pairOf = {1, 1, 1, 1, 2, 2, 0};
    double[][] gains = new double[1400][6];
    for (int k = 0; k < gains.length; k++) {
      gains[k][2 * pairOf[k % 7]] = 1000;
      gains[k][2 * pairOf[k % 7] + 1] = 100;
    }
    PlanResult result = Planner.of(Fixtures.unit(gains)).userCount(70).maxOffsetDb(0).run();
    assertThat(result.changes()).containsExactly(3, 5, 1);
    double each = Math.log1p(1000 / (1 + 100 * Math.pow(10, -0.6))) / Math.log1p(1000 / 101.0);
    assertThat(result.gainByChanges().get(1)).isCloseTo(Math.pow(each, 4.0 / 7) - 1, within(0.03));
    assertThat(result.gainByChanges().get(3)).isCloseTo(each - 1, within(1e-5));
  }

  @Test
  void nothingChangesWhereNothingGains() {
    double[][] gains = new double[400][2];
    IntStream.range(0, gains.length).forEach(k -> gains[k][k % 2] = 1 + k % 7);
    PlanResult result = Planner.of(Fixtures.unit(gains)).run();
    assertThat(result.kind()).isEqualTo("today");
    assertThat(result.changes()).isEmpty();
    assertThat(result.cautions()).singleElement().asString().contains("only 300 places");
  }

  @Test
  void idleNeighboursInterfereLess() {
    // The one user who is active has a signal of 6, and a neighbour of 5 that is busy or not.
    double[][] gains = new double[8][];
    Arrays.fill(gains, row(6, 5));
    PlanResult result = Planner.of(Fixtures.unit(gains)).userCount(1).maxChanges(0).run();
    assertThat(result.scores().get(0).alphaMean()).isCloseTo(1, within(1e-6));
    assertThat(result.scoresWhenBusy(0.2).get(0).alphaMean()).isCloseTo(2, within(1e-6));
  }

  @Test
  void offsetsBeyondTheLimitAreBroughtWithinItOrRefused() {
    Planner planner =
        Planner.of(places(6, s -> s.id().equals("pico-10") ? s.withBiasDb(10) : s)).maxChanges(1);
    PlanResult result = planner.run();
    assertWithinLimits(result);
    assertThat(result.changes()).hasSize(1);
    assertThatThrownBy(() -> planner.maxChanges(0).run())
        .hasMessageContainingAll("cannot be met", "'pico-10'", "`maxOffsetDb`");
  }

  @Test
  void coverageCanBeDemandedWhereThereIsPowerToSpare() {
    Planner quiet =
        Planner.of(places(12, s -> s.with("current_power_dbm", s.maxPowerDbm() - 10)))
            .coverageLoss(-3);
    assertWithinLimits(quiet.run());
    // Raising the macros alone wins over 20 points at this floor.
    for (int loss : new int[] {-10, -15, -20}) {
      PlanResult result =
          quiet.coverageDbm(-100).coverageLoss(loss).maxChanges(loss == -15 ? 35 : 7).run();
      assertWithinLimits(result);
      assertThat(result.scores().get(1).uncoveredShare())
          .isLessThan(result.scores().get(0).uncoveredShare() + loss / 100.0);
    }
    assertThatThrownBy(() -> quiet.coverageLoss(-60).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cannot be met");
  }

  @Test
  void layoutAndBackEndChangeNothingAndATimeLimitIsHeeded() {
    Network network = NetworkKinds.CARRIERS.of(20, 2000, 2);
    Options two = model(2, 1, "shannon");
    PlanResult sparse = Planner.of(network.with(network.links().sparse())).options(two).run();
    for (Backend backend : Fixtures.backends()) {
      PlanResult dense =
          Planner.of(network).options(two.toBuilder().backend(backend).build()).run();
      assertThat(dense.plan().subbandPowersWatts()).isEqualTo(sparse.plan().subbandPowersWatts());
      assertThat(dense.changes()).isEqualTo(sparse.changes());
    }
    PlanResult hurried =
        Planner.of(network).options(two.toBuilder().timeLimit(Duration.ofNanos(1)).build()).run();
    assertWithinLimits(hurried);
    assertThat(hurried.cautions()).anyMatch(text -> text.contains("time limit"));
  }
}
