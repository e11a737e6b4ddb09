package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of gains: matrices with other columns beside them, logs, units and placeholders. */
class GainTablesTest {
  @TempDir Path dir;

  private NetworkReader.Builder gains(String lines) {
    return NetworkReader.builder().gains(Read.file(dir, "g", lines));
  }

  /** Two stations of 1 W, with a noise of 1e-13 W. */
  private NetworkReader.Builder ofOneWatt(String lines) {
    return gains(lines).stations(Read.file(dir, "s", "id,power_w,noise_dbm/a,1,-100/b,1,-100"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,bs1,bs2/-105,-110,-100,-120/-104,-110,-110,/-103,-110,-120,-100",
        "ue,Time,GPS Lat,GPS Lon,Speed (kmh),a,b,Best Server/1,0.1,50,9,3,-100,-120,1/2,0.2,50,9,3,-110,,1/3,0.3,50,9,3,-120,-100,2",
        "ue,gain_a,sinr_a,gain_b,sinr_b,cell_id/1,-100,-3,-120,-9,7/2,-110,-3,,,7/3,-120,-9,-100,-3,8",
        "ue,a,Stockwerk,b/1,-100,2,-120/2,-110,3,N\\A/3,-120,4,-100",
        "time,a,b/1,-100,-120/1,-110,/2,-120,-100",
        ",gain,gain/cell_id,a,b/ue_id,,/1,-100,-120/2,-110,/3,-120,-100",
        "cell_id,a,b/ue_id,,/1,-100,-120/2,-110,/3,-120,-100",
        "x,y,tx_id,path_gain/0,0,a,-100/0.0,0,b,-120/0,5,a,-110/5,0,b,-100/5,0,a,-120",
        "t (s),Time,ue_index,cell,gain/0,0,1,a,-100/0,0,1,b,-120/0,0,2,a,-110/0,0,3,a,-120/0,0,3,b,-100/1,1,1,a,-100",
        "IMEI,time,lat,lon,pci,gain/9,1,5,5,a,-100/9,1,5,5,b,-120/9,2,5,6,a,-110/9,3,5,7,a,-120/9,3,5,7,b,-100",
        "ue,gNB,cell,gain/u,7,1,-100/u,8,1,-120/v,7,1,-110/w,7,1,-120/w,8,1,-100",
        "Serving PCI,Serving gain,N1 gain,N1 PCI/5,-100,-120,6.0/5,-110,,/6,-100,-120,5.0",
        "time;PCI;gain;PCI (found);gain (found)/1;5;-100;6;-120/2;5;-110;-;-/3;-;-;5,6;-120,-100",
        "ue,cell,gain/u,a,-100/u,b,2147483647/u,b,-120/v,a,-110/v,2147483647,-90/w,a,-120/w,b,-100"
      })
  void everyShapeReadsAlike(String lines) throws IOException {
    NetworkReader.Builder reader = gains(lines);
    Files.writeString(dir.resolve("g"), Files.readString(dir.resolve("g")).replace('\\', '/'));
    Read.of(reader).has(Read.GAINS);
  }

  @Test
  void columnsThatAreLeftOutAreNamed() {
    Read read = Read.of(gains("ue,RSRP_a,RSRQ_a,RSRP_b,RSRQ_b/u,-70,-9,-90,-20").unit("rx-dbm"));
    assertThat(read.notices()).contains("no gains", "'RSRQ_a', 'RSRQ_b'");
    assertThat(read.description())
        .contains("1 x 2", "axes users, stations", "unit rx-dbm", "best SNRs from 34 to 34 dB");
    Read.of(ofOneWatt("ue,RSRP_b,RSRP_a/u,-90,-70").unit("rx-dbm")).has(Read.GAINS[0]);
    assertThat(Read.of(gains("ue,north,east,x,y,w/u,-90,-90,-90,-90,-90")).stations()).hasSize(5);
  }

  @Test
  void flagsNameTheColumnsOfALog() {
    NetworkReader.Builder reader = gains("wer,mast,nr,wann,wie/u,7,1,0,-100/u,7,2,0,-120");
    Read read =
        Read.of(reader.column("user", "wer").column("station", "mast+nr").column("value", "#5"))
            .has(Read.GAINS[0]);
    assertThat(read.stations()).containsExactly("7-1", "7-2");
  }

  @ParameterizedTest
  @CsvSource({"strongest,-100", "first,-110", "last,-120", "mean,-104.317983"})
  void repeatsOverTimeNeedARule(String rule, double db) {
    NetworkReader.Builder reader =
        gains("time,imsi,cell,gain/0,1,a,-110/1,1,a,-100/2,1,a,-120/2,2,a,-90");
    Read.refused(reader, "over time", "`repeats(", "user=#2+#1");
    Read.of(reader.repeats(rule)).has(new double[] {db}, new double[] {-90});
    assertThat(Read.of(reader.column("user", "#2+#1")).users())
        .containsExactly("1-0", "1-1", "1-2", "2-2");
  }

  @Test
  void aLogOfServingCellsSaysSo() {
    assertThat(Read.of(gains("time,cell,gain/1,a,-100/2,b,-100")).notices())
        .contains("hears only one station");
  }

  @ParameterizedTest
  @CsvSource({
    "rx-watts,1e-10,1e-12",
    "rx-dbm,-70,-90",
    "rx-dbw,-100,-120",
    "rx-mw,1e-7,1e-9",
    "over-noise,1000,10",
    "snr-db,30,10"
  })
  void everyUnitReadsAlike(String unit, String a, String b) {
    Read.of(ofOneWatt("user,a,b/u," + a + "," + b).unit(unit)).has(Read.GAINS[0]);
  }

  @Test
  void rsrpIsOneSubcarrier() {
    String lines = "ue,cell,rsrp/u,a,-100";
    assertThat(Read.of(gains(lines).unit("rsrp-dbm")).notices())
        .contains("one resource element", "`bandwidthMhz`");
    // 1,200 subcarriers are 30.79 dB, and the noise of 20 MHz is twice that of 10.
    Read wide =
        Read.of(gains(lines).unit("rsrp-dbm").bandwidthMhz(20))
            .has(new double[] {-100 + 30.791812 - 46});
    assertThat(wide.network().stations().get(0).noiseDbm()).isCloseTo(-100.9897, within(1e-4));
    Read.refused(
        gains(lines).unit("rsrp-dbm").bandwidthMhz(10).noiseDbm(-125), "below the thermal noise");
    Read.refused(gains(lines).unit("rsrp-dbm").bandwidthMhz(100), "`subcarriers`");
    Read.of(gains("ue,cell,rsrp/u,a,1e-13").unit("rsrp-watts").subcarriers(100))
        .has(new double[] {-126});
  }

  @Test
  void adviceLeadsToTheRightUnit() {
    Read.refused(gains("user,a,b/u,1e-9,2e-12"), "linear", "rx-watts");
    Read.refused(gains("ue,cell,rsrp/u,a,1e-12").unit("linear"), "rsrp-watts");
    Read.refused(gains("ue,cell,rsrp/u,a,55").unit("loss-db"), "index");
    Read.refused(gains("ue,RSRP_a,RSRP_b/u,-80,-90"), "rsrp-dbm");
    Read.refused(gains("user,a,b/u,100,10").unit("linear"), "over-noise", "`trustValues`");
    Read.of(gains("user,a,b/u,100,10").unit("linear").trustValues(true)).has(new double[] {20, 10});
    Read.of(gains("user,a,b/u,100,10").unit("linear").noiseDbm(30)).has(new double[] {20, 10});
    assertThat(Read.of(gains("user,a,b/u,0.5,0.1").unit("linear")).notices())
        .contains("best SNRs is 147 dB");
  }

  @ParameterizedTest
  @CsvSource({
    "loss-db,-1",
    "loss-db,0",
    "loss-db,999",
    "loss-db,300",
    "db,0",
    "db,-250",
    "db,-999",
    "db,-300",
    "db,2147483647",
    "db,-32768",
    "db,NA"
  })
  void placeholdersAreCounted(String unit, String none) {
    String rows =
        "user,a,b/u,-100,-120/v,-110,@/w,@,-100"
            .replace("-", unit.equals("db") ? "-" : "")
            .replace("@", none);
    Read read =
        Read.of(gains(rows).unit(unit))
            .has(Read.GAINS[0], Read.GAINS[1], new double[] {Double.NEGATIVE_INFINITY, -100});
    assertThat(read.notices()).contains("no link", none, "(2)");
  }

  @Test
  void otherPlaceholdersNeedTheFlagAndRealValuesStay() {
    String lines = "user,a,b/u,-100,-120/v,-110,@/w,-120,-100";
    Read.of(gains(lines.replace("@", "-141")).noLink("-141")).has(Read.GAINS);
    Read.of(gains(lines.replace("@", "none?")).noLink("None?")).has(Read.GAINS);
    Read.refused(gains(lines.replace("@", "NaN")), "`noLink(\"nan\")`");
    Read.of(gains(lines.replace("@", "NaN")).noLink("nan")).has(Read.GAINS);
    Read.of(gains("user,a,b/u,0,-10")).has(new double[] {0, -10});
    Read.of(gains("user,a,b/u,0,-250").trustValues(true)).has(new double[] {0, -250});
  }

  @Test
  void aFileForEachStation() {
    Path a = Read.file(dir, "run_a.csv", "ue,Beam 0,Beam 1/u,-130,-100/v,-110,-111/w,-120,");
    Path b = Read.file(dir, "run_b.csv", "ue,Beam 0,Beam 1/w,-100,-101/u,-125,-120");
    NetworkReader.Builder reader = NetworkReader.builder().gainsByStation(List.of(a, b));
    assertThat(Read.of(reader).has(Read.GAINS).stations()).containsExactly("run_a", "run_b");
    Read.of(reader.gainsByStation(List.of(b, a)).stations(Read.file(dir, "s", "id/a/b")))
        .has(Read.GAINS[2], Read.GAINS[0], Read.GAINS[1]);
    Read.refused(reader.gainsByStation(List.of(a, a)), "another file");
    Read.file(dir, "run_a.csv", "# x, value/1 -100/2 -110/3 -120");
    Read.file(dir, "run_b.csv", "# x, value/1 -120/2 -250");
    Read.refused(reader.gainsByStation(List.of(a, b)), "has 2 users");
  }

  @Test
  void whatIsNoLinkIsNeverTakenForOne() {
    Read.refused(gains("ue,a,b/u,-100,(120.5)"), "column 3", "is not a number");
    Read.of(gains("ue,cell,gain/-,-,dB/u,a,-100/u,b,-120")).has(Read.GAINS[0]);
    Read.refused(gains("time,ue,cell/0.5,u,a"), "column(\"value=");
  }

  /** Names that have a word of the vocabulary in them, or that stand beside a likelier one. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "user,LON001,MAN001/u,-100,-120",
        "user,Long Lane,Primary School/u,-100,-120",
        "user,BS_A,BS_X/u,-100,-120",
        "user,Tower,PL1/u,-100,-120",
        "user,Tower,Signal Hill/u,-100,-120",
        "user,macro_46dBm,pico_30dBm/u,-100,-120",
        "user,dist_1,gain_1,gain_2,max/u,-500,-100,-120,-100",
        "user,station,value,shadow_gain_db/u,a,-100,-3/u,b,-120,-3",
        "user,station,tx_gain_db,path_gain_db/u,a,-3,-100/u,b,-3,-120",
        "user,station,gain/u,-1,-100/u,1.0,-120",
        "user,serving_cell,cell_name,gain/u,a,a,-100/u,a,b,-120",
        "time,PCI,gain,N1,N1_gain/1,5,-100,6,-120"
      })
  void ordinaryNamesDoNotMislead(String lines) {
    Read.of(gains(lines)).has(Read.GAINS[0]);
  }

  @Test
  void linksThatCannotBeReadAreNeverDroppedSilently() {
    assertThat(Read.of(gains("time,pci,gain,nr_pci,nr_gain/1,5,-100,6,-120")).notices())
        .contains("further links", "'nr_gain'");
    Read.refused(gains("time,pci,gain,pci,gain/1,5,-100,6,-120"), "'gain' is repeated");
    Read.refused(gains("time,serving_gain,nbr1_gain,nbr2_gain/1,-90,-100,-120"), "which cells");
    Read.refused(gains("ue,cell,rx_power_mw/u,a,1e-7").unit("rx-watts"), "rx-mw");
    assertThat(Read.of(gains("ue,cell,gain/u,a,-100").rows("stations")).notices())
        .contains("`rows` has no effect");
  }

  @Test
  void eachStationsBandwidthGivesItsSubcarriers() {
    NetworkReader.Builder reader =
        gains("ue,a,b/u,-100,-100")
            .unit("rsrp-dbm")
            .stations(Read.file(dir, "s", "id,power_dbm,bandwidth_mhz/a,30,10/b,30,0.2"));
    Read.of(reader).has(new double[] {-130 + 10 * Math.log10(600), -130 + 10 * Math.log10(12)});
    Read.of(reader.noiseDbm(-125)).has(new double[] {-130, -130});
  }
}
