package dev.hetnet.io.internal.input;

import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.network.Links;
import dev.hetnet.io.internal.meaning.Carrier;
import dev.hetnet.io.internal.meaning.Column;
import dev.hetnet.io.internal.meaning.Columns;
import dev.hetnet.io.internal.meaning.GainsFormat;
import dev.hetnet.io.internal.meaning.Ids;
import dev.hetnet.io.internal.meaning.LogUsers;
import dev.hetnet.io.internal.meaning.Part;
import dev.hetnet.io.internal.meaning.Placeholders;
import dev.hetnet.io.internal.meaning.Reading;
import dev.hetnet.io.internal.meaning.ReadingReport;
import dev.hetnet.io.internal.meaning.Repeats;
import dev.hetnet.io.internal.meaning.Role;
import dev.hetnet.io.internal.meaning.Sheet;
import dev.hetnet.io.internal.meaning.Slots;
import dev.hetnet.io.internal.meaning.Slots.Slot;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.io.internal.text.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Reads gains from a log: a table whose rows name their stations. */
final class LogGains implements GainsSource {
  /** The heap that a link needs, in the growing list and then in the network. */
  private static final int BYTES_PER_LINK = 24 + Links.SPARSE_BYTES;

  /** Repeats that differ by less than this are taken for one measurement, rounded differently. */
  private static final double SAME_DB = 0.5;

  private final Sheet sheet;
  private final Path file;
  private final @Nullable Ids known;
  private final GainsFormat format;
  private final Reading reading;
  private final Placeholders placeholders;
  private final LinkList links;
  private final LogUsers users;
  private final LogCells cells;
  private final List<Slot> slots;

  /** The columns that would tell a user's moments apart. */
  private final List<Column> times;

  LogGains(
      Sheet sheet,
      Columns columns,
      Slots finder,
      @Nullable Ids known,
      GainsFormat format,
      Reading reading) {
    this.sheet = sheet;
    this.known = known;
    this.format = format;
    this.reading = reading;
    file = sheet.table.file();
    placeholders = format.placeholders(format.unit(), reading);
    links = new LinkList(placeholders);
    users = new LogUsers(sheet, columns);
    Consumer<String> notices = message -> reading.notice(file + ": " + message);
    slots = finder.find(users, notices);
    users.settle(slots, format.repeats() != null, notices);
    times = users.moments();
    columns.requireOnce(slots.get(0).value());
    format.checkUnitNamed(columns, slots.get(0).value(), reading);
    String hint =
        "it may hold further links, but a slot needs a station and a value that are named alike, as PCI2 and RSRP2 are";
    finder.leftOut(slots).forEach(column -> columns.leaveOut(column, hint));
    cells = new LogCells(columns, slots, known);
    sheet.table.requireHeap((long) BYTES_PER_LINK * slots.size());
    sheet.forEach(false, this::add);
    cells.merge(links, file, notices);
    if (cells.stations.size() == 0) {
      throw new BadInput(file, "no row names a station; give at least one link");
    }
    users.report(notices);
    slots.forEach(slot -> columns.use("station", slot.station()));
    slots.forEach(slot -> columns.use("value", List.of(slot.value())));
    ReadingReport.Section section =
        reading
            .describeGains(List.of(file), sheet.table.format(), sheet.rows() + " rows")
            .say("axes", "", slots.size() == 1 ? "a link a row" : slots.size() + " slots a row");
    sheet.report(columns, false, section, reading);
  }

  /** A row with no value at all is a user who hears nothing. */
  private void add(Row row) {
    int user = Ids.UNKNOWN;
    boolean lost = false;
    for (Slot slot : slots) {
      Column column = slot.station().get(slot.station().size() - 1);
      String own = column.text(row);
      if (isUnknown(own, column)) {
        if (!Ids.isUnknown(slot.value().text(row)) && row.decimal(slot.value().index) != 0) {
          sheet.omissions.note("values with no known station are left out", row);
          lost = true;
        }
        continue;
      }
      user = user == Ids.UNKNOWN ? users.of(row) : user;
      if (user == Ids.UNKNOWN) {
        return;
      }
      if (slots.size() > 1 && (own.indexOf(',') >= 0 || own.indexOf(';') >= 0)) {
        addListed(user, row, column, slot);
      } else {
        add(user, slot.station().size() == 1 ? own : Ids.joined(row, slot.station()), slot, row);
      }
    }
    if (user == Ids.UNKNOWN && !lost) {
      users.of(row);
    }
  }

  /** In a plain long table, -1 may be an id like any other. */
  private boolean isUnknown(String id, Column column) {
    return (Ids.isUnknown(id) || (slots.size() > 1 && id.startsWith("-") && id.matches("-\\d+")))
        && !Ids.lists(known, id)
        && !(id.equals("-1") && slots.size() == 1 && !column.is(Role.PCI, Role.ECI));
  }

  /** Some loggers put all neighbours in one cell, and their values in another. */
  private void addListed(int user, Row row, Column column, Slot slot) {
    int count = column.text(row).split("[,;]", -1).length;
    List<Column> listed = Lists.join(List.of(column, slot.value()), slot.carriers());
    List<String> cells = new ArrayList<>(row.texts());
    for (int i = 0; i < count; i++) {
      for (Column each : listed) {
        String[] parts = each.text(row).split(" *[,;] *", -1);
        if (parts.length != count && each.equals(slot.value())) {
          throw row.error(
              column.index,
              "this lists %s stations, but their column of values lists %s"
                  .formatted(count, parts.length));
        }
        cells.set(each.index, parts.length == count ? parts[i] : each.text(row));
      }
      if (Ids.isUnknown(cells.get(column.index))) {
        sheet.omissions.note("values with no known station are left out", row);
      } else {
        add(user, cells.get(column.index), slot, row.withCells(cells));
      }
    }
  }

  private void add(int user, String id, Slot slot, Row row) {
    boolean whole = known == null ? slots.size() == 1 : known.find(id) != Ids.UNKNOWN;
    double value = placeholders.read(row, slot.value().index, sheet.omissions);
    links.add(user, cells.number(whole ? id : Ids.withoutPoint(id), slot, row), value, row.line());
  }

  @Override
  public Placeholders placeholders() {
    return placeholders;
  }

  @Override
  public Map<String, Carrier> carriers() {
    return cells.carriers;
  }

  @Override
  public void scan(DoubleConsumer values) {
    links.scan(values);
  }

  @Override
  public Gains gains(int sample) {
    Repeats rule = format.repeats() == null ? Repeats.STRONGEST : format.repeats();
    Gains.Values values = links.byUser(cells.stations.size(), users.count(), rule);
    LinkList.Repeat again = links.firstRepeat();
    if (again != null) {
      reportRepeats(again, rule);
    }
    if (links.mostLinks() == 1 && cells.stations.size() > 1) {
      reading.notice(
          file
              + ": each user hears only one station, as in a log of the serving cell alone, so there is no interference and no choice");
    }
    return new Gains(cells.stations.names(), users.names(), values);
  }

  /** Says how repeats were combined. Those that change over time need a rule from the caller. */
  private void reportRepeats(LinkList.Repeat again, Repeats rule) {
    List<String> names = users.names();
    String first =
        "the first, at line %s, is from station %s to user %s"
            .formatted(
                again.line(),
                Words.quote(cells.stations.names().get(again.station())),
                Words.quote(names == null ? "" + again.user() : names.get(again.user())));
    boolean equal = links.widestDb() == 0;
    String repeats =
        "%s: %s %s of a link, %s"
            .formatted(
                file,
                links.repeats(),
                links.repeats() == 1 ? "repeat" : "repeats",
                equal
                    ? "with the same value"
                    : "differing by up to " + Numbers.format(links.widestDb(), 3) + " dB");
    if (format.repeats() == null && !times.isEmpty() && links.widestDb() > SAME_DB) {
      throw new BadInput(
          "%s over time; %s. Combine them with `repeats(\"mean\")`, `repeats(\"last\")` or `keepStrongest`, or make each moment a user with %s"
              .formatted(repeats, first, Column.as("user", Lists.join(users.columns(), times))));
    }
    String count = links.repeats() + " (" + rule.name().toLowerCase(Locale.ROOT) + ")";
    reading.report().of(Part.GAINS).say("repeats", "repeats ", count);
    String how = rule.rule + (format.repeats() == null ? " (`repeats` has other rules)" : "");
    reading.notice(repeats + (equal ? "" : "; " + how) + "; " + first);
  }
}
