package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A few bad rows and cells are left out, and many refuse the file. */
class BadRowsTest {
  @TempDir Path dir;

  /** A file of so many rows, in which rows 3 and 6 are bad. A # is the row's number. */
  private static String file(String header, String good, String bad, int rows) {
    return IntStream.rangeClosed(1, rows)
        .mapToObj(i -> (i == 3 || i == 6 ? bad : good).replace("#", "" + i))
        .collect(Collectors.joining("/", "{" + header + "/", "}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s#,,,30,90        | 6
          s1,100,0,30,90    | 6
          s#,#00,0,tall,90  | 8
          s#,#00,0,30,700   | 8
          """)
  void aQuarterOfAListMayBeBad(String bad, int kept) {
    String header = "id,x_m,y_m,height_m,azimuth_deg";
    Read read = Inline.read(dir, "--stations " + file(header, "s#,#00,0,30,90", bad, 8));
    assertThat(read.stations()).hasSize(kept);
    assertThat(read.notices()).contains("line 4", "line 7");
    Read.refused(
        Inline.reader(dir, "--stations " + file(header, "s#,#00,0,30,90", bad, 7)), "line 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          user,a,b          | u#,-80.#,-95 | u#,-80       | 14
          user,a,b          | u#,-80.#,-95 | u#,-80,weak  | 16
          user,station,gain | u#,a,-90.#   | u#,a         | 14
          user,station,gain | u#,a,-90.#   | ,a,-90       | 14
          """)
  void anEighthOfTheGainsMayBeBad(String header, String good, String bad, int kept) {
    Read read = Inline.read(dir, "--gains " + file(header, good, bad, 16));
    assertThat(read.users()).hasSize(kept);
    assertThat(read.notices()).contains("line 4", "line 7");
    Read.refused(Inline.reader(dir, "--gains " + file(header, good, bad, 15)), "line 4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"s#,#00", "s#,#00,0,7,7"})
  void aRowOfAnotherWidthIsLeftOutOfAList(String bad) {
    Read read = Inline.read(dir, "--stations " + file("id,x_m,y_m", "s#,#00,0", bad, 16));
    assertThat(read.stations()).hasSize(14).doesNotContain("s3", "s6");
    assertThat(read.notices()).contains("line 4", "line 7");
    Read.refused(
        Inline.reader(dir, "--stations " + file("id,x_m,y_m", "s#,#00,0", bad, 7)), "line 4");
  }

  @Test
  void aCellInWordsCountsAsMissing() {
    Read read = Inline.read(dir, "--stations {SITES/d,900,900 & height_m/30/roof/30/30}");
    assertThat(Inline.figures(read, "height_m")).containsExactly(30, Double.NaN, 30, 30);
  }

  @Test
  void anImpossiblePowerOrAMistypedGainIsAlwaysAnError() {
    String stations = file("id,x_m,y_m,max_power_dbm", "s#,#00,0,40", "s#,#00,0,4000", 40);
    Read.refused(Inline.reader(dir, "--stations " + stations), "line 4", "4000");
    String gains = file("user,a,b", "u#,-80.#,-99", "u#,-9O.5,-99", 40);
    Read.refused(Inline.reader(dir, "--gains " + gains), "line 4", "-9O.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --stations | SITES | SITES/Exported on Monday                             | line 5
          --stations | SITES | SITES/Exported on Monday,,/Page 1 of 1,,             | line 5
          --stations | SITES | SITES/Total,500,600                                  | line 5
          --stations | SITES | id,x_m,y_m/a,0,0/id,x_m,y_m/b,500,0/c,0,600          | line 3
          --stations | SITES | id,x_m,y_m/a,0,0/b,500,0,,check this one/c,0,600     | line 3
          --gains | user,a,b/u,-80,-90 | user,a,b/u,-80,-90/End of report           | line 3
          --gains | user,a,b/u,-80,-90/v,-90,-80 | user,a,b/u,-80,-90/v,-90,-80/Average,-85,-85 | line 4
          --gains | user,a,b/u,-80,-90/v,-90,-80 | user,a,b/u,-80,-90/user,a,b/v,-90,-80 | line 3
          --gains | user,a/u,-80/v,-90 | user,station,gain/u,a,-80/v,a,-90/2 rows selected | line 4
          """)
  void whatIsNoPartOfTheTableIsLeftOutOfTheSmallestFile(
      String flag, String clean, String table, String line) {
    Read read = Inline.read(dir, flag + " {" + table + "}");
    Inline.assertSame(read, Inline.read(dir, flag + " {" + clean + "}"));
    assertThat(read.notices()).contains(line);
  }
}
