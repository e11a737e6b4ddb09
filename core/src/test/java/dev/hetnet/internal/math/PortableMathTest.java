package dev.hetnet.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PortableMathTest {
  @Test
  void agreesWithStrictMath() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double power = (random.nextDouble() - 0.5) * (i % 2 == 0 ? 4 : 1300);
      double x = StrictMath.exp(power);
      assertThat(PortableMath.exp(power)).isCloseTo(x, withinPercentage(1e-13));
      assertThat(PortableMath.log(x)).isCloseTo(StrictMath.log(x), withinPercentage(1e-13));
      assertThat(PortableMath.log2OnePlus(x))
          .isCloseTo(StrictMath.log1p(x) / StrictMath.log(2), withinPercentage(1e-12));
    }
  }

  @Test
  void rowOfDecibelsGivesTheBitsOfSingleValues() {
    Random random = new Random(2);
    double[][] scratch = new double[3][97];
    for (int i = 0; i < 2000; i++) {
      double reach = i % 2 == 0 ? 200 : 3400;
      double[] row = random.doubles(97, -reach, reach).toArray();
      row[0] = Double.NEGATIVE_INFINITY;
      row[1] = Double.NaN;
      double[] expected = Arrays.stream(row).map(PortableMath::fromDb).toArray();
      PortableMath.fromDb(row, scratch);
      assertThat(row).isEqualTo(expected);
    }
  }

  @Test
  void rowOfLogarithmsGivesTheBitsOfSingleValues() {
    Random random = new Random(3);
    for (int i = 0; i < 2000; i++) {
      // Any bits at all, so negative numbers and NaN too.
      double[] row = random.longs(97).mapToDouble(Double::longBitsToDouble).toArray();
      row[0] = 0;
      row[1] = Double.MIN_VALUE;
      row[2] = Double.POSITIVE_INFINITY;
      double[] expected = Arrays.stream(row).map(PortableMath::log).toArray();
      PortableMath.log(row, new double[row.length]);
      assertThat(row).isEqualTo(expected);
    }
  }

  @Test
  void absentLinkSurvivesDecibels() {
    assertThat(PortableMath.toDb(0)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(PortableMath.fromDb(Double.NEGATIVE_INFINITY)).isZero();
  }
}
