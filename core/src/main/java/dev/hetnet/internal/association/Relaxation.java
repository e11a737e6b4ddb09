package dev.hetnet.internal.association;

import dev.hetnet.internal.airtime.Airtime;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Goal;
import java.util.Arrays;

/**
 * The problem in which a user may use several of its {@link Candidates} at once. It is convex, and
 * few users split, so it gives a good start for an association and good prices for a bound.
 *
 * <p>For the bound, give each user any price π for a unit of rate, and each cell the price λ = max
 * π r over all users. Then all feasible rates have Σ π R ≤ Σ λ, and the best rates within that one
 * budget are R ∝ (w / π)^(1/α). This holds whatever π is, so it certifies a result without trusting
 * the search.
 */
final class Relaxation {
  private static final int TURNS = 17;

  /** Every user responds once in so many turns, and between those only the users that are torn. */
  private static final int EVERYONE_GAP = 8;

  /** A user is torn if a second link would be used at this share of its load. */
  private static final double TORN = 0.9;

  /** The margin for each user that allows for float32's rounding. */
  private static final double ROUNDING = 1e-6;

  private final Goal goal;
  private final Candidates candidates;
  private final int subbands;
  private final int stations;
  private final double[] load;
  private final double[] claim;

  // For the links of the user in hand: their cells, and the others' loads there.
  private final int[] cell;
  private final double[] others;

  /** Solves it, from an association in which each user is on one slot of its candidates. */
  Relaxation(Goal goal, Candidates candidates, Airtime time, int[] own) {
    this.goal = goal;
    this.candidates = candidates;
    subbands = goal.subbands();
    load = time.load.clone();
    stations = load.length / subbands;
    claim = new double[candidates.rate.length];
    cell = new int[Candidates.SLOTS * subbands];
    others = new double[cell.length];
    for (int k = 0; k < own.length; k++) {
      for (int m = 0; m < subbands && candidates.count[k] > 0; m++) {
        claim[own[k] * subbands + m] = time.claimOn(k, m);
      }
    }
    takeTurns(new int[own.length]);
  }

  private void takeTurns(int[] users) {
    for (int turn = 0, count = 0; turn < TURNS; turn++) {
      boolean everyone = turn % EVERYONE_GAP == 0;
      int torn = 0;
      for (int i = 0; i < (everyone ? users.length : count); i++) {
        int k = everyone ? i : users[i];
        if (candidates.count[k] * goal.subbands() > 1 && respond(k)) {
          users[torn++] = k;
        }
      }
      count = torn;
    }
  }

  /** The slot from which a user with candidates gets most of its rate. */
  int mainSlot(int k) {
    int links = findCells(k);
    int best = 0;
    double most = 0;
    for (int first = 0; first < links; first += subbands) {
      double rate = 0;
      for (int i = first, at = k * cell.length + first; i < first + subbands; i++, at++) {
        rate += claim[at] > 0 ? candidates.rate[at] * claim[at] / load[cell[i]] : 0;
      }
      best = rate > most ? first / subbands : best;
      most = Math.max(most, rate);
    }
    return k * Candidates.SLOTS + best;
  }

  /** A utility that no association exceeds. */
  double bound() {
    double[] rate = new double[candidates.count.length];
    Arrays.setAll(rate, this::demand);
    // The slope in ln R is π R, so these rates are the best for a budget of one for each user.
    double[] price = new double[rate.length];
    double utility = goal.utility(rate, price);
    long served = Arrays.stream(rate).filter(value -> value > 0).count();
    Arrays.setAll(price, k -> rate[k] > 0 ? price[k] / rate[k] : 0);
    double budget = candidates.highestBids(price);
    return budget > 0 ? utility + served * (PortableMath.log(budget / served) + ROUNDING) : utility;
  }

  /** Makes a user's best claims on all its candidates, and tells whether it is torn. */
  private boolean respond(int k) {
    int at = k * cell.length;
    int links = findCells(k);
    for (int i = 0; i < links; i++) {
      double rest = load[cell[i]] - claim[at + i];
      others[i] = rest > 0 ? rest : 0;
    }
    double rate = Airtime.fill(candidates.rate, candidates.pull, at, others, links);
    int close = 0;
    for (int i = 0; i < links; i++) {
      double more = candidates.pull[at + i] / rate - others[i];
      claim[at + i] = more > 0 ? more : 0;
      load[cell[i]] = others[i] + claim[at + i];
      close += more > (TORN - 1) * others[i] ? 1 : 0;
    }
    return close > 1;
  }

  /** The rate that a user would buy at its cheapest link's price. */
  private double demand(int k) {
    double most = candidates.count[k] > 0 ? Airtime.LEAST_RATE : 0;
    for (int i = 0, links = findCells(k); i < links; i++) {
      double rate = load[cell[i]] > 0 ? candidates.pull[k * cell.length + i] / load[cell[i]] : 0;
      most = rate > most ? rate : most;
    }
    return most;
  }

  private int findCells(int k) {
    int links = 0;
    for (int s = 0; s < candidates.count[k]; s++) {
      for (int m = 0; m < subbands; m++) {
        cell[links++] = m * stations + candidates.station[k * Candidates.SLOTS + s];
      }
    }
    return links;
  }
}
