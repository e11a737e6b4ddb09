package dev.hetnet.io.internal.radio;

import dev.hetnet.error.BadInputException;

/** A generation of cellular radio. Each numbers its channels, and fills them, in its own way. */
public enum Technology {
  GSM,
  UMTS,
  LTE,
  NR;

  private static final int SUBCARRIERS_PER_BLOCK = 12;

  /** No LTE carrier is wider. */
  public static final double WIDEST_LTE_MHZ = 20;

  private static final double WIDEST_AT_15_KHZ_MHZ = 50;
  private static final double WIDEST_FR1_MHZ = 100;
  private static final double TOP_OF_FR1_MHZ = 7125;

  /**
   * Where NR is TDD in FR1, from one frequency up to another: n54; n39; n34; n40, n53 and n41; and
   * all from n77 on. From 2620 MHz, n41 overlaps the FDD band n7, which is the one taken.
   */
  private static final double[][] TDD_MHZ = {
    {1670, 1675}, {1880, 1920}, {2010, 2025}, {2300, 2620}, {3000, TOP_OF_FR1_MHZ}
  };

  /**
   * The frequency of an ARFCN, UARFCN, EARFCN or NR-ARFCN, or NaN if the number is no downlink
   * channel of this technology. NR numbers both directions alike, so its uplink is not told apart.
   */
  public double downlinkMhz(int channelNumber) {
    Raster raster =
        switch (this) {
          case GSM -> Raster.ARFCN;
          case UMTS -> Raster.UARFCN;
          case LTE -> Raster.EARFCN;
          case NR -> Raster.NR_ARFCN;
        };
    return raster.mhz(channelNumber);
  }

  /**
   * The usual spacing of subcarriers at a frequency. NR has 15 kHz in FDD bands, 120 kHz in FR2,
   * and 30 kHz in TDD bands of FR1 or where the frequency is NaN. GSM and UMTS have one signal, and
   * give its width.
   */
  public int spacingKhz(double carrierMhz) {
    return switch (this) {
      case GSM -> 200;
      case UMTS -> 3840;
      case LTE -> 15;
      case NR -> carrierMhz > TOP_OF_FR1_MHZ ? 120 : isFdd(carrierMhz) ? 15 : 30;
    };
  }

  private static boolean isFdd(double mhz) {
    for (double[] band : TDD_MHZ) {
      if (mhz >= band[0] && mhz <= band[1]) {
        return false;
      }
    }
    return !Double.isNaN(mhz);
  }

  /**
   * How many subcarriers share a carrier's power. The frequency may be NaN.
   *
   * @throws BadInputException for LTE above 20 MHz, which it does not have
   */
  public int subcarriers(double carrierMhz, double bandwidthMhz) {
    return switch (this) {
      case GSM, UMTS -> 1;
      case LTE -> lteSubcarriers(bandwidthMhz);
      case NR ->
          SUBCARRIERS_PER_BLOCK
              * ResourceBlocks.of(nrSpacingKhz(carrierMhz, bandwidthMhz), bandwidthMhz);
    };
  }

  /** LTE fills 90% of a carrier with subcarriers of 15 kHz, and less of the narrowest. */
  private static int lteSubcarriers(double mhz) {
    if (mhz > WIDEST_LTE_MHZ) {
      throw new BadInputException(
          "above 20 MHz the number of subcarriers depends on their spacing; add `subcarriers`, which is 12 for each resource block");
    }
    return mhz == 1.4 ? 72 : (int) Math.round(60 * mhz);
  }

  /** The usual spacing, unless the carrier is too wide to have it. */
  private static int nrSpacingKhz(double carrierMhz, double bandwidthMhz) {
    if (Double.isNaN(carrierMhz) && bandwidthMhz > WIDEST_FR1_MHZ) {
      return 120;
    }
    return Math.max(NR.spacingKhz(carrierMhz), bandwidthMhz > WIDEST_AT_15_KHZ_MHZ ? 30 : 15);
  }
}
