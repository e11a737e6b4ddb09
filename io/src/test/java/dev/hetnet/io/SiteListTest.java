package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.Network;
import dev.hetnet.Station;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists of stations and of users, under the names and in the shapes that real ones have. */
class SiteListTest {
  @TempDir Path dir;

  private NetworkReader.Builder sites(String stations, String users) {
    return NetworkReader.builder()
        .stations(Read.file(dir, "s", stations))
        .users(Read.file(dir, "u", users))
        .shadowingDb(0);
  }

  private NetworkReader.Builder withGains(String stations, String gains) {
    return NetworkReader.builder()
        .stations(Read.file(dir, "s", stations))
        .gains(Read.file(dir, "g", gains));
  }

  @ParameterizedTest
  @CsvSource({
    "bs_tx_pwr_dbm,40",
    "MaxTransmitPower(dBm),40",
    "TXPOWERW,10",
    "P_W,10",
    "Ptx (mW),10000",
    "Sector Power [dBW],10",
    "P max kW,0.01"
  })
  void powerIsKnownByItsWordsAndItsUnit(String name, String value) {
    Read read = Read.of(withGains("id," + name + "/a," + value, "user,a/u,-100"));
    assertThat(read.network().stations().get(0).maxPowerDbm()).isCloseTo(40, within(1e-9));
    assertThat(read.description()).contains("max power from '" + name + "'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ant_az", "Mech. Tilt", "AntennaHeight", "UL EARFCN", "Active"})
  void whatCouldChangeTheAnswerIsNamed(String name) {
    Read read = Read.of(withGains("id,Owner," + name + "/a,x,20", "user,a/u,-100"));
    assertThat(read.network().stations().get(0).maxPowerDbm()).isEqualTo(46);
    assertThat(read.notices()).contains("not used", "'" + name + "'").doesNotContain("Owner");
    assertThat(read.description()).contains("ignored 'Owner', '" + name + "'");
  }

  @Test
  void anyColumnTakesAnyRole() {
    NetworkReader.Builder reader =
        withGains("Kennung,Leistung,Power (dBm),Art/a,10,1,macro", "user,a/u,-100")
            .column("max_power_w", "Leistung")
            .column("ignore", "#4");
    assertThat(Read.of(reader).network().stations().get(0).maxPowerDbm())
        .isCloseTo(40, within(1e-9));
    Read.refused(reader.column("tier", "Typo"), "no file has a column 'Typo'");
    assertThatThrownBy(() -> reader.column("powr", "x")).hasMessageContaining("max_power_dbm");
  }

  @Test
  void tiersAreKnownByTheirWords() {
    Read read =
        Read.of(
            withGains(
                "id,Structure,Deployment/a,Tower,MACRO CELL/b,Pole,Micro/c,Wall,femtocell",
                "user,a,b,c/u,-100,-100,-100"));
    assertThat(read.network().stations())
        .extracting(Station::maxPowerDbm)
        .containsExactly(46.0, 30.0, 30.0);
    assertThat(read.notices()).contains("30 dBm", "'micro'");
  }

  @Test
  void theIdIsAColumnThatIsUnique() {
    String user = "x,y/5,5";
    assertThat(Read.of(sites("site,pci,NCI,x,y/s,1,70,0,0/s,2,71,0,99", user)).stations())
        .containsExactly("70", "71");
    assertThat(Read.of(sites("eNB,sector,x,y/7,1,0,0/7,2,0,0/8,1,0,99", user)).stations())
        .containsExactly("7-1", "7-2", "8-1");
    assertThat(Read.of(sites("cell,x,y/7,0,0/7,0,99", user)).stations())
        .containsExactly("7", "7#2");
    assertThat(Read.of(sites("x,y/0,0/0,99", user)).stations()).containsExactly("0", "1");
    Read.refused(sites("cell,x,y/7,0,0/7,0,0", user), "line 3", "repeated");
  }

  @Test
  void theGainsSettleWhichIdCounts() {
    String stations = "ECI,Mast,PCI/70,north,1/71,south,2";
    assertThat(
            Read.of(withGains(stations, "user,south,north/1,-120,-100/2,,-110/3,-100,-120"))
                .has(Read.GAINS)
                .stations())
        .containsExactly("north", "south");
    assertThat(Read.of(withGains(stations, "user,pci,gain/u,2,-100")).stations())
        .containsExactly("1", "2");
    Read.refused(withGains("pci,tier/1,macro/1,pico", "user,pci,gain/u,1,-100"), "'1' is repeated");
  }

  /** The paper's macro loses 128.1 dB at 1 km, which is 0.0089832 degrees of the equator. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.5 0/5000 9000              | ue_x,ue_y/600.5,800",
        "# x y z/0.5 0 1.5/5000 9000 25 | X (km),Y (km)/0.6005,0.8",
        "1,0.5,0/2,5000,9000          | a,600.5,800/b,9,9",
        "0,1/0.5,0.0/5000.0,9000.0    | Easting,Northing/600.5,800",
        "SiteLat,SiteLng/0,20         | rx_longitude_deg,rx_latitude_deg/20.00898315,0",
        "X,Y/20,0                     | lat,lon/0,20.00898315",
        "0 20/0.1 20                  | lat,lon/0,20.00898315"
      })
  void positionsInEveryForm(String stations, String users) {
    assertThat(10 * Math.log10(Read.of(sites(stations, users)).network().gain(0, 0)))
        .isCloseTo(-128.1, within(1e-3));
  }

  @Test
  void positionsThatCannotBeOneNetworkAreRefused() {
    Read.refused(
        sites("lat,lon/10,50", "lat,lon/50.001,10"),
        "km from the nearest station",
        "swapped",
        "stations.lon=#1");
    Read mended =
        Read.of(
            sites("lat,lon/10,50", "lat,lon/50.001,10")
                .column("stations.lon", "#1")
                .column("stations.lat", "#2"));
    assertThat(mended.network().gain(0, 0)).isGreaterThan(1e-10);
    Read.refused(sites("x,y/500000,5400000", "x,y/10,20"), "same origin");
    assertThat(Read.of(sites("x,y/500000,5400000", "x,y/10,20").trustValues(true)).users())
        .hasSize(1);
    Read.refused(sites("X,Y/10.12345,50.1", "X,Y/10.125,50.11"), "look like degrees");
    Read.refused(
        sites("Lat Deg,Lat Min,Lon Deg,Lon Min/50,7,10,3", "lat,lon/50.1,10.05"),
        "decimal degrees");
    assertThat(Read.of(sites("lat,lon/50,10", "lat,lon/50.001,10/50,10.001/0,0")).notices())
        .contains("over 100 km from every station are kept (1)");
  }

  @Test
  void geoJsonPropertiesAreColumns() {
    String point =
        "{'type':'Feature','properties':{'name':'a','height':'1.5 m'},'geometry':{'type':'Point','coordinates':[20,0,5]}}";
    String sites = ("{'type':'FeatureCollection','features':[" + point + "]}").replace('\'', '"');
    String users = "lat,lon/0,20.00898315";
    Read read = Read.of(sites(sites, users));
    assertThat(10 * Math.log10(read.network().gain(0, 0))).isCloseTo(-128.1, within(1e-3));
    assertThat(read.stations()).containsExactly("a");
    assertThat(read.network().stations().get(0).heightMetres()).hasValue(1.5);
    Read.refused(
        sites("{\"crs\":{\"properties\":{\"name\":\"EPSG:3857\"}}," + sites.substring(1), users),
        "WGS 84");
  }

  @Test
  void aStrayByteSpoilsNoOtherId() throws IOException {
    NetworkReader.Builder reader = sites("", "x,y/5,5");
    Files.write(
        dir.resolve("s"),
        "id,x,y\nK\u00c3\u00b6ln,0,0\ncaf\u00e9,0,99\n".getBytes(StandardCharsets.ISO_8859_1));
    Read read = Read.of(reader);
    assertThat(read.stations()).containsExactly("K\u00f6ln", "caf\u00e9");
    assertThat(read.notices()).contains("stray bytes (1)");
  }

  @Test
  void aDuplicateKeyInAProfileIsReportedOnItsLine() {
    Path profile =
        Read.file(dir, "p.toml", "[layout]/rings = 1/rings = 2//# users/[users]/per_cell = 3");
    Read.refused(NetworkReader.builder().profile(profile.toString()), "line 3:");
  }

  @Test
  void otherWordsAreNoTiers() {
    for (String stations : List.of("id,area/a,Metro/b,Metro", "id,site_type/a,Macro/b,Rooftop")) {
      assertThat(Read.of(withGains(stations, "user,a,b/u,-90,-90")).network().stations())
          .extracting(Station::tier)
          .containsOnly("macro");
    }
    assertThat(Read.of(withGains("id,power_kw/a,1.2", "user,a/u,-100")).notices())
        .contains("more than a cell sends");
  }

  @Test
  void numbersThatFitTwoColumnsGoByTheNameInTheGains() {
    NetworkReader.Builder reader = withGains("id,pci/1,2/2,1", "user,pci,gain/u,2,-100/u,1,-120");
    Read.of(reader).has(Read.GAINS[0]);
    Read.of(reader.column("id", "pci")).has(Read.GAINS[0]);
  }

  @ParameterizedTest
  @CsvSource({
    "EARFCN,6300,806 MHz",
    "EARFCN,6 300,806 MHz",
    "dl_earfcn,1617,1846.7 MHz",
    "NR-ARFCN,632628,3489.42 MHz",
    "arfcn,428000,2140 MHz",
    "carrier,2079167,28000.08 MHz",
    "Freq (GHz),3.5,3500 MHz",
    "carrier,2600,2600 MHz",
    "EARFCN,20000,20000",
    "EARFCN,262143,262143",
    "Band (MHz),L800,L800",
    "Band,n78,n78"
  })
  void carriersByNumberFrequencyOrLabel(String name, String value, String carrier) {
    Read read = Read.of(withGains("id," + name + "/a," + value, "user,a/u,-100"));
    assertThat(read.network().stations().get(0).carrier()).isEqualTo(carrier);
    assertThat(read.notices().contains("only labels")).isEqualTo(value.equals(carrier));
  }

  @Test
  void antennasAndHeightsFromTheirColumns() {
    Read read =
        Read.of(
            sites(
                "x,y,Azimuth,M-Tilt,E-Tilt,Height (ft),Altitude/0,0,120,2,4,100,410/9,900,omni,,,,",
                "x,y,height/0,50,10"));
    Station first = read.network().stations().get(0);
    assertThat(
            List.of(
                first.azimuthDeg().orElseThrow(),
                first.tiltDeg().orElseThrow(),
                first.heightMetres().orElseThrow()))
        .containsExactly(120.0, 6.0, 30.48);
    assertThat(read.network().stations().get(1).azimuthDeg()).isEmpty();
    assertThat(read.notices()).contains("not used: 'Altitude'");
    // 600 m up and 800 m along is 1 km.
    assertThat(
            10 * Math.log10(Read.of(sites("x,y,z/0,0,20", "x,y,z/0,800,620")).network().gain(0, 0)))
        .isCloseTo(-128.1, within(1e-3));
    Read.refused(sites("x,y,azimuth/0,0,10/0,99,north", "x,y/5,5"), "line 3", "stations.ignore=#3");
  }

  /** Ten degrees east at 60 degrees north, the meridian has turned by 8.7 degrees. */
  @Test
  void anAzimuthIsFromTheNorthOfItsOwnSite() {
    Network network =
        Read.of(sites("lat,lon,azimuth/60,0,0/60,10,0/60,10,180", "lat,lon/60.005,10")).network();
    assertThat(10 * Math.log10(network.gain(0, 1) / network.gain(0, 2)))
        .isCloseTo(25, within(1e-3));
  }
}
