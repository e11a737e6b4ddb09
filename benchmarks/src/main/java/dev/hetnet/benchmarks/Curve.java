package dev.hetnet.benchmarks;

import dev.hetnet.benchmarks.routine.PinnedBenchmark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A sweep, measured.
 *
 * @param micros the samples at each of the sweep's values
 * @param cacheBytes the most data that counts as in cache
 */
record Curve(Sweep sweep, List<Samples> micros, long cacheBytes) {
  /**
   * Measures the points in cache alone, in turns and in this JVM. Each counts with its best lap.
   */
  static Curve inTurns(Sweep whole, Plan.Timing timing, long cacheBytes) throws Exception {
    Sweep sweep = whole.within(cacheBytes);
    List<PinnedBenchmark> points = sweep.values().stream().map(sweep::create).toList();
    List<Turns.Rival> rivals = new ArrayList<>();
    for (PinnedBenchmark point : points) {
      point.setUp();
      rivals.add(new Turns.Rival(List.of(point.parts())));
    }
    List<Turns.Lap> laps = rivals.isEmpty() ? List.of() : new Turns(rivals, timing).measure();
    List<Samples> micros = new ArrayList<>();
    for (PinnedBenchmark point : points) {
      int i = micros.size();
      micros.add(
          new Samples(
              laps.stream().mapToDouble(lap -> lap.micros()[i]).sorted().limit(1).toArray(), ""));
      point.tearDown();
    }
    return new Curve(sweep, micros, cacheBytes);
  }

  boolean inCache(int point) {
    return sweep.fits(sweep.values().get(point), cacheBytes);
  }

  /** The least-squares exponent over the points in cache, or beyond it; empty with under two. */
  Optional<Interval> exponent(boolean cached) {
    SimpleRegression line = new SimpleRegression();
    int points = 0;
    for (int i = 0; i < micros.size(); i++) {
      if (inCache(i) == cached) {
        points++;
        for (double cost : micros.get(i).costs()) {
          line.addData(Math.log(sweep.values().get(i)), Math.log(cost));
        }
      }
    }
    if (points < 2) {
      return Optional.empty();
    }
    double half = line.getN() < 3 ? 0 : line.getSlopeConfidenceInterval();
    return Optional.of(
        new Interval(line.getSlope(), line.getSlope() - half, line.getSlope() + half));
  }

  Curve plus(Curve later) {
    return new Curve(
        sweep,
        IntStream.range(0, micros.size())
            .mapToObj(i -> micros.get(i).plus(later.micros.get(i)))
            .toList(),
        cacheBytes);
  }
}
