package dev.hetnet.io.internal.meaning;

import dev.hetnet.io.internal.text.Lists;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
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
    byte[] text = load();
    List<List<String>> cells = new ArrayList<>(List.of(new ArrayList<>()));
    String section = "";
    for (int at = 0, from = 0; at < text.length; at++) {
      byte next = text[at];
      if (next == '\n' || next == ' ' || next == '\r' || next == '|' || next == '=') {
        if (at > from) {
          cells
              .get(cells.size() - 1)
              .add(new String(text, from, at - from, StandardCharsets.UTF_8));
        }
        from = at + 1;
        if (next == '|' || next == '=') {
          cells.add(new ArrayList<>());
        } else if (next == '\n' && (from == text.length || text[from] != ' ')) {
          String name = cells.get(0).isEmpty() ? "#" : cells.get(0).get(0);
          section = name.startsWith("[") ? name : section;
          if (cells.size() > 1 && !name.startsWith("#")) {
            add(section, at, name, cells);
          }
          cells = new ArrayList<>(List.of(new ArrayList<>()));
        }
      }
    }
  }

  private Vocabulary() {}

  /** A class loader would first search all the JDK's modules, which takes a tenth of a command. */
  private static byte[] load() {
    String name = "/dev/hetnet/io/internal/meaning/words.txt";
    CodeSource source = Vocabulary.class.getProtectionDomain().getCodeSource();
    URL place = source == null ? null : source.getLocation();
    File home = new File(place == null ? "" : place.getPath());
    try (ZipFile jar = home.isFile() ? new ZipFile(home) : null) {
      ZipEntry entry = jar == null ? null : jar.getEntry(name.substring(1));
      try (InputStream in =
          jar == null || entry == null
              ? Vocabulary.class.getResourceAsStream(name)
              : jar.getInputStream(entry)) {
        return in.readAllBytes();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void add(String section, int rank, String name, List<List<String>> cells) {
    switch (section) {
      case "[sets]" -> SETS.put(name, cells.get(1));
      case "[words]" -> {
        List<String> words = List.of(name.split("\\+", -1));
        for (String spelling : Lists.join(cells.get(0), cells.get(1))) {
          SPELLINGS.put(spelling, words);
        }
      }
      case "[units]" -> {
        String size = cells.get(2).get(0);
        double factor = size.equals("log") ? Double.NaN : Double.parseDouble(size);
        SCALES.putIfAbsent(name, new ArrayList<>());
        double base = scales(name).isEmpty() ? factor : scales(name).get(0).factor();
        scales(name)
            .add(
                new Scale(
                    cells.get(1).get(0), factor, base, Double.parseDouble(cells.get(3).get(0))));
      }
      default -> {
        Role role = Role.valueOf(name.toUpperCase(Locale.ROOT));
        Rule.Evidence evidence =
            Rule.Evidence.valueOf(cells.get(6).get(0).toUpperCase(Locale.ROOT));
        List<String> mayAdd = cells.get(3);
        for (String alternative : cells.get(2)) {
          List<String> needs = List.of(alternative.split("\\+", -1));
          mayAdd.addAll(needs);
          RULES.putIfAbsent(needs.get(0), new ArrayList<>());
          Objects.requireNonNull(RULES.get(needs.get(0)))
              .add(
                  new Rule(
                      rank,
                      role,
                      cells.get(1).get(0),
                      needs,
                      mayAdd,
                      cells.get(4),
                      cells.get(5),
                      evidence));
        }
      }
    }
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
