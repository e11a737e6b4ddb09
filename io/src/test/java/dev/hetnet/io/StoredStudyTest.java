package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hetnet.Decision;
import dev.hetnet.Metrics;
import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.internal.study.Schemes;
import dev.hetnet.scenario.Scenario;
import dev.hetnet.study.Study;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StoredStudyTest {
  @TempDir Path dir;
  private final List<String> notices = new ArrayList<>();

  private void run(Study study) {
    ResultFolder.at(dir).notices(notices::add).runStudy(study, done -> {});
  }

  private static Study study(Scheme... schemes) {
    return Study.of(Scenario.paper()).schemes(List.of(schemes)).drops(3);
  }

  @Test
  void anotherBiasIsAnotherStudy() {
    run(study(Scheme.bias(Map.of("pico", 0.0))));
    run(study(Scheme.bias(Map.of("pico", 0.0))));
    assertThatThrownBy(() -> run(study(Scheme.bias(Map.of("pico", 20.0)))))
        .hasMessageContaining("another set of parameters");
  }

  static Stream<Metric> metricsThatAScoreMayLack() {
    return Metrics.names().stream().map(Metric::named).filter(row -> row != Metric.LOG_UTILITY);
  }

  /**
   * The journal is as a release without that metric would have written it. Other models' metrics
   * are not in it.
   */
  @ParameterizedTest
  @MethodSource("metricsThatAScoreMayLack")
  void aNewMetricDamagesNoStudy(Metric newer) throws IOException {
    run(study(Scheme.mara()).drops(1));
    Path journal = dir.resolve("journal.jsonl");
    Files.writeString(
        journal, Files.readString(journal).replaceAll("\"" + newer.key + "\":[^,]+,", ""));
    run(study(Scheme.mara()));
    assertThat(String.join(" ", notices))
        .contains("1 of 3 drops done", "lack the metric " + newer.key);
    assertThat(dir.resolve("summary.csv"))
        .content()
        .contains("log_utility")
        .doesNotContain("," + newer.key + ",");
    assertThat(Files.readAllLines(dir.resolve("drops.csv"))).hasSize(4);
  }

  @Test
  void aNewSchemeStopsNoStudyOfAll() {
    for (Scheme newer : Scheme.all()) {
      List<Scheme> earlier = Scheme.all().stream().filter(scheme -> scheme != newer).toList();
      assertThat(Schemes.resumed(Scheme.all(), Schemes.names(earlier))).isEqualTo(earlier);
    }
    Study all = Study.of(Scenario.paper()).drops(2);
    run(all.schemes(Scheme.all().subList(0, Scheme.all().size() - 1)).drops(1));
    run(all);
    assertThat(String.join(" ", notices))
        .contains("1 of 2 drops done", "keeps the schemes that it began with");
  }

  @Test
  void aProgramsSchemeKeepsItsNameWhenThatIsBuiltIn() {
    List<String> reserved =
        List.of("mara", "auf", "uamser", "juapcmser", "bias", "min-loss", "fair");
    for (BuiltIn row : BuiltIn.values()) {
      Function<Network, Decision> rule =
          network -> Decision.atFullPower(Scheme.mara().solve(network).association());
      if (reserved.contains(row.key)) {
        assertThatThrownBy(() -> Scheme.of(row.key, rule)).hasMessageContaining("cannot be named");
      } else {
        Scheme own = Scheme.of(row.key, rule);
        List<Scheme> chosen = Stream.concat(Scheme.all().stream(), Stream.of(own)).toList();
        assertThat(Study.of(Scenario.paper()).schemes(chosen).schemes())
            .filteredOn(scheme -> scheme.name().equals(row.key))
            .containsExactly(own);
        assertThat(Schemes.rowOf(own)).isEmpty();
      }
    }
  }

  @Test
  void aMissingLineIsNoticed() throws IOException {
    run(study(Scheme.mara()));
    List<String> lines = new ArrayList<>(Files.readAllLines(dir.resolve("journal.jsonl")));
    lines.remove(1);
    Files.write(dir.resolve("journal.jsonl"), lines);
    assertThatThrownBy(() -> run(study(Scheme.mara())))
        .hasMessageContainingAll("line 2", "missing");
  }

  @Test
  void droppedUsersAndTimeLimitsAreSaid() {
    Scheme choosy =
        Scheme.of(
            "choosy",
            network -> {
              int[] stations = Scheme.mara().solve(network).association();
              Arrays.fill(stations, 0, 80, Solution.UNSERVED);
              return Decision.atFullPower(stations);
            });
    run(
        study(choosy, Scheme.fair())
            .options(Options.builder().timeLimit(Duration.ofNanos(1)).build()));
    String[] said = {
      "choosy left 80 more users", "fair was cut short by the time limit on 3 of the 3"
    };
    assertThat(String.join(" ", notices)).contains(said);
    assertThat(dir.resolve("report.html")).content(StandardCharsets.UTF_8).contains(said);
  }

  @Test
  void aMistypedTierIsRefused() {
    Options options = Options.builder().biasDb("pcio", 20).build();
    assertThatThrownBy(() -> run(study(Scheme.of("bias")).options(options)))
        .hasMessageContaining("pcio");
  }
}
