package dev.hetnet.internal.model;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.check.Words;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * The values that an option takes: their type, range and default.
 *
 * @param usual the default, of the class that its type names
 * @param words the choices of a {@link Type#WORD}
 */
public record Values(Type type, Object usual, double min, double max, List<String> words) {
  /** The key of a value for every tier but macro. No tier has an empty name. */
  public static final String SMALL_TIERS = "";

  /** A kind of value. */
  public enum Type {
    /** A {@link Double}. */
    NUMBER,
    /** A {@link Double} strictly between 0 and 1. */
    FRACTION,
    /** A whole {@link Double}. */
    WHOLE,
    /** A {@link String}. */
    WORD,
    /** A {@link Boolean}. Its flag gives the opposite of the default. */
    TRUTH,
    /** A {@link Duration}, given in seconds; zero for none. */
    SECONDS,
    /** A {@link Map} from tiers to numbers, which is given one entry at a time. */
    BY_TIER
  }

  static Values number(double usual, double min, double max) {
    return new Values(Type.NUMBER, usual, min, max, List.of());
  }

  static Values fraction(double usual) {
    return new Values(Type.FRACTION, usual, 0, 1, List.of());
  }

  static Values whole(double usual, int min, int max) {
    return new Values(Type.WHOLE, usual, min, max, List.of());
  }

  static Values count(int usual) {
    return whole(usual, 1, Integer.MAX_VALUE);
  }

  /** The first word is the default. */
  static Values word(String... words) {
    return new Values(Type.WORD, words[0], 0, 0, List.of(words));
  }

  static Values truth(boolean usual) {
    return new Values(Type.TRUTH, usual, 0, 0, List.of("true", "false"));
  }

  static Values seconds() {
    return new Values(Type.SECONDS, Duration.ZERO, 0, 0, List.of());
  }

  static Values byTier(double min, double max) {
    return new Values(Type.BY_TIER, Map.of(), min, max, List.of());
  }

  /** The value of a text, if it is in range. An error calls it by this name. */
  Object parse(String name, String text) {
    return switch (type) {
      case NUMBER, FRACTION, WHOLE -> check(name, Words.number(name, text));
      case WORD -> Words.choose(name, text, words);
      case TRUTH -> Boolean.valueOf(Words.choose(name, text, words));
      case SECONDS ->
          check(name, Duration.ofNanos((long) Math.ceil(Words.number(name, text) * 1e9)));
      case BY_TIER -> {
        int equals = text.lastIndexOf('=');
        String tier = text.substring(0, Math.max(0, equals));
        yield Map.entry(
            tier, Check.range(name, Words.number(name, text.substring(equals + 1)), min, max));
      }
    };
  }

  private double check(String name, double value) {
    return switch (type) {
      case FRACTION -> Check.fraction(name, value);
      case WHOLE -> Check.whole(name, value, (int) min, (int) max);
      default -> Check.range(name, value, min, max);
    };
  }

  /** The duration, if it is above 0. */
  public static Duration check(String name, Duration value) {
    if (value.isNegative() || value.isZero()) {
      throw new BadInputException(name + " must be above 0");
    }
    return value;
  }

  /** A value as journals and help show it. */
  public static String text(Object value) {
    return value instanceof Double number ? Check.text(number) : value.toString();
  }
}
