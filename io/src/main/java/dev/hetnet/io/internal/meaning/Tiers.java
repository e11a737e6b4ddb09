package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.all;
import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.map;
import static dev.hetnet.io.internal.text.Lists.preferring;

import dev.hetnet.Station;
import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tiers in a list of stations. Every kind of small cell has a pico's figures. */
public final class Tiers {
  private final Listing listing;
  private final @Nullable Column column;
  private final Map<String, String> tierOf = new HashMap<>();

  /** Takes the column that is named as the tier, or one that holds tiers, or a flag for one. */
  public Tiers(Listing listing) {
    this.listing = listing;
    Column named = listing.columns.best(Role.TIER);
    List<Column> holding = listing.columns.where(Tiers::holdsTiers);
    holding =
        preferring(
            preferring(holding, c -> c.is(Role.TIER, Role.TYPE)),
            c -> any(c.texts().keySet(), word -> new Heading(word).has("macro")));
    boolean plain = named != null && (named.flagged || Header.key(named.text).equals("tier"));
    column =
        plain
            ? named
            : !holding.isEmpty()
                ? holding.get(0)
                : named == null || Carriers.holdsBands(named) ? null : named;
    if (column != null) {
      listing.columns.use("tier", List.of(column));
    }
    if (column != null && column.says("indoor")) {
      listing.notice(
          "stations that are indoors by "
              + column
              + " count as picos; if they are not, add "
              + listing.columns.ignoring(column));
    }
  }

  private static boolean holdsTiers(Column column) {
    Set<String> words = column.texts().keySet();
    if (column.flagged || column.is(Role.SMALL_FLAG)) {
      return !column.flagged && column.suits;
    } else if (column.is(Role.TIER, Role.TYPE)) {
      return any(words, Tiers::isKnown);
    }
    // Names such as macro1 and macro2 are ids, and Metro alone is an area.
    return column.index > 0
        && !column.saysAny("ids")
        && all(words, word -> word.chars().noneMatch(Character::isDigit) && isKnown(word))
        && any(
            map(words, Heading::new),
            word -> word.size() > 1 || words.size() > 1 || !word.has("small"));
  }

  /** A word as macro or pico, as itself for another small cell, or empty if it is no tier. */
  private static String tier(String word) {
    if (word.equals(Station.MACRO) || word.equals(Station.PICO)) {
      return word;
    }
    Heading words = new Heading(word);
    boolean alone = words.besides(Vocabulary.set("of_a_tier")).isEmpty();
    if ((words.has("macro") && !words.has("not"))
        || (alone && words.has("outdoor") && !words.hasAny("small_cell"))) {
      return Station.MACRO;
    }
    boolean pico = words.has("pico") && words.size() == (words.has("cell") ? 2 : 1);
    return pico
        ? Station.PICO
        : alone && words.hasAny("small_cell") ? word.toLowerCase(Locale.ROOT) : "";
  }

  /** Whether a word is one for a macro or for a kind of small cell. */
  public static boolean isKnown(String word) {
    return !tier(word).isEmpty();
  }

  /**
   * A station with a tier's figures. A small cell keeps its own word, so that a bias can name it.
   */
  public static Station station(String id, String word) {
    String tier = word.isEmpty() ? Station.MACRO : tier(word);
    return ofTier(id, tier.isEmpty() ? word.toLowerCase(Locale.ROOT) : tier);
  }

  private static Station ofTier(String id, String tier) {
    return tier.equals(Station.MACRO) ? Station.macro(id) : Station.pico(id).withTier(tier);
  }

  private String word(Row row) {
    String word = column == null || Placeholders.isBlank(column.text(row)) ? "" : column.text(row);
    if (column != null && column.is(Role.SMALL_FLAG) && !Double.isNaN(Column.truth(word))) {
      return column.says("macro") == (Column.truth(word) == 1) ? Station.MACRO : Station.PICO;
    }
    return word;
  }

  /** A station of a row's tier, with no check and no notice. */
  public Station outline(String id, Row row) {
    String word = word(row);
    return station(id, isKnown(word) || (column != null && column.role == Role.TIER) ? word : "");
  }

  /** A row's station. One whose tier is not known needs a power of its own. */
  public Station station(String id, Row row, boolean hasPower) {
    String word = word(row);
    String tier = tierOf.computeIfAbsent(word, Tiers::tier);
    // Under another name, the column may say other things too, such as Rooftop.
    if (column != null && tier.isEmpty() && !word.isEmpty() && column.role == Role.TIER) {
      if (!hasPower) {
        throw row.error(
            column.index, refusal(word) + ", or add " + listing.columns.ignoring(column));
      }
      return station(id, word);
    }
    if (tier.isEmpty()) {
      listing.sheet.omissions.note(
          column == null
              ? "stations without a tier count as macro"
              : "stations count as macro where " + column + " names no tier",
          row);
    }
    return ofTier(id, tier.isEmpty() ? Station.MACRO : tier);
  }

  /** Why a station of a tier that is not known needs its power. */
  public static String refusal(String word) {
    return "the tier "
        + Words.quote(word)
        + " is not macro or pico, nor a kind of small cell; use one of those or give its max_power_dbm";
  }
}
