package dev.hetnet;

import dev.hetnet.internal.math.Quantile;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The figures that sum a solution up. Rates are effective rates R in bit/s/Hz. Unserved users are
 * left out, and a mean over no users is 0.
 */
public final class Metrics {
  private static final Map<String, ToDoubleFunction<Metrics>> NAMED = new LinkedHashMap<>();

  static {
    NAMED.put("sum_effective_rate", Metrics::sumEffectiveRate);
    NAMED.put("mean_rate", Metrics::meanRate);
    NAMED.put("p5_rate", Metrics::p5Rate);
    NAMED.put("log_utility", Metrics::logUtility);
    NAMED.put("jain_load", Metrics::jainLoad);
    NAMED.put("macro_share", Metrics::macroShare);
    NAMED.put("mean_energy_efficiency", Metrics::meanEnergyEfficiency);
    NAMED.put("total_power_w", Metrics::totalPowerWatts);
  }

  private final int unserved;
  private final double sumEffectiveRate;
  private final double meanRate;
  private final double p5Rate;
  private final double logUtility;
  private final double jainLoad;
  private final double macroShare;
  private final double meanEnergyEfficiency;
  private final double totalPowerWatts;

  Metrics(Solution solution) {
    List<Station> stations = solution.network().stations();
    double[] drawnWatts = new double[stations.size()];
    double power = 0;
    double squaredLoads = 0;
    int onMacro = 0;
    for (int n = 0; n < stations.size(); n++) {
      Station station = stations.get(n);
      double watts = solution.powerWatts(n);
      drawnWatts[n] = station.amplifier() * watts + station.circuitWatts();
      power += watts;
      squaredLoads += (double) solution.load(n) * solution.load(n);
      onMacro += station.tier().equals(Station.MACRO) ? solution.load(n) : 0;
    }
    double[] rates = new double[solution.network().userCount()];
    int served = 0;

    double efficiency = 0;
    for (int k = 0; k < rates.length; k++) {
      if (solution.station(k) != Solution.UNSERVED) {
        double rate = solution.effectiveRate(k);
        rates[served++] = rate;

        efficiency += rate / drawnWatts[solution.station(k)];
      }
    }
    unserved = rates.length - served;
    sumEffectiveRate = solution.outcome().sumEffectiveRate();
    meanRate = ratio(sumEffectiveRate, served);
    p5Rate = served == 0 ? 0 : Quantile.of(rates, served, 0.05);
    logUtility = solution.outcome().logUtility();
    jainLoad = ratio((double) served * served, stations.size() * squaredLoads);
    macroShare = ratio(onMacro, served);
    meanEnergyEfficiency = ratio(efficiency, served);
    totalPowerWatts = power;
  }

  private static double ratio(double numerator, double denominator) {
    return denominator == 0 ? 0 : numerator / denominator;
  }

  /** The number of users with no link. */
  public int unserved() {
    return unserved;
  }

  /** F, the paper's objective, eq. (2). */
  public double sumEffectiveRate() {
    return sumEffectiveRate;
  }

  /** The mean rate. */
  public double meanRate() {
    return meanRate;
  }

  /** The 5th percentile of the rates, by linear interpolation. */
  public double p5Rate() {
    return p5Rate;
  }

  /** Σ ln R, the measure of proportional fairness. */
  public double logUtility() {
    return logUtility;
  }

  /** Jain's index of the loads of all stations, eq. (31): 1 if they are equal. */
  public double jainLoad() {
    return jainLoad;
  }

  /** The share of users on stations of the tier {@link Station#MACRO}. */
  public double macroShare() {
    return macroShare;
  }

  /** The mean of a user's rate over the watts that its station draws, eq. (32). */
  public double meanEnergyEfficiency() {
    return meanEnergyEfficiency;
  }

  /** The sum of the transmit powers. */
  public double totalPowerWatts() {
    return totalPowerWatts;
  }

  /** The keys of {@link #asMap}, in its order. */
  public static List<String> names() {
    return List.copyOf(NAMED.keySet());
  }

  /** Every figure but {@link #unserved}, in a fixed order, under the name it has in files. */
  public Map<String, Double> asMap() {
    Map<String, Double> map = new LinkedHashMap<>();
    NAMED.forEach((name, figure) -> map.put(name, figure.applyAsDouble(this)));
    return Collections.unmodifiableMap(map);
  }

  @Override
  public String toString() {
    return asMap().toString();
  }
}
