package dev.hetnet;

import dev.hetnet.internal.execution.KernelWork;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Controls;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.scheme.Shortfall;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.score.Rsrp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which station serves whom, at what power, and how well. Rates are in bit/s for each Hz of the
 * widest carrier, so times {@link Network#bandwidthMhz} they are in Mbit/s.
 */
public final class Solution {
  /** The station of a user with no link. */
  public static final int UNSERVED = Assignment.UNSERVED;

  private final Network network;
  private final String scheme;
  private final Backend backend;
  private final Options options;
  private final Outcome outcome;
  private final Trace trace;
  private final KernelWork work;
  private volatile @Nullable Metrics metrics;
  private volatile @Nullable Rsrp rsrp;

  Solution(
      Network network,
      String scheme,
      Backend backend,
      Options options,
      Outcome outcome,
      Trace trace,
      KernelWork work) {
    this.work = work;
    this.network = network;
    this.scheme = scheme;
    this.backend = backend;
    this.options = options;
    this.outcome = outcome;
    this.trace = trace;
  }

  /** The network that was solved. */
  public Network network() {
    return network;
  }

  /** The name of the scheme. */
  public String scheme() {
    return scheme;
  }

  /**
   * {@link Backend#SCALAR}, or {@link Backend#VECTOR} if vector kernels were allowed to take over.
   */
  public Backend backend() {
    return backend;
  }

  /**
   * What would make its figures mislead, in sentences; usually empty. There is one where {@link
   * Network.Builder#neighbours} has kept too few links for these powers, and one where {@link
   * Scheme#uamser} or {@link Scheme#juapcmser} has ended over 15% below {@link Scheme#mara}, its
   * start, in the sum of the rates.
   */
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    if (FarFieldDoubt.of(this) > FarFieldDoubt.TOO_MUCH) {
      cautions.add(
          "too few links may have been kept for %s: the dropped ones make much of the interference, so its rates can be several percent off, and short of the best; double `neighbours`"
              .formatted(scheme));
    }
    if (Shortfall.appliesTo(scheme, stop() == Stop.TIME_LIMIT) && !trace.iterations().isEmpty()) {
      double start = trace.iterations().get(0).objective();
      Shortfall.caution(scheme, start, metrics().sumEffectiveRate()).ifPresent(cautions::add);
    }
    return List.copyOf(cautions);
  }

  /** The share of the kernels' work, counted in links, that the Vector API did: from 0 to 1. */
  public double vectorShare() {
    return work.vectorShare();
  }

  /** The links that the kernels went over, in all their passes. It weighs {@link #vectorShare}. */
  public long linksVisited() {
    return work.plainLinks() + work.vectorLinks();
  }

  /** The engine. */
  public Engine engine() {
    return options.engine();
  }

  /** The options that it was found or scored under, which hold its model. */
  public Options options() {
    return options;
  }

  /** The number of a user's station, or {@link #UNSERVED}. */
  public int station(int user) {
    return outcome.assignment().station()[Objects.checkIndex(user, network.userCount())];
  }

  /**
   * A user's linear SINR on its serving link, eq. (1), on its best subband; 0 if it is unserved.
   */
  public double sinr(int user) {
    return outcome.sinr()[user];
  }

  /**
   * A user's rate r, which is log2(1 + SINR) times its station's share of the widest bandwidth, if
   * it had its station to itself. With subbands it is the mean over them.
   */
  public double rate(int user) {
    return outcome.rate(user);
  }

  /**
   * A user's rate R from its share of the time, which is r / y without subbands, weights or α; 0 if
   * it is unserved.
   */
  public double effectiveRate(int user) {
    return outcome.effectiveRate(Objects.checkIndex(user, network.userCount()));
  }

  /**
   * A user's RSRP: its station's power times the gain, over that station's {@code subcarriers}, or
   * else 60 for each MHz. It is −∞ for an unserved user.
   */
  public double rsrpDbm(int user) {
    Rsrp known = rsrp;
    if (known == null) {
      known = new Rsrp(network.model().stations());
      rsrp = known;
    }
    return known.dbm(
        outcome.links(), outcome.controls(), station(user), network.order().placeOf(user));
  }

  /** The number of users on a station, y. */
  public int load(int station) {
    return outcome.assignment().load()[station];
  }

  /** A station's transmit power: the mean over the subbands. */
  public double powerWatts(int station) {
    return outcome.controls().watts(station);
  }

  /** Every user's {@link #station}, in a new array. */
  public int[] association() {
    return Arrays.copyOf(outcome.assignment().station(), network.userCount());
  }

  /** Every user's {@link #sinr}, in a new array. */
  public double[] sinrs() {
    return outcome.sinr().clone();
  }

  /** Every user's {@link #rate}, in a new array. */
  public double[] rates() {
    return IntStream.range(0, network.userCount()).mapToDouble(outcome::rate).toArray();
  }

  /** Every user's {@link #effectiveRate}, in a new array. */
  public double[] effectiveRates() {
    return IntStream.range(0, network.userCount()).mapToDouble(outcome::effectiveRate).toArray();
  }

  /** Every station's {@link #load}, in a new array. */
  public int[] loads() {
    return outcome.assignment().load().clone();
  }

  /** Every station's {@link #powerWatts}, in a new array. */
  public double[] powersWatts() {
    return IntStream.range(0, network.stations().size()).mapToDouble(this::powerWatts).toArray();
  }

  /**
   * Every station's power on each subband, as {@code [subband][station]} in a new array. Each is
   * stated as if over the whole band.
   */
  public double[][] subbandPowersWatts() {
    Controls controls = outcome.controls();
    double[][] watts = new double[controls.subbands()][network.stations().size()];
    for (int subband = 0; subband < watts.length; subband++) {
      int m = subband;
      Arrays.setAll(watts[m], n -> controls.watts(m, n));
    }
    return watts;
  }

  Outcome outcome() {
    return outcome;
  }

  /**
   * From {@link Scheme#auf}: a log utility that no association exceeds at these powers. It includes
   * 1e-6 per user for rounding. With weights or α, see {@link #alphaMeanBound}.
   */
  public OptionalDouble upperBound() {
    double bound = outcome.upperBound();
    return Double.isNaN(bound) || !outcome.links().goal().isLogUtility()
        ? OptionalDouble.empty()
        : OptionalDouble.of(bound);
  }

  /**
   * With weights or α, from a scheme that seeks the best association: a {@link Metrics#alphaMean}
   * that no association exceeds at these powers. It lets users split themselves between stations,
   * so with few users to a station even the best association stays some way below it.
   */
  public OptionalDouble alphaMeanBound() {
    int counted = outcome.countedUsers();
    double bound = outcome.upperBound();
    return Double.isNaN(bound) || !outcome.links().goal().hasAlphaMean() || counted == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(PortableMath.exp(bound / counted));
  }

  /** Utilisation, capacity and watts, if the users have a demand. No other figure heeds that. */
  public Optional<Traffic> traffic() {
    return Optional.ofNullable(outcome.loading()).map(own -> new Traffic(own, network.order()));
  }

  /** Why the scheme stopped. */
  public Stop stop() {
    return Stop.valueOf(outcome.ending().name());
  }

  /** How many times the scheme's outermost loop ran, the pass that found a repeat included. */
  public int iterations() {
    return outcome.iterations();
  }

  /** The iterations, one by one. */
  public Trace trace() {
    return trace;
  }

  /** The figures that sum this solution up. */
  public Metrics metrics() {
    Metrics known = metrics;
    if (known == null) {
      known = new Metrics(outcome, network.model().stations());
      metrics = known;
    }
    return known;
  }
}
