package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.first;
import static dev.hetnet.io.internal.text.Lists.map;
import static dev.hetnet.io.internal.text.Lists.preferring;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Row;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tells the users of a log apart: by an id, or else by the time, or else by the position or the
 * row. Rows at different places are different users.
 */
public final class LogUsers {
  private final Sheet sheet;
  private final Columns columns;

  /** The columns of a user's name. */
  private final List<Column> key = new ArrayList<>();

  /** The columns that tell apart users with one name. */
  private List<Column> place;

  /** The columns that say when a row was logged. */
  private final List<Column> times;

  /** Whether users have ids of their own, which last over time. */
  private boolean byId;

  private final Ids names = new Ids();
  private final Object2IntOpenHashMap<String> byPlace = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<String> latest = new Object2IntOpenHashMap<>();
  private final BitSet placed = new BitSet();
  private @Nullable Row lastRow;
  private int lastUser;

  /** Finds the columns by their names. */
  public LogUsers(Sheet sheet, Columns columns) {
    this.sheet = sheet;
    this.columns = columns;
    place = position(columns);
    times = findTimes();
    List<Column> named =
        columns.where(
            c ->
                c.role.namesUser()
                    && !c.saysAny("units")
                    && (c.exact || c.saysAny("names") || c.says("device")));
    // An RNTI changes at every handover, so any other id or a position goes before it.
    named =
        where(preferring(named, c -> !c.is(Role.RNTI)), c -> !c.is(Role.RNTI) || place.isEmpty());
    named.sort(IdColumns.preference(Vocabulary.set("user_ids")));
    // A phone logs its own id in every row as it moves, so an id that never varies is no user.
    boolean moving = !times.isEmpty() || !place.isEmpty();
    named.removeIf(c -> moving && !c.namesAnAxis() && !c.is(Role.RNTI) && !varies(c));
    List<Column> flagged = columns.flagged("user");
    key.addAll(flagged.isEmpty() ? first(named) : flagged);
    byId = !key.isEmpty() && (times.isEmpty() || place.isEmpty() || !key.get(0).says("device"));
    key.addAll(byId ? List.of() : times);
  }

  private static List<Column> position(Columns columns) {
    List<Column> plane = Coordinates.pair(columns, !Coordinates.pair(columns, true).isEmpty());
    return plane.isEmpty()
        ? first(
            columns.where(c -> c.is(Role.NONE, Role.LAT, Role.LON) && PointCells.formOf(c) != null))
        : Lists.join(
            plane,
            first(
                columns.where(c -> c.like == Role.HEIGHT && c.exact && !c.saysAny("of_station"))));
  }

  /** It may read the whole file, to see whether a date or a run varies. */
  private List<Column> findTimes() {
    List<Column> found = new ArrayList<>();
    List.of(Role.RUN, Role.DATE, Role.TIME).forEach(role -> found.addAll(first(columns.of(role))));
    return where(found, c -> c.is(Role.TIME) || varies(c));
  }

  /** The columns that would tell apart the moments of a user with an id. */
  public List<Column> moments() {
    return byId ? where(times, c -> !key.contains(c)) : List.of();
  }

  private boolean varies(Column column) {
    String first = column.text(column.rows.get(0));
    return column.texts().size() > 1
        || sheet.anyRow(row -> row.filled() > 2 && !column.text(row).equals(first));
  }

  /** Takes these columns as the users' ids, if no name showed any. */
  public void take(List<Column> ids) {
    if (columns().isEmpty()) {
      key.addAll(ids);
      byId = true;
    }
  }

  /**
   * Settles what else tells users apart, once the slots are known. With {@code merging}, the caller
   * has said how one user's rows are combined.
   */
  public void settle(List<Slots.Slot> slots, boolean merging, Consumer<String> notices) {
    Slots.Slot serving = preferring(slots, slot -> !slot.value().says("neighbour")).get(0);
    if (any(key, c -> c.is(Role.RNTI))) {
      notices.accept(
          key.get(0)
              + " is unique only within a cell, so a user is a cell and an RNTI; if it is unique by itself, add "
              + key.get(0).as("user"));
      List<Column> home = first(columns.where(c -> c.role.namesStation() && c.says("serving")));
      key.addAll(0, home.isEmpty() ? serving.station() : home);
    }
    List<Column> link = Lists.join(serving.station(), List.of(serving.value()));
    if (any(key, c -> c.flagged)
        || (byId && merging)
        || (slots.size() == 1 && goesWithLinks(serving))) {
      place = List.of();
    } else if (place.isEmpty() && slots.size() > 1 && !byId && !merging) {
      // A report has one serving cell, though it may take a row for each neighbour.
      boolean inRuns = slots.size() == 2 && 4 * distinct(link) <= 3 * sheet.sample().size();
      place = !key.isEmpty() || inRuns ? link : place;
    }
  }

  /** Whether a position differs within a user only as its links do: it is then the station's. */
  private boolean goesWithLinks(Slots.Slot slot) {
    int rows = sheet.sample().size();
    int users = distinct(key);
    int stations = distinct(slot.station());
    if (byId && users > stations && distinct(Lists.join(slot.station(), place)) == stations) {
      return true;
    }
    return (byId || users > 1)
        && distinct(Lists.join(key, slot.station(), slot.carriers())) == rows
        && 2 * distinct(Lists.join(key, place)) > users + rows;
  }

  private int distinct(List<Column> some) {
    return new HashSet<>(map(sheet.sample(), row -> Ids.joined(row, some))).size();
  }

  /** The number of a row's user, or {@link Ids#UNKNOWN} if the row does not say who it is. */
  public int of(Row row) {
    // A user's rows mostly follow each other, and comparing cells is quicker than looking them up.
    Row above = lastRow;
    boolean same =
        above != null
            && lastUser != Ids.UNKNOWN
            && !key.isEmpty()
            && areSame(key, row, above)
            && areSame(place, row, above);
    lastUser = same ? lastUser : lookUp(row);
    lastRow = row;
    return lastUser;
  }

  private static boolean areSame(List<Column> some, Row row, Row other) {
    int i = 0;
    while (i < some.size() && row.isSame(some.get(i).index, other)) {
      i++;
    }
    return i == some.size();
  }

  private int lookUp(Row row) {
    Column needed = key.isEmpty() ? place.isEmpty() ? null : place.get(0) : key.get(key.size() - 1);
    if (needed != null
        && row.isEmpty(needed.index)
        && (!key.isEmpty() || !needed.role.namesStation())) {
      sheet.lacksId(row, needed, "user");
      return Ids.UNKNOWN;
    }
    String name = needed == null ? Long.toString(row.line()) : Ids.joined(row, key);
    return place.isEmpty() ? names.number(name) : atPlace(name, position(row));
  }

  /**
   * A row with no place is the latest user's of its name, and gives way to the first that has one.
   */
  private int atPlace(String name, String where) {
    String both = where.concat(name);
    int last = latest.getOrDefault(name, Ids.UNKNOWN);
    int user = where.isEmpty() && !key.isEmpty() ? last : byPlace.getOrDefault(both, Ids.UNKNOWN);
    if (key.isEmpty() && place.get(0).role.namesStation()) {
      // With no time, only rows that follow each other can be one report.
      user = user == last && !where.isEmpty() ? last : Ids.UNKNOWN;
    } else if (user == Ids.UNKNOWN && last != Ids.UNKNOWN && !placed.get(last)) {
      user = last;
    }
    if (user == Ids.UNKNOWN) {
      user = names.size();
      names.addNumbered(name);
    }
    placed.set(user, placed.get(user) || !where.isEmpty());
    byPlace.put(both, user);
    latest.put(name, user);
    return user;
  }

  /** What is the same for a user in every file. */
  public String key(Row row) {
    row.id(columns().get(key.isEmpty() ? 0 : key.size() - 1).index, "user");
    return key.isEmpty() ? position(row) : Ids.joined(row, key);
  }

  private String position(Row row) {
    StringBuilder text = new StringBuilder();
    for (Column column : row.isEmpty(place.get(0).index) ? List.<Column>of() : place) {
      double number = row.value(column.index) + 0.0;
      text.append(
              Double.isNaN(number)
                  ? column.text(row)
                  : Long.toHexString(Double.doubleToLongBits(number)))
          .append(' ');
    }
    return text.toString();
  }

  /** The columns that tell users apart. */
  public List<Column> columns() {
    return key.isEmpty() ? place : key;
  }

  /** The users' names so far, or null if they have only numbers. */
  public @Nullable List<String> names() {
    return key.isEmpty() ? null : names.names();
  }

  /** How many users there are so far. */
  public int count() {
    return names.size();
  }

  /** Notes which columns were used, and says if places split any user. */
  public void report(Consumer<String> notices) {
    boolean split = !place.isEmpty() && latest.size() < names.size();
    columns.use("user", key);
    columns.use(
        any(place, c -> c.role.isLink()) ? "user" : "user's position",
        split || key.isEmpty() ? place : List.of());
    if (split && !key.isEmpty()) {
      notices.accept(
          "rows that share "
              + Column.names(key)
              + " are different users where they differ in "
              + Column.names(place));
    }
  }
}
