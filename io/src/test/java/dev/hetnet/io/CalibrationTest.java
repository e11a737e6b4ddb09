package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hetnet.Network;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in profiles against the curves that companies gave 3GPP for TR 38.901, Table 7.8-1. */
class CalibrationTest {
  private static final int USERS = 50_000;
  private static final List<String> METRICS = List.of("coupling_loss_db", "sinr_db", "sir_db");

  @ParameterizedTest
  @CsvSource({"UMa,35,1.8,1.5,0.6", "UMi,35,1.8,1.5,0.6", "InH,24,0.5,0.5,0.5"})
  void everyPercentileIsWithinItsTolerance(
      String name, double highBandDbm, double coupling, double sinr, double sir)
      throws IOException {
    List<String> lines = Files.readAllLines(Run.shared("data/3gpp-calibration/calibration.csv"));
    double[] worst = new double[METRICS.size()];
    for (int ghz : new int[] {6, 30, 70}) {
      Scenario scenario = Profiles.read("3gpp-" + name.toLowerCase(Locale.ROOT));
      if (ghz > 6) {
        scenario =
            scenario
                .with("radio.carrier_mhz", 1000 * ghz)
                .with("radio.bandwidth_mhz", 100)
                .with("tiers.macro.max_power_dbm", highBandDbm);
      }
      double[][] sorted =
          measure(
              scenario
                  .with("users.per_cell", Math.ceil(USERS / (name.equals("InH") ? 12.0 : 19)))
                  .drop(1, 0)
                  .network());
      List<String[]> points =
          lines.stream()
              .filter(line -> line.startsWith(name + "," + ghz + ","))
              .map(line -> line.split(","))
              .toList();
      assertThat(points).hasSize(3 * 19);
      for (String[] point : points) {
        int metric = METRICS.indexOf(point[2]);
        double ours = sorted[metric][sorted[metric].length * Integer.parseInt(point[3]) / 100];
        worst[metric] = Math.max(worst[metric], Math.abs(ours - Double.parseDouble(point[4])));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%s: worst gaps in %s are %.2f, %.2f and %.2f dB%n",
        name,
        METRICS,
        worst[0],
        worst[1],
        worst[2]);
    assertThat(worst[0]).isLessThan(coupling);
    assertThat(worst[1]).isLessThan(sinr);
    assertThat(worst[2]).isLessThan(sir);
  }

  private static double[][] measure(Network network) {
    Solution attached = Scheme.minLoss().solve(network);
    double[][] figures = new double[METRICS.size()][network.userCount()];
    for (int k = 0; k < network.userCount(); k++) {
      double own = network.gain(k, attached.station(k));
      double others = 0;
      for (int n = 0; n < network.stations().size(); n++) {
        others += n == attached.station(k) ? 0 : network.gain(k, n);
      }
      figures[0][k] = -10 * Math.log10(own);
      figures[1][k] = 10 * Math.log10(attached.sinr(k));
      figures[2][k] = 10 * Math.log10(own / others);
    }
    Stream.of(figures).forEach(Arrays::sort);
    return figures;
  }
}
