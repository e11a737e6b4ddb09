package dev.hetnet.internal.network;

import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.model.Goal;
import dev.hetnet.internal.model.PowerBounds;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps the links of each user that a {@link LinkQuota} takes, and sums the others into a {@link
 * FarField}.
 */
public final class LinkChooser {
  private final SparseBuilder builder;
  private final int keep;
  private final List<LinkQuota> quotas;
  private final int paddedUsers;

  private final int[] groupOf;
  private final double[] share;
  private float[][] far = {};

  /** The present user's links by group. Each is its float's inverted bits above its station. */
  private final LongArrayList[] offered;

  // By group: how many links the present user was offered, and how many of them it keeps.
  private final int[] sizes;
  private final int[] kept;

  private final long[] turn;
  private int count;
  private int user;

  /** See {@link LinkQuota#of} for what it keeps. */
  public LinkChooser(int[] groupOf, Carriers carriers, double[] fullWatts, int users, int keep) {
    this.keep = keep;
    quotas = LinkQuota.of(groupOf, carriers, keep);
    builder = new SparseBuilder(fullWatts.length, users);
    paddedUsers = new DenseTiling(fullWatts.length, users).paddedUsers();
    this.groupOf = groupOf;
    double[] total = new double[StationGroups.firsts(groupOf).length];
    for (int n = 0; n < groupOf.length; n++) {
      total[groupOf[n]] += fullWatts[n];
    }
    share = new double[groupOf.length];
    Arrays.setAll(share, n -> fullWatts[n] / total[groupOf[n]]);
    offered = Stream.generate(LongArrayList::new).limit(total.length).toArray(LongArrayList[]::new);
    sizes = new int[total.length];
    kept = new int[total.length];
    turn = new long[total.length];
  }

  /** Offers a link of the present user, in any order. */
  public void add(int station, float snr) {
    if (snr > 0) {
      // The bits of positive floats order as integers, so these sort strongest first.
      offered[groupOf[station]].add((long) ~Float.floatToRawIntBits(snr) << 32 | station);
      count++;
    }
  }

  /** Adds to the present user's far field from the group of a station. */
  public void addFarLike(int station, double snr) {
    addFar(groupOf[station], snr);
  }

  private void addFar(int group, double snr) {
    if (snr >= Links.MIN_SNR) {
      if (far.length == 0) {
        Heap.require(
            4L * turn.length * paddedUsers,
            "the far field of " + turn.length + " kinds of station",
            "");
        far = new float[turn.length][paddedUsers];
      }
      far[group][user] = (float) (far[group][user] + snr);
    }
  }

  /** Moves on to the next user. */
  public void endUser() {
    Arrays.fill(kept, count > keep ? 0 : keep);
    if (count > keep) {
      for (int group = 0; group < offered.length; group++) {
        sizes[group] = offered[group].size();
        Arrays.sort(offered[group].elements(), 0, sizes[group]);
      }
      quotas.forEach(this::fill);
    }
    for (int group = 0; group < offered.length; group++) {
      double dropped = 0;
      for (int i = 0; i < offered[group].size(); i++) {
        long link = offered[group].getLong(i);
        float snr = Float.intBitsToFloat(~(int) (link >> 32));
        if (i < kept[group]) {
          builder.add((int) link, snr);
        } else {
          dropped += snr;
        }
      }
      addFar(group, dropped);
      offered[group].clear();
    }
    builder.endUser();
    count = 0;
    user++;
  }

  /** The last turn may have too few links left for all groups. The strongest then get them. */
  private void fill(LinkQuota quota) {
    int rank = quota.turns(sizes) - 1;
    int left = quota.links();
    int found = 0;
    for (int group : quota.groups()) {
      left -= Math.min(rank, sizes[group]);
      if (rank < sizes[group]) {
        turn[found++] = offered[group].getLong(rank);
      }
    }
    Arrays.sort(turn, 0, found);
    for (int group : quota.groups()) {
      boolean more =
          rank < sizes[group] && offered[group].getLong(rank) <= turn[Math.min(left, found) - 1];
      kept[group] = Math.max(kept[group], more ? rank + 1 : rank);
    }
  }

  /** The links, once every user has ended. */
  public Links links(float[] noise, PowerBounds bounds, Carriers carriers) {
    FarField field = far.length == 0 ? FarField.NONE : new FarField(groupOf, share, far);
    return new Links(
        builder.tiling(), builder.matrix(), noise, bounds, Goal.PLAIN, field, carriers);
  }
}
