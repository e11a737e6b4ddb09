package dev.hetnet;

import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.math.Vectors;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.plan.Aim;
import dev.hetnet.internal.plan.Draws;
import dev.hetnet.internal.plan.Found;
import dev.hetnet.internal.plan.Setting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a {@link Planner} found. Every figure is for the rounded plans, on users who were held out
 * of the fit. Scores come in threes: {@link #today}, {@link #uniform} and {@link #plan}.
 */
public final class PlanResult {
  /** The gain is scored at up to about so many numbers of changes. */
  private static final int CURVE_POINTS = 12;

  // From fewer places the held-out figures are rough, and a fit has too little to go by.
  private static final int ENOUGH_HELD_OUT = 500;
  private static final int ENOUGH_PER_STATION = 20;

  private final Planner planner;
  private final Network network;
  private final List<Links> heldOut;
  private final int fittedUsers;
  private final int heldOutUsers;
  private final List<Plan> plans;
  private final List<PlanScore> scores;
  private final String kind;
  private final boolean cutShort;
  private final List<Integer> changes;
  private final SortedMap<Integer, Double> gains = new TreeMap<>();
  private final List<String> cautions = new ArrayList<>();

  PlanResult(Planner planner, Network network, Draws draws, Found found, boolean cutShort) {
    this.planner = planner;
    this.network = network;
    heldOut = draws.heldOut();
    fittedUsers = draws.fittedPlaces();
    heldOutUsers = draws.heldOutPlaces();
    kind = found.kind();
    this.cutShort = cutShort;
    changes = IntStream.of(found.changes()).boxed().toList();
    plans = Stream.of(found.today(), found.uniform(), found.plan()).map(this::asPlan).toList();
    scores = scores(heldOut, network);
    for (int i = 0; i <= CURVE_POINTS; i++) {
      // The first changes gain most, so the points lie closest there.
      int count =
          Math.min(
              changes.size(), Math.max(i, changes.size() * i * i / (CURVE_POINTS * CURVE_POINTS)));
      gains.computeIfAbsent(count, this::gainOfFirst);
    }
    if (cutShort) {
      cautions.add("the search reached the time limit, so a better plan may exist");
    }
    if (found.forced() > 0) {
      cautions.add(
          found.forced()
              + " stations have offsets beyond `maxOffsetDb` today, and the plan brings them within it even where that costs rate");
    }
    if (found.tooBusy().length > 0) {
      cautions.add(
          "no plan was found with every utilisation under 0.9: %s of the stations, such as %s, pass that in some draw of the fitted or held-out users, though by no more than today; relieving them goes before saving watts"
              .formatted(
                  found.tooBusy().length,
                  Words.quote(network.stations().get(found.tooBusy()[0]).id())));
    }
    if (scores.get(1).uncoveredShare()
        > scores.get(0).uncoveredShare() + planner.coverageLoss() / 100 + 1e-9) {
      cautions.add("no uniform plan keeps the limit on coverage, so that column does not");
    }
    if (heldOutUsers < ENOUGH_HELD_OUT
        || fittedUsers < ENOUGH_PER_STATION * network.stations().size()) {
      cautions.add(
          "the plan is fitted on only %s places and scored on %s, so its figures are rough"
              .formatted(fittedUsers, heldOutUsers));
    }
  }

  private Plan asPlan(Setting setting) {
    List<StationSpec> stations = network.model().stations();
    double[][] watts = new double[planner.options().subbands()][stations.size()];
    for (int cell = 0; cell < watts.length * stations.size(); cell++) {
      StationSpec station = stations.get(cell % stations.size());
      double changed =
          station.todayWatts()
              * PortableMath.fromDb(setting.changeDb()[cell % setting.changeDb().length]);
      watts[cell / stations.size()][cell % stations.size()] =
          Math.max(station.leastWatts, Math.min(station.fullWatts, changed));
    }
    return Plan.of(watts, setting.offsetDb());
  }

  private PlanScore score(Plan plan, List<Links> sets, Network among) {
    return PlanScore.of(
        sets, among, plan.controls(among), planner.options(), planner.coverageDbm());
  }

  private List<PlanScore> scores(List<Links> sets, Network among) {
    return plans.stream().map(plan -> score(plan, sets, among)).toList();
  }

  private double gainOfFirst(int count) {
    PlanScore some =
        count == 0
            ? scores.get(0)
            : count == changes.size()
                ? scores.get(2)
                : score(plan().only(changes.subList(0, count), today()), curveSets(), network);
    double ratio = measure(scores.get(0)) > 0 ? measure(some) / measure(scores.get(0)) : 1;
    return planner.aim() == Aim.ENERGY ? 1 - ratio : ratio - 1;
  }

  /** Rates need no traffic, which would take most of the time. */
  private List<Links> curveSets() {
    return planner.aim() == Aim.ENERGY ? heldOut : whenBusy(1);
  }

  private double measure(PlanScore score) {
    return planner.aim() == Aim.ENERGY ? Vectors.sum(score.drawnWatts()) : score.alphaMean();
  }

  private List<Links> whenBusy(double share) {
    return heldOut.stream().map(set -> set.with(set.goal().whenBusy(share))).toList();
  }

  /** The planner, with its limits. */
  public Planner planner() {
    return planner;
  }

  /** The network that was planned. */
  public Network network() {
    return network;
  }

  /** Today's setting, on the plan's number of subbands. */
  public Plan today() {
    return plans.get(0);
  }

  /**
   * The best plain rule within the same limits: one change of power for all macros, one bias for
   * all other stations, and one offset for each carrier. For the goal {@code energy} it is one cut
   * for all macros, with all other stations asleep or as they are.
   */
  public Plan uniform() {
    return plans.get(1);
  }

  /** The plan to deploy. */
  public Plan plan() {
    return plans.get(2);
  }

  /**
   * What the plan is: {@code fitted}; {@code uniform} if the fit did not beat that; or {@code
   * today} if nothing beat today's setting.
   */
  public String kind() {
    return kind;
  }

  /** Whether the time limit ended the search, so that a better plan may exist. */
  public boolean cutShort() {
    return cutShort;
  }

  /** The three scores, with every neighbour always busy. */
  public List<PlanScore> scores() {
    return scores;
  }

  /** The three scores where each station interferes for only a share of the time, from 0 to 1. */
  public List<PlanScore> scoresWhenBusy(double share) {
    Check.range("the busy share of the time", share, 0, 1);
    return scores(whenBusy(share), network);
  }

  /**
   * The three scores on another network of these stations, such as one with more users indoors. If
   * it draws other users, it is scored on as many as were held out.
   */
  public List<PlanScore> scoresOn(Network variant) {
    return scores(
        Draws.take(
            set -> planner.set(variant, set), 0, variant.hasOtherUsers() ? heldOut.size() : 1),
        variant);
  }

  /** The numbers of the stations that change, the most worthwhile first. */
  public List<Integer> changes() {
    return changes;
  }

  /**
   * For some numbers n from 0 to all, the gain over today from only the first n {@link #changes};
   * 0.1 is 10% more rate, or for the goal {@code energy} 10% fewer watts. Such a part of the plan
   * need not keep the limit on coverage.
   */
  public SortedMap<Integer, Double> gainByChanges() {
    return Collections.unmodifiableSortedMap(gains);
  }

  /** How many users are active at once. */
  public int activeUsers() {
    return planner.userCount();
  }

  /** On how many different users or places the plan was fitted. */
  public int fittedUsers() {
    return fittedUsers;
  }

  /** On how many others it is scored. */
  public int heldOutUsers() {
    return heldOutUsers;
  }

  /** What would make its figures mislead, in sentences; usually empty. */
  public List<String> cautions() {
    return List.copyOf(cautions);
  }
}
