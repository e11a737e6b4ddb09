package dev.hetnet.internal.plan;

import dev.hetnet.internal.airtime.Airtime;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.math.Vectors;
import dev.hetnet.internal.model.Controls;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.network.Links;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What turning one station down or off would do to watts, coverage and utilisation. It reads only
 * that station's users, so a search over all stations takes time in proportion to the users.
 *
 * <p>Attachment and coverage are exact. The fitted sets are pooled, so a station has one mean
 * utilisation, and a deviation between draws as if users came independently. A change's effect on
 * the interference of other users comes only with the next {@link #settle}. So the figures only
 * steer the search, and none is reported. An instance belongs to one thread.
 */
final class Forecast {
  /**
   * The effect of a change that keeps the limit on utilisation and strands no fitted user.
   *
   * @param savedWatts at all stations
   * @param softLoss the share of the users that it uncovers, by a step about 1 dB wide
   * @param addedLoad the sum of the utilisation that other stations take on
   * @param covers whether the fitted users stay within the limit on coverage
   * @param coversHeldOut the same for the held-out ones
   */
  record Effect(
      double savedWatts,
      double softLoss,
      double addedLoad,
      boolean covers,
      boolean coversHeldOut) {}

  /** A station's mean utilisation stays so many deviations below the limit. */
  private static final double DEVIATIONS = 3;

  /** Coverage goes by an RSRP that is rounded to twice this. */
  private static final double ROUNDING_DB = 5e-6;

  private final List<StationSpec> stations;
  private final Links like;
  private final Neighbourhood near;
  private final int fittedSets;
  private final int fittedUsers;

  // By station. The floor is the level of a signal at the limit of coverage.
  private final double[] power;
  private final double[] offset;
  private final double[] loudness;
  private final double[] sent;
  private final double[] floor;
  private final double[] mean;
  private final double[] variance;
  private final IntArrayList[] members;

  // By user. The held-out ones come last, and have neither demand nor interference.
  private final int[] slot;
  private final double[] demand;
  private final float[] interference;

  /** How many more of the fitted users, and of the held-out ones, may be uncovered. */
  private final double[] room = new double[2];

  // The change last tried: its users' slots, the other stations that it loads, and by how much.
  private final IntArrayList newSlots = new IntArrayList();
  private final IntArrayList receivers = new IntArrayList();
  private final double[] moreMean;
  private final double[] moreVariance;
  private final int[] lost = new int[2];
  private int tried;
  private double triedPower;

  /** At a setting. {@code utilisation} is a first guess. */
  Forecast(
      Trials trials,
      Overloads overloads,
      List<StationSpec> stations,
      Setting start,
      double[] utilisation) {
    this.stations = stations;
    List<Links> sets = trials.draws.all();
    like = sets.get(0);
    fittedSets = trials.draws.fitted().size();
    fittedUsers = fittedSets * like.users();
    Controls controls = trials.grid.controls(start, 1);
    power = controls.power().clone();
    offset = controls.offset();
    loudness = byStation(controls::loudness);
    mean = utilisation.clone();
    sent = byStation(n -> Math.min(1, mean[n]) * power[n]);
    floor =
        byStation(
            n ->
                PortableMath.fromDb(
                    trials.limits.coverageDbm() - trials.rsrp.dbm(n, 1) - ROUNDING_DB));
    variance = new double[power.length];
    moreMean = new double[power.length];
    moreVariance = new double[power.length];
    members = new IntArrayList[power.length];
    Arrays.setAll(members, n -> new IntArrayList());
    near = new Neighbourhood(sets, loudness, sent);
    slot = new int[sets.size() * like.users()];
    demand =
        trials.draws.fitted().stream()
            .flatMapToDouble(set -> Arrays.stream(overloads.demand(set)))
            .toArray();
    interference = new float[fittedUsers];
    for (int i = 0; i < sets.size(); i++) {
      room[i < fittedSets ? 0 : 1] +=
          like.users() * (trials.uncoveredToday(sets.get(i)) + trials.limits.coverageLoss() / 100);
    }
    for (int k = 0; k < slot.length; k++) {
      slot[k] = near.list(k);
      room[part(k)] -= overFloor(slot[k], 0, power[0]) < 1 ? 1 : 0;
      if (slot[k] != Neighbourhood.NONE) {
        members[near.station[slot[k]]].add(k);
      }
    }
    settle();
  }

  private double[] byStation(IntToDoubleFunction value) {
    return IntStream.range(0, stations.size()).mapToDouble(value).toArray();
  }

  private int part(int user) {
    return user < fittedUsers ? 0 : 1;
  }

  /** One sweep of the coupling over the fitted users. */
  void settle() {
    Arrays.fill(mean, 0);
    Arrays.fill(variance, 0);
    for (int k = 0; k < fittedUsers; k++) {
      if (slot[k] != Neighbourhood.NONE) {
        int n = near.station[slot[k]];
        interference[k] = near.interference(slot[k]);
        add(mean, variance, k, slot[k], power[n], interference[k]);
      }
    }
    Arrays.setAll(sent, n -> Math.min(1, mean[n]) * power[n]);
  }

  /**
   * Reads every fitted user's links again, for the interference of the stations it does not list.
   */
  void refresh() {
    for (int k = 0; k < fittedUsers; k++) {
      slot[k] = near.list(k);
    }
    settle();
    settle();
  }

  private void add(
      double[] means, double[] variances, int user, int at, double itsPower, float others) {
    int n = near.station[at];
    double rate =
        like.curve().ofShannon(RatesKernel.rate((float) (near.gain[at] * itsPower), others));
    double need = demand[user] / (like.carriers().width()[n] * Math.max(Airtime.LEAST_RATE, rate));
    means[n] += need / fittedSets;
    variances[n] += need * need / fittedSets;
  }

  /** A slot's signal over the floor of coverage, if one station had another power. */
  private double overFloor(int at, int changed, double itsPower) {
    if (at == Neighbourhood.NONE) {
      return 0;
    }
    int n = near.station[at];
    return near.gain[at] * (n == changed ? itsPower : power[n]) / floor[n];
  }

  private static double softlyUncovered(double overFloor) {
    return 1 / (1 + overFloor * overFloor * (overFloor * overFloor));
  }

  /** The effect of a lower power at a station, which {@link #commit} can then make. */
  Optional<Effect> attempt(int n, double lower) {
    tried = n;
    triedPower = lower;
    receivers.forEach(this::clear);
    receivers.clear();
    receivers.add(n);
    clear(n);
    double softLoss = attachAnew();
    if (Double.isNaN(softLoss)) {
      return Optional.empty();
    }
    loadReceivers();
    double saved = watts(n, power[n], mean[n]) - watts(n, lower, moreMean[n]);
    double added = 0;
    boolean fits = fits(n, moreMean[n], moreVariance[n]);
    for (int i = 1; i < receivers.size(); i++) {
      int m = receivers.getInt(i);
      fits &= fits(m, mean[m] + moreMean[m], variance[m] + moreVariance[m]);
      saved -= watts(m, power[m], mean[m] + moreMean[m]) - watts(m, power[m], mean[m]);
      added += moreMean[m];
    }
    return fits
        ? Optional.of(new Effect(saved, softLoss / fittedUsers, added, covers(0), covers(1)))
        : Optional.empty();
  }

  private void clear(int n) {
    moreMean[n] = 0;
    moreVariance[n] = 0;
  }

  private boolean covers(int part) {
    return lost[part] <= 0 || lost[part] <= room[part] + 1e-9;
  }

  /** Gives the soft loss of coverage, or NaN if a fitted user would hear nobody. */
  private double attachAnew() {
    double lowered = triedPower * offset[tried];
    double softLoss = 0;
    newSlots.clear();
    Arrays.fill(lost, 0);
    for (int i = 0; i < members[tried].size(); i++) {
      int k = members[tried].getInt(i);
      int to = near.loudest(k, tried, lowered);
      if (!near.isSure(k, to, tried, lowered)) {
        slot[k] = near.list(k);
        to = near.loudest(k, tried, lowered);
      }
      newSlots.add(to);
      double before = overFloor(slot[k], tried, power[tried]);
      double after = overFloor(to, tried, triedPower);
      lost[part(k)] += (after < 1 ? 1 : 0) - (before < 1 ? 1 : 0);
      if (k < fittedUsers) {
        if (to == Neighbourhood.NONE) {
          return Double.NaN;
        }
        softLoss += softlyUncovered(after) - softlyUncovered(before);
        if (near.station[to] == tried) {
          add(moreMean, moreVariance, k, to, triedPower, interference[k]);
        }
      }
    }
    return softLoss;
  }

  /** The users who leave hear what is left of their old station. */
  private void loadReceivers() {
    double before = sent[tried];
    sent[tried] = Math.min(1, moreMean[tried]) * triedPower;
    for (int i = 0; i < newSlots.size(); i++) {
      int k = members[tried].getInt(i);
      int to = newSlots.getInt(i);
      if (k < fittedUsers && near.station[to] != tried && demand[k] > 0) {
        int m = near.station[to];
        if (moreMean[m] == 0) {
          receivers.add(m);
        }
        add(moreMean, moreVariance, k, to, power[m], near.interference(to));
      }
    }
    sent[tried] = before;
  }

  /** A station that is already too busy may only get less so. */
  private boolean fits(int n, double newMean, double newVariance) {
    return peak(newMean, newVariance) <= Math.max(Overloads.BUSIEST, peak(mean[n], variance[n]));
  }

  private static double peak(double mean, double variance) {
    return mean + DEVIATIONS * Math.sqrt(variance);
  }

  private double watts(int n, double fraction, double utilisation) {
    return stations.get(n).drawnWatts(fraction * stations.get(n).fullWatts, utilisation);
  }

  /** What a station draws now. */
  double watts(int n) {
    return watts(n, power[n], mean[n]);
  }

  /** What all stations draw now. */
  double totalWatts() {
    return Vectors.sum(byStation(this::watts));
  }

  /** Makes the change last tried. */
  void commit() {
    power[tried] = triedPower;
    loudness[tried] = triedPower * offset[tried];
    mean[tried] = 0;
    variance[tried] = 0;
    receivers.forEach(
        n -> {
          mean[n] += moreMean[n];
          variance[n] += moreVariance[n];
          sent[n] = Math.min(1, mean[n]) * power[n];
        });
    Arrays.setAll(room, part -> room[part] - lost[part]);
    IntArrayList users = members[tried];
    members[tried] = new IntArrayList();
    for (int i = 0; i < users.size(); i++) {
      int k = users.getInt(i);
      slot[k] = newSlots.getInt(i);
      if (slot[k] != Neighbourhood.NONE) {
        members[near.station[slot[k]]].add(k);
        if (k < fittedUsers && near.station[slot[k]] != tried) {
          interference[k] = near.interference(slot[k]);
        }
      }
    }
  }
}
