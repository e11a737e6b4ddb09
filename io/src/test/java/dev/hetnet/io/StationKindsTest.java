package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hetnet.Station;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The words that a list gives its stations: ids, names, tiers, statuses and operators. */
class StationKindsTest {
  private static final String OPERATORS =
      "--stations {SITES & operator,carrier_mhz/Red,800/Blue,800/Red,800}";

  @TempDir Path dir;

  private Read sites(String columns) {
    return Inline.read(dir, "--stations {SITES & " + columns + "}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tier/macro/pico/macro",
        "whatever/Macro/Small cell/Macro",
        "站型/宏站/微站/宏站",
        "Tipo/macro/femto/macro",
        "pico/0/1/0",
        "is_macro/1/0/1",
        "Small/no/yes/no",
        "tier//indoor/"
      })
  void theTierIsWordsOrAFlag(String column) {
    assertThat(Inline.figures(sites(column), "max_power_dbm")).containsExactly(46, 30, 46);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "status/on/off/on",
        "status//off/",
        "Status/On air/Planned/On air",
        "State/active/not active/active",
        "Active/1/0/1",
        "状态/在网/退服/在网",
        "Estado/Activo/Inactivo/Activo",
        "Situação/Ativa/Desativada/Ativa",
        "Statut/En service/Hors service/En service",
        "Zustand/in Betrieb/außer Betrieb/in Betrieb"
      })
  void aStationThatIsOffIsLeftOut(String column) {
    Read read = sites(column);
    assertThat(read.stations()).containsExactly("a", "c");
    Inline.assertSame(read, Inline.read(dir, "--stations {id,x_m,y_m/a,0,0/c,0,600}"));
  }

  @Test
  void aListThatIsAllPlannedIsOn() {
    assertThat(sites("status/planned").stations()).containsExactly("a", "b", "c");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "user,c,b,a/u,-100,-90,-80/v,-101,-91,-81",
        "station,u,v/a,-80,-81/b,-90,-91/c,-100,-101",
        "user,station,gain/u,b,-90/u,a,-80/u,c,-100/v,a,-81/v,c,-101",
        "-80,-90,-100/-81,-91,-101",
        "-80,-81/-90,-91/-100,-101"
      })
  void aStationThatIsOffTakesItsGainsWithIt(String gains) {
    Read read = Inline.read(dir, "--stations {id,status/a,on/b,off/c,on} --gains {" + gains + "}");
    assertThat(read.stations()).containsExactly("a", "c");
    read.has(new double[] {-80, -100}, new double[] {-81, -101});
  }

  @Test
  void anArrayHasAColumnForAStationThatIsOff() throws IOException {
    byte[] array = FormatsTest.npy("|i1", "2, 3", new byte[] {-80, -90, -100, -81, -91, -101});
    Path file = Files.write(dir.resolve("g.npy"), array);
    Inline.read(dir, "--stations {status/off/on/on} --gains " + file)
        .has(new double[] {-90, -100}, new double[] {-91, -101});
  }

  @Test
  void operatorsShareNoCarrier() {
    assertThat(Inline.read(dir, OPERATORS).network().stations())
        .extracting(Station::carrier)
        .containsExactly("Red 800 MHz", "Blue 800 MHz", "Red 800 MHz");
    assertThat(sites("Betreiber/Red/Blue/RED").network().stations())
        .extracting(Station::carrier)
        .containsExactly("Red", "Blue", "Red");
  }

  @Test
  void oneOperatorMayBeKept() {
    assertThat(Inline.read(dir, OPERATORS + " --operator Red").stations())
        .containsExactly("a", "c");
    Inline.read(dir, OPERATORS + " --operator Blue --gains {user,a,b,c/u,-80,-90,-100}")
        .has(new double[] {-90});
    Read.refused(Inline.reader(dir, OPERATORS + " --operator Green"), "Green", "Red", "Blue");
  }

  @Test
  void namesReachTheResults() throws IOException {
    String flags = "solve --scheme mara --stations {SITES & name/Mill/Dock/Mill} --out @out";
    Run.ok(dir, Inline.written(dir, flags));
    assertThat(Run.column(dir.resolve("out/power.csv"), 0)).containsExactly("a", "b", "c");
    assertThat(Run.column(dir.resolve("out/power.csv"), 3)).containsExactly("Mill", "Dock", "Mill");
  }

  @ParameterizedTest
  @ValueSource(strings = {"carrier_mhz/800", "earfcn/1300/1300/6300", "band/low", "tier/macro"})
  void aWrittenListReadsBack(String column) {
    Read read = sites("name,operator/Mill,Red/Dock,Blue/Mill,Red & " + column);
    ResultFolder.at(dir.resolve("out")).writeNetwork(read.input().drop(0), List.of("csv"), false);
    Path list = dir.resolve("out/stations.csv");
    for (String gains : List.of("", " --gains " + dir.resolve("out/gains.csv"))) {
      Read back = Inline.read(dir, "--stations " + list + gains);
      assertThat(back.network().stations())
          .extracting(station -> station.name() + " " + station.operator())
          .containsExactly("Mill Red", "Dock Blue", "Mill Red");
      assertThat(back.network().stations()).isEqualTo(read.network().stations());
      Inline.assertSame(back, read);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PCI,ECI/1,9001/2,9002/3,9003    | 9001 9002 9003
          Site,Sector/K,1/K,2/L,1         | K.1 K.2 L.1
          PCI/7/7/8                       | 7 7#2 8
          """)
  void anIdIsTheMostExactOne(String columns, String patterns) {
    Read read = Inline.read(dir, "--stations {x_m,y_m/0,0/500,0/0,600 & " + columns + "}");
    assertThat(String.join(" ", read.stations())).matches(patterns);
  }

  @Test
  void usersWithRepeatedIdsAreNumbered() {
    assertThat(Inline.read(dir, "--stations {SITES} --users {name,x_m,y_m/p,0,90/p,70,0}").users())
        .containsExactly("0", "1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal/"
      })
  void anOpenCellIdExportKeepsItsOperatorsTogetherUnlessTold(String header) {
    String rest = ",900,12,1,1500000000,1600000000,0";
    String flags =
        "--users {PEOPLE} --stations {%sLTE,208,1,30,501,0,2.35,48.85%s/LTE,208,10,31,502,0,2.356,48.854%s}"
            .formatted(header, rest, rest);
    Read read = Inline.read(dir, flags);
    assertThat(read.stations()).containsExactly("LTE-208-1-30-501", "LTE-208-10-31-502");
    assertThat(Inline.carriers(read)).containsExactly(0, 0);
    assertThat(Inline.carriers(Inline.read(dir, flags + " --column operator=net")))
        .containsExactly(0, 1);
  }
}
