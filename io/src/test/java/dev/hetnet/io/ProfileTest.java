package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
  @TempDir Path dir;

  private Scenario scenario(String lines) throws IOException {
    return Profiles.read(
        Files.writeString(dir.resolve("p.toml"), lines.replace('/', '\n')).toString());
  }

  @Test
  void paperProfileSpellsOutTheDefaults() throws IOException {
    Network paper = Profiles.read("paper").drop(1, 0).network();
    for (Scenario same :
        List.of(
            Scenario.paper(),
            scenario("format = 1"),
            scenario("[tiers.macro]/max_power_dbm = 46"))) {
      assertThat(same.drop(1, 0).network().gainsLinear()).isEqualTo(paper.gainsLinear());
      assertThat(same.drop(1, 0).network().stations()).isEqualTo(paper.stations());
    }
    assertThat(paper.stations().get(0).noiseDbm()).isEqualTo(-104);
    for (String name : Profiles.builtIn()) {
      assertThat(Profiles.read(name).tiers()).startsWith("macro");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[users]/per_cel = 3                | 'users.per_cel'; the nearest valid key is users.per_cell",
        "rings = 2                          | the nearest valid key is layout.rings",
        "[tiers.pico]/shadowing = 3         | the nearest valid key is tiers.pico.shadowing_db",
        "[users]/per_cell = -3              | users.per_cell must be a number from 1",
        "[radio]/bandwidth_mhz = nan        | radio.bandwidth_mhz must be a number",
        "[layout]/placement = \"grid\"      | must be hexagonal or poisson",
        "[layout]/rings = = 2               | line 2",
        "format = 2                         | upgrade hetnet",
        "[users]/min_macro_distance_m = 600 | users.min_macro_distance_m = 600.0 leaves no room",
        "[layout]/rings = 200               | --neighbours",
      },
      quoteCharacter = '`')
  void badProfileIsRefused(String lines, String message) throws IOException {
    Files.writeString(dir.resolve("p.toml"), lines.replace('/', '\n'));
    Run.refused(dir, "study --profile @p.toml", message);
  }

  @Test
  void sectorsFollowTheirPattern() throws IOException {
    Drop drop =
        scenario(
                "[layout]/rings = 0/sectors = 3/[tiers.macro]/shadowing_db = 0/antenna_gain_db = 14")
            .drop(1, 0);
    for (int k = 0; k < 30; k++) {
      Point user = drop.users().get(k);
      for (int sector = 0; sector < 3; sector++) {
        double off =
            Math.IEEEremainder(
                Math.toDegrees(Math.atan2(user.y(), user.x())) - 30 - 120 * sector, 360);
        double db =
            14
                - 128.1
                - 37.6 * Math.log10(Math.hypot(user.x(), user.y()) / 1000)
                - Math.min(25, 12 * Math.pow(off / 70, 2));
        assertThat(10 * Math.log10(drop.network().gain(k, sector))).isCloseTo(db, within(1e-5));
      }
    }
  }

  @Test
  void wrapAroundBringsEverySiteWithinTheClustersRadius() throws IOException {
    double atRadius = Math.pow(10, -(128.1 + 37.6 * Math.log10(Math.sqrt(7.0 / 3))) / 10);
    for (boolean wrap : new boolean[] {true, false}) {
      Network network =
          scenario("[layout]/wrap_around = " + wrap + "/[tiers.macro]/shadowing_db = 0")
              .drop(1, 0)
              .network();
      assertThat(IntStream.range(0, 7 * 210).allMatch(i -> network.gain(i / 7, i % 7) >= atRadius))
          .isEqualTo(wrap);
    }
  }

  @Test
  void hotspotsAndPoissonCounts() throws IOException {
    Drop drop = scenario("[users]/hotspot_share = 1").drop(1, 0);
    List<Point> picos = drop.stations().subList(7, 35);
    assertThat(drop.users())
        .allMatch(user -> picos.stream().anyMatch(pico -> pico.minus(user).squared() <= 40 * 40));

    Scenario poisson = scenario("[layout]/placement = \"poisson\"");
    double[] counts =
        IntStream.range(0, 200).mapToDouble(i -> poisson.drop(1, i).users().size()).toArray();
    assertThat(Arrays.stream(counts).average().orElseThrow()).isCloseTo(210, within(4.0));
    assertThat(Arrays.stream(counts).map(c -> (c - 210) * (c - 210)).average().orElseThrow())
        .isCloseTo(210, within(80.0));
  }
}
