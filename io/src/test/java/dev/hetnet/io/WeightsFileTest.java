package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' weights in files. */
class WeightsFileTest {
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
        .users(Files.writeString(dir.resolve("users.csv"), users));
  }

  private static double[] weights(NetworkReader.Builder reader) {
    return reader.notices(unused -> {}).read().userFigures("weight");
  }

  @ParameterizedTest
  @ValueSource(strings = {"weight", "User Weight", "weights", "Gewichtung", "peso", "权重"})
  void weightsAreMatchedById(String heading) throws IOException {
    assertThat(weights(reader("id," + heading + "\nu2,3\nu0,0.5\nu1,2\n")))
        .containsExactly(0.5, 2, 3);
    assertThat(Run.ok(dir, "inspect" + INPUT).out()).contains("weight from '" + heading + "'");
  }

  @Test
  void weightsAloneGoByOrderAndAreNoIds() throws IOException {
    NetworkReader.Builder reader = reader("weight\n3\n1\n2\n");
    assertThat(weights(reader)).containsExactly(3, 1, 2);
    assertThat(reader.read().userId(0)).isEqualTo("u0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"demand", "priority", "weight_kg", "weight (dB)", "cell weight", "old weight"})
  void otherHeadingsCountOnlyWhenNamed(String heading) throws IOException {
    String users = "id," + heading + "\nu0,1\nu1,2\nu2,3\n";
    assertThat(weights(reader(users))).isEmpty();
    assertThat(Run.ok(dir, "inspect" + INPUT).err()).contains("not used: '" + heading + "'");
    assertThat(weights(reader(users).column("weight", heading))).containsExactly(1, 2, 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "", "NaN", "NA", "high", "1e20"})
  void badWeightIsRefusedAtItsCell(String cell) throws IOException {
    NetworkReader.Builder reader = reader("id,weight\nu0,1\nu1," + cell + "\nu2,3\n");
    Run.refused(dir, "solve" + INPUT, "users.csv, line 3, column 2", "--column users.ignore=#2");
    assertThat(weights(reader.column("ignore", "weight"))).isEmpty();
  }

  @Test
  void pointAmongDecimalCommasIsRefused() throws IOException {
    assertThat(weights(reader("id;weight\nu0;1,275\nu1;1200\nu2;0,5\n")))
        .containsExactly(1.275, 1200, 0.5);
    reader("id;weight\nu0;2,5\nu1;1.200\nu2;0,5\n");
    Run.refused(dir, "solve" + INPUT, "line 3, column 2", "thousands");
  }

  @Test
  void userWithGainsNeedsAWeight() throws IOException {
    reader("id,weight\nu0,1\nu2,3\n");
    Run.refused(dir, "solve" + INPUT, "the user 'u1' of the gains has no row");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "user,a,b,weight\nu0,-100,-120,2\nu1,-110,-105,1\n",
        "user,station,gain_db,weight\nu0,a,-100,2\nu0,b,-120,2\nu1,a,-110,1\nu1,b,-105,1\n"
      })
  void weightsAmongGainsAreSentToTheUsersFile(String gains) throws IOException {
    Files.writeString(dir.resolve("gains.csv"), gains);
    Run run = Run.ok(dir, "inspect --gains @gains.csv");
    assertThat(run.err()).contains("not used: 'weight'; weights count only in a file of --users");
    assertThat(run.out()).contains("2 stations, 2 users");
  }
}
