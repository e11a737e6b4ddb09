package dev.hetnet.internal.association;

import dev.hetnet.internal.iteration.Interrupts;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Tiling;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The exact association for users whose rates are the same, or nearly so. At any prices such users
 * all want one station, so steps on the prices never settle, and the {@link Exchange} would move
 * the whole crowd one user at a time.
 *
 * <p>This class solves for a small sample of the users, then for four times as many, and so on. The
 * prices of one sample divide the next almost correctly, however little the users differ. A user
 * who values several stations equally takes the least crowded. Prices are rebalanced after every
 * single move, so that users never move all at once.
 */
final class AlikeUsers {
  private static final int BITS_PER_LEVEL = 2;
  private static final double TIE = 1 + 4 * Auf.MIN_GAIN;

  private final RateTable table;
  private final Tiling tiling;
  private final double[] price;

  private final Exchange exchange;
  private final Supplier<int[]> proposals;

  // e^−λ, and the λ from which it was computed.
  private final double[] scale;
  private final double[] scaledPrice;

  AlikeUsers(RateTable table, double[] price, Exchange exchange, Supplier<int[]> proposals) {
    this.proposals = proposals;
    this.table = table;
    this.price = price;

    this.exchange = exchange;
    tiling = table.workspace.links().tiling();
    scale = new double[price.length];
    scaledPrice = new double[price.length];
    Arrays.fill(scaledPrice, Double.NaN);
  }

  /** Changes an association into the best one of the same users, in place. */
  void solve(Assignment assignment) {
    int[] station = assignment.station();
    Arrays.fill(price, 0);
    int levels = (31 - Integer.numberOfLeadingZeros(tiling.users())) / BITS_PER_LEVEL;
    for (int level = levels; level >= 0; level--) {
      int[] sample = sample(station, (1 << (BITS_PER_LEVEL * level)) - 1);
      Arrays.fill(assignment.load(), 0);
      rescale();
      for (int k : sample) {
        station[k] = roomiest(k, assignment.load());
        assignment.load()[station[k]]++;
      }
      exchange.start(assignment, Exchange.UNLIMITED);
      exchange.balance();
      boolean moved = true;
      while (moved && !table.workspace.deadline().passed()) {
        moved = moveEach(sample, station, level == 0 ? proposals.get() : null);
      }
      // The next sample is four times as large, so every price rises by ln 4. A station that kept
      // its price would attract all of that sample.
      for (int n = 0; n < price.length && level > 0; n++) {
        price[n] += BITS_PER_LEVEL * PortableMath.LN_2;
      }
    }
  }

  /** A sample of the served users: those whose index hashes to zero in the given bits. */
  private int[] sample(int[] station, int bits) {
    IntArrayList sample = new IntArrayList();
    for (int k = 0; k < tiling.users(); k++) {
      if ((HashCommon.murmurHash3(k + 1) & bits) == 0 && station[k] != Assignment.UNSERVED) {
        sample.add(k);
      }
    }
    return sample.toIntArray();
  }

  /**
   * Moves each user to a better station, if it has one. Given the argmax kernel's proposals, it
   * searches only users who gain by theirs, and the 64 after each move, as prices have changed.
   */
  private boolean moveEach(int[] sample, int[] station, int @Nullable [] proposed) {
    int forcedSearches = 0;
    boolean moved = false;
    rescale();
    for (int k : sample) {
      int from = station[k];
      boolean search =
          proposed == null
              || forcedSearches-- > 0
              || (proposed[k] != from && score(proposed[k], k) > score(from, k) * TIE);
      int to = search ? better(k, from) : from;
      if (to != from) {
        exchange.move(k, table.logRate(from, k), to, table.logRate(to, k));
        exchange.balance(to);
        exchange.balance(from);
        rescale();
        moved = true;
        forcedSearches = Tiling.WIDTH;
      }
    }
    return moved;
  }

  private void rescale() {
    Interrupts.check();
    for (int n = 0; n < price.length; n++) {
      if (scaledPrice[n] != price[n]) {
        scaledPrice[n] = price[n];
        scale[n] = PortableMath.exp(-price[n]);
      }
    }
  }

  /** The user's best station; among equally good ones, the least crowded. */
  private int roomiest(int user, int[] load) {
    float[] rates = table.rates();
    int end = tiling.end(user);
    int choice = Assignment.UNSERVED;
    double best = -1;
    for (int link = tiling.firstLink(user), row = 0; link < end; link += Tiling.WIDTH, row++) {
      int n = tiling.station(link, row);
      double score = rates[link] * scale[n];
      if (score * TIE >= best
          && (score > best * TIE || crowding(n, load) < crowding(choice, load))) {
        best = score;
        choice = n;
      }
    }
    return choice;
  }

  /** A station's load over the load that its price asks for, up to a constant factor. */
  private double crowding(int n, int[] load) {
    return (load[n] + 0.5) * scale[n];
  }

  /** The user's best station, unless its present one is as good. */
  private int better(int user, int held) {
    float[] rates = table.rates();
    int end = tiling.end(user);
    int choice = held;
    double best = score(held, user) * TIE;
    for (int link = tiling.firstLink(user), row = 0; link < end; link += Tiling.WIDTH, row++) {
      int n = tiling.station(link, row);
      if (rates[link] * scale[n] > best) {
        best = rates[link] * scale[n];
        choice = n;
      }
    }
    return choice;
  }

  private double score(int n, int user) {
    return Math.max(Float.MIN_VALUE, table.rates()[tiling.index(n, user)]) * scale[n];
  }
}
