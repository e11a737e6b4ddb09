package dev.hetnet.internal.network;

/** Adds the {@link FarField}, if any, to the users' interference and the stations' harm. */
public final class FarHarm {
  private final FarField far;
  private final float[] level;
  private final int[] firsts;

  /** Each group's harm in each tile, kept apart so that threads cannot reorder the sum. */
  private final double[][] harm;

  public FarHarm(FarField far, Tiling tiling) {
    this.far = far;
    firsts = StationGroups.firsts(far.groupOf());
    level = new float[far.groups()];
    harm = new double[level.length][tiling.tiles()];
  }

  public void setPower(float[] power) {
    far.level(power, level);
  }

  /** Adds the far field to the interference of a tile's users. */
  public void interfere(int user, float[] interference) {
    far.add(level, user, interference, user);
  }

  /** Records the harm that each group does to a tile's users, its part of eq. (25). */
  public void weigh(int user, float[] weight, float[] interference) {
    for (int group = 0; group < level.length; group++) {
      float[] heard = far.snr()[group];
      double sum = 0;
      for (int k = user; k < user + Tiling.WIDTH; k++) {
        sum += heard[k] * (weight[k] / interference[k]);
      }
      harm[group][user >> Tiling.ROW_SHIFT] = sum;
    }
  }

  /** Adds each group's far field to what a tile's users hear on that group's carrier. */
  public void interfere(int user, float[][] heardByCarrier, Carriers carriers) {
    for (int group = 0; group < level.length; group++) {
      far.add(group, level[group], user, heardByCarrier[carriers.of()[firsts[group]]], user);
    }
  }

  /** The same, where each user has its own weight on each carrier. */
  public void weigh(int user, float[][] weightByCarrier, Carriers carriers) {
    for (int group = 0; group < level.length; group++) {
      float[] heard = far.snr()[group];
      float[] weight = weightByCarrier[carriers.of()[firsts[group]]];
      double sum = 0;
      for (int k = user; k < user + Tiling.WIDTH; k++) {
        sum += heard[k] * weight[k];
      }
      harm[group][user >> Tiling.ROW_SHIFT] = sum;
    }
  }

  /** Adds the harm that was recorded for all tiles to each station's sum. */
  public void addTo(double[] byStation) {
    addTo(byStation, 0);
  }

  /** The same, where the stations' sums start at an index. */
  public void addTo(double[] byStation, int first) {
    for (int group = 0; group < level.length; group++) {
      double sum = 0;
      for (double part : harm[group]) {
        sum += part;
      }
      far.spread(group, sum, byStation, first);
    }
  }
}
