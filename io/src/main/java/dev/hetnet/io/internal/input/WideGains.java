package dev.hetnet.io.internal.input;

import static dev.hetnet.io.internal.text.Lists.all;
import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.first;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.internal.network.Links;
import dev.hetnet.io.internal.meaning.Column;
import dev.hetnet.io.internal.meaning.Columns;
import dev.hetnet.io.internal.meaning.GainsFormat;
import dev.hetnet.io.internal.meaning.Ids;
import dev.hetnet.io.internal.meaning.MatrixColumns;
import dev.hetnet.io.internal.meaning.MatrixDoubts;
import dev.hetnet.io.internal.meaning.Placeholders;
import dev.hetnet.io.internal.meaning.Reading;
import dev.hetnet.io.internal.meaning.ReadingReport;
import dev.hetnet.io.internal.meaning.Role;
import dev.hetnet.io.internal.meaning.Sheet;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a text matrix of gains, either way round, with or without ids on either side. */
final class WideGains {
  private final Sheet sheet;
  private final Columns columns;
  private final MatrixColumns kinds;
  private final @Nullable Ids known;
  private final GainsFormat format;
  private final Reading reading;

  /** Whether the header has ids. One that pandas numbered has none, unless those are listed. */
  private final boolean named;

  WideGains(
      Sheet sheet, Columns columns, @Nullable Ids known, GainsFormat format, Reading reading) {
    this.sheet = sheet;
    this.columns = columns;
    this.known = known;
    this.format = format;
    this.reading = reading;
    kinds = new MatrixColumns(columns, known, format);
    List<String> ids = where(sheet.header.row().texts(), text -> !text.isEmpty());
    boolean usable =
        known == null || (ids.size() == known.size() && Ids.listsAll(known, ids.stream()));
    named = sheet.headed && (usable || !sheet.isNumbered());
  }

  GainsSource read() {
    Row top = sheet.header.row();
    sheet.table.requireHeap((long) top.size() * (Double.BYTES + Links.DENSE_BYTES));
    Column ids = named ? idColumn() : null;
    List<Column> others =
        columns.where(c -> !c.equals(ids) && !(sheet.headed && c.index == 0 && isUnnamed(c)));
    List<Column> links = named ? kinds.links(others) : bareLinks(others);
    if (!reading.trusting() && (known == null || (!named && known.size() != links.size()))) {
      new MatrixDoubts(sheet, columns, kinds, others).check(named);
    }
    if (links.isEmpty()) {
      first(where(others, MatrixColumns::namesLink))
          .forEach(c -> format.checkUnitNamed(columns, c, reading));
      throw top.error(
          named
              ? "no column holds links; a matrix needs the header user and then each station's id, and a log needs columns user, station and value"
              : "no column is left for the gains; check `column`");
    }
    boolean transposed = named && rowsAreStations(ids, links);
    if (links.size() == 1 || MatrixColumns.namesLink(links.get(0))) {
      format.checkUnitNamed(columns, links.get(0), reading);
    }
    Ids across = new Ids();
    for (Column link : named ? links : List.<Column>of()) {
      String id = top.id(link.index, transposed ? "user" : "station");
      add(across, !transposed, transposed ? id : kinds.stationId(link), top, link.index);
    }
    Ids down = new Ids();
    Placeholders placeholders = format.placeholders(format.unit(), reading);
    ValueRows rows = new ValueRows();
    int[] at = links.stream().mapToInt(link -> link.index).toArray();
    double[] values = new double[at.length];
    boolean[] lastUsed = {named};
    sheet.forEach(
        true,
        row -> {
          if (ids == null || addId(down, transposed, row, ids)) {
            read(row, at, values, placeholders);
            rows.add(values);
            lastUsed[0] |= !row.isEmpty(at[at.length - 1]);
          }
        });
    // A separator at the end of every line makes no column, unless a listed station needs one.
    boolean dangling =
        !lastUsed[0] && at.length > 1 && (known == null || known.size() != at.length);
    int width = dangling ? at.length - 1 : at.length;
    boolean byRows =
        named ? transposed : format.rowsAreStations(sheet.table.file(), rows.size(), width, known);
    if (transposed && ids == null && known != null && known.size() != rows.size()) {
      throw new BadInput(
          sheet.table.file(),
          "it has %s rows of stations, but the stations file lists %s; check `rows`"
              .formatted(rows.size(), known.size()));
    }
    columns.use(byRows ? "station" : "user", ids == null ? List.of() : List.of(ids));
    columns.use("", links);
    report(others, rows.size() + " x " + width, byRows, transposed ? down : across);
    List<String> rowIds = ids == null ? null : down.names();
    List<String> columnIds = named ? across.names() : null;
    return new MatrixSource(
        byRows ? rowIds : columnIds,
        byRows ? columnIds : rowIds,
        rows,
        width,
        byRows,
        placeholders);
  }

  private void read(Row row, int[] at, double[] values, Placeholders placeholders) {
    for (int i = 0; i < values.length; i++) {
      values[i] = placeholders.read(row, at[i], sheet.omissions);
    }
  }

  /** With no names, leaving a column out would be a guess, so all must be alike. */
  private List<Column> bareLinks(List<Column> others) {
    Row first = sheet.sample().get(0);
    List<Column> kept = where(others, c -> !c.flagged);
    if (any(kept, c -> c.isWords(first))) {
      throw first.error(
          "this row mixes text and values, so it is neither a header nor a row of a bare matrix; add the header user,<station id>,...");
    }
    return kept;
  }

  private void report(List<Column> others, String shape, boolean byRows, Ids stations) {
    ReadingReport.Section section =
        reading
            .describeGains(List.of(sheet.table.file()), sheet.table.format(), shape)
            .say("axes", "axes ", byRows ? "stations, users" : "users, stations");
    if (known == null && named) {
      section.say("stations", "stations ", Lists.quoted(stations.names()));
    }
    for (Column column : others) {
      if (!column.flagged && !columns.isUsed(column) && !column.is(Role.UNMODELLED)) {
        columns.leaveOut(
            column,
            "names or values suggest that they hold no gains"
                + (known == null ? ", but one that is listed in `stations` counts" : ""));
      }
    }
    sheet.report(columns, false, section, reading);
    long empty = named ? 0 : sheet.table.emptyRowsAfter(sheet.header.row().line());
    if (empty > 0) {
      reading.notice(
          "%s: rows with no value are left out and get no number (%s); to keep one, write -inf in it"
              .formatted(sheet.table.file(), empty));
    }
  }

  /** Adds a row's id, and says whether it has one. A logger's times may repeat. */
  private boolean addId(Ids ids, boolean station, Row row, Column column) {
    String id = column.text(row);
    if (id.isEmpty()) {
      sheet.lacksId(row, column, station ? "station" : "user");
    } else if (!station && column.role == Role.TIME) {
      ids.addNumbered(id);
    } else {
      add(ids, station, id, row, column.index);
    }
    return !id.isEmpty();
  }

  private void add(Ids ids, boolean station, String id, Row row, int column) {
    if (station && known != null) {
      known.requireStation(id, row, column);
    }
    ids.addNew(id, station ? "station" : "user", row, column);
  }

  private @Nullable Column idColumn() {
    List<Column> all = columns.all;
    List<Column> flagged = columns.flagged("user", "id");
    int user = flagged.size() == 1 ? flagged.get(0).index : sheet.header.find("user", "userid");
    if (user != Header.MISSING && !Ids.lists(known, all.get(user).text)) {
      return all.get(user);
    }
    Column corner = all.get(0);
    if (isUnnamed(corner) && all.size() > 2 && all.get(1).namesAnAxis()) {
      return all.get(1);
    }
    if (Ids.lists(known, corner.text)) {
      return null;
    }
    Row data = sheet.sample().get(0);
    boolean aside = kinds.isAside(corner);
    boolean saysId = corner.saysAny("ids") && !corner.is(Role.RUN) && !corner.says("serving");
    boolean byName =
        isUnnamed(corner) || corner.namesAnAxis() || (aside && (saysId || namesUsers(corner)));
    if (!corner.flagged && (byName || corner.isWords(data))) {
      return corner;
    } else if (aside) {
      List<Column> users = columns.where(c -> c.role.namesUser() && c.exact && !c.flagged);
      return users.isEmpty() ? null : users.get(0);
    } else if (corner.text.equals("0") || !data.text(0).matches("\\d+")) {
      return null;
    } else if (all(all.subList(1, all.size()), c -> kinds.isAside(c) || Ids.lists(known, c.text))
        && known != null) {
      return corner;
    } else if (kinds.isLink(corner)) {
      return null;
    }
    throw columns.error(
        corner,
        "may be a station or a column of ids; if it holds ids, name it user or add `column(\"user=#1\")`, and if not, write its first value with a decimal point");
  }

  private boolean rowsAreStations(@Nullable Column ids, List<Column> links) {
    GainsFormat.Rows said = format.statedRows(sheet.table.file());
    if (said == null) {
      boolean ofStations = ids != null && ids.like.namesStation() && !ids.saysAny("users");
      boolean ofUsers = ids != null && namesUsers(ids);
      boolean across = Ids.listsAll(known, links.stream().map(kinds::stationId));
      boolean down = ids != null && Ids.listsAll(known, ids.texts().keySet().stream());
      if (across != down && !(down && ofUsers)) {
        return down;
      }
      if (ofUsers || ofStations || (known != null && !across)) {
        // Where neither side matches, reading on names the first unknown station.
        return ofStations;
      }
      said = known == null ? kinds.rowsBy(links) : null;
    }
    if (said == null) {
      throw columns.error(
          "the rows could be users or stations; add `rows(\"users\")` or `rows(\"stations\")`");
    }
    return said == GainsFormat.Rows.STATIONS;
  }

  private static boolean namesUsers(Column column) {
    return column.role.namesUser() || column.is(Role.TIME);
  }

  private static boolean isUnnamed(Column column) {
    return column.text.equals("#1")
        || List.of("unnamed0", "index").contains(Header.key(column.text));
  }
}
