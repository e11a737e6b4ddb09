package dev.hetnet.internal.scenario;

import dev.hetnet.internal.math.PortableMath;

/** A path loss's linear gain to a few percent, from tables, at a tenth of the exact one's cost. */
final class RoughGain {
  /** A squared distance is looked up by its float's exponent and first six bits. */
  private static final int SHIFT = 17;

  private static final int FIRST = Float.floatToRawIntBits(1f) >> SHIFT;
  private static final int LAST = Float.floatToRawIntBits(0x1p56f) >> SHIFT;

  private static final int STEPS_PER_DEVIATION = 64;
  private static final int DEVIATIONS = 8;

  /** No exact gain is more than so many times the rough one. */
  final double margin;

  /** The mean of the shadowing's linear factor. */
  final double meanShadowing;

  private final double[] median = new double[LAST - FIRST + 1];
  private final double[] shadowing = new double[2 * DEVIATIONS * STEPS_PER_DEVIATION];

  /** The gain at less than a metre, where the table ends: +∞, unless distances have a floor. */
  private final double nearest;

  RoughGain(PathLoss loss, double minDistanceMetres) {
    int floor = Math.min(LAST - FIRST, index(minDistanceMetres * minDistanceMetres));
    for (int i = 0; i < median.length; i++) {
      float middle = Float.intBitsToFloat((2 * (FIRST + Math.max(floor, i)) + 1) << (SHIFT - 1));
      median[i] = PortableMath.fromDb(loss.medianGainDb(middle));
    }
    nearest = floor < 0 ? Double.POSITIVE_INFINITY : median[0];
    for (int i = 0; i < shadowing.length; i++) {
      double deviations = (i + 0.5) / STEPS_PER_DEVIATION - DEVIATIONS;
      shadowing[i] = PortableMath.fromDb(loss.shadowingDb() * deviations);
    }
    margin =
        PortableMath.fromDb(loss.shadowingDb() / STEPS_PER_DEVIATION + loss.perDecadeDb() / 256);
    meanShadowing = loss.meanGain(1e6) / PortableMath.fromDb(loss.medianGainDb(1e6));
  }

  private static int index(double squaredMetres) {
    return (Float.floatToRawIntBits((float) squaredMetres) >> SHIFT) - FIRST;
  }

  /** The gain without shadowing. Below a metre it is {@link #nearest}. */
  double median(double squaredMetres) {
    int index = index(squaredMetres);
    // The JIT makes this test one comparison, which also serves as the array's own check.
    if (index >= 0 && index < median.length) {
      return median[index];
    }
    return index < 0 ? nearest : median[median.length - 1];
  }

  /** The linear factor of a shadowing of so many standard deviations. */
  double shadowing(double deviations) {
    int index = (int) ((deviations + DEVIATIONS) * STEPS_PER_DEVIATION);
    if (index >= 0 && index < shadowing.length) {
      return shadowing[index];
    }
    return shadowing[index < 0 ? 0 : shadowing.length - 1];
  }
}
