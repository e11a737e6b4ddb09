package dev.hetnet.internal.plan;

import dev.hetnet.internal.math.Vectors;
import dev.hetnet.internal.network.FarField;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.StationGroups;
import dev.hetnet.internal.network.Tiling;
import dev.hetnet.internal.score.Scorer;
import java.util.Arrays;
import java.util.List;

/**
 * The few stations that each user of some sets hears loudest, and the sum of what else it hears. So
 * a change at one station can be tried on its own users alone. Users are numbered through all sets.
 *
 * <p>Powers may only fall. A station that was too faint for a list then stays below {@link #bar},
 * so a listed one above that is the loudest of all, and a user is listed anew only when none is.
 */
final class Neighbourhood {
  /** The slot of a user who hears nobody. */
  static final int NONE = -1;

  private static final int SLOTS = 6;

  // At k SLOTS + s, for user k's slot s: the station, the link's gain, and the noise and the
  // unlisted
  // interference on its carrier.
  final int[] station;
  final float[] gain;
  private final float[] rest;

  /** By user: the loudest that any unlisted station is. */
  private final float[] bar;

  private final List<Links> sets;
  private final int setSize;
  private final int[] carrier;
  private final int[] farFirsts;
  private final float[] farLevel;
  private final double[] loudness;
  private final double[] sent;
  private final double[] heard;
  private final double[] level = new double[SLOTS + 1];

  /**
   * Call {@link #list} for each user first.
   *
   * @param loudness each station's power times its offset, which the caller keeps up to date
   * @param sent the same for its power times its utilisation
   */
  Neighbourhood(List<Links> sets, double[] loudness, double[] sent) {
    this.sets = sets;
    this.loudness = loudness;
    this.sent = sent;
    Links like = sets.get(0);
    setSize = like.users();
    bar = new float[sets.size() * setSize];
    station = new int[SLOTS * bar.length];
    gain = new float[station.length];
    rest = new float[station.length];
    carrier = like.carriers().of();
    heard = new double[like.carriers().count()];
    FarField far =
        sets.stream().map(Links::far).filter(FarField::exists).findFirst().orElse(FarField.NONE);
    farFirsts = StationGroups.firsts(far.groupOf());
    farLevel = new float[far.groups()];
    float[] rough = new float[sent.length];
    Vectors.narrow(sent, rough);
    far.level(rough, farLevel);
  }

  /** Reads a user's links, and gives the slot of its loudest station. */
  int list(int user) {
    Links links = sets.get(user / setSize);
    Tiling tiling = links.tiling();
    float[] snr = links.snr();
    int k = user % setSize;
    int first = user * SLOTS;
    Arrays.fill(heard, 0);
    Arrays.fill(level, 0);
    Arrays.fill(gain, first, first + SLOTS, 0);
    // Most networks have one carrier, and a sum in a register is several times as fast.
    double onFirst = 0;
    for (int link = tiling.firstLink(k), end = tiling.end(k), row = 0;
        link < end;
        link += Tiling.WIDTH) {
      int n = tiling.station(link, row++);
      if (carrier[n] == 0) {
        onFirst += snr[link] * sent[n];
      } else {
        heard[carrier[n]] += snr[link] * sent[n];
      }
      if (snr[link] * loudness[n] > level[SLOTS]) {
        insert(first, n, snr[link]);
      }
    }
    heard[0] = onFirst;
    bar[user] = (float) level[SLOTS];
    for (int group = 0; group < links.far().groups(); group++) {
      heard[carrier[farFirsts[group]]] += links.far().snr()[group][k] * farLevel[group];
    }
    for (int slot = first; slot < first + SLOTS; slot++) {
      heard[carrier[station[slot]]] -= gain[slot] * sent[station[slot]];
    }
    for (int slot = first; slot < first + SLOTS; slot++) {
      rest[slot] =
          (float) Math.max(0, heard[carrier[station[slot]]]) + links.noise()[station[slot]];
    }
    return loudest(user, 0, loudness[0]);
  }

  private void insert(int first, int n, float own) {
    double loud = own * loudness[n];
    int at = SLOTS;
    for (; at > 0 && loud > level[at - 1]; at--) {
      level[at] = level[at - 1];
      if (at < SLOTS) {
        station[first + at] = station[first + at - 1];
        gain[first + at] = gain[first + at - 1];
      }
    }
    level[at] = loud;
    if (at < SLOTS) {
      station[first + at] = n;
      gain[first + at] = own;
    }
  }

  /**
   * A user's loudest slot, if one station had another loudness. A tie goes as in {@link Scorer}.
   */
  int loudest(int user, int changed, double itsLoudness) {
    int best = NONE;
    double most = 0;
    for (int slot = user * SLOTS; slot < (user + 1) * SLOTS; slot++) {
      double loud = gain[slot] * (station[slot] == changed ? itsLoudness : loudness[station[slot]]);
      if (loud > most * (1 + Scorer.TIE)
          || (loud > most * (1 - Scorer.TIE) && station[slot] < station[best])) {
        best = slot;
        most = loud;
      }
    }
    return best;
  }

  /** Whether no unlisted station can be louder than a slot of {@link #loudest}. */
  boolean isSure(int user, int slot, int changed, double itsLoudness) {
    return slot == NONE
        ? bar[user] == 0
        : gain[slot] * (station[slot] == changed ? itsLoudness : loudness[station[slot]])
            >= bar[user];
  }

  /** What a user hears beside the station of a slot, on its carrier. */
  float interference(int slot) {
    int own = carrier[station[slot]];
    double sum = rest[slot];
    for (int other = slot - slot % SLOTS, end = other + SLOTS; other < end; other++) {
      sum +=
          other != slot && carrier[station[other]] == own ? gain[other] * sent[station[other]] : 0;
    }
    return (float) sum;
  }
}
