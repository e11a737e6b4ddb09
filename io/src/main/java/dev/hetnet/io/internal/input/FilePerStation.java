package dev.hetnet.io.internal.input;

import static dev.hetnet.io.internal.text.Lists.first;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.array.ArrayFile;
import dev.hetnet.io.internal.array.Grid;
import dev.hetnet.io.internal.meaning.Axes;
import dev.hetnet.io.internal.meaning.Axes.Kind;
import dev.hetnet.io.internal.meaning.Column;
import dev.hetnet.io.internal.meaning.Columns;
import dev.hetnet.io.internal.meaning.GainsFormat;
import dev.hetnet.io.internal.meaning.Ids;
import dev.hetnet.io.internal.meaning.LogUsers;
import dev.hetnet.io.internal.meaning.MatrixColumns;
import dev.hetnet.io.internal.meaning.Part;
import dev.hetnet.io.internal.meaning.Placeholders;
import dev.hetnet.io.internal.meaning.Reading;
import dev.hetnet.io.internal.meaning.ReadingReport;
import dev.hetnet.io.internal.meaning.Repeats;
import dev.hetnet.io.internal.meaning.Sheet;
import dev.hetnet.io.internal.meaning.Unit;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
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

  private void addTable(int n, Table table) {
    Sheet sheet = Sheet.ofOneStation(table);
    Columns columns = sheet.columns(reading, null);

    LogUsers own = new LogUsers(sheet, columns);
    boolean labelled =
        sheet.header.row().isEmpty(0) || columns.all.get(0).isWords(sheet.sample().get(0));
    own.take(labelled ? first(columns.all) : List.of());
    List<Column> user = own.columns();
    List<Column> values = valueColumns(columns, user);
    format.checkUnitNamed(columns, values.get(0), reading);
    String kind = own.names() != null ? "id" : user.isEmpty() ? "row" : "position";
    if (userKey != null && !userKey.equals(kind)) {
      throw new BadInput(
          table.file(),
          "its users go by %s, and those of %s by %s; save all stations alike"
              .formatted(kind, files.get(0), userKey));
    }
    userKey = kind;
    table.requireHeap(40L * values.size());
    Ids seen = new Ids();
    sheet.forEach(
        false,
        row -> {
          String key = user.isEmpty() ? "" + seen.size() : own.key(row);
          seen.addNew(key, "user", row, user.isEmpty() ? 0 : user.get(0).index);
          int k = users.number(key);
          values.forEach(
              c -> links.add(k, n, placeholders.read(row, c.index, sheet.omissions), row.line()));
        });
    if (user.isEmpty()) {
      requireCount(n, seen.size());
    } else if (n > 0 && users.size() == count + seen.size()) {
      throw new BadInput(
          table.file(),
          "none of its users is in an earlier file; give each user one id, or one position, in all files");
    }
    count = users.size();
    if (n == 0) {
      columns.use("user", user);
      columns.use("value", values);
      sheet.report(
          columns,
          false,
          describe(table.format(), values.size() == 1 ? "users" : "users, beams (the strongest)"),
          reading);
    } else {
      sheet.omissions.report(table.file(), reading.notices());
    }
  }

  /** The one column of values, or else a column for each beam. */
  private List<Column> valueColumns(Columns columns, List<Column> user) {
    Axes axes = format.axes();
    if (axes != null
        && !(axes.kinds().equals(List.of(Kind.USERS, Kind.BEAMS))
            || axes.kinds().equals(List.of(Kind.USERS)))) {
      throw new BadInputException("the `axes` of a station's table can only be users,beams");
    }
    List<Column> plain = columns.where(c -> c.role.isLink() && c.tag.isEmpty());
    List<Column> values = columns.flagged("value");
    if (values.isEmpty()) {
      values =
          plain.isEmpty()
              ? new MatrixColumns(columns, null, format)
                  .links(columns.where(c -> !user.contains(c)))
              : List.of(Collections.min(plain, format.unit().preference()));
    }
    boolean beams =
        format.repeats() == Repeats.STRONGEST
            || (axes != null && axes.has(Kind.BEAMS))
            || values.stream().allMatch(c -> c.says("beam"));
    if (values.isEmpty() || (values.size() > 1 && !beams)) {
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
