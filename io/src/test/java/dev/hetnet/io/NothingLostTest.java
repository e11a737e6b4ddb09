package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NothingLostTest {
  private static final List<String> SOLVED =
      List.of(".hetnet-files", "association.csv", "power.csv", "summary.json", "trace.csv");

  @TempDir Path dir;

  @Test
  void usersOwnFilesAreMovedAsideEvenIfTheyBeganAsOurs() throws IOException {
    Files.writeString(dir.resolve("stations.csv"), "mine");
    Files.writeString(dir.resolve("gains.npy"), "not in the way");
    assertThat(Run.ok(dir, "generate --profile paper --format csv --out @").err())
        .contains("moved stations.csv to", "earlier-1");
    assertThat(dir.resolve("earlier-1/stations.csv")).hasContent("mine");
    assertThat(dir.resolve("gains.npy")).hasContent("not in the way");
    assertThat(Run.ok(dir, "generate --profile paper --format csv --seed 2 --out @").err())
        .isEmpty();

    String edited = Files.readString(dir.resolve("stations.csv")).replace(",46,", ",43,");
    Files.writeString(dir.resolve("stations.csv"), edited);
    Run.ok(dir, "generate --profile paper --format csv --out @");
    assertThat(dir.resolve("earlier-2/stations.csv")).hasContent(edited);
  }

  @Test
  void aRunReplacesAllOfItsOwnEarlierFiles() throws IOException {
    Run.ok(dir, "generate --profile paper --out @net");
    Run.ok(dir, "generate --profile paper --seed 2 --format csv --out @net");
    assertThat(Run.files(dir.resolve("net")))
        .containsExactly(".hetnet-files", "gains.csv", "stations.csv", "users.csv");
    Run.ok(dir, "compare --profile paper --schemes mara,fair --out @both");
    Run.ok(dir, "compare --profile paper --schemes mara --out @both");
    assertThat(Run.files(dir.resolve("both")))
        .noneMatch(name -> name.contains("fair") || name.contains("earlier"));
    assertThat(dir.resolve("both/fair")).doesNotExist();
  }

  @Test
  void anotherKindsResultsAreMovedAndTheStudyStillResumes() throws IOException {
    Run.ok(dir, "study --schemes mara --drops 2 --out @");
    String report = Files.readString(dir.resolve("report.html"));
    Run.ok(dir, "compare --profile paper --schemes mara --out @");
    assertThat(dir.resolve("earlier-1/report.html")).hasContent(report);
    assertThat(dir.resolve("figures/fig4-rates.svg")).doesNotExist();
    assertThat(Run.ok(dir, "study --schemes mara --drops 2 --out @").err())
        .contains("2 of 2 drops done");
    assertThat(dir.resolve("report.html")).hasContent(report);
  }

  @Test
  void resultsLeaveTheNetworksFilesAlone() throws IOException {
    Run.ok(dir, "generate --profile paper --format csv --out @");
    assertThat(Run.ok(dir, "solve --profile paper --scheme mara --out @").err()).isEmpty();
    assertThat(Run.files(dir)).containsAll(SOLVED).contains("gains.csv").hasSize(8);
  }

  @Test
  void whatAKilledRunLeftIsRemoved() throws IOException {
    Files.writeString(Files.createDirectory(dir.resolve(".writing-123")).resolve("0"), "half");
    Run.ok(dir, "solve --profile paper --scheme mara --out @");
    assertThat(dir.toFile().list()).containsExactlyInAnyOrderElementsOf(SOLVED);
  }

  /** The gains do not exist, so the refusal came before they were read. */
  @Test
  void warmStartIntoItsOwnFolderIsRefusedBeforeTheWork() {
    Run.ok(dir, "solve --profile paper --scheme mara --out @out");
    assertThat(Run.of(dir, "solve --gains @none.csv --warm-start @out --out @out").err())
        .contains("would replace this input", "another --out");
  }

  @Test
  void aNewNetworkMovesTheOldOnesResultsAside() throws IOException {
    Run.ok(dir, "solve --profile paper --scheme mara --out @");
    assertThat(Run.ok(dir, "generate --profile paper --seed 2 --format csv --out @").err())
        .contains("moved association.csv");
    assertThat(dir.resolve("power.csv")).doesNotExist();
    assertThat(dir.resolve("earlier-1/power.csv")).exists();
  }

  @Test
  void anObstacleIsRefusedBeforeTheWork() throws IOException {
    Files.writeString(dir.resolve("figures"), "mine");
    Files.createDirectory(dir.resolve("power.csv"));
    assertThat(Run.of(dir, "study --drops 2 --out @").err()).contains("figures", "in the way");
    assertThat(dir.resolve("journal.jsonl")).doesNotExist();
    assertThat(Run.of(dir, "solve --gains @none.csv --out @").err())
        .contains("power.csv", "in the way");
  }

  @Test
  void aUsersOwnComparisonIsLeftAlone() throws IOException {
    Files.writeString(dir.resolve("comparison.csv"), "scheme,rate\nmine,1\n");
    assertThat(Run.ok(dir, "solve --profile paper --scheme mara --out @").err()).isEmpty();
    assertThat(dir.resolve("comparison.csv")).exists();
  }
}
