package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files in {@code release-0.1.0} were written by that release; its README has the commands. */
class FirstReleaseTest {
  private static final String STUDY =
      "study --profile @tiny.toml --schemes bias,juapcmser --seed 5 --t3 9 --bias-db pico=3 ";

  @TempDir Path dir;

  @BeforeEach
  void copyStoredFiles() throws Exception {
    Run.copyStored("release-0.1.0", dir);
  }

  @Test
  void storedProfileGivesTheSameDrop() throws IOException {
    Run.ok(dir, "generate --profile @tiny.toml --seed 5 --out @again");
    for (String name : Run.files(dir.resolve("network"))) {
      assertThat(dir.resolve("again").resolve(name))
          .hasSameBinaryContentAs(dir.resolve("network").resolve(name));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "npy", "mat"})
  void storedNetworkAndResultStillWork(String format) throws IOException {
    String input = " --stations @network/stations.csv --gains @network/gains." + format;
    Run.ok(dir, "solve --scheme juapcmser --out @again" + input);
    assertSameFigures("again/power.csv", "solved/power.csv");
    Run.ok(dir, "solve --warm-start @solved --out @warm" + input);
    Run.ok(
        dir,
        "evaluate --profile @tiny.toml --seed 5 --association @solved/association.csv --power"
            + " @solved/power.csv --out @score");
    JsonNode stored = Run.json(dir.resolve("solved/summary.json"));
    JsonNode again = Run.json(dir.resolve("again/summary.json"));
    stored
        .properties()
        .forEach(
            field ->
                assertSameFigure(
                    again.get(field.getKey()).toString(), field.getValue().toString()));
    assertThat(Run.json(dir.resolve("score/summary.json")).get("log_utility").asDouble())
        .isCloseTo(stored.get("log_utility").asDouble(), within(1e-5));
  }

  @Test
  void storedStudyResumesAndSaysWhoseDropsItHas() throws IOException {
    String journal = Files.readString(dir.resolve("study/journal.jsonl"));
    List<String> drops = Files.readAllLines(dir.resolve("study/drops.csv"));
    assertThat(Run.of(dir, STUDY.replace("pico=3", "pico=4") + "--drops 3 --out @study").err())
        .contains("line 1", "another set of options");
    String notice = "2 of the 3 drops were stored by hetnet 0.1.0";
    for (int run = 0; run < 2; run++) {
      assertThat(Run.ok(dir, STUDY + "--drops 3 --out @study").err()).contains(notice);
      assertThat(Files.readString(dir.resolve("study/report.html"))).contains(notice);
    }
    assertThat(Files.readString(dir.resolve("study/journal.jsonl")))
        .startsWith(journal)
        .hasLineCount(4);
    assertThat(Files.readAllLines(dir.resolve("study/drops.csv")))
        .startsWith(drops.toArray(String[]::new));
    assertThat(Run.ok(dir, STUDY + "--drops 3 --out @fresh").err()).doesNotContain("stored by");
    assertSameFigures("fresh/drops.csv", "study/drops.csv");
  }

  private void assertSameFigures(String file, String stored) throws IOException {
    String[] cells = Files.readString(dir.resolve(file)).split("[,\n]");
    String[] storedCells = Files.readString(dir.resolve(stored)).split("[,\n]");
    assertThat(cells).hasSameSizeAs(storedCells);
    for (int i = 0; i < cells.length; i++) {
      assertSameFigure(cells[i], storedCells[i]);
    }
  }

  /** Another search stops elsewhere within the power tolerance. This allows a hundredth of it. */
  private static void assertSameFigure(String cell, String stored) {
    if (stored.matches("-?\\d+\\.\\d+")) {
      assertThat(Double.parseDouble(cell))
          .isCloseTo(Double.parseDouble(stored), withinPercentage(1e-4));
    } else {
      assertThat(cell).isEqualTo(stored);
    }
  }

  @Test
  void storedStudyOfEverySchemeKeepsThoseThatItHad() throws Exception {
    Path journal = Files.createDirectory(dir.resolve("all")).resolve("journal.jsonl");
    Files.copy(Path.of(getClass().getResource("/release-0.2.0/journal.jsonl").toURI()), journal);
    String stored = Files.readString(journal);
    assertThat(Run.ok(dir, "study --profile @tiny.toml --drops 3 --out @all").err())
        .contains("keeps the schemes that it began with", "2 of 3 drops done");
    assertThat(Files.readString(journal))
        .startsWith(stored)
        .hasLineCount(4)
        .doesNotContain("backoff");
    assertThat(Run.of(dir, "study --profile @tiny.toml --schemes fair,backoff --out @all").err())
        .contains("another set of schemes");
    assertThat(Run.ok(dir, "study --profile @tiny.toml --drops 1 --out @new").out())
        .contains("backoff", "wmmse");
  }

  @Test
  void commandRunsAgainIntoItsOldFolder() throws IOException {
    Run.ok(dir, "generate --profile paper --format csv --out @network");
    assertThat(Run.files(dir.resolve("network")))
        .contains("gains.csv", "earlier-1/gains.csv", "earlier-1/gains.npy")
        .doesNotContain("gains.npy");
    Run.ok(dir, "solve --profile paper --scheme mara --out @solved");
    assertThat(Run.column(dir.resolve("solved/power.csv"), 0)).hasSize(35);
  }
}
