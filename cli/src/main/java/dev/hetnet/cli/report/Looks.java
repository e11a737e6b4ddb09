package dev.hetnet.cli.report;

import java.awt.Color;

/** The colour of each scheme and the label of each metric, the same in every chart. */
public final class Looks {
  /** The axis of a CDF of rates. */
  public static final String RATE_AXIS = "effective rate (bit/s/Hz)";

  private Looks() {}

  /** A scheme's colour. They stay apart for colour-blind readers. */
  public static Color of(String scheme) {
    return new Color(
        switch (scheme) {
          case "mara" -> 0xd55e00;
          case "auf" -> 0x009e73;
          case "uamser" -> 0xe69f00;
          case "juapcmser" -> 0x0072b2;
          case "bias" -> 0xcc79a7;
          case "min-loss" -> 0x56b4e9;
          default -> 0x6a3d9a;
        });
  }

  /** A metric as an axis label. */
  public static String axis(String metric) {
    return switch (metric) {
      case "mean_rate" -> "mean rate (bit/s/Hz)";
      case "p5_rate" -> "5th-percentile rate (bit/s/Hz)";
      case "jain_load" -> "Jain index of the loads (1 = equal)";
      case "mean_energy_efficiency" -> "energy efficiency (bit/s/Hz per W)";
      case "total_power_w" -> "total transmit power (W)";
      case "macro_share" -> "share of users on macro stations";
      default -> metric;
    };
  }
}
