package dev.hetnet.internal.plan;

import dev.hetnet.internal.iteration.Interrupts;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.StationSpec;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * From one setting to fewer watts, a station at a time. Each step is the one that saves most for
 * the coverage, the spare time of other stations and the changes that it uses up. An instance
 * belongs to one thread.
 */
final class Descent {
  /** The cuts of one step, in the order of the rounds. */
  private static final double[] CUTS_DB = {8, 2, 0.5};

  /**
   * A station's first change must save this share of its watts, and a later one a tenth of that.
   */
  private static final double LEAST_SAVING = 0.01;

  /** The interference is brought up to date about so often while every station takes a step. */
  private static final int SETTLINGS = 16;

  /** The least loss of coverage by which a step's loss is measured. */
  private static final double LEAST_LOSS = 0.002;

  /** What it found, and the watts that it forecasts. */
  record Result(Setting setting, double watts) {}

  /** A step, and its worth when it was last tried. */
  private record Step(int station, double cutDb, double worth) {}

  private final Trials trials;
  private final List<StationSpec> stations;
  private final Forecast forecast;
  private final double[] changeDb;
  private final Setting setting;
  private int changes;
  private int steps;

  Descent(Trials trials, Overloads overloads, List<StationSpec> stations, Setting start) {
    this.trials = trials;
    this.stations = stations;
    changeDb = start.changeDb().clone();
    setting = new Setting(changeDb, start.offsetDb());
    changes = trials.count(start);
    forecast = new Forecast(trials, overloads, stations, start, overloads.today().mean());
    forecast.settle();
  }

  /**
   * The stations that save most by sleeping come first: small steps would take the coverage that
   * they need.
   */
  Result run() {
    double largest =
        IntStream.range(0, changeDb.length).mapToDouble(this::sleepSaving).max().orElseThrow();
    round(n -> sleepSaving(n) >= largest / 2, Double.POSITIVE_INFINITY);
    forecast.refresh();
    for (double cutDb : CUTS_DB) {
      round(n -> true, Double.POSITIVE_INFINITY, cutDb);
    }
    return new Result(setting, forecast.totalWatts());
  }

  private double sleepSaving(int n) {
    return trials.grid.maySleep(n)
        ? stations.get(n).get(Field.IDLE) - stations.get(n).get(Field.SLEEP)
        : 0;
  }

  /** A step's worth is measured anew when it comes first, and it is taken if it still does. */
  private void round(IntPredicate among, double... cutsDb) {
    PriorityQueue<Step> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Step::worth)
                .reversed()
                .thenComparingInt(Step::station)
                .thenComparingDouble(Step::cutDb));
    for (int n = 0; n < changeDb.length && !trials.late(); n++) {
      for (int i = 0; i < cutsDb.length && among.test(n); i++) {
        Step step = new Step(n, cutsDb[i], 0);
        attempt(step).ifPresent(effect -> queue.add(valued(step, effect)));
      }
    }
    while (!queue.isEmpty() && !trials.late()) {
      Interrupts.check();
      Step step = queue.remove();
      Forecast.Effect effect = attempt(step).orElse(null);
      if (effect == null) {
        continue;
      }
      Step now = valued(step, effect);
      if (queue.isEmpty() || now.worth() >= 0.9 * queue.element().worth()) {
        if (!effect.coversHeldOut()) {
          // To go on with the steps that happen to spare the held-out users would fit the plan to
          // them.
          break;
        }
        take(step);
      }
      queue.add(now);
    }
    forecast.settle();
  }

  private boolean isChanged(int n) {
    return setting.differs(trials.grid.today, n);
  }

  private double target(Step step) {
    int n = step.station();
    return step.cutDb() == Double.POSITIVE_INFINITY
        ? Setting.OFF
        : trials.grid.clamp(n, changeDb[n] - step.cutDb());
  }

  /** The effect of a step that is allowed, and saves enough. */
  private Optional<Forecast.Effect> attempt(Step step) {
    int n = step.station();
    double target = target(step);
    if (target >= changeDb[n]
        || (target == Setting.OFF && !trials.grid.maySleep(n))
        || (!isChanged(n) && changes >= trials.limits.maxChanges())) {
      return Optional.empty();
    }
    double least = LEAST_SAVING * forecast.watts(n) / (isChanged(n) ? 10 : 1);
    return forecast
        .attempt(n, trials.grid.power(n, target))
        .filter(effect -> effect.covers() && effect.savedWatts() > least);
  }

  private Step valued(Step step, Forecast.Effect effect) {
    double coverage =
        Math.max(0, effect.softLoss()) / Math.max(LEAST_LOSS, trials.limits.coverageLoss() / 100);
    double change = isChanged(step.station()) ? 0 : 1.0 / Math.max(1, trials.limits.maxChanges());
    double cost = coverage + effect.addedLoad() / changeDb.length + change + 1e-9;
    return new Step(step.station(), step.cutDb(), effect.savedWatts() / cost);
  }

  private void take(Step step) {
    changes += isChanged(step.station()) ? 0 : 1;
    changeDb[step.station()] = target(step);
    forecast.commit();
    if (++steps % Math.max(1, changeDb.length / SETTLINGS) == 0) {
      forecast.settle();
    }
  }
}
