package dev.hetnet.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A number of links that each user keeps, to be shared among some {@link StationGroups}.
 *
 * <p>The strongest links at full power mostly come from macro stations, and matter little once
 * those are turned down. So the groups take turns: first each one's strongest link, then each one's
 * second, and so on. A group that has run out leaves its turns to the others.
 */
public record LinkQuota(int[] groups, int links) {

  /** The carriers' quotas together are at most so many times the number asked for. */
  private static final int MOST_GROWTH = 4;

  /**
   * The quotas of a network. A link is kept if any of them takes it. All groups share one, and each
   * of several carriers has a smaller one of its own.
   */
  public static List<LinkQuota> of(int[] groupOf, Carriers carriers, int neighbours) {
    List<LinkQuota> quotas = new ArrayList<>();
    quotas.add(new LinkQuota(IntStream.of(groupOf).distinct().toArray(), neighbours));
    int each = onEachCarrier(neighbours, carriers.count());
    if (carriers.count() > 1 && each > 0) {
      for (int[] stations : carriers.stations()) {
        int[] groups = IntStream.of(stations).map(n -> groupOf[n]).distinct().toArray();
        quotas.add(new LinkQuota(groups, each));
      }
    }
    return quotas;
  }

  /**
   * The size of the quota that each of several carriers has. Power control makes the neighbours on
   * a carrier take turns at being loud. A user's rate there depends on which of about 8 are, and no
   * mean can stand in for that. Beyond 8 the quota grows more slowly.
   */
  public static int onEachCarrier(int neighbours, int carriers) {
    long affordable = (long) MOST_GROWTH * neighbours / carriers;
    return (int) Math.min(affordable, Math.min(neighbours / 2, 4 + neighbours / 4));
  }

  /** The number of turns that fills this quota, given how many links each group has to offer. */
  public int turns(int[] offered) {
    int turns = 0;
    for (int left = links, before = -1; left > 0 && left != before; turns++) {
      before = left;
      for (int group : groups) {
        left -= offered[group] > turns ? 1 : 0;
      }
    }
    return turns;
  }
}
