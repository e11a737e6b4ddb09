package dev.hetnet.io.internal.input;

import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The downlink frequencies of channel numbers. */
public final class ChannelNumbers {
  /**
   * The E-UTRA bands of 3GPP TS 36.101, Table 5.7.3-1. Each has its first EARFCN, its last EARFCN,
   * and the frequency of the first in MHz.
   */
  private static final String BANDS =
      """
      0 599 2110, 600 1199 1930, 1200 1949 1805, 1950 2399 2110, 2400 2649 869, 2650 2749 875,
      2750 3449 2620, 3450 3799 925, 3800 4149 1844.9, 4150 4749 2110, 4750 4949 1475.9,
      5010 5179 729, 5180 5279 746, 5280 5379 758, 5730 5849 734, 5850 5999 860, 6000 6149 875,
      6150 6449 791, 6450 6599 1495.9, 6600 7399 3510, 7500 7699 2180, 7700 8039 1525,
      8040 8689 1930, 8690 9039 859, 9040 9209 852, 9210 9659 758, 9660 9769 717, 9770 9869 2350,
      9870 9919 462.5, 9920 10359 1452, 36000 36199 1900, 36200 36349 2010, 36350 36949 1850,
      36950 37549 1930, 37550 37749 1910, 37750 38249 2570, 38250 38649 1880, 38650 39649 2300,
      39650 41589 2496, 41590 43589 3400, 43590 45589 3600, 45590 46589 703, 46590 46789 1447,
      46790 54539 5150, 54540 55239 5855, 55240 56739 3550, 56740 58239 3550, 58240 59089 1432,
      59090 59139 1427, 59140 60139 3300, 60140 60254 2483.5, 65536 66435 2110, 66436 67335 2110,
      67336 67535 738, 67536 67835 753, 67836 68335 2570, 68336 68585 1995, 68586 68935 617,
      68936 68985 461, 68986 69035 460, 69036 69465 1475, 69466 70315 1432, 70316 70365 1427,
      70366 70545 728, 70546 70595 420, 70596 70645 422""";

  private static final double[] FIGURES =
      Stream.of(BANDS.split("[,\\s]+")).mapToDouble(Double::parseDouble).toArray();

  /** The NR-ARFCN of 400 MHz. No NR band lies lower, and no downlink EARFCN is this high. */
  private static final int LEAST_NR = 80_000;

  private static final int LAST_NR = 3_279_165;

  private ChannelNumbers() {}

  /**
   * The frequency in MHz of an EARFCN or, with {@code orNr}, of an NR-ARFCN; empty for any other
   * number. The two kinds have no number in common.
   */
  public static OptionalDouble mhz(int number, boolean orNr) {
    if (orNr && number >= LEAST_NR && number <= LAST_NR) {
      // The global raster of TS 38.104, section 5.4.2.1, in kHz.
      long khz =
          number < 600_000
              ? 5L * number
              : number < 2_016_667
                  ? 3_000_000 + 15L * (number - 600_000)
                  : 24_250_080 + 60L * (number - 2_016_667);
      return OptionalDouble.of(khz / 1000.0);
    }
    for (int i = 0; i < FIGURES.length; i += 3) {
      if (number >= FIGURES[i] && number <= FIGURES[i + 1]) {
        return OptionalDouble.of((Math.rint(10 * FIGURES[i + 2]) + number - FIGURES[i]) / 10);
      }
    }
    return OptionalDouble.empty();
  }
}
