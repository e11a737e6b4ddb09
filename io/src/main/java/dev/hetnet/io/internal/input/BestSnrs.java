package dev.hetnet.io.internal.input;

import dev.hetnet.Network;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.math.Quantile;
import dev.hetnet.io.internal.text.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The range of the SNRs that the users have from their best stations at full power.
 *
 * @param unlinked how many users have no link. If none has one, the other figures are NaN.
 */
public record BestSnrs(double lowestDb, double medianDb, double highestDb, int unlinked) {
  /** A median outside this range comes from a wrong unit more often than not. */
  private static final double LOWEST_USUAL_DB = -20;

  private static final double HIGHEST_USUAL_DB = 120;

  private static final int SAMPLED_USERS = 9;

  /** A network of fewer users is not worth a second thread. */
  private static final int LEAST_PARALLEL_USERS = 1 << 14;

  /** Measures every user of a network. */
  public static BestSnrs of(Network network) {
    return of(network, 1);
  }

  /** As {@link #check}, but it measures all users only if a small sample looks unlikely. */
  static void spotCheck(Network network, Consumer<String> notices) {
    if (of(network, Math.max(1, network.userCount() / SAMPLED_USERS)).isUnlikely()) {
      of(network).check(notices);
    }
  }

  private boolean isUnlikely() {
    return medianDb < LOWEST_USUAL_DB || medianDb > HIGHEST_USUAL_DB;
  }

  /** Gives notice if these are not the SNRs of a real network. */
  public void check(Consumer<String> notices) {
    if (isUnlikely()) {
      notices.accept(
          "warning: the median of the users' best SNRs is "
              + Numbers.format(medianDb, 3)
              + " dB, which is unlikely; check `unit`, the powers and the noise");
    }
  }

  private static BestSnrs of(Network network, int stride) {
    double[] perGain =
        network.stations().stream()
            .mapToDouble(s -> s.fullPowerWatts() / PortableMath.fromDb(s.noiseDbm() - 30))
            .toArray();
    int users = network.userCount() / stride;
    IntStream numbers = IntStream.range(0, users);
    double[] best = new double[users];
    (users < LEAST_PARALLEL_USERS ? numbers : numbers.parallel())
        .forEach(k -> best[k] = bestSnr(network, k * stride, perGain));
    DoubleSummaryStatistics heard = Arrays.stream(best).filter(snr -> snr > 0).summaryStatistics();
    int unlinked = users - (int) heard.getCount();
    return unlinked == users
        ? new BestSnrs(Double.NaN, Double.NaN, Double.NaN, unlinked)
        : new BestSnrs(
            rounded(heard.getMin()),
            rounded(Quantile.ranked(best, (unlinked + users) / 2)),
            rounded(heard.getMax()),
            unlinked);
  }

  private static double bestSnr(Network network, int user, double[] perGain) {
    double[] best = {0};
    network.linksOf(
        user,
        (n, gain) -> {
          if (gain * perGain[n] > best[0]) {
            best[0] = gain * perGain[n];
          }
        });
    return best[0];
  }

  private static double rounded(double snr) {
    return Math.rint(10 * PortableMath.toDb(snr)) / 10;
  }

  /** The range as the fields of {@code summary.json}. */
  public Map<String, Object> fields() {
    Map<String, Object> range = new LinkedHashMap<>();
    range.put("lowest", lowestDb);
    range.put("median", medianDb);
    range.put("highest", highestDb);
    return Double.isNaN(medianDb) ? Map.of() : Map.of("best_snr_db", range);
  }

  @Override
  public String toString() {
    return Double.isNaN(medianDb)
        ? "no user has a link"
        : "best SNRs from "
            + Numbers.format(lowestDb)
            + " to "
            + Numbers.format(highestDb)
            + " dB, median "
            + Numbers.format(medianDb)
            + (unlinked > 0 ? "; " + unlinked + " users have no link" : "");
  }
}
