package dev.hetnet.internal.score;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.math.Quantile;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.traffic.Loading;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/** The served users of an outcome, with the sums that {@link Metric}s are made of. */
final class Served {
  /** A term of a sum over users. */
  interface Term {
    double of(int station, double effectiveRate);
  }

  private final Outcome outcome;
  private final List<StationSpec> stations;

  // The first so many entries are those of the served users, in order.
  private final int[] stationOf;
  private final double[] rates;
  private int count;

  /** How many of the rates count. Those after the served users' are the unserved rate. */
  private final int counted;

  Served(Outcome outcome, List<StationSpec> stations) {
    this.outcome = outcome;
    this.stations = stations;
    rates = new double[outcome.sinr().length];
    stationOf = new int[rates.length];
    for (int k = 0; k < rates.length; k++) {
      if (outcome.assignment().station()[k] != Assignment.UNSERVED) {
        stationOf[count] = outcome.assignment().station()[k];
        rates[count++] = outcome.effectiveRate(k);
      }
    }
    counted = outcome.countedUsers();
    Arrays.fill(rates, count, counted, outcome.received().unservedRate());
  }

  StationSpec station(int n) {
    return stations.get(n);
  }

  double load(int n) {
    return outcome.assignment().load()[n];
  }

  double watts(int n) {
    return outcome.controls().watts(n);
  }

  /** The denominator of eq. (32). */
  double drawnWatts(int n) {
    return station(n).get(Field.AMPLIFIER) * watts(n) + station(n).get(Field.CIRCUIT);
  }

  double overUsers(Term term) {
    return sum(count, i -> term.of(stationOf[i], rates[i]));
  }

  double overStations(IntToDoubleFunction term) {
    return sum(stations.size(), term);
  }

  /** In order, and without the compensation of a stream's sum, which may differ between JDKs. */
  private static double sum(int terms, IntToDoubleFunction term) {
    double sum = 0;
    for (int i = 0; i < terms; i++) {
      sum += term.applyAsDouble(i);
    }
    return sum;
  }

  /** A sum over the number of served users; 0 if there are none. */
  double perUser(double sum) {
    return count == 0 ? 0 : sum / count;
  }

  double rateSum() {
    return sum(counted, i -> rates[i]);
  }

  double meanRate() {
    return counted == 0 ? 0 : rateSum() / counted;
  }

  double logUtility() {
    return sum(counted, i -> PortableMath.log(rates[i]));
  }

  double rateQuantile(double share) {
    return counted == 0 ? 0 : Quantile.of(rates, counted, share);
  }

  Loading loading() {
    return Objects.requireNonNull(outcome.loading());
  }

  double alphaMean() {
    return counted == 0 ? 0 : PortableMath.exp(outcome.utility() / counted);
  }

  double countBelow(double sinr) {
    int[] station = outcome.assignment().station();
    return sum(
        rates.length, k -> station[k] != Assignment.UNSERVED && outcome.sinr()[k] < sinr ? 1 : 0);
  }

  /** Eq. (31). */
  double jainIndex() {
    double squares = overStations(n -> load(n) * load(n));
    return count == 0 ? 0 : (double) count * count / (stations.size() * squares);
  }
}
