package dev.hetnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.paper.AcceleratedPuf;
import dev.hetnet.internal.paper.PowerControl;
import dev.hetnet.internal.paper.RepeatedPuf;
import dev.hetnet.internal.power.CrossGains;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SharedCasesTest {
  static List<Arguments> everyWay() {
    List<Arguments> all = new ArrayList<>();
    for (String name : SharedCase.names()) {
      for (Backend backend : Fixtures.backends()) {
        for (Engine engine : Engine.values()) {
          all.add(Arguments.of(name, backend, engine));
        }
      }
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("everyWay")
  void thePapersSchemesMatch(String name, Backend backend, Engine engine) throws IOException {
    SharedCase shared = SharedCase.read(name);
    Options options = Options.builder().backend(backend).engine(engine).build();
    for (Scheme scheme : List.of(Scheme.mara(), Scheme.uamser(), Scheme.juapcmser())) {
      Solution solution = scheme.solve(shared.network(), options);
      JsonNode expected = shared.expected().get(scheme.name());
      assertAssociation(solution, expected.get("association"));
      assertAll(Fixtures.powers(solution), expected.get("power_w"), 0.1);
      double percent = scheme.name().equals("juapcmser") ? 0.5 : 0.01;
      solution
          .metrics()
          .asMap()
          .forEach(
              (metric, value) ->
                  assertThat(value)
                      .as(scheme + " " + metric)
                      .isCloseTo(expected.get(metric).asDouble(), withinPercentage(percent)));
    }
    Solution uamser = Scheme.uamser().solve(shared.network(), options);
    assertThat(uamser.stop().label()).isEqualTo(shared.expected().at("/uamser/stop").asText());
    assertThat(uamser.iterations()).isEqualTo(shared.expected().at("/uamser/iterations").asInt());
  }

  @ParameterizedTest
  @MethodSource("everyWay")
  void ratesAndPowersOfTheMaxRateAssociationMatch(String name, Backend backend, Engine engine)
      throws IOException {
    SharedCase shared = SharedCase.read(name);
    Network network = shared.network();
    Solution mara = Scheme.mara().solve(network, Options.builder().backend(backend).build());
    double[] rates = new double[network.userCount()];
    Arrays.setAll(rates, mara::rate);
    assertAll(rates, shared.expected().at("/mara/rate"), 1e-3);

    int[] station = new int[network.links().tiling().paddedUsers()];
    Arrays.setAll(station, k -> k < rates.length ? mara.station(k) : Solution.UNSERVED);
    double[] power = new double[network.stations().size()];
    Arrays.fill(power, 1);
    try (Workspace workspace = new Workspace(network.links(), backend.kernels(), 1)) {
      CrossGains gains = new CrossGains(workspace);
      gains.assign(Assignment.of(station, power.length));
      PowerControl control =
          engine == Engine.LITERAL
              ? new RepeatedPuf(gains, true, 10_000, 1e-4)
              : new AcceleratedPuf(gains, 10_000, 1e-4);
      assertThat(control.solve(power, (sweep, change) -> {})).isTrue();
    }
    Arrays.setAll(power, n -> power[n] * network.stations().get(n).maxPowerWatts());
    assertAll(power, shared.expected().at("/mara/puf_power_w"), 0.1);
  }

  private static void assertAssociation(Solution solution, JsonNode expected) {
    assertThat(expected.size()).isEqualTo(solution.network().userCount());
    for (int k = 0; k < expected.size(); k++) {
      int n = solution.station(k);
      String id = n == Solution.UNSERVED ? null : solution.network().stations().get(n).id();
      assertThat(id).as(solution.scheme() + " user " + k).isEqualTo(expected.get(k).textValue());
    }
  }

  private static void assertAll(double[] actual, JsonNode expected, double percent) {
    assertThat(actual).hasSize(expected.size());
    for (int i = 0; i < actual.length; i++) {
      assertThat(actual[i]).isCloseTo(expected.get(i).asDouble(), withinPercentage(percent));
    }
  }
}
