package dev.hetnet.internal.power;

/**
 * Stochastic ascent of values in dB, for settings that must suit users who come and go. Each step
 * follows the slopes on one draw of users, each divided by its running root mean square. The steps
 * shrink, and the result is the mean of their second half (Polyak).
 */
public final class AveragedAscent {
  /** Keeps a value within its limits. */
  public interface Bounds {
    /** The nearest that value number {@code index} may have. */
    double clamp(int index, double db);
  }

  private static final double MEMORY = 0.95;

  /** The last step is so many times shorter than the first. */
  private static final double SLOWING = 9;

  /** Added to a mean square, so that a value which no user feels stays where it is. */
  private static final double LEAST_SQUARE = 1e-4;

  /** The values at which to take the next slopes. */
  public final double[] now;

  private final double[] mean;
  private final double[] square;
  private final int steps;
  private final double firstDb;
  private int step;

  /** For so many steps, of which the first has this length. */
  public AveragedAscent(double[] start, int steps, double firstDb) {
    now = start.clone();
    mean = start.clone();
    square = new double[start.length];
    this.steps = steps;
    this.firstDb = firstDb;
  }

  /** Takes a step. */
  public void step(double[] slope, Bounds bounds) {
    double length = firstDb / (1 + (SLOWING - 1) * step / steps);
    double fresh = Math.max(1 - MEMORY, 1.0 / (step + 1));
    double share = 1.0 / Math.max(1, step - steps / 2 + 1);
    for (int i = 0; i < now.length; i++) {
      square[i] += fresh * (slope[i] * slope[i] - square[i]);
      now[i] = bounds.clamp(i, now[i] + length * slope[i] / Math.sqrt(square[i] + LEAST_SQUARE));
      mean[i] += share * (now[i] - mean[i]);
    }
    step++;
  }

  /** The result so far, in a new array. Before the second half, that is the latest values. */
  public double[] mean() {
    return mean.clone();
  }
}
