package dev.hetnet.io.internal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Channel numbers and subcarriers, against values worked out from the standards' formulas. */
class TechnologyTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          GSM, 0, 935
          GSM, 62, 947.4
          GSM, 251, 893.8
          GSM, 293, 467.4
          GSM, 700, 1842.8
          GSM, 885, 1879.8
          GSM, 975, 925.2
          GSM, 1023, 934.8
          UMTS, 10700, 2140
          UMTS, 9938, 1987.6
          UMTS, 3011, 942.2
          UMTS, 4385, 877
          UMTS, 1513, 1877.6
          UMTS, 687, 1987.5
          UMTS, 1062, 882.5
          UMTS, 2087, 2152.5
          UMTS, 7012, 1489.5
          LTE, 999, 1969.9
          LTE, 9999, 1459.9
          LTE, 3801, 1845
          LTE, 6300, 806
          LTE, 60255, 1670
          LTE, 70646, 757
          LTE, 70705, 939.9
          LTE, 71105, 651.9
          LTE, 73385, 697.9
          LTE, 73386, 1820
          LTE, 75785, 697.9
          NR, 156510, 782.55
          NR, 632628, 3489.42
          NR, 2079167, 28000.08
          """)
  void channel(Technology technology, int number, double mhz) {
    assertThat(technology.downlinkMhz(number)).isEqualTo(mhz);
  }

  @ParameterizedTest
  @CsvSource({
    "GSM, -1",
    "GSM, 125",
    "GSM, 1024",
    "UMTS, 9612",
    "UMTS, 10839",
    "LTE, 18000",
    "LTE, 65535",
    "LTE, 131072",
    "NR, 6300",
    "NR, 3279166"
  })
  void noDownlinkChannel(Technology technology, int number) {
    assertThat(technology.downlinkMhz(number)).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          GSM, 947.4, 0.2, 200, 1
          UMTS, 2140, 5, 3840, 1
          LTE, 806, 1.4, 15, 72
          LTE, NaN, 20, 15, 1200
          NR, 3489.42, 20, 30, 612
          NR, 3600, 100, 30, 3276
          NR, 2565, 60, 30, 1944
          NR, 780, 10, 15, 624
          NR, 2140, 20, 15, 1272
          NR, 2655, 20, 15, 1272
          NR, 2640, 100, 15, 3276
          NR, 28000, 100, 120, 792
          NR, 28000, 800, 120, 6336
          NR, NaN, 40, 30, 1272
          NR, NaN, 400, 30, 3168
          NR, 780, 7, 15, 420
          NR, 3600, 0.1, 30, 12
          """)
  void subcarriers(Technology technology, double mhz, double width, int usualKhz, int count) {
    assertThat(technology.spacingKhz(mhz)).isEqualTo(usualKhz);
    assertThat(technology.subcarriers(mhz, width)).isEqualTo(count);
  }

  @Test
  void lteEndsAt20Mhz() {
    assertThatThrownBy(() -> Technology.LTE.subcarriers(2600, 40))
        .hasMessageContaining("subcarriers");
  }
}
