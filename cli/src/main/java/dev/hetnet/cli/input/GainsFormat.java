package dev.hetnet.cli.input;

import dev.hetnet.cli.array.Grid;
import dev.hetnet.cli.text.BadInput;
import dev.hetnet.cli.text.Table;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read a gains file, and the choice of a reader. */
final class GainsFormat {
  /** What the rows of a matrix are. */
  enum Rows {
    USERS,
    STATIONS
  }

  /** The two shapes of a text file. */
  enum Layout {
    WIDE,
    LONG
  }

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "Of the gains: db (default), loss-db, linear or rsrp-dbm.")
  @Nullable Unit statedUnit;

  @Option(
      names = "--rows",
      paramLabel = "WHAT",
      description = "users or stations, where ids and counts do not settle it.")
  @Nullable Rows rows;

  @Option(
      names = "--layout",
      paramLabel = "SHAPE",
      description = "wide (a matrix) or long (a link a row), where the header does not settle it.")
  private @Nullable Layout layout;

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      description = "The gains in a .mat or .npz file.")
  private @Nullable String variable;

  @Option(
      names = "--keep-strongest",
      description = "Where a link has several rows, keep its strongest value.")
  boolean keepStrongest;

  Unit unit() {
    return statedUnit == null ? Unit.DB : statedUnit;
  }

  /** Whether any of the flags was given. */
  boolean used() {
    return keepStrongest
        || Stream.of(statedUnit, rows, layout, variable).anyMatch(Objects::nonNull);
  }

  /** Reads a file; {@code known} is the list of stations, if there is one. */
  Gains read(Path file, @Nullable Ids known, Consumer<String> notices) {
    Optional<Grid> grid = Grid.read(file, variable);
    Gains gains;
    if (grid.isPresent()) {
      gains = ArrayGains.of(file, grid.get(), known, this);
    } else {
      try (Table table = new Table(file, notices)) {
        boolean isLong =
            layout == null ? LongGainsReader.recognises(table, known) : layout == Layout.LONG;
        gains =
            isLong
                ? LongGainsReader.read(table, known, this, notices)
                : new WideGains(table, known, this, notices).read();
      }
    }
    UnitCheck.check(file, gains.values(), unit(), notices);
    return gains;
  }

  /** Whether the rows of a matrix with no ids are stations. */
  boolean rowsAreStations(Path file, int rowCount, int columnCount, @Nullable Ids known) {
    String matrix = "the matrix is " + rowCount + " x " + columnCount;
    boolean byRows = rows != Rows.USERS && (known == null || known.size() == rowCount);
    boolean byColumns = rows != Rows.STATIONS && (known == null || known.size() == columnCount);
    if (byRows && byColumns && (rowCount > 1 || columnCount > 1)) {
      throw new BadInput(
          file, matrix + ", which could be either way round; add --rows users or --rows stations");
    }
    if (known != null && !byRows && !byColumns) {
      throw new BadInput(
          file,
          matrix
              + ", but the stations file lists "
              + known.size()
              + (rows == null ? "; they must match one side" : "; check --rows"));
    }
    return byRows;
  }
}
