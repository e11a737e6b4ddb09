package dev.hetnet.cli.input;

import dev.hetnet.cli.text.BadInput;
import dev.hetnet.cli.text.Header;
import dev.hetnet.cli.text.Row;
import dev.hetnet.cli.text.Table;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads gains with a row for each link: user, station and value. */
final class LongGains implements Gains.Values {
  private static final int NONE = -1;

  private final Ids users = new Ids();
  private final Ids stations = new Ids();

  // The links, in one linked list for each user.
  private final IntArrayList lastOfUser = new IntArrayList();
  private final IntArrayList previous = new IntArrayList();
  private final IntArrayList station = new IntArrayList();
  private final DoubleArrayList value = new DoubleArrayList();

  private LongGains() {}

  /** Whether a table has a column of stations, by its name or by what it holds. */
  static boolean recognises(Table table, @Nullable Ids known) {
    List<Row> rows = table.peek();
    if (rows.stream().anyMatch(row -> isHeader(new Header(row), known))) {
      return true;
    }
    Row last = rows.get(rows.size() - 1);
    boolean wide = Spellings.USER.contains(Header.key(WideGains.firstRow(table).text(0)));
    return !wide
        && last.size() == 3
        && !last.text(1).isEmpty()
        && !last.isNumber(1)
        && last.isNumber(2);
  }

  private static boolean isHeader(Header header, @Nullable Ids known) {
    Row row = header.row();
    if (row.filled() < 3 || !header.has(Spellings.STATION)) {
      return false;
    }
    // "station" in the corner alone heads a matrix with a row for each station.
    int column = header.find(Spellings.STATION);
    boolean isId = known != null && known.find(row.text(column)) != Ids.UNKNOWN;
    return !isId
        && (header.has(Spellings.VALUE)
            || header.has(Spellings.USER)
            || (column == 1 && header.width() == 3 && !row.text(0).isEmpty()));
  }

  static Gains read(Table table, @Nullable Ids known, GainsFormat format) {
    Row first =
        table.peek().stream()
            .filter(row -> isHeader(new Header(row), known))
            .findFirst()
            .orElse(WideGains.firstRow(table));
    int[] columns = {0, 1, 2};
    int width = 3;
    if (first.isNumber(2)) {
      table.skipTo(first);
    } else {
      Header header = table.takeHeader(first);
      columns = columns(header);
      width = header.width();
      checkUnitNamed(first, columns[2], format);
    }
    LongGains links = new LongGains();
    int[] at = columns;
    table.forEach(width, row -> links.add(row, at, known, format.unit()));
    if (links.stations() == 0) {
      throw new BadInput(table.file(), "no row names a station; give at least one link");
    }
    return new Gains(links.stations.names(), links.users.names(), links);
  }

  /** The columns of user, station and value. Those with no usual name take the others in order. */
  private static int[] columns(Header header) {
    int[] columns = {
      header.find(Spellings.USER), header.find(Spellings.STATION), header.find(Spellings.VALUE)
    };
    IntArrayList free = new IntArrayList();
    for (int c = 0; c < header.width(); c++) {
      if (!header.row().text(c).isEmpty() && !IntArrayList.wrap(columns).contains(c)) {
        free.add(c);
      }
    }
    long missing = Arrays.stream(columns).filter(c -> c == Header.MISSING).count();
    if (missing > 0 && missing != free.size()) {
      throw header
          .row()
          .error("it is not clear which columns to read; name them user, station and value");
    }
    Arrays.setAll(columns, i -> columns[i] == Header.MISSING ? free.removeInt(0) : columns[i]);
    return columns;
  }

  /** Received powers in dBm look just like gains in dB, so only their name can give them away. */
  private static void checkUnitNamed(Row header, int column, GainsFormat format) {
    String key = Header.key(header.text(column));
    if (format.statedUnit == null && (key.contains("rsrp") || key.endsWith("dbm"))) {
      throw header.error(
          column,
          BadInput.quote(header.text(column))
              + " is a received power, not a gain; use --unit rsrp-dbm");
    }
  }

  private void add(Row row, int[] columns, @Nullable Ids known, Unit unit) {
    int k = users.number(row.id(columns[0], "user"));
    if (k == lastOfUser.size()) {
      lastOfUser.add(NONE);
    }
    if (row.text(columns[1]).isEmpty() && row.text(columns[2]).isEmpty()) {
      return;
    }
    String id = row.id(columns[1], "station");
    int n =
        stations.number(
            known == null ? id : known.names().get(known.requireStation(id, row, columns[1])));
    for (int link = lastOfUser.getInt(k); link != NONE; link = previous.getInt(link)) {
      if (station.getInt(link) == n) {
        throw row.error(
            "the link from station "
                + BadInput.quote(id)
                + " to user "
                + BadInput.quote(users.names().get(k))
                + " is repeated; keep one value, such as the mean");
      }
    }
    double number = unit.read(row, columns[2]);
    if (number != unit.absent()) {
      previous.add(lastOfUser.set(k, station.size()));
      station.add(n);
      value.add(number);
    }
  }

  @Override
  public int stations() {
    return stations.size();
  }

  @Override
  public int users() {
    return users.size();
  }

  @Override
  public void ofUser(int user, Gains.Link link) {
    for (int at = lastOfUser.getInt(user); at != NONE; at = previous.getInt(at)) {
      link.accept(station.getInt(at), value.getDouble(at));
    }
  }
}
