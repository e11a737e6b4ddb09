package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From a list of sites to a power plan. */
class PlannerTest {
  private static final String SITES =
      "cell,lat,lon,azimuth,EARFCN,Bandwidth (MHz)\n=a,50,10,90,6300,10\nb,50,10,270,6300,10\nc,50,10.01,270,1300,20\n";

  @TempDir Path dir;

  @Test
  void sitesAloneGiveMapsAPlanAndLayers() throws IOException {
    Files.writeString(dir.resolve("s.csv"), SITES);
    Run run = Run.ok(dir, "compare --stations @s.csv --channel uma --schemes mara,fair --out @out");
    assertThat(run.out()).contains("mean_throughput_mbps", "users on 806 MHz", "users on 1815 MHz");
    assertThat(Run.files(dir.resolve("out")))
        .contains("figures/cells-before-1.svg", "figures/sinr-after-2.csv");
    double[] watts = Run.numbers(dir.resolve("out/fair/power.csv"), 2);
    assertThat(Run.column(dir.resolve("out/power-plan.csv"), 0)).containsExactly("'=a", "b", "c");
    assertThat(Run.numbers(dir.resolve("out/power-plan.csv"), 6))
        .containsExactly(
            Arrays.stream(watts).map(w -> 10 * Math.log10(w) - 16).toArray(), within(0.0051));
    JsonNode last = Run.json(dir.resolve("out/station-results.geojson")).at("/features/2");
    assertThat(last.at("/geometry/coordinates").toString()).isEqualTo("[10.01,50]");
    assertThat(last.at("/properties/power_w").asDouble()).isCloseTo(watts[2], within(1e-6));
    assertThat(Run.json(dir.resolve("out/user-results.geojson")).get("features")).hasSize(18);
    // On the first carrier, the east of the map is served by the sector that faces east.
    for (String line : Files.readAllLines(dir.resolve("out/figures/cells-before-1.csv"))) {
      assertThat(line).doesNotMatch("\\d{3}[^,]*,.*,b|-\\d{3}.*a");
    }
  }

  @Test
  void throughputIsTheRateTimesTheWidestBand() throws IOException {
    Files.writeString(dir.resolve("s.csv"), SITES);
    Files.writeString(dir.resolve("g.csv"), "user,b,c\nu,-120,-200\n");
    Run.ok(dir, "solve --stations @s.csv --gains @g.csv --scheme mara --out @out");
    // 46 dBm less 120 dB is 30 dB above the noise of 10 MHz.
    assertThat(Run.numbers(dir.resolve("out/association.csv"), 5)[0])
        .isCloseTo(10 * Math.log(1001) / Math.log(2), within(1e-4));
    assertThat(Run.json(dir.resolve("out/summary.json")).at("/load_by_carrier/806 MHz").asInt())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3gpp-inh", "3gpp-hetnet"})
  void generatedFilesSolveLikeTheProfile(String profile) throws IOException {
    assertThat(Run.ok(dir, "solve --scheme uamser --profile " + profile + " --out @direct").err())
        .isEmpty();
    Run.ok(dir, "generate --format npy --profile " + profile + " --out @net");
    Run.ok(
        dir,
        "solve --scheme uamser --stations @net/stations.csv --gains @net/gains.npy --out @out");
    assertThat(Run.column(dir.resolve("out/association.csv"), 5))
        .isEqualTo(Run.column(dir.resolve("direct/association.csv"), 5));
  }

  @Test
  void badChannelsAreRefused() {
    Run.refused(dir, "solve --profile paper --channel urban", "--channel", "inh-mixed");
    Run.refused(dir, "solve --profile paper --channel femto=umi", "no tier 'femto'");
    assertThat(
            Run.ok(
                    dir,
                    "solve --profile paper --channel macro=uma,pico=umi --scheme mara --out @out")
                .err())
        .contains("2000 MHz");
  }

  @Test
  void fieldCasesUseTheirHeightsAndAzimuths() throws IOException {
    Path tower = Run.shared("cases/field/antenna-height");
    Run.ok(
        dir,
        "solve --stations "
            + tower.resolve("sites.csv")
            + " --users "
            + tower.resolve("users.csv")
            + " --shadowing-db 0 --scheme mara --out @out");
    assertThat(Run.column(dir.resolve("out/association.csv"), 1)).doesNotContain("tower");
    Path sectors = Run.shared("cases/field/sectors-and-carriers");
    Run.ok(
        dir,
        "solve --stations "
            + sectors.resolve("cells.csv")
            + " --users "
            + sectors.resolve("users.csv")
            + " --shadowing-db 0 --scheme mara --out @out");
    assertThat(Run.numbers(dir.resolve("out/association.csv"), 2)).hasSize(27);
    assertThat(
            Arrays.stream(Run.numbers(dir.resolve("out/association.csv"), 2)).min().orElseThrow())
        .isGreaterThan(5);
  }

  @Test
  void aStudyHasThroughputsAtEachBandwidth() throws IOException {
    Run.ok(
        dir,
        "study --profile 3gpp-inh --drops 2 --schemes mara --sweep radio.bandwidth_mhz=20,50 --out @out");
    List<String> metrics = Run.column(dir.resolve("out/summary.csv"), 1);
    double[] means = Run.numbers(dir.resolve("out/summary.csv"), 2);
    assertThat(means[metrics.lastIndexOf("mean_throughput_mbps")])
        .isCloseTo(50 * means[metrics.lastIndexOf("mean_rate")], within(1e-5));
  }
}
