package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One small network, saved in the ways that people and programs save tables. */
class TextFormsTest {
  private static final String SOLVE = "solve --stations @s.csv --gains @g --scheme juapcmser";
  private static final String GAINS = "user,a,b\nu0,-100.5,-120\nu1,-110,\nu2,-120,-100\n";

  @TempDir Path dir;
  private List<String> expected;

  @BeforeEach
  void solveTheCleanFile() throws IOException {
    Files.writeString(dir.resolve("s.csv"), Run.STATIONS);
    expected = solve(GAINS.getBytes(StandardCharsets.UTF_8), "");
  }

  /** The results without the users' ids, which some forms lack. */
  private List<String> solve(byte[] gains, String flags) throws IOException {
    Files.write(dir.resolve("g"), gains);
    Run.ok(dir, SOLVE + " --out @out" + flags);
    List<String> lines = new ArrayList<>(Files.readAllLines(dir.resolve("out/power.csv")));
    Files.readAllLines(dir.resolve("out/association.csv"))
        .forEach(line -> lines.add(line.substring(line.indexOf(','))));
    return lines;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "user;a;b/u0;-100,5;-120/u1;-110;/u2;-120;-100",
        "user\ta\tb/u0\t-100.5\t-120/u1\t-110\t/u2\t-120\t-100",
        "user   a      b/u0 -100.5  -120/u1   -110 -inf/u2   -120  -100",
        "\"User\",\"A\",\"B\"/\"u0\",\"-100,5\",\"-120\"/\"u1\",-110,\"\"/u2,-1.2E2,\u2212100",
        " user , a , b /u0 , -100.5 , -120//,,/u1, -110, / u2, -120, -100/",
        "Gains, in dB/Exported today//user,a,b,/u0,-100.5,-120,/u1,-110,,/u2,-120,-100,",
        ",user,a,b/0,u0,-100.5,-120/1,u1,-110,/2,u2,-120,-100",
        ",a,b/0,-100.5,-120/1,-110,/2,-120,-100",
        "a,Remarks,b,user/-100.5,roof,-120,u0/-110,,,u1/-120,x,-100,u2",
        ",0,1/0,-100.5,-120/1,-110,/2,-120,-100",
        "0,1,2/-100.5,-110,-120/-120,,-100",
        "-100.5,-120,/-110,,/-120,-100,",
        "user,lat,lon,a,b/u0,48.8,2.3,-100.5,-120/u1,48.8,2.3,-110,/u2,48.8,2.3,-120,-100",
        "user,station,rsrp_dbm,gain_db/u0,a,-1,-100.5/u0,b,-1,-120/u1,a,-1,-110/u2,a,-1,-120/u2,b,-1,-100",
        "b,a/-120,-100.5/,-110/-100,-120",
        "station,u0,u1,u2/a,-100.5,-110,-120/b,-120,,-100",
        "-100.5,-120/-110,/-120,-100",
        "# from savetxt/-100.5 -110 -120/-120 -inf -100",
        "user,station,value/u0,b,-120/u1,a,-110/u0,a,-100.5/u2,a,-120/u2,b,-100",
        "Cell ID;Note;Gain (dB);UE/a;x;-100,5;u0/b;;-120;u0/a;;-110;u1/a;;-120;u2/b;;-100;u2",
        "u0,a,-100.5/u0,b,-120/u1,a,-110/u2,a,-120/u2,b,-100",
      })
  void everyShapeReadsAlike(String lines) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      assertThat(solve(lines.replace("/", end).getBytes(StandardCharsets.UTF_8), ""))
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void everyEncodingReadsAlike(String charset, boolean mark) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(((mark ? "\ufeff" : "") + GAINS.replace("u0", "caf\u00e9")).getBytes(charset));
    }
    assertThat(solve(bytes.toByteArray(), "")).isEqualTo(expected);
    assertThat(Run.column(dir.resolve("out/association.csv"), 0)).startsWith("caf\u00e9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "loss-db  | user,a,b/u0,100.5,120/u1,110,/u2,120,100",
        "linear   | user,a,b/u0,8.91250938133746e-11,1e-12/u1,1e-11,0/u2,1e-12,1e-10",
        "rsrp-dbm | user,pci,rsrp/u0,a,-70.5/u0,b,-90/u1,a,-80/u2,a,-90/u2,b,-70"
      })
  void otherUnitIsNamedAndThenReadsAlike(String unit, String lines) throws IOException {
    byte[] gains = lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8);
    assertThat(solve(gains, " --unit " + unit)).isEqualTo(expected);
    Run.refused(dir, SOLVE, "use --unit " + unit);
    Run.refused(dir, SOLVE + " --unit " + (unit.equals("linear") ? "loss-db" : "linear"), "--unit");
  }

  @Test
  void ambiguityStopsAndNamesTheFlag() throws IOException {
    Files.writeString(dir.resolve("g"), "-100,-101\n-130,-110\n");
    Run.refused(dir, SOLVE, "either way round", "--rows users");
    Run.ok(dir, "solve --stations @s.csv --gains @g --scheme mara --rows stations --out @out");
    assertThat(Run.numbers(dir.resolve("out/association.csv"), 2)[0])
        .isCloseTo(10 * Math.log10(1000 / 2.0), within(1e-5));
    Files.writeString(dir.resolve("g"), ",x,y,z\np,-100,-101,-102\n");
    Run.refused(dir, "solve --gains @g", "--rows users");
    Files.writeString(dir.resolve("g"), "u0,-100,-101\nu1,-100,-101\n");
    Run.refused(dir, "solve --gains @g --rows users", "line 1", "add the header");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2/80.5,90/85,95/99,80       | loss-db | these may be ids or values",
        "1,1,95/1,2,110/2,1,100        | loss-db | --layout long",
        "-90,-91,/-92,-93,             | db      | either way round",
        "user,a,b/u,80,999/v,120,160   | linear  | use --unit loss-db"
      })
  void whatCouldBeMisreadIsRefused(String lines, String unit, String message) throws IOException {
    Files.writeString(dir.resolve("g"), lines.replace('/', '\n'));
    Run.refused(dir, SOLVE + " --unit " + unit, message);
  }

  @Test
  void unitChoosesAmongValueColumns() throws IOException {
    String lines =
        "user,station,gain_db,rsrp/u0,a,-1,-70.5/u0,b,-1,-90/u1,a,-1,-80/u2,a,-1,-90/u2,b,-1,-70";
    assertThat(solve(lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8), " --unit rsrp-dbm"))
        .isEqualTo(expected);
  }

  @Test
  void repeatedLinksKeepTheStrongestAndPaddingIsNoPartOfAnId() throws IOException {
    Files.writeString(dir.resolve("g"), "user,station,gain\nu,7,-110\nu, 7,-100\n");
    for (String flag : List.of("", " --keep-strongest")) {
      assertThat(Run.ok(dir, "solve --gains @g --out @out" + flag).err())
          .contains("1 repeat of", "line 3", "1 stations");
      assertThat(Run.numbers(dir.resolve("out/association.csv"), 2)[0]).isCloseTo(50, within(1e-5));
    }
    // Release 0.1.0 told those two stations apart, and its results still open.
    Files.writeString(dir.resolve("p.csv"), "station,load,power_w\n7,0,0\n 7,1,2\n");
    Run.ok(
        dir, "evaluate --gains @g --association @out/association.csv --power @p.csv --out @again");
    assertThat(Run.numbers(dir.resolve("again/power.csv"), 2)).containsExactly(2);
    Run.ok(dir, "solve --gains @g --warm-start @p.csv --out @warm");
  }

  @Test
  void openCellIdExportsAreStationLists() throws IOException {
    String rows =
        "LTE,1,1,10,77,0,13.4,52.5,900,3,1,1,1,0\nLTE,1,1,11,77,0,13.4,52.5,900,3,1,1,1,0\n";
    Files.writeString(dir.resolve("u.csv"), "lat,lon\n52.5,13.4\n52.501,13.4\n");
    String header =
        "radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal\n";
    for (String export : List.of(header + rows, rows)) {
      Files.writeString(dir.resolve("s.csv"), export);
      Run.ok(dir, "solve --stations @s.csv --users @u.csv --out @out");
      assertThat(Run.column(dir.resolve("out/power.csv"), 0))
          .containsExactly("LTE-1-1-10-77", "LTE-1-1-11-77");
    }
  }

  @Test
  void localeChangesNothing() throws IOException {
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(
              solve(GAINS.replace("user", "USERID").getBytes(StandardCharsets.UTF_8), " --unit DB"))
          .isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }
}
