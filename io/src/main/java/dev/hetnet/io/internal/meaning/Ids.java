package dev.hetnet.io.internal.meaning;

import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.text.Row;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names in the order first seen, each with its number. A parameter {@code known} in this package
 * holds the ids of the stations file, and is null if there is no such file.
 */
public final class Ids {
  /** The number of a name that is not here. */
  public static final int UNKNOWN = -1;

  private static final int AMBIGUOUS = -2;
  private static final int MOST_WORDS = 30;

  private final List<String> names = new ArrayList<>();
  private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<String> lowerCase = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<String> repeats = new Object2IntOpenHashMap<>();
  private int lowered;

  /** The given names, which must differ. */
  public static Ids of(List<String> names) {
    Ids ids = new Ids();
    names.forEach(ids::number);
    return ids;
  }

  /** A name's number, adding it if it is new. */
  public int number(String name) {
    int known = numbers.getOrDefault(name, UNKNOWN);
    if (known != UNKNOWN) {
      return known;
    }
    numbers.put(name, names.size());
    names.add(name);
    return names.size() - 1;
  }

  /** Adds a name. A repeat is made unique by the suffix #2, #3 and so on. */
  public void addNumbered(String name) {
    String free = name;
    while (numbers.containsKey(free)) {
      free = name + "#" + (repeats.addTo(name, 1) + 2);
    }
    number(free);
  }

  /** Adds the name in a cell, and refuses a repeat. {@code of} is "user" or "station". */
  public void addNew(String name, String of, Row row, int column) {
    if (numbers.containsKey(name)) {
      throw row.error(
          column, "the " + of + " id " + Words.quote(name) + " is repeated; ids must differ");
    }
    number(name);
  }

  /**
   * A name's number, or that of the only name that differs from it in letter case or Unicode form
   * alone.
   */
  public int find(String name) {
    int exact = numbers.getOrDefault(name, UNKNOWN);
    if (exact != UNKNOWN) {
      return exact;
    }
    for (; lowered < names.size(); lowered++) {
      String key = fold(names.get(lowered));
      lowerCase.put(key, lowerCase.containsKey(key) ? AMBIGUOUS : lowered);
    }
    return Math.max(UNKNOWN, lowerCase.getOrDefault(fold(name), UNKNOWN));
  }

  /** A name's number, in this very spelling. */
  public int findExactly(String name) {
    return numbers.getOrDefault(name, UNKNOWN);
  }

  /** Whether there is a list, and a name is in it. */
  public static boolean lists(@Nullable Ids known, String name) {
    return known != null && known.find(name) != UNKNOWN;
  }

  /** Whether there is a list, and all the names are in it. */
  public static boolean listsAll(@Nullable Ids known, Stream<String> names) {
    return known != null && names.allMatch(name -> lists(known, name));
  }

  /** A name without its letter case and Unicode form. */
  public static String fold(String name) {
    // ASCII is in normal form already, and the normaliser's tables are slow to load.
    boolean ascii = name.getBytes(StandardCharsets.UTF_8).length == name.length();
    return (ascii ? name : Normalizer.normalize(name, Normalizer.Form.NFKC))
        .toLowerCase(Locale.ROOT);
  }

  /** The longest name that occurs in a text as whole words; empty if there is none, or a tie. */
  public Optional<String> within(String text) {
    IntArrayList starts = new IntArrayList();
    IntArrayList ends = new IntArrayList();
    for (Matcher word = Pattern.compile("\\p{L}+|\\p{N}+").matcher(text);
        word.find() && starts.size() < MOST_WORDS; ) {
      starts.add(word.start());
      ends.add(word.end());
    }
    Set<String> found = new HashSet<>();
    for (int from = 0; from < starts.size(); from++) {
      for (int to = from; to < ends.size(); to++) {
        int number = find(text.substring(starts.getInt(from), ends.getInt(to)));
        if (number != UNKNOWN) {
          found.add(names.get(number));
        }
      }
    }
    int longest = found.stream().mapToInt(String::length).max().orElse(0);
    found.removeIf(name -> name.length() < longest);
    return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
  }

  /** The number of the station in a cell. It refuses a station that is not in this list. */
  public int requireStation(String name, Row row, int column) {
    int number = find(name);
    if (number == UNKNOWN) {
      throw row.error(
          column,
          "the station " + Words.quote(name) + " is not in the stations file; add it there");
    }
    return number;
  }

  /** Whether a cell stands for an id or a value that the logger did not know. */
  public static boolean isUnknown(String id) {
    return id.isEmpty()
        || id.equals("2147483647")
        || id.equals("9223372036854775807")
        || id.equals("-1")
        || (!Character.isDigit(id.charAt(id.length() - 1))
            && (Placeholders.isBlank(id) || id.equalsIgnoreCase("nan")));
  }

  /** Turns 17.0 into 17. pandas writes whole numbers that way in any column that has gaps. */
  public static String withoutPoint(String id) {
    return id.endsWith(".0") && id.matches("-?\\d+\\.0") ? id.substring(0, id.length() - 2) : id;
  }

  /** The id that some columns make together. */
  public static String joined(Row row, List<Column> columns) {
    String id = columns.isEmpty() ? "" : columns.get(0).text(row);
    for (int i = 1; i < columns.size(); i++) {
      id = id.concat("-").concat(columns.get(i).text(row));
    }
    return id;
  }

  /** The names. */
  public List<String> names() {
    return names;
  }

  /** How many there are. */
  public int size() {
    return names.size();
  }
}
