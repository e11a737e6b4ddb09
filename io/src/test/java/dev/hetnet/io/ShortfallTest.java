package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The warning that the paper's algorithms have ended below their start. */
class ShortfallTest {
  private static final String SITES = " --stations @s.csv --channel uma --user-count 2000";

  @TempDir Path dir;

  /** Nine sites of three sectors, each on three carriers. */
  @BeforeEach
  void writeCoSitedCarriers() throws IOException {
    StringBuilder rows = new StringBuilder("id,x_m,y_m,azimuth,carrier_mhz,tilt_deg\n");
    for (int n = 0; n < 81; n++) {
      rows.append(
          "s%s,%s,%s,%s,%s,12\n"
              .formatted(n, n / 27 * 700, n / 9 % 3 * 700, n / 3 % 3 * 120, 800 + n % 3 * 600));
    }
    Files.writeString(dir.resolve("s.csv"), rows);
  }

  private double objective(String folder) throws IOException {
    return Run.json(dir.resolve(folder + "/summary.json")).get("sum_effective_rate").asDouble();
  }

  private static List<String> warnings(Run run) {
    return run.err().lines().filter(line -> line.contains("below mara")).toList();
  }

  @Test
  void itGivesTheLossAndItsAdviceHelps() throws IOException {
    followTheAdvice("juapcmser", SITES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"uamser", "juapcmser"})
  void theAdviceHelpsOnARealList(String scheme) throws IOException {
    followTheAdvice(scheme, " --stations " + Run.shared("data/cell-lists/crawley_eutra.csv"));
  }

  private void followTheAdvice(String scheme, String sites) throws IOException {
    Run.ok(dir, "solve --out @mara --scheme mara" + sites);
    Run full = Run.ok(dir, "solve --out @full --scheme " + scheme + sites);
    long loss = Math.round(100 * (1 - objective("full") / objective("mara")));
    assertThat(warnings(full))
        .singleElement()
        .asString()
        .contains(scheme + " ended " + loss + "% below mara", "--first-step, such as 0.1");
    Run damped = Run.ok(dir, "solve --out @damped --first-step 0.1 --scheme " + scheme + sites);
    assertThat(warnings(damped)).isEmpty();
    assertThat(objective("damped")).isGreaterThan(objective("mara"));
  }

  /** The second study only reads the first one's journal. */
  @ParameterizedTest
  @ValueSource(strings = {"compare", "study --drops 3"})
  void itIsGivenOnceAndStandsInTheReport(String job) throws IOException {
    for (int run = 0; run < 2; run++) {
      assertThat(warnings(Run.ok(dir, job + " --schemes min-loss,juapcmser --out @out" + SITES)))
          .singleElement()
          .asString()
          .contains("juapcmser ended", "--first-step");
      assertThat(dir.resolve("out/report.html")).content().contains("below mara", "--first-step");
    }
  }

  @Test
  void thePapersOwnNetworksGetNone() {
    String schemes = " --profile paper --schemes uamser,juapcmser --out @";
    assertThat(warnings(Run.ok(dir, "study --drops 20" + schemes + "study"))).isEmpty();
    assertThat(warnings(Run.ok(dir, "compare" + schemes + "one"))).isEmpty();
  }
}
