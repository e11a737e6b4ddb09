package dev.hetnet.internal.plan;

import dev.hetnet.internal.airtime.Airtime;
import dev.hetnet.internal.execution.TileKernels;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.kernel.SoftKernel;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.math.Vectors;
import dev.hetnet.internal.model.Controls;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.FarHarm;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import dev.hetnet.internal.score.Scorer;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The few stations that each user of a set hears loudest, pilot and offset together, with its rates
 * there. One pass over the links finds them, and all that each user receives on every slice.
 *
 * <p>Interference is that total less the signal, which caps the SINR at 50 dB. So these rates only
 * steer the search, and none is reported.
 */
final class Choices {
  /** The most for one user. Its loudest comes first. */
  static final int SLOTS = 3;

  /** A key this close to the highest may stand for a link that is as loud. */
  private static final float KEY_ROUNDING = 0.99f;

  /** Each user's number of choices. */
  final int[] count;

  // At k SLOTS + s, for user k's slot s: the station, the link's gain, and how loud it seems.
  final int[] station;
  final float[] gain;
  final double[] level;

  // At M times that index plus m: the rate from all of subband m's time, and the interference.
  final double[] rate;
  final float[] interference;

  /** By subband and station. */
  final float[][] power;

  final FarHarm[] far;

  private final Links links;
  private final double[] loudness;
  private final float[] reach;
  private final float near;

  /** The bits of a key that hold its station. */
  private final int bits;

  /** By subband, carrier and user: the sum of all signals. */
  private final float[][][] heard;

  /** {@code near} is the share of the loudest level from which a station is a choice. */
  Choices(Workspace workspace, Controls controls, double near) {
    this.near = (float) near;
    links = workspace.links();
    int subbands = controls.subbands();
    int stations = links.stations();
    bits = SurveyKernel.stationBits(stations);
    count = new int[links.users()];
    station = new int[SLOTS * count.length];
    gain = new float[station.length];
    level = new double[station.length];
    rate = new double[subbands * station.length];
    interference = new float[rate.length];
    loudness = IntStream.range(0, stations).mapToDouble(controls::loudness).toArray();
    reach = new float[stations];
    Vectors.narrow(loudness, reach);
    power = new float[subbands][stations];
    far = new FarHarm[subbands];
    for (int m = 0; m < subbands; m++) {
      Vectors.narrow(
          Arrays.copyOfRange(controls.power(), m * stations, (m + 1) * stations), power[m]);
      far[m] = new FarHarm(links.far(), links.tiling());
      far[m].setPower(power[m]);
    }
    heard = new float[subbands][links.carriers().count()][links.tiling().paddedUsers()];
    workspace.each(this::listen);
  }

  /** Every user on its loudest station. */
  Assignment loudest() {
    int[] chosen = new int[links.tiling().paddedUsers()];
    Arrays.setAll(
        chosen, k -> k < count.length && count[k] > 0 ? station[k * SLOTS] : Assignment.UNSERVED);
    return Assignment.of(chosen, links.stations());
  }

  private void listen(TileKernels kernels, int user) {
    SurveyKernel.Heard[] all = kernels.soft().clearedHeard();
    SurveyKernel.Heard[] tile = all;
    int carriers = links.carriers().count();
    for (int m = 0; m < power.length; m++) {
      tile = Arrays.copyOfRange(all, m * carriers, (m + 1) * carriers);
      kernels.listen(user, power[m], reach, tile);
      for (int carrier = 0; carrier < carriers; carrier++) {
        System.arraycopy(tile[carrier].total(), 0, heard[m][carrier], user, Tiling.WIDTH);
      }
      far[m].interfere(user, heard[m], links.carriers());
    }
    int[] top = new int[SLOTS];
    for (int k = user; k < Math.min(user + Tiling.WIDTH, count.length); k++) {
      merge(tile, k - user, top);
      choose(k, top);
      for (int slot = k * SLOTS; slot < k * SLOTS + count[k]; slot++) {
        measure(k, slot);
      }
    }
  }

  /**
   * Finds a user's few highest keys on any carrier. Their stations are inverted, so the lowest
   * wins.
   */
  private void merge(SurveyKernel.Heard[] tile, int u, int[] top) {
    int highest = 0;
    for (SurveyKernel.Heard carrier : tile) {
      highest = Math.max(highest, carrier.keys()[u]);
    }
    int least =
        Float.floatToRawIntBits(KEY_ROUNDING * near * Float.intBitsToFloat(highest & ~bits)) | bits;
    Arrays.fill(top, 0);
    for (SurveyKernel.Heard carrier : tile) {
      int[] keys = carrier.keys();
      for (int at = u;
          at < keys.length && (keys[at] > least || keys[at] == highest);
          at += Tiling.WIDTH) {
        for (int i = 0, key = keys[at] ^ bits; i < SLOTS; i++) {
          int kept = top[i];
          top[i] = Math.max(kept, key);
          key = Math.min(kept, key);
        }
      }
    }
  }

  /** A key has lost a level's last bits, so the loudest is settled as {@link Scorer} does it. */
  private void choose(int k, int[] top) {
    int first = k * SLOTS;

    for (int i = 0; i < SLOTS && top[i] > bits; i++) {
      int n = ~top[i] & bits;
      float own = links.snr()[links.tiling().index(n, k)];
      double lead = i == 0 ? 0 : own * loudness[n] / level[first] - 1;
      int slot = first + count[k]++;
      if (i > 0 && lead > (n < station[first] ? -Scorer.TIE : Scorer.TIE)) {
        set(slot, station[first], gain[first]);
        slot = first;
      }
      set(slot, n, own);
    }
    count[k] = near < 1 ? count[k] : Math.min(1, count[k]);
  }

  private void set(int slot, int n, float linkGain) {
    station[slot] = n;
    gain[slot] = linkGain;
    level[slot] = linkGain * loudness[n];
  }

  private void measure(int k, int slot) {
    int n = station[slot];
    double part = links.carriers().width()[n] / power.length;
    for (int m = 0, at = slot * power.length; m < power.length; m++, at++) {
      float signal = gain[slot] * power[m][n];
      float others = heard[m][links.carriers().of()[n]][k] * SoftKernel.HEADROOM - signal;
      interference[at] = Math.max(0, others) + links.noise()[n];
      double perHertz = links.curve().ofShannon(RatesKernel.rate(signal, interference[at]));
      rate[at] = perHertz > Airtime.LEAST_RATE ? part * perHertz : Airtime.LEAST_RATE;
    }
  }
}
