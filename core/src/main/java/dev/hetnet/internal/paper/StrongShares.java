package dev.hetnet.internal.paper;

import dev.hetnet.internal.network.Tiling;
import dev.hetnet.internal.power.CrossGains;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The links that make a notable share s = p g / I of a user's interference, by user and by station.
 * Where stations have many users, a sample of those stands for all.
 */
final class StrongShares {
  private static final float LEAST_SHARE = 0.03f;
  private static final int USERS_PER_STATION = 10;
  private static final int USUAL_LINKS = 6;

  // The links of sampled user i are from start[i] up to start[i + 1].
  final IntArrayList start;
  final IntArrayList station;
  final FloatArrayList share;

  // For each sampled user: the summed η of the users that it stands for, and the share of its
  // interference that is noise.
  final FloatArrayList weight;
  final FloatArrayList noiseShare;

  // The same links sorted by station, with station n's from firstOfStation[n] on. Each has its
  // index in the lists above, and the index of its sampled user.
  final int[] firstOfStation;
  final int[] link;
  final int[] user;

  /** Collects the shares at the powers of the last sweep. */
  StrongShares(CrossGains gains) {
    Tiling tiling = gains.workspace.links().tiling();
    int stride = Math.max(1, tiling.users() / tiling.stations() / USERS_PER_STATION);
    int sampled = tiling.users() / stride + Tiling.WIDTH;
    start = new IntArrayList(sampled);
    start.add(0);
    station = new IntArrayList(USUAL_LINKS * sampled);
    share = new FloatArrayList(USUAL_LINKS * sampled);
    weight = new FloatArrayList(sampled);
    noiseShare = new FloatArrayList(sampled);
    for (int k = 0; k < tiling.users(); k++) {
      if (gains.share[k] > 0 && Math.floorMod(HashCommon.mix(k), stride) == 0) {
        collect(gains, tiling, k);
        weight.add(stride * gains.share[k]);
        noiseShare.add(gains.noise[k] / gains.interference[k]);
        start.add(station.size());
      }
    }
    firstOfStation = new int[tiling.stations() + 1];
    station.forEach(n -> firstOfStation[n + 1]++);
    for (int n = 0; n < tiling.stations(); n++) {
      firstOfStation[n + 1] += firstOfStation[n];
    }
    link = new int[station.size()];
    user = new int[link.length];
    int[] next = firstOfStation.clone();
    for (int i = 0; i < weight.size(); i++) {
      for (int j = start.getInt(i); j < start.getInt(i + 1); j++) {
        int at = next[station.getInt(j)]++;
        link[at] = j;
        user[at] = i;
      }
    }
  }

  private void collect(CrossGains gains, Tiling tiling, int k) {
    float[] cross = gains.cross();
    float least = LEAST_SHARE * gains.interference[k];
    for (int at = tiling.firstLink(k), end = tiling.end(k), row = 0; at < end; at += Tiling.WIDTH) {
      int n = tiling.station(at, row++);
      if (cross[at] * gains.power[n] > least) {
        station.add(n);
        share.add(cross[at] * gains.power[n] / gains.interference[k]);
      }
    }
  }
}
