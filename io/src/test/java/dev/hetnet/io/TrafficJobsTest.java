package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hetnet.Network;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.internal.study.Schemes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Traffic through the jobs. */
class TrafficJobsTest {
  private static final String INPUT =
      " --stations @stations.csv --gains @gains.csv --users @users.csv";
  private static final String SMALL = " --profile @small.toml";

  @TempDir Path dir;

  /**
   * The stations do not interfere. The rates are log2 of 1,001 and of 101, and far is set aside.
   */
  @BeforeEach
  void writeNetwork() throws IOException {
    write(
        "stations.csv",
        "id,max_power_dbm,noise_dbm,idle_w,load_slope\na,30,-100,100,4\nb,30,-100,10,2\n");
    write("gains.csv", "user,a,b\nu0,-100,\nu1,,-110\nfar,-145,\n");
    write("users.csv", "id,demand_mbps\nu0,20\nu1,100\nfar,1\n");
    write("small.toml", "[layout]\nrings = 0\n");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(dir.resolve(name), text);
  }

  private static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }

  @Test
  void overloadIsAResultAndIsNamed() throws IOException {
    Run run = Run.ok(dir, "solve --scheme mara --out @out" + INPUT);
    double[] busy = {2 / log2(1001), 10 / log2(101)};
    Path powers = dir.resolve("out/power.csv");
    assertThat(powers).content().startsWith("station,load,power_w,utilisation,drawn_w\n");
    assertThat(Run.numbers(powers, 3)).containsExactly(busy, within(1e-4));
    assertThat(Run.numbers(powers, 4))
        .containsExactly(new double[] {100 + 4 * busy[0], 12}, within(1e-3));
    assertThat(Run.column(dir.resolve("out/association.csv"), 5)).containsExactly("0", "0", "1");

    JsonNode summary = Run.json(dir.resolve("out/summary.json"));
    assertThat(summary.get("capacity").asDouble()).isCloseTo(1 / busy[1], within(1e-4));
    assertThat(summary.get("set_aside")).hasToString("1");
    assertThat(summary.get("overloaded")).hasToString("1");
    assertThat(summary.get("overloaded_stations")).hasToString("[\"b\"]");
    assertThat(summary.get("set_aside_users")).hasToString("[\"far\"]");
    assertThat(run.out()).contains("max_utilisation", "overloaded: 'b'.", "-10 dB: 'far'.");
    assertThat(run.err()).contains("10 MHz; --bandwidth-mhz").doesNotContain("in place of");
  }

  @Test
  void farFieldIsSaidToBeAnEstimate() {
    String solve = "solve --scheme mara --demand-mbps 1" + SMALL;
    assertThat(Run.ok(dir, solve + " --neighbours 2 --out @few").err()).contains("bounds rest on");
    assertThat(Run.ok(dir, solve + " --out @all").err()).doesNotContain("bounds rest on");
  }

  @Test
  void flagTakesThePlaceOfTheColumn() throws IOException {
    Run run = Run.ok(dir, "solve --demand-mbps 4 --bandwidth-mhz 20 --out @out" + INPUT);
    assertThat(run.err()).contains("--demand-mbps counts in place of").doesNotContain("10 MHz");
    JsonNode summary = Run.json(dir.resolve("out/summary.json"));
    assertThat(summary.get("demand_mbps").asDouble()).isEqualTo(4);
    assertThat(summary.get("max_utilisation").asDouble()).isCloseTo(0.2 / log2(101), within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve --scheme capacity", "compare", "study --drops 2 --new-users"})
  void capacityWithNoLimitIsLeftOut(String job) throws IOException {
    Run run = Run.ok(dir, job + SMALL + " --demand-mbps 0 --out @out");
    assertThat(run.out() + run.err()).contains("capacity has no limit");
    for (String name : Run.files(dir.resolve("out"))) {
      assertThat(dir.resolve("out").resolve(name))
          .content()
          .doesNotContain("Infinity", "NaN,", " NaN", "capacity_low");
    }
  }

  @Test
  void demandOfUnservedUsersIsSaidToBeMissing() throws IOException {
    write("mine.csv", "user,station\nu0,a\nu1,\nfar,\n");
    Run run = Run.ok(dir, "evaluate --association @mine.csv --out @out" + INPUT);
    assertThat(run.out()).contains("Under given, unserved users ask for 100 Mbit/s");
    assertThat(Run.json(dir.resolve("out/summary.json")).get("unserved_demand_mbps").asDouble())
        .isEqualTo(100);
  }

  @Test
  void resultsAreReadBack() throws IOException {
    String input = SMALL + " --demand-mbps 1";
    Run.ok(dir, "solve --out @first" + input);
    Run.ok(
        dir,
        "evaluate --power @first/power.csv --association @first/association.csv --out @again"
            + input);
    Run.ok(dir, "solve --warm-start @first --out @warm" + input);
    double[] busy = Run.numbers(dir.resolve("first/power.csv"), 3);
    assertThat(Run.numbers(dir.resolve("again/power.csv"), 3)).containsExactly(busy, within(1e-5));
    assertThat(Run.numbers(dir.resolve("warm/power.csv"), 3)).containsExactly(busy, within(0.02));
  }

  @Test
  void samplesMayDifferInHavingACapacity() throws IOException {
    Network.Builder network =
        Network.builder().stations(List.of(Station.macro("a"))).gainsDb(1, new double[] {-100});
    List<Solution> solutions =
        List.of(
            Scheme.mara().solve(network.userFigures("demand_mbps", 0).build()),
            Scheme.mara().solve(network.userFigures("demand_mbps", 1).build()));
    ResultFolder.at(dir.resolve("out")).writeSamples(2, solutions::get);
    Path file = dir.resolve("out/sample-metrics.csv");
    int column = List.of(Files.readAllLines(file).get(0).split(",")).indexOf("capacity");
    assertThat(Run.column(file, column).get(0)).isEmpty();
    assertThat(Double.parseDouble(Run.column(file, column).get(1)))
        .isCloseTo(solutions.get(1).traffic().orElseThrow().capacity(), within(1e-4));
    assertThat(Run.json(dir.resolve("out/summary.json")).get("mean").has("capacity")).isFalse();
  }

  @Test
  void capacityJoinsAComparisonOnlyWithDemand() throws IOException {
    Run run = Run.ok(dir, "compare --out @out" + INPUT);
    assertThat(run.out()).contains("capacity_at_any_powers", "snapshot");
    JsonNode summary = Run.json(dir.resolve("out/capacity/summary.json"));
    assertThat(summary.get("capacity_at_any_powers").asDouble())
        .isCloseTo(log2(101) / 10, within(1e-3));
    assertThat(Run.ok(dir, "compare --schemes mara --out @out" + INPUT).out())
        .doesNotContain("snapshot");
    assertThat(Run.ok(dir, "compare --column ignore=demand_mbps --out @out" + INPUT).out())
        .doesNotContain("capacity", "utilisation");
  }

  @Test
  void refusalsComeBeforeTheWork() throws IOException {
    Run.refused(dir, "solve --scheme capacity --gains @absent.csv", "give --demand-mbps");
    Run.refused(dir, "compare --schemes mara,capacity --gains @absent.csv", "needs traffic");
    Run.refused(dir, "study --schemes capacity", "needs traffic");
    Run.refused(dir, "solve --subbands 2 --demand-mbps 1 --gains @absent.csv", "for --subbands");
    Run.refused(dir, "study --subbands 2 --demand-mbps 1", "for --subbands");
    Run.refused(dir, "compare --subbands 2" + INPUT, "--column ignore=demand_mbps");
    write("split.csv", "station,power_w_1,power_w_2\na,1,0\nb,0,1\n");
    Run.refused(dir, "evaluate --power @split.csv" + INPUT, "--column ignore=demand_mbps");
    Run.refused(dir, "solve --demand-mbps -1" + INPUT, "--demand-mbps");
  }

  @Test
  void studyCarriesTrafficAndResumes() throws IOException {
    String study = "study --new-users --demand-mbps 0.5" + SMALL;
    Run.ok(dir, study + " --drops 1 --out @resumed");
    Run run = Run.ok(dir, study + " --drops 2 --out @resumed");
    assertThat(run.err()).contains("resuming, with 1 of 2", "snapshot", "At no powers");
    assertThat(run.out()).contains("\ncapacity ", "max_utilisation", "new_capacity");
    Run.ok(dir, study + " --drops 2 --out @whole");
    assertThat(dir.resolve("resumed/drops.csv"))
        .hasSameTextualContentAs(dir.resolve("whole/drops.csv"))
        .content()
        .contains(",drawn_w,", ",new_drawn_w,");
    assertThat(Run.files(dir.resolve("resumed")))
        .contains("claims.csv", "figures/traffic-capacity.svg")
        .noneMatch(name -> name.startsWith("earlier"));
    assertThat(Run.of(dir, study.replace("0.5", "0.6") + " --out @resumed").err())
        .contains("holds a study with another");
  }

  @Test
  void studyThatBeganWithoutCapacityGoesOnWithoutIt() {
    String study = "study --demand-mbps 0.5 --out @out" + SMALL;
    Run.ok(dir, study + " --drops 1 --schemes " + String.join(",", Schemes.names(Scheme.all())));
    assertThat(Run.ok(dir, study + " --drops 2").err()).contains("keeps the schemes");
  }

  @Test
  void studyOfSitesTakesTheUsersDemands() throws IOException {
    write("stations.csv", "id,x_m,y_m\na,0,0\nb,500,0\n");
    write("users.csv", "id,x_m,y_m,demand_mbps\nu,50,9,1\nv,400,70,0\nw,200,0,3\n");
    Run run =
        Run.ok(
            dir,
            "study --stations @stations.csv --users @users.csv --drops 2 --new-users --out @out");
    assertThat(run.out()).contains("\ncapacity ", "new_max_utilisation");
  }
}
