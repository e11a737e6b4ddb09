package dev.hetnet.io.internal.input;

import dev.hetnet.Station;
import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.column.ColumnName;
import dev.hetnet.io.internal.column.Columns;
import dev.hetnet.io.internal.column.Role;
import dev.hetnet.io.internal.text.Header;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The usual words for tiers. Every kind of small cell has a pico's figures. */
public final class Tiers {
  private static final Pattern MACRO =
      Pattern.compile("(urban|rural|outdoor)?macro.*|mbs|menb|uma|rma");
  private static final Pattern PICO = Pattern.compile("pico(cell)?|pbs");
  private static final Pattern SMALL =
      Pattern.compile(
          "(urban|indoor|outdoor)?(small|micro|pico|femto|nano|metro|mini)(cells?|site|layer|bs|station)?|ucell|sbs|fbs|henb|umi|inh|das");

  private Tiers() {}

  private static String key(String word) {
    return word.equals(Station.MACRO) || word.equals(Station.PICO)
        ? word
        : Header.key(Normalizer.normalize(word, Normalizer.Form.NFKC));
  }

  /** Whether a word is one for a macro or for a kind of small cell. */
  public static boolean isKnown(String word) {
    String key = key(word);
    return MACRO.matcher(key).matches()
        || SMALL.matcher(key).matches()
        || PICO.matcher(key).matches();
  }

  /**
   * A station with a tier's figures. A small cell keeps its own word, so that a bias can name it.
   */
  public static Station station(String id, String word) {
    String key = key(word);
    if (key.isEmpty() || MACRO.matcher(key).matches()) {
      return Station.macro(id);
    }
    return PICO.matcher(key).matches()
        ? Station.pico(id)
        : Station.pico(id).withTier(word.toLowerCase(Locale.ROOT));
  }

  /** Why a station of a tier that is not known needs its power. */
  public static String refusal(String word) {
    return "the tier "
        + Words.quote(word)
        + " is not macro or pico, nor a kind of small cell; use one of those or give its max_power_dbm";
  }

  /** The column that is named as the tier, or else one that mostly holds tiers. */
  static int column(Listing listing) {
    Columns columns = listing.columns();
    int named = columns.find(Role.TIER);
    if (named != Header.MISSING
        && (columns.isFlagged(named)
            || Header.key(columns.text(named)).equals("tier")
            || holdsTiers(listing, named))) {
      return named;
    }
    for (int column = 0; column < columns.header().width(); column++) {
      if (!columns.isFlagged(column)
          && !columns.name(column).has(ColumnName.ID)
          && (column > 0 || columns.name(0).has("type"))
          && holdsTiers(listing, column)) {
        return column;
      }
    }
    return named;
  }

  private static boolean holdsTiers(Listing listing, int column) {
    List<String> words =
        listing.rows().stream()
            .map(row -> row.text(column))
            .filter(word -> !word.isEmpty())
            .limit(1000)
            .toList();
    long known = words.stream().filter(Tiers::isKnown).count();
    if (listing.columns().name(column).has("type tier")) {
      return known > 0;
    }
    // Names such as macro1 and macro2 are ids, and Metro alone is an area.
    return known == words.size()
        && words.stream().anyMatch(word -> word.matches("(?i).*(macro|pico|femto|cell).*"))
        && words.stream().noneMatch(word -> word.matches(".*\\d.*"));
  }
}
