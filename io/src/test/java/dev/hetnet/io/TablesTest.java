package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hetnet.Drop;
import dev.hetnet.Metrics;
import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Point;
import dev.hetnet.Scheme;
import dev.hetnet.Station;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.io.internal.job.Request;
import dev.hetnet.io.internal.job.Solver;
import dev.hetnet.io.internal.study.FileJournal;
import dev.hetnet.scenario.Scenario;
import dev.hetnet.study.Study;
import dev.hetnet.study.StudyResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every row of each table, through flags, files and the journal. */
class TablesTest {
  @TempDir Path dir;

  private FileJournal journal(Study study) {
    return new FileJournal(dir, study, "1", done -> {});
  }

  /** Stores a study, and checks that it resumes and that the other does not. */
  private void assertJournalTellsApart(Study stored, Study other) {
    try (FileJournal journal = journal(stored)) {
      stored.run(journal);
    }
    try (FileJournal journal = journal(stored)) {
      assertThat(journal.size()).isOne();
    }
    assertThatThrownBy(() -> journal(other)).hasMessageContaining("holds a study with another");
  }

  private Network writtenNetwork() {
    NetworkReader.Builder stations = NetworkReader.builder().stations(dir.resolve("stations.csv"));
    return Read.of(stations.gains(dir.resolve("gains.csv"))).network();
  }

  private static Study study(Scenario scenario) {
    return Study.of(scenario).schemes(Scheme.mara()).drops(1);
  }

  @ParameterizedTest
  @EnumSource
  void option(Option row) {
    Options options = Rows.options(row);
    assertThat(Rows.seen(options))
        .isNotEqualTo(Rows.seen(Options.defaults()))
        .isEqualTo(Rows.seen(options.toBuilder().build()));
    for (String flag : row.flags) {
      Request request = Run.request("solve --" + flag + " " + Rows.unusual(row), notice -> {});
      assertThat(Rows.seen(new Solver(request, List.of()).options())).isEqualTo(Rows.seen(options));
    }
    if (row.effect == Option.Effect.SPEED) {
      assertThat(options.changed()).isEmpty();
    } else {
      Study usual = study(Scenario.paper()).schemes(Scheme.softReuse());
      assertJournalTellsApart(usual.options(options), usual);
    }
  }

  @ParameterizedTest
  @EnumSource
  void field(Field row) throws IOException {
    Scenario sites = Rows.sites(row, Rows.unusual(row));
    ResultFolder.at(dir).writeNetwork(sites.drop(1, 0), List.of("csv"), false);
    if (row.kind == Field.Kind.ANTENNA) {
      // An antenna is part of the gains that were written, and has no column.
      Path list = dir.resolve("stations.csv");
      Files.writeString(
          list,
          Files.readString(list)
              .replace("\n", "," + Rows.unusual(row) + "\n")
              .replaceFirst(",[^,]+\n", "," + row.key + "\n"));
    }
    NetworkReader.Builder stations = NetworkReader.builder().stations(dir.resolve("stations.csv"));
    Rows.assertHas(Read.of(stations.users(dir.resolve("users.csv"))).network(), row);
    if (Field.OF_STATIONS.contains(row) && !row.needsPositions()) {
      Rows.assertHas(writtenNetwork(), row);
    }

    Path file = dir.resolve(Field.OF_USERS.contains(row) ? "users.csv" : "stations.csv");
    Files.writeString(file, Files.readString(file).replace(row.key, "Q"));
    Rows.assertHas(Read.of(stations.column(row.key, "Q")).network(), row);

    assertJournalTellsApart(study(sites), study(Rows.sites(row, Rows.other(row))));
  }

  @ParameterizedTest
  @EnumSource
  void scheme(BuiltIn row) throws IOException {
    Files.writeString(dir.resolve("p.toml"), "[layout]\nrings = 0\n");
    String needed =
        Rows.neededBy(row).stream()
            .map(option -> " --" + option.flags.get(0) + " " + Rows.unusual(option))
            .collect(Collectors.joining());
    Run.ok(dir, "solve --profile @p.toml --scheme " + row.key + needed + " --out @out");
    JsonNode summary = Run.json(dir.resolve("out/summary.json"));
    assertThat(summary.get("scheme").asText()).isEqualTo(row.key);

    Study study =
        study(Profiles.read(dir.resolve("p.toml").toString()))
            .schemes(Scheme.of(row.key))
            .options(Rows.options(row));
    assertJournalTellsApart(
        study,
        study.schemes(Scheme.of(row.key), row == BuiltIn.MARA ? Scheme.auf() : Scheme.mara()));
    try (FileJournal journal = journal(study)) {
      StudyResult stored = study.run(journal);
      for (String metric : Metrics.names()) {
        double written = summary.get(metric).asDouble();
        assertThat(stored.mean(row.key, metric).mean())
            .isCloseTo(written, within(1e-9 * Math.abs(written)));
      }
    }
  }

  @Test
  void everyMetricIsInEveryTable() throws IOException {
    String model = " --schemes mara --alpha 2 --rate 36942 --demand-mbps 0.1";
    Run.ok(dir, "compare --profile paper" + model + " --out @compared");
    Run.ok(dir, "study" + model + " --drops 1 --out @study");
    for (String file : List.of("compared/comparison.csv", "study/drops.csv", "study/summary.csv")) {
      assertThat(dir.resolve(file))
          .content()
          .contains(Stream.of(Metric.values()).map(row -> row.key).toList());
    }
  }

  @Test
  void boundedPowersComeBackFromFiles() {
    List<Station> stations =
        List.of(Station.macro("a").withFixedPowerDbm(40), Station.pico("b").withMinPowerDbm(30));
    Drop drop =
        Scenario.sites("sites", stations, List.of(new Point(0, 0), new Point(300, 0))).drop(1, 0);
    ResultFolder.at(dir).writeNetwork(drop, List.of("csv"), false);
    assertThat(Scheme.fair().solve(writtenNetwork()).powersWatts()).containsExactly(10, 1);
  }

  @Test
  void generatedFilesKeepTheProfilesBias() {
    Run.ok(dir, "generate --profile poisson --format csv --out @");
    Run.ok(dir, "solve --scheme bias --profile poisson --out @profile");
    Run.ok(dir, "solve --scheme bias --stations @stations.csv --gains @gains.csv --out @files");
    assertThat(dir.resolve("files/association.csv"))
        .hasSameTextualContentAs(dir.resolve("profile/association.csv"));
  }

  @Test
  void biasTakesAnyWordForATierThatAStationsFileTakes() {
    Run.ok(dir, "solve --profile paper --scheme bias --bias-db pico=12 --out @plain");
    Run.ok(dir, "solve --profile paper --scheme bias --bias-db Picocell=12 --out @other");
    assertThat(dir.resolve("other/power.csv"))
        .hasSameTextualContentAs(dir.resolve("plain/power.csv"));
    Run.refused(
        dir,
        "solve --profile paper --scheme bias --bias-db femto=12",
        "--bias-db names the tier 'femto'");
    Run.refused(dir, "solve --profile paper --scheme bias --bias-db *=12", "names the tier '*'");
    // A journal holds a word that no scheme reads as it was typed.
    Request unread = Run.request("study --bias-db picocell=4", notice -> {});
    assertThat(new Solver(unread, List.of(Scheme.mara())).options().changed())
        .containsOnlyKeys("biasDb picocell");
  }
}
