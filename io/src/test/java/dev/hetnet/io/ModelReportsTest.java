package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.Options;
import dev.hetnet.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code compare} and {@code study} write under each model. */
class ModelReportsTest {
  private static final String SITES = " --stations @sites.csv --users @people.csv";

  @TempDir Path dir;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.writeString(dir.resolve("small.toml"), "[layout]\nrings = 0\n");
    Files.writeString(dir.resolve("sites.csv"), "id,x_m,y_m\n=a,0,0\n<b>,400,0\n");
    Files.writeString(
        dir.resolve("people.csv"),
        "id,x_m,y_m,weight\nu,50,0,1\nv,190,40,5\nw,210,0,2\nx,380,30,1\n");
  }

  @Test
  void comparisonShowsTheBaselineAndEachStationsSubband() throws IOException {
    Run run = Run.ok(dir, "compare --schemes fair,uamser --subbands 2 --out @out" + SITES);
    assertThat(run.err()).contains("uamser");
    assertThat(dir.resolve("out/comparison.csv"))
        .content()
        .startsWith("scheme,")
        .contains("soft-reuse", "alpha_mean_gap")
        .doesNotContain("uamser");
    assertThat(dir.resolve("out/report.html"))
        .content()
        .contains(
            "2 subbands",
            "soft-reuse, the plain rule",
            "always busy",
            "Subbands under fair",
            "SINR of the best subband under fair")
        .doesNotContain("<b>", "--plan-draws");
    Path table = dir.resolve("out/figures/subbands-soft-reuse.csv");
    assertThat(Run.column(table, 0)).containsExactly("'=a", "<b>");
    assertThat(Run.column(table, 1)).containsExactlyInAnyOrder("1", "2");
    assertThat(dir.resolve("out/power-plan.csv"))
        .content()
        .contains(",load,after_dbm_1,after_dbm_2,favours\n");
  }

  @Test
  void withoutPositionsSubbandsAreBars() throws IOException {
    Files.writeString(dir.resolve("gains.csv"), "user,<b>,c\nu0,-100,-103\nu1,-103,-100\n");
    Run.ok(dir, "compare --gains @gains.csv --subbands 2 --out @out");
    assertThat(dir.resolve("out/report.html"))
        .content()
        .contains("Each bar is a station")
        .doesNotContain("<b>");
  }

  @ParameterizedTest
  @CsvSource({"--subbands 2,2 subbands", "--alpha 2,alpha = 2", "--rate 36942,TR 36.942"})
  void studyStatesItsModelAndResumes(String model, String words) throws IOException {
    String study = "study --profile @small.toml --new-users --sweep users-per-cell=10,20 " + model;
    Run.ok(dir, study + " --drops 2 --out @parts");
    assertThat(Run.ok(dir, study + " --drops 3 --out @parts").err()).contains("2 of 3 drops done");
    Run.ok(dir, study + " --drops 3 --out @whole");
    assertThat(dir.resolve("parts/drops.csv"))
        .hasSameTextualContentAs(dir.resolve("whole/drops.csv"));
    assertThat(dir.resolve("whole/report.html")).content().contains(words, "does not judge them");
    assertThat(dir.resolve("whole/claims.csv")).doesNotExist();
    assertThat(
            Run.json(dir.resolve("whole/summary.json")).has(model.substring(2, model.indexOf(' '))))
        .isTrue();
  }

  @Test
  void studysLeadIsThatOfItsDrops() throws IOException {
    Run run =
        Run.ok(dir, "study --profile @small.toml --schemes fair --subbands 3 --drops 1 --out @out");
    Run.ok(dir, "solve --profile @small.toml --subbands 3 --out @one");
    Path figure = dir.resolve("out/figures/geometric-mean-rate.csv");
    assertThat(Run.numbers(figure, 4)[Run.column(figure, 0).indexOf("fair")])
        .isCloseTo(
            100 * Run.json(dir.resolve("one/summary.json")).get("lead_over_soft_reuse").asDouble(),
            within(1e-5));
    assertThat(run.out()).contains("lead over soft-reuse");
  }

  @Test
  void studyOfSitesUsesTheirWeightsForNewUsersToo() throws IOException {
    Run run = Run.ok(dir, "study --drops 2 --new-users --out @out" + SITES);
    assertThat(run.err()).contains("--column ignore=weight");
    assertThat(dir.resolve("out/drops.csv"))
        .content()
        .contains(",alpha_mean", ",new_alpha_mean")
        .doesNotContain("uamser");
    Path drops = dir.resolve("out/drops.csv");
    List<String> header = List.of(Files.readAllLines(drops).get(0).split(","));
    // With no weights the two would be equal.
    assertThat(Run.numbers(drops, header.indexOf("new_alpha_mean"))[0])
        .isNotCloseTo(
            Run.numbers(drops, header.indexOf("new_geometric_mean_rate"))[0], within(1e-4));
    assertThat(Run.json(dir.resolve("out/summary.json")).get("weighted").asBoolean()).isTrue();
  }

  @Test
  void studyThatIgnoredWeightsResumesWithTheFlag() throws IOException {
    String weighted = Files.readString(dir.resolve("people.csv"));
    Files.writeString(dir.resolve("people.csv"), weighted.replace("weight", "q"));
    Run.ok(dir, "study --drops 1 --out @out" + SITES);
    Files.writeString(dir.resolve("people.csv"), weighted);
    assertThat(Run.of(dir, "study --drops 2 --out @out" + SITES).err())
        .contains("--column ignore=NAME");
    assertThat(Run.ok(dir, "study --drops 2 --column ignore=weight --out @out" + SITES).err())
        .contains("1 of 2 drops done");
  }

  @Test
  void programsStudyOfEverySchemeResumesUnderAModel() {
    Study study =
        Study.of(Profiles.read(dir.resolve("small.toml").toString()))
            .options(Options.builder().subbands(2).build());
    ResultFolder folder = ResultFolder.at(dir.resolve("out")).notices(unused -> {});
    folder.runStudy(study.drops(1), done -> {});
    assertThat(folder.runStudy(study.drops(2), done -> {}).mean("soft-reuse", "p5_rate").drops())
        .isEqualTo(2);
  }
}
