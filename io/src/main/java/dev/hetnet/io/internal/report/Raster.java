package dev.hetnet.io.internal.report;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.internal.math.PortableMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A square grid of points over a network, with every station's gain at each.
 *
 * @param whole whether it covers all of the network, or only its densest part
 * @param points row by row, from the south-west
 */
public record Raster(
    Point middle, double sideMetres, boolean whole, List<Point> points, Network gains) {
  /** The number of points along a side. */
  static final int SIZE = 96;

  /** With more stations than this, a cell would cover too few points to be seen. */
  private static final int MAX_STATIONS = 1500;

  private static final double NEAR_METRES = 6000;

  /**
   * The serving station and the SINR at each point, on one carrier.
   *
   * @param station the strongest station, or −1 where none is heard
   */
  record Service(int[] station, double[] sinrDb) {}

  /** The grid over a drop's stations and users; empty if it is too large for one map. */
  public static Optional<Raster> of(Drop drop, Function<List<Point>, Network> coverage) {
    if (drop.stations().size() > MAX_STATIONS) {
      return Optional.empty();
    }
    Point densest =
        Collections.max(
            drop.stations(),
            Comparator.comparingLong(
                at -> drop.stations().stream().filter(other -> isNear(at, other)).count()));
    List<Point> every = Stream.concat(drop.stations().stream(), drop.users().stream()).toList();
    List<Point> near = every.stream().filter(at -> isNear(densest, at)).toList();
    // A map of several towns would be too coarse to show cells, so it keeps to the densest one.
    boolean whole =
        every.stream().allMatch(at -> at.minus(densest).squared() < 9 * NEAR_METRES * NEAR_METRES)
            || drop.stations().stream().filter(at -> isNear(densest, at)).distinct().count() == 1;
    List<Point> all = whole ? every : near;
    DoubleSummaryStatistics east = all.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics north = all.stream().mapToDouble(Point::y).summaryStatistics();
    Point middle =
        new Point((east.getMin() + east.getMax()) / 2, (north.getMin() + north.getMax()) / 2);
    double extent = Math.max(east.getMax() - east.getMin(), north.getMax() - north.getMin());
    double side = 1.06 * Math.max(20, extent);
    List<Point> points = new ArrayList<>();
    for (int row = 0; row < SIZE; row++) {
      double y = side * ((row + 0.5) / SIZE - 0.5);
      for (int column = 0; column < SIZE; column++) {
        points.add(middle.plus(new Point(side * ((column + 0.5) / SIZE - 0.5), y)));
      }
    }
    return Optional.of(new Raster(middle, side, whole, points, coverage.apply(points)));
  }

  private static boolean isNear(Point a, Point b) {
    return a.minus(b).squared() < NEAR_METRES * NEAR_METRES;
  }

  /**
   * The strongest mean power serves, and the SINR is that of its best subband. Watts are by subband
   * and station.
   */
  Service service(String carrier, double[] meanWatts, double[][] watts) {
    int[] serving = strongest(onCarrier(carrier, meanWatts));
    double[] sinrDb = new double[serving.length];
    Arrays.fill(sinrDb, Double.NEGATIVE_INFINITY);
    for (double[] subband : watts) {
      double[] sent = onCarrier(carrier, subband);
      Arrays.setAll(
          sinrDb,
          k -> serving[k] < 0 ? sinrDb[k] : Math.max(sinrDb[k], sinrDb(k, serving[k], sent)));
    }
    return new Service(serving, sinrDb);
  }

  private double[] onCarrier(String carrier, double[] watts) {
    return IntStream.range(0, watts.length)
        .mapToDouble(n -> gains.stations().get(n).carrier().equals(carrier) ? watts[n] : 0)
        .toArray();
  }

  private int[] strongest(double[] sent) {
    int[] best = new int[points.size()];
    for (int k = 0; k < best.length; k++) {
      best[k] = -1;
      double strongest = 0;
      for (int n = 0; n < sent.length; n++) {
        double signal = signal(k, n, sent);
        best[k] = signal > strongest ? n : best[k];
        strongest = Math.max(signal, strongest);
      }
    }
    return best;
  }

  private double sinrDb(int point, int serving, double[] sent) {
    double others = 0;
    for (int n = 0; n < sent.length; n++) {
      others += n == serving ? 0 : signal(point, n, sent);
    }
    double noise = PortableMath.fromDb(gains.stations().get(serving).noiseDbm() - 30);
    return PortableMath.toDb(signal(point, serving, sent) / (others + noise));
  }

  private double signal(int point, int station, double[] sent) {
    return sent[station] == 0 ? 0 : sent[station] * gains.gain(point, station);
  }
}
