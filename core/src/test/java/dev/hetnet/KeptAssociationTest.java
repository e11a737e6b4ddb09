package dev.hetnet;

import static dev.hetnet.Fixtures.model;
import static dev.hetnet.Fixtures.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hetnet.error.BadInputException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Powers alone, for the interference channel and for other associations that are given. */
class KeptAssociationTest {
  private static final int PAIRS = 10;
  private static final int[] OWN = IntStream.range(0, PAIRS).toArray();

  /** Rayleigh fading, with unit power and noise, as the learning literature has it. */
  private static Network pairs(long seed) {
    Random random = new Random(seed);
    double[][] gains = new double[PAIRS][PAIRS];
    for (double[] user : gains) {
      Arrays.setAll(user, n -> -Math.log(random.nextDouble()));
    }
    return Fixtures.unit(gains);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void wmmseTakesTheTextbooksSweeps(int seed) {
    Network network = pairs(seed);
    Reference reference = new Reference(network);
    Solution solution = Scheme.wmmse().keeping(OWN).solve(network);
    double[] watts = reference.fullPower();
    for (int sweep = 0; sweep < solution.iterations(); sweep++) {
      watts = reference.wmmse(OWN, watts);
    }
    assertThat(solution.association()).isEqualTo(OWN);
    assertThat(solution.stop()).isEqualTo(Stop.CONVERGED);
    assertThat(solution.powersWatts()).containsExactly(watts, within(1e-4));
  }

  @ParameterizedTest
  @EnumSource
  void juapcmserGivesThePowerUpdatesFixedPoint(Engine engine) {
    Network network = NetworkKinds.BOUNDED.of(10, 40, 1);
    int[] x = Scheme.minLoss().solve(network).association();
    x[3] = Solution.UNSERVED;
    Solution solution =
        Scheme.juapcmser().keeping(x).solve(network, Options.builder().engine(engine).build());
    double[] expected = new Reference(network).pufFixedPoint(x);
    assertThat(solution.association()).isEqualTo(x);
    assertThat(solution.cautions()).isEmpty();
    for (int n = 0; n < expected.length; n++) {
      assertThat(solution.powerWatts(n)).isCloseTo(expected[n], withinPercentage(0.1));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CELLS", "CARRIERS", "BOUNDED", "RURAL", "NOISY"})
  void fairGivesTheBestPowers(NetworkKinds kind) {
    Network network = kind.of(10, 30, 2);
    int[] x = Scheme.minLoss().solve(network).association();
    Solution solution = Scheme.fair().keeping(x).solve(network);
    assertThat(solution.association()).isEqualTo(x);
    assertThat(solution.metrics().logUtility())
        .isGreaterThan(new Reference(network).bestLogUtility(x) - 1e-4 * x.length);
  }

  @Test
  void baselinesKeepItToo() {
    Network network = pairs(4);
    Options three = model(3, 1, "shannon");
    Solution plain = Scheme.softReuse().keeping(OWN).solve(network, three);
    assertThat(plain.association()).isEqualTo(OWN);
    assertThat(Scheme.backoff().keeping(OWN).solve(network).association()).isEqualTo(OWN);
    assertThat(Scheme.fair().keeping(OWN).solve(network, three).metrics().logUtility())
        .isGreaterThan(plain.metrics().logUtility());
  }

  @Test
  void associationIsChecked() {
    Network network = Fixtures.unit(row(1, 0), row(1, 1));
    assertThatThrownBy(() -> Scheme.fair().keeping(new int[] {1, 1}).solve(network))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no link");
    assertThatThrownBy(() -> Scheme.wmmse().keeping(new int[3]).solve(network))
        .hasMessageContaining("3 choices for 2 users");
  }
}
