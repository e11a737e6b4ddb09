package dev.hetnet.io.internal.meaning;

import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.io.internal.text.Row;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Placeholders are values such as -999 or "n/a" that mean no link. This finds and counts them. */
public final class Placeholders {
  private static final Set<String> WORDS =
      Set.of(
          "", "-", "--", "---", "\u2013", "\u2014", "na", "n/a", "#na", "#n/a", "null", "none",
          "?");

  /** Strings of nines, and the limits of integer types. Their sign does not matter. */
  private static final double[] LIMITS = {
    999,
    9999,
    99_999,
    999_999,
    32_767,
    32_768,
    65_535,
    2_147_483_647,
    2_147_483_648.0,
    4_294_967_295.0
  };

  /** What ray tracers write where no ray arrives, as a loss in dB. */
  private static final double NO_RAY = 250;

  private final Unit unit;
  private final boolean guessing;
  private final Set<String> words = new HashSet<>();
  private final DoubleArrayList numbers = new DoubleArrayList();
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private final Map<Double, long[]> numberCounts = new TreeMap<>();
  private final boolean inDecibels;
  private boolean noNumbers;

  /** With {@code guessing}, the usual placeholders count as well as those the caller declared. */
  public Placeholders(Unit unit, List<String> declared, boolean guessing) {
    this.unit = unit;
    this.guessing = guessing;
    for (String text : declared) {
      Numbers.parse(text.strip())
          .ifPresentOrElse(numbers::add, () -> words.add(text.strip().toLowerCase(Locale.ROOT)));
    }
    inDecibels = unit.inDecibels();
    noNumbers = numbers.isEmpty();
  }

  public Unit unit() {
    return unit;
  }

  /** Whether a cell is empty, or says in words that it has no value. */
  public static boolean isBlank(String text) {
    return text.length() <= 4 && WORDS.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Whether a number is one that programs write for what they do not know. */
  public static boolean isLimit(double value) {
    double size = Math.abs(value);
    if (size >= LIMITS[0]) {
      for (double limit : LIMITS) {
        if (size == limit) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a value means no link. */
  public boolean test(double value) {
    return !isCommon(value) && matches(value);
  }

  /** Whether a value is surely no placeholder. Nearly all are, so this test is kept short. */
  private boolean isCommon(double value) {
    return noNumbers && value > -NO_RAY && value < NO_RAY && value != -1;
  }

  /** Puts the unit's own value for no link in the place of each placeholder. */
  public void makeAbsent(double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!isCommon(values[i]) && matches(values[i])) {
        values[i] = unit.absent();
      }
    }
  }

  private boolean matches(double value) {
    for (int i = 0; i < numbers.size(); i++) {
      double number = numbers.getDouble(i);
      // An array of float32 holds the nearest float.
      if (value == number
          || value == (float) number
          || (Double.isNaN(value) && Double.isNaN(number))) {
        return true;
      }
    }
    if (inDecibels) {
      return guessing && (value == -unit.sign() * NO_RAY || isLimit(value));
    }
    return guessing
        && (value == -1
            || value == -NO_RAY
            || (isLimit(value) && (value < 0 || value == Integer.MAX_VALUE)));
  }

  /** Why a value cannot be used; null if it is valid in the unit, or is a placeholder. */
  public @Nullable String fault(double value) {
    String fault = unit.fault(value);
    return fault == null || test(value) ? null : fault;
  }

  /** A cell's value, checked. A numeric placeholder is returned as it is, to be counted later. */
  public double read(Row row, int column, Omissions omissions) {
    double value = row.decimal(column);
    boolean valid = value <= Double.MAX_VALUE && value >= (inDecibels ? -Double.MAX_VALUE : 0);
    return valid ? value : readUnusual(row, column, value, omissions);
  }

  private double readUnusual(Row row, int column, double decimal, Omissions omissions) {
    double value = decimal;
    if (Double.isNaN(value)) {
      if (row.isEmpty(column)) {
        return unit.absent();
      }
      String text = row.text(column);
      if (isBlank(text) || words.contains(text.toLowerCase(Locale.ROOT))) {
        counts.merge(Words.quote(text), 1L, Long::sum);
        return unit.absent();
      }
      // A cell with a digit is more likely a mistyped value than a remark.
      if (!row.isNumber(column)
          && (text.startsWith("#") || text.chars().noneMatch(Character::isDigit))) {
        omissions.fault(
            "words among the values are taken to mean no link",
            row,
            Omissions.AMONG_GAINS,
            () -> row.notANumber(column, ", or add `noLink` if it means no link"));
        return unit.absent();
      }
      value = row.anyNumber(column);
    }
    String fault = fault(value);
    if (fault != null) {
      throw row.error(column, fault);
    }
    return value;
  }

  /** Makes a value a placeholder, unless the number of its {@code occurrences} is zero. */
  public void add(double value, long occurrences) {
    if (occurrences > 0) {
      numbers.add(value);
      noNumbers = false;
      count(value, occurrences);
    }
  }

  public void count(double value, long occurrences) {
    numberCounts.computeIfAbsent(value, key -> new long[1])[0] += occurrences;
  }

  public void report(String files, Reading reading) {
    boolean guessed = guessing && !numberCounts.isEmpty();
    numberCounts.forEach(
        (value, occurrences) ->
            counts.put(
                Double.isFinite(value) ? Numbers.format(value, 12) : value.toString(),
                occurrences[0]));
    if (!counts.isEmpty()) {
      String list =
          Lists.shortened(
              List.copyOf(counts.entrySet()),
              entry -> entry.getKey() + " (" + entry.getValue() + ")");
      reading.report().of(Part.GAINS).say("no_link", "no link: ", list);
      reading.notice(
          files
              + ": these values are taken to mean no link: "
              + list
              + (guessed
                  ? "; `noLink` names others, and with `trustValues` only those count"
                  : ""));
    }
  }
}
