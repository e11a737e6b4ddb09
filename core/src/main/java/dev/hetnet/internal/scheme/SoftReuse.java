package dev.hetnet.internal.scheme;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.CellTable;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.power.Colouring;
import dev.hetnet.internal.score.Outcome;

/**
 * The plain rule for subbands. It starts from {@link Backoff}'s powers and association. Each
 * station keeps its power on a subband that its neighbours avoid, and is 9 dB lower on the others.
 */
public final class SoftReuse {
  /** How far a station is turned down on the subbands of others. */
  public static final double QUIET_DB = 9;

  private static final double QUIET = PortableMath.fromDb(-QUIET_DB);

  private SoftReuse() {}

  /** Runs it. On one subband it is {@link Backoff}. */
  public static Outcome run(Solve solve) {
    Outcome whole = solve.onOneSubband(Backoff::run);
    return solve.score(whole.assignment(), powers(solve.links(), whole));
  }

  /** Each cell's power, from a result on one subband. */
  static double[] powers(Links links, Outcome whole) {
    CellTable cells = links.cells();
    int[] own = Colouring.of(links, whole.assignment(), whole.powerFraction(), cells.subbands());
    double[] power = cells.spread(whole.powerFraction());
    for (int cell = 0; cell < power.length; cell++) {
      power[cell] *= own[cell % own.length] == cell / own.length ? 1 : QUIET;
    }
    return cells.bounds().clamp(power);
  }
}
