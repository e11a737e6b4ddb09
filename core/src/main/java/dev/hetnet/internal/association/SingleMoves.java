package dev.hetnet.internal.association;

import dev.hetnet.internal.airtime.Airtime;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.model.Goal;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.CellTable;
import dev.hetnet.internal.network.Links;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Association} where shares are unequal: with subbands, weights or α. That is no flow
 * problem, and is not solved exactly. Each user in turn moves to the one of its {@link Candidates}
 * where it adds most to the utility, until none gains. {@link Relaxation} says how close that is.
 */
final class SingleMoves implements Association {
  private static final int MOST_GATHERINGS = 12;
  private static final int MOST_PASSES = 40;

  /** The users' turns at their claims before any moves. */
  private static final int FIRST_TURNS = 2;

  // Within a climb: so many moves for each user are worth new lists, and so many another pass.
  private static final double MANY_MOVES = 0.1;
  private static final double FEW_MOVES = 0.002;

  /** Up to so many users, one of them decides much, and moves in pairs are worth trying. */
  private static final int FEW_USERS = 16;

  /** What such a pair must gain. Shares on subbands are no more settled than that. */
  private static final double FORCED_GAIN = 1e-3;

  /** A move must gain this, in units in which the loads are about 1. It is far above rounding. */
  private static final double MIN_GAIN = 1e-11;

  private final Workspace workspace;
  private final IntPredicate included;
  private final Goal goal;
  private final int stations;
  private final Airtime time;
  private final Candidates candidates;

  /** Each user's own slot among the candidates. */
  private final int[] own;

  private final double[] effective;
  private final double[] slope;
  private double[] price;
  private double utility;

  /** That of the present candidates, if it has been solved. */
  private @Nullable Relaxation relaxation;

  SingleMoves(Workspace workspace, IntPredicate included) {
    this.workspace = workspace;
    this.included = included;
    Links links = workspace.links();
    goal = links.goal();
    stations = links.stations();
    time = new Airtime(links);
    candidates = new Candidates(workspace, time, included);
    own = new int[links.users()];
    effective = new double[own.length];
    slope = new double[own.length];
    price = new double[time.load.length];
  }

  @Override
  public void expect(Guess guess) {
    price = guess.price();
    int[] known = guess.station();
    Arrays.setAll(time.station, k -> known.length == 0 ? Assignment.UNSERVED : known[k]);
  }

  @Override
  public Assignment solve(double[] power) {
    solve(power, MANY_MOVES * own.length, FEW_MOVES * own.length);
    return assignment();
  }

  @Override
  public Assignment solveFully(double[] power) {

    solve(power, 0, 0);
    for (int k = 0; own.length <= FEW_USERS && k < own.length; k++) {
      for (int i = 0; i < candidates.count[k] && !workspace.deadline().passed(); i++) {
        force(k, k * Candidates.SLOTS + i);
      }
    }
    return assignment();
  }

  /** Moves a user even at a loss, lets the others answer, and keeps that only if it pays. */
  private void force(int user, int slot) {
    int[] before = own.clone();
    double toBeat = utility + FORCED_GAIN;
    if (slot != before[user]) {
      seat(k -> k == user ? slot : before[k]);
      for (int k = 0; k < own.length; k++) {
        if (k != user && candidates.count[k] > 1) {
          move(k);
        }
      }
      passes(0);
      appraise();
      if (utility < toBeat) {
        seat(k -> before[k]);
        passes(0);
        appraise();
      }
    }
  }

  /** The exact solver spreads even users who are all alike, which moves would take long to do. */
  private void startFromEqualShares(double[] power) {
    CellTable cells = workspace.links().cells();
    Association exact = new ExactAssociation(workspace, included);
    exact.solve(cells.mean(power));
    Guess found = exact.guess();
    expect(new Guess(cells.spread(found.price()), found.station()));
  }

  /** With no prices to go by, it starts from the relaxation, rounded. */
  private void solve(double[] power, double manyMoves, double fewMoves) {
    boolean cold = Arrays.stream(price).allMatch(p -> p == 0);
    if (cold) {
      startFromEqualShares(power);
    }
    candidates.setPower(power);
    boolean again = true;
    for (int gathering = 0; again && gathering < MOST_GATHERINGS; gathering++, cold = false) {
      candidates.gather(price);
      seat(this::slotOfHighestWorth);
      relaxation = cold ? new Relaxation(goal, candidates, time, own) : null;
      if (relaxation != null) {
        seat(relaxation::mainSlot);
      }
      int moves = passes(fewMoves);
      appraise();
      again =
          (cold || moves > manyMoves) && !candidates.suit(price) && !workspace.deadline().passed();
    }
  }

  private Assignment assignment() {
    int[] station = Arrays.copyOf(time.station, workspace.links().tiling().paddedUsers());
    Arrays.fill(station, own.length, station.length, Assignment.UNSERVED);
    return Assignment.of(station, stations);
  }

  /** Passes until one makes so few moves. It counts the moves of all. */
  private int passes(double fewMoves) {
    int moves = 0;
    for (int pass = 0; pass < MOST_PASSES && !workspace.deadline().passed(); pass++) {
      int moved = pass();
      moves += moved;
      if (moved <= fewMoves) {
        break;
      }
    }
    return moves;
  }

  /** That is a user's own station, if it has one. */
  private int slotOfHighestWorth(int k) {
    int best = k * Candidates.SLOTS;
    for (int slot = best + 1, end = best + candidates.count[k]; slot < end; slot++) {
      best = candidates.worth[slot] > candidates.worth[best] ? slot : best;
    }
    return best;
  }

  /** Puts each user that has candidates on one of them. */
  private void seat(IntUnaryOperator slotOf) {
    for (int k = 0; k < own.length; k++) {
      time.station[k] = Assignment.UNSERVED;
      if (candidates.count[k] > 0) {
        take(k, slotOf.applyAsInt(k));
      }
    }
    time.restart();
    time.settle(FIRST_TURNS);
  }

  private void take(int k, int slot) {
    own[k] = slot;
    time.place(
        k, candidates.station[slot], candidates.rate, candidates.pull, slot * goal.subbands());
  }

  /** Gives every user a turn, and counts those that moved. */
  private int pass() {
    int moved = 0;
    for (int k = 0; k < own.length; k++) {
      if (goal.subbands() > 1 && candidates.count[k] > 0) {
        time.withdraw(k);
        time.claim(k);
      }
      moved += candidates.count[k] > 1 && move(k) ? 1 : 0;
    }
    time.addUp();
    return moved;
  }

  /** Joining a station raises its prices, so only one that is cheaper now can be worth a move. */
  private boolean move(int k) {
    int subbands = goal.subbands();
    double rate = 0;
    double unit = 0;
    for (int m = 0; m < subbands; m++) {
      double load = time.load[m * stations + time.station[k]];
      rate += time.received(k, m);
      unit = load > unit ? load : unit;
    }
    int from = own[k];
    int best = from;
    double toBeat = Double.NaN;
    for (int slot = k * Candidates.SLOTS, end = slot + candidates.count[k]; slot < end; slot++) {
      if (slot != from && isCheaper(slot, rate)) {
        if (Double.isNaN(toBeat)) {
          time.withdraw(k);
          toBeat = gain(k, from, unit) + MIN_GAIN;
        }
        double gain = gain(k, slot, unit);
        if (gain > toBeat) {
          toBeat = gain;
          best = slot;
        }
      }
    }
    if (!Double.isNaN(toBeat)) {
      take(k, best);
      time.claim(k);
    }
    return best != from;
  }

  /** Whether a user would buy more than this rate at a candidate's present prices. */
  private boolean isCheaper(int slot, double rate) {
    boolean cheaper = false;
    for (int m = 0, cell = candidates.station[slot]; m < goal.subbands(); m++, cell += stations) {
      cheaper |= candidates.pull[slot * goal.subbands() + m] > rate * time.load[cell];
    }
    return cheaper;
  }

  private double gain(int k, int slot, double unit) {
    return time.gain(
        k,
        candidates.station[slot],
        candidates.rate,
        candidates.pull,
        slot * goal.subbands(),
        unit);
  }

  /** Finds the utility, and each cell's price: the slope of the utility in its time. */
  private void appraise() {
    time.effectiveRates(effective);
    utility = goal.utility(effective, slope);
    price = new double[price.length];
    for (int k = 0; k < own.length; k++) {
      for (int m = 0; m < goal.subbands() && effective[k] > 0; m++) {
        price[m * stations + time.station[k]] += slope[k] * time.received(k, m) / effective[k];
      }
    }
  }

  @Override
  public double utility() {
    return utility;
  }

  @Override
  public Guess guess() {
    return new Guess(price, time.station.clone());
  }

  @Override
  public double upperBound() {
    return (relaxation == null ? new Relaxation(goal, candidates, time, own) : relaxation).bound();
  }
}
