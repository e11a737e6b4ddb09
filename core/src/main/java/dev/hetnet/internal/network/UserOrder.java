package dev.hetnet.internal.network;

import java.util.Arrays;

/**
 * Orders users so that neighbours are adjacent, without knowing any position. It groups them by
 * their strongest station, and goes from each group to the station that its users hear next best.
 */
public final class UserOrder {
  /** How many users of each group are sampled to choose the next station. */
  private static final int SAMPLED_USERS = 3;

  private UserOrder() {}

  /** The users in order, padded with −1 to the length of {@code strongest}, each user's station. */
  public static int[] of(Links links, float[] power, int[] strongest) {
    int stations = links.stations();
    int[] start = new int[stations + 1];
    for (int k = 0; k < links.users(); k++) {
      start[strongest[k] + 1]++;
    }
    for (int n = 0; n < stations; n++) {
      start[n + 1] += start[n];
    }
    int[] grouped = new int[links.users()];
    int[] next = start.clone();
    for (int k = 0; k < links.users(); k++) {
      grouped[next[strongest[k]]++] = k;
    }
    int[] order = new int[strongest.length];
    Arrays.fill(order, -1);
    boolean[] done = new boolean[stations];
    int placed = 0;
    for (int first = 0; first < stations; first++) {
      for (int n = done[first] ? -1 : first;
          n >= 0;
          n = nearest(links, power, grouped, start, n, done)) {
        done[n] = true;
        System.arraycopy(grouped, start[n], order, placed, start[n + 1] - start[n]);
        placed += start[n + 1] - start[n];
      }
    }
    return order;
  }

  /** The station not yet done that some users of station n hear best, or −1. */
  private static int nearest(
      Links links, float[] power, int[] grouped, int[] start, int n, boolean[] done) {
    Tiling tiling = links.tiling();
    int nearest = -1;
    float loudest = 0;
    for (int i = start[n]; i < Math.min(start[n + 1], start[n] + SAMPLED_USERS); i++) {
      int user = grouped[i];
      for (int link = tiling.firstLink(user), row = 0;
          link < tiling.end(user);
          link += Tiling.WIDTH) {
        int other = tiling.station(link, row++);
        if (links.snr()[link] * power[other] > loudest
            && !done[other]
            && start[other + 1] > start[other]) {
          loudest = links.snr()[link] * power[other];
          nearest = other;
        }
      }
    }
    return nearest;
  }
}
