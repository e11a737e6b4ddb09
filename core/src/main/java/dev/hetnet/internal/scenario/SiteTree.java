package dev.hetnet.internal.scenario;

import dev.hetnet.Point;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.scenario.RoughGain.Listener;
import dev.hetnet.internal.scenario.RoughGain.Outline;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sites of one model and frequency in a k-d tree, which adapts to any layout. A user's search goes
 * to the nearer half of each box first. It passes over a box or a site whose {@link RoughGain
 * bound} is too weak to keep, and counts that by its mean. Threads may share a tree.
 */
final class SiteTree {
  /** At most 64, since a long has a bit for each. */
  private static final int LEAF_SITES = 32;

  /** A box counts as one site only from so many times its radius of gyration. */
  private static final double COMPACT = 4;

  /** A sector counts by its mean over all bearings only when so many times too weak. */
  private static final double SECTOR_MARGIN = 10;

  /** A sector that is within the margin under TR 38.901 is computed if its bound is this close. */
  private static final double FACING_MARGIN = 2;

  /** A line of sight that is less likely than this is not looked for. */
  private static final double LEAST_CHANCE = 1e-6;

  /** The sites of a box are weighed against each other by their mean gains at 5 km. */
  private static final int FAR_BIN = DistanceTable.bin(25e6);

  private final double minDistanceMetres;
  private final boolean byLaw;

  /** A site of each {@link AntennaKind}. */
  private final List<Site> kinds = new ArrayList<>();

  private final Map<Outline, Integer> outlines = new LinkedHashMap<>();
  private final Map<Listener, RoughGain> gains = new ConcurrentHashMap<>();

  // By place in the tree. A site's watts are those of all its sectors, times the gain that
  // its antenna has over the model's, so that sites of any gain share the tables.
  private final int[] numberOf;
  private final int[] mastOf;
  private final int[] kindOf;
  private final double[] xOf;
  private final double[] yOf;
  private final double[] zOf;
  private final double[] loudestOf;
  private final double[] wattsOf;

  private final Box root;

  /** The tree of the sites with these numbers. */
  SiteTree(List<Site> all, int[] numbers, double minDistanceMetres) {
    this.minDistanceMetres = minDistanceMetres;
    int[] order = IntStream.range(0, numbers.length).toArray();
    double[] x = Arrays.stream(numbers).mapToDouble(n -> all.get(n).position().x()).toArray();
    double[] y = Arrays.stream(numbers).mapToDouble(n -> all.get(n).position().y()).toArray();
    sort(order, x, y, 0, order.length);
    numberOf = Arrays.stream(order).map(i -> numbers[i]).toArray();
    Site[] sites = Arrays.stream(numberOf).mapToObj(all::get).toArray(Site[]::new);
    byLaw = sites[0].model().terrain() == null;
    mastOf = Arrays.stream(sites).mapToInt(Site::mast).toArray();
    kindOf = new int[sites.length];
    xOf = new double[sites.length];
    yOf = new double[sites.length];
    zOf = new double[sites.length];
    loudestOf = new double[sites.length];
    wattsOf = new double[sites.length];
    Outline[] antennas = new Outline[sites.length];
    Map<AntennaKind, Integer> kindNumbers = new HashMap<>();
    for (int i = 0; i < sites.length; i++) {
      Site site = sites[i];
      AntennaKind kind = AntennaKind.of(site);
      double tilt = site.hasVerticalPattern() ? site.tiltDeg() : 0;
      antennas[i] = new Outline(kind.heightMetres(), tilt, kind.sectors());
      kindOf[i] = kindNumbers.computeIfAbsent(kind, unused -> kinds.size());
      if (kindOf[i] == kinds.size()) {
        kinds.add(site);
      }
      DoubleSummaryStatistics watts = new DoubleSummaryStatistics();
      double extraGain = PortableMath.fromDb(site.extraGainDb());
      site.stations().forEach(station -> watts.accept(extraGain * station.fullPowerWatts()));
      xOf[i] = site.position().x();
      yOf[i] = site.position().y();
      zOf[i] = site.position().z();
      loudestOf[i] = watts.getMax();
      wattsOf[i] = watts.getSum();
    }
    RoughGain street = new RoughGain(kinds, List.of(), new Listener(1.5, false), minDistanceMetres);
    double[] farGain = new double[kinds.size()];
    Arrays.setAll(farGain, kind -> street.mean.at(kind, FAR_BIN));
    root = new Box(0, sites.length, antennas, farGain);
  }

  /** Orders the sites so that each box is halved across its longer side. */
  private static void sort(int[] order, double[] x, double[] y, int from, int to) {
    if (to - from > LEAF_SITES) {
      double[] along = extent(order, x, from, to) > extent(order, y, from, to) ? x : y;
      IntArrays.mergeSort(order, from, to, (a, b) -> Double.compare(along[a], along[b]));
      sort(order, x, y, from, (from + to) / 2);
      sort(order, x, y, (from + to) / 2, to);
    }
  }

  private static double extent(int[] order, double[] along, int from, int to) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      least = Math.min(least, along[order[i]]);
      most = Math.max(most, along[order[i]]);
    }
    return most - least;
  }

  /** The sites from one place in the tree up to another. */
  private final class Box {
    final int from;
    final int to;
    final @Nullable Box lower;
    final @Nullable Box upper;
    final int outline;
    final double sectorMargin;
    double west = Double.POSITIVE_INFINITY;
    double east = Double.NEGATIVE_INFINITY;
    double south = west;
    double north = east;
    double loudestWatts;

    // From afar it is like one site: of its strongest kind, with these watts, at its centre.
    int kind;
    double watts;
    double x;
    double y;

    /** The mean squared distance of its power from that centre. */
    double spread;

    Box(int from, int to, Outline[] antennas, double[] farGain) {
      this.from = from;
      this.to = to;
      lower = to - from > LEAF_SITES ? new Box(from, (from + to) / 2, antennas, farGain) : null;
      upper = to - from > LEAF_SITES ? new Box((from + to) / 2, to, antennas, farGain) : null;
      kind = kindOf[from];
      double height = 0;
      double tilt = 90;
      boolean sectors = false;
      for (int i = from; i < to; i++) {
        west = Math.min(west, xOf[i]);
        east = Math.max(east, xOf[i]);
        south = Math.min(south, yOf[i]);
        north = Math.max(north, yOf[i]);
        loudestWatts = Math.max(loudestWatts, loudestOf[i]);
        kind = farGain[kindOf[i]] > farGain[kind] ? kindOf[i] : kind;
        height = Math.max(height, antennas[i].heightMetres());
        tilt = Math.min(tilt, antennas[i].tiltDeg());
        sectors |= antennas[i].sectors();
      }
      outline =
          outlines.computeIfAbsent(
              new Outline(height, Math.floor(Math.max(0, tilt)), sectors),
              unused -> outlines.size());
      sectorMargin = sectors ? SECTOR_MARGIN : 1;
      weigh(farGain);
    }

    private void weigh(double[] farGain) {
      for (int i = from; i < to; i++) {
        double own = wattsOf[i] * farGain[kindOf[i]] / farGain[kind];
        double across = xOf[i] - west;
        double up = yOf[i] - south;
        watts += own;
        x += own * across;
        y += own * up;
        spread += own * (across * across + up * up);
      }
      spread = spread / watts - (x * x + y * y) / (watts * watts);
      x = west + x / watts;
      y = south + y / watts;
    }

    /** The squared distance to its nearest point. */
    double gap(Point at) {
      double across = at.x() < west ? west - at.x() : at.x() > east ? at.x() - east : 0;
      double up = at.y() < south ? south - at.y() : at.y() > north ? at.y() - north : 0;
      return across * across + up * up;
    }
  }

  /**
   * Visits the sites that may be strong enough for a user to keep.
   *
   * @param weakestWatts the received power below which a link is not wanted. It only rises.
   * @return about the watts that the user receives from the other sites
   */
  double visit(int user, Channel channel, DoubleSupplier weakestWatts, IntConsumer visitor) {
    // Users of about one height share their tables. A higher user has the higher bounds.
    RoughGain rough =
        gains.computeIfAbsent(
            new Listener(
                AntennaKind.roundedUp(channel.userMetres(user), 3),
                channel.isIndoors(user, numberOf[0])),
            kind -> new RoughGain(kinds, List.copyOf(outlines.keySet()), kind, minDistanceMetres));
    Point at = channel.position(user);
    double entry = channel.entryGain(user, numberOf[0]);
    return entry
        * new Search(user, at, channel, rough, entry, weakestWatts, visitor)
            .box(root, root.gap(at));
  }

  /** One user's search. Its watts are those outside the user's walls. */
  private final class Search {
    private final int user;
    private final Point at;
    private final Channel channel;
    private final RoughGain rough;
    private final double entry;
    private final DoubleSupplier weakestWatts;
    private final IntConsumer visitor;
    private double weakest;

    // For each site of one leaf. A site that was visited has a factor of 0.
    private final double[] shadowing = new double[LEAF_SITES];

    Search(
        int user,
        Point at,
        Channel channel,
        RoughGain rough,
        double entry,
        DoubleSupplier weakestWatts,
        IntConsumer visitor) {
      this.user = user;
      this.at = at;
      this.channel = channel;
      this.rough = rough;
      this.entry = entry;
      this.weakestWatts = weakestWatts;
      this.visitor = visitor;
      weakest = weakestWatts.getAsDouble() / entry;
    }

    double box(Box box, double gap) {
      int bin = DistanceTable.bin(gap);
      boolean blocked =
          box.loudestWatts * rough.luck * rough.mostBlocked.at(box.outline, bin) >= weakest;
      if (!blocked) {
        double squared = (box.x - at.x()) * (box.x - at.x()) + (box.y - at.y()) * (box.y - at.y());
        if (squared > COMPACT * COMPACT * box.spread) {
          // With a loss of about d⁴, spread power arrives as if from this much nearer.
          return far(box, bin, DistanceTable.bin(squared - 2 * box.spread));
        }
      }
      Box lower = box.lower;
      Box upper = box.upper;
      if (lower == null || upper == null) {
        return leaf(box, bin, blocked);
      }
      double toLower = lower.gap(at);
      double toUpper = upper.gap(at);
      return toLower <= toUpper
          ? box(lower, toLower) + box(upper, toUpper)
          : box(upper, toUpper) + box(lower, toLower);
    }

    /** The highest chance of a line of sight in a box; 0 if no clear link of it could be kept. */
    private double chance(Box box, int nearest) {
      if (byLaw || box.loudestWatts * rough.most.at(box.outline, nearest) < weakest) {
        return 0;
      }
      double chance = rough.chanceBeyond[nearest];
      return chance > LEAST_CHANCE ? chance : 0;
    }

    /** Counts a box as one site, but for those of its sites that have a line of sight. */
    private double far(Box box, int nearest, int middle) {
      double chance = chance(box, nearest);
      if (chance == 0) {
        return box.watts * rough.mean.at(box.kind, middle);
      }
      int blocked = box.to - box.from;
      for (int i = box.from; (i = sighted(i, box.to, chance)) < box.to; i++) {
        visit(i);
        blocked--;
      }
      return box.watts * rough.meanBlocked.at(box.kind, middle) * blocked / (box.to - box.from);
    }

    /**
     * The next site that may have a line of sight, or {@code to}. Such links carry for tens of
     * kilometres, so this loop meets many times as many sites as any other.
     */
    private int sighted(int from, int to, double chance) {
      for (int i = from; ; i++) {
        i = channel.nextSighted(chance, user, mastOf, i, to);
        if (i == to || channel.sightDraw(user, mastOf[i]) < rough.chance.at(0, bin(i))) {
          return i;
        }
      }
    }

    /**
     * Makes the cheap draws, of a line of sight and of shadowing, only if a clear or a blocked link
     * could be kept. Each pass is a short loop of its own, whose values stay in registers.
     */
    private double leaf(Box box, int nearest, boolean blocked) {
      long suspects = 0;
      if (blocked) {
        suspects = drawShadowing(box, weakest / mostBlocked(box, box.loudestWatts, nearest));
      } else {
        Arrays.fill(shadowing, rough.meanShadowing);
      }
      double chance = chance(box, nearest);
      for (int i = box.from; chance > 0 && (i = sighted(i, box.to, chance)) < box.to; i++) {
        visit(i);
        shadowing[i - box.from] = 0;
      }
      for (; suspects != 0; suspects &= suspects - 1) {
        int j = Long.numberOfTrailingZeros(suspects);
        int i = box.from + j;
        double most = shadowing[j] * mostBlocked(box, loudestOf[i], bin(i));
        if (shadowing[j] > 0 && most >= weakest) {
          shadowing[j] *= examine(i, most / box.sectorMargin);
        }
      }
      return sum(box, chance > 0 ? rough.meanBlocked : rough.mean) / rough.meanShadowing;
    }

    /**
     * Visits a blocked site with this bound, unless it faces away. A link of TR 38.901 costs many
     * times as much as that test.
     *
     * @return the factor by which its mean over all bearings still counts
     */
    private double examine(int i, double most) {
      double facing =
          byLaw ? Double.NaN : channel.facing(numberOf[i], at.x() - xOf[i], at.y() - yOf[i]);
      if (most * facing * FACING_MARGIN < weakest) {
        return facing / channel.meanFacing(numberOf[i]);
      }
      visit(i);
      return 0;
    }

    private void visit(int i) {
      visitor.accept(numberOf[i]);
      weakest = weakestWatts.getAsDouble() / entry;
    }

    private double mostBlocked(Box box, double watts, int bin) {
      return watts * box.sectorMargin * rough.mostBlocked.at(box.outline, bin);
    }

    /** Gives a bit for each site whose factor is above a harmless one, without a branch. */
    private long drawShadowing(Box box, double harmless) {
      long above = 0;
      for (int j = 0; j < box.to - box.from; j++) {
        shadowing[j] = rough.shadowing(channel.shadowing(user, mastOf[box.from + j]));
        above |= Double.doubleToRawLongBits(harmless - shadowing[j]) >>> 63 << j;
      }
      return above;
    }

    private int bin(int i) {
      double x = xOf[i] - at.x();
      double y = yOf[i] - at.y();
      double z = zOf[i] - at.z();
      return DistanceTable.bin(x * x + y * y + z * z);
    }

    private double sum(Box box, DistanceTable mean) {
      double watts = 0;
      for (int i = box.from; i < box.to; i++) {
        watts += wattsOf[i] * mean.at(kindOf[i], bin(i)) * shadowing[i - box.from];
      }
      return watts;
    }
  }
}
