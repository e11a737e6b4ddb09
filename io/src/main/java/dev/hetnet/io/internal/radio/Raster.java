package dev.hetnet.io.internal.radio;

import java.util.stream.Stream;

/** The downlink channel numbers of one technology, as runs of evenly spaced frequencies. */
final class Raster {
  /** TS 45.005, section 2. PCS 1900 has the numbers of DCS 1800, which is the one meant here. */
  static final Raster ARFCN =
      new Raster(
          """
          0 124 935, 128 251 869.2, 259 293 460.6, 306 340 489, 512 885 1805.2, 940 1023 918.2""",
          200);

  /**
   * TS 25.101, Tables 5.1 and 5.2: the general channels, and then the additional ones, which lie
   * 100 kHz off that raster. Each run of those also takes in the unused numbers between them.
   */
  static final Raster UARFCN =
      new Raster(
          """
          10562 10838 2112.4, 9662 9938 1932.4, 1162 1513 1807.4, 1537 1738 2112.4,
          4357 4458 871.4, 2237 2563 2622.4, 2937 3088 927.4, 9237 9387 1847.4, 3112 3388 2112.4,
          3712 3787 1478.4, 3842 3903 731.4, 4017 4043 748.4, 4117 4143 760.4, 712 763 877.4,
          4512 4638 793.4, 862 912 1498.4, 4662 5038 3512.4, 5112 5413 1932.4, 5762 5913 861.4,
          6617 6813 1454.4,
          412 687 1932.5, 1887 2087 2112.5, 1007 1087 871.5, 2587 2912 2622.5, 3412 3687 2112.5,
          3932 3992 731.5, 4067 4092 748.5, 4167 4192 760.5, 787 837 877.5, 6292 6592 1932.5,
          5937 6087 861.5, 6837 7012 1454.5""",
          200);

  /** TS 36.101, Table 5.7.3-1, from band 1 to band 113. */
  static final Raster EARFCN =
      new Raster(
          """
          0 599 2110, 600 1199 1930, 1200 1949 1805, 1950 2399 2110, 2400 2649 869, 2650 2749 875,
          2750 3449 2620, 3450 3799 925, 3800 4149 1844.9, 4150 4749 2110, 4750 4949 1475.9,
          5010 5179 729, 5180 5279 746, 5280 5379 758, 5730 5849 734, 5850 5999 860, 6000 6149 875,
          6150 6449 791, 6450 6599 1495.9, 6600 7399 3510, 7500 7699 2180, 7700 8039 1525,
          8040 8689 1930, 8690 9039 859, 9040 9209 852, 9210 9659 758, 9660 9769 717,
          9770 9869 2350, 9870 9919 462.5, 9920 10359 1452, 36000 36199 1900, 36200 36349 2010,
          36350 36949 1850, 36950 37549 1930, 37550 37749 1910, 37750 38249 2570, 38250 38649 1880,
          38650 39649 2300, 39650 41589 2496, 41590 43589 3400, 43590 45589 3600, 45590 46589 703,
          46590 46789 1447, 46790 54539 5150, 54540 55239 5855, 55240 56739 3550, 56740 58239 3550,
          58240 59089 1432, 59090 59139 1427, 59140 60139 3300, 60140 60254 2483.5,
          60255 60304 1670, 65536 66435 2110, 66436 67335 2110, 67336 67535 738, 67536 67835 753,
          67836 68335 2570, 68336 68585 1995, 68586 68935 617, 68936 68985 461, 68986 69035 460,
          69036 69465 1475, 69466 70315 1432, 70316 70365 1427, 70366 70545 728, 70546 70595 420,
          70596 70645 422, 70646 70655 757, 70656 70705 935, 70706 71105 612, 71106 73385 470,
          73386 73485 1820, 73486 74865 470, 74866 75785 606""",
          100);

  /**
   * The global raster of TS 38.104, section 5.4.2.1, which serves both directions. It starts here
   * at 400 MHz, below every band, and so has no number in common with {@link #EARFCN}.
   */
  static final Raster NR_ARFCN =
      new Raster("80000 599999 400, 600000 2016666 3000, 2016667 3279165 24250.08", 5, 15, 60);

  private final double[] runs;
  private final int[] stepsKhz;

  /**
   * Each run has its first number, its last, and the frequency of the first in MHz. The last step
   * holds for all the runs that remain.
   */
  private Raster(String runs, int... stepsKhz) {
    this.runs = Stream.of(runs.split("[,\\s]+")).mapToDouble(Double::parseDouble).toArray();
    this.stepsKhz = stepsKhz;
  }

  /** The frequency of a number, or NaN if it is in no run. */
  double mhz(int number) {
    for (int i = 0; i < runs.length; i += 3) {
      if (number >= runs[i] && number <= runs[i + 1]) {
        int step = stepsKhz[Math.min(i / 3, stepsKhz.length - 1)];
        // Whole kilohertz are exact, so the quotient is the double nearest to the true frequency.
        return (Math.rint(1000 * runs[i + 2]) + step * (number - runs[i])) / 1000;
      }
    }
    return Double.NaN;
  }
}
