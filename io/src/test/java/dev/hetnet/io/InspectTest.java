package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands say of their input, and the flags that steer its reading. */
class InspectTest {
  @TempDir Path dir;

  @Test
  void inspectAndSolveGiveTheSameAccount() throws IOException {
    Files.writeString(dir.resolve("s.csv"), "Code,Leistung,Azimuth\na,30,0\nb,30,90\n");
    Files.writeString(dir.resolve("g.csv"), Run.GAINS.replace("-110,", "-110,-141"));
    String input =
        " --stations @s.csv --gains @g.csv --column max_power_dbm=Leistung --no-link -141 --no-link nan";
    Run inspected = Run.ok(dir, "inspect" + input);
    assertThat(inspected.out())
        .contains(
            "id from 'Code'",
            "ignored 'Azimuth'",
            "3 x 2",
            "unit db",
            "best SNRs from 24 to 34 dB");
    assertThat(Run.files(dir)).hasSize(2);
    assertThat(Run.ok(dir, "solve --out @out" + input).err())
        .contains(inspected.out().lines().toList());
    JsonNode account = Run.json(dir.resolve("out/summary.json")).get("input");
    assertThat(account.at("/stations/ignored/0").asText()).isEqualTo("Azimuth");
    assertThat(account.at("/gains/no_link").asText()).isEqualTo("-141 (1)");
    assertThat(account.at("/best_snr_db/lowest").asDouble()).isEqualTo(24);
    Run.refused(dir, "solve --gains @g.csv --column lat", "--column takes two names");
  }

  @Test
  void sitesNeedNoUsersAndAStudyKeepsTheAccount() throws IOException {
    Files.writeString(dir.resolve("s.csv"), "x,y\n0,0\n500,0\n");
    assertThat(Run.ok(dir, "inspect --stations @s.csv").out()).contains("2 stations, 12 users");
    Run.ok(dir, "study --stations @s.csv --drops 2 --schemes mara --out @out");
    assertThat(Run.json(dir.resolve("out/summary.json")).at("/input/stations/shape").asText())
        .isEqualTo("2 stations");
  }

  @Test
  void samplesGoIntoOneTable() throws IOException {
    Files.writeString(
        dir.resolve("g.txt"), "# name: G\n# type: matrix\n# ndims: 3\n 1 1 2\n-100\n-110\n");
    String input = " --gains @g.txt --axes users,stations,samples";
    Run.ok(dir, "solve --scheme mara --out @out" + input);
    assertThat(Run.column(dir.resolve("out/association.csv"), 0)).containsExactly("0", "1");
    assertThat(Run.numbers(dir.resolve("out/association.csv"), 3))
        .containsExactly(new double[] {50, 40}, within(1e-5));
    assertThat(Run.column(dir.resolve("out/sample-metrics.csv"), 0)).hasSize(2);
    assertThat(Run.json(dir.resolve("out/summary.json")).at("/mean/mean_rate").asDouble())
        .isCloseTo(Math.log(100_001.0 * 10_001) / Math.log(4), within(1e-5));
    Run.refused(dir, "compare" + input, "--sample");
    Run.ok(dir, "solve --sample 1 --out @out" + input);
    assertThat(dir.resolve("out/sample-metrics.csv")).doesNotExist();
  }

  @Test
  void severalFilesFollowOneFlag() throws IOException {
    Files.writeString(dir.resolve("a.csv"), "-100\n-110\n");
    Files.writeString(dir.resolve("b.csv"), "-120\n-100\n");
    Run.ok(dir, "solve --gains @a.csv @b.csv --scheme mara --out @out");
    assertThat(Run.column(dir.resolve("out/association.csv"), 1)).containsExactly("a", "b");
  }

  @Test
  void droneLogHasFortyTwoCells() throws IOException {
    Run run =
        Run.ok(
            dir,
            "solve --gains "
                + Run.shared("data/drone-rsrp/rsrp.csv")
                + " --unit rsrp-dbm --noise-dbm -125 --scheme auf --out @out");
    assertThat(run.err()).contains("222 repeats", "42 stations");
    assertThat(Run.json(dir.resolve("out/summary.json")).get("log_utility").asDouble())
        .isCloseTo(-6279.82, within(0.005));
  }
}
