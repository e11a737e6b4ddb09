package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.all;
import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.map;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.io.internal.meaning.Rule.Evidence;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.io.internal.text.Row;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One column of a table, with the role that its name and its values give it. */
public final class Column {
  /** A half-wave dipole's gain, which dBd and ERP leave out. */
  private static final double DIPOLE_DB = 2.15;

  private static final int MOST_TEXTS = 40;

  public final int index;

  /** Its name in the file, or its number where it has none. */
  public final String text;

  /** Whether the caller gave it a role, be it that of being ignored. */
  public final boolean flagged;

  /** The role that its name suggests. */
  public final Role like;

  /** That role if there is evidence for it, OTHER if the name denies it, and otherwise NONE. */
  public final Role role;

  /** Whether its name says its role and nothing more. */
  public final boolean exact;

  /** What pairs a station's column with its value's: "neighbour 1" for N1_PCI and N1_RSRP. */
  public final List<String> tag;

  final Heading heading;
  final Rule rule;

  /** Whether its values are such as the suggested role has. */
  final boolean suits;

  final List<Row> rows;
  private final boolean dipole;
  private final @Nullable Scale scale;
  private @Nullable Map<String, Integer> texts;

  /**
   * Judges a column by its name and its values.
   *
   * @param name its name, or the role that the caller gave it
   * @param rows all of a list, or the first of a table of gains
   */
  Column(int index, String text, String name, boolean flagged, Part part, List<Row> rows) {
    this.index = index;
    this.text = text.isEmpty() ? "#" + (index + 1) : text;
    this.flagged = flagged;
    this.rows = rows;
    heading = new Heading(name);
    dipole = (flagged ? new Heading(text) : heading).has("dipole");
    tag = heading.besides(Vocabulary.set("untagged"));
    List<Rule> named = Vocabulary.rules(heading);
    List<Rule> exactly = where(named, each -> each.names(heading, part, true));
    exact = !exactly.isEmpty();
    named = exact ? exactly : where(named, each -> each.names(heading, part, false));
    // The first rows of a log may leave a column empty, and its name must then do.
    boolean byName = flagged || all(rows, row -> row.isEmpty(index));
    Rule suiting =
        named.stream()
            .filter(each -> byName || each.suits(this, each.scaleOf(this)))
            .findFirst()
            .orElse(null);
    suits = suiting != null;
    rule = suiting != null ? suiting : named.isEmpty() ? Rule.NONE : named.get(0);
    scale = rule.scaleOf(this);
    like = rule.role();
    // A table of users or links may hold the station's position too, and the other way round.
    boolean foreign =
        like.hasOwner()
            && saysAny(part == Part.STATIONS ? "of_user" : "of_station")
            && !(part == Part.GAINS && like.isCarrier());
    role =
        flagged
            ? like
            : rule.isDeniedBy(heading) || foreign ? Role.OTHER : hasEvidence() ? like : Role.NONE;
  }

  private boolean hasEvidence() {
    return switch (rule.evidence()) {
      case EXACT, NAMED -> exact;
      case NOTED -> suits;
      case LIKELY -> exact || suits;
      case WEAK ->
          suits || ((saysAny("ids") || namesAnAxis()) && !mostly(cell -> cell.startsWith("-")));
      case ASKS -> false;
    };
  }

  /** Whether it may have the suggested role, and only the caller can tell. */
  boolean isInDoubt() {
    return role == Role.NONE && suits && !texts().isEmpty() && !mostly("0"::equals);
  }

  /** Whether its name might be a station's or a user's own, as Tower and ue7 might. */
  boolean isWeak() {
    return rule.evidence() == Evidence.WEAK;
  }

  /** Whether it has one of these roles. */
  public boolean is(Role... roles) {
    return Arrays.asList(roles).contains(role);
  }

  /** Whether its name has a word of the vocabulary. */
  public boolean says(String word) {
    return heading.has(word);
  }

  /** Whether its name has a word of one of the vocabulary's sets. */
  public boolean saysAny(String set) {
    return heading.hasAny(set);
  }

  /** The tag without its unknown words. */
  List<String> roughTag() {
    return tag.stream()
        .filter(word -> word.equals("neighbour") || Character.isDigit(word.charAt(0)))
        .sorted()
        .toList();
  }

  /** Whether its name is a usual one for the ids of users or of stations. */
  public boolean namesAnAxis() {
    return TableStart.namesAnAxis(text);
  }

  /** Whether it has no fraction and nothing below -1. */
  boolean holdsIds() {
    return !any(
        rows.subList(0, Math.min(rows.size(), MOST_TEXTS)),
        row -> row.decimal(index) < -1 || Math.abs(row.decimal(index) % 1) > 0);
  }

  /** Its first distinct values, with how often each occurs. Blanks are no values. */
  public Map<String, Integer> texts() {
    if (texts == null) {
      texts = new LinkedHashMap<>();
      for (int i = 0; i < rows.size() && texts.size() < MOST_TEXTS; i++) {
        texts.merge(text(rows.get(i)), 1, Integer::sum);
      }
      texts.keySet().removeIf(Placeholders::isBlank);
    }
    return texts;
  }

  /** Its first distinct values, for a message. */
  String values() {
    return Lists.quoted(List.copyOf(texts().keySet()));
  }

  /** Whether more than half of its values pass a test. */
  boolean mostly(Predicate<String> test) {
    int lead = 0;
    for (Map.Entry<String, Integer> entry : texts().entrySet()) {
      lead += test.test(entry.getKey()) ? entry.getValue() : -entry.getValue();
    }
    return lead > 0;
  }

  /** Its numbers in the order of the rows, without those that often stand for no value. */
  public double[] numbers() {
    DoubleArrayList all = new DoubleArrayList(rows.size());
    for (Row row : rows) {
      double value = row.value(index);
      if (Double.isFinite(value) && !Placeholders.isLimit(value)) {
        all.add(value);
      }
    }
    return all.toDoubleArray();
  }

  /** The unit that its figures are taken to be in; empty if there is none. */
  String unit() {
    return scale == null ? "" : scale.word();
  }

  /** Whether its name or its cells state a unit. */
  boolean statesUnit() {
    return !rule.unit().isEmpty()
        && (says(unit())
            || mostly(cell -> Numbers.parse(cell).isEmpty() && !Double.isNaN(figure(cell))));
  }

  /** Whether a row's cell is neither a number nor blank. */
  public boolean isWords(Row row) {
    return !row.isNumber(index) && !Placeholders.isBlank(text(row));
  }

  /** A row's cell. */
  public String text(Row row) {
    return row.text(index);
  }

  /** A row's cell of power, with the column's unit unless it has its own. */
  public String withUnit(Row row) {
    return text(row)
        + (row.isNumber(index) ? " " + unit().replace("db", "dB").replace("w", "W") : "");
  }

  /** A cell as a number in hetnet's unit for the role; NaN if it is none. */
  double figure(String cell) {
    return rule.figure(cell, scale) + (dipole || cell.endsWith("dBd") ? DIPOLE_DB : 0);
  }

  /** A number in the column's unit, in hetnet's. */
  double convert(double number) {
    return scale == null || scale.factor() == scale.base() ? number : scale.convert(number);
  }

  /** 1 for a yes in any language, 0 for a no, and otherwise NaN. */
  static double truth(String cell) {
    String key = Heading.withoutAccents(Ids.withoutPoint(cell)).toLowerCase(Locale.ROOT);
    return Vocabulary.set("yes").contains(key)
        ? 1
        : Vocabulary.set("no").contains(key) ? 0 : Double.NaN;
  }

  /** The argument that gives it a role, as advice. It keeps the unit that it states. */
  public String as(String name) {
    return as(says(unit()) ? ColumnFlags.Flag.inUnit(name, unit()) : name, List.of(this));
  }

  /** The argument that gives columns a role together, as advice. */
  public static String as(String name, List<Column> columns) {
    return "`column(\"%s=%s\")`"
        .formatted(name, String.join("+", map(columns, c -> "#" + (c.index + 1))));
  }

  /** Their names, for a message. */
  public static String names(List<Column> columns) {
    return Lists.shortened(columns, Column::toString);
  }

  /** Its name in quotes, or its number. */
  @Override
  public String toString() {
    return ReadingReport.label(text);
  }
}
