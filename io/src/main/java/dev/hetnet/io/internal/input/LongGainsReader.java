package dev.hetnet.io.internal.input;

import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.network.Links;
import dev.hetnet.io.internal.column.ColumnName;
import dev.hetnet.io.internal.column.Columns;
import dev.hetnet.io.internal.column.Part;
import dev.hetnet.io.internal.column.ReadingReport;
import dev.hetnet.io.internal.column.Role;
import dev.hetnet.io.internal.input.Slots.Slot;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.io.internal.text.Row;
import dev.hetnet.io.internal.text.Table;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads gains from a log: a table whose rows name their stations. */
final class LongGainsReader implements GainsSource {
  /** The heap that a link needs, in the growing list and then in the network. */
  private static final int BYTES_PER_LINK = 24 + Links.SPARSE_BYTES;

  /** Repeats that differ by less than this are taken for one measurement, rounded differently. */
  private static final double SAME_DB = 0.5;

  private final Path file;
  private final @Nullable Ids known;
  private final GainsFormat format;
  private final Reading reading;
  private final Placeholders placeholders;
  private final Ids users = new Ids();
  private final Ids stations = new Ids();
  private final LinkList links;
  private boolean severalSlots;
  private boolean minusOneIsId;
  private boolean numbered;
  private long rows;
  private long withoutStation;

  /** The user's and the time's columns, as in "#1+#3", if the time is not part of a user's id. */
  private @Nullable String userAndTime;

  LongGainsReader(Table table, @Nullable Ids known, GainsFormat format, Reading reading) {
    file = table.file();
    this.known = known;
    this.format = format;
    this.reading = reading;
    placeholders = format.placeholders(format.unit(), reading);
    links = new LinkList(placeholders);
    read(table);
  }

  /** Whether a table has a column of stations, by its name or by what it holds. */
  static boolean recognises(Table table, @Nullable Ids known, GainsFormat format, Reading reading) {
    if (header(table, known, format, reading).isPresent()) {
      return true;
    }
    List<Row> rows = table.peek();
    Row last = rows.get(rows.size() - 1);
    boolean numbered =
        rows.stream()
            .allMatch(
                row ->
                    row.size() == 3 && row.text(0).matches("\\d+") && row.text(1).matches("\\d+"));
    if (numbered && rows.stream().map(row -> row.text(0)).distinct().count() < rows.size()) {
      throw new BadInput(
          table.file(),
          "this could be a matrix, or user, station and value; add `layout(\"wide\")` or `layout(\"long\")`");
    }
    boolean wide = IdSpellings.USER.contains(Header.key(TableStart.firstRow(table).text(0)));
    return !wide
        && last.size() == 3
        && !last.text(1).isEmpty()
        && !last.isNumber(1)
        && last.isNumber(2);
  }

  /** The first row that is the header of a log. The search stops at data or a matrix's header. */
  private static Optional<Row> header(
      Table table, @Nullable Ids known, GainsFormat format, Reading reading) {
    List<Row> rows = table.peek();
    int width = new Header(rows.get(rows.size() - 1)).width();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      boolean full = row.filled() > 1 && row.size() >= width;
      boolean listed = Ids.listsAll(known, IntStream.range(1, row.size()).mapToObj(row::text));
      if (full && (listed || IntStream.range(1, row.size()).anyMatch(c -> row.decimal(c) < 0))) {
        break;
      }
      if (row.filled() > 1 && !TableStart.allNumbers(row)) {
        Columns columns = new Columns(new Header(row), Part.GAINS, reading.flags());
        Slots slots = new Slots(columns, rows.subList(i + 1, rows.size()), known, format.unit());
        if (slots.isLog() && (full || row.filled() > 2)) {
          return Optional.of(row);
        }
      }
    }
    return Optional.empty();
  }

  private void read(Table table) {
    Row first = header(table, known, format, reading).orElseGet(() -> TableStart.firstRow(table));
    boolean headerless = first.isNumber(2);
    if (headerless) {
      table.skipTo(first);
    }
    Header header =
        headerless
            ? Header.numbered(first, Math.max(3, new Header(first).width()))
            : table.takeHeader(first);
    Columns columns = new Columns(header, Part.GAINS, reading.flags());
    List<Row> sample = table.peek();
    Slots finder = new Slots(columns, sample, known, format.unit());
    List<Slot> found = finder.find(table, reading.notices());
    UserColumns named = UserColumns.of(columns, table);
    Roles roles = found.size() > 1 ? new Roles(named, found) : fillIn(columns, named, found.get(0));
    UserColumns user = roles.user();
    List<Slot> slots = roles.slots();
    if (!columns.isFlagged(slots.get(0).value())) {
      // This refuses a header in which the value's name occurs twice.
      header.find(Header.key(columns.text(slots.get(0).value())));
    }
    format.checkUnitNamed(columns, slots.get(0).value(), sample, reading);
    if (!finder.leftOut(slots).isEmpty()) {
      reading.notice(
          "%s: not used, though it may hold further links: %s; a slot needs a station and a value that are named alike, as PCI2 and RSRP2 are"
              .formatted(file, Lists.shortened(finder.leftOut(slots), columns::label)));
    }
    severalSlots = slots.size() > 1;
    minusOneIsId = !severalSlots && !columns.name(slots.get(0).station()[0]).has("pci eci");
    table.requireHeap((long) BYTES_PER_LINK * slots.size());
    table.forEach(
        header.width(),
        row -> {
          rows++;
          int k = users.number(user.key(row));
          for (Slot slot : slots) {
            add(k, row, slot);
          }
        });
    if (stations.size() == 0) {
      throw new BadInput(file, "no row names a station; give at least one link");
    }
    numbered = user.areNumbered();
    report(table, columns, user, slots, sample);
  }

  private record Roles(UserColumns user, List<Slot> slots) {}

  /** Gives the free columns, in order, to any of user, station and value that no name shows. */
  private static Roles fillIn(Columns columns, UserColumns user, Slot slot) {
    IntArrayList free = new IntArrayList();
    for (int c = 0; c < columns.header().width(); c++) {
      boolean taken =
          user.has(c) || IntArrayList.wrap(slot.station()).contains(c) || c == slot.value();
      ColumnName name = columns.name(c);
      boolean other =
          Role.TIME.fits(name) || Role.LAT.fits(name) || Role.LON.fits(name) || name.has("quality");
      if (!columns.text(c).isEmpty() && !taken && !other && !columns.isFlagged(c)) {
        free.add(c);
      }
    }
    boolean noUser = user.columns().length == 0;
    boolean noStation = slot.station()[0] == Header.MISSING;
    boolean noValue = slot.value() == Header.MISSING;
    int missing = (noUser ? 1 : 0) + (noStation ? 1 : 0) + (noValue ? 1 : 0);
    if (missing > 0 && missing != free.size()) {
      Row names = columns.header().row();
      throw names.error(
          "it is not clear which columns to read; name them user, station and value, or add `column(\""
              + (noUser ? "user" : noStation ? "station" : "value")
              + "=NAME\")`");
    }
    UserColumns users = noUser ? new UserColumns(new int[] {free.removeInt(0)}, false) : user;
    int[] station = noStation ? new int[] {free.removeInt(0)} : slot.station();
    int value = noValue ? free.removeInt(0) : slot.value();
    return new Roles(users, List.of(new Slot(station, value)));
  }

  private void add(int k, Row row, Slot slot) {
    int column = slot.station()[slot.station().length - 1];
    String own = row.text(column);
    if (Slots.isUnknown(own) && !(minusOneIsId && own.equals("-1")) && !Ids.lists(known, own)) {
      if (!Slots.isUnknown(row.text(slot.value())) && row.decimal(slot.value()) != 0) {
        if (!severalSlots) {
          row.anyNumber(slot.value());
        }
        if (own.isEmpty() && !severalSlots) {
          row.id(column, "station");
        }
        withoutStation++;
      }
    } else if (severalSlots && (own.indexOf(',') >= 0 || own.indexOf(';') >= 0)) {
      addListed(k, row, column, slot.value());
    } else {
      String id = slot.station().length == 1 ? own : IdColumns.joined(row, slot.station());
      add(k, id, row, column, placeholders.read(row, slot.value()));
    }
  }

  /** Some loggers put all neighbours in one cell, and their values in another. */
  private void addListed(int k, Row row, int column, int valueColumn) {
    String[] ids = row.text(column).split(" *[,;] *", -1);
    String[] values = row.text(valueColumn).split(" *[,;] *", -1);
    if (ids.length != values.length) {
      throw row.error(
          column,
          "this lists %s stations, but their column of values lists %s"
              .formatted(ids.length, values.length));
    }
    for (int i = 0; i < ids.length; i++) {
      if (Slots.isUnknown(ids[i])) {
        withoutStation++;
      } else {
        // A row with the value in its own column, so that an error names the right place.
        Row one = row.withCells(Collections.nCopies(valueColumn + 1, values[i]));
        add(k, ids[i], row, column, placeholders.read(one, valueColumn));
      }
    }
  }

  private void add(int k, String id, Row row, int column, double value) {
    String whole =
        (known == null ? !severalSlots : known.find(id) != Ids.UNKNOWN)
            ? id
            : Slots.withoutPoint(id);
    int n =
        stations.number(
            known == null ? whole : known.names().get(known.requireStation(whole, row, column)));
    links.add(k, n, value, row.line());
  }

  private void report(
      Table table, Columns columns, UserColumns user, List<Slot> slots, List<Row> sample) {
    columns.use(user.byPosition() ? "user's position" : "user", user.columns());
    slots.forEach(slot -> columns.use("station", slot.station()));
    slots.forEach(slot -> columns.use("value", slot.value()));
    int time = columns.find(Role.TIME);
    if (time != Header.MISSING && user.columns().length > 0 && !user.has(time)) {
      userAndTime = "#" + (user.columns()[0] + 1) + "+#" + (time + 1);
    }
    ReadingReport.Section section =
        reading
            .describeGains(List.of(file), table.format(), rows + " rows")
            .say("axes", "", slots.size() == 1 ? "a link a row" : slots.size() + " slots a row");
    columns.report(file, sample, section, reading.notices());
    if (withoutStation > 0) {
      reading.notice(file + ": values with no known station are left out (" + withoutStation + ")");
    }
  }

  @Override
  public Placeholders placeholders() {
    return placeholders;
  }

  @Override
  public void scan(DoubleConsumer values) {
    links.scan(values);
  }

  @Override
  public Gains gains(int sample) {
    Repeats rule = format.repeats() == null ? Repeats.STRONGEST : format.repeats();
    Gains.Values values = links.byUser(stations.size(), users.size(), rule);
    LinkList.Repeat again = links.firstRepeat();
    if (again != null) {
      reportRepeats(again, rule);
    }
    if (links.mostLinks() == 1 && stations.size() > 1) {
      reading.notice(
          file
              + ": each user hears only one station, as in a log of the serving cell alone, so there is no interference and no choice");
    }
    return new Gains(stations.names(), numbered ? null : users.names(), values);
  }

  /** Says how repeats were combined. Those that change over time need a rule from the caller. */
  private void reportRepeats(LinkList.Repeat again, Repeats rule) {
    String first =
        "the first, at line "
            + again.line()
            + ", is from station "
            + Words.quote(stations.names().get(again.station()))
            + " to user "
            + Words.quote(numbered ? "" + again.user() : users.names().get(again.user()));
    boolean equal = links.widestDb() == 0;
    String repeats =
        file
            + ": "
            + links.repeats()
            + (links.repeats() == 1 ? " repeat" : " repeats")
            + " of a link, "
            + (equal
                ? "with the same value"
                : "differing by up to " + Numbers.format(links.widestDb(), 3) + " dB");
    if (format.repeats() == null && userAndTime != null && links.widestDb() > SAME_DB) {
      throw new BadInput(
          "%s over time; %s. Combine them with `repeats(\"mean\")`, `repeats(\"last\")` or `keepStrongest`, or make each moment a user with `column(\"user=%s\")`"
              .formatted(repeats, first, userAndTime));
    }
    String count = links.repeats() + " (" + rule.name().toLowerCase(Locale.ROOT) + ")";
    reading.report().of(Part.GAINS).say("repeats", "repeats ", count);
    String how = rule.rule + (format.repeats() == null ? " (`repeats` has other rules)" : "");
    reading.notice(repeats + (equal ? "" : "; " + how) + "; " + first);
  }
}
