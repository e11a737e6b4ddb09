package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hetnet.error.BadInputException;
import dev.hetnet.io.internal.job.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Follows the readers' advice. Each case provokes a message, takes flags out of its text, and must
 * then read like a clean twin.
 *
 * <p>A case is a command, words of the message, the picks, and the twin. A pick is a pattern that
 * chooses among the message's flags. After {@code >} stands what the message leaves to its reader:
 * a value, or a column's NAME. A pick that starts with {@code !} takes its flag out of the command.
 */
class AdviceTest {
  private static final Pattern FLAG = Pattern.compile("`[^`]+`");

  @TempDir Path dir;

  private void follow(String command, String words, String picks, String twin) {
    String message = provoke(command, words);
    List<String> offered =
        FLAG.matcher(message).results().map(MatchResult::group).map(Job::asFlags).toList();
    String next = command;
    for (String pick : picks.split(" +")) {
      String[] parts = pick.replaceFirst("^!", "").split(">");
      List<String> chosen =
          offered.stream().filter(Pattern.compile(parts[0]).asPredicate()).toList();
      assertThat(chosen).as("%s in %s", pick, message).isNotEmpty();
      for (String flag : chosen) {
        if (!flag.startsWith("--column")) {
          next = next.replaceAll(flag.split(" ")[0] + "( [^- ]\\S*| -\\d+)?", "");
        }
        if (parts.length > 1) {
          next +=
              " "
                  + (flag.contains("NAME")
                      ? flag.replace("NAME", parts[1])
                      : flag + " " + parts[1]);
        } else if (!pick.startsWith("!")) {
          next += " " + flag;
        }
      }
    }
    Inline.assertSame(Inline.read(dir, next.strip()), Inline.read(dir, twin));
  }

  /** The error or the notice that has these words. */
  private String provoke(String command, String words) {
    List<String> said = new ArrayList<>();
    try {
      Inline.reader(dir, command).notices(said::add).readInput();
    } catch (BadInputException e) {
      said.add(0, e.getMessage());
    }
    assertThat(said).anyMatch(message -> message.contains(words));
    return said.stream().filter(message -> message.contains(words)).findFirst().orElseThrow();
  }

  /** The columns stand beside three sites. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Power/40                     | no unit    | _dbm       | max_power_dbm/40
          Power/10                     | no unit    | _w=        | max_power_dbm/40
          Zorp power (dBm)/40          | may be     | max_power  | max_power_dbm/40
          Zorp power (W)/10            | may be     | max_power  | max_power_dbm/40
          Zorp power (dBm)/40          | may be     | ignore     | tier/macro
          Zorp bandwidth/20            | may be     | bandwidth  | bandwidth_mhz/20
          Zorp noise (dBm)/-99         | may be     | noise      | noise_dbm/-99
          Zorp operator/Red/Blue       | may be     | operator   | band/low/high
          Previous RS power/15.2       | not used   | power      | max_power_dbm/42.98
          Zorp height/80               | may be     | height     | height_m/80
          Previous power (dBm)/40      | not used   | max_power  | max_power_dbm/40
          height_m/30/tall/low         | tall       | ignore     | tier/macro
          azimuth_deg/30/700/800       | 700        | ignore     | tier/macro
          Building height/80           | not used   | height     | height_m/80
          EIRP (dBm)/55                | antenna    | max_power  | max_power_dbm/55
          EIRP (dBm)/55                | antenna    | ignore     | tier/macro
          Max power (dBm),Power (dBm)/68,43 | licence | ignore=#4 | max_power_dbm/43
          Max power (dBm),Power (dBm)/68,43 | licence | ignore=#5 | max_power_dbm/68
          Power (W)/4000               | consumes   | ignore     | tier/macro
          Bandwidth/50/100             | blocks     | _blocks    | bandwidth_mhz/10/20
          Bandwidth/50/100             | blocks     | _mhz       | bandwidth_mhz/50/100
          bandwidth_mhz/20//20         | no bandwidth | bandwidth>5 | bandwidth_mhz/20/5/20
          azimuth_deg,Tilt,E-Tilt/90,6,4 | include  | =#5$       | azimuth_deg,tilt_deg/90,6
          azimuth_deg,Tilt,E-Tilt/90,6,4 | include  | #5.#6      | azimuth_deg,tilt_deg/90,10
          azimuth_deg,Tilt/90,-6       | downward   | tilt       | azimuth_deg,tilt_deg/90,-6/90,-6/90,-6
          Antenna gain/15              | no unit    | gain       | antenna_gain_dbi/15
          technology/LTE/NR            | share      | carrier    | band/low/high
          Zorp height (ft)/100         | may be     | height     | height_m/30.48
          Zorp bandwidth (kHz)/5000    | may be     | bandwidth  | bandwidth_mhz/5
          Previous power (W)/10        | not used   | max_power  | max_power_dbm/40
          EIRP (dBW)/25                | antenna    | max_power  | max_power_dbm/55
          ERP (dBW)/20                 | antenna    | max_power  | max_power_dbm/52.15
          Power/15.2                   | no unit    | rs_power   | max_power_dbm/42.98
          Zorp power (dBm)/15.2        | may be     | rs_power   | max_power_dbm/42.98
          Zorp EIRP (dBm),antenna_gain_dbi/61,18 | may be | eirp | max_power_dbm,antenna_gain_dbi/43,18
          net/1/10                     | operators  | operator   | band/low/high
          """)
  void ofAListsColumns(String columns, String words, String picks, String twin) {
    String flags = "--stations {SITES & %s}";
    follow(flags.formatted(columns), words, picks, flags.formatted(twin));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          carrier/1800/2100 | frequencies | earfcn      | carrier_mhz/1865/2125
          carrier/1300/3100 | EARFCN      | carrier_mhz | carrier_mhz/1300/3100
          Band/1300/3100    | frequency   | carrier_mhz | carrier_mhz/1300/3100
          Band/1300/3100    | frequency   | earfcn      | carrier_mhz/1815/2655
          Band/B3           | frequency   | trust       | carrier_mhz/2000
          """)
  void ofCarriers(String columns, String words, String picks, String twin) {
    String flags = "--channel uma --stations {SITES & %s}";
    follow(flags.formatted(columns), words, picks, flags.formatted(twin));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {MAST & suunta/10/40/70} | may be | azimuth | {MAST & azimuth_deg/10/40/70}
          {MAST & suunta/10/40/70} | may be | ignore  | {MAST}
          {MAST & suunta/0/5/9}    | all round | azimuth>suunta | {MAST & azimuth_deg/0/5/9}
          {SITES & operator/Red/Blue/Red} | operators | operator>Red | {id,x_m,y_m/a,0,0/c,0,600}
          {SITES & firma/Red/Blue/Red} --operator Red | needs | column>firma | {id,x_m,y_m/a,0,0/c,0,600}
          {7,0.0,0/3,500.0,0/5,0,600} | no header | _m= | {SITES}
          {id,leveys,lon/a,48.85,2.35} --users {PEOPLE} | positions | lat>leveys | \
          {lat,lon/48.85,2.35} --users {PEOPLE}
          {id;position/a;2.35, 48.85} --users {PEOPLE} | latitude | column | \
          {lat,lon/48.85,2.35} --users {PEOPLE}
          {id,lon,lat/a,48.85,2.35} --users {PEOPLE} | swapped | stations | \
          {lat,lon/48.85,2.35} --users {PEOPLE}
          {TOWN} --users {lon,lat/48.851,2.351} | swapped | users | {TOWN} --users {lat,lon/48.851,2.351}
          {x,y/2.3501,48.8501/2.3562,48.8543} --users {x,y/2.3511,48.8512} | degrees | column | \
          {lon,lat/2.3501,48.8501/2.3562,48.8543} --users {lon,lat/2.3511,48.8512}
          {x,y/0,0} --users {x,y/0,200000} | km | trust | {x,y/0,0} --users {x,y/200000,0} --trust-values
          """)
  void ofPlacesAndSectors(String stations, String words, String picks, String twin) {
    follow("--stations " + stations, words, picks, "--stations " + twin);
  }

  /** In each, one user has gains of -80 and -90 dB, and another -100 and -85. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {user,a,b/u,80,90/v,100,85}                        | cannot be | loss-db
          {user,a,b/u,80,90/v,100,85} --unit linear          | cannot be | loss-db
          {user,a,b/u,-80,-90/v,-100,-85} --unit loss-db     | cannot be | unit.db
          {user,a,b/u,-80,-90/v,-100,-85} --unit linear      | negative  | unit.db
          {user,a,b/u,1e-8,1e-9/v,1e-10,3.162e-9}            | cannot be | linear
          {user,a,b/u,3.981e-7,3.981e-8/v,3.981e-9,1.259e-7} | cannot be | rx-watts
          {user,a,b/u,251189,25119/v,2512,79433}             | cannot be | over-noise
          {user,a,b/u,70,60/v,50,65}                         | cannot be | snr-db
          {user,SNR_a,SNR_b/u,70,60/v,50,65}                 | SNR       | snr-db
          {user,RSSI_a,RSSI_b/u,-34,-44/v,-54,-39}           | received  | rx-dbm
          {user,RSRP_a,RSRP_b/u,-61.78,-71.78/v,-81.78,-66.78} | received | rsrp-dbm bandwidth>10
          {user,a,b/u,-61.78,-71.78/v,-81.78,-66.78} --unit rsrp-dbm | too low | bandwidth>10
          {user,a,b/u,-61.78,-71.78/v,-81.78,-66.78} --unit rsrp-dbm | too low | subcarriers>600
          {user,a,b/u,-34,-44/v,-54,-39} --unit rsrp-dbm     | too low   | rx-dbm
          {user,rx_dbw_a,rx_dbw_b/u,-64,-74/v,-84,-69} --unit rx-dbm | another unit | unit
          {user,a,b/u,-55,-65/v,-75,-60} --unit rsrp-dbm --noise-dbm -125 --subcarriers 600 | \
          thermal | !subcarriers
          {user,a,b/u,-80,-90/v,-100,-85} --subcarriers 600  | only with | !subcarriers
          {-80,-90/-100,-85} --stations {id/a/b}             | either way | rows.users
          {-80,-100/-90,-85} --stations {id/a/b}             | either way | rows.stations
          {k,a,b/u,-80,-90/v,-100,-85}                       | rows      | rows.users
          {k,u,v/a,-80,-100/b,-90,-85}                       | rows      | rows.stations
          {k,a,b/1,-80,-90/2,-100,-85} --rows users          | column of ids | column
          {user,a,b/u,-80,-90/v,-100,-85} --repeats mean     | repeats   | !repeats
          {-80,-90/-100,-85} --axes users,stations --rows stations | disagree | !rows
          {0,0,-80/0,1,-90/1,0,-100/1,1,-85}                 | could be  | long
          {user,station,gain/u,a,-80/u,b,-90/v,a,-100/v,b,-85} --axes users,stations | no axes | !axes
          {user,station,p,q/u,a,-80,-1.5/u,b,-90,-7/v,a,-100,-3/v,b,-85,-2} | not clear | value>p
          {user,station,gain p,gain q/u,a,-80,-1/u,b,-90,-7/v,a,-100,-3/v,b,-85,-2} | several | value>#3
          {p,q,station,gain/u,k,a,-80/u,l,b,-90/v,m,a,-100/v,n,b,-85} | not clear | user>p
          {time,user,cell,gain/1,u,a,-70/2,u,a,-80/2,u,b,-90/2,v,a,-100/2,v,b,-85} | over time | last
          {time,user,cell,gain/1,u,a,-80/2,u,a,-88/2,u,b,-90/2,v,a,-100/2,v,b,-85} | over time | strongest
          {time,user,cell,gain/1,u,a,-77.21/2,u,a,-90/2,u,b,-90/2,v,a,-100/2,v,b,-85} | over time | mean
          {time,user,cell,gain/1,u,a,-80/1,u,b,-90/2,u,a,-100/2,u,b,-85} | over time | column
          {user,cell,gain/u,a,-80/u,a,-70/u,b,-90/v,a,-100/v,b,-85} | repeat | repeats>first
          {user,foo1,gain1,foo2,gain2/u,7,-80,8,-90/v,8,-85,7,-100} | whose | station= value=
          {user,foo1,gain1,foo2,gain2/u,7,-80,8,-90/v,8,-100,7,-85} | whose | ignore
          {user,RSRP_a,RSRP_b/u,6.635e-10,6.635e-11/v,6.635e-12,2.098e-10} --unit linear | \
          received | rsrp-watts bandwidth>10
          {user,a,b/u,-55,-65/v,-75,-60} --unit rsrp-dbm     | too low   | noise
          {user,cell,SINR/u,a,70/u,b,60/v,a,50/v,b,65}       | SINR      | snr-db
          {user,p,q,gain/u,a,k,-80/u,b,l,-90/v,a,m,-100/v,b,n,-85} --layout long | not clear | station>p
          {user,a,b/u,-86,-96/v,-106,-91}                    | noise     | noise>-110
          """)
  void ofGains(String gains, String words, String picks) {
    follow("--gains " + gains, words, picks, "--gains {user,a,b/u,-80,-90/v,-100,-85}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {user,a,b/u,-80,NaN/v,-100,-85} | no link | no-link | {user,a,b/u,-80,/v,-100,-85}
          {user,a,b/u,-80,inf/v,-100,-85} | no link | no-link | {user,a,b/u,-80,/v,-100,-85}
          {user,a,b/u,-80,out/v,-100,-85} | no link | no-link>out | {user,a,b/u,-80,/v,-100,-85}
          {user,a,b/u,-30,0/v,-100,-85}   | no link | no-link | {user,a,b/u,-30,/v,-100,-85}
          {user,a,b/u,-140,0/v,-100,-85}  | no link | no-link>-140 | {user,a,b/u,,/v,-100,-85}
          {user,a,b/u,-80,0/v,-100,-85}   | no link | trust | {user,a,b/u,1e-8,1/v,1e-10,3.162e-9} --unit linear
          {user,a,b/u,10,20/v,30,10}      | cannot be | trust | \
          {user,a,b/u,10,100/v,1000,10} --unit linear --trust-values
          {MATRIX & wobble/-3.5/-7.1/-1.2} | no plain | ignore | {MATRIX}
          {MATRIX & wobble/-3.5/-7.1/-1.2} | no plain | trust  | {MATRIX & d/-3.5/-7.1/-1.2}
          {user,station,gain,Tx power (dBm)/u,a,-80,30} | not used | stations>{id,max_power_dbm/a,30} | \
          {user,a/u,-80} --stations {id,max_power_dbm/a,30}
          {MATRIX & RSRQ/-70/-90} | no gains | stations>{id/a/b/c/RSRQ} | {MATRIX & d/-70/-90}
          {NAMES & gain1,gain2,gain3/-70,-81,-95/-88,-89,-104} | neighbours | trust | \
          {NAMES & a,b,c/-70,-81,-95/-88,-89,-104}
          {1,11,7,-80/2,11,8,-90/3,12,7,-100/4,12,8,-85} | no plain | user= station= value= | \
          {user,a,b/u,-80,-90/v,-100,-85}
          {70,60,50/70,65,80} --unit loss-db --rows users | could be | wide | \
          {user,a,b,c/u,-70,-60,-50/v,-70,-65,-80}
          {user,station,gain p,gain q/u,p,-80,-90/v,p,-100,-85} --layout long | several | wide | \
          {user,a,b/u,-80,-90/v,-100,-85}
          """)
  void ofOtherGains(String gains, String words, String picks, String twin) {
    follow("--gains " + gains, words, picks, "--gains " + twin);
  }

  /** The array's values are -80, -81 and so on. The twin's are the means or maxima of those. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2, 2, 1, 1 |                            | in order | axes.users | -80,-81/-82,-83
          1, 2, 2    |                            | guessed  | axes.samples | -80,-82/-81,-83
          3, 2, 1    | --stations {id/a/b}        | in order | axes.users | -80,-81/-82,-83/-84,-85
          2, 1, 2    | --axes users,stations      | names only | axes>users,stations,beams | -80/-82
          3, 2       | --stations {id/a/b} --rows stations | check | !rows | -80,-81/-82,-83/-84,-85
          """)
  void ofArrays(String shape, String flags, String words, String picks, String twin)
      throws IOException {
    int size = Stream.of(shape.split(", ")).mapToInt(Integer::parseInt).reduce(1, (a, b) -> a * b);
    byte[] values = new byte[size];
    IntStream.range(0, size).forEach(i -> values[i] = (byte) (-80 - i));
    Path file = Files.write(dir.resolve("g.npy"), FormatsTest.npy("|i1", shape, values));
    String command = "--gains " + file + (flags == null ? "" : " " + flags);
    follow(command, words, picks, "--rows users --gains {" + twin + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          user,p,q/u,-80,-70/v,-100,-104 | value | -80,-80/-100,-100
          user,p,q/u,-80,-70/v,-100,-104 | beams | -70,-70/-100,-100
          """)
  void ofAFileForEachStation(String table, String picks, String twin) {
    String files = Read.file(dir, "a.csv", table) + " " + Read.file(dir, "b.csv", table);
    follow("--gains " + files, "not clear", picks, "--rows users --gains {" + twin + "}");
  }
}
