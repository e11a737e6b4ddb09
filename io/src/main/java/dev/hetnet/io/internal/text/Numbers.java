package dev.hetnet.io.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Numbers {
  private static final int USUAL_DIGITS = 9;

  private Numbers() {}

  /** A decimal with a point or a comma, {@code inf} or {@code nan}; empty for anything else. */
  public static OptionalDouble parse(String text) {
    String plain = text.replace(',', '.').replace('\u2212', '-');
    if (plain.isEmpty()) {
      return OptionalDouble.empty();
    }
    char last = plain.charAt(plain.length() - 1);
    if ((last < '0' || last > '9') && last != '.') {
      return switch (plain.toLowerCase(Locale.ROOT)) {
        case "nan", "-nan" -> OptionalDouble.of(Double.NaN);
        case "inf", "+inf", "infinity", "+infinity" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
        case "-inf", "-infinity" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
        default -> OptionalDouble.empty();
      };
    }
    if (Character.isLetter(plain.charAt(0))) {
      // Ids such as u17 are common, and an exception for each would be slow.
      return OptionalDouble.empty();
    }
    try {
      // Java would also take hexadecimal, whose exponent starts with p.
      return plain.indexOf('p') >= 0 || plain.indexOf('P') >= 0
          ? OptionalDouble.empty()
          : OptionalDouble.of(Double.parseDouble(plain));
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  /** A finite value to nine significant digits, which is more than float32 holds. */
  public static String format(double value) {
    return format(value, USUAL_DIGITS);
  }

  /** A finite value, rounded. {@link Double#toString} is no use here: JDK 19 changed its digits. */
  public static String format(double value, int digits) {
    return append(new StringBuilder(), value, digits).toString();
  }

  /** Appends what {@link #format(double)} gives. */
  public static StringBuilder append(StringBuilder text, double value) {
    return append(text, value, USUAL_DIGITS);
  }

  /** Appends what {@link #format(double, int)} gives. It has no trailing zeros. */
  public static StringBuilder append(StringBuilder text, double value, int digits) {
    double size = Math.abs(value);
    int scale = size > 2e-6 && size < 1e13 ? digits - 1 - (int) Math.floor(Math.log10(size)) : -1;
    if (digits <= 13 && scale >= 0) {
      // The fast path scales the value and rounds it. The product's own rounding can land on a tie
      // but never cross one, so only ties need BigDecimal.
      double scaled = size * Decimals.POWERS_OF_TEN[scale];
      long whole = (long) (scaled + 0.5);
      if (Math.abs(scaled - whole) < 0.5
          && scaled > Decimals.POWERS_OF_TEN[digits - 1]
          && scaled < Decimals.POWERS_OF_TEN[digits]) {
        return appendPlain(value < 0 ? text.append('-') : text, whole, scale);
      }
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return text.append(
        rounded.scale() < 0 && size < 1e15
            ? rounded.toPlainString()
            : rounded.toString().replace('E', 'e'));
  }

  /** Appends {@code digits} divided by ten to the power {@code scale}, without trailing zeros. */
  private static StringBuilder appendPlain(StringBuilder text, long digits, int scale) {
    long rest = digits;
    int decimals = scale;
    for (; decimals > 0 && rest % 10 == 0; decimals--) {
      rest /= 10;
    }
    long one = (long) Decimals.POWERS_OF_TEN[decimals];
    text.append(rest / one);
    if (decimals > 0) {
      // A leading 1 keeps the fraction's leading zeros, and is then overwritten by the point.
      int point = text.length();
      text.append(one + rest % one).setCharAt(point, '.');
    }
    return text;
  }
}
