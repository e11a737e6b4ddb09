package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.all;
import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.first;
import static dev.hetnet.io.internal.text.Lists.map;
import static dev.hetnet.io.internal.text.Lists.preferring;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.io.internal.meaning.LinkEvidence.Verdict;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Header;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the links in the rows of a log. A slot is a station and its value: a long table has one,
 * and a drive test has one for the serving cell and one for each neighbour.
 */
public final class Slots {
  /** The columns of a station's id and of its value, and those that may give its carrier. */
  public record Slot(List<Column> station, Column value, List<Column> carriers) {}

  private final Sheet sheet;
  private final Columns columns;
  private final @Nullable Ids known;
  private final GainsFormat format;
  private final Unit unit;

  /** The columns that may name a station. */
  private final List<Column> stations;

  /** The best column of values for each tag. All hold the same kind of measure. */
  private final Map<List<String>, Column> values = new LinkedHashMap<>();

  /** For each column of values that has any, the columns of stations that are named alike. */
  private final Map<Column, List<Column>> pairs = new HashMap<>();

  /** Looks at a table whose values are in this unit. */
  public Slots(Sheet sheet, Columns columns, @Nullable Ids known, GainsFormat format) {
    this.sheet = sheet;
    this.columns = columns;
    this.known = known;
    this.format = format;
    unit = format.unit();
    stations = columns.where(c -> c.role.namesStation());
    List<Column> measured = preferring(columns.where(c -> c.role.isLink()), c -> c.flagged);
    measured.sort(unit.preference());
    where(measured, c -> areAlike(c, measured.get(0))).forEach(c -> values.putIfAbsent(c.tag, c));
    // Names pair exactly if they can, and otherwise by their numbers, as "Id 1" and "SINR 1 (dB)".
    pair(c -> c.tag);
    pair(Column::roughTag);
  }

  private void pair(Function<Column, List<String>> tagOf) {
    Map<List<String>, List<Column>> free = stations.stream().collect(Collectors.groupingBy(tagOf));
    pairs.keySet().forEach(value -> free.remove(tagOf.apply(value)));
    // RSRP_A and RSRP_B have no number, and neither is the serving cell's.
    if (where(values.values(), value -> tagOf.apply(value).isEmpty()).size() > 1) {
      free.remove(List.of());
    }
    values
        .values()
        .forEach(value -> pairs.computeIfAbsent(value, c -> free.remove(tagOf.apply(c))));
  }

  private static boolean areAlike(Column one, Column other) {
    return one.role == other.role
        || (one.is(Role.RSRP, Role.LEVEL) && other.is(Role.RSRP, Role.LEVEL));
  }

  /** Whether a row has several links. */
  public boolean areSeveral() {
    return columns.flagged("station").isEmpty()
        ? pairs.size() > 1
        : columns.flags("value").size() > 1;
  }

  /** Whether the rows name their stations, as opposed to the columns. */
  public boolean isLog() {
    List<Column> all = columns.all;
    List<Column> ids =
        where(stations, c -> c.tag.isEmpty() || any(pairs.values(), paired -> paired.contains(c)));
    if (areSeveral() || !columns.flagged("station", "value").isEmpty()) {
      return true;
    } else if (all.size() < 3 || ids.isEmpty()) {
      return all.size() == 3 && isBareLog();
    } else if (headerNamesStations(ids)) {
      return false;
    } else if (values.containsKey(List.of()) || any(values.keySet(), tag -> tag.contains("beam"))) {
      return true;
    }
    // A matrix may have a column for the serving cell, or a row for each station. But it has
    // several columns of links, and its users do not repeat.
    List<Column> users = columns.where(c -> c.role.namesUser() && c.exact);
    List<Column> rest = columns.where(c -> !ids.contains(c) && !users.contains(c));
    boolean oneValue =
        values.size() == 1 || new MatrixColumns(columns, known, format).links(rest).size() < 2;
    return any(ids, c -> c.namesAnAxis() || c.saysAny("ids") || !c.isWeak() || !pairs.isEmpty())
        && (oneValue || any(first(users), c -> c.texts().size() > 1 && repeats(c)));
  }

  private static boolean repeats(Column column) {
    return column.texts().size() < column.rows.size();
  }

  /** Whether three columns with no telling names are user, station and value. */
  private boolean isBareLog() {
    Column first = columns.all.get(0);
    Column second = columns.all.get(1);
    if (!sheet.headed
        && repeats(first)
        && all(
            first.rows, row -> (first.text(row) + " " + second.text(row)).matches("\\d+ \\d+"))) {
      throw new BadInput(
          sheet.table.file(),
          "this could be a matrix, or user, station and value; add `layout(\"wide\")` or `layout(\"long\")`");
    }
    return LinkEvidence.of(second, unit).is(Verdict.TEXT)
        && columns.all.get(2).numbers().length > 0
        && (repeats(first) || !first.namesAnAxis());
  }

  /** Whether several headings are station ids, from these columns or from the stations file. */
  private boolean headerNamesStations(List<Column> ids) {
    Set<String> held = new HashSet<>();
    ids.forEach(column -> held.addAll(map(column.texts().keySet(), Header::key)));
    Function<Column, String> name =
        c -> c.role.isLink() ? String.join("", c.tag) : Header.key(c.text);
    return ids.get(0).index > 0
        && columns.where(c -> Ids.lists(known, c.text) || held.contains(name.apply(c))).size() > 1;
  }

  /**
   * The slots. Columns with no telling name stand for whatever of user, station and value has none.
   */
  public List<Slot> find(LogUsers users, Consumer<String> notices) {
    List<List<Column>> flagged = columns.flags("station");
    List<Column> given = columns.flagged("value");
    List<Column> carriers = columns.where(Carriers::countsInALog);
    SlotStations chooser = new SlotStations(sheet, known, pairs);
    if (areSeveral() && flagged.isEmpty()) {
      return map(
          columns.where(pairs::containsKey),
          value -> slot(chooser.amongSeveral(value, notices), value, carriers));
    } else if (areSeveral() && flagged.size() == given.size()) {
      return map(given, value -> slot(flagged.get(given.indexOf(value)), value, carriers));
    }
    List<Column> value =
        preferring(preferring(values.values(), pairs::containsKey), c -> c.tag.isEmpty());
    if (value.size() > 1) {
      throw columns.error(
          "several columns could be the value; name one with `column(\"value=NAME\")`, or add `layout(\"wide\")` if each is a station's");
    }
    List<Column> named =
        value.isEmpty() || pairs.isEmpty()
            ? where(stations, c -> c.tag.isEmpty())
            : pairs.getOrDefault(value.get(0), List.of());
    List<Column> station =
        flagged.isEmpty() ? chooser.alone(named, value) : columns.flagged("station");
    List<List<Column>> roles = fillIn(List.of(users.columns(), station, value));
    users.take(roles.get(0));
    return List.of(slot(roles.get(1), roles.get(2).get(0), carriers));
  }

  /** Gives the free columns, in order, to those of user, station and value that have none. */
  private List<List<Column>> fillIn(List<List<Column>> roles) {
    List<Column> free =
        columns.where(c -> !c.flagged && (c.is(Role.NONE, Role.ID) || (c.isWeak() && !c.exact)));
    roles.forEach(free::removeAll);
    free.removeIf(c -> sheet.headed && columns.header.row().isEmpty(c.index));
    int missing = where(roles, List::isEmpty).size();
    if (missing > 0
        && (free.size() != missing
            || (roles.get(2).isEmpty() && !mayBeLinks(free.get(missing - 1))))) {
      throw columns.error(
          "it is not clear which columns to read; name them user, station and value, or add `column(\"%s=NAME\")`"
              .formatted(List.of("user", "station", "value").get(roles.indexOf(List.of()))));
    }
    return map(roles, own -> own.isEmpty() ? List.of(free.remove(0)) : own);
  }

  private boolean mayBeLinks(Column column) {
    LinkEvidence own = LinkEvidence.of(column, unit);
    return !column.is(Role.ID)
        && !own.is(Verdict.TEXT)
        && !own.isClock()
        && (columns.all.size() == 3 || own.is(Verdict.LIKELY) || !own.isCounts());
  }

  /** A slot has its own carrier if the log gives one, and otherwise the serving cell's. */
  private static Slot slot(List<Column> station, Column value, List<Column> carriers) {
    List<Column> own = where(carriers, c -> c.roughTag().equals(value.roughTag()));
    List<Column> serving = where(carriers, c -> List.of("0", "1").containsAll(c.roughTag()));
    return new Slot(station, value, own.isEmpty() ? serving : own);
  }

  /** The columns that hold the same measure as some slots, but belong to none of them. */
  public List<Column> leftOut(List<Slot> slots) {
    List<Column> used = map(slots, Slot::value);
    return columns.where(
        c ->
            c.role.isLink()
                && areAlike(c, used.get(0))
                && !used.contains(c)
                && c.numbers().length > 0);
  }
}
