package dev.hetnet;

import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.math.Quantile;
import dev.hetnet.internal.math.Vectors;
import dev.hetnet.internal.model.Controls;
import dev.hetnet.internal.model.RateCurve;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.score.Rsrp;
import dev.hetnet.internal.score.Scorer;
import dev.hetnet.internal.traffic.Capacity;
import dev.hetnet.internal.traffic.Loading;
import dev.hetnet.internal.traffic.Loadings;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * What users get under a {@link Plan}. Rates are effective rates R in bit/s/Hz. Users who hear
 * nobody count as uncovered, and are left out of all else. A figure of no users is 0.
 */
public final class PlanScore {
  private static final String UNCOVERED = "uncovered_share";

  private final Map<String, Double> figures;

  private final @Nullable Loadings loadings;

  private PlanScore(Map<String, Double> figures, @Nullable Loadings loadings) {
    this.loadings = loadings;
    this.figures = Collections.unmodifiableMap(figures);
  }

  /** Over all users of some sets, which are among the stations of a network. */
  static PlanScore of(
      List<Links> sets, Network network, Controls controls, Options options, double coverageDbm) {
    List<StationSpec> stations = network.model().stations();
    Rsrp rsrp = new Rsrp(stations);
    DoubleArrayList rates = new DoubleArrayList();
    DoubleArrayList levels = new DoubleArrayList();
    DoubleArrayList sinrs = new DoubleArrayList();
    List<Loading> loaded = new ArrayList<>();
    double utility = 0;
    double rateSum = 0;
    double users = 0;
    double covered = 0;
    for (Links set : sets) {
      Outcome outcome;
      try (Workspace workspace =
          new Workspace(set, options.backend().kernels(), options.threads())) {
        outcome = Scorer.attach(workspace, controls).loaded(workspace, stations);
      }
      Optional.ofNullable(outcome.loading()).ifPresent(loaded::add);
      utility += outcome.utility();
      users += set.users();
      for (int k = 0; k < set.users(); k++) {
        int n = outcome.assignment().station()[k];
        if (n != Solution.UNSERVED) {
          double level = rsrp.dbm(set, controls, n, k);
          double rate = outcome.effectiveRate(k);
          covered += level >= coverageDbm ? 1 : 0;
          rateSum += rate;
          rates.add(rate);
          levels.add(level);
          sinrs.add(outcome.sinr()[k]);
        }
      }
    }
    int served = rates.size();
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put(Metric.ALPHA_MEAN.key, served == 0 ? 0 : PortableMath.exp(utility / served));
    figures.put(Metric.MEAN_RATE.key, rateSum / Math.max(1, served));
    figures.put(Metric.P5_RATE.key, quantile(rates, 0.05));
    figures.put(UNCOVERED, (users - covered) / users);
    figures.put("unserved_share", (users - served) / users);
    figures.put("p5_rsrp_dbm", quantile(levels, 0.05));
    figures.put("median_rsrp_dbm", quantile(levels, 0.5));
    figures.put("p5_sinr_db", served == 0 ? 0 : PortableMath.toDb(quantile(sinrs, 0.05)));
    figures.put("median_sinr_db", served == 0 ? 0 : PortableMath.toDb(quantile(sinrs, 0.5)));
    if (sets.get(0).curve() == RateCurve.TR_36942) {
      figures.put(
          "below_minus_10_db_share",
          sinrs.doubleStream().filter(sinr -> sinr < RateCurve.LEAST_SINR).count() / users);
    }
    double watts = 0;
    for (int n = 0; n < network.stations().size(); n++) {
      watts += controls.watts(n);
    }
    figures.put(Metric.TOTAL_POWER_W.key, watts);
    if (loaded.isEmpty()) {
      return new PlanScore(figures, null);
    }
    Loadings loadings =
        Loadings.of(stations, controls.power(), loaded.stream().map(Loading::utilisation).toList());
    addTraffic(loaded, loadings, figures);
    return new PlanScore(figures, loadings);
  }

  private static void addTraffic(List<Loading> draws, Loadings all, Map<String, Double> figures) {
    List<Capacity> limited =
        draws.stream().map(Loading::capacity).filter(own -> Double.isFinite(own.value())).toList();
    if (!limited.isEmpty()) {
      figures.put(Metric.CAPACITY.key, mean(limited.stream().mapToDouble(Capacity::value)));
      figures.put(Metric.CAPACITY_LOW.key, mean(limited.stream().mapToDouble(Capacity::low)));
      figures.put(Metric.CAPACITY_HIGH.key, mean(limited.stream().mapToDouble(Capacity::high)));
    }
    figures.put(Metric.MAX_UTILISATION.key, Arrays.stream(all.peak()).max().orElseThrow());
    figures.put(
        Metric.OVERLOADED.key, (double) Arrays.stream(all.peak()).filter(peak -> peak > 1).count());
    figures.put(Metric.DRAWN_W.key, all.totalWatts());
    figures.put(
        Metric.SET_ASIDE.key, mean(draws.stream().mapToDouble(own -> own.setAside().length)));
  }

  private static double mean(DoubleStream values) {
    double[] all = values.toArray();
    return Vectors.sum(all) / all.length;
  }

  private static double quantile(DoubleArrayList values, double share) {
    return values.isEmpty() ? 0 : Quantile.of(values.elements(), values.size(), share);
  }

  private double get(String key) {
    return Objects.requireNonNull(figures.get(key));
  }

  /** The rate that a plan raises: the geometric mean, weighted if the users have weights. */
  public double alphaMean() {
    return get(Metric.ALPHA_MEAN.key);
  }

  /** The mean rate. */
  public double meanRate() {
    return get(Metric.MEAN_RATE.key);
  }

  /** The 5th percentile of the rates. */
  public double p5Rate() {
    return get(Metric.P5_RATE.key);
  }

  /** The share of users below the floor of RSRP, or who hear nobody, from 0 to 1. */
  public double uncoveredShare() {
    return get(UNCOVERED);
  }

  /**
   * Each station's utilisation, on average over the draws of users, in a new array; empty if they
   * have no demand. See {@link Traffic}.
   */
  public double[] utilisations() {
    return loadings == null ? new double[0] : loadings.mean().clone();
  }

  /** The same, in the draw in which each station is busiest. */
  public double[] peakUtilisations() {
    return loadings == null ? new double[0] : loadings.peak().clone();
  }

  /** The same for the watts that each station draws on average. */
  public double[] drawnWatts() {
    return loadings == null ? new double[0] : loadings.drawnWatts().clone();
  }

  /**
   * These and other figures, in a fixed order, under their names in files. With a demand, {@code
   * max_utilisation} and {@code overloaded} count any draw of users, and the other figures of
   * {@link Traffic} are means over the draws.
   */
  public Map<String, Double> asMap() {
    return figures;
  }

  @Override
  public String toString() {
    return figures.toString();
  }
}
