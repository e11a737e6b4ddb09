package dev.hetnet.internal.scheme;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What the literature calls the built-in schemes. */
public final class SchemeNames {
  /** These name the same rule as the scheme, and so run it. */
  private static final Map<BuiltIn, List<String>> SYNONYMS =
      Map.of(
          BuiltIn.MARA, List.of("max-sinr", "best-sinr", "max-rate"),
          BuiltIn.BIAS, List.of("cre", "range-expansion", "cell-range-expansion", "biased"),
          BuiltIn.MIN_LOSS, List.of("min-path-loss", "max-gain"),
          BuiltIn.SOFT_REUSE, List.of("sfr", "soft-frequency-reuse"));

  /** These could mean something else too, so an error only suggests the scheme. */
  private static final Map<BuiltIn, List<String>> KINDRED =
      Map.of(
          BuiltIn.MARA,
              List.of("max-snr", "max-rsrp", "max-power", "strongest", "best-server", "greedy"),
          BuiltIn.AUF, List.of("load-balancing", "load-aware", "optimal-association"),
          BuiltIn.FAIR,
              List.of(
                  "pf", "proportional-fair", "proportional-fairness", "log-utility", "alpha-fair"),
          BuiltIn.WMMSE, List.of("sum-rate", "max-sum-rate", "weighted-mmse"),
          BuiltIn.BIAS, List.of("cio", "offset"),
          BuiltIn.MIN_LOSS, List.of("nearest", "closest", "min-distance"),
          BuiltIn.SOFT_REUSE, List.of("ffr", "icic", "fractional-reuse"));

  private SchemeNames() {}

  /** The row of a name or a synonym, whatever its letter case and whatever parts its words. */
  public static BuiltIn find(String name) {
    return BuiltIn.named(name).orElseGet(() -> findByLetters(name));
  }

  private static BuiltIn findByLetters(String name) {
    String letters = letters(name);
    Map<String, BuiltIn> known = new HashMap<>();
    Stream.of(BuiltIn.values()).forEach(row -> known.put(letters(row.key), row));
    add(SYNONYMS, known);
    BuiltIn found = known.get(letters);
    if (found != null) {
      return found;
    }
    add(KINDRED, known);
    BuiltIn nearest =
        known.getOrDefault(Words.nearest(letters, new TreeSet<>(known.keySet())), BuiltIn.FAIR);
    List<String> names = Stream.of(BuiltIn.values()).map(row -> row.key).toList();
    throw new BadInputException(
        "unknown scheme %s; the nearest is %s, of %s"
            .formatted(Words.quote(name), nearest.key, String.join(", ", names)));
  }

  /** Whether a name asks for the highest SINR, which is the highest rate only on equal bands. */
  public static boolean asksForSinr(String name) {
    return letters(name).endsWith("sinr");
  }

  private static void add(Map<BuiltIn, List<String>> table, Map<String, BuiltIn> known) {
    table.forEach((row, names) -> names.forEach(name -> known.put(letters(name), row)));
  }

  private static String letters(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
  }
}
