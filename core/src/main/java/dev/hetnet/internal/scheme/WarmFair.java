package dev.hetnet.internal.scheme;

import dev.hetnet.internal.network.CellTable;
import dev.hetnet.internal.power.Waking;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.soft.Hardening;
import java.util.Arrays;
import java.util.List;

/** {@link Fair} from the powers of an earlier solution, with no wider search than they need. */
public final class WarmFair {
  private static final int WAKING_ROUNDS = 4;
  private static final int WAKING_TRIES = 3;

  /** Per user: a first round that gains this much shows that the powers suit another network. */
  private static final double FAR_GAIN = 0.01;

  private WarmFair() {}

  /**
   * One climb, more only to wake stations that have no users, and a polish where users are few.
   * Where they are many and the powers prove far from right, a soft run takes them on.
   *
   * @param powerFraction by station, for any number of subbands. With another number than the
   *     goal's, their mean is the start.
   */
  public static Outcome run(Solve solve, double[] powerFraction) {
    CellTable cells = solve.links().cells();
    double[] mean = cells.mean(powerFraction);
    if (cells.subbands() > 1
        && (powerFraction.length != cells.count() || isEven(cells, powerFraction))) {
      return SubbandFair.from(solve, solve.onOneSubband(whole -> run(whole, mean)));
    }
    double[] start = cells.subbands() > 1 ? powerFraction : mean;
    return solve.kept() == null ? climb(solve, start) : KeptFair.from(solve, start);
  }

  /** Whether no station favours a subband, which no climb would change. */
  private static boolean isEven(CellTable cells, double[] power) {
    return Arrays.equals(power, cells.spread(cells.subband(power, 0)));
  }

  private static Outcome climb(Solve solve, double[] powerFraction) {
    boolean manyUsers = Fair.hasManyUsers(solve.links());
    Climbs climbs = new Climbs(solve, powerFraction);
    if (!climbs.best().settled()) {
      if (manyUsers && climbs.best().gain() > FAR_GAIN * solve.links().users()) {
        climbs.from(new Hardening(solve.workspace()).again(climbs.best().power()));
      } else {
        climbs.from(climbs.best().power());
      }
    }
    boolean paid = true;
    for (int round = 0; paid && round < WAKING_ROUNDS && !solve.late(); round++) {
      paid = wake(climbs);
    }
    if (!manyUsers) {
      climbs.polish();
    }
    return climbs.outcome();
  }

  /** Tries all promising idle stations together, and failing that the best few one by one. */
  private static boolean wake(Climbs climbs) {
    Alternation.Candidate before = climbs.best();
    List<Waking.Call> calls = climbs.alternation.idleStations(before);
    boolean paid = calls.size() > 1 && climbWith(calls, climbs);
    for (Waking.Call call : calls.subList(0, Math.min(WAKING_TRIES, calls.size()))) {
      if (climbs.best().assignment().load()[call.station()] == 0) {
        paid |= climbWith(List.of(call), climbs);
      }
    }
    if (!paid) {
      for (Waking.Call call : climbs.alternation.loudCalls(before, WAKING_TRIES)) {
        paid |= climbWith(List.of(call), climbs);
      }
    }
    return paid;
  }

  private static boolean climbWith(List<Waking.Call> calls, Climbs climbs) {
    double[] power = climbs.best().power().clone();
    for (Waking.Call call : calls) {
      for (int cell = call.station();
          cell < power.length;
          cell += climbs.best().assignment().load().length) {
        power[cell] = call.power();
      }
    }
    return climbs.from(power);
  }
}
