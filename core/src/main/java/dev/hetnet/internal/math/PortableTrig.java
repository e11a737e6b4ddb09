package dev.hetnet.internal.math;

/** Sine and arctangent to about 1e-10, from IEEE 754 arithmetic alone. See {@link PortableMath}. */
public final class PortableTrig {
  private static final double TAN_EIGHTH = 0.41421356237309503;

  private PortableTrig() {}

  /** sin(π x). */
  public static double sinPi(double x) {
    double turns = Math.rint(x);
    double r = Math.PI * (x - turns);
    double q = r * r;
    double tail = 1 - q * (1.0 / 110) * (1 - q * (1.0 / 156) * (1 - q * (1.0 / 210)));
    double middle = 1 - q * (1.0 / 20) * (1 - q * (1.0 / 42) * (1 - q * (1.0 / 72) * tail));
    double sine = r * (1 - q * (1.0 / 6) * middle);
    return ((long) turns & 1) == 0 ? sine : -sine;
  }

  /** The angle of a vector in degrees, from −180 to 180; 0 for the zero vector. */
  public static double atan2Degrees(double y, double x) {
    double small = Math.min(Math.abs(x), Math.abs(y));
    double large = Math.max(Math.abs(x), Math.abs(y));
    boolean turned = small > TAN_EIGHTH * large;
    double t =
        turned ? (small - large) / (small + large) : small / Math.max(large, Double.MIN_NORMAL);
    double q = t * t;
    double q2 = q * q;
    double q4 = q2 * q2;
    double low = 1 - q * (1.0 / 3) + q2 * (1.0 / 5 - q * (1.0 / 7));
    double middle = 1.0 / 9 - q * (1.0 / 11) + q2 * (1.0 / 13 - q * (1.0 / 15));
    double high = 1.0 / 17 - q * (1.0 / 19) + q2 * (1.0 / 21 - q * (1.0 / 23));
    double octant = (turned ? 45 : 0) + (180 / Math.PI) * t * (low + q4 * (middle + q4 * high));
    double quadrant = Math.abs(y) > Math.abs(x) ? 90 - octant : octant;
    return Math.copySign(x < 0 ? 180 - quadrant : quadrant, y);
  }
}
