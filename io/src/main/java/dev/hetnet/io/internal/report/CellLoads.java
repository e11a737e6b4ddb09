package dev.hetnet.io.internal.report;

import dev.hetnet.PlanScore;
import dev.hetnet.Solution;
import dev.hetnet.Traffic;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** How busy each cell is under one setting. */
final class CellLoads {
  /** How the names of its files end. */
  final String key;

  final Setting setting;

  /** Each cell's utilisation, on average over the draws of users. */
  final double[] mean;

  /** The same in the draw in which the cell is busiest. */
  final double[] peak;

  final double[] drawnWatts;

  private CellLoads(
      String key, Setting setting, double[] mean, double[] peak, double[] drawnWatts) {
    this.key = key;
    this.setting = setting;
    this.mean = mean;
    this.peak = peak;
    this.drawnWatts = drawnWatts;
  }

  /** Over a plan's held-out draws. */
  static CellLoads of(String key, Setting setting, PlanScore score) {
    return new CellLoads(
        key, setting, score.utilisations(), score.peakUtilisations(), score.drawnWatts());
  }

  /** For the one set of users of a solution that has traffic. */
  static CellLoads of(Solution solution) {
    Traffic traffic = solution.traffic().orElseThrow();
    double[] busy = traffic.utilisations();
    return new CellLoads(solution.scheme(), Setting.of(solution), busy, busy, traffic.drawnWatts());
  }

  boolean isAsleep(int cell) {
    return setting.pilotWatts[cell] == 0;
  }

  boolean isOverloaded(int cell) {
    return peak[cell] > 1;
  }

  /** Every cell, the busiest first. */
  List<Integer> busiestFirst() {
    return IntStream.range(0, peak.length)
        .boxed()
        .sorted(Comparator.comparingDouble(n -> -peak[n]))
        .toList();
  }
}
