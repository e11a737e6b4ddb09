package dev.hetnet.io.internal.input;

import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.network.Links;
import dev.hetnet.io.internal.column.ColumnName;
import dev.hetnet.io.internal.column.Columns;
import dev.hetnet.io.internal.column.Part;
import dev.hetnet.io.internal.column.ReadingReport;
import dev.hetnet.io.internal.column.Role;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Row;
import dev.hetnet.io.internal.text.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a text matrix of gains, either way round, with or without ids on either side. */
final class WideGains {
  private final Table table;
  private final @Nullable Ids known;
  private final GainsFormat format;
  private final Reading reading;
  private final Placeholders placeholders;

  WideGains(Table table, @Nullable Ids known, GainsFormat format, Reading reading) {
    this.table = table;
    this.known = known;
    this.format = format;
    this.reading = reading;
    placeholders = format.placeholders(format.unit(), reading);
  }

  GainsSource read() {
    Row first = TableStart.firstRow(table);
    table.requireHeap((long) first.size() * (Double.BYTES + Links.DENSE_BYTES));
    Optional<Header> stacked = TableStart.takeStackedHeader(table);
    if (stacked.isPresent()) {
      return labelled(stacked.get());
    }
    return switch (FirstRow.of(first, table.peek(), known)) {
      case VALUES -> {
        table.skipTo(first);
        yield unlabelled(first, 0);
      }
      case COLUMN_NUMBERS -> unlabelled(table.takeHeader(first).row(), FirstRow.firstNamed(first));
      case NAMES -> labelled(table.takeHeader(first));
    };
  }

  private GainsSource labelled(Header header) {
    Row first = header.row();
    List<Row> sample = table.peek();
    Columns columns = new Columns(header, Part.GAINS, reading.flags());
    WideColumns kinds = new WideColumns(columns, sample, known, format.unit());
    int idColumn = idColumn(columns, kinds);
    IntPredicate named = c -> c != idColumn && !(c == 0 && isUnnamed(first.text(0)));
    int[] gains = kinds.gains(IntStream.range(0, header.width()).filter(named));
    if (gains.length == 0) {
      throw first.error(
          "the header names no station; write user and then each station's id, with commas between");
    }
    if (kinds.areRanks(gains)) {
      throw first.error(
          "these are the values of a serving cell and its neighbours, but no column says which cells they are; export their ids too, as in PCI1,RSRP1,PCI2,RSRP2");
    }
    boolean transposed = rowsAreStations(columns, kinds, idColumn, gains);
    if (columns.name(gains[0]).has("rsrp rssi snr dbm dbw mw")
        && !Ids.lists(known, first.text(gains[0]))) {
      format.checkUnitNamed(columns, gains[0], sample, reading);
    }
    Ids columnIds = new Ids();
    for (int column : gains) {
      String id =
          transposed || first.isEmpty(column)
              ? first.id(column, transposed ? "user" : "station")
              : kinds.stationId(column);
      add(columnIds, !transposed, id, first, column);
    }
    // A logger may write several samples a second, so repeated times are numbered, not refused.
    boolean timed =
        idColumn != Header.MISSING && !transposed && Role.TIME.fits(columns.name(idColumn));
    Ids rowIds = new Ids();
    ValueRows rows = new ValueRows();
    double[] values = new double[gains.length];
    table.forEachReusingRows(
        header.width(),
        row -> {
          if (timed) {
            rowIds.addNumbered(row.id(idColumn, "user"));
          } else if (idColumn != Header.MISSING) {
            String id = row.id(idColumn, transposed ? "station" : "user");
            add(rowIds, transposed, id, row, idColumn);
          }
          rows.add(read(row, gains, values));
        });
    if (transposed && idColumn == Header.MISSING && known != null && known.size() != rows.size()) {
      throw new BadInput(
          table.file(),
          "it has %s rows of stations, but the stations file lists %s; check `rows`"
              .formatted(rows.size(), known.size()));
    }
    columns.use(transposed ? "station" : "user", idColumn);
    columns.useSilently(gains);
    ReadingReport.Section section = describe(rows.size(), gains.length, transposed);
    if (known == null) {
      section.say("stations", "stations ", Lists.quoted((transposed ? rowIds : columnIds).names()));
    }
    columns.report(table.file(), sample, section, reading.notices());
    reportLeftOut(
        columns,
        IntStream.range(0, header.width())
            .filter(named.and(c -> Arrays.binarySearch(gains, c) < 0)));
    List<String> down = idColumn == Header.MISSING ? null : rowIds.names();
    List<String> across = columnIds.names();
    List<String> stationIds = transposed ? down : across;
    List<String> userIds = transposed ? across : down;
    return new MatrixSource(stationIds, userIds, rows, gains.length, transposed, placeholders);
  }

  private void reportLeftOut(Columns columns, IntStream leftOut) {
    List<Integer> unasked = leftOut.filter(c -> !columns.isFlagged(c)).boxed().toList();
    if (!unasked.isEmpty()) {
      reading.notice(
          table.file()
              + ": these columns seem to hold no gains, and are ignored:  "
              + Lists.shortened(unasked, columns::label)
              + (known == null ? "; to make one a station, list it in `stations`" : ""));
    }
  }

  private ReadingReport.Section describe(int rows, int columns, boolean transposed) {
    return reading
        .describeGains(List.of(table.file()), table.format(), rows + " x " + columns)
        .say("axes", "axes ", transposed ? "stations, users" : "users, stations");
  }

  private GainsSource unlabelled(Row first, int from) {
    int width = first.size();
    Header numbers = Header.numbered(first, width);
    Columns named = new Columns(numbers, Part.GAINS, reading.flags());
    List<Row> sample = table.peek();
    ValueRows rows = new ValueRows();
    int[] columns = IntStream.range(from, width).filter(c -> !named.isFlagged(c)).toArray();
    if (columns.length == 0) {
      throw first.error("no column is left for the gains; check `column`");
    }
    double[] values = new double[columns.length];
    boolean[] lastUsed = {false};
    table.forEachReusingRows(
        width,
        row -> {
          rows.add(read(row, columns, values));
          lastUsed[0] |= !row.isEmpty(columns[columns.length - 1]);
        });
    // A separator at the end of every line makes no column, unless a listed station needs one.
    boolean dangling =
        !lastUsed[0] && columns.length > 1 && (known == null || known.size() != columns.length);
    int count = columns.length - (dangling ? 1 : 0);
    long empty = table.emptyRowsAfter(first.line());
    if (empty > 0) {
      reading.notice(
          table.file()
              + ": rows with no value are left out and get no number ("
              + empty
              + "); to keep one, write -inf in it");
    }
    boolean transposed = format.rowsAreStations(table.file(), rows.size(), count, known);
    named.useSilently(columns);
    named.report(table.file(), sample, describe(rows.size(), count, transposed), reading.notices());
    return new MatrixSource(null, null, rows, count, transposed, placeholders);
  }

  private int idColumn(Columns columns, WideColumns kinds) {
    Header header = columns.header();
    Row names = header.row();
    int[] flagged = columns.flagged("user", "id");
    int named = flagged.length == 1 ? flagged[0] : header.find("user", "userid");
    if (named != Header.MISSING && !Ids.lists(known, names.text(named))) {
      return named;
    }
    if (isUnnamed(names.text(0)) && header.width() > 2 && IdSpellings.namesAnAxis(names.text(1))) {
      return 1;
    }
    String corner = names.text(0);
    if (Ids.lists(known, corner)) {
      return Header.MISSING;
    }
    if (!columns.isFlagged(0)
        && (isUnnamed(corner)
            || IdSpellings.namesAnAxis(corner)
            || UserColumns.named(columns).contains(0))) {
      return 0;
    }
    Row data = table.peek().get(0);
    boolean text =
        !columns.isFlagged(0) && !(data.isNumber(0) || Placeholders.isBlank(data.text(0)));
    if (text || kinds.isAside(0)) {
      boolean id =
          columns.name(0).has(ColumnName.ID + " time index")
              && !columns.name(0).has("serving")
              && !columns.isFlagged(0);
      return text || id
          ? 0
          : UserColumns.named(columns).stream().findFirst().orElse(Header.MISSING);
    }
    if (corner.equals("0") || !data.text(0).matches("\\d+")) {
      return Header.MISSING;
    }
    IntStream others =
        IntStream.range(1, names.size()).filter(c -> c >= header.width() || !kinds.isAside(c));
    if (Ids.listsAll(known, others.mapToObj(names::text))) {
      return 0;
    }
    throw names.error(
        0,
        Words.quote(corner)
            + " may be a station or a column of ids; if it holds ids, name it user or add `column(\"user=#1\")`");
  }

  private boolean rowsAreStations(Columns columns, WideColumns kinds, int idColumn, int[] gains) {
    GainsFormat.Rows said = format.statedRows(table.file());
    if (said != null) {
      return said == GainsFormat.Rows.STATIONS;
    }
    ColumnName corner =
        idColumn == Header.MISSING ? new ColumnName(List.of()) : columns.name(idColumn);
    boolean ofUsers = corner.has(ColumnName.USER + " time") && !corner.has(ColumnName.STATION);
    boolean ofStations = corner.has(ColumnName.STATION) && !corner.has(ColumnName.USER);
    boolean across = Ids.listsAll(known, Arrays.stream(gains).mapToObj(kinds::stationId));
    boolean down = Ids.listsAll(known, table.peek().stream().map(row -> row.text(idColumn)));
    if (across != down && !(down && ofUsers)) {
      return down;
    }
    if (ofUsers || ofStations) {
      return ofStations;
    }
    if (known != null && !across) {
      // Neither side matches, and reading on names the first unknown station.
      return false;
    }
    if (known == null && kinds.areStations(gains) != kinds.areUsers(gains)) {
      return kinds.areUsers(gains);
    }
    throw columns.error(
        "the rows could be users or stations; add `rows(\"users\")` or `rows(\"stations\")`");
  }

  private static boolean isUnnamed(String name) {
    return name.isEmpty() || Header.key(name).matches("unnamed0|index");
  }

  private void add(Ids ids, boolean station, String id, Row row, int column) {
    if (station && known != null) {
      known.requireStation(id, row, column);
    }
    ids.addNew(id, station ? "station" : "user", row, column);
  }

  private double[] read(Row row, int[] columns, double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = placeholders.read(row, columns[i]);
    }
    return values;
  }
}
