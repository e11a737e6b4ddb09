package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewUsersTest {
  @TempDir Path dir;

  private double[] row(String file, String start) throws IOException {
    String line =
        Files.readAllLines(dir.resolve(file)).stream()
            .filter(l -> l.startsWith(start))
            .findFirst()
            .orElseThrow();
    return Stream.of(line.substring(start.length()).split(","))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void onlyThePlanBeatsThePlainRuleOnNewUsers() throws IOException {
    Run.ok(
        dir,
        "study --schemes mara,auf,juapcmser,fair,backoff --plan-draws 64 --new-users --drops 30 --out @s");
    String figure = "s/figures/new-users.csv";
    for (String behind : List.of("juapcmser,own,", "juapcmser,new,", "fair,new,")) {
      assertThat(row(figure, behind)[2] + row(figure, behind)[3]).as(behind).isNegative();
    }
    for (String ahead : List.of("fair,own,", "fair-plan,new,")) {
      assertThat(row(figure, ahead)[2] - row(figure, ahead)[3]).as(ahead).isPositive();
    }
    assertThat(row(figure, "mara,new,")).isEqualTo(row(figure, "auf,new,"));
    assertThat(row("s/summary.csv", "fair,new_geometric_mean_rate,")[0])
        .isEqualTo(row(figure, "fair,new,")[0]);
    double[] drop = row("s/drops.csv", "0,backoff,optimal,");
    assertThat(drop[drop.length - 1]).isCloseTo(Math.exp(drop[13] / 210), within(1e-8));
    assertThat(Files.readString(dir.resolve("s/report.html"))).contains("Own users and new users");
  }

  @Test
  void aJournalKnowsWhetherItHasNewUsers() {
    String study = "study --schemes auf --drops 2 --out @s";
    Run.ok(dir, study + " --new-users");
    assertThat(Run.ok(dir, study + " --new-users").err()).contains("resuming");
    assertThat(Run.of(dir, study).err()).contains("another choice of --new-users");
  }

  @Test
  void aPlanForRealSitesIsThePowerPlan() throws IOException {
    Files.writeString(dir.resolve("sites.csv"), "id,tier,x_m,y_m\na,macro,0,0\nb,pico,300,0\n");
    Run.ok(dir, "compare --stations @sites.csv --plan-draws 16 --out @all");
    Run.ok(dir, "solve --stations @sites.csv --plan-draws 16 --out @one");
    assertThat(dir.resolve("one/power.csv"))
        .hasSameBinaryContentAs(dir.resolve("all/fair-plan/power.csv"));
    assertThat(Files.readString(dir.resolve("all/report.html"))).contains("power under fair-plan");
    assertThat(Run.of(dir, "solve --stations @sites.csv --scheme auf --plan-draws --out @no").err())
        .contains("only with --scheme fair");
    Files.writeString(dir.resolve("gains.csv"), "user,a,b\nu,-90,-100\n");
    assertThat(Run.of(dir, "compare --gains @gains.csv --plan-draws --out @no").err())
        .contains("gains alone");
    assertThat(Run.of(dir, "solve --profile paper --plan-draws 0 --out @no").err())
        .contains("--plan-draws must be from 1");
  }
}
