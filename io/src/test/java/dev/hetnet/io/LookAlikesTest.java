package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hetnet.Station;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns that look like one thing and are another. Each input must read like its plain twin. */
class LookAlikesTest {
  @TempDir Path dir;

  private void assertTwins(String form, String input, String twin) {
    Inline.assertSame(
        Inline.read(dir, form.formatted(input)), Inline.read(dir, form.formatted(twin)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Generator active/yes/no/yes                 | tier/macro
          State/ON/QC/NO                              | tier/macro
          Solar panel tilt/30                         | tier/macro
          Inspection frequency/Monthly/Yearly         | tier/macro
          Noise complaints/0/3/1                      | tier/macro
          Layer/L800/L1800                            | band/low/high
          System/LTE 800/LTE 1800                     | band/low/high
          Carrier,Frequency (MHz)/Red,1900/Blue,1900  | operator,carrier_mhz/Red,1900/Blue,1900
          Structure height,Rad center/60,20           | height_m/20
          Facing/N/SE/SW                              | azimuth_deg/0/135/225
          azimuth_deg,E-tilt (0.1 deg)/90,20          | azimuth_deg,tilt_deg/90,2
          active,leased/1,1/1,0/1,0                   | tier/macro
          Estado/Baja California/Sonora/Jalisco       | tier/macro
          status/planned/planned/tbc                  | tier/macro
          mnc/1/01                                    | tier/macro
          Owner/Vodafone/Orange                       | operator/Red/Blue
          Small cell indicator/0.0/1.0                | tier/macro/pico
          max_power_dbm,rs_power_dbm/43,12/,3         | max_power_dbm/43/30.7815
          Zelltyp/Makrozelle/Kleinzelle               | tier/macro/pico
          """)
  void inAListOfSites(String columns, String twin) {
    assertTwins("--stations {SITES & %s}", columns, twin);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {id,x,y,Power/,km,km,W/a,0.5,0,10/b,0,0,1}    | {id,x_m,y_m,max_power_dbm/a,500,0,40/b,0,0,30}
          {id,x,y/a,0,0/,500,0/c,0,600/d,900,900}       | {x,y/0,0/500,0/0,600/900,900}
          {x,y/0,0/1/500,0/2/0,600/9,900/900,9/700,700} | {x,y/0,0/500,0/0,600/9,900/900,9/700,700}
          """)
  void inItsRows(String list, String twin) {
    assertTwins("--stations %s", list, twin);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {user,cell,gain,channel/u,a,-80,LOS/u,b,-90,NLOS/v,a,-100,NLOS/v,b,-85,LOS}
          {user,Power Plant,Index Tower/u,-80,-90/v,-100,-85}
          {time,KPI Serving PCI,KPI Serving gain,KPI Neighbor Top1 PCI,KPI Neighbor Top1 gain/1,5,-80,6,-90/2,6,-85,5,-100}
          {No.,a,b/1,-80,-90/2,-100,-85} --rows users
          {time,pci1,gain1,pci2,gain2/1,5,-80,6,-90/2,6,-85,5,-100/END,,,,}
          """)
  void amongGains(String gains) {
    assertTwins("--gains %s", gains, "{user,a,b/u,-80,-90/v,-100,-85}");
  }

  @ParameterizedTest
  @CsvSource({"Nicht in Betrieb", "No activo", "Non-operational", "Not on air", "On hold"})
  void aStatusThatIsDenied(String status) {
    assertTwins("--stations {%s}", "SITES & status/on/" + status + "/Not locked", "x,y/0,0/0,600");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0,-70,-71,-72,-73/ue_a,-80,,,", "u0,-70,-71,-72,-73//u1,-80,,,"})
  void aLastUserWhoHearsOneStationIsNoFooter(String rows) {
    assertThat(Inline.read(dir, "--gains {user,a,b,c,d/" + rows + "}").users()).hasSize(2);
  }

  @Test
  void aStationsPositionSplitsNoUserInALongSortedTable() {
    StringBuilder rows = new StringBuilder("user,station,x,y,gain");
    for (int link = 0; link < 100; link++) {
      rows.append("/u%s,s%s,%2$s00,0,-90".formatted(link % 50, link / 50));
    }
    assertThat(Inline.read(dir, "--gains {" + rows + "}").users()).hasSize(50);
  }

  @Test
  void aGivenBandwidthSettlesOneThatMayCountBlocks() {
    assertTwins("--stations {SITES & %s} --bandwidth-mhz 20", "Bandwidth/100", "tier/macro");
  }

  @Test
  void aReceiversAntennasAreNoStations() {
    String flags = "--unit rsrp-dbm --gains {time,rsrp_rx0,rsrp_rx1/0.5,-80,-82/1.5,-91,-88}";
    Read.refused(Inline.reader(dir, flags), "antennas of one receiver");
  }

  @Test
  void aLogsCarriersCountBesideAListsOperators() {
    String flags =
        "--stations {id,operator/a,Red/b,Red/c,Blue} --gains {user,cell,earfcn,gain/u,a,1300,-80/u,b,6300,-90}";
    assertThat(Inline.read(dir, flags).network().stations())
        .extracting(Station::carrier)
        .containsExactly("Red 1815 MHz", "Red 806 MHz", "Blue");
  }

  @ParameterizedTest
  @CsvSource({"earfcn,1300,6300", "carrier_mhz,1815,806"})
  void aLogsChannelsMatchAListsCarriers(String name, String high, String low) {
    assertTwins(
        "--stations {pci,%s/8,%s/7,%s/7,%2$s} --gains %%s".formatted(name, high, low),
        "{user,pci,earfcn,gain/u,7,1300,-80/u,7,6300,-90/u,8,1300,-100}",
        "{-100,-90,-80}");
  }
}
