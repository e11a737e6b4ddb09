package dev.hetnet.io.internal.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;

/** Reads the numbers that programs write, several times as fast as the JDK and to the same bits. */
final class Decimals {
  /** A double holds a whole number of this many digits exactly, as it does each power below. */
  private static final int EXACT_DIGITS = 15;

  static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18, 1e19, 1e20, 1e21, 1e22
  };

  private Decimals() {}

  /**
   * Reads a plain decimal at {@code start}, and returns the index after it. The array must go on
   * past the number. {@code values[slot]} gets the value that {@link #parse} would give, or NaN if
   * there are no digits or too many.
   */
  static int scan(char[] chars, int start, double[] values, int slot) {
    boolean negative = chars[start] == '-';
    int first = negative ? start + 1 : start;
    int at = first;
    long digits = 0;
    for (char digit; (digit = (char) (chars[at] - '0')) < 10; at++) {
      digits = 10 * digits + digit;
    }
    int count = at - first;
    int decimals = 0;
    if (chars[at] == '.') {
      int point = at++;
      for (char digit; (digit = (char) (chars[at] - '0')) < 10; at++) {
        digits = 10 * digits + digit;
      }
      decimals = at - point - 1;
      count += decimals;
    }
    values[slot] =
        count == 0 || count > EXACT_DIGITS ? Double.NaN : exact(negative, digits, decimals);
    return at;
  }

  /** Both operands are exact, so the division gives the double that is nearest to the decimal. */
  private static double exact(boolean negative, long digits, int decimals) {
    double size = digits / POWERS_OF_TEN[decimals];
    return negative ? -size : size;
  }

  /** Reads a decimal with a point or a comma, and any spaces around it. Other text gives NaN. */
  static double parse(char[] chars, int start, int end) {
    int from = start;
    int to = end;
    while (from < to && chars[from] == ' ') {
      from++;
    }
    while (from < to && chars[to - 1] == ' ') {
      to--;
    }
    boolean negative = from < to && chars[from] == '-';
    int first = negative ? from + 1 : from;
    long digits = 0;
    int point = -1;
    for (int i = first; i < to; i++) {
      char c = chars[i];
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
      } else if (point < 0 && (c == '.' || c == ',')) {
        point = i;
      } else {
        return c == 'e' || c == 'E' ? general(chars, from, to) : Double.NaN;
      }
    }
    int count = to - first - (point < 0 ? 0 : 1);
    if (count == 0 || count > EXACT_DIGITS) {
      return count == 0 ? Double.NaN : general(chars, from, to);
    }
    return exact(negative, digits, point < 0 ? 0 : to - point - 1);
  }

  private static double general(char[] chars, int from, int to) {
    char[] text = Arrays.copyOfRange(chars, from, to);
    for (int i = 0; i < text.length; i++) {
      text[i] = text[i] == ',' ? '.' : text[i];
    }
    // The library would take Java's suffixes too, as in 1e3f.
    if (text[text.length - 1] > '9') {
      return Double.NaN;
    }
    try {
      return JavaDoubleParser.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
