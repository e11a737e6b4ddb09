package dev.hetnet;

import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.math.Quantile;
import dev.hetnet.internal.model.Controls;
import dev.hetnet.internal.model.RateCurve;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.score.Rsrp;
import dev.hetnet.internal.score.Scorer;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What users get under a {@link Plan}. Rates are effective rates R in bit/s/Hz. Users who hear
 * nobody count as uncovered, and are left out of all else. A figure of no users is 0.
 */
public final class PlanScore {
  private static final String UNCOVERED = "uncovered_share";

  private final Map<String, Double> figures;

  private PlanScore(Map<String, Double> figures) {
    this.figures = Collections.unmodifiableMap(figures);
  }

  /** Over all users of some sets, which are among the stations of a network. */
  static PlanScore of(
      List<Links> sets, Network network, Controls controls, Options options, double coverageDbm) {
    Rsrp rsrp = new Rsrp(network.model().stations());
    DoubleArrayList rates = new DoubleArrayList();
    DoubleArrayList levels = new DoubleArrayList();
    DoubleArrayList sinrs = new DoubleArrayList();
    double utility = 0;
    double rateSum = 0;
    double users = 0;
    double covered = 0;
    for (Links set : sets) {
      Outcome outcome;
      try (Workspace workspace =
          new Workspace(set, options.backend().kernels(), options.threads())) {
        outcome = Scorer.attach(workspace, controls);
      }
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
    return new PlanScore(figures);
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

  /** These and other figures, in a fixed order, under their names in files. */
  public Map<String, Double> asMap() {
    return figures;
  }

  @Override
  public String toString() {
    return figures.toString();
  }
}
