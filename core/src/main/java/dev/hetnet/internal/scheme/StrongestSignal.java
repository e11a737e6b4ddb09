package dev.hetnet.internal.scheme;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Controls;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.score.Outcome;
import dev.hetnet.internal.score.Scorer;
import java.util.function.ToDoubleFunction;

/** Full power; each user takes its highest received power after its station's offset. */
public final class StrongestSignal {
  private StrongestSignal() {}

  /** With the offsets of the options, or else the stations' own. */
  public static Outcome biased(Solve solve) {
    return inDb(solve, station -> solve.settings().number(Option.BIAS_DB, station, Field.OFFSET));
  }

  /** With these offsets. */
  public static Outcome inDb(Solve solve, ToDoubleFunction<StationSpec> offsetDb) {
    return run(solve, station -> PortableMath.fromDb(offsetDb.applyAsDouble(station)));
  }

  /** With offsets that leave the gain alone to decide. */
  public static Outcome leastLoss(Solve solve) {
    return run(solve, station -> 1 / station.fullWatts);
  }

  private static Outcome run(Solve solve, ToDoubleFunction<StationSpec> factor) {
    double[] offset = solve.model().stations().stream().mapToDouble(factor).toArray();
    return Scorer.attach(
        solve.workspace(), new Controls(solve.links().bounds(), solve.links().fullPower(), offset));
  }
}
