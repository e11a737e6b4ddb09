package dev.hetnet.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QuantileTest {
  @Test
  void interpolatesBetweenTheValuesThatASortFinds() {
    Random random = new Random(1);
    for (int count = 1; count < 500; count++) {
      double[] values = random.ints(count + 3, 0, 1 + count / 2).asDoubleStream().toArray();
      double[] sorted = Arrays.stream(values, 0, count).sorted().toArray();
      double position = 0.05 * (count - 1);
      double low = sorted[(int) Math.floor(position)];
      double high = sorted[(int) Math.ceil(position)];
      assertThat(Quantile.of(values, count, 0.05)).isEqualTo(low + position % 1 * (high - low));
    }
  }

  @Test
  void everyRankIsThatOfASort() {
    Random random = new Random(2);
    for (int count = 1; count < 100; count++) {
      double[] values = random.ints(count, 0, 1 + random.nextInt(200)).asDoubleStream().toArray();
      double[] sorted = Arrays.stream(values).sorted().toArray();
      for (int rank = 0; rank < count; rank++) {
        assertThat(Quantile.ranked(values.clone(), rank)).isEqualTo(sorted[rank]);
        assertThat(Quantile.ranked(sorted.clone(), rank)).isEqualTo(sorted[rank]);
      }
    }
  }
}
