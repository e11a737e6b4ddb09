package dev.hetnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.error.BadInputException;
import dev.hetnet.scenario.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The draws of {@link Scenario#forPlans()}. */
class PlanDrawsTest {
  private static final int USERS = 6000;

  private static Scenario along(double... east) {
    return Scenario.sites(
            "sites",
            Arrays.stream(east).mapToObj(x -> Station.macro("m" + x)).toList(),
            Arrays.stream(east).mapToObj(x -> new Point(x, 0)).toList())
        .with("user_count", USERS)
        .forPlans();
  }

  private static double metres(Point at, double east) {
    return Math.hypot(at.x() - east, at.y());
  }

  @Test
  void randomUsersFillEachDiscEvenly() {
    List<Point> users = along(0, 10_000, 20_000, 20_100).drop(1, 0).users();
    assertThat(users.stream().filter(at -> metres(at, 0) <= 2000).count() / (double) USERS)
        .isCloseTo(0.25, within(0.02));
    assertThat(users.stream().filter(at -> metres(at, 0) <= 1000).count() / (double) USERS)
        .isCloseTo(0.0625, within(0.012));
    assertThat(users.stream().filter(at -> metres(at, 20_050) <= 150).count() / (double) USERS)
        .isCloseTo(0.5, within(0.025));
  }

  @Test
  void deletingASiteMovesItsUsersAndThoseThatFillItsPlace() {
    List<Point> before = along(0, 10_000, 20_000, 21_000, 22_100).drop(1, 0).users();
    List<Point> after = along(0, 10_000, 21_000, 22_100).drop(1, 0).users();
    int[] moved =
        IntStream.range(0, USERS).filter(k -> !before.get(k).equals(after.get(k))).toArray();
    assertThat(IntStream.of(moved).mapToObj(before::get)).allMatch(at -> at.x() >= 19_000);
    // One site's users, and the new ring of the disc that grows from 1,000 to 1,100 m.
    assertThat(moved.length / (double) USERS).isCloseTo(0.2 + 0.2 * (1 - 1 / 1.21), within(0.02));
  }

  @Test
  void moreUsersMoveNoneOfTheOthers() {
    Scenario sites = along(0, 500, 2000);
    assertThat(sites.with("user_count", 1500).drop(1, 0).users())
        .isEqualTo(sites.drop(1, 0).users().subList(0, 1500));
  }

  @Test
  void shadowingIsIndependentBetweenSitesAndHasItsDeviation() {
    Drop drop = along(0, 500).drop(1, 0);
    double[][] db = new double[2][USERS];
    for (int k = 0; k < USERS; k++) {
      for (int n = 0; n < 2; n++) {
        double km = Math.max(10, metres(drop.users().get(k), 500 * n)) / 1000;
        db[n][k] = 10 * Math.log10(drop.network().gain(k, n)) + 128.1 + 37.6 * Math.log10(km);
      }
    }
    assertThat(Math.sqrt(Arrays.stream(db[0]).map(x -> x * x).sum() / USERS))
        .isCloseTo(8, within(0.3));
    assertThat(IntStream.range(0, USERS).mapToDouble(k -> db[0][k] * db[1][k]).sum() / USERS / 64)
        .isCloseTo(0, within(0.05));
  }

  @Test
  void anIndoorShareKeepsTheOthersLinksAndOverridesFlags() {
    List<String> ids = IntStream.range(0, 1000).mapToObj(k -> "k" + k).toList();
    Scenario listed =
        along(0)
            .withUsers(ids, IntStream.range(0, 1000).mapToObj(k -> new Point(k, 50)).toList())
            .withUserFigures("indoor", new double[1000]);
    assertThat(listed.withIndoorShare(0.8)).isEmpty();
    assertThat(listed.withChannel("inh").withIndoorShare(0.8)).isEmpty();
    Scenario urban = listed.withChannel("uma");
    Network out = urban.drop(1, 0).network();
    Network in = urban.withIndoorShare(0.8).orElseThrow().drop(1, 0).network();
    assertThat(IntStream.range(0, 1000).filter(k -> in.gain(k, 0) == out.gain(k, 0)).count())
        .isBetween(160L, 240L);
  }

  @Test
  void aProfileKeepsItsDrawsAndHasNoOffsetToday() {
    Scenario biased = Scenario.paper().with("tiers.pico.bias_db", 9);
    Network network = biased.forPlans().drop(1, 0).network();
    assertThat(network.stations()).allMatch(station -> station.figure("offset_db").isEmpty());
    assertThat(network.gainsLinear()).containsExactly(biased.drop(1, 0).network().gainsLinear());
    assertThat(biased.withIndoorShare(0.8)).isEmpty();
    assertThat(biased.withChannel("umi").withIndoorShare(0.8).orElseThrow().settings())
        .containsEntry("users", Map.of("indoor_share", 0.8));
  }

  @Test
  void todaysPowerLiesWithinTheBounds() {
    Station station = Station.macro("a").withMinPowerDbm(30);
    assertThat(station.with("current_power_dbm", 46).figure("current_power_dbm")).hasValue(46);
    for (Station bounded : List.of(station, station.withFixedPowerDbm(40))) {
      for (double dbm : new double[] {29.9, 46.1}) {
        assertThatThrownBy(() -> bounded.with("current_power_dbm", dbm))
            .isInstanceOf(BadInputException.class)
            .hasMessageContaining("current power");
      }
    }
  }
}
