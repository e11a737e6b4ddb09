package dev.hetnet.io.internal.report;

import dev.hetnet.Drop;
import dev.hetnet.Point;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.io.internal.output.NameColumn;
import dev.hetnet.io.internal.text.Csv;
import dev.hetnet.io.internal.text.Numbers;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A map of the stations by tier and power, with a line from each user to its station. */
public final class NetworkMap {
  /** The map of a larger network shows only this many stations, those nearest its middle. */
  private static final int MAX_STATIONS = 300;

  private static final int MAX_USERS = 2000;
  private static final List<Color> TIERS =
      List.of(new Color(0x1b2a49), new Color(0xb5651d), new Color(0x2e7d6f), new Color(0x8c2d5b));

  private final Drop drop;
  private final Solution solution;
  private final List<Station> stations;
  private final NameColumn names;
  private final List<String> tiers;
  private final List<Integer> shown;
  private final List<List<String>> data = new ArrayList<>();
  private final XYSeriesCollection points = new XYSeriesCollection();

  /** The marker of each station, by its series and item. */
  private final List<List<Shape>> markers = new ArrayList<>();

  private NetworkMap(Drop drop, Solution solution) {
    this.drop = drop;
    this.solution = solution;
    stations = solution.network().stations();
    names = new NameColumn(stations);
    tiers =
        stations.stream()
            .map(Station::tier)
            .distinct()
            .sorted(Comparator.comparing(tier -> !tier.equals(Station.MACRO)))
            .toList();
    shown = central(drop);
  }

  /** The stations that a map has room for. */
  static List<Integer> central(Drop drop) {
    Point middle =
        new Point(
            drop.stations().stream().mapToDouble(Point::x).average().orElseThrow(),
            drop.stations().stream().mapToDouble(Point::y).average().orElseThrow());
    return IntStream.range(0, drop.stations().size())
        .boxed()
        .sorted(Comparator.comparingDouble(n -> drop.stations().get(n).minus(middle).squared()))
        .limit(MAX_STATIONS)
        .sorted()
        .toList();
  }

  /** The map of a solution. The drop must have the stations' positions. */
  public static Figure of(String name, String title, Drop drop, Solution solution) {
    return new NetworkMap(drop, solution).draw(name, title);
  }

  private Figure draw(String name, String title) {
    XYLineAndShapeRenderer dots =
        new XYLineAndShapeRenderer(false, true) {
          @Override
          public Shape getItemShape(int series, int item) {
            return series < markers.size()
                ? markers.get(series).get(item)
                : super.getItemShape(series, item);
          }
        };
    data.add(names.header(List.of("kind", "id", "x_m", "y_m", "tier", "station", "power_w")));
    addStations(dots);
    boolean allUsers = addUsers(dots);
    XYPlot plot = MapFrame.plot(points, dots);
    plot.setDomainGridlinePaint(Svg.GRID);
    plot.setRangeGridlinePaint(Svg.GRID);
    Range east = plot.getDomainAxis().getRange();
    Range north = plot.getRangeAxis().getRange();
    double side = Math.max(20, Math.max(east.getLength(), north.getLength()));
    MapFrame.square(plot, new Point(east.getCentralValue(), north.getCentralValue()), side);
    for (int n : shown) {
      OptionalDouble azimuth = stations.get(n).azimuthDeg();
      if (azimuth.isPresent()) {
        Color fill = solution.powerWatts(n) > 0 ? Color.LIGHT_GRAY : Color.WHITE;
        dots.addAnnotation(
            MapFrame.wedge(drop.stations().get(n), azimuth.getAsDouble(), side / 28, fill),
            Layer.BACKGROUND);
      }
    }
    String caption =
        "A station's marker grows with its transmit power, and a cross is a silent one."
            + (stations.stream().anyMatch(station -> station.azimuthDeg().isPresent())
                ? " A wedge shows where a sector faces."
                : "")
            + (drop.users().isEmpty() ? "" : " A line joins each user to its station.")
            + (allUsers && shown.size() == stations.size()
                ? ""
                : " Only a part of the network is shown.");
    return new Figure(name, Svg.of(title, plot, true, MapFrame.HEIGHT), caption, data);
  }

  private void addStations(XYLineAndShapeRenderer dots) {
    for (String tier : tiers) {
      XYSeries series = new XYSeries(tier + " station", false);
      List<Shape> shapes = new ArrayList<>();
      for (int n : shown) {
        if (stations.get(n).tier().equals(tier)) {
          double watts = solution.powerWatts(n);
          add(series, "station", stations.get(n).id(), drop.stations().get(n), n);
          // The size grows from 3 pixels at 1 mW to 10 at 40 W.
          float size = (float) Math.max(3, Math.min(11, 7.5 + 1.5 * Math.log10(watts)));
          // A sector's marker is smaller, so that it does not hide the wedge.
          size *= stations.get(n).azimuthDeg().isPresent() ? 0.5f : 1;
          shapes.add(watts == 0 ? ShapeUtils.createDiagonalCross(3, 0.5f) : marker(tier, size));
        }
      }
      markers.add(shapes);
      style(dots, series, colour(tier), marker(tier, 5));
    }
  }

  private static Shape marker(String tier, float size) {
    return tier.equals(Station.MACRO)
        ? ShapeUtils.createUpTriangle(size)
        : ShapeUtils.createDiamond(size);
  }

  /** Returns whether every user of the stations shown is drawn. */
  private boolean addUsers(XYLineAndShapeRenderer dots) {
    Set<Integer> visible = Set.copyOf(shown);
    int[] users =
        IntStream.range(0, drop.users().size())
            .filter(k -> visible.contains(solution.station(k)))
            .toArray();
    int stride = users.length / (MAX_USERS + 1) + 1;
    for (String tier : users.length == 0 ? List.<String>of() : tiers) {
      XYSeries series = new XYSeries("user on " + tier, false);
      Color colour = colour(tier);
      Color pale = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 90);
      for (int i = 0; i < users.length; i += stride) {
        int n = solution.station(users[i]);
        if (stations.get(n).tier().equals(tier)) {
          Point user = drop.users().get(users[i]);
          Point mast = drop.stations().get(n);
          add(series, "user", solution.network().userId(users[i]), user, n);
          dots.addAnnotation(
              new XYLineAnnotation(
                  user.x(), user.y(), mast.x(), mast.y(), new BasicStroke(0.6f), pale),
              Layer.BACKGROUND);
        }
      }
      style(dots, series, colour, new Ellipse2D.Double(-1.7, -1.7, 3.4, 3.4));
    }
    return stride == 1;
  }

  private void add(XYSeries series, String kind, String id, Point at, int n) {
    series.add(at.x(), at.y());
    Station station = stations.get(n);
    List<String> cells =
        List.of(
            kind,
            Csv.protect(id),
            Numbers.format(at.x()),
            Numbers.format(at.y()),
            Csv.protect(station.tier()),
            Csv.protect(station.id()),
            Numbers.format(solution.powerWatts(n)));
    data.add(names.row(cells, Csv.protect(station.name())));
  }

  private void style(XYLineAndShapeRenderer dots, XYSeries series, Color colour, Shape shape) {
    dots.setSeriesPaint(points.getSeriesCount(), colour);
    dots.setSeriesShape(points.getSeriesCount(), shape);
    points.addSeries(series);
  }

  private Color colour(String tier) {
    return TIERS.get(tiers.indexOf(tier) % TIERS.size());
  }
}
