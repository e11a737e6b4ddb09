package dev.hetnet.internal.kernel;

import dev.hetnet.internal.network.Tiling;

/**
 * The two passes over a dense tile that keep the {@link SoftKernel}'s blocks up to date. Each reads
 * the rows of the given stations, which are those of one carrier, in rising order.
 *
 * <p>A station's reach is its power times its appeal. A link's key is the bits of its gain times
 * that reach, with the lowest bits replaced by the station's number. Keys compare as integers, so a
 * few integer maxima find each user's best links. That needs no vector mask, which JDK 17 can only
 * read lane by lane.
 */
public interface SurveyKernel {
  /** How many keys each user keeps on a carrier. */
  int KEYS = 4;

  /**
   * What the users of one tile hear on one carrier.
   *
   * @param total each user's sum of signals
   * @param keys {@link #KEYS} rows of {@link Tiling#WIDTH} users, the highest first
   */
  record Heard(float[] total, int[] keys) {
    /** Room for one tile. */
    public static Heard create() {
      return new Heard(new float[Tiling.WIDTH], new int[KEYS * Tiling.WIDTH]);
    }

    /** Takes in one link of the user in lane {@code u}. */
    public void add(int u, float signal, int key) {
      total[u] += signal;
      int at = (KEYS - 1) * Tiling.WIDTH + u;
      if (key > keys[at]) {
        for (; at >= Tiling.WIDTH && key > keys[at - Tiling.WIDTH]; at -= Tiling.WIDTH) {
          keys[at] = keys[at - Tiling.WIDTH];
        }
        keys[at] = key;
      }
    }
  }

  /** The mask of the bits in a key that hold the station, given the number of stations. */
  static int stationBits(int stations) {
    return -1 >>> Integer.numberOfLeadingZeros(stations);
  }

  /** A link's key. */
  static int key(float gain, float reach, int station, int stationBits) {
    return (Float.floatToRawIntBits(gain * reach) & ~stationBits) | station;
  }

  /** Sums each user's signals and finds its highest keys. {@code heard} must be all zeros. */
  void listen(float[] snr, int offset, int[] stations, float[] power, float[] reach, Heard heard);

  /** Adds Σ_k snr_nk · weight_k over the tile's users to each station's {@link Columns}. */
  void harm(float[] snr, int offset, int[] stations, float[] weight, int user, float[] sums);
}
