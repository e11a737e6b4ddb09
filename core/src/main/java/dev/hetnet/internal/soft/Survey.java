package dev.hetnet.internal.soft;

import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.execution.TileKernels;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.kernel.SoftKernel;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.Carriers;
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

  /** The most cells on a user's shortlist, however many carriers there are, up to 5 subbands. */
  private static final int LONGEST_LIST = 16;

  /** The sets of cells that interfere; see {@link CellTable}. */
  final Carriers slices;

  /** For each slice and user: the sum of all signals, without noise. */
  final float[][] heard;

  /** For each slice and user: how much a unit of interference lowers ln R, set by districts. */
  final float[][] hurt;

  /** The length of each user's part of {@link #shortlist}. */
  final int listLength;

  /** The cells that matter to each user. Its best one comes first, and also pads the list. */
  final int[] shortlist;

  private final Workspace workspace;
  private final Links links;
  private final SoftKernel.Cells cells;
  private final int carriers;

  // By subband: the stations' powers and reach, and the far field.
  private final float[][] power;
  private final float[][] reach;
  private final FarHarm[] far;

  /** For each slice, the cell of station 0 on its subband. */
  private final int[] firstCell;

  private final int stationBits;

  Survey(Workspace workspace, SoftKernel.Cells cells) {
    this.workspace = workspace;
    this.cells = cells;
    links = workspace.links();
    carriers = links.carriers().count();
    slices = links.cells().slices();
    int subbands = links.goal().subbands();
    int users = links.tiling().paddedUsers();
    listLength = Math.min(Math.max(LONGEST_LIST, 3 * subbands), slices.count() * SurveyKernel.KEYS);
    Heap.require(
        4L * users * (2L * slices.count() + listLength),
        "a network of " + carriers + " carriers" + (subbands > 1 ? " with subbands" : ""),
        "");
    heard = new float[slices.count()][users];
    hurt = new float[slices.count()][users];
    shortlist = new int[users * listLength];
    power = new float[subbands][links.stations()];
    reach = new float[subbands][links.stations()];
    far = new FarHarm[subbands];
    Arrays.setAll(far, m -> new FarHarm(links.far(), links.tiling()));
    firstCell = new int[slices.count()];
    Arrays.setAll(firstCell, slice -> slice / carriers * links.stations());
    stationBits = SurveyKernel.stationBits(links.stations());
  }

  /** The entries of one subband's slices, by carrier. */
  private <T> T[] onSubband(T[] bySlice, int m) {
    return far.length == 1
        ? bySlice
        : Arrays.copyOfRange(bySlice, m * carriers, (m + 1) * carriers);
  }

  /** Fills {@link #heard}, and the shortlists. */
  void listen() {
    for (int m = 0, cell = 0; m < far.length; m++) {
      for (int n = 0; n < links.stations(); n++, cell++) {
        power[m][n] = cells.power()[cell];
        reach[m][n] = cells.power()[cell] * cells.appeal()[cell];
      }
      far[m].setPower(power[m]);
    }
    workspace.each(this::listen);
  }

  /** The tile is read from memory once, and stays in cache for all subbands. */
  private void listen(TileKernels kernels, int user) {
    SurveyKernel.Heard[] tile = kernels.soft().clearedHeard();
    for (int m = 0; m < far.length; m++) {
      kernels.listen(user, power[m], reach[m], onSubband(tile, m));
      for (int slice = m * carriers; slice < (m + 1) * carriers; slice++) {
        System.arraycopy(tile[slice].total(), 0, heard[slice], user, Tiling.WIDTH);
      }
      far[m].interfere(user, onSubband(heard, m), links.carriers());
    }
    float[] worth = new float[tile.length];
    for (int u = 0; u < Tiling.WIDTH; u++) {
      list(tile, user + u, u, worth);
    }
  }

  /**
   * Makes a user's shortlist, taking every slice's best link before any second best. It estimates a
   * link's worth by scaling that of its slice's best by the ratio of their keys. That overrates
   * weak links, and so keeps the loud interferers on the slices that the user prefers.
   */
  private void list(SurveyKernel.Heard[] tile, int user, int u, float[] worth) {
    int favourite = 0;
    for (int slice = 0; slice < tile.length; slice++) {
      worth[slice] = tile.length == 1 ? 1 : worth(tile[slice].keys()[u], slice, user);
      favourite = worth[slice] > worth[favourite] ? slice : favourite;
    }
    float least = CUT * worth[favourite];
    int first = user * listLength;
    int end = first + listLength;
    int best = tile[favourite].keys()[u];
    int filler = value(best) > 0 ? cell(best, favourite) : NONE;
    int at = first;
    for (int rank = 0; rank < SurveyKernel.KEYS; rank++) {
      for (int i = 0, slice = favourite; i < tile.length && at < end; i++) {
        int[] keys = tile[slice].keys();
        int key = keys[rank * Tiling.WIDTH + u];
        shortlist[at] = cell(key, slice);
        at += isLess(least * value(keys[u]), value(key) * worth[slice]);
        slice = slice + 1 == tile.length ? 0 : slice + 1;
      }
    }
    Arrays.fill(shortlist, at, end, filler);
  }

  /** Returns 1 if a is less than b and else 0, without a branch. Neither may be negative. */
  private static int isLess(float a, float b) {
    return (Float.floatToRawIntBits(a) - Float.floatToRawIntBits(b)) >>> 31;
  }

  private int cell(int key, int slice) {
    return firstCell[slice] + (key & stationBits);
  }

  private float value(int key) {
    return Float.intBitsToFloat(key & ~stationBits);
  }

  /** The rate of a key's link, times its station's appeal. */
  private float worth(int key, int slice, int user) {
    if (value(key) == 0) {
      return 0;
    }
    int n = cell(key, slice);
    float signal = value(key) / cells.appeal()[n];
    float others = heard[slice][user] * SoftKernel.HEADROOM - signal;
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
        logSum += PortableMath.log((double) heard[slices.of()[n]][k] / cells.noise()[n]);
        count++;
      }
    }
    return PortableMath.exp(logSum / Math.max(1, count));
  }

  /** Sets each cell's Σ gain · {@link #hurt} over all users, its far field included. */
  void harm(double[] byCell) {
    workspace.sum(
        (kernels, user) -> {
          for (int m = 0; m < far.length; m++) {
            kernels.sumInto(m);
            kernels.harmByCarrier(user, onSubband(hurt, m));
            far[m].weigh(user, onSubband(hurt, m), links.carriers());
          }
        },
        byCell);
    for (int m = 0; m < far.length; m++) {
      far[m].addTo(byCell, m * links.stations());
    }
  }
}
