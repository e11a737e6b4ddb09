package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteStudyTest {
  private static final String SITES =
      "id,tier,x_m,y_m\na,macro,0,0\nb,pico,300,0\nc,macro,90000,0\nd,macro,90000,0\n";
  private static final String STUDY = "study --stations @s.csv --schemes auf --seed 4 ";

  @TempDir Path dir;

  @Test
  void givenUsersKeepTheirPlacesAndGetNewShadowing() throws IOException {
    Files.writeString(dir.resolve("s.csv"), SITES);
    Files.writeString(dir.resolve("u.csv"), "x_m,y_m\n100,0\n280,30\n0,500\n");
    Run.ok(dir, STUDY + "--users @u.csv --drops 3 --backend scalar --out @shadowed");
    double[] objective = Run.numbers(dir.resolve("shadowed/drops.csv"), 5);
    assertThat(objective).doesNotHaveDuplicates();
    assertThat(Run.json(dir.resolve("shadowed/summary.json")).get("vector_share").asDouble(1))
        .isZero();
    Run.ok(dir, "solve --stations @s.csv --users @u.csv --scheme auf --seed 4 --drop 2 --out @one");
    assertThat(Run.json(dir.resolve("one/summary.json")).get("sum_effective_rate").asDouble())
        .isCloseTo(objective[2], within(1e-6));
    Run.ok(dir, STUDY + "--users @u.csv --drops 3 --shadowing-db 0 --out @still");
    assertThat(Set.copyOf(Run.column(dir.resolve("still/drops.csv"), 5))).hasSize(1);
  }

  @Test
  void drawnUsersFallNearTheSitesAndEachPlaceCountsOnce() throws IOException {
    Files.writeString(dir.resolve("s.csv"), SITES);
    Run.ok(dir, STUDY + "--user-count 900 --drops 2 --shadowing-db 0 --out @out");
    assertThat(Run.numbers(dir.resolve("out/drops.csv"), 5)).doesNotHaveDuplicates();
    List<String[]> users =
        Files.readAllLines(dir.resolve("out/figures/fig1-map-auf.csv")).stream()
            .map(line -> line.split(","))
            .filter(row -> row[0].equals("user"))
            .toList();
    int far = 0;
    for (String[] user : users) {
      double x = Double.parseDouble(user[2]);
      double y = Double.parseDouble(user[3]);
      far += x > 1000 ? 1 : 0;
      assertThat(
              Math.min(
                  Math.min(Math.hypot(x, y), Math.hypot(x - 300, y)) / 300,
                  Math.hypot(x - 90000, y) / 2000))
          .isLessThanOrEqualTo(1);
    }
    assertThat(users).hasSize(900);
    assertThat(far).isBetween(250, 350);
  }

  @Test
  void resumesByWhatTheFilesHoldAndNotByTheirNames() throws IOException {
    Files.writeString(dir.resolve("s.csv"), SITES);
    Files.writeString(dir.resolve("t.csv"), SITES.replace(",", ";"));
    Run.ok(dir, STUDY + "--drops 5 --out @whole");
    Run.ok(dir, STUDY + "--drops 2 --out @parts");
    assertThat(Run.ok(dir, STUDY.replace("s.csv", "t.csv") + "--drops 5 --out @parts").err())
        .contains("2 of 5");
    assertThat(dir.resolve("parts/drops.csv"))
        .hasSameBinaryContentAs(dir.resolve("whole/drops.csv"));
    assertThat(Run.of(dir, STUDY + "--drops 6 --user-count 7 --out @parts").err())
        .contains("holds a study with another");
    Files.writeString(dir.resolve("s.csv"), SITES.replace("300", "301"));
    assertThat(Run.of(dir, STUDY + "--drops 6 --out @parts").err())
        .contains("holds a study with another");
  }

  @Test
  void sweepsTheUsersAndRefusesFlagsThatClash() throws IOException {
    Files.writeString(dir.resolve("s.csv"), SITES);
    Run.ok(dir, STUDY + "--drops 1 --sweep user-count=10,40 --out @out");
    double[] sum = Run.numbers(dir.resolve("out/drops.csv"), 5);
    double[] mean = Run.numbers(dir.resolve("out/drops.csv"), 6);
    assertThat(new double[] {sum[0] / mean[0], sum[1] / mean[1]})
        .containsExactly(new double[] {10, 40}, within(1e-5));
    Run.refused(dir, STUDY + "--profile paper", "not both");
    Run.refused(dir, STUDY + "--user-count 0", "--user-count must be");
    Run.refused(dir, STUDY + "--sweep picos-per-cell=1,2", "theirs are shadowing_db");
    Run.refused(dir, "study --user-count 5", "need --stations");
    Files.writeString(dir.resolve("s.csv"), Run.STATIONS);
    Run.refused(dir, STUDY.strip(), "line 1", "the stations need positions");
  }

  @Test
  void runningAFinishedStudyAgainKeepsItsVectorShare() throws IOException {
    String study = "study --schemes mara --drops 2 --out @done";
    Run.ok(dir, study);
    Path summary = dir.resolve("done/summary.json");
    String text =
        Files.readString(summary).replaceAll("\"vector_share\": .*", "\"vector_share\": 0.75");
    Files.writeString(summary, text);
    Run.ok(dir, study);
    assertThat(summary).hasContent(text);
  }
}
