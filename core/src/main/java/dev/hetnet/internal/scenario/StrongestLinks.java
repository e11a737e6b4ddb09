package dev.hetnet.internal.scenario;

import dev.hetnet.Network;
import dev.hetnet.Station;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.Carriers;
import dev.hetnet.internal.network.LinkQuota;
import dev.hetnet.internal.network.StationGroups;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds each user's strongest links in each group of stations without computing them all, by a
 * {@link SiteTree} for each model and frequency. The sites that it skips go into the far field.
 * Every link is computed in a layout that wraps around, and for a mechanical tilt.
 */
final class StrongestLinks implements Network.LinkSource {
  /** Fewer sites than this are computed in full, unless their law alone gives their gains. */
  private static final int LEAST_SEARCHED = 128;

  /**
   * The sites of one group: those in trees, and those that are computed in full. The group's far
   * field is reported for its first station.
   */
  private record Group(int firstStation, List<SiteTree> trees, IntArrayList others) {}

  private final int keep;
  private final Channel channel;
  private final List<Group> groups;
  private final double[] fullWatts;
  private final IntConsumer visitor = this::visit;
  private final Channel.Sink consider = this::consider;

  // The search of one group for one user: the best levels so far, and every link that it met.
  private final HighestLevels levels;
  private final IntArrayList found = new IntArrayList();
  private final DoubleArrayList foundGain = new DoubleArrayList();
  private int user;

  StrongestLinks(Propagation propagation, Channel channel, List<Site> sites) {
    this.channel = channel;
    groups = new ArrayList<>();
    fullWatts = channel.stations().stream().mapToDouble(Station::fullPowerWatts).toArray();
    int[] groupOf =
        StationGroups.of(
            channel.stations().stream().map(Station::tier).toList(),
            channel.stations().stream().map(Station::carrier).toList(),
            fullWatts,
            channel.stations().stream().mapToDouble(Station::leastPowerWatts).toArray());
    keep = mostOfOneGroup(groupOf, channel.stations(), propagation.neighbours());
    levels = new HighestLevels(keep);
    int[] firsts = StationGroups.firsts(groupOf);
    int[] all = IntStream.range(0, sites.size()).toArray();
    for (int[] numbers : partition(all, site -> groupOf[channel.firstStation(site)])) {
      int firstStation = firsts[groupOf[channel.firstStation(numbers[0])]];
      groups.add(group(firstStation, numbers, sites, propagation));
    }
  }

  private static Group group(
      int firstStation, int[] numbers, List<Site> sites, Propagation propagation) {
    Group group = new Group(firstStation, new ArrayList<>(), new IntArrayList());
    for (int[] alike : partition(numbers, n -> List.of(sites.get(n).model(), sites.get(n).mhz()))) {
      if (propagation.wrap() == Wrap.NONE
          && hasMeanGain(sites.get(alike[0]))
          && (alike.length >= LEAST_SEARCHED
              || IntStream.of(alike).allMatch(n -> sites.get(n).followsItsLaw()))) {
        group.trees().add(new SiteTree(sites, alike, propagation.minDistanceMetres()));
      } else {
        group.others().addElements(group.others().size(), alike);
      }
    }
    return group;
  }

  /** Whether a site's mean gain at a distance is known, as a tree needs. */
  private static boolean hasMeanGain(Site site) {
    return site.model().details().mechanicalTiltDeg() == 0;
  }

  private StrongestLinks(StrongestLinks other) {
    keep = other.keep;
    levels = new HighestLevels(keep);
    channel = other.channel.copy();
    groups = other.groups;
    fullWatts = other.fullWatts;
  }

  /** The same search, for another thread. */
  StrongestLinks copy() {
    return new StrongestLinks(this);
  }

  /** Splits sites into sets with equal keys, in the order in which the keys first appear. */
  static List<int[]> partition(int[] sites, IntFunction<Object> key) {
    Map<Object, IntArrayList> lists = new LinkedHashMap<>();
    for (int site : sites) {
      lists.computeIfAbsent(key.apply(site), unused -> new IntArrayList()).add(site);
    }
    return lists.values().stream().map(IntArrayList::toIntArray).toList();
  }

  private static int mostOfOneGroup(int[] groupOf, List<Station> stations, int neighbours) {
    int[] sizes = new int[groupOf.length];
    Arrays.stream(groupOf).forEach(group -> sizes[group]++);
    Carriers carriers =
        Carriers.of(
            stations.stream().map(Station::carrier).toList(),
            stations.stream().mapToDouble(n -> 1).toArray());
    return LinkQuota.of(groupOf, carriers, neighbours).stream()
        .mapToInt(quota -> quota.turns(sizes))
        .max()
        .orElseThrow();
  }

  @Override
  public void linksOf(int user, Network.LinkSink sink) {
    this.user = user;
    for (Group group : groups) {
      levels.clear();
      found.clear();
      foundGain.clear();
      group.others().forEach(visitor);
      double farWatts = 0;
      for (SiteTree tree : group.trees()) {
        farWatts += tree.visit(user, channel, levels::lowest, visitor);
      }
      double weakest = levels.lowest();
      for (int i = 0; i < found.size(); i++) {
        double level = fullWatts[found.getInt(i)] * foundGain.getDouble(i);
        if (level >= weakest) {
          sink.add(found.getInt(i), foundGain.getDouble(i));
        } else {
          farWatts += level;
        }
      }
      sink.addFarField(group.firstStation(), farWatts);
    }
  }

  private void visit(int site) {
    channel.gainsDb(user, site, consider);
  }

  private void consider(int station, double gainDb) {
    double gain = PortableMath.fromDb(gainDb);
    found.add(station);
    foundGain.add(gain);
    levels.offer(fullWatts[station] * gain);
  }
}
