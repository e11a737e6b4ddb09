package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hetnet.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest {
  private static final String SOLVE = "solve --stations @s.csv --gains @g.csv --scheme mara";

  @TempDir Path dir;

  @BeforeEach
  void writeInput() throws IOException {
    Files.writeString(dir.resolve("s.csv"), Run.STATIONS);
    Files.writeString(dir.resolve("g.csv"), Run.GAINS);
  }

  @Test
  void writesTheDocumentedFiles() throws IOException {
    Files.writeString(
        dir.resolve("g.csv"), "user,b,a\nu0,-120,-100\nu1,,-110\nu2,-100,-120\nu3,,\n");
    assertThat(Run.ok(dir, SOLVE + " --out @out").out()).contains("2 stations, 4 users", "p5_rate");
    assertThat(Files.readAllLines(dir.resolve("out/association.csv")))
        .startsWith("user,station,sinr_db,rate,effective_rate")
        .contains("u1,a,20,6.65821148,3.32910574", "u3,,,0,0");
    assertThat(dir.resolve("out/power.csv")).hasContent("station,load,power_w\na,2,1\nb,1,1\n");
    JsonNode summary = Run.json(dir.resolve("out/summary.json"));
    assertThat(summary.get("format").asInt()).isEqualTo(1);
    assertThat(summary.get("unserved").asInt()).isEqualTo(1);
    assertThat(summary.get("jain_load").asDouble()).isEqualTo(0.9);
    assertThat(dir.resolve("out").toFile().list((folder, name) -> !name.equals(".hetnet-files")))
        .hasSize(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "g.csv | user,a,b/u0,-100,NaN      | line 2, column 3 | NaN is not a gain",
        "g.csv | user,a,b/u0,inf,-100      | line 2, column 2 | Infinity is not a gain",
        "g.csv | user,a,b/u0,-100,12f      | line 2, column 3 | is not a number",
        "g.csv | user,a,b/u0,-1,-1/u1,-100 | line 3           | has 2 cells",
        "g.csv | user,a,b/u0,-1,-1,-1      | line 2           | has 4 cells",
        "g.csv | user,a,c/u0,-100,-100     | line 1, column 3 | is not in the stations file",
        "g.csv | user,a,a/u0,-100,-100     | line 1, column 3 | is repeated",
        "g.csv | user,a,b/u,-90,-9/u,-9,-9 | line 3, column 1 | is repeated",
        "g.csv | user,a,b                  | g.csv            | only a header",
        "g.csv | /                         | g.csv            | is empty",
        "s.csv | id,k/a,1/b,2/a,3          | line 4, column 1 | is repeated",
        "s.csv | id,noise_w/a,0/b,1        | line 2, column 2 | above 0",
        "s.csv | id,max_power_w/a,1/b,-1   | line 3, column 2 | above 0",
        "s.csv | id,noise_dbm/a,-inf/b,-99 | line 2, column 2 | finite",
        "s.csv | id,power/a,40/b,1         | line 1, column 2 | has no unit",
        "s.csv | id,power_min/a,1/b,1      | line 1, column 2 | has no unit",
        "s.csv | id,min_rs_power/a,1/b,1   | line 1, column 2 | may be the min power",
        "s.csv | id,tier/a,macro/b,pcio    | line 3, column 2 | not macro or pico",
        "s.csv | id,note/a,\"open/b,x      | line 2           | a quote opens",
      })
  void badFileIsRefusedByPlaceAndCause(String file, String lines, String place, String cause)
      throws IOException {
    Files.writeString(dir.resolve(file), lines.replace('/', '\n'));
    Run.refused(dir, SOLVE, file, place, cause);
  }

  @Test
  void badFlagsAreRefused() {
    Run.refused(dir, SOLVE + " --unit linear", "line 2, column 2", "cannot be negative");
    Run.refused(dir, SOLVE + " --xi 1.5", "xi", "below 1");
    Run.refused(dir, SOLVE + " --noise-dbm NaN", "noise");
    Run.refused(dir, SOLVE + " --profile paper", "give one input");
    Run.refused(dir, "solve --gains @missing.csv", "missing.csv", "no such file");
  }

  @Test
  void timeLimitHasItsOwnStopReason() throws IOException {
    assertThat(Run.ok(dir, "solve --profile paper --time-limit 1e-9 --out @out").err())
        .contains("reached the time limit");
    assertThat(Run.json(dir.resolve("out/summary.json")).get("stop").asText())
        .isEqualTo("time-limit");
    for (String seconds : List.of("0", "-1", "NaN")) {
      Run.refused(dir, SOLVE + " --time-limit " + seconds, "--time-limit must be above 0");
    }
  }

  @Test
  void veryWideTableIsReadAndAnEndlessLineIsNamed() throws IOException {
    Files.writeString(
        dir.resolve("p.toml"),
        "[layout]\nrings = 0\n[users]\nper_cell = 2\n[tiers.pico]\nper_cell = 17000\n");
    Run.ok(dir, "generate --profile @p.toml --format csv --out @wide");
    assertThat(
            Run.ok(
                    dir,
                    "solve --scheme mara --stations @wide/stations.csv --gains @wide/gains.csv --out @out")
                .out())
        .contains("17001 stations, 2 users");
    Files.writeString(dir.resolve("g.csv"), "user,a,b\r\n\r\n" + "-100,".repeat(6_600_000));
    Run.refused(dir, SOLVE, "g.csv, line 3", "32 million characters", "line break");
  }

  @Test
  void outputNeverReplacesAnInput() throws IOException {
    Files.writeString(dir.resolve("power.csv"), Run.GAINS);
    Run run = Run.of(dir, "solve --gains @power.csv --out @");
    assertThat(run.err()).contains("would replace this input");
    assertThat(dir.resolve("power.csv")).hasContent(Run.GAINS);
    assertThat(dir.toFile().list()).containsExactlyInAnyOrder("s.csv", "g.csv", "power.csv");
  }

  @Test
  void positionsFollowThePapersPathLoss() throws IOException {
    // 46 dBm − 128.1 dB + 104 dB at 1 km, and 75.2 dB more at the floor of 10 m.
    String solve = "solve --stations @s.csv --users @u.csv --shadowing-db 0 --out @out";
    Files.writeString(dir.resolve("s.csv"), "Site ID,Note,X (m),Y (m)\na,roof,5,5\n");
    Files.writeString(dir.resolve("u.csv"), "x,y\n605,805\n5,5\n");
    assertThat(Run.ok(dir, solve).err()).contains("count as macro");
    assertThat(Run.numbers(dir.resolve("out/association.csv"), 2))
        .containsExactly(new double[] {21.9, 97.1}, within(1e-5));

    Files.writeString(dir.resolve("u.csv"), "x;y\n1.200;7\n3;0,5\n");
    Run.refused(dir, solve.replace(" --out @out", ""), "line 2, column 1", "may mark thousands");

    Files.writeString(dir.resolve("u.csv"), "x\ty\n980.5\t7\n1,250\t0\n");
    Run.refused(dir, solve.replace(" --out @out", ""), "line 3, column 1", "may mark thousands");

    // A degree of the equator is 111,319.49 m.
    Files.writeString(dir.resolve("s.csv"), "id,LATITUDE,LONGITUDE\na,0,179.995\n");
    Files.writeString(dir.resolve("u.csv"), "lng,lat\n-179.9960168,0\n");
    Run.ok(dir, solve);
    assertThat(Run.numbers(dir.resolve("out/association.csv"), 2)[0]).isCloseTo(21.9, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"site-optus-melbCBD.csv", "stations-tiered.csv"})
  void melbournePowersAreAFixedPointOfTheUpdate(String sites) throws IOException {
    Path data = Run.shared("data/melbourne");
    String input =
        "--stations "
            + data.resolve(sites)
            + " --users "
            + data.resolve("users-melbcbd-generated.csv");
    Run.ok(dir, "solve " + input + " --scheme juapcmser --backend vector --warm-up --out @out");
    Network network =
        NetworkReader.builder()
            .stations(data.resolve(sites))
            .users(data.resolve("users-melbcbd-generated.csv"))
            .notices(n -> {})
            .read();
    List<String> ids = Run.column(dir.resolve("out/power.csv"), 0);
    double[] load = Run.numbers(dir.resolve("out/power.csv"), 1);
    double[] watts = Run.numbers(dir.resolve("out/power.csv"), 2);
    List<String> serving = Run.column(dir.resolve("out/association.csv"), 1);
    double[] harm = new double[watts.length];
    for (int k = 0; k < serving.size(); k++) {
      int own = ids.indexOf(serving.get(k));
      double interference = Math.pow(10, -13.4);
      for (int n = 0; n < watts.length; n++) {
        interference += n == own ? 0 : watts[n] * network.gain(k, n);
      }
      for (int n = 0; n < watts.length; n++) {
        harm[n] += n == own ? 0 : network.gain(k, n) / (load[own] * interference);
      }
    }
    for (int n = 0; n < watts.length; n++) {
      double next = Math.min(network.stations().get(n).maxPowerWatts(), 1 / harm[n]);
      assertThat(watts[n]).isCloseTo(load[n] == 0 ? 0 : next, withinPercentage(1e-3));
    }
  }

  @Test
  void tooFewNeighboursGetANotice() {
    assertThat(Run.ok(dir, "solve --profile paper --neighbours 2 --out @few").err())
        .contains("too few links", "double --neighbours");
    assertThat(Run.ok(dir, "solve --profile paper --neighbours 16 --out @many").err()).isEmpty();
    assertThat(Run.ok(dir, "solve --profile paper --neighbours 2 --scheme mara --out @even").err())
        .isEmpty();
  }

  @Test
  void moreLinksThanNeighboursGetANotice() throws IOException {
    StringBuilder cells = new StringBuilder("id,x_m,y_m,carrier\n");
    for (int n = 0; n < 30; n++) {
      cells.append("s%d,%d,0,c%d\n".formatted(n, 300 * n, n % 3));
    }
    Files.writeString(dir.resolve("cells.csv"), cells);
    assertThat(Run.ok(dir, "solve --stations @cells.csv --neighbours 8 --out @out").err())
        .contains(
            "--neighbours of 8 is too few to share among 3 carriers", "at least 4 links on each");
  }
}
