package dev.hetnet.internal.math;

/**
 * Logarithm and exponential from IEEE 754 arithmetic alone, good to a few units in the last place.
 *
 * <p>{@link Math} may differ in the last bit between JVMs and CPUs, and one bit can move a user to
 * another station. {@link StrictMath} is reproducible, but its logarithms are native calls on JDK
 * 17 and too slow for use per link.
 */
public final class PortableMath {
  public static final double LN_2 = 0.6931471805599453;
  public static final double LN_10 = 2.302585092994046;

  // ln 2 in two parts; the first has so few bits that its product with an exponent is exact.
  private static final double LN_2_HIGH = 0x1.62e42feep-1;
  private static final double LN_2_LOW = 0x1.a39ef35793c76p-33;
  private static final long ROOT_HALF_BITS = Double.doubleToRawLongBits(0.7071067811865476);

  private PortableMath() {}

  /** The natural logarithm. */
  public static double log(double x) {
    if (!isNormal(x)) {
      return StrictMath.log(x);
    }
    return exponent(x) * LN_2 + twiceAtanh((mantissa(x) - 1) / (mantissa(x) + 1));
  }

  /**
   * {@link #log(double)} of each value, in place and to the same bits. It is split into loops short
   * enough for the JIT to vectorise.
   *
   * @param scratch an array as long as the values
   */
  public static void log(double[] values, double[] scratch) {
    for (int i = 0; i < values.length; i++) {
      scratch[i] = mantissa(values[i]);
    }
    for (int i = 0; i < values.length; i++) {
      scratch[i] = (scratch[i] - 1) / (scratch[i] + 1);
    }
    for (int i = 0; i < values.length; i++) {
      scratch[i] = twiceAtanh(scratch[i]);
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = isNormal(values[i]) ? exponent(values[i]) * LN_2 + scratch[i] : log(values[i]);
    }
  }

  private static boolean isNormal(double x) {
    return x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE;
  }

  // A positive normal number is 2^exponent times a mantissa from √½ to √2.
  private static int exponent(double x) {
    return (int) ((Double.doubleToRawLongBits(x) - ROOT_HALF_BITS) >> 52);
  }

  private static double mantissa(double x) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(x) - ((long) exponent(x) << 52));
  }

  /** log2(1 + x) for x ≥ 0, accurate for tiny x too. */
  public static double log2OnePlus(double x) {
    return (x < 0.4 ? twiceAtanh(x / (2 + x)) : log(1 + x)) * (1 / LN_2);
  }

  /** The exponential. */
  public static double exp(double x) {
    if (!(Math.abs(x) < 700)) {
      // An absent link is −∞ dB, and too common for a native call.
      return x == Double.NEGATIVE_INFINITY ? 0 : StrictMath.exp(x);
    }
    double exponent = Math.rint(x * (1 / LN_2));
    double r = x - exponent * LN_2_HIGH - exponent * LN_2_LOW;
    return allTerms(r, middleTerms(r, highTerms(r))) * twoToThe(exponent);
  }

  /** A power of a positive number. The exponents that α = 0.5, 1 and 2 need take no logarithm. */
  public static double pow(double x, double exponent) {
    if (exponent == 1) {
      return x;
    } else if (exponent == 0.5) {
      return Math.sqrt(x);
    } else if (exponent == -0.5) {
      return 1 / Math.sqrt(x);
    } else if (exponent == 2) {
      return x * x;
    } else if (exponent == -1) {
      return 1 / x;
    }
    return exponent == 0 ? 1 : exp(exponent * log(x));
  }

  /** The linear ratio of a value in decibels. */
  public static double fromDb(double db) {
    return exp(db * (LN_10 / 10));
  }

  /**
   * {@link #fromDb(double)} of each value, in place and to the same bits. It is split into loops
   * short enough for the JIT to vectorise.
   *
   * @param scratch three arrays as long as the values
   */
  public static void fromDb(double[] values, double[][] scratch) {
    double[] exponent = scratch[0];
    double[] rest = scratch[1];
    double[] series = scratch[2];
    for (int i = 0; i < values.length; i++) {
      double x = values[i] * (LN_10 / 10);
      exponent[i] = Math.rint(x * (1 / LN_2));
      rest[i] = x - exponent[i] * LN_2_HIGH - exponent[i] * LN_2_LOW;
    }
    for (int i = 0; i < values.length; i++) {
      series[i] = highTerms(rest[i]);
    }
    for (int i = 0; i < values.length; i++) {
      series[i] = middleTerms(rest[i], series[i]);
    }
    for (int i = 0; i < values.length; i++) {
      series[i] = allTerms(rest[i], series[i]);
    }
    for (int i = 0; i < values.length; i++) {
      values[i] =
          Math.abs(exponent[i]) < 1000 ? series[i] * twoToThe(exponent[i]) : fromDb(values[i]);
    }
  }

  // Taylor's series of exp in groups of four, which the CPU evaluates side by side.
  private static double allTerms(double r, double middle) {
    double r2 = r * r;
    return 1 + (r + r2 * (1.0 / 2 + r * (1.0 / 6)) + r2 * r2 * middle);
  }

  private static double middleTerms(double r, double high) {
    double r2 = r * r;
    return 1.0 / 24 + r * (1.0 / 120) + r2 * (1.0 / 720 + r * (1.0 / 5040)) + r2 * r2 * high;
  }

  private static double highTerms(double r) {
    double r2 = r * r;
    return 1.0 / 40320
        + r * (1.0 / 362880)
        + r2 * (1.0 / 3628800 + r * (1.0 / 39916800))
        + r2 * r2 * (1.0 / 479001600);
  }

  /** Adding 1.5 · 2^52 moves a small integer to the low bits, which spares a checked cast. */
  private static double twoToThe(double whole) {
    return Double.longBitsToDouble((Double.doubleToRawLongBits(whole + 0x1.8p52) + 1023) << 52);
  }

  /** A linear ratio in decibels. */
  public static double toDb(double ratio) {
    return log(ratio) * (10 / LN_10);
  }

  /** ln((1 + z) / (1 − z)) for |z| ≤ 0.172. */
  private static double twiceAtanh(double z) {
    double q = z * z;
    double q2 = q * q;
    double q4 = q2 * q2;
    double low = 2.0 / 3 + q * (2.0 / 5) + q2 * (2.0 / 7 + q * (2.0 / 9));
    double high = 2.0 / 11 + q * (2.0 / 13) + q2 * (2.0 / 15 + q * (2.0 / 17));
    return 2 * z + z * q * (low + q4 * (high + q4 * (2.0 / 19)));
  }
}
