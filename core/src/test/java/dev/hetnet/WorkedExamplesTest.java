package dev.hetnet;

import static dev.hetnet.Fixtures.association;
import static dev.hetnet.Fixtures.row;
import static dev.hetnet.Fixtures.unit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Networks small enough to solve on paper. */
class WorkedExamplesTest {
  static List<Options> everyWay() {
    List<Options> all = new ArrayList<>();
    for (Backend backend : Fixtures.backends()) {
      for (Engine engine : Engine.values()) {
        all.add(Options.builder().backend(backend).engine(engine).build());
      }
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("everyWay")
  void metrics(Options options) {
    // SINRs of 6 / 2, 15 / 1 and 14 / 2 give rates of 2, 4 and 3, on loads of 2 and 1.
    Solution solution = Scheme.mara().solve(unit(row(6, 1), row(15, 0), row(1, 14)), options);
    assertThat(association(solution)).containsExactly(0, 0, 1);
    Metrics metrics = solution.metrics();
    assertThat(metrics.sumEffectiveRate()).isCloseTo(1 + 2 + 3, within(1e-6));
    assertThat(metrics.meanRate()).isCloseTo(2, within(1e-6));
    assertThat(metrics.p5Rate()).isCloseTo(1.1, within(1e-6));
    assertThat(metrics.logUtility()).isCloseTo(Math.log(6), within(1e-6));
    assertThat(metrics.jainLoad()).isCloseTo(0.9, within(1e-12));
    assertThat(metrics.meanEnergyEfficiency()).isCloseTo(2 / 2.1, within(1e-6));
    assertThat(metrics.totalPowerWatts()).isCloseTo(2, within(1e-12));
    assertThat(metrics.macroShare()).isZero();
  }

  @ParameterizedTest
  @MethodSource("everyWay")
  void powerFixedPoint(Options options) {
    // Station 0 harms two lone users: p = 1 / (2 · 8 / (8 p + 1)), so p = 1 / 8.
    Network network = unit(row(100, 0, 0), row(8, 1000, 0), row(8, 0, 1000));
    Solution solution = Scheme.juapcmser().solve(network, options);
    assertThat(association(solution)).containsExactly(0, 1, 2);
    assertThat(Fixtures.powers(solution)).containsExactly(row(0.125, 1, 1), within(1e-4));
    assertThat(solution.stop()).isEqualTo(Stop.FIXED_POINT);
  }

  @ParameterizedTest
  @MethodSource("everyWay")
  void tieGoesToTheLowestIndex(Options options) {
    assertThat(Scheme.mara().solve(unit(row(0, 5, 5)), options).station(0)).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("everyWay")
  void strongAndFaintLinksKeepTheirPrecision(Options options) {
    Solution solution = Scheme.mara().solve(unit(row(1e12, 3), row(0, 1e-12)), options);
    assertThat(solution.sinr(0)).isCloseTo(2.5e11, withinPercentage(1e-4));
    assertThat(solution.rate(1)).isCloseTo(1e-12 / Math.log(2), withinPercentage(1e-4));
  }

  @ParameterizedTest
  @MethodSource("everyWay")
  void userWithNoLinkIsUnservedAndLeftOut(Options options) {
    for (Scheme scheme : List.of(Scheme.mara(), Scheme.uamser(), Scheme.juapcmser())) {
      Solution solution = scheme.solve(unit(row(0), row(3)), options);
      assertThat(association(solution)).containsExactly(Solution.UNSERVED, 0);
      assertThat(solution.metrics().unserved()).isEqualTo(1);
      assertThat(solution.metrics().meanRate()).isCloseTo(2, within(1e-6));

      Metrics nobody = scheme.solve(unit(row(0, 0)), options).metrics();
      assertThat(nobody.unserved()).isEqualTo(1);
      assertThat(nobody.asMap().values()).allMatch(Double::isFinite);
    }
  }
}
