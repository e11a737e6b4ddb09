package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hetnet.Decision;
import dev.hetnet.Network;
import dev.hetnet.Plan;
import dev.hetnet.Scheme;
import dev.hetnet.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The files in {@code release-0.4.0} were written by that release; its README has the commands. A
 * later search may find other settings, so stored results are scored and never recomputed.
 */
class FourthReleaseTest {
  private static final String SITES =
      " --stations @stations.csv --users @users.csv --channel uma --bandwidth-mhz 10";
  private static final String WITHOUT_TRAFFIC = SITES + " --column ignore=demand_mbps";

  @TempDir Path dir;

  @BeforeEach
  void copyStoredFiles() throws Exception {
    Run.copyStored("release-0.4.0", dir);
  }

  private JsonNode summary(String folder) throws IOException {
    return Run.json(dir.resolve(folder).resolve("summary.json"));
  }

  private double alphaMean(String folder) throws IOException {
    return summary(folder).required("alpha_mean").asDouble();
  }

  @Test
  void storedListsKeepTheRoleOfEveryColumn() throws IOException {
    Run.ok(dir, "solve --scheme mara --out @again" + SITES);
    for (String list : List.of("/input/stations/columns", "/input/users/columns")) {
      assertThat(summary("again").requiredAt(list))
          .containsExactlyInAnyOrderElementsOf(summary("energy").requiredAt(list));
    }
  }

  @Test
  void storedSubbandsScoreTheSameAndStartAWarmSolve() throws IOException {
    Run.ok(
        dir,
        "evaluate --association @solved/association.csv --power @solved/power.csv --out @score"
            + WITHOUT_TRAFFIC);
    assertThat(summary("score").required("subbands").asInt()).isEqualTo(2);
    assertThat(alphaMean("score")).isCloseTo(alphaMean("solved"), within(1e-5));
    Run.ok(dir, "solve --subbands 2 --warm-start @solved --out @warm" + WITHOUT_TRAFFIC);
    assertThat(alphaMean("warm")).isGreaterThan(alphaMean("solved") - 1e-3);
  }

  @Test
  void storedPlanForRateGivesItsPowersAndOffsets() throws IOException {
    Run.ok(dir, "evaluate --plan @rate/plan.csv --out @score" + WITHOUT_TRAFFIC);
    Path powers = dir.resolve("score/power.csv");
    assertThat(Run.numbers(powers, 4)).containsExactly(watts(46, 37, 29.5), within(1e-4));
    assertThat(Run.numbers(powers, 5)).containsExactly(watts(38, 46, 29.5), within(1e-4));
    Network network =
        NetworkReader.builder()
            .stations(dir.resolve("stations.csv"))
            .users(dir.resolve("users.csv"))
            .channel("uma")
            .forPlans(true)
            .notices(notice -> {})
            .read();
    Plan plan = SolutionReader.plan(dir.resolve("rate/plan.csv"), network, notice -> {});
    assertThat(
            IntStream.range(0, 3)
                .mapToObj(n -> network.stations().get(n).id() + " " + plan.offsetDb(n)))
        .containsExactlyInAnyOrder("west 1.0", "east 0.0", "shop 3.0");
  }

  private static double[] watts(double... dbm) {
    return Arrays.stream(dbm).map(power -> Math.pow(10, power / 10 - 3)).toArray();
  }

  @Test
  void storedPlanForEnergyPutsItsStationToSleep() throws IOException {
    Run.ok(dir, "evaluate --plan @energy/plan.csv --out @score" + SITES);
    Path powers = dir.resolve("score/power.csv");
    assertThat(Run.numbers(powers, 2))
        .containsExactly(watts(44, Double.NEGATIVE_INFINITY, 30), within(1e-4));
    // The sleeping station draws the sleep_w of its row in the list.
    assertThat(Run.numbers(powers, 5)[1]).isEqualTo(130);
  }

  @Test
  void commandsKnowTheirOldFilesAndReplaceThem() throws IOException {
    Run.ok(dir, "solve --scheme mara --out @solved" + SITES);
    Run.ok(dir, "plan --max-changes 1 --out @rate" + SITES);
    Run.ok(dir, "plan --max-changes 1 --out @energy" + SITES);
    assertThat(Run.files(dir)).noneMatch(name -> name.contains("earlier-"));
    assertThat(summary("solved").has("subbands")).isFalse();
    assertThat(summary("rate").at("/limits/max_changes").asInt()).isEqualTo(1);
    assertThat(summary("energy").required("goal").asText()).isEqualTo("rate");
  }

  @Test
  void storedStudyWithADemandResumes() throws IOException {
    assertGainsAThirdDrop(
        "study", () -> Run.ok(dir, "study --schemes mara,capacity --drops 3 --out @study" + SITES));
  }

  @Test
  void storedStudyWithAnOwnSchemeResumes() throws Exception {
    Run.copyStored("release-0.1.0", dir.resolve("first"));
    Study study =
        Study.of(Profiles.read(dir.resolve("first/tiny.toml").toString()))
            .schemes(Scheme.of("first_station", FourthReleaseTest::firstStation), Scheme.mara())
            .seed(1)
            .drops(3);
    List<String> notices = new ArrayList<>();
    assertGainsAThirdDrop(
        "own",
        () -> ResultFolder.at(dir.resolve("own")).notices(notices::add).runStudy(study, n -> {}));
    assertThat(notices).anyMatch(text -> text.contains("first_station on 2 of the 3 networks"));
  }

  /** The scheme of the stored {@code own.py}. */
  private static Decision firstStation(Network network) {
    double[] watts = new double[network.stations().size()];
    Arrays.fill(watts, 0.5);
    return Decision.of(new int[network.userCount()], watts);
  }

  private void assertGainsAThirdDrop(String folder, Runnable resume) throws IOException {
    Path journal = dir.resolve(folder).resolve("journal.jsonl");
    Path table = dir.resolve(folder).resolve("drops.csv");
    String stored = Files.readString(journal);
    List<String> rows = Files.readAllLines(table);
    resume.run();
    assertThat(Files.readString(journal)).startsWith(stored).hasLineCount(4);
    assertThat(Files.readAllLines(table)).startsWith(rows.toArray(String[]::new)).hasSize(7);
  }
}
