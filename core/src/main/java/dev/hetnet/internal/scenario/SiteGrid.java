package dev.hetnet.internal.scenario;

import dev.hetnet.Point;
import dev.hetnet.Station;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/** Sites with one path loss, sorted into square cells so that the nearest can be visited first. */
final class SiteGrid {
  /** One user's search. */
  interface Search {
    /** The received power below which a link is no longer wanted. It only rises. */
    double weakestWatts();

    /** The shadowing between the user and a mast, in standard deviations. */
    double shadowing(int mast);

    /** Computes the links of a site that may be strong enough to keep. */
    void visit(int site);
  }

  private static final double SITES_PER_CELL = 4;

  /** A sectored site counts by its mean over all bearings only when so many times too weak. */
  private static final double SECTOR_MARGIN = 10;

  private final PathLoss loss;
  private final RoughGain rough;

  /** The highest power of any station in watts, times the margin for the rough gain's error. */
  private final double loudest;

  private final double sectorMargin;
  private final double west;
  private final double south;
  private final double side;
  private final int columns;
  private final int rows;

  // The sites, sorted by cell: those of cell c are from first[c] up to first[c + 1]. Each has four
  // figures: x, y, z, and the watts that it sends on average over all bearings.
  private final int[] first;
  private final int[] numberOf;
  private final int[] mastOf;
  private final double[] figures;

  /** A summed-area table: for each corner, the watts sent by all cells south-west of it. */
  private final double[] wattsBefore;

  /** The mean gain, shadowing included, from the square ring of cells at each distance. */
  private final double[] ringGain;

  /** The grid of the sites with these numbers, which share their path loss. */
  SiteGrid(List<Site> sites, int[] numbers, double minDistanceMetres) {
    List<Site> own = Arrays.stream(numbers).mapToObj(sites::get).toList();
    loss = own.get(0).loss();
    rough = new RoughGain(loss, minDistanceMetres);
    loudest =
        rough.margin
            * own.stream()
                .flatMap(s -> s.stations().stream())
                .mapToDouble(Station::fullPowerWatts)
                .max()
                .orElseThrow();
    sectorMargin =
        own.stream().anyMatch(s -> s.stations().get(0).azimuthDeg().isPresent())
            ? SECTOR_MARGIN
            : 1;
    var xs = own.stream().mapToDouble(s -> s.position().x()).summaryStatistics();
    var ys = own.stream().mapToDouble(s -> s.position().y()).summaryStatistics();
    west = xs.getMin();
    south = ys.getMin();
    double extent = Math.max(1, Math.max(xs.getMax() - west, ys.getMax() - south));
    side = extent / Math.ceil(Math.sqrt(numbers.length / SITES_PER_CELL));
    columns = 1 + (int) ((xs.getMax() - west) / side);
    rows = 1 + (int) ((ys.getMax() - south) / side);
    IntArrayList[] lists = new IntArrayList[columns * rows];
    Arrays.setAll(lists, cell -> new IntArrayList());
    for (int number : numbers) {
      Point at = sites.get(number).position();
      lists[row(at) * columns + column(at)].add(number);
    }
    first = new int[lists.length + 1];
    for (int cell = 0; cell < lists.length; cell++) {
      first[cell + 1] = first[cell] + lists[cell].size();
    }
    numberOf = Arrays.stream(lists).flatMapToInt(IntArrayList::intStream).toArray();
    mastOf = new int[numbers.length];
    figures = new double[4 * numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      Site site = sites.get(numberOf[i]);
      Point at = site.position();
      mastOf[i] = site.mast();
      double[] four = {at.x(), at.y(), at.z(), Channel.meanWatts(site)};
      System.arraycopy(four, 0, figures, 4 * i, 4);
    }
    wattsBefore = new double[(rows + 1) * (columns + 1)];
    for (int y = 0; y < rows; y++) {
      double inRow = 0;
      for (int x = 0; x < columns; x++) {
        for (int i = first[y * columns + x]; i < first[y * columns + x + 1]; i++) {
          inRow += figures[4 * i + 3];
        }
        wattsBefore[(y + 1) * (columns + 1) + x + 1] =
            wattsBefore[y * (columns + 1) + x + 1] + inRow;
      }
    }
    ringGain = new double[Math.max(columns, rows)];
    for (int ring = 1; ring < ringGain.length; ring++) {
      for (int along = 1 - ring; along <= ring; along++) {
        ringGain[ring] +=
            loss.meanGain(side * side * ((double) ring * ring + (double) along * along))
                / (2 * ring);
      }
    }
  }

  private double wattsWithin(int column, int row, int ring) {
    int left = Math.max(0, column - ring);
    int right = Math.min(columns, column + ring + 1);
    int below = Math.max(0, row - ring) * (columns + 1);
    int above = Math.min(rows, row + ring + 1) * (columns + 1);
    return wattsBefore[above + right]
        - wattsBefore[above + left]
        - wattsBefore[below + right]
        + wattsBefore[below + left];
  }

  /** The mean power received from a ring and all beyond it. */
  private double meanWattsFrom(int firstRing, Point at) {
    int column = column(at);
    int row = row(at);
    double outside =
        Math.max(
            Math.max(west - at.x(), at.x() - west - columns * side),
            Math.max(south - at.y(), at.y() - south - rows * side));
    double sum = 0;
    double inner = wattsWithin(column, row, firstRing - 1);
    for (int ring = firstRing; ring < ringGain.length; ring++) {
      double outer = wattsWithin(column, row, ring);
      double reach = (ring + 0.5) * side + outside;
      sum +=
          Math.max(0, outer - inner)
              * (outside > 0 ? loss.meanGain(reach * reach) : ringGain[ring]);
      inner = outer;
    }
    return sum;
  }

  private int column(Point at) {
    return Math.max(0, Math.min(columns - 1, (int) ((at.x() - west) / side)));
  }

  private int row(Point at) {
    return Math.max(0, Math.min(rows - 1, (int) ((at.y() - south) / side)));
  }

  /**
   * Visits the sites that may be strong enough to keep, in rings of cells about a point. It stops
   * at the ring where even a shadowing of {@code deviations} in a site's favour would not suffice.
   *
   * @return the watts received from the sites that were not visited: a rough figure for those in
   *     the rings searched, and the mean for those beyond
   */
  double visit(Point from, double deviations, Search search) {
    int column = column(from);
    int row = row(from);
    double luck = loudest * rough.shadowing(deviations);
    double watts = 0;
    for (int ring = 0; ring < Math.max(columns, rows); ring++) {
      double nearest = (ring - 1) * side;
      if (ring > 1 && luck * rough.median(nearest * nearest) < search.weakestWatts()) {
        return watts + meanWattsFrom(ring, from);
      }
      int left = Math.max(0, column - ring);
      int right = Math.min(columns - 1, column + ring);
      for (int y = Math.max(0, row - ring); y <= Math.min(rows - 1, row + ring); y++) {
        int leftCell = y * columns + left;
        int rightCell = y * columns + right;
        if (Math.abs(y - row) == ring) {
          watts += visitCells(leftCell, rightCell, from, luck, search);
        } else {
          watts += left == column - ring ? visitCells(leftCell, leftCell, from, luck, search) : 0;
          watts +=
              right == column + ring ? visitCells(rightCell, rightCell, from, luck, search) : 0;
        }
      }
    }
    return watts;
  }

  private double visitCells(int firstCell, int lastCell, Point from, double luck, Search search) {
    double watts = 0;
    double weakest = search.weakestWatts();
    for (int i = first[firstCell], end = first[lastCell + 1]; i < end; i++) {
      double x = figures[4 * i] - from.x();
      double y = figures[4 * i + 1] - from.y();
      double z = figures[4 * i + 2] - from.z();
      double gain = rough.median(x * x + y * y + z * z);
      if (luck * gain < weakest) {
        watts += figures[4 * i + 3] * gain * rough.meanShadowing;
        continue;
      }
      gain *= rough.shadowing(search.shadowing(mastOf[i]));
      if (loudest * sectorMargin * gain < weakest) {
        watts += figures[4 * i + 3] * gain;
      } else {
        search.visit(numberOf[i]);
        weakest = search.weakestWatts();
      }
    }
    return watts;
  }
}
