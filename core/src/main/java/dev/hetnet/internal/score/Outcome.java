package dev.hetnet.internal.score;

import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.iteration.Ending;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Controls;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.traffic.Loading;
import java.util.List;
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
    return received.hasEqualShares() ? logUtility() : received.utility();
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
