package dev.hetnet.io.internal.report;

import dev.hetnet.Point;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** Colours the places of a map, with one path for each colour so that the file stays small. */
final class Painter {
  private static final int MOST_DOTS = 2000;

  private Painter() {}

  /** Paints a {@link Raster}'s cells. Each run of one colour in a row is one line. */
  static void grid(MapCanvas map, IntUnaryOperator colourAt) {
    int size = Raster.SIZE;
    Map<Integer, StringBuilder> runs = new TreeMap<>();
    for (int row = 0; row < size; row++) {
      for (int first = 0, end; first < size; first = end) {
        int colour = colourAt.applyAsInt(row * size + first);
        end = first + 1;
        while (end < size && colourAt.applyAsInt(row * size + end) == colour) {
          end++;
        }
        StringBuilder path = runs.computeIfAbsent(colour, unused -> new StringBuilder());
        path.append('M').append(first).append(' ').append(size - 1 - row);
        path.append('h').append(end - first);
      }
    }
    runs.forEach((colour, path) -> map.cells(path, colour, size));
  }

  /** Paints a dot at each place, or at an even sample of many. */
  static void dots(MapCanvas map, List<Point> places, IntUnaryOperator colourAt) {
    int stride = stride(places.size());
    double radius = Math.max(2, Math.min(4.5, 110 / Math.sqrt(places.size())));
    Map<Integer, StringBuilder> dots = new TreeMap<>();
    for (int k = 0; k < places.size(); k += stride) {
      dots.computeIfAbsent(colourAt.applyAsInt(k), unused -> new StringBuilder())
          .append(Mark.diamond(map.pixel(places.get(k)), 1.3 * radius));
    }
    // The ground is darker than the palest class. Rare colours go last, so that none is buried.
    map.fill(Mark.square(Point.ORIGIN, Svg.WIDTH), 0xd4d4d4);
    dots.entrySet().stream()
        .sorted((a, b) -> b.getValue().length() - a.getValue().length())
        .forEach(each -> map.fill(each.getValue(), each.getKey()));
  }

  /** A map shows one in so many of these places. */
  static int stride(int places) {
    return (places - 1) / MOST_DOTS + 1;
  }
}
