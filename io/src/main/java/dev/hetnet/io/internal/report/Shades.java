package dev.hetnet.io.internal.report;

import java.util.List;
import java.util.stream.DoubleStream;

/** The classes of a quantity on a map, each with its colour. */
final class Shades {
  /** Below the coverage floor. No class of a covered place is near it in hue or as dark. */
  static final int HOLE = 0x8b0020;

  /** Below the floor both before and after, on a map of the difference. */
  static final int OLD_HOLE = 0x8f8f8f;

  /** Above the floor only after. */
  static final int CLOSED_HOLE = 0x00a650;

  static final Shades SINR =
      new Shades(
          new double[] {-3, 0, 5, 10, 20},
          List.of(0xfdbe6e, 0xfbf0b2, 0xc7e9b4, 0x7fcdbb, 0x41b6c4, 0x3b8bc8));

  static final Shades CHANGE =
      new Shades(
          new double[] {-10, -5, -1, 1, 5, 10},
          List.of(0xe08214, 0xfdb863, 0xfee0b6, 0xfafafa, 0xd1e5f0, 0x92c5de, 0x4393c3));

  private final double[] starts;
  private final List<Integer> colours;

  /** {@code starts} has where each class but the first starts. */
  private Shades(double[] starts, List<Integer> colours) {
    this.starts = starts;
    this.colours = colours;
  }

  /** Steps of 10 dB above a floor. The first two are warm, since a wall takes about 20 dB. */
  static Shades rsrp(double floorDbm) {
    return new Shades(
        DoubleStream.of(0, 10, 20, 30, 40, 50).map(db -> floorDbm + db).toArray(),
        List.of(HOLE, 0xfdae61, 0xfbf0b2, 0xc7e9b4, 0x7fcdbb, 0x41b6c4, 0x3b8bc8));
  }

  int colour(double value) {
    int index = 0;
    while (index < starts.length && value >= starts[index]) {
      index++;
    }
    return colours.get(index);
  }

  /** Adds the classes to a map's legend. */
  void explain(MapCanvas map, String unit) {
    String lowest = "below " + Wording.number(starts[0]) + " " + unit;
    map.key(colours.get(0) == HOLE ? "no coverage: " + lowest : lowest, colours.get(0));
    for (int i = 0; i < starts.length; i++) {
      String to = i + 1 < starts.length ? " to " + Wording.number(starts[i + 1]) : " or more";
      map.key(Wording.number(starts[i]) + to, colours.get(i + 1));
    }
  }
}
