package dev.hetnet.internal.association;

import dev.hetnet.internal.execution.DenseKernels;
import dev.hetnet.internal.execution.TileKernels;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.network.DenseTiling;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Applies rule (13) to only the few links that could win it, with the result of the whole matrix.
 *
 * <p>Each user first chooses from its {@link Shortlist}. All its other links have a rate under a
 * ceiling, which usually proves that choice. A user that is still in doubt tries the stations in
 * the order of what they could offer, until no more could match what it has.
 *
 * <p>Where users hear many stations alike, the lists are long or the doubts many. A {@link
 * RateTable} then takes over.
 */
final class ShortlistRates extends Rates {
  /**
   * With fewer stations the vector kernels pass over the whole matrix sooner than we read lists.
   */
  private static final int LEAST_STATIONS = 64;

  /** The bytes of heap for each link from which there is surely room for the lists. */
  private static final int HEAP_PER_LINK = 20;

  /** A doubt costs about as much as a link does in all passes over the whole matrix. */
  private static final int LINKS_PER_DOUBT = 2;

  /** After so many sets of powers in a row that needed the table, the lists are not tried again. */
  private static final int MOST_FAILURES = 2;

  private final Links links;
  private final Shortlist[] lists;
  private final Homes homes;
  private final Moves moves;
  private final Workspace.TileTask fillTask = this::fillTile;
  private final int[] doubtful;
  private final long[] offers;

  /** The best score so far of each user of the tile in hand. */
  private final float[] best = new float[Tiling.WIDTH];

  private int doubtsLeft;
  private volatile boolean tooLong;

  private @Nullable RateTable table;
  private int failures;

  /** Whether the table has taken over at the present powers. */
  boolean tableIsFilled;

  ShortlistRates(Workspace workspace) {
    super(workspace);
    links = workspace.links();
    lists = new Shortlist[links.tiling().tiles()];
    Arrays.setAll(lists, tile -> new Shortlist(links, tile * Tiling.WIDTH));
    homes = new Homes(links.tiling().paddedUsers());
    moves = new Moves(homes, links.stations());
    doubtful = new int[links.users()];
    offers = new long[links.stations()];
  }

  /** A sparse network has few links already, and carriers have their own sums of interference. */
  static boolean suits(Links links) {
    return links.stations() >= LEAST_STATIONS
        && links.tiling() instanceof DenseTiling
        && links.carriers().plain()
        && links.tiling().slots() < Runtime.getRuntime().maxMemory() / HEAP_PER_LINK;
  }

  @Override
  void compute() {
    failures = tableIsFilled ? failures + 1 : 0;
    tableIsFilled = false;
    doubtsLeft = links.tiling().slots() / LINKS_PER_DOUBT;
    tooLong = failures >= MOST_FAILURES;
    if (!tooLong) {
      workspace.each(fillTask);
    }
    if (tooLong) {
      whole();
    } else {
      moves.reset();
    }
  }

  private void fillTile(TileKernels kernels, int user) {
    Shortlist list = lists[user >> Tiling.ROW_SHIFT];
    if (!tooLong && list.fill((DenseKernels) kernels, power, farLevel)) {
      list.describe(homes);
    } else {
      tooLong = true;
    }
  }

  @Override
  public Choice choose(float[] scale, float[] price) {
    if (!tableIsFilled) {
      moves.begin(scale, price);
      if (settleDoubts(scale, price, chooseListed(scale, price))) {
        return moves.finish();
      }
    }
    return whole().choose(scale, price);
  }

  /** Lets every user choose from its list, and returns how many it leaves in {@link #doubtful}. */
  private int chooseListed(float[] scale, float[] price) {
    float highestScale = 0;
    float lowestPrice = Float.MAX_VALUE;
    for (int n = 0; n < scale.length; n++) {
      highestScale = power[n] > 0 && scale[n] > highestScale ? scale[n] : highestScale;
      lowestPrice = price[n] < lowestPrice ? price[n] : lowestPrice;
    }
    int count = 0;
    for (Shortlist list : lists) {
      offerRivals(list, scale, price);
      count = addDoubtful(list.user, highestScale, lowestPrice, count);
    }
    return count;
  }

  private void offerRivals(Shortlist list, float[] scale, float[] price) {
    int[] link = list.link;
    float[] rate = list.rate;
    for (int lane = 0; lane < Tiling.WIDTH; lane++) {
      // A user with no home has the rate of an absent link, and so the score −∞ at any station.
      int n = Math.max(0, link[lane] >> Tiling.ROW_SHIFT);
      best[lane] = rate[lane] * scale[n] - price[n];
    }
    for (int i = Tiling.WIDTH, end = list.count; i < end; i++) {
      int n = link[i] >> Tiling.ROW_SHIFT;
      int lane = link[i] & Shortlist.LANE;
      float score = rate[i] * scale[n] - price[n];
      if (score >= best[lane]) {
        best[lane] = score;
        moves.offer(list.user + lane, n, rate[i]);
      }
    }
  }

  /** Adds the users whose score an unlisted link might reach, by a sign bit and not by a branch. */
  private int addDoubtful(int first, float highestScale, float lowestPrice, int count) {
    float[] ceiling = homes.ceiling();
    for (int k = first, end = Math.min(first + Tiling.WIDTH, doubtful.length); k < end; k++) {
      float lead = (ceiling[k] * highestScale - lowestPrice) - best[k - first];
      doubtful[count] = k;
      count += ~Float.floatToRawIntBits(lead) >>> 31;
    }
    return count;
  }

  /** Gives users the unlisted links that beat their choices. False if that is too much work. */
  private boolean settleDoubts(float[] scale, float[] price, int count) {
    int offered = count == 0 ? 0 : sortOffers(count, scale, price);
    while (offered > 0 && count > 0 && doubtsLeft >= 0) {
      long offer = offers[--offered];
      int n = ~(int) offer;
      doubtsLeft -= count;
      count = tryStation(n, unordered(offer), scale[n], price[n], count);
    }
    return offered == 0 || count == 0;
  }

  /**
   * A station's offer is the highest score that a doubtful user could have on an unlisted link to
   * it. The best offer comes last, and of equal ones that of the lowest station.
   */
  private int sortOffers(int count, float[] scale, float[] price) {
    float highestRate = 0;
    float lowestScore = Float.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      float ceiling = homes.ceiling()[doubtful[i]];
      float score = moves.score(doubtful[i]);
      highestRate = ceiling > highestRate ? ceiling : highestRate;
      lowestScore = score < lowestScore ? score : lowestScore;
    }
    int offered = 0;
    for (int n = 0; n < scale.length; n++) {
      float offer = (power[n] > 0 ? highestRate : 0) * scale[n] - price[n];
      if (offer >= lowestScore) {
        offers[offered++] = ordered(offer) | Integer.toUnsignedLong(~n);
      }
    }
    Arrays.sort(offers, 0, offered);
    return offered;
  }

  /** Offers a station to the doubtful users, and drops those that no later offer could move. */
  private int tryStation(int n, float offer, float scale, float price, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int k = doubtful[i];
      if (moves.wins(n, offer, k)) {
        doubtful[kept++] = k;
        float gain = links.snr()[links.tiling().index(n, k)];
        float most = gain * power[n] * homes.ratePerSignal()[k] + Float.MIN_NORMAL;
        if (most * scale - price >= moves.score(k) && gain > 0) {
          moves.offer(k, n, rateOf(n, k));
        }
      }
    }
    return kept;
  }

  /** Puts a float in the high half of a long, so that the longs order as the floats do. */
  private static long ordered(float value) {
    int bits = Float.floatToRawIntBits(value);
    return (long) (bits ^ (bits >> 31 >>> 1)) << Integer.SIZE;
  }

  private static float unordered(long key) {
    int bits = (int) (key >> Integer.SIZE);
    return Float.intBitsToFloat(bits ^ (bits >> 31 >>> 1));
  }

  private float rateOf(int station, int user) {
    float signal = links.snr()[links.tiling().index(station, user)] * power[station];
    return lists[user >> Tiling.ROW_SHIFT].rate(signal, station, user & Shortlist.LANE);
  }

  @Override
  float rate(int station, int user) {
    if (tableIsFilled) {
      return whole().rate(station, user);
    }
    return homes.station()[user] == station ? homes.rate()[user] : rateOf(station, user);
  }

  @Override
  public RateTable whole() {
    if (table == null) {
      table = new RateTable(workspace);
    }
    if (!tableIsFilled) {
      table.setPower(power);
      table.compute();
      tableIsFilled = true;
    }
    return table;
  }
}
