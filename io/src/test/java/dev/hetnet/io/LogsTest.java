package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who the users and the cells of a log are. */
class LogsTest {
  private static final double NONE = Double.NEGATIVE_INFINITY;
  private static final String TWO_CARRIERS =
      "user,pci,earfcn,rsrp/u1,7,1300,-80/u1,7,6300,-90/u1,8,1300,-100/u2,8,1300,-85";

  @TempDir Path dir;

  /** At 46 dBm, a gain is 46 dB below its RSRP. */
  private Read log(String table, String flags) {
    return Inline.read(dir, "--unit rsrp-dbm --noise-dbm -125 --gains {" + table + "}" + flags);
  }

  @Test
  void aCellIsItsIdOnItsCarrier() {
    Read read = log(TWO_CARRIERS, "");
    assertThat(read.stations()).containsExactly("7@1300", "7@6300", "8");
    assertThat(Inline.carriers(read)).containsExactly(0, 1, 0);
    // Band 3 starts at 1805 MHz with channel 1200, and band 20 at 791 MHz with 6150.
    assertThat(Inline.figures(read, "carrier_mhz")).containsExactly(1815, 806, 1815);
    read.has(new double[] {-126, -136, -146}, new double[] {NONE, NONE, -131});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pci,earfcn/8,1300/7,6300/7,1300", "id,pci,earfcn/x,8,1300/y,7,6300/z,7,1300"})
  void aStationsFileIsMatchedByIdAndCarrier(String stations) {
    Read read = log(TWO_CARRIERS, " --stations {" + stations + " & max_power_dbm/40/43/46}");
    assertThat(Inline.carriers(read)).containsExactly(0, 1, 0);
    read.has(new double[] {-140, -133, -126}, new double[] {-125, NONE, NONE});
  }

  @Test
  void slotsHaveTheirOwnCarriers() {
    Read read = log("user,PCI1,EARFCN1,RSRP1,PCI2,EARFCN2,RSRP2/u1,7,1300,-80,7,6300,-90", "");
    assertThat(read.stations()).containsExactly("7@1300", "7@6300");
    read.has(new double[] {-126, -136});
  }

  /** Each is the network in which one user hears cell 7 at -80 and 8 at -95, and so on. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time,pci,rsrp/10:00:01,7,-80/10:00:01,8,-95/10:00:02,7,-101/10:00:02,8,-85 |
          lat,lon,pci,rsrp/48.1,2.1,7,-80/48.1,2.1,8,-95/48.2,2.1,7,-101/48.2,2.1,8,-85 |
          user,x_m,y_m,pci,rsrp/p,0,0,7,-80/p,0,0,8,-95/p,90,0,7,-101/p,90,0,8,-85 |
          PCI1,RSRP1,PCI2,RSRP2/7,-80,8,-95/8,-85,7,-101 |
          RSRP1,RSRP2,PCI1,PCI2/-80,-95,7,8/-85,-101,8,7 |
          Serving PCI,Serving RSRP,N1 PCI,N1 RSRP,N2 PCI,N2 RSRP/7,-80,8,-95,,/8,-85,,,7,-101 |
          rnti,Serving PCI,Serving RSRP,N1 PCI,N1 RSRP/61,7,-80,8,-95/61,8,-85,7,-101 |
          Probe.Lte.Meas.Top1.PCI,Probe.Lte.Meas.Top1.RSRP,Probe.Lte.Meas.Top2.PCI,\
          Probe.Lte.Meas.Top2.RSRP/7,-80,8,-95/8,-85,7,-101 |
          user,pci,rsrp,sinr/u1,7,-80,14/u1,8,-95,-3/u2,7,-101,-9/u2,8,-85,12 |
          user,cell,rsrp/u1,Ab,-80/u1,Cd,-95/u2,AB,-101/u2,cd,-85 |
          user,enb,cell,rsrp/u1,50,1,-80/u1,51,1,-95/u2,50,1,-101/u2,51,1,-85 |
          user,pci,rsrp/u1,7,-80/u1,7,-88/u1,8,-95/u2,7,-101/u2,8,-85 |
          who,p,q,r,s/u1,7,-80,8,-95/u2,8,-85,7,-101 | --column user=who --column station=p \
          --column value=q --column station=r --column value=s
          """)
  void manyShapesGiveOneNetwork(String table, String flags) {
    log(table, flags == null ? "" : " " + flags)
        .has(new double[] {-126, -141}, new double[] {-147, -131});
  }

  @Test
  void anRntiCountsOnlyWithItsCell() {
    log("rnti,cellId,rsrp/1,7,-80/1,8,-85/2,7,-90", "")
        .has(new double[] {-126, NONE}, new double[] {NONE, -131}, new double[] {-136, NONE});
  }

  @Test
  void aNameAtASecondPlaceIsASecondUser() {
    assertThat(log("user,x_m,y_m,pci,rsrp/p,0,0,7,-80/p,90,0,7,-101", "").users())
        .containsExactly("p", "p#2");
  }

  @Test
  void rowsThatRepeatTheServingCellAreOneUser() {
    String table =
        "Serving PCI,Serving RSRP,Neighbour PCI,Neighbour RSRP"
            + "/7,-80,8,-95/7,-80,9,-99/8,-85,7,-101/8,-85,9,-92";
    log(table, "").has(new double[] {-126, -141, -145}, new double[] {-147, -131, -138});
  }

  @Test
  void aValueWithNoCellIsLeftOut() {
    Read read = log("user,pci,rsrp/u1,7,-80/u1,,-70/u2,7,-101", "");
    read.has(new double[] {-126}, new double[] {-147});
    assertThat(read.notices()).contains("left out", "line 3");
  }

  @Test
  void idsInOtherLetterCaseAreTwoCellsIfAUserHearsBoth() {
    assertThat(log("user,cell,rsrp/u1,Ab,-80/u1,AB,-95", "").stations())
        .containsExactly("Ab", "AB");
  }

  @Test
  void aLinkMayChangeByHalfADecibelOverTime() {
    String table = "time,user,pci,rsrp/1,u1,7,-80/1,u2,7,-90/2,u1,7,";
    log(table + "-80.4", "").has(new double[] {-126}, new double[] {-136});
    Read.refused(Inline.reader(dir, "--unit rsrp-dbm --gains {" + table + "-80.6}"), "repeats");
  }

  /** The resource blocks are those of TS 36.101 and TS 38.104, with 12 subcarriers each. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          earfcn/1300                     | 20  | 100
          NR-ARFCN/428000                 | 20  | 106
          NR-ARFCN/636666                 | 20  | 51
          NR-ARFCN/636666                 | 100 | 273
          NR-ARFCN/2079167                | 100 | 66
          technology,carrier_mhz/NR,2140  | 10  | 52
          technology,carrier_mhz/LTE,2140 | 10  | 50
          """)
  void anRsrpIsThatOfOneOfItsCellsSubcarriers(String carrier, int mhz, int blocks) {
    String flags = "--unit rsrp-dbm --bandwidth-mhz " + mhz + " --gains {user,pci,rsrp/u1,7,-80";
    double[] gain = {-126 + 10 * Math.log10(12 * blocks)};
    Inline.read(dir, flags + " & " + carrier + "}").has(gain);
    Inline.read(dir, flags + "} --stations {pci/7 & " + carrier + "}").has(gain);
  }
}
