package dev.hetnet.study;

import dev.hetnet.Backend;
import dev.hetnet.Drop;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.execution.KernelWork;
import dev.hetnet.internal.execution.OrderedJobs;
import dev.hetnet.internal.execution.Turns;
import dev.hetnet.internal.execution.VectorWarmUp;
import dev.hetnet.internal.study.FirstDecisions;
import dev.hetnet.internal.study.Schemes;
import dev.hetnet.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Schemes on many drops of a scenario. Every method that takes a value gives a new study.
 *
 * <pre>{@code
 * StudyResult result = Study.of(Scenario.paper()).schemes(Scheme.fair(), mine).drops(1000).seed(1).run();
 * }</pre>
 *
 * <p>A longer study begins with a shorter one, and the number of threads changes no result.
 */
public final class Study {
  /** Hears of a study's networks. */
  public interface DropListener {
    /** Takes a network with its positions. A point is the index of a swept value, or else 0. */
    void accept(int drop, int point, Drop placed);
  }

  private static final int MAX_DROPS = 10_000_000;

  /** A swept key with its values, and the scenario at each; or no key and the one scenario. */
  private record Sweep(String key, List<Double> values, List<Scenario> scenarios) {}

  private final Scenario scenario;
  private final Sweep sweep;
  private final List<Scheme> schemes;
  private final int drops;
  private final long seed;
  private final Options options;
  private final boolean newUsers;
  private final @Nullable DropListener listener;

  private Study(
      Scenario scenario,
      Sweep sweep,
      List<Scheme> schemes,
      int drops,
      long seed,
      Options options,
      boolean newUsers,
      @Nullable DropListener listener) {
    this.listener = listener;
    this.newUsers = newUsers;
    this.scenario = scenario;
    this.sweep = sweep;
    this.schemes = schemes;
    this.drops = drops;
    this.seed = seed;
    this.options = options;
    if ((long) drops * sweep.scenarios().size() > Integer.MAX_VALUE) {
      throw new BadInputException(
          "`drops` times the values of the sweep must be under 2.1 billion");
    }
  }

  /** Every built-in scheme on 100 drops with seed 1. */
  public static Study of(Scenario scenario) {
    Sweep none = new Sweep("", List.of(), List.of(scenario));
    return new Study(scenario, none, Scheme.all(), 100, 1, Options.defaults(), false, null);
  }

  /** Sets the schemes, whose names must differ. */
  public Study schemes(Scheme first, Scheme... others) {
    return schemes(Stream.concat(Stream.of(first), Stream.of(others)).toList());
  }

  /**
   * Sets the schemes, whose names must differ. One of your own takes the place of a built-in one of
   * its name.
   */
  public Study schemes(List<Scheme> schemes) {
    List<Scheme> chosen = Schemes.withoutShadowed(schemes);
    long names =
        chosen.stream().map(scheme -> scheme.name().toLowerCase(Locale.ROOT)).distinct().count();
    if (chosen.isEmpty() || names < chosen.size()) {
      throw new BadInputException(
          "`schemes` needs at least one, and names that differ, but is " + chosen);
    }
    return new Study(scenario, sweep, chosen, drops, seed, options, newUsers, listener);
  }

  /** The schemes. */
  public List<Scheme> schemes() {
    return schemes;
  }

  /** Sets the number of drops, up to ten million. */
  public Study drops(int count) {
    Check.whole("`drops`", count, 1, MAX_DROPS);
    return new Study(scenario, sweep, schemes, count, seed, options, newUsers, listener);
  }

  /** The number of drops. */
  public int drops() {
    return drops;
  }

  /** Sets the seed of all drops. */
  public Study seed(long value) {
    return new Study(scenario, sweep, schemes, drops, value, options, newUsers, listener);
  }

  /** The seed. */
  public long seed() {
    return seed;
  }

  /** Sets the options of each solve. Their threads are shared among the drops. */
  public Study options(Options value) {
    return new Study(
        scenario,
        sweep,
        schemes,
        drops,
        seed,
        Objects.requireNonNull(value, "options"),
        newUsers,
        listener);
  }

  /** The options. */
  public Options options() {
    return options;
  }

  /**
   * Repeats the study, on the same random streams, for each value of a key of {@link
   * Scenario#with}.
   */
  public Study sweep(String key, double... values) {
    List<Double> distinct = Arrays.stream(values).boxed().distinct().toList();
    Check.atLeast("the number of values in a sweep", distinct.size(), 1);
    List<Scenario> scenarios = distinct.stream().map(value -> scenario.with(key, value)).toList();
    return new Study(
        scenario,
        new Sweep(key, distinct, scenarios),
        schemes,
        drops,
        seed,
        options,
        newUsers,
        listener);
  }

  /**
   * Sets whether each scheme's powers are also scored on other users: draw 0 of {@link
   * dev.hetnet.Network#otherUsers}, under {@link Scheme#aufAt}. Each metric is then a figure again
   * with {@code new_} in front, as are {@code unserved} and {@code geometric_mean_rate}.
   */
  public Study newUsers(boolean value) {
    return new Study(scenario, sweep, schemes, drops, seed, options, value, listener);
  }

  /** Whether powers are also scored on other users. */
  public boolean newUsers() {
    return newUsers;
  }

  /**
   * Sets who hears of each network before a scheme of your own is asked about it. The listener gets
   * one at a time, in order, on any of the study's threads. If it throws, the study keeps all
   * earlier networks, and throws the same.
   */
  public Study beforeEach(DropListener value) {
    return new Study(
        scenario, sweep, schemes, drops, seed, options, newUsers, Objects.requireNonNull(value));
  }

  /** The swept key; empty without a sweep. */
  public String sweepKey() {
    return sweep.key();
  }

  /** The swept values; none without a sweep. */
  public List<Double> sweepValues() {
    return sweep.values();
  }

  /** The scenario, before any sweep. */
  public Scenario scenario() {
    return scenario;
  }

  /** The networks in each drop: one for each swept value, or else one. */
  public int points() {
    return sweep.scenarios().size();
  }

  /**
   * Runs the study, and keeps its scores in memory: about 2 kB for each scheme and drop.
   *
   * @throws CancellationException if the thread is interrupted; its interrupt status stays set
   */
  public StudyResult run() {
    return run(new MemoryJournal());
  }

  /**
   * Runs the drops that a journal of this study lacks, and adds them to it. A study of every
   * built-in scheme goes on with those that its journal lists. Schemes that are not defined for the
   * model are left out, and with subbands {@link Scheme#softReuse} is added.
   */
  public StudyResult run(Journal journal) {
    List<String> names = new ArrayList<>();
    if (journal.size() > 0) {
      journal.replay(1, scores -> scores.forEach(score -> names.add(score.scheme())));
    }
    Drop first = drop(0);
    boolean weighted = Schemes.isWeighted(first.network());
    List<Scheme> chosen = Schemes.resumed(schemes, names);
    return schemes(Schemes.suited(chosen, options, weighted, notice -> {}))
        .complete(journal, first);
  }

  private StudyResult complete(Journal journal, Drop firstDrop) {
    Schemes.checkBias(schemes, options, scenario::tiers);
    int stored = journal.size();
    // A scenario that cannot be placed is refused before anything is kept.
    sweep.scenarios().stream().skip(1).forEach(other -> other.drop(seed, 0));
    SolvedDrop first = first(journal, firstDrop);
    int from = Math.max(1, stored);
    int to = drops * points();
    VectorWarmUp.expect(
        options.backend() == Backend.SCALAR ? 0 : (double) first.work().plainLinks() * (to - from));
    Options each =
        options.toBuilder()
            .threads(Math.max(1, options.threads() / Math.max(1, to - from)))
            .build();
    AtomicReference<KernelWork> work = new AtomicReference<>(first.work());
    Turns turns = new Turns(from);
    OrderedJobs.run(
        from,
        to,
        options.threads(),
        entry -> {
          Drop drop = drop(entry);
          if (listener != null) {
            turns.take(entry, () -> announce(entry, drop));
          }
          SolvedDrop solved = solve(entry, drop, schemes, each);
          work.accumulateAndGet(solved.work(), KernelWork::plus);
          return solved.scores();
        },
        journal::append);
    return new StudyResult(this, journal, first, Objects.requireNonNull(work.get()).vectorShare());
  }

  /** A report draws the first network, so that is solved even where it is stored. */
  private SolvedDrop first(Journal journal, Drop drop) {
    FirstDecisions kept = journal instanceof FirstDecisions keeper ? keeper : FirstDecisions.NONE;
    List<Scheme> recalled = schemes.stream().map(kept::recalled).toList();
    if (journal.size() == 0 || Schemes.own(recalled).stream().anyMatch(schemes::contains)) {
      announce(0, drop);
    }
    SolvedDrop first = solve(0, drop, recalled, options);
    if (journal.size() == 0) {
      kept.keep(first.solutions());
      journal.append(first.scores());
    }
    return first;
  }

  private void announce(int entry, Drop drop) {
    if (listener != null) {
      listener.accept(entry / points(), entry % points(), drop);
    }
  }

  private Drop drop(int entry) {
    return sweep.scenarios().get(entry % points()).drop(seed, entry / points());
  }

  private SolvedDrop solve(int entry, Drop drop, List<Scheme> by, Options how) {
    List<String> tiers = sweep.scenarios().get(entry % points()).tiers();
    return SolvedDrop.of(drop, tiers, by, how, newUsers);
  }
}
