package dev.hetnet.internal.kernel;

import dev.hetnet.internal.network.Tiling;

/**
 * The two passes over a dense tile that keep the {@link SoftKernel}'s blocks true. Each reads the
 * rows of the given stations, which are those of one carrier, in rising order.
 *
 * <p>A link's key is the bits of its gain times its station's reach, with the lowest bits replaced
 * by the station's number. Keys order as integers, so a few integer maxima find each user's best
 * links. That needs no mask, which JDK 17 can only read lane by lane.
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

  /** The bits of a key that hold the station, in a network of so many. */
  static int stationBits(int stations) {
    return -1 >>> Integer.numberOfLeadingZeros(stations);
  }

  /** A link's key. */
  static int key(float gain, float reach, int station, int stationBits) {
    return (Float.floatToRawIntBits(gain * reach) & ~stationBits) | station;
  }

  /** Fills {@code heard}, which must be all zeros. */
  void listen(float[] snr, int offset, int[] stations, float[] power, float[] reach, Heard heard);

  /** Adds Σ_k snr_nk · weight_k to each station's {@link Columns}, for the users from one on. */
  void harm(float[] snr, int offset, int[] stations, float[] weight, int user, float[] sums);
}
