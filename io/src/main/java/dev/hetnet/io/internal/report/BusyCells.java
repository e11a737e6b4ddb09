package dev.hetnet.io.internal.report;

import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.text.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The part of a report that shows utilisation under some settings: maps, and the busiest cells. */
final class BusyCells {
  private static final int OPEN_ROWS = 10;
  private static final int MOST_ROWS = 500;

  private BusyCells() {}

  static void publish(Page page, OutputFolder folder, Shift shift, List<CellLoads> sides) {
    if (shift.drop().stations().isEmpty()) {
      page.paragraph("There is no map of utilisation, since the stations have no positions.");
    } else {
      page.paragraph(
          "Each disc is a site. Cells that share one have a slice each, in the order in which they face. A red ring marks a site with an overloaded cell.");
      sides.forEach(side -> UtilisationMap.of(shift, side).publish(page, folder));
    }
    List<Integer> busiest = ranked(sides);
    int open = Math.min(OPEN_ROWS, busiest.size());
    List<Integer> more =
        Lists.where(busiest.subList(open, busiest.size()), n -> isOverloaded(sides, n));
    page.subheading("The busiest cells");
    page.table(rows(shift, sides, busiest.subList(0, open)));
    if (!more.isEmpty()) {
      page.folded(Wording.count(more.size(), "more overloaded cell"), rows(shift, sides, more));
    }
  }

  /**
   * Each setting's busiest cell, the overloaded ones, and the rest. They go by their sum over the
   * settings, since the highest would tie wherever one setting makes all cells equally busy.
   */
  private static List<Integer> ranked(List<CellLoads> sides) {
    List<Integer> leaders = Lists.map(sides, side -> side.busiestFirst().get(0));
    return IntStream.range(0, sides.get(0).peak.length)
        .boxed()
        .sorted(
            Comparator.comparing((Integer n) -> !leaders.contains(n))
                .thenComparing(n -> !isOverloaded(sides, n))
                .thenComparingDouble(n -> -sides.stream().mapToDouble(s -> s.peak[n]).sum()))
        .limit(MOST_ROWS)
        .toList();
  }

  private static boolean isOverloaded(List<CellLoads> sides, int cell) {
    return Lists.any(sides, side -> side.isOverloaded(cell));
  }

  private static List<List<String>> rows(Shift shift, List<CellLoads> sides, List<Integer> cells) {
    CellColumns columns = new CellColumns(shift);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Lists.join(columns.header(), Lists.map(sides, side -> "Utilisation " + side.setting.when)));
    cells.forEach(n -> rows.add(Lists.join(columns.of(n), Lists.map(sides, s -> state(s, n)))));
    return rows;
  }

  private static String state(CellLoads side, int cell) {
    if (side.isAsleep(cell)) {
      return "asleep";
    }
    String peak = Wording.share(side.peak[cell]);
    String mean = Wording.share(side.mean[cell]);
    return peak
        + (mean.equals(peak) ? "" : " (mean " + mean + ")")
        + (side.isOverloaded(cell) ? ", overloaded" : "");
  }
}
