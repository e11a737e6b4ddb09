package dev.hetnet.internal.plan;

import dev.hetnet.internal.model.Controls;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import dev.hetnet.internal.traffic.Coupling;
import dev.hetnet.internal.traffic.Demand;
import dev.hetnet.internal.traffic.Loadings;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A limit on each station's utilisation in each draw of users, and the way back within it. Without
 * a demand it limits nothing. One instance serves one plan.
 */
final class Overloads {
  /** The most that a plan for energy lets a station be busy. */
  static final double BUSIEST = 0.9;

  /** So many rounds of relief ease one station for each overload, and later ones ever more. */
  private static final int GENTLE_ROUNDS = 4;

  private static final int MOST_ROUNDS = 16;

  /** What a setting makes of one set of users. */
  private record Draw(Links set, int[] station, double[] utilisation) {}

  /** A setting within the limits, and what it makes of the fitted and the held-out users. */
  record Relieved(Setting setting, Loadings loadings) {}

  private final Trials trials;
  private final List<StationSpec> stations;
  private final List<Links> sets;
  private final IdentityHashMap<Links, Demand> demands = new IdentityHashMap<>();
  private final List<Draw> today;

  /** By set and station. */
  private final double[][] limit;

  /**
   * A plan for rate overloads no station that is not overloaded in the same held-out draw today.
   * One for energy keeps each under {@link #BUSIEST} in all draws, or else under its peak of today.
   */
  Overloads(Trials trials, List<StationSpec> stations, Aim aim) {
    this.trials = trials;
    this.stations = stations;
    Draws draws = trials.draws;
    sets =
        !draws.heldOut().get(0).goal().hasDemand()
            ? List.of()
            : aim == Aim.RATE ? draws.heldOut() : draws.all();
    sets.forEach(set -> demands.put(set, trials.within(set, Demand::of)));
    today = drawsUnder(trials.grid.today);
    double[] peak = Arrays.stream(today().peak()).map(own -> Math.max(BUSIEST, own)).toArray();
    limit = new double[sets.size()][];
    Arrays.setAll(
        limit,
        i ->
            aim == Aim.ENERGY
                ? peak
                : Arrays.stream(today.get(i).utilisation())
                    .map(own -> own > 1 ? Double.POSITIVE_INFINITY : 1)
                    .toArray());
  }

  /** Each user's traffic in a set. */
  double[] demand(Links set) {
    return Objects.requireNonNull(demands.get(set)).perUser();
  }

  /** What today's setting makes of the users. */
  Loadings today() {
    return loadings(trials.grid.today, today);
  }

  private Loadings loadings(Setting setting, List<Draw> draws) {
    return Loadings.of(
        stations,
        trials.grid.controls(setting, 1).power(),
        draws.stream().map(Draw::utilisation).toList());
  }

  private List<Draw> drawsUnder(Setting setting) {
    return sets.stream().map(set -> draw(set, setting)).toList();
  }

  private Draw draw(Links set, Setting setting) {
    Controls controls = trials.grid.controls(setting, 1);
    Demand demand = Objects.requireNonNull(demands.get(set));
    return trials.within(
        set,
        own -> {
          Assignment loudest = new Choices(own, controls, 1).loudest();
          return new Draw(
              set,
              loudest.station(),
              new Coupling(own, loudest, demand).utilisation(controls.power()));
        });
  }

  /** The setting, if it keeps the limits as it is. */
  Optional<Relieved> checked(Setting setting) {
    List<Draw> draws = new ArrayList<>();
    for (int i = 0; i < sets.size(); i++) {
      draws.add(draw(sets.get(i), setting));
      for (int n = 0; n < stations.size(); n++) {
        if (draws.get(i).utilisation()[n] > limit[i][n]) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new Relieved(setting, loadings(setting, draws)));
  }

  /**
   * The setting, less the changes that are to blame for its overloads. Those are taken back by
   * halves, and a station that sleeps is woken.
   */
  Optional<Relieved> relieved(Setting wish) {
    Setting setting = wish;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Draw> draws = drawsUnder(setting);
      Controls now = trials.grid.controls(setting, 1);
      Controls before = trials.grid.controls(trials.grid.start, 1);
      double[] shift = new double[stations.size()];
      Arrays.setAll(
          shift,
          n ->
              Math.abs(now.loudness(n) - before.loudness(n))
                  + Math.abs(now.pilot(n) - before.pilot(n)));
      IntArrayList blamed = new IntArrayList();
      boolean kept = true;
      for (int n = 0; n < shift.length; n++) {
        int worst = worstDraw(draws, n);
        if (worst >= 0) {
          kept = false;
          blame(draws.get(worst), n, shift)
              .limit(1L << Math.max(0, round - GENTLE_ROUNDS))
              .forEach(blamed::add);
        }
      }
      if (kept) {
        return Optional.of(new Relieved(setting, loadings(setting, draws)));
      }
      if (blamed.isEmpty() || trials.late()) {
        break;
      }
      setting = trials.grid.halved(setting).only(blamed.toIntArray(), setting);
    }
    return Optional.empty();
  }

  /** The draw in which a station is furthest above its limit; −1 if it never is. */
  private int worstDraw(List<Draw> draws, int station) {
    int worst = -1;
    double most = 0;
    for (int i = 0; i < draws.size(); i++) {
      double excess = draws.get(i).utilisation()[station] - limit[i][station];
      if (excess > most) {
        most = excess;
        worst = i;
      }
    }
    return worst;
  }

  /** The stations whose change a station's users feel, against its own signal, the most first. */
  private IntStream blame(Draw draw, int station, double[] shift) {
    Tiling tiling = draw.set().tiling();
    float[] snr = draw.set().snr();
    double[] demand = demand(draw.set());
    double[] felt = new double[shift.length];
    for (int k = 0; k < demand.length; k++) {
      if (draw.station()[k] == station) {
        double weight = demand[k] / snr[tiling.index(station, k)];
        for (int link = tiling.firstLink(k), end = tiling.end(k), row = 0;
            link < end;
            link += Tiling.WIDTH) {
          int n = tiling.station(link, row++);
          felt[n] += weight * snr[link] * shift[n];
        }
      }
    }
    int[] order = IntStream.range(0, felt.length).filter(n -> felt[n] > 0).toArray();
    IntArrays.stableSort(order, (a, b) -> Double.compare(felt[b], felt[a]));
    return IntStream.of(order);
  }
}
