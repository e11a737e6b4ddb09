package dev.hetnet.io.internal.meaning;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * The table {@code words.txt}, whose comments explain its sections. Every command reads it, so the
 * parser uses no regular expressions and no streams, which are slow in a cold JVM.
 */
public final class Vocabulary {
  private static final Map<String, List<String>> SPELLINGS = new HashMap<>(4096);
  private static final Map<String, List<String>> SETS = new HashMap<>();
  private static final Map<String, List<Scale>> SCALES = new HashMap<>();

  /** By the first word that they need. */
  private static final Map<String, List<Rule>> RULES = new HashMap<>();

  static {
    String section = "";
    int rank = 0;
    for (String line : split(load().replace("\r", "").replace("\n  ", " "), "\n")) {
      if (line.startsWith("[")) {
        section = line;
      } else if (!line.startsWith("#")) {
        add(section, rank++, line.split(line.indexOf('|') < 0 ? "=" : "\\|", -1));
      }
    }
  }

  private Vocabulary() {}

  private static String load() {
    try (InputStream in = Vocabulary.class.getResourceAsStream("words.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void add(String section, int rank, String[] cells) {
    String name = cells[0].trim();
    switch (section) {
      case "[sets]" -> SETS.put(name, split(cells[1], " "));
      case "[words]" -> {
        List<String> words = split(name, "+");
        for (String spelling : split(name + cells[1], " ")) {
          SPELLINGS.put(spelling, words);
        }
      }
      case "[units]" -> {
        double factor = cells[2].contains("log") ? Double.NaN : Double.parseDouble(cells[2]);
        SCALES.putIfAbsent(name, new ArrayList<>());
        double base = scales(name).isEmpty() ? factor : scales(name).get(0).factor();
        scales(name).add(new Scale(cells[1].trim(), factor, base, Double.parseDouble(cells[3])));
      }
      default -> {
        Role role = Role.valueOf(name.toUpperCase(Locale.ROOT));
        Rule.Evidence evidence = Rule.Evidence.valueOf(cells[6].trim().toUpperCase(Locale.ROOT));
        List<String> mayAdd = split(cells[3] + cells[2], " +");
        List<String> unit = split(cells[4], " ");
        for (String alternative : split(cells[2], " ")) {
          List<String> needs = split(alternative, "+");
          Rule rule =
              new Rule(rank, role, cells[1], needs, mayAdd, unit, cells[5].trim(), evidence);
          RULES.computeIfAbsent(needs.get(0), word -> new ArrayList<>()).add(rule);
        }
      }
    }
  }

  static List<String> split(String text, String separators) {
    List<String> pieces = new ArrayList<>();
    for (StringTokenizer each = new StringTokenizer(text, separators); each.hasMoreTokens(); ) {
      pieces.add(each.nextToken());
    }
    return pieces;
  }

  /** The words that a spelling stands for, or null. Some spellings count only {@code alone}. */
  static @Nullable List<String> words(String spelling, boolean alone) {
    List<String> words = SPELLINGS.get(spelling);
    return words == null && alone ? SPELLINGS.get(spelling.concat(".")) : words;
  }

  /** One of the sets. */
  public static List<String> set(String name) {
    return Objects.requireNonNull(SETS.get(name), name);
  }

  /** The units of a quantity. The first is the one that hetnet works in. */
  static List<Scale> scales(String quantity) {
    return Objects.requireNonNull(SCALES.get(quantity), quantity);
  }

  /** The rules that may name a heading, in the table's order. */
  static List<Rule> rules(Heading heading) {
    List<Rule> found = new ArrayList<>();
    heading.words.forEach(word -> found.addAll(RULES.getOrDefault(word, List.of())));
    found.sort(Comparator.comparing(Rule::rank));
    return found;
  }
}
