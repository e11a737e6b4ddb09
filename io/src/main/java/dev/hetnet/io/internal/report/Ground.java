package dev.hetnet.io.internal.report;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.io.internal.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * The places that maps of coverage colour: a raster's cells, or else a dot for each user. Each
 * colour is one path, so that the files stay small.
 */
final class Ground {
  private static final int MOST_DOTS = 2000;

  final boolean isGrid;
  final Extent extent;

  /** It has a user at each place. */
  final Network gains;

  /** One in so many places is shown. */
  final int stride;

  final List<Point> places;

  /** The x and y of each place that is shown, as the figures' tables have them. */
  private final List<List<String>> coordinates = new ArrayList<>();

  /** Without a raster, the drop must have its users' positions. */
  Ground(Drop drop, Optional<Raster> raster) {
    isGrid = raster.isPresent();
    places = raster.map(Raster::points).orElse(drop.users());
    gains = raster.map(Raster::gains).orElse(drop.network());
    stride = isGrid ? 1 : stride(places.size());
    extent =
        raster
            .map(grid -> new Extent(grid.middle(), grid.sideMetres()))
            .orElseGet(() -> Extent.around(Lists.join(drop.users(), drop.stations()), 1.1));
    for (int k = 0; k < places.size(); k += stride) {
      coordinates.add(List.of(Mark.number(places.get(k).x()), Mark.number(places.get(k).y())));
    }
  }

  /** A map shows one in so many of these users. */
  static int stride(int users) {
    return (users - 1) / MOST_DOTS + 1;
  }

  /** A map with a colour at each place. */
  MapCanvas painted(IntUnaryOperator colourAt) {
    MapCanvas map = new MapCanvas(extent);
    if (isGrid) {
      paintGrid(map, colourAt);
    } else {
      paintDots(map, colourAt);
    }
    return map;
  }

  /** Each run of one colour in a row is one line. */
  private static void paintGrid(MapCanvas map, IntUnaryOperator colourAt) {
    int size = Raster.SIZE;
    Map<Integer, StringBuilder> runs = new TreeMap<>();
    for (int row = 0; row < size; row++) {
      int first = 0;
      while (first < size) {
        int colour = colourAt.applyAsInt(row * size + first);
        int end = first + 1;
        while (end < size && colourAt.applyAsInt(row * size + end) == colour) {
          end++;
        }
        StringBuilder path = runs.computeIfAbsent(colour, unused -> new StringBuilder());
        path.append('M').append(first).append(' ').append(size - 1 - row);
        path.append('h').append(end - first);
        first = end;
      }
    }
    runs.forEach((colour, path) -> map.cells(path, colour, size));
  }

  private void paintDots(MapCanvas map, IntUnaryOperator colourAt) {
    double radius = Math.min(6, 150 / Math.sqrt(coordinates.size()));
    Map<Integer, StringBuilder> dots = new TreeMap<>();
    for (int k = 0; k < places.size(); k += stride) {
      dots.computeIfAbsent(colourAt.applyAsInt(k), unused -> new StringBuilder())
          .append(Mark.diamond(map.pixel(places.get(k)), radius));
    }
    // Rare colours go last, so that none is buried.
    dots.entrySet().stream()
        .sorted((a, b) -> b.getValue().length() - a.getValue().length())
        .forEach(each -> map.dots(each.getValue(), each.getKey()));
  }

  /** A row for each place that is shown, with its position and then its {@code cellsAt}. */
  List<List<String>> table(List<String> columns, IntFunction<List<String>> cellsAt) {
    List<List<String>> rows = new ArrayList<>(coordinates.size() + 1);
    rows.add(Lists.join(List.of("x_m", "y_m"), columns));
    for (int i = 0; i < coordinates.size(); i++) {
      rows.add(Lists.join(coordinates.get(i), cellsAt.apply(i * stride)));
    }
    return rows;
  }
}
