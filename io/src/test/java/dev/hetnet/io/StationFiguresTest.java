package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers that a list gives its stations: powers, antennas and carriers. */
class StationFiguresTest {
  @TempDir Path dir;

  /** The columns stand beside three sites, and the numbers are those of the first stations. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Power (dBW)/13                                    | max_power_dbm | 43
          Power/20 W/43 dBm/0.1 kW                          | max_power_dbm | 43.01 43 50
          rs_power_dbm/15.2                                 | max_power_dbm | 42.98
          RS Power,bandwidth_mhz/15.2,20/18.2,5             | max_power_dbm | 45.99 42.97
          referenceSignalPower,bandwidth_mhz/152,20/182,20  | max_power_dbm | 45.99 48.99
          rs_power_dbm,bandwidth_mhz,NR-ARFCN/15,100,636666 | max_power_dbm | 50.15
          rs_power_dbm,max_power_dbm/15.2,40                | max_power_dbm | 40
          EIRP (dBm),antenna_gain_dbi/61,18/55,15           | max_power_dbm | 43 40
          EIRP (dBW),antenna_gain_dbi/31,18                 | max_power_dbm | 43
          EIRP (dBm),antenna_gain_dbi,max_power_dbm/61,18,40 | max_power_dbm | 40
          tier,max_power_dbm/macro,/pico,/pico,33           | max_power_dbm | 46 30 33
          Previous power (dBm)/20                           | max_power_dbm | 46
          Mast height,Antenna height/45,30                  | height_m      | 30
          Antenna height,Tower height/30,45                 | height_m      | 30
          Mast height/45                                    | height_m      | 45
          Height (ft)/100                                   | height_m      | 30.48
          Height/30 m/100 ft                                | height_m      | 30 30.48
          Altitude/310                                      | height_m      | NaN
          Building height/21                                | height_m      | NaN
          Mechanical tilt,Electrical tilt/2,4/0,7/-1,6      | tilt_deg      | 6 7 5
          M-Tilt,E-Tilt,Total tilt/2,4,9                    | tilt_deg      | 9
          Tilt/-4/0/-7                                      | tilt_deg      | 4 0 7
          Tilt/-4/0/7                                       | tilt_deg      | -4 0 7
          Azimuth of the main lobe/10/130/250               | azimuth_deg   | 10 130 250
          Azimuth/10°/130°/250°                             | azimuth_deg   | 10 130 250
          azimuth_deg,HPBW/0,33/0,90                        | beamwidth_deg | 33 90
          azimuth_deg,Vertical beamwidth/0,7                | beamwidth_deg | NaN
          Antenna gain (dBd)/15                             | antenna_gain_dbi | 17.15
          Bandwidth/20 MHz/1400 kHz                         | bandwidth_mhz | 20 1.4
          Frequency/2.6 GHz/800 MHz                         | carrier_mhz   | 2600 800
          Frequency (Hz)/2.6e9                              | carrier_mhz   | 2600
          carrier/800/2600                                  | carrier_mhz   | 800 2600
          EARFCN/999/1300/6300                              | carrier_mhz   | 1969.9 1815 806
          UARFCN/10700                                      | carrier_mhz   | 2140
          technology,ARFCN/GSM,50/UMTS,10700/LTE,50         | carrier_mhz   | 945 2140 2115
          technology,ARFCN/GSM,600/GSM,999                  | carrier_mhz   | 1822.8 930
          UL EARFCN,DL EARFCN/19300,1300                    | carrier_mhz   | 1815
          """)
  void aFigureIsReadInItsUnit(String columns, String figure, String numbers) {
    double[] expected = Stream.of(numbers.split(" ")).mapToDouble(Double::parseDouble).toArray();
    Read read = Inline.read(dir, "--stations {SITES & " + columns + "}");
    assertThat(Arrays.copyOf(Inline.figures(read, figure), expected.length))
        .as(read.notices())
        .usingComparatorWithPrecision(0.01)
        .containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Power/43                             | no unit
          max_power_dbm,min_power_dbm/40,41    | minimum
          max_power_dbm,fixed_power_dbm/40,41  | fixed
          min_power_dbm,fixed_power_dbm/30,20  | fixed
          Zorp power (dBm)/40                  | Zorp power
          Zorp height/40                       | Zorp height
          Zorp bandwidth/20                    | Zorp bandwidth
          EIRP (dBm)/61                        | antenna_gain_dbi
          tier/macro/balloon                   | balloon
          """)
  void aFigureInDoubtStopsTheRun(String columns, String words) {
    Read.refused(Inline.reader(dir, "--stations {SITES & " + columns + "}"), words);
  }

  @Test
  void aRowBelowTheHeaderMayHoldUnits() {
    Read read = Inline.read(dir, "--stations {id,x,y,Power,Height/,km,km,dBW,ft/a,0.5,0,10,100}");
    Inline.assertSame(
        read, Inline.read(dir, "--stations {id,x_m,y_m,max_power_dbm,height_m/a,500,0,40,30.48}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {",m,m,W", "unit,m,m,W", ",-,-,-", "-,-,-,-", "---,---,---,---"})
  void aRowOfOneLetterUnitsOrOfDashesIsNoStation(String row) {
    String flags =
        "--stations {id,x_m,y_m,max_power_w/%s1,0,0,20/2,300,0,1} --gains {user,1,2/u,-90,-99}";
    Inline.assertSame(
        Inline.read(dir, flags.formatted(row + "/")), Inline.read(dir, flags.formatted("")));
  }

  @Test
  void aFirstStationMayBeNamedLikeAUnit() {
    Read read =
        Inline.read(dir, "--stations {id,max_power_dbm/m,-/p,30} --gains {user,m,p/u,-90,-99}");
    assertThat(Inline.figures(read, "max_power_dbm")).containsExactly(46, 30);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cell ID,Latitude,Longitude,Azimuth,Downtilt,Antenna Height (m),Tx Power (W),Frequency (MHz)",
        "小区标识,纬度,经度,方位角,下倾角,天线挂高,发射功率(W),频率(MHz)",
        "Código de celda,Latitud,Longitud,Acimut,Inclinación,Altura de antena,Potencia (W),Frecuencia",
        "Célula,Latitude,Longitude,Azimute,Inclinação,Altura da antena,Potência (W),Frequência",
        "Cellule,Latitude,Longitude,Azimut,Inclinaison,Hauteur d'antenne,Puissance (W),Fréquence",
        "Zelle,Breitengrad,Längengrad,Hauptstrahlrichtung,Neigung,Antennenhöhe,Sendeleistung (W),Frequenz"
      })
  void headingsMayBeInSixLanguages(String header) throws IOException {
    String rows = "/a,48.85,2.35,40,6,32,10,1815/b,48.854,2.356,200,3,18,100,806";
    String flags = "--channel uma --users {PEOPLE} --stations ";
    Read twin =
        Inline.read(
            dir,
            flags
                + "{id,lat,lon,azimuth_deg,tilt_deg,height_m,max_power_w,carrier_mhz"
                + rows
                + "}");
    for (String encoding : List.of("UTF-8", header.startsWith("小") ? "GBK" : "windows-1252")) {
      Path file = dir.resolve(encoding);
      Files.writeString(file, (header + rows).replace('/', '\n'), Charset.forName(encoding));
      Read read = Inline.read(dir, flags + file);
      assertThat(read.stations()).containsExactly("a", "b");
      assertThat(Inline.figures(read, "max_power_dbm"))
          .containsExactly(new double[] {40, 50}, within(1e-9));
      Inline.assertSame(read, twin);
    }
  }

  @Test
  void anUnusedColumnThatPointsCellsApartIsTheAzimuth() {
    Read read = Inline.read(dir, "--stations {MAST & suunta/10/130/250}");
    assertThat(Inline.figures(read, "azimuth_deg")).containsExactly(10, 130, 250);
    assertThat(read.notices()).contains("'suunta'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SITES & suunta/10/130/250
          MAST & suunta/10/130/250 & earfcn/100/1300/6300
          MAST & suunta/1/2/3
          MAST & suunta/10/400/700
          """)
  void otherColumnsAreNoAzimuth(String table) {
    assertThat(Inline.read(dir, "--stations {" + table + "}").network().stations())
        .hasSize(3)
        .allMatch(station -> station.azimuthDeg().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"suunta/10/40/70", "suunta,kulma/10,0/130,240/250,120"})
  void doubtfulAzimuthsStopTheRun(String columns) {
    Read.refused(Inline.reader(dir, "--stations {MAST & " + columns + "}"), "'suunta'", "azimuth");
  }

  /** The user is 1 km to the north, where a macro's loss is 128.1 dB. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          antenna_gain_dbi/15              | 15
          Antenna gain/15                  | 0
          azimuth_deg/35                   | -3
          azimuth_deg,beamwidth_deg/45,90  | -3
          azimuth_deg,beamwidth_deg/45,45  | -12
          azimuth_deg,beamwidth_deg/45,360 | 0
          beamwidth_deg/45                 | 0
          """)
  void anAntennaChangesTheGain(String columns, double db) {
    Inline.read(dir, "--users {x_m,y_m/0,1000} --stations {x_m,y_m/0,0 & " + columns + "}")
        .has(new double[] {db - 128.1});
  }

  @Test
  void aGainWithNoUnitCountsUnderOtherChannels() {
    Read read = Inline.read(dir, "--channel uma --stations {SITES & Antenna gain/15}");
    assertThat(Inline.figures(read, "antenna_gain_dbi")).containsExactly(15, 15, 15);
  }

  @Test
  void aTiltThatIsGivenItsRoleKeepsItsSign() {
    Read read = Inline.read(dir, "--stations {SITES & Tilt/-4/0/-7} --column tilt_deg=Tilt");
    assertThat(Inline.figures(read, "tilt_deg")).containsExactly(-4, 0, -7);
  }
}
