package dev.hetnet.internal.soft;

import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.execution.TileKernels;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.kernel.SoftKernel;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.FarHarm;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;

/**
 * The passes over all links that the soft association makes now and then: what each user hears,
 * which few stations matter to it, and how much harm each station does.
 */
final class Survey {
  /** Fills the shortlist of a user who has no link. */
  static final int NONE = -1;

  /** A link is shortlisted if it may be worth at least this share of its user's best link. */
  private static final float CUT = 0.2f;

  /** The most stations on a user's shortlist, however many carriers there are. */
  private static final int LONGEST_LIST = 16;

  /** For each carrier and user: the sum of all signals, without noise. */
  final float[][] heard;

  /** For each carrier and user: how much a unit of interference lowers ln R, set by districts. */
  final float[][] hurt;

  /** The length of each user's part of {@link #shortlist}. */
  final int listLength;

  /** The stations that matter to each user. Its best one comes first, and also pads the list. */
  final int[] shortlist;

  private final Workspace workspace;
  private final Links links;
  private final SoftKernel.Cells cells;
  private final float[] reach;
  private final FarHarm far;
  private final int stationBits;

  Survey(Workspace workspace, SoftKernel.Cells cells) {
    this.workspace = workspace;
    this.cells = cells;
    links = workspace.links();
    int carriers = links.carriers().count();
    int users = links.tiling().paddedUsers();
    listLength = Math.min(LONGEST_LIST, carriers * SurveyKernel.KEYS);
    Heap.require(
        4L * users * (2L * carriers + listLength), "a network of " + carriers + " carriers", "");
    heard = new float[carriers][users];
    hurt = new float[carriers][users];
    shortlist = new int[users * listLength];
    reach = new float[links.stations()];
    far = new FarHarm(links.far(), links.tiling());
    stationBits = SurveyKernel.stationBits(links.stations());
  }

  /** Fills {@link #heard}, and the shortlists. */
  void listen() {
    for (int n = 0; n < reach.length; n++) {
      reach[n] = cells.power()[n] * cells.appeal()[n];
    }
    far.setPower(cells.power());
    workspace.each(this::listen);
  }

  private void listen(TileKernels kernels, int user) {
    SurveyKernel.Heard[] tile = kernels.soft().clearedHeard();
    kernels.listen(user, cells.power(), reach, tile);
    for (int carrier = 0; carrier < tile.length; carrier++) {
      System.arraycopy(tile[carrier].total(), 0, heard[carrier], user, Tiling.WIDTH);
    }
    far.interfere(user, heard, links.carriers());
    float[] worth = new float[tile.length];
    for (int u = 0; u < Tiling.WIDTH; u++) {
      list(tile, user + u, u, worth);
    }
  }

  /**
   * Makes a user's shortlist, taking every carrier's best link before any second best. It estimates
   * a link's worth by scaling that of its carrier's best by the ratio of their keys. That overrates
   * weak links, and so keeps the loud interferers on the carriers that the user prefers.
   */
  private void list(SurveyKernel.Heard[] tile, int user, int u, float[] worth) {
    int favourite = 0;
    for (int carrier = 0; carrier < tile.length; carrier++) {
      worth[carrier] = tile.length == 1 ? 1 : worth(tile[carrier].keys()[u], heard[carrier][user]);
      favourite = worth[carrier] > worth[favourite] ? carrier : favourite;
    }
    float least = CUT * worth[favourite];
    int first = user * listLength;
    int end = first + listLength;
    int best = tile[favourite].keys()[u];
    int filler = value(best) > 0 ? best & stationBits : NONE;
    int at = first;
    for (int rank = 0; rank < SurveyKernel.KEYS; rank++) {
      for (int i = 0, carrier = favourite; i < tile.length && at < end; i++) {
        int[] keys = tile[carrier].keys();
        int key = keys[rank * Tiling.WIDTH + u];
        shortlist[at] = key & stationBits;
        at += isLess(least * value(keys[u]), value(key) * worth[carrier]);
        carrier = carrier + 1 == tile.length ? 0 : carrier + 1;
      }
    }
    Arrays.fill(shortlist, at, end, filler);
  }

  /** Returns 1 if a is less than b and else 0, without a branch. Neither may be negative. */
  private static int isLess(float a, float b) {
    return (Float.floatToRawIntBits(a) - Float.floatToRawIntBits(b)) >>> 31;
  }

  private float value(int key) {
    return Float.intBitsToFloat(key & ~stationBits);
  }

  /** The rate of a key's link, times its station's appeal. */
  private float worth(int key, float total) {
    if (value(key) == 0) {
      return 0;
    }
    int n = key & stationBits;
    float signal = value(key) / cells.appeal()[n];
    float others = total * SoftKernel.HEADROOM - signal;
    return cells.appeal()[n]
        * RatesKernel.rate(signal, (others > 0 ? others : 0) + cells.noise()[n]);
  }

  /** See {@link SoftSums#typicalLoudness}; 1 if nobody hears anything. */
  double typicalLoudness() {
    double logSum = 0;
    int count = 0;
    for (int k = 0; k < links.users(); k++) {
      int n = shortlist[k * listLength];
      if (n != NONE) {
        logSum += PortableMath.log((double) heard[links.carriers().of()[n]][k] / cells.noise()[n]);
        count++;
      }
    }
    return PortableMath.exp(logSum / Math.max(1, count));
  }

  /** Sets each station's Σ gain · {@link #hurt} over all users, its far field included. */
  void harm(double[] byStation) {
    workspace.sum(
        (kernels, user) -> {
          kernels.harmByCarrier(user, hurt);
          far.weigh(user, hurt, links.carriers());
        },
        byStation);
    far.addTo(byStation);
  }
}
