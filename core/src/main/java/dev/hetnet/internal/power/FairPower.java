package dev.hetnet.internal.power;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.math.Vectors;
import dev.hetnet.internal.model.PowerBounds;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;

/**
 * Raises the {@link Utility} of a fixed association, by projected L-BFGS with a backtracking
 * search. No step that lowers it is kept. On one subband and from α = 1 it is concave in log-power,
 * so this finds its maximum.
 */
public final class FairPower {
  private static final int MEMORY = 6;
  private static final int MAX_HALVINGS = 8;

  /** No step moves a power by more than a factor e^3. */
  private static final double MAX_MOVE = 3;

  /** A loaded station keeps this much of its maximum, so that its logarithm stays finite. */
  private static final double LEAST_POWER = 1e-30;

  /** A cell is idle below this share of its station's highest power, and of one user's slope. */
  private static final double FAINT = 1e-3;

  /** One past step, and the fall of the gradient along it. */
  private record Pair(double[] move, double[] fall, double curvature) {}

  private final CrossGains gains;
  private final Utility utility;
  private final double[] floor;
  private final PowerBounds loaded;
  private final Deque<Pair> pairs = new ArrayDeque<>();

  /** Works on whatever association {@code gains} holds at the time. */
  public FairPower(CrossGains gains) {
    this.gains = gains;
    utility = Utility.of(gains);
    PowerBounds bounds = gains.workspace.links().cells().bounds();
    floor = bounds.floor();
    loaded = bounds.atLeast(LEAST_POWER);
  }

  /**
   * Improves each cell's power in place, until a step gains less than {@code minGain}.
   *
   * @return the utility reached
   */
  public double climb(double[] power, int maxSteps, double minGain) {
    int[] users = gains.assignment().load();
    int[] load = new int[power.length];
    Arrays.setAll(load, cell -> users[cell % users.length]);
    Arrays.setAll(power, n -> load[n] == 0 ? floor[n] : Math.max(power[n], loaded.floor()[n]));
    pairs.clear();
    double value = utility.at(power);
    double[] gradient = gradient(power, load);
    double[] trial = new double[power.length];
    for (int i = 0; i < maxSteps && !gains.workspace.deadline().passed(); i++) {
      double[] direction = direction(gradient);
      double promise = Vectors.dot(direction, gradient);
      double[] move = new double[power.length];
      double reached = value;
      for (int halvings = 0; reached <= value; halvings++) {
        double length = Math.scalb(1.0, -halvings);
        if (halvings == MAX_HALVINGS || !(length * promise > minGain)) {
          return value;
        }
        advance(power, direction, length, trial, move);
        reached = utility.at(trial);
      }
      System.arraycopy(trial, 0, power, 0, power.length);
      value = reached;
      double[] next = gradient(power, load);
      remember(move, gradient, next);
      gradient = next;
    }
    return value;
  }

  /**
   * Turns off, in place, the subbands that give their users next to nothing. A climb in log-power
   * only ever makes them fainter. A station keeps its loudest.
   */
  public void mute(double[] power) {
    utility.at(power);
    int stations = gains.power.length;
    double[] loudest = new double[stations];
    for (int cell = 0; cell < power.length; cell++) {
      loudest[cell % stations] = Math.max(loudest[cell % stations], power[cell]);
    }
    for (int cell = 0; cell < power.length; cell++) {
      boolean faint = power[cell] < FAINT * loudest[cell % stations];
      power[cell] = faint && utility.benefit[cell] < FAINT ? floor[cell] : power[cell];
    }
  }

  /** The gradient at the powers last evaluated; 0 for a station that a bound holds back. */
  private double[] gradient(double[] power, int[] load) {
    double[] gradient = new double[power.length];
    for (int n = 0; n < power.length; n++) {
      double slope = utility.benefit[n] - utility.harm[n];
      boolean held = slope > 0 ? power[n] >= 1 : power[n] <= loaded.floor()[n];
      gradient[n] = load[n] == 0 || held ? 0 : slope;
    }
    return gradient;
  }

  /** The two-loop recursion, on a diagonal estimate of the curvature. */
  private double[] direction(double[] gradient) {
    double[] direction = gradient.clone();
    double[] alpha = new double[pairs.size()];
    int i = 0;
    for (Pair pair : pairs) {
      alpha[i] = Vectors.dot(pair.move(), direction) / pair.curvature();
      addScaled(direction, -alpha[i++], pair.fall());
    }
    for (int n = 0; n < direction.length; n++) {
      double curvature = 0.3 * (utility.benefit[n] + utility.harm[n]);
      direction[n] = gradient[n] == 0 ? 0 : direction[n] / curvature;
    }
    for (Iterator<Pair> oldest = pairs.descendingIterator(); oldest.hasNext(); ) {
      Pair pair = oldest.next();
      addScaled(
          direction,
          alpha[--i] - Vectors.dot(pair.fall(), direction) / pair.curvature(),
          pair.move());
    }
    Arrays.setAll(direction, n -> gradient[n] == 0 ? 0 : direction[n]);
    return direction;
  }

  private void advance(
      double[] power, double[] direction, double length, double[] trial, double[] move) {
    double longest = MAX_MOVE;
    for (double component : direction) {
      longest = Math.max(longest, Math.abs(component));
    }
    for (int n = 0; n < power.length; n++) {
      move[n] = length * direction[n] * MAX_MOVE / longest;
      double free = power[n] * PortableMath.exp(move[n]);
      trial[n] = move[n] == 0 ? power[n] : loaded.clamp(n, free);
      if (trial[n] != free) {
        move[n] = PortableMath.log(trial[n] / power[n]);
      }
    }
  }

  private void remember(double[] move, double[] before, double[] after) {
    double[] fall = new double[move.length];
    Arrays.setAll(fall, n -> before[n] - after[n]);
    double curvature = Vectors.dot(move, fall);
    if (curvature > 1e-12) {
      pairs.addFirst(new Pair(move, fall, curvature));
    }
    if (pairs.size() > MEMORY) {
      pairs.removeLast();
    }
  }

  private static void addScaled(double[] sum, double factor, double[] term) {
    for (int n = 0; n < sum.length; n++) {
      sum[n] += factor * term[n];
    }
  }
}
