package dev.hetnet;

import static dev.hetnet.Fixtures.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Subbands, weights, traffic and the capped rate, against an independent implementation's answers.
 */
class SharedModelsTest {
  private Network network;
  private Network weighted;
  private JsonNode cases;
  private double[] demands;

  @BeforeEach
  void read() throws IOException {
    network = SharedCase.read("seven-cells").network();
    Path folder = Path.of(System.getProperty("project.root"), "..", "shared", "cases");
    assumeTrue(
        Files.exists(folder.resolve("models.json")), "no models.json in " + folder.normalize());
    cases = new ObjectMapper().readTree(folder.resolve("models.json").toFile());
    demands =
        Files.readAllLines(folder.resolve("seven-cells-users.csv")).stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",")[2]))
            .toArray();
    weighted =
        Fixtures.weighted(
            network,
            Files.readAllLines(folder.resolve("seven-cells-users.csv")).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
                .toArray());
  }

  private static double[] numbers(JsonNode list) {
    return IntStream.range(0, list.size()).mapToDouble(i -> list.get(i).asDouble()).toArray();
  }

  private int[] association(JsonNode entry) {
    List<String> ids = network.stations().stream().map(Station::id).toList();
    return IntStream.range(0, network.userCount())
        .map(k -> ids.indexOf(entry.get("association").get(k).asText()))
        .toArray();
  }

  private static void assertClose(double[] found, JsonNode expected) {
    assertThat(found).hasSize(expected.size());
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i]).isCloseTo(expected.get(i).asDouble(), withinPercentage(1e-3));
    }
  }

  @Test
  void cappedRates() {
    JsonNode entry = cases.get("rate-36942");
    Solution given =
        Evaluation.of(
                network, association(entry), numbers(entry.get("power_w")), model(1, 1, "36942"))
            .given();
    assertClose(given.effectiveRates(), entry.get("effective_rate"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void weights(int alpha) {
    JsonNode entry = cases.get("weights-alpha-" + alpha);
    Options options = model(1, alpha, "shannon");
    Solution given =
        Evaluation.of(weighted, association(entry), numbers(entry.get("power_w")), options).given();
    assertClose(given.effectiveRates(), entry.get("effective_rate"));
    assertThat(given.metrics().alphaMean())
        .isCloseTo(entry.get("alpha_mean").asDouble(), withinPercentage(1e-3));
    assertThat(Scheme.fair().solve(weighted, options).metrics().alphaMean())
        .isGreaterThan(entry.get("fair_alpha_mean_at_least").asDouble());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void traffic(int times) {
    JsonNode entry = cases.get(times == 1 ? "traffic-10-mhz" : "traffic-10-mhz-three-times");
    Network loaded =
        Network.builder()
            .stations(network.stations())
            .links(network.userCount(), network::linksOf)
            .userFigures("demand_mbps", Arrays.stream(demands).map(mbps -> times * mbps).toArray())
            .build();
    Solution given =
        Evaluation.of(loaded, association(entry), numbers(entry.get("power_w"))).given();
    double[] utilisation = given.traffic().orElseThrow().utilisations();
    for (int n = 0; n < utilisation.length; n++) {
      assertThat(utilisation[n])
          .isCloseTo(entry.get("utilisation").get(n).asDouble(), withinPercentage(0.01));
    }
    if (times == 1) {
      for (String key : List.of("set_aside", "drawn_w", "capacity")) {
        assertThat(given.metrics().asMap().get(key))
            .isCloseTo(entry.get(key).asDouble(), withinPercentage(0.01));
      }
      Traffic best =
          Scheme.capacity().keeping(association(entry)).solve(loaded).traffic().orElseThrow();
      assertThat(entry.get("capacity_with_the_best_powers").asDouble())
          .isBetween(best.capacityLow(), best.capacityAtAnyPowers().orElseThrow());
    }
  }

  @Test
  void threeSubbands() {
    JsonNode entry = cases.get("soft-reuse-3");
    Options options = model(3, 1, "shannon");
    Solution plain = Scheme.softReuse().solve(network, options);
    assertThat(plain.association()).isEqualTo(association(entry));
    for (int m = 0; m < 3; m++) {
      assertClose(plain.subbandPowersWatts()[m], entry.get("power_w").get(m));
    }
    assertClose(plain.effectiveRates(), entry.get("effective_rate"));
    assertThat(Scheme.fair().solve(network, options).metrics().alphaMean())
        .isGreaterThan(0.995 * entry.get("fair_geometric_mean_at_least").asDouble());
  }
}
