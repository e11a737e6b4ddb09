package dev.hetnet.io.internal.report;

import dev.hetnet.Drop;
import dev.hetnet.io.internal.text.Lists;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A network before and after a change of its settings, which is what both reports map.
 *
 * @param settings before and after
 * @param users what the drop's own users receive, before and after
 * @param byImportance every station, in the order in which maps name their sites
 * @param floorDbm the RSRP below which there is no coverage
 */
record Shift(
    Drop drop,
    Sites sites,
    List<Setting> settings,
    List<Reception> users,
    List<Integer> byImportance,
    double floorDbm) {

  /** {@code first} has the stations that matter most. */
  static Shift of(Drop drop, Setting before, Setting after, List<Integer> first, double floorDbm) {
    List<Setting> settings = List.of(before, after);
    Stream<Integer> all = IntStream.range(0, drop.network().stations().size()).boxed();
    return new Shift(
        drop,
        new Sites(drop),
        settings,
        Lists.map(settings, setting -> Reception.of(drop.network(), setting, 0).get(0)),
        Stream.concat(first.stream(), all).distinct().toList(),
        floorDbm);
  }

  /** Whether one setting stands for both before and after. */
  boolean isNone() {
    return settings.get(0).equals(settings.get(1));
  }

  /** The users who have coverage only before. */
  List<Integer> losers() {
    double[] before = users.get(0).rsrpDbm;
    double[] after = users.get(1).rsrpDbm;
    return IntStream.range(0, before.length)
        .filter(k -> before[k] >= floorDbm && after[k] < floorDbm)
        .boxed()
        .toList();
  }

  /** The floor, with its unit. */
  String floor() {
    return Wording.number(floorDbm) + " dBm";
  }
}
