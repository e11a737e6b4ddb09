package dev.hetnet.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void plainDecimalsReadAsTheJdkReadsThem() {
    Random random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(12) - 6);
      String text =
          String.format(Locale.ROOT, "%." + random.nextInt(19) + (i % 3 == 0 ? "e" : "f"), value);
      char[] cell = (" " + (i % 2 == 0 ? text : text.replace('.', ','))).toCharArray();
      assertThat(Double.valueOf(Decimals.parse(cell, 0, cell.length)))
          .as(text)
          .isEqualTo(Double.valueOf(text));
    }
    for (String text : List.of("", "-", ".", "1.2.3", "1e", "1e3f", "0x1p3", "1 2", "--1")) {
      assertThat(Decimals.parse(text.toCharArray(), 0, text.length())).as(text).isNaN();
    }
  }

  @Test
  void roundsAsExactDecimalArithmeticDoes() {
    Random random = new Random(2);
    for (int i = 0; i < 100_000; i++) {
      int digits = 1 + random.nextInt(15);
      // Every other value has few digits, so that many are at or next to a tie.
      double value =
          (i % 2 == 0 ? random.nextGaussian() : random.nextInt(2001) * 5)
              * Math.pow(10, random.nextInt(30) - 20);
      BigDecimal exact = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
      assertThat(Numbers.format(value, digits))
          .isEqualTo(
              exact.scale() < 0 ? exact.toPlainString() : exact.toString().replace('E', 'e'));
    }
  }
}
