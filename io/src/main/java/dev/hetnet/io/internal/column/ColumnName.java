package dev.hetnet.io.internal.column;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column's name as a list of words, so that {@code cell_txpwr_dbm} and {@code Cell Tx Power
 * (dBm)} are equal. The methods take a set of words as one string, with spaces between them.
 *
 * @param words in their standard forms, with numbers and unknown words as they are
 */
public record ColumnName(List<String> words) {
  /** The words that give a unit. */
  public static final String UNITS = "db dbm dbw w mw kw linear m km ft deg mhz ghz khz hz s ms";

  /** The words that say nothing of what a column holds. */
  public static final String FILLERS =
      "base lte nr gps position decimal of in mean dl ss path channel coupling total output centre";

  /** The words for a station, from the most exact to the least. */
  public static final String STATION = "station cell pci eci site node tx sector";

  /** The words for a user. */
  public static final String USER = "user rx sample point imsi rnti";

  /** The words that make a column an id. */
  public static final String ID = "id number name";

  private static final int MAX_LENGTH = 80;
  private static final int LETTER = 1;
  private static final int DIGIT = 2;
  private static final Pattern DECORATION =
      Pattern.compile("(?i)(?<=[0-9])(dbm?|w)(?![a-z])|wgs ?84|(?<![0-9])[45]g(?![a-z])");
  private static final Pattern PHYSICAL_CELL =
      Pattern.compile("(?i)phy(s|sical)?[^a-z]*(layer)?[^a-z]*cell");

  private static final Pattern CAMEL_CASE =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");

  /** The words of a name. A long text has none. */
  public static ColumnName of(String text) {
    List<String> words = new ArrayList<>();
    String plain = text.length() > MAX_LENGTH ? "" : plain(text);
    for (int from = 0, to = 1; from < plain.length(); from = to++) {
      int kind = kindOf(plain.charAt(from));
      while (to < plain.length() && kindOf(plain.charAt(to)) == kind) {
        to++;
      }
      if (kind == DIGIT) {
        words.add(plain.substring(from, to));
      } else if (kind == LETTER) {
        addRun(plain.substring(from, to), words);
      }
    }
    ColumnName name = new ColumnName(words);
    // "P" and "Pt" mean power only beside a unit or a bound of power, as in "P_max".
    if (name.has("dbm dbw w mw kw max min")) {
      words.replaceAll(word -> word.matches("pt?") ? "power" : word);
    }
    // As in "M-Tilt" and "E-Tilt".
    int beforeTilt = words.indexOf("tilt") - 1;
    if (beforeTilt >= 0 && among("m e", words.get(beforeTilt))) {
      words.set(beforeTilt, words.get(beforeTilt).equals("m") ? "mechanical" : "electrical");
    }
    // A "channel number" is a carrier, unlike a "channel gain".
    if (name.has("number")) {
      words.replaceAll(word -> word.equals("channel") ? "carrier" : word);
    }
    return name;
  }

  /**
   * Splits a run of letters into words. The vocabulary is tried before camel case, which would
   * break up names such as dBm and eNodeB.
   */
  private static void addRun(String run, List<String> words) {
    String lower = run.toLowerCase(Locale.ROOT);
    List<String> known = Vocabulary.split(lower);
    String[] halves =
        known == null && !run.equals(lower) ? CAMEL_CASE.split(run, 2) : new String[0];
    if (known != null) {
      words.addAll(known);
    } else if (halves.length == 2) {
      addRun(halves[0], words);
      addRun(halves[1], words);
    } else {
      words.add(lower);
    }
  }

  private static boolean among(String set, String word) {
    for (int at = set.indexOf(word); at >= 0; at = set.indexOf(word, at + 1)) {
      int end = at + word.length();
      if ((at == 0 || set.charAt(at - 1) == ' ')
          && (end == set.length() || set.charAt(end) == ' ')) {
        return true;
      }
    }
    return false;
  }

  private static int kindOf(char c) {
    return Character.isLetter(c) ? LETTER : Character.isDigit(c) ? DIGIT : 0;
  }

  /**
   * Normalises Unicode, drops decorations such as "5G", and spells "physical cell" as pci. Regular
   * expressions are slow in a cold JVM, so a name that cannot match them skips them.
   */
  private static String plain(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    boolean simple = !lower.contains("wgs") && !lower.contains("phy");
    for (int i = 0; i < text.length() && simple; i++) {
      simple =
          text.charAt(i) < 128
              && !(i > 0
                  && kindOf(text.charAt(i - 1)) == DIGIT
                  && kindOf(text.charAt(i)) == LETTER);
    }
    if (simple) {
      return text;
    }
    String normal = Normalizer.normalize(text, Normalizer.Form.NFKC);
    return PHYSICAL_CELL.matcher(DECORATION.matcher(normal).replaceAll(" ")).replaceAll(" pci ");
  }

  /** Whether it has any of these words. */
  public boolean has(String set) {
    for (String word : words) {
      if (among(set, word)) {
        return true;
      }
    }
    return false;
  }

  /** What is left without these words. */
  public ColumnName without(String... sets) {
    String all = String.join(" ", sets);
    List<String> left = new ArrayList<>();
    for (String word : words) {
      if (!among(all, word)) {
        left.add(word);
      }
    }
    return new ColumnName(left);
  }

  /** Whether it has only words of these sets, apart from units and fillers. */
  public boolean only(String... sets) {
    return without(sets).without(UNITS, FILLERS).words.isEmpty();
  }

  /** The index in a set of the first of its words that this name has, or else the set's size. */
  public int rankIn(String set) {
    String[] all = set.split(" ", -1);
    int rank = 0;
    while (rank < all.length && !words.contains(all[rank])) {
      rank++;
    }
    return rank;
  }

  // The JVM would build a record's own two methods at their first call, which takes it 30 ms.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ColumnName name && words.equals(name.words);
  }

  @Override
  public int hashCode() {
    return words.hashCode();
  }
}
