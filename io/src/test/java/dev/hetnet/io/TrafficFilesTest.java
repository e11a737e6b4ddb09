package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hetnet.Network;
import dev.hetnet.Station;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' demands and stations' watts in files. */
class TrafficFilesTest {
  private static final String INPUT =
      " --stations @stations.csv --gains @gains.csv --users @users.csv";

  @TempDir Path dir;

  @BeforeEach
  void writeNetwork() throws IOException {
    Files.writeString(dir.resolve("stations.csv"), Run.STATIONS);
    Files.writeString(dir.resolve("gains.csv"), Run.GAINS);
  }

  private NetworkReader.Builder reader(String users) throws IOException {
    return NetworkReader.builder()
        .stations(dir.resolve("stations.csv"))
        .gains(dir.resolve("gains.csv"))
        .users(Files.writeString(dir.resolve("users.csv"), users))
        .notices(unused -> {});
  }

  private static double[] demands(NetworkReader.Builder reader) {
    return reader.read().userFigures("demand_mbps");
  }

  @ParameterizedTest
  @CsvSource({
    "demand_mbps, 2.5",
    "Demand (Mbit/s), 2.5",
    "traffic_mbps, 2.5",
    "DL traffic demand [Mbps], 2.5",
    "demanda_kbps, 2500",
    "Demand (kb/s), 2500",
    "offered_traffic_bps, 2500000",
    "requiredRateGbps, 0.0025",
    "demand, 2500 kbps",
    "demand_mbps, 2500 kbit/s"
  })
  void demandsAreConvertedAndMatchedById(String heading, String cell) throws IOException {
    String users = "id,%s\nu2,%s\nu0,0\nu1,%2$s\n".formatted(heading, cell);
    assertThat(demands(reader(users))).containsExactly(0, 2.5, 2.5);
    assertThat(Run.ok(dir, "inspect" + INPUT).out()).contains("demand from '" + heading + "'");
  }

  @Test
  void demandsAloneGoByOrderAndAreNoIds() throws IOException {
    Files.writeString(dir.resolve("gains.csv"), Run.GAINS.replace("\nu", "\n"));
    assertThat(demands(reader("demand_mbps\n2\n0\n1\n"))).containsExactly(2, 0, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"demand", "demand_gb", "demand (bps/Hz)", "uplink_demand_kbps"})
  void otherHeadingsCountOnlyWhenNamed(String heading) throws IOException {
    String users = "id," + heading + "\nu0,500\nu1,2000\nu2,0\n";
    assertThat(demands(reader(users))).isEmpty();
    assertThat(Run.ok(dir, "inspect" + INPUT).err()).contains("not used: '" + heading + "'");
    assertThat(demands(reader(users.replace(heading, "Q")).column("demand_kbps", "Q")))
        .containsExactly(0.5, 2, 0);
  }

  @Test
  void unitsThatWouldBeMisreadAreRefused() throws IOException {
    reader("id,demand_MBps\nu0,1\nu1,2\nu2,3\n");
    Run.refused(dir, "solve" + INPUT, "line 1, column 2", "bytes");
    reader("id,need_kbps\nu0,1\nu1,2\nu2,3\n");
    Run.refused(dir, "solve --column demand_mbps=need_kbps" + INPUT, "--column demand_kbps=#2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1",
        "",
        "NaN",
        "inf",
        "high",
        "1e20",
        "2 MBps",
        "2 GB",
        "\"1,500\"",
        "\"1,500 kbps\""
      })
  void badDemandIsRefusedAtItsCell(String cell) throws IOException {
    NetworkReader.Builder reader = reader("id,demand_mbps\nu0,1\nu1," + cell + "\nu2,3\n");
    Run.refused(dir, "solve" + INPUT, "users.csv, line 3, column 2");
    assertThat(demands(reader.column("ignore", "demand_mbps"))).isEmpty();
  }

  @Test
  void emptyColumnIsRefused() throws IOException {
    reader("id,demand_mbps\nu0,\nu1,\nu2,\n");
    Run.refused(dir, "solve" + INPUT, "line 2, column 2", "empty");
  }

  @Test
  void demandsAmongGainsAreSentToTheUsersFile() throws IOException {
    Files.writeString(
        dir.resolve("gains.csv"), "user,a,b,demand_mbps\nu0,-100,-120,2\nu1,-110,-105,1\n");
    Run run = Run.ok(dir, "inspect --gains @gains.csv");
    assertThat(run.err()).contains("demands count only in a file of --users");
    assertThat(run.out()).contains("2 stations, 2 users");
  }

  @Test
  void otherDrawsOfUsersKeepTheDemands() throws IOException {
    Path stations = Files.writeString(dir.resolve("stations.csv"), "id,x_m,y_m\na,0,0\nb,500,0\n");
    Path users =
        Files.writeString(
            dir.resolve("users.csv"), "id,x_m,y_m,demand_mbps\nu,50,9,1\nv,400,70,0\nw,200,0,3\n");
    Network network = Read.of(NetworkReader.builder().stations(stations).users(users)).network();
    assertThat(network.otherUsers(3).userFigures("demand_mbps")).containsExactly(1, 0, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "'idle_w,load_slope,sleep_w', '40,3,1'",
    "'Idle power (W),Load slope,Sleep power (W)', '40,3,1'",
    "'idle_kw,loadSlope,sleep_kw', '0.04,3,0.001'"
  })
  void wattsDrawnAreNeitherAPowerNorAStatus(String headings, String cells) throws IOException {
    Files.writeString(
        dir.resolve("stations.csv"),
        "id,tier," + headings + "\na,macro," + cells + "\nb,pico,,,\n");
    List<Station> stations = reader("id\nu0\nu1\nu2\n").read().stations();
    assertThat(stations.get(0).maxPowerDbm()).isEqualTo(46);
    assertThat(stations.get(0).figure("idle_w")).hasValue(40);
    assertThat(stations.get(0).figure("load_slope")).hasValue(3);
    assertThat(stations.get(0).figure("sleep_w")).hasValue(1);
    assertThat(stations.get(1).figure("idle_w")).isEmpty();
    assertThat(Run.ok(dir, "inspect" + INPUT).err()).contains("from the tier", "idle_w (1)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-5", "lots"})
  void badWattsAreRefusedAtTheirCell(String cell) throws IOException {
    Files.writeString(dir.resolve("stations.csv"), "id,idle_w\na,100\nb," + cell + "\n");
    Run.refused(dir, "solve --stations @stations.csv --gains @gains.csv", "line 3, column 2");
  }
}
