package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Subbands, weights, rates and kept associations in {@code solve} and {@code evaluate}. */
class ModelJobsTest {
  private static final String TINY = " --stations @stations.csv --gains @gains.csv";
  private static final String SMALL = " --profile @small.toml";

  @TempDir Path dir;

  @BeforeEach
  void writeInputs() throws IOException {
    write("stations.csv", Run.STATIONS);
    write("gains.csv", Run.GAINS);
    write("users.csv", "id,weight\nu0,4\nu1,1\nu2,2\n");
    write("mine.csv", "user,station\nu0,a\nu1,a\nu2,b\n");
    write("apart.csv", "station,power_w_1,power_w_2\na,1,0\nb,0,1\n");
    write("small.toml", "[layout]\nrings = 0\n");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(dir.resolve(name), text);
  }

  private JsonNode summary(String folder) throws IOException {
    return Run.json(dir.resolve(folder).resolve("summary.json"));
  }

  private double[] rates(String folder) throws IOException {
    return Run.numbers(dir.resolve(folder).resolve("association.csv"), 4);
  }

  private static double shannon(double sinr) {
    return Math.log1p(sinr) / Math.log(2);
  }

  @Test
  void stationsOnSubbandsOfTheirOwnHaveHalfTheBandAndNoInterference() throws IOException {
    Run run = Run.ok(dir, "evaluate --association @mine.csv --power @apart.csv --out @out" + TINY);
    assertThat(run.err()).contains("2 subbands, so it is scored as with --subbands 2");
    assertThat(rates("out"))
        .containsExactly(
            new double[] {shannon(1000) / 4, shannon(100) / 4, shannon(1000) / 2}, within(1e-5));
    assertThat(summary("out").get("subbands").toString()).isEqualTo("2");
    assertThat(dir.resolve("out/power.csv"))
        .hasContent("station,load,power_w,power_w_1,power_w_2\na,2,0.5,1,0\nb,1,0.5,0,1\n");
  }

  @Test
  void onePowerStandsForEverySubband() throws IOException {
    write("one.csv", "station,power_w\na,1\nb,0.1\n");
    Run.ok(dir, "evaluate --association @mine.csv --power @one.csv --subbands 3 --out @out" + TINY);
    assertThat(rates("out"))
        .containsExactly(
            new double[] {shannon(500) / 2, shannon(100) / 2, shannon(100 / 11.0)}, within(1e-5));
    assertThat(Run.numbers(dir.resolve("out/power.csv"), 5)).containsExactly(1, 0.1);
  }

  @Test
  void weightsAndAlphaShareAStationByTheRootOfWeightOverRate() throws IOException {
    Run run =
        Run.ok(
            dir,
            "evaluate --association @mine.csv --users @users.csv --alpha 2 --rate 36942 --out @out"
                + TINY);
    double edge = 0.6 * shannon(1000 / 11.0);
    double alone = 0.6 * shannon(100);
    double share = Math.sqrt(4 / edge) / (Math.sqrt(4 / edge) + Math.sqrt(1 / alone));
    double[] rates = {share * edge, (1 - share) * alone, edge};
    assertThat(rates("out")).containsExactly(rates, within(1e-5));
    JsonNode summary = summary("out");
    assertThat(summary.get("alpha_mean").asDouble())
        .isCloseTo(7 / (4 / rates[0] + 1 / rates[1] + 2 / rates[2]), within(1e-5));
    assertThat(summary.toString())
        .contains(
            "\"alpha\":2",
            "\"rate\":\"36942\"",
            "\"weighted\":true",
            "\"below_minus_10_db\":0",
            "auf_alpha_mean")
        .doesNotContain("subbands");
    assertThat(run.out())
        .contains("alpha_mean_upper_bound", "% to alpha_mean.")
        .doesNotContain("to the log utility");
  }

  @Test
  void weightedAssociationHasABoundAndIsNotCalledOptimal() throws IOException {
    Run.ok(dir, "solve --scheme auf --users @users.csv --out @out" + TINY);
    JsonNode summary = summary("out");
    assertThat(summary.get("stop").asText()).isEqualTo("converged");
    assertThat(summary.has("upper_bound")).isFalse();
    assertThat(summary.get("alpha_mean_gap").asDouble())
        .isNotNegative()
        .isCloseTo(
            summary.get("alpha_mean_upper_bound").asDouble() / summary.get("alpha_mean").asDouble()
                - 1,
            within(1e-9));
  }

  @Test
  void defaultsOfTheModelChangeNoByte() {
    Run.ok(dir, "solve --backend scalar --out @plain" + SMALL);
    Run.ok(dir, "solve --backend scalar --subbands 1 --alpha 1 --rate shannon --out @said" + SMALL);
    for (String file : List.of("summary.json", "power.csv", "association.csv")) {
      assertThat(dir.resolve("said/" + file)).hasSameBinaryContentAs(dir.resolve("plain/" + file));
    }
    assertThat(dir.resolve("plain/summary.json"))
        .content()
        .doesNotContain("alpha", "subbands", "weighted", "kept");
  }

  @ParameterizedTest
  @CsvSource({
    "rate-36942,--rate 36942 --column ignore=weight",
    "weights-alpha-1,--alpha 1",
    "weights-alpha-2,--alpha 2",
    "soft-reuse-3,--column ignore=weight --column ignore=demand_mbps"
  })
  void referenceRatesComeBackThroughFiles(String name, String flags) throws IOException {
    JsonNode entry = Run.json(Run.shared("cases/models.json")).get(name);
    Path cells = Run.shared("cases/seven-cells");
    StringBuilder association = new StringBuilder("user,station\n");
    List<String> users = Run.column(cells.resolve("gains.csv"), 0);
    for (int k = 0; k < users.size(); k++) {
      association.append(users.get(k) + "," + entry.get("association").get(k).asText() + "\n");
    }
    write("mine.csv", association.toString());
    JsonNode watts = entry.get("power_w");
    boolean divided = watts.get(0).isArray();
    StringBuilder powers =
        new StringBuilder(divided ? "id,power_w_1,power_w_2,power_w_3" : "id,power_w");
    List<String> stations = Run.column(cells.resolve("stations.csv"), 0);
    for (int n = 0; n < stations.size(); n++) {
      powers.append('\n').append(stations.get(n));
      for (JsonNode row : divided ? watts : List.of(watts)) {
        powers.append(',').append(row.get(n));
      }
    }
    write("watts.csv", powers.toString());
    Run.ok(
        dir,
        "evaluate --stations %1$s/stations.csv --gains %1$s/gains.csv --users %1$s-users.csv --association @mine.csv --power @watts.csv --out @out %2$s"
            .formatted(cells, flags));
    double[] rates = rates("out");
    for (int k = 0; k < rates.length; k++) {
      assertThat(rates[k] / entry.get("effective_rate").get(k).asDouble())
          .isCloseTo(1, within(1e-3));
    }
  }

  @Test
  void fairIsShownBesideSoftReuseAndItsFilesAreReadBack() throws IOException {
    Run run = Run.ok(dir, "solve --subbands 3 --out @fair" + SMALL);
    Run.ok(dir, "solve --subbands 3 --scheme soft-reuse --out @plain" + SMALL);
    double lead =
        Math.expm1(
            (summary("fair").get("log_utility").asDouble()
                    - summary("plain").get("log_utility").asDouble())
                / 30);
    assertThat(summary("fair").get("lead_over_soft_reuse").asDouble())
        .isCloseTo(lead, within(1e-8));
    assertThat(run.out())
        .containsPattern("scheme +fair +soft-reuse")
        .contains(
            String.format(Locale.ROOT, "fair is %.1f%% above soft-reuse", 100 * lead),
            "Against backoff on one band",
            "always busy");
    Run.ok(
        dir,
        "evaluate --association @fair/association.csv --power @fair/power.csv --out @score"
            + SMALL);
    assertThat(rates("score")).containsExactly(rates("fair"), within(1e-4));
    Run warm =
        Run.ok(
            dir,
            "solve --subbands 3 --warm-start @fair --association @fair/association.csv --out @warm"
                + SMALL);
    assertThat(warm.out()).contains("soft-reuse, the plain rule");
    assertThat(summary("warm").get("log_utility").asDouble())
        .isGreaterThan(summary("fair").get("log_utility").asDouble() - 0.01);
    assertThat(Run.ok(dir, "solve --warm-start @fair --out @one" + SMALL).err())
        .contains("starts from their means");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fair", "wmmse", "juapcmser", "fair --subbands 2 --alpha 2"})
  void keptAssociationStaysHoweverPoor(String scheme) throws IOException {
    write("poor.csv", "user,station\nu0,b\nu1,a\nu2,a\n");
    Run.ok(dir, "solve --association @poor.csv --out @out" + TINY + " --scheme " + scheme);
    assertThat(Run.column(dir.resolve("out/association.csv"), 1)).containsExactly("b", "a", "a");
    assertThat(summary("out").get("association_kept").asBoolean()).isTrue();
  }

  @Test
  void keptAssociationIsSpared() {
    Run.ok(dir, "solve --out @out" + TINY);
    assertThat(Run.of(dir, "solve --association @out/association.csv --out @out" + TINY).err())
        .contains("would replace this input");
  }

  @Test
  void samplesKeepOneAssociationAndHaveTheBaseline() throws IOException {
    Files.write(
        dir.resolve("pairs.npy"),
        ArrayFormsTest.npy("<f8", false, "2, 1, 2", new double[] {-100, -110, -100, -111}));
    write("one.csv", "user,station\n0,1\n");
    Run run =
        Run.ok(
            dir,
            "solve --gains @pairs.npy --axes samples,users,stations --association @one.csv --subbands 2 --out @out");
    assertThat(Run.column(dir.resolve("out/association.csv"), 2)).containsExactly("1", "1");
    assertThat(dir.resolve("out/power.csv"))
        .content()
        .startsWith("sample,station,load,power_w,power_w_1,power_w_2\n");
    assertThat(run.out()).contains("mean of soft-reuse");
    assertThat(summary("out").has("lead_over_soft_reuse")).isTrue();
  }

  @Test
  void powersAloneGetTheirBestAssociation() throws IOException {
    write("one.csv", "station,power_w\na,1\nb,0\n");
    Run.ok(dir, "evaluate --power @one.csv --out @out" + TINY);
    assertThat(rates("out"))
        .containsExactly(
            new double[] {shannon(1000) / 3, shannon(100) / 3, shannon(10) / 3}, within(1e-5));
    assertThat(summary("out").get("gap").asDouble()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      station,power_w_1,power_w_3/a,1,1/b,1,1             | with no gap
      station,power_w_0,power_w_1/a,1,1/b,1,1             | number them from 1
      station,power_w_1,power_dbm_1/a,1,1/b,1,1           | has two columns
      station,power_w,power_w_1,power_w_2/a,1,1,0/b,1,1,1 | line 2, column 2: this is not the mean
      station,power_w_1,power_w_2/a,1,-1/b,1,1            | line 2, column 3
      """)
  void doubtfulSubbandsAreRefused(String file, String words) throws IOException {
    write("bad.csv", file.replace('/', '\n'));
    Run.refused(dir, "evaluate --power @bad.csv" + TINY, words);
  }

  @Test
  void contradictionsAreRefused() {
    Run.refused(dir, "evaluate" + TINY, "give --association, --power or both");
    Run.refused(
        dir, "evaluate --power @apart.csv --subbands 1" + TINY, "2 subbands, but --subbands is 1");
    assertThat(Run.ok(dir, "solve --warm-start @apart.csv --subbands 3 --out @three" + TINY).err())
        .contains("2 subbands, but this solve has 3 and starts from their means");
    Run.refused(
        dir, "solve --scheme uamser --users @users.csv" + TINY, "fair", "--column ignore=weight");
  }

  @Test
  void undefinedSchemesAreRefusedBeforeAnyReading() {
    Run.refused(dir, "solve --scheme uamser --alpha 2 --gains @absent.csv", "uamser", "fair");
    Run.refused(
        dir, "solve --scheme mara --association @mine.csv --gains @absent.csv", "mara", "wmmse");
    Run.refused(dir, "compare --schemes uamser,wmmse --subbands 2 --gains @absent.csv", "fair");
  }
}
