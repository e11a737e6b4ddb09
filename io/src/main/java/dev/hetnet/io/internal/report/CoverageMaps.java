package dev.hetnet.io.internal.report;

import dev.hetnet.Drop;
import dev.hetnet.Point;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.io.internal.output.NameColumn;
import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.output.SubbandColumns;
import dev.hetnet.io.internal.text.Csv;
import dev.hetnet.io.internal.text.Numbers;
import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;

/** Maps of each carrier's serving cell and SINR, at full power and under a plan. */
final class CoverageMaps {
  private static final int MAX_CARRIERS = 8;

  /** Where each class of SINR starts, in dB. Below the first there is no service. */
  private static final int[] STEPS = {-10, -3, 0, 5, 10, 20};

  /** The colour of each class, from light to dark so that it also prints well in grey. */
  private static final int[] SHADES = {0xf6e8a6, 0xc7e9b4, 0x7fcdbb, 0x41b6c4, 0x2c7fb8, 0x253494};

  private final Drop drop;
  private final Raster raster;
  private final List<Station> stations;

  private CoverageMaps(Drop drop, Raster raster) {
    this.drop = drop;
    this.raster = raster;
    stations = drop.network().stations();
  }

  static void publish(Page page, OutputFolder folder, Drop drop, Raster raster, Solution plan) {
    CoverageMaps maps = new CoverageMaps(drop, raster);
    List<String> carriers =
        maps.stations.stream()
            .sorted(Comparator.comparingDouble(station -> station.carrierMhz().orElse(0)))
            .map(Station::carrier)
            .distinct()
            .toList();
    double[] full = maps.stations.stream().mapToDouble(Station::fullPowerWatts).toArray();
    for (int i = 0; i < Math.min(MAX_CARRIERS, carriers.size()); i++) {
      String carrier = carriers.get(i);
      page.heading(carrier.isEmpty() ? "Coverage" : "Coverage on " + carrier);
      if (i == 0) {
        page.paragraph(
            "These maps show an outdoor user with no shadowing, on the strongest cell of one carrier. White has an SINR below -10 dB."
                + " A plan knows only the users that it was given, so look here for holes between them."
                + (SubbandColumns.count(plan) > 0
                    ? " Under the plan a cell's strength is its mean over the subbands, and the SINR is that of the best subband, which is only a part of the band."
                    : "")
                + (raster.whole() ? "" : " They show only the part with the most stations.")
                + (carriers.size() > MAX_CARRIERS
                    ? " Only the lowest " + MAX_CARRIERS + " carriers are shown."
                    : ""));
      }
      for (boolean cells : new boolean[] {true, false}) {
        maps.draw(cells, "before-" + (i + 1), "at full power", carrier, full, new double[][] {full})
            .publish(page, folder);
        maps.draw(
                cells,
                "after-" + (i + 1),
                "under " + plan.scheme(),
                carrier,
                plan.powersWatts(),
                plan.subbandPowersWatts())
            .publish(page, folder);
      }
    }
  }

  /** Draws the serving cells if {@code cells} is true, and otherwise the SINR. */
  private Figure draw(
      boolean cells,
      String name,
      String when,
      String carrier,
      double[] watts,
      double[][] bySubband) {
    Raster.Service service = raster.service(carrier, watts, bySubband);
    String shown =
        cells ? "Serving cell " : bySubband.length > 1 ? "SINR of the best subband " : "SINR ";
    XYPlot plot = MapFrame.plot(null, new XYLineAndShapeRenderer());
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    MapFrame.square(plot, raster.middle(), raster.sideMetres());
    paint(
        plot,
        k -> {
          int step = (int) Arrays.stream(STEPS).filter(db -> service.sinrDb()[k] >= db).count() - 1;
          return step < 0
              ? Color.WHITE
              : cells ? colour(service.station()[k]) : new Color(SHADES[step]);
        });
    addStations(plot, carrier, watts);
    LegendItemCollection legend = new LegendItemCollection();
    for (int step = 0; step < STEPS.length && !cells; step++) {
      legend.add(new LegendItem("\u2265 " + STEPS[step] + " dB", new Color(SHADES[step])));
    }
    if (cells) {
      legend.add(new LegendItem("sending", Svg.INK));
      legend.add(
          new LegendItem(
              "off",
              null,
              null,
              null,
              XYPlot.DEFAULT_LEGEND_ITEM_BOX,
              Color.WHITE,
              new BasicStroke(1),
              Color.DARK_GRAY));
    }
    plot.setFixedLegendItems(legend);
    return new Figure(
        (cells ? "cells-" : "sinr-") + name,
        Svg.of(shown + when, plot, true, MapFrame.HEIGHT),
        cells ? "Each colour is one cell, and a wedge shows where a sector faces." : "",
        table(service, cells));
  }

  /** Stations that follow each other get hues far apart, by the golden angle. */
  private static Color colour(int station) {
    return Color.getHSBColor(
        (float) (station * 0.381966 % 1),
        0.25f + 0.12f * (station % 3),
        0.97f - 0.07f * (station % 2));
  }

  /** Draws each run of one colour in a row as one box. */
  private void paint(XYPlot plot, IntFunction<Color> colourAt) {
    double half = raster.sideMetres() / Raster.SIZE / 2;
    List<Point> points = raster.points();
    for (int first = 0, k = 0; k < points.size(); k++) {
      Color colour = colourAt.apply(k);
      if ((k + 1) % Raster.SIZE == 0 || !colourAt.apply(k + 1).equals(colour)) {
        if (!colour.equals(Color.WHITE)) {
          // Each box overlaps its neighbours a little, so that no seam shows between them.
          plot.addAnnotation(
              new XYBoxAnnotation(
                  points.get(first).x() - half,
                  points.get(k).y() - half,
                  points.get(k).x() + 1.4 * half,
                  points.get(k).y() + 1.4 * half,
                  null,
                  null,
                  colour),
              false);
        }
        first = k + 1;
      }
    }
  }

  private void addStations(XYPlot plot, String carrier, double[] watts) {
    double size = raster.sideMetres() / 40;
    for (int n = 0; n < watts.length; n++) {
      if (stations.get(n).carrier().equals(carrier)) {
        Point at = drop.stations().get(n);
        Color fill = watts[n] > 0 ? Svg.INK : Color.WHITE;
        OptionalDouble azimuth = stations.get(n).azimuthDeg();
        plot.addAnnotation(
            azimuth.isPresent()
                ? MapFrame.wedge(at, azimuth.getAsDouble(), size, fill)
                : new XYBoxAnnotation(
                    at.x() - size / 6,
                    at.y() - size / 6,
                    at.x() + size / 6,
                    at.y() + size / 6,
                    new BasicStroke(0.6f),
                    Color.DARK_GRAY,
                    fill),
            false);
      }
    }
  }

  private List<List<String>> table(Raster.Service service, boolean cells) {
    List<List<String>> rows = new ArrayList<>();
    NameColumn names = new NameColumn(cells ? stations : List.of());
    rows.add(names.header(List.of("x_m", "y_m", cells ? "station" : "sinr_db")));
    for (int k = 0; k < raster.points().size(); k++) {
      Point at = raster.points().get(k);
      int n = service.station()[k];
      String value = "";
      if (n >= 0) {
        value = cells ? Csv.protect(stations.get(n).id()) : Numbers.format(service.sinrDb()[k], 3);
      }
      String name = n < 0 ? "" : Csv.protect(stations.get(n).name());
      rows.add(names.row(List.of(tenths(at.x()), tenths(at.y()), value), name));
    }
    return rows;
  }

  private static String tenths(double metres) {
    return Numbers.format(Math.rint(10 * metres) / 10);
  }
}
