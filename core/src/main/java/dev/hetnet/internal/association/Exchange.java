package dev.hetnet.internal.association;

import dev.hetnet.internal.iteration.Interrupts;
import dev.hetnet.internal.network.Assignment;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The exact best association within a short list of offers, by successive shortest paths.
 *
 * <p>An offer is a link that a user may take, with its ln r. Every user always holds its best offer
 * at the prices. The association is optimal once each price also lies between the {@link LoadCost}
 * of the station's last user and that of one more. A station outside that range sheds or gains a
 * user along the cheapest chain of swaps, and the prices move just enough to pay for it.
 */
final class Exchange {
  static final long UNLIMITED = Long.MAX_VALUE / 2;

  private static final int NONE = -1;
  private static final double SLACK = 1e-12;

  private final double[] price;
  private final LoadCost cost;
  private int[] station = new int[0];
  private int[] load = new int[0];
  private long offersRead;
  private long mostOffersRead;

  // Offers, in one linked list for each user and one for each station.
  private final IntArrayList offerUser = new IntArrayList();
  private final IntArrayList offerStation = new IntArrayList();
  private final DoubleArrayList offerValue = new DoubleArrayList();
  private final IntArrayList nextOfUser = new IntArrayList();
  private final IntArrayList nextOfStation = new IntArrayList();
  private final int[] firstOfUser;
  private final int[] firstOfStation;
  private final int[] held;

  // Dijkstra's search: how each station was reached, and the offer taken on that step.
  private final double[] distance;
  private final int[] parent;
  private final int[] step;
  private final IntArrayList reached = new IntArrayList();
  private final DoubleHeapIndirectPriorityQueue queue;

  /** The search changes {@code price} in place. */
  Exchange(int users, double[] price, LoadCost cost) {
    this.price = price;
    this.cost = cost;
    firstOfUser = new int[users];
    held = new int[users];
    firstOfStation = new int[price.length];
    parent = new int[price.length];
    step = new int[price.length];
    distance = new double[price.length];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    queue = new DoubleHeapIndirectPriorityQueue(distance);
  }

  /**
   * Forgets all offers. The association must be best at the prices, and will change in place.
   *
   * @param budget balancing stops short once its searches have read so many offers
   */
  void start(Assignment assignment, long budget) {
    mostOffersRead = offersRead + budget;
    station = assignment.station();
    load = assignment.load();
    List.of(offerUser, offerStation, nextOfUser, nextOfStation).forEach(IntArrayList::clear);
    offerValue.clear();
    Arrays.fill(firstOfUser, NONE);
    Arrays.fill(firstOfStation, NONE);
  }

  /** The work of all searches so far. */
  long offersRead() {
    return offersRead;
  }

  /** Whether the budget is spent, so that prices may have been left out of range. */
  boolean gaveUp() {
    return offersRead > mostOffersRead;
  }

  /** Moves a user to a better link, and keeps the old one on offer. */
  void move(int user, double oldValue, int to, double value) {
    if (firstOfUser[user] == NONE) {
      offer(user, station[user], oldValue);
    }
    take(offer(user, to, value));
  }

  private int offer(int user, int n, double value) {
    int offer = offerUser.size();
    offerUser.add(user);
    offerStation.add(n);
    offerValue.add(value);
    nextOfUser.add(firstOfUser[user]);
    nextOfStation.add(firstOfStation[n]);
    firstOfUser[user] = offer;
    firstOfStation[n] = offer;
    return offer;
  }

  private void take(int offer) {
    int user = offerUser.getInt(offer);
    load[station[user]]--;
    station[user] = offerStation.getInt(offer);
    load[station[user]]++;
    held[user] = offer;
  }

  /** Brings every price into its range. Correcting one station never puts another out of range. */
  void balance() {
    for (int n = 0; n < price.length; n++) {
      balance(n);
    }
  }

  /** Brings one price into its range. */
  void balance(int n) {
    while (room(n, false) < -SLACK && !gaveUp()) {
      mend(n, true);
    }
    while (room(n, true) < -SLACK && !gaveUp()) {
      mend(n, false);
    }
  }

  /** How far a price can rise, or fall, within its range. */
  private double room(int n, boolean rising) {
    return rising ? cost.of(load[n] + 1) - price[n] : price[n] - cost.of(load[n]);
  }

  /** Makes a station shed or gain one user, or only moves its price if that costs less. */
  private void mend(int source, boolean shedding) {
    Interrupts.check();
    int end = source;
    double shift = -room(source, !shedding);
    reach(source, 0, NONE, NONE);
    while (!queue.isEmpty()) {
      int n = queue.dequeue();
      double total = distance[n] + Math.max(0, room(n, shedding));
      if (n != source && total < shift) {
        end = n;
        shift = total;
      }
      if (distance[n] < shift) {
        expand(n, shedding, shift);
      }
    }
    for (int n = end; n != source; n = parent[n]) {
      take(step[n]);
    }
    for (int i = 0; i < reached.size(); i++) {
      int n = reached.getInt(i);
      price[n] += (shedding ? 1 : -1) * Math.max(0, shift - distance[n]);
      distance[n] = Double.POSITIVE_INFINITY;
    }
    reached.clear();
  }

  private void expand(int n, boolean shedding, double limit) {
    for (int here = firstOfStation[n]; here != NONE; here = nextOfStation.getInt(here)) {
      offersRead++;
      int user = offerUser.getInt(here);
      if (shedding && held[user] == here) {
        for (int other = firstOfUser[user]; other != NONE; other = nextOfUser.getInt(other)) {
          relax(n, offerStation.getInt(other), here, other, limit);
        }
      } else if (!shedding && held[user] != here) {
        relax(n, station[user], held[user], here, limit);
      }
    }
  }

  private void relax(int from, int to, int given, int taken, double limit) {
    double length = distance[from] + Math.max(0, surplus(given) - surplus(taken));
    if (length < limit && length < distance[to]) {
      reach(to, length, from, taken);
    }
  }

  private double surplus(int offer) {
    return offerValue.getDouble(offer) - price[offerStation.getInt(offer)];
  }

  private void reach(int n, double length, int from, int offer) {
    boolean known = distance[n] != Double.POSITIVE_INFINITY;
    distance[n] = length;
    parent[n] = from;
    step[n] = offer;
    if (known) {
      queue.changed(n);
    } else {
      reached.add(n);
      queue.enqueue(n);
    }
  }
}
