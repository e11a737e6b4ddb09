package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The files in {@code release-0.3.0} were written by that release; its README has the commands. A
 * later {@code fair} may find other powers, so its stored results are scored and never recomputed.
 */
class ThirdReleaseTest {
  private static final String NETWORK =
      " --stations @network/stations.csv --gains @network/gains.csv";
  private static final String SITES =
      " --stations @sites.csv --channel uma --bandwidth-mhz 10 --user-count 12";
  private static final String PROFILE = " --profile @first/tiny.toml";

  @TempDir Path dir;

  @BeforeEach
  void copyStoredFiles() throws Exception {
    Run.copyStored("release-0.3.0", dir);
    Run.copyStored("release-0.1.0", dir.resolve("first"));
  }

  /** That release tilted every sector by 12 degrees. */
  private void stateTheOldTilt() throws IOException {
    Path sites = dir.resolve("sites.csv");
    Files.writeString(
        sites, Files.readString(sites).replace("\n", ",12\n").replaceFirst(",12\n", ",tilt_deg\n"));
  }

  private double logUtility(String folder) throws IOException {
    return Run.json(dir.resolve(folder).resolve("summary.json")).get("log_utility").asDouble();
  }

  @Test
  void storedResultScoresTheSameAndStartsAWarmSolve() throws IOException {
    Run.ok(
        dir,
        "evaluate --association @solved/association.csv --power @solved/power.csv --out @score"
            + NETWORK);
    assertThat(logUtility("score")).isCloseTo(logUtility("solved"), within(1e-5));
    Run.ok(dir, "solve --warm-start @solved --out @warm" + NETWORK);
    assertThat(logUtility("warm")).isGreaterThan(logUtility("solved") - 1e-3);
  }

  @Test
  void storedComparisonScoresTheSameOnItsSites() throws IOException {
    stateTheOldTilt();
    Run.ok(
        dir,
        "evaluate --association @compared/fair/association.csv --power @compared/fair/power.csv --out @score"
            + SITES);
    assertThat(logUtility("score")).isCloseTo(logUtility("compared/fair"), within(1e-5));
  }

  @Test
  void storedPowerPlanGivesItsStationsWithTheirNewPowers() throws IOException {
    Files.writeString(dir.resolve("gains.csv"), "user,north-1,north-2,south-1,south-2\nu,-90,,,\n");
    Run.ok(
        dir,
        "solve --scheme mara --stations @compared/power-plan.csv --column max_power_dbm=after_dbm --gains @gains.csv --out @planned");
    // The plan is rounded to a hundredth of a dB, which is 0.05 W at 46 dBm.
    assertThat(Run.numbers(dir.resolve("planned/power.csv"), 2))
        .containsExactly(Run.numbers(dir.resolve("compared/fair/power.csv"), 2), within(0.05));
  }

  @Test
  void storedGeoJsonGivesItsStationsAndUsers() throws IOException {
    Run.ok(
        dir,
        "solve --scheme mara --stations @compared/station-results.geojson --users @compared/user-results.geojson --out @again");
    for (String name : List.of("power.csv", "association.csv")) {
      assertThat(Run.column(dir.resolve("again").resolve(name), 0))
          .isEqualTo(Run.column(dir.resolve("compared/fair").resolve(name), 0));
    }
  }

  @Test
  void commandsKnowTheirOldFilesAndReplaceThem() throws IOException {
    stateTheOldTilt();
    String gains = Files.readString(dir.resolve("network/gains.csv"));
    String association = Files.readString(dir.resolve("compared/mara/association.csv"));
    Run.ok(dir, "generate --seed 7 --format csv --out @network" + PROFILE);
    Run.ok(dir, "solve --out @solved" + NETWORK);
    Run.ok(dir, "compare --schemes mara,backoff --out @compared" + SITES);
    assertThat(Run.files(dir))
        .contains("compared/power-plan.csv", "compared/user-results.geojson")
        .noneMatch(name -> name.contains("earlier-") || name.startsWith("compared/fair/"));
    assertThat(dir.resolve("network/gains.csv")).hasContent(gains);
    assertThat(dir.resolve("compared/mara/association.csv")).hasContent(association);
  }

  @Test
  void aStudyWithTheOldTiltsIsReportedButNotExtended() throws IOException {
    String study = "study --schemes mara --out @tilted" + SITES + " --drops ";
    Run.ok(dir, study + 2);
    Path journal = dir.resolve("tilted/journal.jsonl");
    String old = Files.readString(journal).replace('"' + Version.current() + '"', "\"0.3.0\"");
    Files.writeString(journal, old);
    Run more = Run.of(dir, study + 3);
    assertThat(more.status()).isEqualTo(2);
    assertThat(more.err()).contains("different antennas", "another --out", "stored (2)");
    assertThat(Run.ok(dir, study + 2).err()).contains("2 of 2 drops done", "different antennas");
    assertThat(journal).hasContent(old);
  }

  @Test
  void storedStudyResumesWithItsDrops() throws IOException {
    String journal = Files.readString(dir.resolve("study/journal.jsonl"));
    List<String> drops = Files.readAllLines(dir.resolve("study/drops.csv"));
    String notices = Run.ok(dir, "study --drops 3 --out @study" + PROFILE).err();
    assertThat(notices).contains("2 of 3 drops done").doesNotContain("earlier-");
    assertThat(notices)
        .contains("wmmse stopped at a limit of 100 sweeps on 1 of the 3 networks", "a new folder");
    assertThat(notices.contains("2 of the 3 drops were stored by hetnet 0.3.0"))
        .isEqualTo(!Version.current().equals("0.3.0"));
    assertThat(Files.readString(dir.resolve("study/journal.jsonl")))
        .startsWith(journal)
        .hasLineCount(4);
    assertThat(Files.readAllLines(dir.resolve("study/drops.csv")))
        .startsWith(drops.toArray(String[]::new));
  }
}
