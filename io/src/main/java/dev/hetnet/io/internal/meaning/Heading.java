package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.where;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A name as the words of the {@link Vocabulary}, so that {@code cell_txpwr_dbm} and {@code Cell Tx
 * Power (dBm)} are the same. Numbers and unknown words stay as they are.
 */
public final class Heading {
  private static final int LONGEST_TEXT = 80;
  private static final int LONGEST_SPELLING = 24;
  private static final int LONGEST_PHRASE = 4;

  /** A shorter word turns up by chance at the ends of others, as "lat" does in "flat". */
  private static final int SHORTEST_AFFIX = 4;

  private static final int LETTER = 1;
  private static final int DIGIT = 2;
  private static final int IDEOGRAPH = 3;

  final List<String> words = new ArrayList<>();

  /** The words of a name. A long text has none. */
  public Heading(String text) {
    List<String> runs = runs(text.length() > LONGEST_TEXT ? "" : withoutAccents(text));
    for (int from = 0, to; from < runs.size(); from = to) {
      // A phrase, such as "ancho de banda", goes before its parts.
      to = Math.min(runs.size(), from + LONGEST_PHRASE);
      while (to > from + 1 && !addKnown(String.join("", runs.subList(from, to)), true)) {
        to--;
      }
      if (to == from + 1) {
        add(runs.get(from));
      }
    }
    // "PCI sorted by RSRP" is no RSRP.
    int by = words.indexOf("by");
    if (by >= 0) {
      words.subList(by, Math.min(words.size(), by + 2)).clear();
    }
  }

  /** The runs of letters and of digits. The unit in a label such as "macro_46dBm" is dropped. */
  private static List<String> runs(String text) {
    List<String> runs = new ArrayList<>();
    for (int from = 0, to = 1; from < text.length(); from = to++) {
      int kind = kindOf(text.charAt(from));
      while (to < text.length() && kindOf(text.charAt(to)) == kind) {
        to++;
      }
      String run = text.substring(from, to);
      boolean labelsUnit =
          from > 0
              && kindOf(text.charAt(from - 1)) == DIGIT
              && !text.startsWith("0.1", from - 3)
              && List.of("db", "dbm", "w").contains(lower(run));
      if (kind != 0 && !labelsUnit) {
        runs.add(run);
      }
    }
    return runs;
  }

  /** Known words are tried before camel case, which would break up dBm and eNodeB. */
  private void add(String run) {
    if (run.isEmpty() || addKnown(run, true) || addAllKnown(lower(run))) {
      return;
    }
    int cut = camelHump(run);
    int shortest = kindOf(run.charAt(0)) == IDEOGRAPH ? 1 : SHORTEST_AFFIX;
    for (int length = run.length() - 1; cut == 0 && length >= shortest; length--) {
      if (Vocabulary.words(lower(run.substring(0, length)), false) != null) {
        cut = length;
      } else if (Vocabulary.words(lower(run.substring(run.length() - length)), false) != null) {
        cut = run.length() - length;
      }
    }
    // Chinese has no spaces, so a known word may lie between unknown ones.
    cut = cut == 0 && shortest == 1 && run.length() > 2 ? 1 : cut;
    if (cut == 0) {
      words.add(lower(run));
    } else {
      add(run.substring(0, cut));
      add(run.substring(cut));
    }
  }

  private boolean addKnown(String spelling, boolean alone) {
    List<String> known = Vocabulary.words(lower(spelling), alone);
    return known != null && words.addAll(known);
  }

  /** Splits letters into the fewest known words, if that uses them all. */
  private boolean addAllKnown(String letters) {
    int[] pieces = new int[letters.length() + 1];
    int[] end = new int[pieces.length];
    for (int from = letters.length() - 1; from >= 0; from--) {
      pieces[from] = pieces.length;
      for (int to = Math.min(letters.length(), from + LONGEST_SPELLING); to > from; to--) {
        if (pieces[to] + 1 < pieces[from]
            && Vocabulary.words(letters.substring(from, to), false) != null) {
          pieces[from] = pieces[to] + 1;
          end[from] = to;
        }
      }
    }
    for (int from = 0; pieces[0] < pieces.length && from < letters.length(); from = end[from]) {
      addKnown(letters.substring(from, end[from]), false);
    }
    return pieces[0] < pieces.length;
  }

  /** Where the second word of camel case starts, or 0. */
  private static int camelHump(String run) {
    for (int at = 1; at < run.length(); at++) {
      boolean opensWord = at + 2 < run.length() && Character.isLowerCase(run.charAt(at + 1));
      if (Character.isUpperCase(run.charAt(at))
          && (opensWord || Character.isLowerCase(run.charAt(at - 1)))) {
        return at;
      }
    }
    return 0;
  }

  private static int kindOf(char c) {
    return Character.isDigit(c)
        ? DIGIT
        : !Character.isLetter(c) ? 0 : c < 0x2e80 ? LETTER : IDEOGRAPH;
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** The normaliser's tables are slow to load, so plain ASCII does without them. */
  static String withoutAccents(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return Normalizer.normalize(text.replace("\u00b0", " deg "), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replace("\u00df", "ss");
      }
    }
    return text;
  }

  /** Whether it has a word. */
  public boolean has(String word) {
    return words.contains(word);
  }

  /** Whether it has a word of one of the vocabulary's sets. */
  public boolean hasAny(String set) {
    return !Collections.disjoint(words, Vocabulary.set(set));
  }

  boolean hasAll(List<String> needed) {
    return words.containsAll(needed);
  }

  /** Its words apart from these, and from those that any heading may have. */
  List<String> besides(List<String> expected) {
    List<String> left = new ArrayList<>(words);
    left.removeAll(expected);
    left.removeAll(Vocabulary.set("any"));
    left.removeAll(Vocabulary.set("units"));
    return left;
  }

  boolean isBefore(String word, String other) {
    return has(word) && words.indexOf(word) < words.indexOf(other);
  }

  int size() {
    return words.size();
  }

  /** The last unit of a quantity that it names, or null. */
  @Nullable Scale unit(String quantity) {
    List<String> units = where(words, word -> Scale.of(quantity, word) != null);
    return units.isEmpty() ? null : Scale.of(quantity, units.get(units.size() - 1));
  }
}
