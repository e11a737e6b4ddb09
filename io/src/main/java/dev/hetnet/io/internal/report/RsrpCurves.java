package dev.hetnet.io.internal.report;

import dev.hetnet.io.internal.text.Numbers;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The distribution of the users' RSRP before and after, which needs no positions. */
final class RsrpCurves {
  private static final int STEPS = 200;
  private static final int[] COLOURS = {0x777777, 0x0072b2};

  /** The axis starts this far below the floor, and weaker users run off its left edge. */
  private static final double TAIL_DB = 20;

  private RsrpCurves() {}

  static Figure of(Shift shift) {
    XyChart chart =
        new XyChart(
            "Signal strength of all users",
            "RSRP (dBm)",
            XyChart.Scale.LINEAR,
            "users at or below (%)",
            XyChart.Scale.LINEAR);
    List<List<String>> data = new ArrayList<>(List.of(List.of("when", "rsrp_dbm", "share")));
    for (int side = 0; side < (shift.isNone() ? 1 : 2); side++) {
      double[] sorted = shift.users().get(side).rsrpDbm.clone();
      Arrays.sort(sorted);
      chart.series(shift.settings().get(side).when, new Color(COLOURS[side]), XyChart.Style.LINE);
      int steps = Math.min(STEPS, sorted.length);
      for (int i = 1; i <= steps; i++) {
        int count = (int) ((long) i * sorted.length / steps);
        double dbm = sorted[count - 1];
        double share = (double) count / sorted.length;
        if (dbm >= shift.floorDbm() - TAIL_DB) {
          chart.point(dbm, 100 * share, 0);
        }
        data.add(
            List.of(
                side == 0 ? "before" : "after",
                Double.isFinite(dbm) ? Mark.number(dbm) : "",
                Numbers.format(share)));
      }
    }
    chart.series("coverage floor", new Color(Shades.NEW_HOLE), XyChart.Style.DASHED);
    chart.point(shift.floorDbm(), 0, 0);
    chart.point(shift.floorDbm(), 100, 0);
    return new Figure(
        "rsrp",
        chart.svg(),
        "Further right is stronger. For one set of %s, each on the cell with the highest RSRP plus any offset, the share below %s %s."
            .formatted(
                Wording.count(shift.drop().network().userCount(), "user"),
                shift.floor(),
                Wording.moves(
                    shift.users().get(0).shareBelow(shift.floorDbm()),
                    shift.users().get(1).shareBelow(shift.floorDbm()))),
        data);
  }
}
