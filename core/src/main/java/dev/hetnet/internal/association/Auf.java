package dev.hetnet.internal.association;

import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;

/**
 * The association with the highest Σ ln R for the rates in a table, exactly.
 *
 * <p>At station prices λ a user's best link maximises ln r − λ, or r e^−λ, which is the argmax
 * kernel with no logarithm taken. A few damped steps bring the prices close. Then the {@link
 * Exchange} solves the problem on the links seen so far, a pass of the kernel finds the users that
 * want another, and so on until there are none. The prices carry over to the next call. Where users
 * are so alike that they all change station at once, {@link AlikeUsers} takes over.
 */
public final class Auf {
  private static final int MAX_PRICE_STEPS = 40;

  private static final int PROOF_STEPS = 4;

  /** If after so many steps half of the users are still out of place, more steps will not help. */
  private static final int PATIENCE_STEPS = 6;

  /** A user moves only for this much gain in ln r, which is far below float32's rounding. */
  static final double MIN_GAIN = 1e-9;

  /** The margin for each user by which the upper bound allows for float32's rounding. */
  private static final double ROUNDING = 1e-6;

  private final Workspace workspace;
  private final RateTable table;
  private final Tiling tiling;
  private final LoadCost cost = new LoadCost();
  private final double[] price;
  private final float[] scale;
  private final int[] wanted;
  private final Exchange exchange;

  private boolean usersAreAlike;

  /** A solver whose prices start at zero. */
  public Auf(RateTable table) {
    this.table = table;
    workspace = table.workspace;
    tiling = workspace.links().tiling();
    price = new double[tiling.stations()];
    scale = new float[price.length];
    wanted = new int[tiling.paddedUsers()];
    exchange = new Exchange(tiling.users(), price, cost);
  }

  /** Starts the next call from prices that suit these loads. */
  public void expect(int[] load) {
    Arrays.setAll(price, n -> cost.fairPrice(load[n]));
  }

  /** Solves. If the deadline passes first, every user still has a link that exists. */
  public Assignment solve() {
    Assignment assignment = approachPrices();
    if (usersAreAlike || !settle(assignment)) {
      new AlikeUsers(table, price, exchange, this::findWanted).solve(assignment);
    }
    return assignment;
  }

  /**
   * False if the exchange has done about the work that {@link AlikeUsers} would need. Prices that
   * suit the loads can hide that users are alike, until a small change moves them all. The budget
   * ignores the layout, so that both give the same bits.
   */
  private boolean settle(Assignment assignment) {
    exchange.start(assignment, (1 << 16) + 2L * tiling.users() * Math.min(price.length, 256));
    do {
      exchange.balance();
      if (exchange.gaveUp()) {
        return false;
      }
      findWanted();
    } while (offerWanted(assignment.station()) && !workspace.deadline().passed());
    return true;
  }

  /** The work of the exchange in all calls so far. */
  long offersRead() {
    return exchange.offersRead();
  }

  /** Each user's best station at the prices, to float32's rounding. */
  private int[] findWanted() {
    for (int n = 0; n < price.length; n++) {
      scale[n] = (float) PortableMath.exp(-price[n]);
    }
    table.best(scale, wanted);
    return wanted;
  }

  /** Moves each price toward the cost of its load, by a step that halves when it overshoots. */
  private Assignment approachPrices() {
    double[] step = new double[price.length];
    int soleStations = 0;
    int lastSoleStation = -1;
    for (int i = 0; ; i++) {
      findWanted();
      Assignment assignment = Assignment.of(wanted, price.length);
      double misplaced = 0;
      boolean overloaded = false;
      for (int n = 0; n < price.length; n++) {
        double expected = 1 / (Math.E * scale[n]);
        misplaced += Math.abs(assignment.load()[n] - expected);
        if (assignment.load()[n] == tiling.users() && n != lastSoleStation) {
          soleStations++;
          lastSoleStation = n;
        }
        overloaded |= assignment.load()[n] > 32 + 8 * expected;
      }
      // Loads scatter at random by about this much in total, even at the right prices.
      double scatter = 2 * price.length + Math.sqrt((double) price.length * tiling.users());
      // More steps are useless if all users jump from one station to another, or stay misplaced.
      boolean hopeless = soleStations > 1 || (i >= PATIENCE_STEPS && misplaced > tiling.users());
      if (misplaced <= 2 * price.length
          || i == MAX_PRICE_STEPS
          || hopeless
          || workspace.deadline().passed()) {
        usersAreAlike = overloaded || misplaced > scatter;
        return new Assignment(wanted.clone(), assignment.load());
      }
      movePrices(assignment.load(), step, i == 0);
    }
  }

  private void movePrices(int[] load, double[] step, boolean first) {
    for (int n = 0; n < price.length; n++) {
      double gap = cost.fairPrice(load[n]) - price[n];
      double length = first ? 0.5 : Math.abs(step[n]) * (gap * step[n] < 0 ? 0.6 : 1.2);
      step[n] = Math.copySign(Math.min(1, length), gap);
      price[n] += Math.abs(step[n]) * gap;
    }
  }

  /** False if a few steps from even prices prove that no association reaches this Σ ln R. */
  public boolean couldReach(double utility) {
    Arrays.fill(price, cost.fairPrice(tiling.users() / price.length));
    double[] step = new double[price.length];
    for (int i = 0; i < PROOF_STEPS; i++) {
      if (upperBound() < utility) {
        return false;
      }
      movePrices(Assignment.of(wanted, price.length).load(), step, i == 0);
    }
    return true;
  }

  /** Moves each user who gains by it to the station that it wants, and tells whether any moved. */
  private boolean offerWanted(int[] station) {
    boolean any = false;
    for (int k = 0; k < tiling.users(); k++) {
      if (wanted[k] != station[k]) {
        double old = table.logRate(station[k], k);
        double value = table.logRate(wanted[k], k);
        if (value - price[wanted[k]] > old - price[station[k]] + MIN_GAIN) {
          exchange.move(k, old, wanted[k], value);
          any = true;
        }
      }
    }
    return any;
  }

  /**
   * Σ_k max_n (ln r − λ) + Σ_n max_y (y λ − y ln y) at the last prices. No association beats this,
   * whatever the prices are, so it certifies the result without trusting the search.
   */
  public double upperBound() {
    findWanted();
    double bound = 0;
    for (int k = 0; k < tiling.users(); k++) {
      if (wanted[k] != Assignment.UNSERVED) {
        bound += table.logRate(wanted[k], k) - price[wanted[k]] + ROUNDING;
      }
    }
    for (double lambda : price) {
      for (int y = 1; cost.of(y) < lambda; y++) {
        bound += lambda - cost.of(y);
      }
    }
    return bound;
  }
}
