package dev.hetnet.internal.check;

import dev.hetnet.error.BadInputException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** A user's words in messages. */
public final class Words {
  private Words() {}

  /** A user's text in quotes, on one line and short enough for a message. */
  public static String quote(String text) {
    String line = text.replaceAll("\\p{Cc}", " ");
    return "'" + (line.length() > 60 ? line.substring(0, 57) + "..." : line) + "'";
  }

  /** The valid name that the fewest edits reach; one that starts with the word comes first. */
  public static String nearest(String word, Collection<String> valid) {
    String lower = word.toLowerCase(Locale.ROOT);
    return Collections.min(
        valid,
        Comparator.comparing((String name) -> !name.startsWith(lower))
            .thenComparing(name -> LevenshteinDistance.getDefaultInstance().apply(lower, name))
            .thenComparing(name -> !name.regionMatches(0, lower, 0, 1)));
  }

  /** The row of a table that has a name. An error suggests the nearest. */
  public static <T> T find(String what, String name, List<T> rows, Function<T, String> nameOf) {
    for (T row : rows) {
      if (nameOf.apply(row).equalsIgnoreCase(name.strip())) {
        return row;
      }
    }
    List<String> names = rows.stream().map(nameOf).toList();
    throw new BadInputException(
        "unknown %s %s; the nearest is %s, of %s"
            .formatted(what, quote(name), nearest(name, names), String.join(", ", names)));
  }

  /** The choice that a word names, in any letter case. */
  public static <T> T choose(String argument, String word, List<T> choices) {
    for (T choice : choices) {
      String name = choice instanceof Enum<?> constant ? constant.name() : choice.toString();
      if (name.equalsIgnoreCase(word.strip())) {
        return choice;
      }
    }
    String all = choices.toString().toLowerCase(Locale.ROOT);
    throw new BadInputException(argument + " must be one of " + all + ", but is " + quote(word));
  }

  /** The same among an enum's constants. */
  public static <E extends Enum<E>> E choose(String argument, String word, E[] constants) {
    return choose(argument, word, List.of(constants));
  }

  /** An argument's number. It may have the minus sign of typeset text. */
  public static double number(String argument, String text) {
    try {
      return Double.parseDouble(text.replace('\u2212', '-').replace("inf", "Infinity"));
    } catch (NumberFormatException e) {
      throw new BadInputException(argument + " must be a number, but is " + quote(text));
    }
  }

  /** {@code FIRST_STEP} or {@code first-step} as {@code firstStep}. */
  public static String camelCase(String name) {
    StringBuilder text = new StringBuilder();
    for (String word : name.toLowerCase(Locale.ROOT).replace('_', '-').split("-", -1)) {
      text.append(
          text.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1));
    }
    return text.toString();
  }

  /** The range of some figures to one decimal, as in "6 to 9", or the one figure that all have. */
  public static String span(double... values) {
    DoubleSummaryStatistics all =
        Arrays.stream(values).map(value -> Math.rint(10 * value) / 10).summaryStatistics();
    return Check.text(all.getMin())
        + (all.getMax() > all.getMin() ? " to " + Check.text(all.getMax()) : "");
  }
}
