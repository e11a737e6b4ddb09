package dev.hetnet.io.internal.input;

import dev.hetnet.io.internal.column.ColumnName;
import dev.hetnet.io.internal.column.Columns;
import dev.hetnet.io.internal.column.Measure;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Row;
import dev.hetnet.io.internal.text.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the links in the rows of a log. A slot is a station and its value: a long table has one,
 * and a drive test has one for the serving cell and one for each neighbour.
 */
final class Slots {
  /** The columns that name a station, and that of its value. */
  record Slot(int[] station, int value) {}

  private final Columns columns;
  private final List<Row> sample;
  private final @Nullable Ids known;

  /** The columns that may name a station. */
  private final List<Integer> stations;

  /** The best column of values for each {@link Measure#tag}. All hold the same kind of measure. */
  private final Map<List<String>, Integer> values = new LinkedHashMap<>();

  /** {@code sample} is the first rows below the header. */
  Slots(Columns columns, List<Row> sample, @Nullable Ids known, Unit unit) {
    this.columns = columns;
    this.sample = sample;
    this.known = known;
    stations =
        columns.where(
            name ->
                (name.has(ColumnName.STATION) || isNeighbour(name))
                    && !name.has(ColumnName.USER)
                    && Measure.of(name) == null);
    stations.removeIf(
        column ->
            Ids.lists(known, columns.text(column))
                || (!isPlainlyStation(column)
                    && sample.stream().anyMatch(row -> isMeasured(row.decimal(column)))));
    List<Integer> measured = columns.where(name -> Measure.of(name) != null);
    measured.removeIf(column -> Ids.lists(known, columns.text(column)));
    measured.sort(preference(columns, unit));
    for (int column : measured) {
      boolean alike = family(column) == family(measured.get(0));
      if (alike && (columns.isFlagged(column) || !columns.isFlagged(measured.get(0)))) {
        values.putIfAbsent(tag(column), column);
      }
    }
  }

  /**
   * Orders columns of values, best first: those the caller named, then by how they suit the unit,
   * by the order of {@link Measure}, and by the shortest name.
   */
  static Comparator<Integer> preference(Columns columns, Unit unit) {
    return Comparator.comparing((Integer c) -> !columns.isFlagged(c))
        .thenComparing(c -> fitness(columns, c, unit))
        .thenComparing(c -> Objects.requireNonNull(Measure.of(columns.name(c))))
        .thenComparing(c -> !columns.name(c).has(unit.inDecibels() ? "db dbm" : "linear w"))
        .thenComparing(c -> columns.name(c).words().size());
  }

  /**
   * How well a column suits the unit; lower is better. A column called "value" loses only to one
   * that names the unit's measure and nothing else.
   */
  private static int fitness(Columns columns, int column, Unit unit) {
    ColumnName name = columns.name(column);
    Measure measure = Objects.requireNonNull(Measure.of(name));

    boolean plain = Measure.tag(name).isEmpty() && !name.has("serving");
    if (measure == unit.measure) {
      return plain ? 0 : 2;
    }
    return measure == Measure.VALUE && plain
        ? 1
        : unit.isReceived() && measure.isReceived() ? 3 : 4;
  }

  private @Nullable Measure family(int column) {
    Measure measure = Measure.of(columns.name(column));
    return measure == Measure.LEVEL ? Measure.RSRP : measure;
  }

  private List<String> tag(int column) {
    return Measure.tag(columns.name(column));
  }

  /** Whether a name is that of a neighbour's id, such as N1 or Neighbour 2 ID. */
  private static boolean isNeighbour(ColumnName name) {
    return name.has("n")
        && name.without("n", ColumnName.ID).words().stream()
            .allMatch(word -> Character.isDigit(word.charAt(0)));
  }

  private boolean isPlainlyStation(int column) {
    return columns.isFlagged(column)
        || IdSpellings.STATION.contains(Header.key(columns.text(column)))
        || columns.name(column).has(ColumnName.ID + " pci eci");
  }

  /** Whether a number is a fraction or below -1, which no id is. */
  private static boolean isMeasured(double value) {
    return value < -1 || Math.abs(value % 1) > 0;
  }

  /** The columns that hold the same measure as the slots, but belong to none of them. */
  List<Integer> leftOut(List<Slot> slots) {
    int first = slots.get(0).value();
    List<Integer> alike = columns.where(name -> Measure.of(name) != null);
    alike.removeIf(
        c ->
            family(c) != family(first)
                || slots.stream().anyMatch(slot -> slot.value() == c)
                || sample.stream().allMatch(row -> isUnknown(row.text(c))));
    return alike;
  }

  private List<Integer> stationsTagged(List<String> tag) {
    return stations.stream().filter(column -> tag(column).equals(tag)).toList();
  }

  private List<List<String>> pairedTags() {
    Set<List<String>> tags = stations.stream().map(this::tag).collect(Collectors.toSet());
    return values.keySet().stream()
        .filter(tags::contains)
        .sorted(Comparator.comparing(values::get))
        .toList();
  }

  /** Whether the table is a log, as opposed to a matrix. */
  boolean isLog() {
    if (columns.flagged("station", "value").length > 0 || pairedTags().size() > 1) {
      return true;
    }
    Row header = columns.header().row();
    List<Integer> plain = stationsTagged(List.of());
    if (header.filled() < 3 || (!plain.isEmpty() && headerNamesStations(plain))) {
      return false;
    }
    if (plain.isEmpty()) {
      return !pairedTags().isEmpty() && values.size() == 1;
    }
    if (values.containsKey(List.of())
        || (values.size() == 1 && plain.stream().anyMatch(this::isPlainlyStation))) {
      return true;
    }
    List<Integer> users = UserColumns.named(columns);
    if (values.size() > 1) {
      // This is a matrix with a column for the serving cell, unless it has beams or users repeat.
      return values.keySet().stream().anyMatch(tag -> tag.contains("beam"))
          || (!users.isEmpty()
              && sample.stream().map(row -> row.text(users.get(0))).distinct().count()
                  < sample.size());
    }
    // A first column "station" is not enough, since a matrix with a row for each station has one.
    boolean narrow = columns.header().width() == 3;
    return (columns.header().has(IdSpellings.STATION) && columns.header().has(IdSpellings.USER))
        || (narrow
            && plain.stream().anyMatch(this::isPlainlyStation)
            && (!users.isEmpty() || (plain.contains(1) && !header.isEmpty(0))));
  }

  /** Whether several headings are station ids, from these columns or from the stations file. */
  private boolean headerNamesStations(List<Integer> idColumns) {
    Set<String> held = new HashSet<>();
    sample.forEach(row -> idColumns.forEach(column -> held.add(Header.key(row.text(column)))));
    held.remove("");
    return !idColumns.contains(0)
        && IntStream.range(0, columns.header().width())
                .filter(
                    c ->
                        Ids.lists(known, columns.text(c))
                            || held.contains(Header.key(columns.text(c)))
                            || (values.containsValue(c) && held.contains(String.join("", tag(c)))))
                .count()
            > 1;
  }

  /** The slots. Where no name shows a station or a value, its column is {@link Header#MISSING}. */
  List<Slot> find(Table table, Consumer<String> notices) {
    int[] flagged = columns.flagged("station");
    List<List<String>> paired = pairedTags();
    if (paired.size() > 1 && flagged.length == 0) {
      return severalSlots(paired, table.file(), notices);
    }
    List<String> tag = paired.size() == 1 ? paired.get(0) : List.of();
    if (values.size() > 1 && !values.containsKey(tag)) {
      throw columns.error(
          "several columns could be the value; name one with `column(\"value=NAME\")`, or add `layout(\"wide\")` if each is a station's");
    }
    int value =
        values.getOrDefault(tag, values.values().stream().findFirst().orElse(Header.MISSING));
    return List.of(
        new Slot(
            flagged.length > 0 ? flagged : stationColumns(stationsTagged(tag), value, table),
            value));
  }

  /** The id columns of a single slot: two if a cell's number is unique only within its site. */
  private int[] stationColumns(List<Integer> candidates, int value, Table table) {
    if (candidates.isEmpty()) {
      return new int[] {Header.MISSING};
    }
    int best =
        Collections.min(
            candidates,
            Comparator.comparing(
                    (Integer c) ->
                        !ids(c, value).stream().allMatch(id -> Ids.lists(known, id))
                            || ids(c, value).isEmpty())
                .thenComparing(
                    c ->
                        columns.name(c).has("serving")
                            && !(value >= 0 && columns.name(value).has("serving")))
                .thenComparing(c -> gaps(c, value))
                .thenComparing(c -> IdSpellings.rank(IdSpellings.STATION, columns.text(c)))
                .thenComparing(c -> columns.name(c).has("name"))
                .thenComparing(c -> columns.name(c).rankIn(ColumnName.STATION)));
    boolean isCell = columns.name(best).has("cell sector");
    if (ids(best, value).stream().anyMatch(id -> Ids.lists(known, id))
        || !(isCell || columns.name(best).has("site node"))) {
      return new int[] {best};
    }
    for (int other : candidates) {
      if (other != best
          && columns.name(other).has(isCell ? "site node" : "cell sector")
          && (known != null || hasSeveralPartners(other, best, table))) {
        return isCell ? new int[] {other, best} : new int[] {best, other};
      }
    }
    return new int[] {best};
  }

  /** Whether one id in a column goes with several in another, anywhere in the file. */
  private boolean hasSeveralPartners(int other, int column, Table table) {
    Map<String, String> partner = new HashMap<>();
    return table.anyBelow(
        columns.header().row().line(),
        row -> {
          String id = row.text(column);
          String beside = row.text(other);
          return !isUnknown(id)
              && !isUnknown(beside)
              && !partner.computeIfAbsent(id, unused -> beside).equals(beside);
        });
  }

  /** A slot for each tag. Of its id columns, each takes the one whose ids the others have too. */
  private List<Slot> severalSlots(List<List<String>> tags, Path file, Consumer<String> notices) {
    List<Slot> slots = new ArrayList<>();
    for (List<String> tag : tags) {
      int value = Objects.requireNonNull(values.get(tag));
      Set<String> elsewhere = new HashSet<>();
      tags.stream()
          .filter(other -> !other.equals(tag))
          .flatMap(other -> stationsTagged(other).stream())
          .forEach(column -> elsewhere.addAll(ids(column, Header.MISSING)));
      Function<Integer, Long> shared =
          c ->
              ids(c, value).stream()
                  .filter(id -> known == null ? elsewhere.contains(id) : Ids.lists(known, id))
                  .count();
      int best =
          Collections.min(
              stationsTagged(tag),
              Comparator.comparing((Integer c) -> -shared.apply(c))
                  .thenComparing(c -> gaps(c, value))
                  // If the first rows cannot decide, take the same kind of id as the last slot.
                  .thenComparing(
                      c ->
                          slots.isEmpty()
                              || !kind(c).equals(kind(slots.get(slots.size() - 1).station()[0])))
                  .thenComparing(c -> columns.name(c).rankIn("pci " + ColumnName.STATION)));
      if (tag.isEmpty() && known == null && shared.apply(best) == 0 && !elsewhere.isEmpty()) {
        notices.accept(
            "%s: no id in %s is among the neighbours' in the first rows; if they are of another kind, a cell counts as two stations"
                .formatted(file, columns.label(best)));
      }
      slots.add(new Slot(new int[] {best}, value));
    }
    return slots;
  }

  private List<String> kind(int column) {
    return columns.name(column).without(String.join(" ", tag(column)), "serving").words();
  }

  private Set<String> ids(int column, int value) {
    return sample.stream()
        .filter(row -> value == Header.MISSING || !row.isEmpty(value))
        .map(row -> withoutPoint(row.text(column)))
        .filter(id -> !isUnknown(id))
        .collect(Collectors.toSet());
  }

  private long gaps(int column, int value) {
    return sample.stream()
        .filter(row -> !isUnknown(row.text(value)) && isUnknown(row.text(column)))
        .count();
  }

  /** Whether a cell stands for an id or a value that the logger did not know. */
  static boolean isUnknown(String id) {
    return id.isEmpty()
        || id.equals("2147483647")
        || id.equals("9223372036854775807")
        || id.equals("-1")
        || (!Character.isDigit(id.charAt(id.length() - 1))
            && (Placeholders.isBlank(id) || id.equalsIgnoreCase("nan")));
  }

  /** Turns 17.0 into 17. pandas writes whole numbers that way in any column that has gaps. */
  static String withoutPoint(String id) {
    return id.endsWith(".0") && id.matches("-?\\d+\\.0") ? id.substring(0, id.length() - 2) : id;
  }
}
