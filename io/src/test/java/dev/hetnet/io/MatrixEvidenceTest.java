package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which columns of a matrix are stations, and when a table is no matrix. */
class MatrixEvidenceTest {
  private static final String COPY = "-81.7/-110.1/-92.9/-101.0/-76.5/-115.6/-88.9/-105.0";

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x_m       | -120.5/-80.2/-95.1
          lon       | -99.13/-99.14/-99.12
          timestamp | 1714560000/1714560007/1714560009
          time      | 10:15:01/10:15:02/10:15:04
          weight    | 1/2/0.5
          RSRQ      | -11.5/-9.0/-14.5
          CQI       | 7/12/9
          speed     | 3.5/0.2/12.1
          serving   | a/b/c
          remark    | indoors/by the road/bridge
          qq        | 17.5/230.1/64.2
          """)
  void aColumnThatIsNoStationIsLeftOutAndNamed(String name, String values) {
    Read read = Inline.read(dir, "--gains {MATRIX & " + name + "/" + values + "}");
    assertThat(read.stations()).containsExactly("a", "b", "c");
    assertThat(read.notices()).contains("'" + name + "'");
    Inline.assertSame(read, Inline.read(dir, "--gains {MATRIX}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          loss-db | 81.5,104.2/110.3,85.6/92.7,118.1   | counter | 101/102/103/104/105/106/107/108
          loss-db | 81.5,104.2/110.3,85.6/92.7,118.1   | handle  | 77/203/145/91/77/160/88/203
          loss-db | 81,104/110,85/92,118               | clock   | 60/60/60/70/70/70/80/80
          linear  | 1e-9,3e-11/2e-12,4e-8/5e-10,6e-10  | fading  | 0.8/1.3/0.4/2.2
          db      | -81.5,-104.2/-110.3,-85.6/-92.7,-118 | wobble | -3.5/-7.1/-1.2/-9.9
          """)
  void anOddColumnStopsTheRunUnlessItIsListedOrTrusted(
      String unit, String links, String name, String values) {
    String flags =
        "--unit %s --gains {NAMES & a,b/%s & %s/%s}".formatted(unit, links, name, values);
    Read.refused(Inline.reader(dir, flags), "'" + name + "'", "ignore");
    for (String settled : List.of(" --trust-values", " --stations {id/a/b/" + name + "}")) {
      assertThat(Inline.read(dir, flags + settled).stations()).containsExactly("a", "b", name);
    }
  }

  @Test
  void aNearCopyStopsTheRun() {
    Read.refused(Inline.reader(dir, "--gains {MATRIX & smoothed/" + COPY + "}"), "'smoothed'");
  }

  @Test
  void earlierValuesAreNoStations() {
    String flags = "--unit rsrp-dbm --gains {NAMES & rsrp1,rsrp2,rsrp3/LINKS & previousrsrp1/%s}";
    assertThat(Inline.read(dir, flags.formatted(COPY)).stations())
        .containsExactly("rsrp1", "rsrp2", "rsrp3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NAMES & RSRP1,RSRP2,RSRP3/-70,-81,-95/-88,-89,-104/-75,-99,-101         | which cells
          NAMES & Serving RSRP,Neighbour 1 RSRP,Neighbour 2 RSRP/LINKS            | which cells
          1,-81.5,-104.2,17/2,-110.3,-85.6,4/3,-92.7,-118.1,9                     | no plain matrix
          NAMES & foo,bar,baz/12,7,-81.5/4,19,-110.3/9,3,-92.7                    | no plain matrix
          """)
  void aTableThatIsNoMatrixStopsTheRun(String table, String words) {
    Read.refused(Inline.reader(dir, "--unit rsrp-dbm --gains {" + table + "}"), words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          db       | a,b,c                      | LINKS
          db       | X,Y,Z                      | LINKS
          db       | 101,102,103                | LINKS
          db       | North,East,Harbour         | LINKS
          db       | Tower,Station Road,Market  | LINKS
          db       | 东区,西区,南区             | LINKS
          rsrp-dbm | RSRP_A,RSRP_B,RSRP_C       | LINKS
          db       | a,b,c                      | -3,-90,-200/-5,-95,-180
          db       | near,far,unheard           | -60.5,-150.1,/-62.5,-148.7,
          db       | mast_1,mast_2,mast_3       | -80,-80.2,-80.1/-110,-110.1,-110.3/-95,-95.2,-95
          db       | bs1,bs2,bs3                | -70,-81,-95/-88,-89,-104/-75,-99,-101
          loss-db  | alpha,bravo,delta9         | 81,104,97/110,85,99/92,118,79
          loss-db  | bs1,bs2,bs3                | 81,104.5,97.2/110,85.1,99.9/92,118.3,79.4
          linear   | alpha,bravo,charlie        | 1e-9,0,3e-11/2e-12,4e-8,0/0,6e-10,1e-7
          snr-db   | alpha,bravo,charlie        | 21.5,-4.2,7/-3.3,15.6,0.4/12.7,-8.1,29.9
          """)
  void aPlainMatrixIsNotStopped(String unit, String names, String rows) {
    Read read = Inline.read(dir, "--unit %s --gains {NAMES & %s/%s}".formatted(unit, names, rows));
    assertThat(read.stations()).containsExactly(names.split(","));
    assertThat(read.users()).hasSize(8);
  }

  @Test
  void theOneColumnLeftIsNoValueIfItIsACounter() {
    String table = "user,station,zz/u1,a,1/u1,b,2/u2,a,3/u2,b,4/u3,a,5/u3,b,6";
    Read.refused(Inline.reader(dir, "--unit snr-db --gains {" + table + "}"), "value");
  }
}
