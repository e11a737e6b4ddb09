package dev.hetnet.io.internal.report;

import java.util.List;
import java.util.stream.Stream;

/**
 * The classes of a quantity on a map, each with its colour as RGB.
 *
 * @param starts where each class starts, rising; the first may be −∞
 */
record Shades(String unit, List<Double> starts, List<Integer> colours) {
  /** Below the coverage floor only after. No other colour is as dark. */
  static final int NEW_HOLE = 0x8b0020;

  /** Below the floor already before. */
  static final int OLD_HOLE = 0xc4c4c4;

  /** Below the floor only before. */
  static final int CLOSED_HOLE = 0x00a650;

  static final Shades NONE = new Shades("", List.of(), List.of());

  private static final List<Integer> WEAK_TO_STRONG =
      List.of(0xfdae61, 0xfbf0b2, 0xc7e9b4, 0x7fcdbb, 0x41b6c4, 0x3b8bc8);

  static final Shades SINR =
      new Shades(
          "dB", List.of(Double.NEGATIVE_INFINITY, -3.0, 0.0, 5.0, 10.0, 20.0), WEAK_TO_STRONG);

  static final Shades CHANGE =
      new Shades(
          "dB",
          List.of(Double.NEGATIVE_INFINITY, -10.0, -5.0, -1.0, 1.0, 5.0, 10.0),
          List.of(0xe08214, 0xfdb863, 0xfee0b6, 0xfafafa, 0xd1e5f0, 0x92c5de, 0x4393c3));

  static final Shades UTILISATION =
      new Shades(
          "%",
          List.of(0.0, 10.0, 30.0, 50.0, 70.0, 90.0),
          List.of(0xeef5fb, 0xbcdcec, 0xa8dba8, 0xfbf0a0, 0xfdc463, 0xf58a3c));

  /** A power cut by exactly a class's start would else be speckled by rounding errors. */
  private static final double SLACK = 1e-6;

  /** Steps of 10 dB above a floor. The first two are warm, since a wall takes about 20 dB. */
  static Shades rsrp(double floorDbm) {
    return new Shades(
        "dBm", Stream.of(0, 10, 20, 30, 40, 50).map(db -> floorDbm + db).toList(), WEAK_TO_STRONG);
  }

  int colour(double value) {
    int index = 0;
    while (index + 1 < starts.size() && value + SLACK >= starts.get(index + 1)) {
      index++;
    }
    return colours.get(index);
  }

  /** Adds the classes to a map's legend. */
  void explain(MapCanvas map) {
    for (int i = 0; i < starts.size(); i++) {
      String from =
          Double.isInfinite(starts.get(i)) ? "below " : Wording.number(starts.get(i)) + " to ";
      String range =
          i + 1 < starts.size()
              ? from + Wording.number(starts.get(i + 1))
              : Wording.number(starts.get(i)) + " or more";
      map.key(i == 0 ? range + " " + unit : range, colours.get(i));
    }
  }
}
