package dev.hetnet.io.internal.radio;

/** How many resource blocks an NR carrier has: N_RB of TS 38.104, Tables 5.3.2-1 and 5.3.2-2. */
final class ResourceBlocks {
  // Pairs of a bandwidth in MHz and its blocks, for each spacing of subcarriers.
  private static final int[] AT_15_KHZ = {
    3, 15, 5, 25, 10, 52, 15, 79, 20, 106, 25, 133, 30, 160, 35, 188, 40, 216, 45, 242, 50, 270
  };
  private static final int[] AT_30_KHZ = {
    5, 11, 10, 24, 15, 38, 20, 51, 25, 65, 30, 78, 35, 92, 40, 106, 45, 119, 50, 133, 60, 162, 70,
    189, 80, 217, 90, 245, 100, 273
  };
  private static final int[] AT_120_KHZ = {50, 32, 100, 66, 200, 132, 400, 264};

  private ResourceBlocks() {}

  /**
   * The blocks at a spacing of 15, 30 or 120 kHz. A width between two of the standard's is
   * interpolated, and one outside them all is filled to the same share as the nearest.
   */
  static int of(int spacingKhz, double mhz) {
    int[] table = spacingKhz == 15 ? AT_15_KHZ : spacingKhz == 30 ? AT_30_KHZ : AT_120_KHZ;
    double lowMhz = 0;
    double lowBlocks = 0;
    for (int i = 0; i < table.length; i += 2) {
      if (mhz <= table[i]) {
        double more = (table[i + 1] - lowBlocks) * (mhz - lowMhz) / (table[i] - lowMhz);
        return Math.max(1, (int) (lowBlocks + more));
      }
      lowMhz = table[i];
      lowBlocks = table[i + 1];
    }
    return (int) (lowBlocks * mhz / lowMhz);
  }
}
