package dev.hetnet.internal.network;

import java.util.Arrays;

/**
 * The interference from the weak links that a network does not keep. It is one number for each user
 * and group of stations, times the group's mean power. That is exact while all stations of a group
 * are turned down by the same factor.
 *
 * @param groupOf each station's group; see {@link StationGroups}
 * @param share each station's part of its group's full power
 * @param snr for each group and user, padded to whole tiles: the dropped links' sum at full power
 */
public record FarField(int[] groupOf, double[] share, float[][] snr) {
  /** The far field of a network that keeps all its links. It has no groups, and costs nothing. */
  public static final FarField NONE = new FarField(new int[0], new double[0], new float[0][]);

  /** Whether any link was dropped into it. */
  public boolean exists() {
    return snr.length > 0;
  }

  /** The number of groups. */
  public int groups() {
    return snr.length;
  }

  /** Sets each group's mean power, as a fraction of its full power. */
  public void level(float[] power, float[] level) {
    for (int group = 0; group < snr.length; group++) {
      double sum = 0;
      for (int n = 0; n < groupOf.length; n++) {
        sum += groupOf[n] == group ? share[n] * power[n] : 0;
      }
      level[group] = (float) sum;
    }
  }

  /** Adds what the users of a tile hear at these levels to {@code sums}, from index {@code at}. */
  public void add(float[] level, int user, float[] sums, int at) {
    for (int group = 0; group < snr.length; group++) {
      add(group, level[group], user, sums, at);
    }
  }

  /** The same for one group. */
  void add(int group, float level, int user, float[] sums, int at) {
    float[] heard = snr[group];
    for (int u = 0; u < Tiling.WIDTH; u++) {
      sums[at + u] += heard[user + u] * level;
    }
  }

  /** Adds a group's harm to that of its stations, in proportion to their full powers. */
  public void spread(int group, double harmOfGroup, double[] harm, int first) {
    for (int n = 0; n < groupOf.length; n++) {
      harm[first + n] += groupOf[n] == group ? share[n] * harmOfGroup : 0;
    }
  }

  /** A copy, whose sums the caller may change. */
  public FarField copy() {
    return new FarField(
        groupOf, share, Arrays.stream(snr).map(float[]::clone).toArray(float[][]::new));
  }

  /** This field for some users, in their order. */
  FarField inOrder(int[] order) {
    float[][] moved = new float[snr.length][];
    for (int group = 0; group < snr.length; group++) {
      moved[group] = new float[((order.length - 1) / Tiling.WIDTH + 1) * Tiling.WIDTH];
      for (int place = 0; place < order.length; place++) {
        moved[group][place] = snr[group][order[place]];
      }
    }
    return new FarField(groupOf, share, moved);
  }
}
