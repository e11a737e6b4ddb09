package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans and reports where users have a demand. */
class PlanTrafficTest {
  private static final String SITES = " --stations @sites.csv --channel uma --user-count 40";
  private static final String GAINS = " --stations @s.csv --gains @g.csv";

  @TempDir Path dir;

  /** The gains are of 200 places that hear a macro well and a pico badly, and one that is deaf. */
  @BeforeEach
  void writeInputs() throws IOException {
    Files.writeString(
        dir.resolve("sites.csv"),
        """
        id,tier,x_m,y_m,azimuth,status
        <b>north,macro,0,0,0,on
        east,macro,0,0,120,on
        west,macro,0,0,240,on
        closed,macro,300,0,0,off
        =small,pico,100,100,,on
        other,pico,-100,-150,,on
        """);
    Files.writeString(
        dir.resolve("s.csv"), "id,tier,max_power_dbm,noise_dbm\nm,macro,40,-100\np,pico,30,-100\n");
    StringBuilder gains = new StringBuilder("user,m,p\ndeaf,-160,-160\n");
    for (int k = 0; k < 200; k++) {
      gains.append("u%s,%s,%s\n".formatted(k, -90 - k % 10, -110 - k % 7));
    }
    Files.writeString(dir.resolve("g.csv"), gains);
  }

  private String read(String name) throws IOException {
    return Files.readString(dir.resolve(name));
  }

  private static List<String> texts(JsonNode array) {
    List<String> texts = new ArrayList<>();
    array.forEach(item -> texts.add(item.asText()));
    return texts;
  }

  @Test
  void whatCannotBePlannedIsRefused() {
    Run.refused(dir, "plan --goal energy" + GAINS, "--goal energy", "--demand-mbps");
    Run.refused(dir, "plan --goal energy --subbands 3 --gains @absent.csv", "--subbands");
    Run.refused(dir, "plan --profile paper --user-count 50", "leave out --user-count");
    Run.refused(dir, "plan --demand-mbps 1 --subbands 3" + GAINS, "traffic", "--subbands");
  }

  @Test
  void aPlanForEnergyLeadsWithTheWattsAndIsReadBack() throws IOException {
    Run run =
        Run.ok(dir, "plan --goal energy --demand-mbps 0.1 --max-offset-db 3 --out @out" + GAINS);
    JsonNode summary = Run.json(dir.resolve("out/summary.json"));
    double today = summary.at("/scores/today/drawn_w").asDouble();
    double planned = summary.at("/scores/plan/drawn_w").asDouble();
    assertThat(planned).isLessThan(today);
    assertThat(run.out())
        .startsWith(
            String.format(Locale.ROOT, "The network draws %.0f W today and %.0f W", today, planned))
        .containsSubsequence(
            "best uniform plan saves",
            "1 sleeps (",
            "typical user's rate",
            "coverage",
            "Power drawn, W",
            "Typical rate",
            "Transmit power, W");
    assertThat(run.err()).contains("--max-offset-db is not used");
    assertThat(summary.get("goal").asText()).isEqualTo("energy");

    Path plan = dir.resolve("out/plan.csv");
    int sleeper = Run.column(plan, 2).indexOf("off");
    assertThat(texts(summary.get("asleep"))).containsExactly(Run.column(plan, 0).get(sleeper));
    assertThat(Files.readAllLines(plan).get(sleeper + 1))
        .matches("(m,,off,,,,\\d,0,150|p,,off,,,,\\d,0,8.6)");
    assertThat(Arrays.stream(Run.numbers(plan, 8)).sum()).isCloseTo(planned, within(1e-6));
    assertThat(read("out/report.html"))
        .contains(
            "Asleep under the plan",
            "switch off",
            "Saving against the number of changes",
            "offsets stay as they are",
            "whatever its carrier or operator",
            "EARTH",
            "10 MHz",
            "no map of utilisation")
        .doesNotContain("Gain against", "offsets within", "the gain is");

    Run.ok(dir, "evaluate --plan @out/plan.csv --demand-mbps 0.1 --out @again" + GAINS);
    assertThat(Run.column(dir.resolve("again/association.csv"), 1))
        .doesNotContain(Run.column(plan, 0).get(sleeper));
  }

  @Test
  void aPlanForEnergyThatCanChangeNothingSaysSo() {
    assertThat(
            Run.ok(dir, "plan --goal energy --demand-mbps 0.1 --max-changes 0 --out @out" + GAINS)
                .out())
        .containsSubsequence("The network draws", "Change nothing", "draws less");
  }

  @Test
  void usersWhoAreLeftWithNoCellAreOwnedUpTo() throws IOException {
    StringBuilder gains = new StringBuilder("user,m,p\n");
    for (int k = 0; k < 200; k++) {
      gains.append("u").append(k).append(k == 0 ? ",-90,\n" : ",,-90\n");
    }
    Files.writeString(dir.resolve("g.csv"), gains);
    // The macro can sleep only where the seed holds out the one place that needs it.
    String command = "plan --goal energy --demand-mbps 0.1 --coverage-loss 30 --out @out" + GAINS;
    assertThat(
            IntStream.rangeClosed(1, 20)
                .mapToObj(seed -> Run.ok(dir, command + " --seed " + seed).out())
                .filter(text -> text.contains("1 sleeps ('m')"))
                .findFirst()
                .orElseThrow())
        .contains("More users hear no cell at all");
  }

  @Test
  void overloadedCellsAndUsersSetAsideAreNamed() throws IOException {
    Run run = Run.ok(dir, "plan --demand-mbps 20 --out @out" + GAINS);
    JsonNode summary = Run.json(dir.resolve("out/summary.json"));
    assertThat(texts(summary.at("/overloaded_stations/today"))).containsExactly("m");
    assertThat(texts(summary.get("set_aside_users"))).containsExactly("deaf");
    assertThat(summary.at("/scores/today/capacity").asDouble())
        .isLessThan(1)
        .isBetween(
            summary.at("/scores/today/capacity_low").asDouble(),
            summary.at("/scores/today/capacity_high").asDouble());
    assertThat(run.out()).contains("1 cell overloaded", "Overloaded (today): 'm'", "'deaf'");
    assertThat(read("out/report.html")).contains("Overloaded (today)", "deaf", ", overloaded</td>");
  }

  @Test
  void aGivenPlanIsLoadedToo() throws IOException {
    Files.writeString(dir.resolve("plan.csv"), "station,state\nm,on\np,off\n");
    Run run = Run.ok(dir, "evaluate --plan @plan.csv --demand-mbps 20 --out @out" + GAINS);
    assertThat(run.err()).contains("ask for their demand at once");
    // The overloaded macro draws 260 + 4.7 × 10 W, and the pico 13.6 W when idle or 8.6 W asleep.
    JsonNode scores = Run.json(dir.resolve("out/summary.json")).get("scores");
    assertThat(scores.at("/today/drawn_w").asDouble()).isCloseTo(320.6, within(1e-6));
    assertThat(scores.at("/plan/drawn_w").asDouble()).isCloseTo(315.6, within(1e-6));
    assertThat(run.out())
        .containsPattern("Power drawn, W +321 +316")
        .contains("Overloaded (plan): 'm'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plan --goal energy --demand-mbps 0",
        "plan --demand-mbps 1e9",
        "compare --schemes mara,capacity --demand-mbps 0"
      })
  void everyNumberIsFiniteAndEveryNameStaysText(String command) throws IOException {
    Run.ok(dir, command + " --out @out" + SITES);
    for (String name : Run.files(dir.resolve("out"))) {
      assertThat(read("out/" + name)).as(name).doesNotContain("NaN", "Infinity", "\n=small");
    }
    assertThat(read("out/report.html")).contains("&lt;b&gt;north").doesNotContain("<b>");
  }

  @Test
  void aPlanMapsItsSleepingCells() throws IOException {
    Run.ok(dir, "plan --goal energy --demand-mbps 0.01 --coverage-loss 50 --out @out" + SITES);
    int asleep = Run.json(dir.resolve("out/summary.json")).get("asleep").size();
    assertThat(asleep).isPositive();
    assertThat(Run.column(dir.resolve("out/figures/utilisation-after.csv"), 3))
        .filteredOn("off"::equals)
        .hasSize(asleep);
    assertThat(read("out/report.html")).contains("Asleep: " + asleep + " cell", "cell that is off");
    assertThat(read("out/plan.csv")).contains("\nclosed,,off,,,,,,\n");
  }

  @Test
  void aComparisonShowsTrafficOnlyWithADemand() throws IOException {
    Run.ok(dir, "compare --schemes mara,fair,capacity --demand-mbps 50 --out @out" + SITES);
    assertThat(read("out/report.html"))
        .contains(
            "<th>Capacity</th>",
            "It is a snapshot",
            "The busiest cells",
            "Utilisation under capacity",
            ", overloaded</td>");
    double[] busy = Run.numbers(dir.resolve("out/figures/utilisation-mara.csv"), 4);
    assertThat(Arrays.stream(busy).max().orElseThrow())
        .isCloseTo(
            Run.json(dir.resolve("out/mara/summary.json")).findValue("max_utilisation").asDouble(),
            within(1e-3));
    // Each overloaded sector has a shape of its own, and the legend has one more.
    assertThat(read("out/figures/utilisation-mara.svg").split("fill=\"#d7001e\""))
        .hasSize((int) Arrays.stream(busy).filter(share -> share > 1).count() + 2);

    Run.ok(dir, "compare --schemes mara,fair --out @plain" + SITES);
    assertThat(read("plain/report.html")).doesNotContainIgnoringCase("utilisation");
  }
}
