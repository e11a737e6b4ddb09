package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code evaluate --plan}, on a stored plan whose answers are worked out on paper. */
class EditedPlansTest {
  private static final String SCORE =
      "evaluate --plan @plan.csv --stations @stations.csv --gains @gains.csv";

  @TempDir Path dir;

  @BeforeEach
  void copyStoredFiles() throws Exception {
    Run.copyStored("plan-format-1", dir);
  }

  private void edit(String file, String from, String to) throws IOException {
    String text = Files.readString(dir.resolve(file));
    assertThat(text).contains(from);
    Files.writeString(dir.resolve(file), text.replace(from, to));
  }

  private static double watts(double dbm) {
    return Math.pow(10, dbm / 10 - 3);
  }

  @Test
  void usersAttachByPilotAndOffset() throws IOException {
    Run run = Run.ok(dir, SCORE + " --out @out");
    assertThat(run.err()).doesNotContain("plan.csv");
    // For z, c comes at -62.5 dBm and a at -65, which its offset of 4 dB makes -61.
    Path users = dir.resolve("out/association.csv");
    assertThat(Run.column(users, 0)).containsExactly("z", "x", "w", "y");
    assertThat(Run.column(users, 1)).containsExactly("'=a", "b", "", "c");
    assertThat(Run.column(dir.resolve("out/today/association.csv"), 1))
        .containsExactly("c", "b", "", "c");
    assertThat(Double.parseDouble(Run.column(users, 2).get(0)))
        .isCloseTo(
            10 * Math.log10(watts(-65) / (watts(-62.5) + watts(-83) + watts(-100))), within(1e-4));
    assertThat(Files.readAllLines(users).get(0)).endsWith("effective_rate,rsrp_dbm");
    List<String> rsrps = Run.column(users, 5);
    assertThat(Double.parseDouble(rsrps.get(0)))
        .isCloseTo(-65 - 10 * Math.log10(600), within(1e-4));
    assertThat(rsrps.get(2)).isEmpty();
    assertThat(Run.column(dir.resolve("out/power.csv"), 0)).containsExactly("c", "'=a", "b");
    // The cut takes y from -108.8 to -111.3 dBm.
    JsonNode summary = Run.json(dir.resolve("out/summary.json"));
    assertThat(summary.at("/scores/today/uncovered_share").asDouble()).isEqualTo(0.25);
    assertThat(summary.at("/scores/plan/uncovered_share").asDouble()).isEqualTo(0.5);
    assertThat(summary.get("users_moved").asInt()).isEqualTo(1);
    assertThat(run.out()).contains("1 of 4 users");
    Run.ok(dir, SCORE + " --coverage-dbm -112 --out @out");
    assertThat(
            Run.json(dir.resolve("out/summary.json")).at("/scores/plan/uncovered_share").asDouble())
        .isEqualTo(0.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      on,37.5,0,-2.5    | Off,37.5,0,-2.5   | -Infinity | whatever their power (1): line 2
      on,37.5,0,-2.5    | on,35,0,-2.5      | 35        | change_db is not used
      on,37.5,0,-2.5    | on,37.5,0,-5      | 37.5      | change_db is not used
      on,37.5,0,-2.5    | on,,0,-5          | 35        | today's plus change_db
      on,37.5,0,-2.5    | ,,0,              | 40        | no power keep today's
      on,37.5,0,-2.5    | on,37.5,,-2.5     | 37.5      | empty offset_db keep today's
      c,"Hill           | gone,"Hill        | 40        | as they are today (1): 'c'
      old,Mill,off,,,,  | new,Mill,on,9,,,  | 37.5      | the network lacks are left out (1): 'new'
      old,Mill,off,,,,  | old,Mill,on,9,,,  | 37.5      | the list has off stay off (1): 'old'
      rank              | tilt_deg          | 37.5      | are not used (1): 'tilt_deg'
      """)
  void anEditIsUsedOrNamed(String from, String to, double dbm, String notice) throws IOException {
    edit("plan.csv", from, to);
    assertThat(Run.ok(dir, SCORE + " --out @out").err()).contains(notice);
    assertThat(Run.numbers(dir.resolve("out/power.csv"), 2))
        .containsExactly(new double[] {watts(dbm), watts(40), watts(37)}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      on,37.5,0,-2.5 | maybe,37.5,0,-2.5 | line 2, column 3: 'maybe' is no state
      on,37.5,0,-2.5 | on,41,0,-2.5      | line 2, column 4: 'c' can send at most 40 dBm
      on,37.5,0,-2.5 | on,,0,1           | line 2, column 6: 'c' can send at most 40 dBm
      on,37.5,0,-2.5 | on,low,0,-2.5     | line 2, column 4: 'low' is not a number
      on,37.5,0,-2.5 | on,37.5,30,-2.5   | line 2, column 5: a cell's offset is from -24 to 24
      b,Bridge       | c,Bridge          | line 5, column 1: 'c' is repeated
      station,name   | label,station     | none of its stations
      """)
  void aFaultIsRefusedAtItsCell(String from, String to, String words) throws IOException {
    edit("plan.csv", from, to);
    Run.refused(dir, SCORE, words);
  }

  @Test
  void aSpreadsheetsSaveInAnotherOrderScoresTheSame() throws IOException {
    Run.ok(dir, SCORE + " --out @first");
    Files.writeString(
        dir.resolve("plan.csv"),
        "\ufeffState;Station;Offset (dB);Power (dBm)\r\nON;b;-1,00;37,00\r\n;;;\r\non;=a;4;40\r\non;c;0;37,50\r\n");
    assertThat(Run.ok(dir, SCORE + " --out @out").err()).doesNotContain("plan.csv");
    for (String name : List.of("association.csv", "power.csv")) {
      assertThat(dir.resolve("out/" + name)).hasSameTextualContentAs(dir.resolve("first/" + name));
    }
  }

  @Test
  void aStationOffInThePlanIsOneOffInTheList() throws IOException {
    edit("plan.csv", "Bridge,on", "Bridge,off");
    Run.ok(dir, SCORE + " --out @plan");
    edit("stations.csv", "Bridge,macro,on", "Bridge,macro,off");
    Run.ok(dir, SCORE + " --out @list");
    assertThat(Run.column(dir.resolve("plan/association.csv"), 1))
        .containsExactly("'=a", "c", "", "c");
    assertThat(dir.resolve("list/association.csv"))
        .hasSameTextualContentAs(dir.resolve("plan/association.csv"));
  }

  @Test
  void subbandsComeFromThePlanAndMustAgreeWithItsMean() throws IOException {
    Files.writeString(
        dir.resolve("plan.csv"),
        "station,power_dbm,power_dbm_1,power_dbm_2\nc,36.99,40,off\n=a,30,,\nb,,30,20\n");
    assertThat(Run.ok(dir, SCORE + " --out @out").err()).contains("--subbands 2");
    assertThat(Files.readAllLines(dir.resolve("out/power.csv")))
        .satisfiesExactly(
            header -> assertThat(header).endsWith("power_w_1,power_w_2"),
            c -> assertThat(c).endsWith(",10,0"),
            a -> assertThat(a).endsWith(",1,1"),
            b -> assertThat(b).endsWith(",1,0.1"));
    Run.refused(dir, SCORE + " --subbands 3", "powers on 2 subbands");
    edit("plan.csv", "c,36.99", "c,33");
    Run.refused(dir, SCORE, "line 2, column 2: this is not the mean", "36.9897 dBm");
    edit("plan.csv", "c,33,40,off", "c,,40,");
    Run.refused(dir, SCORE, "line 2, column 4: the cell is empty");
  }

  @Test
  void aPlanGoesWithNoOtherSolution() {
    Run.refused(dir, SCORE + " --power @plan.csv", "leave out --association and --power");
    Run.refused(
        dir,
        "evaluate --gains @gains.csv --power @plan.csv --coverage-dbm -100",
        "only with a --plan");
  }
}
