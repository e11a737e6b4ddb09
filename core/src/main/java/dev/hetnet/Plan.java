package dev.hetnet;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Controls;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.plan.Limits;
import dev.hetnet.internal.score.Scorer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What an operator sets: each station's power on each subband, and its cell offset. A user attaches
 * to the station whose pilot it hears loudest after the offset, and a pilot is the mean of the
 * powers.
 */
public final class Plan {
  private final double[][] watts;
  private final double[] offsetsDb;

  private Plan(double[][] watts, double[] offsetsDb) {
    this.watts = watts;
    this.offsetsDb = offsetsDb;
  }

  /**
   * A copy of these arrays. The powers are checked against a network when the plan is applied.
   *
   * @param subbandPowersWatts as {@code [subband][station]}; a station with 0 W on all is off
   * @param offsetsDb each station's, from −100 to 100
   */
  public static Plan of(double[][] subbandPowersWatts, double[] offsetsDb) {
    Check.atLeast("the number of subbands", subbandPowersWatts.length, 1);
    if (Stream.of(subbandPowersWatts).anyMatch(row -> row.length != offsetsDb.length)) {
      throw new BadInputException("a plan needs as many powers on each subband as it has offsets");
    }
    return new Plan(
        Decision.copy(subbandPowersWatts),
        Arrays.stream(offsetsDb).map(Field.OFFSET::check).toArray());
  }

  /** The stations' {@code current_power_dbm} and {@code offset_db}, or else full power and 0. */
  public static Plan today(List<Station> stations) {
    return new Plan(
        new double[][] {stations.stream().mapToDouble(s -> s.spec.todayWatts()).toArray()},
        stations.stream().mapToDouble(s -> s.spec.todayOffsetDb()).toArray());
  }

  /** The number of subbands. */
  public int subbands() {
    return watts.length;
  }

  /** The powers as {@code [subband][station]}, in a new array. */
  public double[][] subbandPowersWatts() {
    return Decision.copy(watts);
  }

  /** A station's pilot: the mean of its powers. It is 0 if the station is off. */
  public double powerWatts(int station) {
    double sum = 0;
    boolean even = true;
    for (double[] subband : watts) {
      sum += subband[station];
      even &= subband[station] == watts[0][station];
    }
    return even ? watts[0][station] : sum / watts.length;
  }

  /** A station's cell offset. */
  public double offsetDb(int station) {
    return offsetsDb[station];
  }

  /**
   * What a network's users get, under the scheme name {@code plan}. The plan's own number of
   * subbands takes the place of that in the options.
   *
   * @throws BadInputException if the power of a station that is on is outside its bounds
   */
  public Solution apply(Network network, Options options) {
    Controls controls = controls(network);
    return new Scheme("plan", (same, solve) -> Scorer.attach(solve.workspace(), controls))
        .solve(network, options.toBuilder().subbands(subbands()).build());
  }

  /** The same, summed up. A user whose RSRP is below {@code coverageDbm} is uncovered. */
  public PlanScore score(Network network, Options options, double coverageDbm) {
    Options own = options.toBuilder().subbands(subbands()).build();
    Limits.checkCoverageDbm(coverageDbm);
    return PlanScore.of(
        List.of(own.linksOf(network)), network, controls(network), own, coverageDbm);
  }

  Controls controls(Network network) {
    double[] full = network.links().fullWatts();
    if (full.length != offsetsDb.length) {
      throw new BadInputException(
          "the plan has " + offsetsDb.length + " stations, and the network " + full.length);
    }
    double[] power = new double[watts.length * full.length];
    for (int m = 0; m < watts.length; m++) {
      // Being off is no power, so it is outside the check of the bounds.
      double[] on = watts[m].clone();
      Arrays.setAll(on, n -> powerWatts(n) == 0 ? full[n] : on[n]);
      double[] fraction = Decision.fractions(network, on);
      for (int n = 0; n < full.length; n++) {
        power[m * full.length + n] = powerWatts(n) == 0 ? 0 : fraction[n];
      }
    }
    return new Controls(
        network.links().bounds(),
        power,
        Arrays.stream(offsetsDb).map(PortableMath::fromDb).toArray());
  }

  /** This plan for some stations, and another with as many subbands for the rest. */
  Plan only(List<Integer> stations, Plan rest) {
    Plan mixed = of(rest.watts, rest.offsetsDb);
    for (int n : stations) {
      mixed.offsetsDb[n] = offsetsDb[n];
      for (int m = 0; m < watts.length; m++) {
        mixed.watts[m][n] = watts[m][n];
      }
    }
    return mixed;
  }
}
