package dev.hetnet.io.internal.report;

import dev.hetnet.Drop;
import dev.hetnet.Point;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.io.internal.output.NameColumn;
import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.output.SubbandColumns;
import dev.hetnet.io.internal.text.Csv;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.DefaultCategoryDataset;

/** How each station spreads its power over the subbands: pies on a map, or else bars. */
public final class SubbandFigures {
  private static final int MOST_BARS = 40;

  /** The first seven stay apart for colour-blind readers. */
  private static final int[] COLOURS = {
    0x4477aa, 0xee6677, 0xccbb44, 0x228833, 0x66ccee, 0xaa3377, 0xbbbbbb, 0x332288,
    0x44aa99, 0x882255, 0xee7733, 0x999933, 0xffaabb, 0x555555, 0xbbcc33, 0xaa4499
  };

  private final Drop drop;
  private final Solution solution;
  private final List<Station> stations;
  private final SubbandColumns subbands;
  private final int count;

  private SubbandFigures(Drop drop, Solution solution) {
    this.drop = drop;
    this.solution = solution;
    stations = solution.network().stations();
    subbands = new SubbandColumns(solution);
    count = SubbandColumns.count(solution);
  }

  /** Adds a figure for each solution that treats the subbands differently. */
  public static void publish(Page page, OutputFolder folder, Drop drop, List<Solution> solutions) {
    for (Solution solution : solutions) {
      SubbandFigures figures = new SubbandFigures(drop, solution);
      if (figures.isUneven()) {
        figures.draw().publish(page, folder);
      }
    }
  }

  private boolean isUneven() {
    return IntStream.range(0, stations.size())
        .anyMatch(n -> Arrays.stream(subbands.watts(n)).distinct().count() > 1);
  }

  private Figure draw() {
    boolean placed = !drop.stations().isEmpty();
    List<Integer> shown =
        placed
            ? NetworkMap.central(drop)
            : IntStream.range(0, Math.min(MOST_BARS, stations.size())).boxed().toList();
    String title = "Subbands under " + solution.scheme();
    String caption =
        (placed
                ? "Each pie is a station's power, by subband, so its main colour is the subband that it favours. Large pies are macros, and white ones are silent. Stations that share a site stand around it."
                : "Each bar is a station's power, by subband, so its main colour is the subband that it favours. A silent station has none.")
            + (shown.size() < stations.size()
                ? " Only " + shown.size() + " stations are shown."
                : "");
    String svg =
        placed
            ? map(shown).svg(title, "The busiest sites are named")
            : Svg.of(title, bars(shown), true, Math.max(240, 110 + 16 * shown.size()));
    return new Figure("subbands-" + solution.scheme(), svg, caption, table());
  }

  private MapCanvas map(List<Integer> shown) {
    Extent extent = Extent.around(Lists.map(shown, drop.stations()::get), 1.2);
    MapCanvas map = new MapCanvas(extent);
    for (int m = 0; m < count; m++) {
      map.key("subband " + (m + 1), colour(m).getRGB());
    }
    double large = Svg.WIDTH / Math.max(36, 4.5 * Math.sqrt(shown.size()));
    Map<Point, List<Integer>> sites = new LinkedHashMap<>();
    shown.forEach(
        n -> sites.computeIfAbsent(drop.stations().get(n), unused -> new ArrayList<>()).add(n));
    sites.forEach((site, sharing) -> addSite(map, map.pixel(site), sharing, large));
    map.label(NetworkMap.busiest(drop, solution, extent, shown));
    return map;
  }

  /**
   * Pies that share a site form a ring in the order of their azimuths, so that none hides another.
   */
  private void addSite(MapCanvas map, Point site, List<Integer> sharing, double large) {
    sharing.sort(Comparator.comparing(n -> (stations.get(n).azimuthDeg().orElse(0) + 360) % 360));
    int size = sharing.size();
    double first = stations.get(sharing.get(0)).azimuthDeg().orElse(0) / 360;
    double radius = large * Math.min(1, Math.sqrt(3.0 / size));
    double ring = size == 1 ? 0 : radius / StrictMath.sin(Math.PI / size);
    for (int i = 0; i < size; i++) {
      int n = sharing.get(i);
      boolean macro = stations.get(n).tier().equals(Station.MACRO);
      addPie(
          map,
          Mark.toward(site, first + (double) i / size, ring),
          shares(n),
          macro ? radius : 0.65 * radius);
    }
  }

  private static void addPie(MapCanvas map, Point middle, double[] shares, double radius) {
    map.outline(Mark.disc(middle, radius), MapCanvas.WHITE);
    double from = 0;
    for (int m = 0; m < shares.length; from += shares[m++]) {
      if (shares[m] > 0) {
        map.fill(Mark.slice(middle, radius, from, shares[m]), colour(m).getRGB());
      }
    }
  }

  private CategoryPlot bars(List<Integer> shown) {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    StackedBarRenderer bars = new StackedBarRenderer();
    bars.setBarPainter(new StandardBarPainter());
    bars.setShadowVisible(false);
    for (int m = 0; m < count; m++) {
      bars.setSeriesPaint(m, colour(m));
      for (int n : shown) {
        data.addValue(100 * shares(n)[m], "" + m, stations.get(n).id());
      }
    }
    NumberAxis percent = XyChart.linearAxis("share of the station's power (%)");
    percent.setRange(0, 100);
    CategoryAxis names = Svg.styled(new CategoryAxis());
    names.setLowerMargin(0.01);
    names.setUpperMargin(0.01);
    CategoryPlot plot = new CategoryPlot(data, names, percent, bars);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    plot.setFixedLegendItems(legend());
    return plot;
  }

  /** Each subband's share of a station's power; all 0 if it is silent. */
  private double[] shares(int station) {
    double[] watts = subbands.watts(station);
    double sum = Arrays.stream(watts).sum();
    return Arrays.stream(watts).map(each -> sum > 0 ? each / sum : 0).toArray();
  }

  private LegendItemCollection legend() {
    LegendItemCollection legend = new LegendItemCollection();
    for (int m = 0; m < count; m++) {
      legend.add(new LegendItem("subband " + (m + 1), colour(m)));
    }
    return legend;
  }

  private static Color colour(int subband) {
    return new Color(COLOURS[subband % COLOURS.length]);
  }

  private List<List<String>> table() {
    NameColumn names = new NameColumn(stations);
    List<List<String>> rows = new ArrayList<>();
    rows.add(names.header(Lists.join(List.of("station", "favours"), subbands.names("power_w"))));
    for (int n = 0; n < stations.size(); n++) {
      Station station = stations.get(n);
      List<String> cells =
          Lists.join(
              List.of(Csv.protect(station.id()), subbands.favours(n)),
              subbands.cells(n, Numbers::format));
      rows.add(names.row(cells, Csv.protect(station.name())));
    }
    return rows;
  }
}
