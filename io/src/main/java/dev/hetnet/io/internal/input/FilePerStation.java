package dev.hetnet.io.internal.input;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.array.ArrayFile;
import dev.hetnet.io.internal.array.Grid;
import dev.hetnet.io.internal.column.Columns;
import dev.hetnet.io.internal.column.Measure;
import dev.hetnet.io.internal.column.Part;
import dev.hetnet.io.internal.column.ReadingReport;
import dev.hetnet.io.internal.input.Axes.Kind;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Row;
import dev.hetnet.io.internal.text.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gains from several files, each of which has one station's values for the users. */
final class FilePerStation implements GainsSource {
  private final List<Path> files;
  private final GainsFormat format;
  private final Reading reading;
  private final List<String> stationIds;
  private final Placeholders placeholders;
  private final Ids users = new Ids();
  private final LinkList links;
  private final List<ArrayGains> arrays = new ArrayList<>();

  /** What identifies a user in the first file: "id", "position" or "row". All files must agree. */
  private @Nullable String userKey;

  private int count;

  FilePerStation(List<Path> files, @Nullable Ids known, GainsFormat format, Reading reading) {
    this.files = files;
    this.format = format;
    this.reading = reading;
    Axes axes = format.axes();
    if (format.rows() == GainsFormat.Rows.STATIONS
        || format.layout() != null
        || (axes != null
            && (axes.has(Kind.STATIONS) || axes.has(Kind.SAMPLES) || axes.has(Kind.MAP)))) {
      throw new BadInputException(
          "with a file for each station, `rows` and `layout` have no meaning, and `axes` can name only users, beams and what is averaged");
    }
    stationIds = names(files, known);
    Optional<ArrayFile> first = ArrayFile.read(files.get(0), format.variable());
    Unit unit =
        first.isEmpty()
            ? format.unit()
            : ArrayGains.unitOf(files.get(0), first.get().grid(), format, reading);
    placeholders = format.placeholders(unit, reading);
    links = new LinkList(placeholders);
    for (int n = 0; n < files.size(); n++) {
      Optional<ArrayFile> array = n == 0 ? first : ArrayFile.read(files.get(n), format.variable());
      if (array.isPresent() != first.isPresent()
          || (array.isPresent() && array.get().grid().complex() != first.get().grid().complex())) {
        throw new BadInput(
            files.get(n),
            "this is of another kind than " + files.get(0) + "; save all stations alike");
      }
      if (array.isPresent()) {
        addArray(n, array.get());
      } else {
        try (Table table = reading.table(files.get(n), Part.GAINS)) {
          addTable(n, table);
        }
      }
    }
  }

  /**
   * The station of each file: the file's name without its ending, or its folder's if all files have
   * one name. With a stations file, it is the listed id that occurs in that name.
   */
  private static List<String> names(List<Path> files, @Nullable Ids known) {
    Function<Path, String> stem =
        file ->
            String.valueOf(file.getFileName())
                .replaceFirst("(?<=.)\\.[A-Za-z]\\w{0,3}(\\.gz)?$", "");
    boolean byFolder =
        files.stream().map(stem).distinct().count() == 1 && files.stream().distinct().count() > 1;
    Ids ids = new Ids();
    for (Path file : files) {
      int before = ids.size();
      Path folder = file.toAbsolutePath().normalize().getParent();
      String name =
          byFolder && folder != null ? String.valueOf(folder.getFileName()) : stem.apply(file);
      String id = known == null ? name : known.within(name).orElse(null);
      if (id == null) {
        throw new BadInput(
            file,
            "its name is that of no one station in the stations file; name it after its station");
      }
      if (ids.number(id) < before) {
        throw new BadInput(
            file,
            "another file is of the station "
                + Words.quote(id)
                + " too; give each station one file");
      }
    }
    return ids.names();
  }

  private void addArray(int n, ArrayFile array) {
    Grid grid = array.grid();
    Axes axes = format.axes();
    if (grid.stored() != null
        || (axes == null
            && (grid.shape().length > 2 || Math.min(grid.shape()[0], grid.shape()[1]) > 1))) {
      throw ArrayGains.wrongShape(
          files.get(n),
          grid,
          "; give a full vector, or name its axes, as in `axes(\"users,beams\")`");
    }
    Axes own = axes == null ? Axes.parse("users,users") : axes;
    arrays.add(new ArrayGains(files.get(n), grid, own, placeholders));
    requireCount(n, own.offsets(grid, Kind.USERS).length);
    if (n == 0) {
      describe(array.format(), axes == null ? "users" : axes.toString())
          .columns(Map.of(), array.others());
    }
  }

  private static Header takeHeader(Table table) {
    List<Row> top = table.peek();
    Row data = top.stream().filter(FilePerStation::isData).findFirst().orElse(null);
    if (data == null) {
      throw new BadInput(table.file(), "its first rows end in no number; give a row for each user");
    }
    int start = top.indexOf(data);
    int width =
        top.stream().skip(start).mapToInt(row -> new Header(row).width()).max().orElseThrow();
    for (Row row : top.subList(0, start)) {
      // A comment is no header: its words seldom match the columns one for one.
      if (!TableStart.isComment(row) && new Header(row).width() >= width) {
        return table.takeHeader(row);
      }
    }
    table.skipTo(data);
    return Header.numbered(data, width);
  }

  private static boolean isData(Row row) {
    return !TableStart.isComment(row)
        && (row.isNumber(new Header(row).width() - 1) || TableStart.allNumbers(row));
  }

  private void addTable(int n, Table table) {
    Header header = takeHeader(table);
    Columns columns = new Columns(header, Part.GAINS, reading.flags());
    List<Row> sample = table.peek();
    UserColumns named = UserColumns.of(columns, table);
    boolean labelled =
        header.row().isEmpty(0)
            || !(sample.get(0).isNumber(0) || Placeholders.isBlank(sample.get(0).text(0)));
    UserColumns user =
        named.columns().length == 0 && labelled ? new UserColumns(new int[] {0}, false) : named;
    int[] values = valueColumns(columns, user, sample);
    format.checkUnitNamed(columns, values[0], sample, reading);
    String kind = user.byPosition() ? "position" : user.areNumbered() ? "row" : "id";
    if (userKey != null && !userKey.equals(kind)) {
      throw new BadInput(
          table.file(),
          "its users go by %s, and those of %s by %s; save all stations alike"
              .formatted(kind, files.get(0), userKey));
    }
    userKey = kind;
    table.requireHeap(40L * values.length);
    Ids own = new Ids();
    table.forEach(
        header.width(),
        row -> {
          String key = user.columns().length == 0 ? "" + own.size() : user.key(row);
          own.addNew(key, "user", row, user.columns().length == 0 ? 0 : user.columns()[0]);
          int k = users.number(key);
          for (int column : values) {
            links.add(k, n, placeholders.read(row, column), row.line());
          }
        });
    if (user.columns().length == 0) {
      requireCount(n, own.size());
    } else if (n > 0 && users.size() == count + own.size()) {
      throw new BadInput(
          table.file(),
          "none of its users is in an earlier file; give each user one id, or one position, in all files");
    }
    count = users.size();
    if (n == 0) {
      columns.use("user", user.columns());
      columns.use("value", values);
      String axes = values.length == 1 ? "users" : "users, beams (the strongest)";
      columns.report(table.file(), sample, describe(table.format(), axes), reading.notices());
    }
  }

  /** The one column of values, or else a column for each beam. */
  private int[] valueColumns(Columns columns, UserColumns user, List<Row> sample) {
    Axes axes = format.axes();
    if (axes != null
        && !(axes.kinds().equals(List.of(Kind.USERS, Kind.BEAMS))
            || axes.kinds().equals(List.of(Kind.USERS)))) {
      throw new BadInputException("the `axes` of a station's table can only be users,beams");
    }
    List<Integer> plain =
        columns.where(name -> Measure.of(name) != null && Measure.tag(name).isEmpty());
    int[] values = columns.flagged("value");
    if (values.length == 0 && !plain.isEmpty()) {
      values = new int[] {Collections.min(plain, Slots.preference(columns, format.unit()))};
    } else if (values.length == 0) {
      IntStream others = IntStream.range(0, columns.header().width()).filter(c -> !user.has(c));
      values = new WideColumns(columns, sample, null, format.unit()).gains(others);
    }
    boolean beams =
        format.repeats() == Repeats.STRONGEST
            || (axes != null && axes.has(Kind.BEAMS))
            || IntStream.of(values).allMatch(c -> columns.name(c).has("beam"));
    if (values.length == 0 || (values.length > 1 && !beams)) {
      throw columns.error(
          "it is not clear which column has the station's value; name it, as in `column(\"value=#2\")`, or add `axes(\"users,beams\")` if each is a beam");
    }
    return values;
  }

  private void requireCount(int n, int rows) {
    if (n > 0 && rows != count) {
      throw new BadInput(
          files.get(n),
          "it has %s users, but %s has %s; with no ids, all files need the same users in the same order"
              .formatted(rows, files.get(0), count));
    }
    count = rows;
  }

  private ReadingReport.Section describe(String kind, String axes) {
    String shape = "a file for each of " + files.size() + " stations";
    return reading.describeGains(files, kind, shape).say("axes", "axes ", axes);
  }

  @Override
  public Placeholders placeholders() {
    return placeholders;
  }

  @Override
  public void scan(DoubleConsumer values) {
    links.scan(values);
    arrays.forEach(array -> array.scan(values));
  }

  @Override
  public Gains gains(int sample) {
    for (int n = 0; n < arrays.size(); n++) {
      arrays.get(n).addTo(links, n);
    }
    List<String> userIds = "id".equals(userKey) ? users.names() : null;
    return new Gains(stationIds, userIds, links.byUser(files.size(), count, Repeats.STRONGEST));
  }
}
