package dev.hetnet.io.internal.meaning;

import dev.hetnet.io.internal.text.Numbers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Angles in degrees, minutes and seconds, or with a letter for the hemisphere. */
final class Sexagesimal {
  private static final String PART = "(\\d+(?:[.,]\\d+)?)";
  private static final Pattern FORM =
      Pattern.compile(
          "([-NSEW]?) ?%1$s(?:[\u00b0\u00ba: ]+%1$s(?:['\u2032\u2019: ]+%1$s)?)?[\u00b0\u00ba'\u2032\u2019\"\u2033 ]*([NSEW]?)"
              .formatted(PART));

  private Sexagesimal() {}

  /** The degrees in a text such as 51°07'21"N, or NaN. */
  static double degrees(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      return Double.NaN;
    }
    double degrees = 0;
    for (int i = 4; i >= 2; i--) {
      double part = parts.group(i) == null ? 0 : Numbers.parse(parts.group(i)).orElseThrow();
      degrees = i > 2 && part > 60 ? Double.NaN : part + degrees / 60;
    }
    return (parts.group(1) + parts.group(5)).matches(".*[-SW].*") ? -degrees : degrees;
  }
}
