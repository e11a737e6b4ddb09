package dev.hetnet.internal.plan;

import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.network.Carriers;
import dev.hetnet.internal.network.Links;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The best plain rule within the limits: one change of power for all macros, one offset for each
 * carrier, and one bias for all stations that are no macros. It climbs over the offsets, each with
 * its best cut: the two trade against each other, most of all along the limit on coverage.
 */
final class Uniform {
  /** So many users settle a few numbers well enough. */
  private static final int ENOUGH_USERS = 6000;

  /** Where they are this close to the limit on coverage, all users are asked. */
  private static final double CLOSE = 0.003;

  /** A move must raise the mean of ln R by this. */
  private static final double LEAST_GAIN = 1e-4;

  /**
   * The lengths of the moves, in steps. Long ones cross the flats where no user changes station.
   */
  private static final int[] STRIDES = {8, 4, 2, 1};

  // A rule's numbers: the cut in steps of power, the bias in dB, and then each carrier's offset.
  private static final int CUT = 0;
  private static final int BIAS = 1;
  private static final int CARRIERS = 2;

  private final Trials trials;
  private final Overloads overloads;
  private final boolean[] macro;
  private final boolean hasTiers;
  private final Carriers carriers;
  private final int maxChanges;
  private final List<Links> sets;
  private final Map<List<Double>, Double> tried = new HashMap<>();
  private final Map<List<Integer>, Boolean> overloading = new HashMap<>();

  private Uniform(Trials trials, Overloads overloads, List<StationSpec> stations, int maxChanges) {
    this.trials = trials;
    this.overloads = overloads;
    this.maxChanges = maxChanges;
    sets = trials.sample(ENOUGH_USERS);
    macro = new boolean[stations.size()];
    IntStream.range(0, macro.length).forEach(n -> macro[n] = stations.get(n).isMacro());
    hasTiers = stations.stream().map(StationSpec::isMacro).distinct().count() > 1;
    carriers = sets.get(0).carriers();
  }

  /** The best rule that changes at most so many stations. */
  static Setting of(
      Trials trials, Overloads overloads, List<StationSpec> stations, int maxChanges) {
    Uniform search = new Uniform(trials, overloads, stations, maxChanges);
    int[] best = search.withBestCut(new int[CARRIERS + search.carriers.count()], STRIDES[0]);
    for (int stride : STRIDES) {
      for (int[] last = {}; !Arrays.equals(last, best) && !trials.late(); ) {
        last = best;
        for (int[] move : search.moves()) {
          for (int length : new int[] {stride, -stride}) {
            best =
                search.better(search.withBestCut(search.moved(best, move, length), stride), best);
          }
        }
      }
    }
    return trials.grid.round(trials.grid.centred(search.setting(best)));
  }

  /** The offsets of the small stations, of the macros, and of each carrier. */
  private List<int[]> moves() {
    List<int[]> moves = new ArrayList<>();
    if (hasTiers) {
      int[] macros = along(BIAS);
      Arrays.fill(macros, CARRIERS, macros.length, -1);
      moves.addAll(List.of(along(BIAS), macros));
    }
    for (int carrier = 0; carrier < carriers.count() && carriers.count() > 1; carrier++) {
      moves.add(along(CARRIERS + carrier));
    }
    return moves;
  }

  private int[] along(int number) {
    int[] move = new int[CARRIERS + carriers.count()];
    move[number] = 1;
    return move;
  }

  /** Within one tier a cut of all would only bring the noise closer, but a negative one may pay. */
  private int[] withBestCut(int[] rule, int firstStride) {
    int[] best = rule;
    boolean mayPay = hasTiers || Arrays.stream(trials.grid.highestDb).anyMatch(db -> db > 0);
    for (int stride = 2 * firstStride; mayPay && stride > 0; stride /= 2) {
      for (int[] last = {}; !Arrays.equals(last, best) && !trials.late(); ) {
        last = best;
        best =
            better(moved(last, along(CUT), stride), better(moved(last, along(CUT), -stride), best));
      }
    }
    return best;
  }

  private int[] moved(int[] from, int[] move, int length) {
    double deepestDb = -Arrays.stream(trials.grid.lowestDb).min().orElseThrow();
    double highestDb = Arrays.stream(trials.grid.highestDb).max().orElseThrow();
    int[] rule = new int[from.length];
    for (int i = 0; i < rule.length; i++) {
      int most =
          (int)
              (i == CUT
                  ? deepestDb / Grid.POWER_STEP_DB
                  : (i == BIAS ? 2 : 1) * trials.grid.widestOffsetDb);
      rule[i] =
          Math.max(
              i == CUT ? -(int) (highestDb / Grid.POWER_STEP_DB) : -most,
              Math.min(most, from[i] + length * move[i]));
    }
    return rule;
  }

  private int[] better(int[] rule, int[] best) {
    return value(rule) > value(best) + LEAST_GAIN && !overloads(rule) ? rule : best;
  }

  /** That takes many passes, so it is asked only of a rule that would be taken. */
  private boolean overloads(int[] rule) {
    return overloading.computeIfAbsent(
        IntArrayList.of(rule), unused -> overloads.checked(setting(rule)).isEmpty());
  }

  /** A rule that loses too much coverage is worse than any that does not, and worse the more. */
  private double value(int[] rule) {
    Setting setting = setting(rule);
    if (setting.changesFrom(trials.grid.today).length > maxChanges) {
      return Double.NEGATIVE_INFINITY;
    }
    List<Double> key =
        DoubleStream.concat(Arrays.stream(setting.changeDb()), Arrays.stream(setting.offsetDb()))
            .boxed()
            .toList();
    return tried.computeIfAbsent(
        key,
        unused -> {
          Trials.Result result = trials.on(sets, setting);
          double excess =
              Math.abs(trials.excess(result)) < CLOSE
                  ? trials.excess(setting)
                  : trials.excess(result);
          return excess > 0 ? -1000 * (1 + excess) : result.logRate();
        });
  }

  private Setting setting(int[] rule) {
    double[] change = new double[macro.length];
    Arrays.setAll(change, n -> macro[n] || !hasTiers ? -Grid.POWER_STEP_DB * rule[CUT] : 0);
    double[] offset = trials.grid.start.offsetDb().clone();
    Arrays.setAll(
        offset, n -> offset[n] + rule[CARRIERS + carriers.of()[n]] + (macro[n] ? 0 : rule[BIAS]));
    return trials.grid.round(new Setting(change, offset));
  }
}
