package dev.hetnet.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The limits that the {@code ci} profile enforces. Every test is written so that NaN fails it.
 *
 * @param floor the least speed, over the pinned build's, that passes
 * @param level the band of speeds that pass on the word of one JVM. Above it, that JVM may have
 *     compiled the pinned build badly.
 * @param maxForks the most JVMs that a suspect is raced in; all of them count
 * @param maxAllocatedBytes by one call of a kernel
 * @param sweepAttempts the most times that a scaling sweep is measured; all of them count
 * @param floors of the comparisons that are not with the pinned build
 */
record Gate(
    double floor,
    List<Double> level,
    int maxForks,
    double maxAllocatedBytes,
    int sweepAttempts,
    Map<String, Double> floors) {

  static Gate read() throws IOException {
    return Plan.read(Plan.inFolder("floors"), Gate.class);
  }

  /** Whether a race needs no more JVMs: most have found it sound, or more could not save it. */
  boolean settles(Race race) {
    // Plain loops vary the most from one compilation to the next, so one JVM cannot clear them.
    boolean clear =
        within(level, race.speed()) && !race.comparison().first().side().equals("autovec");
    return !race.hasRival()
        || (faults(race).isEmpty() && (race.heats().size() > 1 || clear))
        || race.heats().size() >= maxForks
        || 2 * count(race, heat -> !(heat.ratio() >= floor)) > maxForks
        || race.heats().stream().anyMatch(Gate::differs);
  }

  /** The faults of all races. One with no rival has none, unless nothing at all was raced. */
  List<String> faults(List<Race> races) {
    List<Race> raced = races.stream().filter(Race::hasRival).toList();
    return raced.isEmpty() && !races.isEmpty()
        ? List.of("the pinned commit has none of the routines; move the pin")
        : raced.stream().flatMap(race -> faults(race).stream()).toList();
  }

  /** What the pin does not guard, though it is no fault. */
  List<String> notes(List<Race> races) {
    List<String> notes = new ArrayList<>();
    for (Race race : races) {
      if (!race.hasRival()) {
        notes.add("NOT RACED: " + race.comparison() + " is not in the pinned commit; move the pin");
      } else if (race.speed() > level.get(1)) {
        notes.add(
            "FASTER: %s is %s; move the pin to guard the gain"
                .formatted(race.comparison(), Interval.text(race.speed())));
      }
    }
    return notes;
  }

  List<String> faults(Race race) {
    List<String> faults = new ArrayList<>();
    Case side = race.comparison().first();
    if (!(Double.isFinite(race.speed()) && race.speed() >= floor)) {
      faults.add(belowFloor(race.comparison(), race.speed(), floor));
    }
    if (side.isKernel() && usually(race, heat -> !(heat.allocatedBytes() <= maxAllocatedBytes))) {
      double bytes =
          race.heats().stream().mapToDouble(Heat::allocatedBytes).max().orElse(Double.NaN);
      faults.add(side + " allocates up to " + Interval.text(bytes) + " bytes a call");
    }
    if (side.isAllVector() && usually(race, heat -> heat.plainLinks() > 0)) {
      faults.add(side + " runs on the plain kernel");
    }
    if (race.heats().stream().anyMatch(Gate::differs)) {
      faults.add(
          side + " gives another answer than the pinned commit; if that is meant, move the pin");
    }
    return faults;
  }

  private static boolean within(List<Double> band, double value) {
    return value >= band.get(0) && value <= band.get(1);
  }

  private static boolean differs(Heat heat) {
    return heat.disagreement() >= 0;
  }

  private static boolean usually(Race race, Predicate<Heat> faulty) {
    return 2 * count(race, faulty) >= race.heats().size();
  }

  private static long count(Race race, Predicate<Heat> faulty) {
    return race.heats().stream().filter(faulty).count();
  }

  /** For a comparison that is not with the pinned build. One with no floor fails. */
  List<String> faults(Ratio ratio) {
    double value = ratio.interval().value();
    double least = floors.getOrDefault(ratio.comparison().name(), Double.NaN);
    return Double.isFinite(value) && value >= least
        ? List.of()
        : List.of(belowFloor(ratio.comparison(), value, least));
  }

  private static String belowFloor(Comparison comparison, double value, double floor) {
    return comparison
        + " is "
        + Interval.text(value)
        + ", and its floor is "
        + Interval.text(floor);
  }

  List<String> faults(Curve curve) {
    double exponent = curve.exponent(true).map(Interval::value).orElse(Double.NaN);
    List<Double> band = curve.sweep().band();
    return within(band, exponent)
        ? List.of()
        : List.of(
            curve.sweep().name()
                + " has the exponent "
                + Interval.text(exponent)
                + ", outside "
                + band);
  }
}
