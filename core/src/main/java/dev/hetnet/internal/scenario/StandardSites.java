package dev.hetnet.internal.scenario;

import dev.hetnet.Point;
import dev.hetnet.Station;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Searches many sites under TR 38.901, which differ only in place and power, for a user's strongest
 * links. A far site matters only if it has a line of sight, so that one cheap draw is made for each
 * of the nearest thousand. The links of near sites and of those with a line of sight are then
 * computed, and all other sites count by their mean gain.
 */
final class StandardSites {
  /** With fewer sites than this, it is quicker to compute every link. */
  static final int LEAST = 128;

  /** So many sites count as near for each link that is kept, which reaches 9 dB further out. */
  private static final int NEAR_PER_KEPT = 3;

  private static final int LEAST_NEAR = 32;
  private static final int MOST_DRAWN = 1000;

  /** A squared distance goes into a bin by its float's exponent and first two bits. */
  private static final int SHIFT = 21;

  private static final int FIRST = Float.floatToRawIntBits(1f) >> SHIFT;
  private static final int BINS = 160;
  private static final int TALLIES = 4;

  private final int[] numbers;
  private final int[] masts;
  private final float[] east;
  private final float[] north;
  private final double[] watts;
  private final Point origin;

  /** A key that is equal for sites that can be searched together. */
  static List<Object> kind(Site site) {
    return List.of(
        site.model(),
        site.heightMetres(),
        site.tiltDeg(),
        site.mhz(),
        site.stations().get(0).azimuthDeg().isPresent());
  }

  /** Whether a site's mean gain at a distance is known. */
  static boolean suit(Site site) {
    return site.model().terrain() != null && site.model().details().mechanicalTiltDeg() == 0;
  }

  StandardSites(List<Site> sites, int[] numbers) {
    this.numbers = numbers;
    origin = sites.get(numbers[0]).position();
    masts = new int[numbers.length];
    watts = new double[numbers.length];
    east = new float[numbers.length];
    north = new float[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      Site site = sites.get(numbers[i]);
      masts[i] = site.mast();
      watts[i] = site.stations().stream().mapToDouble(Station::fullPowerWatts).sum();
      Point at = site.position().minus(origin);
      east[i] = (float) at.x();
      north[i] = (float) at.y();
    }
  }

  private int bin(int i, float x, float y) {
    float squared = 1 + (east[i] - x) * (east[i] - x) + (north[i] - y) * (north[i] - y);
    return Math.min(BINS - 1, (Float.floatToRawIntBits(squared) >> SHIFT) - FIRST);
  }

  /** The distance at a position on the scale of bins, counted in half bins. */
  private static double metres(int halfBins) {
    return Math.sqrt(Float.intBitsToFloat((2 * FIRST + halfBins) << (SHIFT - 1)));
  }

  /**
   * Visits the sites that may be wanted, and gives the mean watts that the user receives from the
   * others.
   */
  double visit(int user, Point place, int keep, Channel channel, IntConsumer visitor) {
    short[] slots = new short[numbers.length];
    int[] count = tally((float) (place.x() - origin.x()), (float) (place.y() - origin.y()), slots);
    double[] chance = chances(user, count, keep, channel);
    double[] skippedWatts = new double[TALLIES * BINS];
    sift(user, slots, chance, channel, skippedWatts).forEach(visitor);
    double sum = 0;
    for (int bin = 0; bin < BINS; bin++) {
      int at = TALLIES * bin;
      double here =
          skippedWatts[at] + skippedWatts[at + 1] + skippedWatts[at + 2] + skippedWatts[at + 3];
      sum += here == 0 ? 0 : here * meanGain(user, metres(2 * bin + 1), chance[bin] > 0, channel);
    }
    return sum;
  }

  /**
   * Counts the sites in each bin of distance. Consecutive sites mostly share a bin, so each bin has
   * four counters, and no increment has to wait for the one before.
   */
  private int[] tally(float x, float y, short[] slots) {
    int[] count = new int[TALLIES * BINS];
    for (int i = 0; i < slots.length; i++) {
      int slot = TALLIES * bin(i, x, y) + (i & (TALLIES - 1));
      slots[i] = (short) slot;
      count[slot]++;
    }
    return count;
  }

  /**
   * For each bin, the limit below which a site's draw earns it a visit. That is 1 for near bins, 0
   * for the farthest, and in between the chance of a line of sight at the bin's near edge.
   */
  private double[] chances(int user, int[] count, int keep, Channel channel) {
    long near = Math.max(LEAST_NEAR, (long) NEAR_PER_KEPT * keep);
    long drawn = Math.min(numbers.length, Math.max(MOST_DRAWN, near));
    double[] chance = new double[BINS];
    for (int bin = 0, nearer = 0; nearer < drawn; bin++) {
      int at = TALLIES * bin;
      int here = count[at] + count[at + 1] + count[at + 2] + count[at + 3];
      if (here > 0) {
        chance[bin] = nearer < near ? 1 : channel.losProbability(user, numbers[0], metres(2 * bin));
      }
      nearer += here;
    }
    return chance;
  }

  /** The sites to visit. The watts of the others are added to their slots. */
  private IntArrayList sift(
      int user, short[] slots, double[] chance, Channel channel, double[] skippedWatts) {
    IntArrayList wanted = new IntArrayList();
    for (int i = 0; i < slots.length; i++) {
      int slot = Short.toUnsignedInt(slots[i]);
      double limit = chance[slot / TALLIES];
      if (limit > 0 && channel.sightDraw(user, masts[i]) < limit) {
        wanted.add(numbers[i]);
      } else {
        skippedWatts[slot] += watts[i];
      }
    }
    return wanted;
  }

  /** The mean gain of a skipped site. One whose draw was made has no line of sight. */
  private double meanGain(int user, double distance, boolean drawn, Channel channel) {
    double blocked = channel.meanGain(user, numbers[0], distance, false);
    return drawn
        ? blocked
        : blocked
            + channel.losProbability(user, numbers[0], distance)
                * (channel.meanGain(user, numbers[0], distance, true) - blocked);
  }
}
