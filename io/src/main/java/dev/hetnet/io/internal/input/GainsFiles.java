package dev.hetnet.io.internal.input;

import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.error.BadInputException;
import dev.hetnet.io.internal.array.ArrayFile;
import dev.hetnet.io.internal.meaning.Column;
import dev.hetnet.io.internal.meaning.Columns;
import dev.hetnet.io.internal.meaning.GainsFormat;
import dev.hetnet.io.internal.meaning.IdColumns;
import dev.hetnet.io.internal.meaning.Ids;
import dev.hetnet.io.internal.meaning.Listing;
import dev.hetnet.io.internal.meaning.Part;
import dev.hetnet.io.internal.meaning.Reading;
import dev.hetnet.io.internal.meaning.Sheet;
import dev.hetnet.io.internal.meaning.Slots;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Row;
import dev.hetnet.io.internal.text.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the reader for the gains, and the id column of the stations file that they refer to. */
final class GainsFiles {
  private static final int WIDEST_LOG = 30;

  private GainsFiles() {}

  /** Gains, and the ids in the stations file that they refer to. */
  record Matched(IdColumns ids, GainsSource source) {}

  /** Opens the gains. Where the stations file has several id columns, they decide which counts. */
  static Matched match(Listing listing, List<Path> paths, GainsFormat format, Reading reading) {
    List<IdColumns> named = IdColumns.unique(listing, false);
    if (named.size() != 1) {
      return search(listing, paths, format, reading);
    }
    try {
      return new Matched(named.get(0), attempt(paths, named.get(0), format, reading));
    } catch (BadInputException e) {
      if (IdColumns.unique(listing, true).size() == 1) {
        throw e;
      }
      return search(listing, paths, format, reading);
    }
  }

  /** Tries each column with an id that occurs in the gains, and last the likeliest id column. */
  private static Matched search(
      Listing listing, List<Path> paths, GainsFormat format, Reading reading) {
    Set<String> seen = texts(paths, reading);
    Predicate<IdColumns> occurs =
        choice -> any(choice.ids(), id -> seen.contains(Header.key(id.split("@", -1)[0])));
    List<IdColumns> choices = where(IdColumns.unique(listing, true), occurs);
    // Numbers may fit several columns, so the one that the gains name comes first.
    Predicate<Column> named = c -> c.role.namesStation() && seen.contains(Header.key(c.text));
    choices.sort(Comparator.comparing(choice -> !named.test(choice.columns().get(0))));
    BadInputException failure = null;
    for (IdColumns ids : choices) {
      try {
        return matched(listing, ids, attempt(paths, ids, format, reading));
      } catch (BadInputException e) {
        failure = failure == null ? e : failure;
      }
    }
    try {
      IdColumns best = IdColumns.best(listing);
      if (!best.columns().isEmpty() && !best.remark().isEmpty() && occurs.test(best)) {
        throw IdColumns.fault(listing);
      }
      return new Matched(best, attempt(paths, best, format, reading));
    } catch (BadInputException e) {
      throw failure == null ? e : failure;
    }
  }

  /** Gains with no names say nothing of the ids. */
  private static Matched matched(Listing listing, IdColumns ids, GainsSource source) {
    boolean unnamed = source instanceof MatrixSource matrix && matrix.stationIds() == null;
    return new Matched(unnamed ? IdColumns.best(listing) : ids, source);
  }

  /** Opens the gains under one choice of ids, and passes on the notices only if that succeeds. */
  private static GainsSource attempt(
      List<Path> paths, IdColumns ids, GainsFormat format, Reading reading) {
    List<String> notices = new ArrayList<>();
    GainsSource source = open(paths, Ids.of(ids.ids()), format, reading.withNotices(notices::add));
    notices.forEach(reading.notices());
    return source;
  }

  /**
   * The texts that may be station ids, in the form of {@link Header#key}: the cells in the first
   * rows of a table, or the words in the paths of several files.
   */
  private static Set<String> texts(List<Path> paths, Reading reading) {
    Set<String> texts = new HashSet<>();
    if (paths.size() > 1) {
      for (Path path : paths) {
        Stream.of(path.toString().split("[^\\p{L}\\p{N}]")).map(Header::key).forEach(texts::add);
      }
    } else if (!ArrayFile.isOne(paths.get(0))) {
      try (Table table = reading.withNotices(notice -> {}).table(paths.get(0), Part.GAINS)) {
        for (Row row : table.peek()) {
          // In a wide table, only the header and the first cells of each row can be names.
          boolean mayBeHeader = texts.size() < WIDEST_LOG || !row.isNumber(row.size() - 1);
          int cells = mayBeHeader ? row.size() : Math.min(row.size(), WIDEST_LOG);
          IntStream.range(0, cells)
              .filter(c -> !(row.decimal(c) < 0))
              .forEach(c -> texts.add(Header.key(Ids.withoutPoint(row.text(c)))));
        }
      }
    }
    return texts;
  }

  static GainsSource open(
      List<Path> paths, @Nullable Ids known, GainsFormat format, Reading reading) {
    if (paths.size() > 1) {
      return new FilePerStation(paths, known, format, reading);
    }
    Path file = paths.get(0);
    Optional<ArrayFile> array = ArrayFile.read(file, format.variable());
    if (array.isPresent()) {
      int rank = array.get().grid().shape().length;
      format.reportUnused(file, "an array of " + rank + " axes", rank == 2, false, false, reading);
      return ArrayGains.of(file, array.get(), known, format, reading);
    }
    try (Table table = reading.table(file, Part.GAINS)) {
      Sheet sheet = Sheet.ofGains(table, known);
      Columns columns = sheet.columns(reading, known);
      Slots slots = new Slots(sheet, columns, known, format);
      boolean isLong =
          format.layout() == null ? slots.isLog() : format.layout() == GainsFormat.Layout.LONG;
      if (isLong && format.axes() != null) {
        throw new BadInput(file, "this table has a link a row, and no axes; leave `axes` out");
      }
      format.reportUnused(
          file, isLong ? "a table of links" : "a matrix", !isLong, true, isLong, reading);
      return isLong
          ? new LogGains(sheet, columns, slots, known, format, reading)
          : new WideGains(sheet, columns, known, format, reading).read();
    }
  }
}
