package dev.hetnet.internal.score;

import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Controls;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.traffic.Loading;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a scheme found. Every rate that hetnet reports comes from here.
 *
 * @param assignment x
 * @param controls each station's power and offset
 * @param received what each user gets
 * @param links the network
 * @param ending why the scheme stopped
 * @param iterations how many times its outermost loop ran
 * @param upperBound on the {@link #utility} at these powers; NaN if the scheme gives none
 * @param loading what the traffic makes of it; null without a demand, and until a scheme has ended
 */
public record Outcome(
    Links links,
    Assignment assignment,
    Controls controls,
    Received received,
    Ending ending,
    int iterations,
    double upperBound,
    @Nullable Loading loading) {
  /** Each user's SINR on its serving link. */
  public double[] sinr() {
    return received.sinr();
  }

  /** Each cell's power over its full power. */
  public double[] powerFraction() {
    return controls.power();
  }

  /** This outcome as the end of so many iterations. */
  public Outcome ended(Ending why, int count) {
    return new Outcome(links, assignment, controls, received, why, count, upperBound, loading);
  }

  /** This outcome with another upper bound. */
  public Outcome bounded(double bound) {
    return new Outcome(links, assignment, controls, received, ending, iterations, bound, loading);
  }

  /** This outcome with its {@link #loading}, if its users have traffic. */
  public Outcome loaded(Workspace workspace, List<StationSpec> stations) {
    return loading != null || !links.goal().hasDemand()
        ? this
        : with(Loading.of(workspace, stations, assignment, powerFraction()));
  }

  /** This outcome with another loading. */
  public Outcome with(Loading other) {
    return new Outcome(
        links, assignment, controls, received, ending, iterations, upperBound, other);
  }

  /** r: the rate curve's value, times the station's share w of the widest bandwidth. */
  public double rate(int user) {
    if (!received.hasEqualShares()) {
      return received.rate()[user];
    }
    double perHertz = links.curve().rate(sinr()[user]);
    return perHertz == 0 ? 0 : links.carriers().width()[assignment.station()[user]] * perHertz;
  }

  /** R; 0 for an unserved user. */
  public double effectiveRate(int user) {
    if (!received.hasEqualShares()) {
      return received.effective()[user];
    }
    int n = assignment.station()[user];
    return n == Assignment.UNSERVED ? 0 : assignment.effective(n, rate(user));
  }

  /** What the goal makes of the rates; see {@link dev.hetnet.internal.model.Goal}. */
  public double utility() {
    return Double.isNaN(received.utility()) ? logUtility() : received.utility();
  }

  /** The users that the utility counts: the served ones, or after {@link #counting} all. */
  public int countedUsers() {
    return received.unservedRate() > 0 ? sinr().length : Arrays.stream(assignment.load()).sum();
  }

  /**
   * This outcome with each unserved user counted at a rate, in the utility and its bound. The users
   * must be in the stored order, as their weights are. A rate of 0 changes nothing.
   */
  public Outcome counting(double unservedRate) {
    int served = countedUsers();
    if (unservedRate == 0 || served == sinr().length) {
      return this;
    }
    double utility = utilityWith(this::effectiveRate, unservedRate);
    // A bound is on the α-mean of the served users, which can stand for each of their rates.
    double best = PortableMath.exp(upperBound / Math.max(1, served));
    double bound = Double.isNaN(upperBound) ? upperBound : utilityWith(k -> best, unservedRate);
    Received all =
        new Received(sinr(), received.rate(), received.effective(), utility, unservedRate);
    return new Outcome(links, assignment, controls, all, ending, iterations, bound, loading);
  }

  private double utilityWith(IntToDoubleFunction servedRate, double unservedRate) {
    double[] rates = new double[sinr().length];
    Arrays.setAll(
        rates,
        k ->
            assignment.station()[k] == Assignment.UNSERVED
                ? unservedRate
                : servedRate.applyAsDouble(k));
    return links.goal().utility(rates, new double[rates.length]);
  }

  /** Σ ln R over the served users. */
  public double logUtility() {
    double sum = 0;
    for (int k = 0; k < sinr().length; k++) {
      if (assignment.station()[k] != Assignment.UNSERVED) {
        sum += PortableMath.log(effectiveRate(k));
      }
    }
    return sum;
  }

  /** F, the sum of effective rates, eq. (17). */
  public double sumEffectiveRate() {
    double sum = 0;
    for (int k = 0; k < sinr().length; k++) {
      sum += effectiveRate(k);
    }
    return sum;
  }
}
