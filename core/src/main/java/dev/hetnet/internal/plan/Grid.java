package dev.hetnet.internal.plan;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Controls;
import dev.hetnet.internal.model.PowerBounds;
import dev.hetnet.internal.model.StationSpec;
import java.util.Arrays;
import java.util.List;

/** The values that each station can be set to: in an operator's steps, and within the limits. */
final class Grid {
  static final double POWER_STEP_DB = 0.5;

  /** 3GPP's cell offsets are whole dB up to ±6, and even ones from there to ±24. */
  static final int WIDEST_OFFSET_DB = 24;

  private static final int FINE_OFFSET_DB = 6;

  /** No cut is deeper than this, whatever the limits allow. It is silence already. */
  static final double DEEPEST_CUT_DB = 100;

  /** How far a bound in dB may be off by rounding. */
  private static final double ROUNDING_DB = 1e-6;

  /** No change at all. */
  final Setting today;

  /** Today's setting, with any offset that is beyond the limit brought within it. */
  final Setting start;

  final double widestOffsetDb;

  // By station, against today's power.
  final double[] lowestDb;
  final double[] highestDb;

  private final double[] todayPower;
  private final PowerBounds bounds;

  Grid(List<StationSpec> stations, Limits limits) {
    bounds = PowerBounds.of(stations);
    todayPower = stations.stream().mapToDouble(s -> s.todayWatts() / s.fullWatts).toArray();
    today =
        new Setting(
            new double[todayPower.length],
            stations.stream().mapToDouble(StationSpec::todayOffsetDb).toArray());
    double most = Math.floor(limits.maxOffsetDb());
    widestOffsetDb = most > FINE_OFFSET_DB ? most - most % 2 : most;
    lowestDb = new double[todayPower.length];
    highestDb = new double[todayPower.length];
    for (int n = 0; n < todayPower.length; n++) {
      double room = -PortableMath.toDb(bounds.floor()[n] / todayPower[n]);
      lowestDb[n] = -wholeSteps(Math.min(room, Math.min(DEEPEST_CUT_DB, limits.maxCutDb())));
      highestDb[n] = wholeSteps(-PortableMath.toDb(todayPower[n]));
    }
    start =
        new Setting(
            today.changeDb(),
            Arrays.stream(today.offsetDb())
                .map(db -> Math.abs(db) > limits.maxOffsetDb() ? nearestOffset(db) : db)
                .toArray());
  }

  private static double wholeSteps(double db) {
    return POWER_STEP_DB * Math.floor(Math.max(0, db + ROUNDING_DB) / POWER_STEP_DB);
  }

  private double nearestOffset(double db) {
    double inside = Math.max(-widestOffsetDb, Math.min(widestOffsetDb, db));
    // Adding 0 turns −0 into 0.
    return (Math.abs(inside) > FINE_OFFSET_DB ? 2 * Math.rint(inside / 2) : Math.rint(inside))
        + 0.0;
  }

  /** A cell's change, within its limits. */
  double clamp(int cell, double changeDb) {
    int n = cell % lowestDb.length;
    return Math.max(lowestDb[n], Math.min(highestDb[n], changeDb));
  }

  /** The nearest setting that can be configured. Today's offset can, even between the steps. */
  Setting round(Setting wish) {
    double[] change = new double[wish.changeDb().length];
    Arrays.setAll(
        change,
        cell ->
            clamp(cell, POWER_STEP_DB * Math.rint(wish.changeDb()[cell] / POWER_STEP_DB)) + 0.0);
    double[] offset = new double[lowestDb.length];
    for (int n = 0; n < offset.length; n++) {
      double db = wish.offsetDb()[n];
      double now = start.offsetDb()[n];
      offset[n] = Math.abs(db - now) <= Math.abs(db - nearestOffset(db)) ? now : nearestOffset(db);
    }
    return new Setting(change, offset);
  }

  /**
   * The same setting with all offsets shifted alike, which moves no user, so that as few as
   * possible differ from today's.
   */
  Setting centred(Setting setting) {
    Setting best = setting;
    for (double shift = -2 * widestOffsetDb; shift <= 2 * widestOffsetDb; shift += 1) {
      double by = shift;
      double[] offset = Arrays.stream(setting.offsetDb()).map(db -> db + by).toArray();
      Setting shifted = new Setting(setting.changeDb(), offset);
      // Beyond the fine steps, or the limit, a shift could not be the same for all.
      boolean exact =
          Arrays.stream(offset)
              .allMatch(db -> Math.abs(db) < Math.min(FINE_OFFSET_DB, widestOffsetDb) + 0.5);
      if (exact
          && round(shifted).changesFrom(today).length < round(best).changesFrom(today).length) {
        best = shifted;
      }
    }
    return best;
  }

  /** Half way back to the start, and at least one step. A station that sleeps is woken. */
  Setting halved(Setting setting) {
    double[] change =
        Arrays.stream(setting.changeDb())
            .map(db -> db == Setting.OFF ? 0 : Math.signum(db) * wholeSteps(Math.abs(db) / 2))
            .toArray();
    double[] offset = new double[lowestDb.length];
    Arrays.setAll(
        offset,
        n -> start.offsetDb()[n] + (int) ((setting.offsetDb()[n] - start.offsetDb()[n]) / 2));
    Setting half = round(new Setting(change, offset));
    return half.only(half.changesFrom(setting), start);
  }

  /** Whether a station may be switched off: not if it has a minimum or a fixed power. */
  boolean maySleep(int station) {
    return bounds.floor()[station] == 0;
  }

  /** A station's power after a change, as a fraction of its full power. */
  double power(int station, double changeDb) {
    return bounds.clamp(station, todayPower[station] * PortableMath.fromDb(changeDb));
  }

  /** The stations' controls under a setting, on so many subbands. */
  Controls controls(Setting setting, int subbands) {
    double[] power = new double[subbands * todayPower.length];
    for (int cell = 0; cell < power.length; cell++) {
      power[cell] =
          power(cell % todayPower.length, setting.changeDb()[cell % setting.changeDb().length]);
    }
    return new Controls(
        bounds, power, Arrays.stream(setting.offsetDb()).map(PortableMath::fromDb).toArray());
  }
}
