package dev.hetnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class EvaluationTest {
  private final Network network =
      Fixtures.unit(Fixtures.row(6, 2), Fixtures.row(2, 12), Fixtures.row(0, 1));

  @Test
  void gapIsToTheBestAssociationOfTheSameUsersAtTheSamePowers() {
    // With station 1 at half power the own links have SINRs of 3 and 2, the crossed ones 1/7 and
    // 2/7.
    Evaluation crossed =
        Evaluation.of(network, new int[] {1, 0, Solution.UNSERVED}, Fixtures.row(1, 0.5));
    assertThat(crossed.given().sinr(0)).isCloseTo(1.0 / 7, within(1e-7));
    assertThat(Fixtures.association(crossed.optimum())).containsExactly(0, 1, Solution.UNSERVED);
    double ratio = Math.log(4) * Math.log(3) / (Math.log(8.0 / 7) * Math.log(9.0 / 7));
    assertThat(crossed.gap()).isCloseTo(Math.log(ratio), within(1e-6));
  }

  @Test
  void countedUsersCostTheirRateAndTheOptimumServesThem() {
    // Station 1 is silent, so user 0 has an SINR of 6, and user 1 could have one of 2.
    Evaluation score =
        Evaluation.counting(
            network, new int[] {0, 1, 1}, new double[][] {{1, 0}}, Options.defaults(), 0.01);
    assertThat(Fixtures.association(score.optimum())).containsExactly(0, 0, Solution.UNSERVED);
    assertThat(score.gap()).isCloseTo(Math.log(log2(3) / 4 / 0.01), within(1e-6));
  }

  @Test
  void linkRatesPricesAndGradientFollowTheirDefinitions() {
    int[] station = {0, 1, 1};
    Evaluation score = Evaluation.of(network, station, Fixtures.row(0.5, 0.5));
    double[][] sinr = {{3 / 2.0, 1 / 4.0}, {1 / 7.0, 6 / 2.0}, {0, 0.5}};
    double[] prices = score.prices();
    for (int k = 0; k < station.length; k++) {
      double[] rates = new double[2];
      score.linkRates().linksOf(k, (n, rate) -> rates[n] = rate);
      assertThat(rates)
          .containsExactly(Fixtures.row(log2(1 + sinr[k][0]), log2(1 + sinr[k][1])), within(1e-6));
      int best = score.optimum().station(k);
      assertThat(Math.log(rates[best]) - prices[best])
          .isGreaterThanOrEqualTo(Math.log(rates[1 - best]) - prices[1 - best]);
    }
    for (int n = 0; n < 2; n++) {
      double slope = 0;
      for (double step : new double[] {0.01, -0.01}) {
        double[] watts = {0.5, 0.5};
        watts[n] *= Math.exp(step);
        slope += Evaluation.of(network, station, watts).given().metrics().logUtility() / (2 * step);
      }
      assertThat(score.gradient()[0][n]).isCloseTo(slope, within(1e-4));
    }
  }

  private static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }

  @Test
  void powersBelowAMinimumOrAFixedPowerAreRefusedByStation() {
    Network bounded =
        Network.builder()
            .stations(
                List.of(
                    Station.pico("low").withMinPowerDbm(20),
                    Station.pico("set").withFixedPowerDbm(20)))
            .gainsDb(new double[][] {{-100, -110}})
            .build();
    assertThatThrownBy(() -> Evaluation.of(bounded, new int[] {0}, Fixtures.row(0.09, 0.1)))
        .hasMessageContainingAll("station low", "minimum, 0.1", "0.09");
    assertThatThrownBy(() -> Evaluation.of(bounded, new int[] {0}, Fixtures.row(1, 0)))
        .hasMessageContainingAll("station set", "fixed power, 0.1");
    assertThat(Evaluation.of(bounded, new int[] {0}, Fixtures.row(0.099999999, 0.099999999)).gap())
        .isZero();
  }

  @Test
  void whatCannotBeScoredIsNamed() {
    assertThatThrownBy(() -> Evaluation.of(network, new int[] {0, 0, 0}, Fixtures.row(1, 1)))
        .hasMessageContaining("user 2 is on station s0, to which it has no link");
    assertThatThrownBy(() -> Evaluation.of(network, new int[] {0, 0, 1}, Fixtures.row(1, 0)))
        .hasMessageContaining("which has no power");
    assertThatThrownBy(() -> Evaluation.of(network, new int[] {0, 0, 1}, Fixtures.row(1, 30)))
        .hasMessageContaining("power in watts of station s1");
    assertThatThrownBy(() -> Evaluation.of(network, new int[] {0}, Fixtures.row(1, 1)))
        .hasMessageContaining("1 choices for 3 users");
  }
}
