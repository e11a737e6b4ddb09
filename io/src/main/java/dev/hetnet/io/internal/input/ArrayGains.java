package dev.hetnet.io.internal.input;

import dev.hetnet.io.internal.array.ArrayFile;
import dev.hetnet.io.internal.array.Grid;
import dev.hetnet.io.internal.meaning.Axes;
import dev.hetnet.io.internal.meaning.Axes.Kind;
import dev.hetnet.io.internal.meaning.GainsFormat;
import dev.hetnet.io.internal.meaning.Heading;
import dev.hetnet.io.internal.meaning.Ids;
import dev.hetnet.io.internal.meaning.Placeholders;
import dev.hetnet.io.internal.meaning.Reading;
import dev.hetnet.io.internal.meaning.Repeats;
import dev.hetnet.io.internal.meaning.Unit;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Lists;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Gains from a full numeric array of any shape. */
final class ArrayGains implements GainsSource {
  private final Path file;
  private final Grid grid;
  private final Axes axes;
  private final Placeholders placeholders;
  private final Unit unit;
  private final boolean map;
  // The offset of each user, station and so on. Adding one of each kind gives a value's index.
  private final long[] users;
  private final long[] stations;
  private final long[] averaged;
  private final long[] beams;
  private final long[] samples;

  ArrayGains(Path file, Grid grid, Axes axes, Placeholders placeholders) {
    int rank = grid.shape().length;
    int named = axes.kinds().size();
    if (named < rank && Grid.size(Arrays.copyOfRange(grid.shape(), named, rank)) > 1) {
      throw wrongShape(file, grid, ", but `axes` names only " + named);
    }
    // MATLAB drops trailing axes of length 1, so its arrays may have fewer axes than are named.
    if (named > rank && !grid.columnMajor()) {
      throw wrongShape(file, grid, ", but `axes` names " + named);
    }
    this.file = file;
    this.grid = grid;
    this.axes = axes;
    this.placeholders = placeholders;
    unit = placeholders.unit();
    map = axes.has(Kind.MAP);
    users = axes.offsets(grid, Kind.USERS, Kind.MAP);
    stations = axes.offsets(grid, Kind.STATIONS);
    averaged = axes.offsets(grid, Kind.MEAN);
    beams = axes.offsets(grid, Kind.BEAMS);
    samples = axes.offsets(grid, Kind.SAMPLES);
  }

  static GainsSource of(
      Path file, ArrayFile array, @Nullable Ids known, GainsFormat format, Reading reading) {
    Grid grid = array.grid();
    Placeholders placeholders = format.placeholders(unitOf(file, grid, format, reading), reading);
    Axes axes =
        format.axes() == null ? guessAxes(file, grid, known, format, reading) : format.axes();
    if (!axes.has(Kind.STATIONS) || !(axes.has(Kind.USERS) || axes.has(Kind.MAP))) {
      throw new BadInput(file, "`axes` must name the stations, and the users or y and x");
    }
    if (format.rows() != null && format.axes() != null) {
      // This refuses `rows` and `axes` that disagree.
      format.statedRows(file);
    }
    String shape = Grid.describe(grid.shape()) + (grid.complex() ? ", complex" : "");
    reading
        .describeGains(List.of(file), array.format(), shape)
        .say("axes", "axes ", axes.toString())
        .columns(Map.of(), array.others());
    List<String> mayMatter =
        array.others().stream()
            .filter(name -> new Heading(name).hasAny("station_figures"))
            .toList();
    if (!mayMatter.isEmpty()) {
      reading.notice(
          "%s: not used, though it could change the answer: %s; powers, tiers and noise go in `stations`"
              .formatted(file, Lists.quoted(mayMatter)));
    }
    if (grid.stored() != null) {
      boolean transposed = format.rowsAreStations(file, grid.shape()[0], grid.shape()[1], known);
      return SparseGains.of(file, grid, transposed, placeholders);
    }
    ArrayGains gains = new ArrayGains(file, grid, axes, placeholders);
    if (known != null && known.size() != gains.stations.length) {
      throw wrongShape(
          file,
          grid,
          ", which as %s has %s stations, but the stations file lists %s; name its axes in order, as in `axes(\"users,stations,subbands\")`"
              .formatted(String.join(",", axes.names()), gains.stations.length, known.size()));
    }
    return gains;
  }

  /** An error whose message gives the array's shape, and then {@code rest}. */
  static BadInput wrongShape(Path file, Grid grid, String rest) {
    return new BadInput(file, "the array is " + Grid.describe(grid.shape()) + rest);
  }

  /** The unit of an array's values. Complex ones are linear by default, and never in decibels. */
  static Unit unitOf(Path file, Grid grid, GainsFormat format, Reading reading) {
    if (!grid.complex()) {
      return format.unit();
    }
    Unit stated = format.statedUnit();
    if (stated != null && stated.inDecibels()) {
      throw new BadInput(
          file,
          "the array is complex, so it cannot be in the unit " + stated + "; leave `unit` out");
    }
    reading.notice(file + ": the values are complex, so each gain is the squared modulus |h|^2");
    return stated == null ? Unit.LINEAR : stated;
  }

  private static Axes guessAxes(
      Path file, Grid grid, @Nullable Ids known, GainsFormat format, Reading reading) {
    int[] shape = grid.shape();
    if (shape.length == 2) {
      boolean transposed = format.rowsAreStations(file, shape[0], shape[1], known);
      return Axes.parse(transposed ? "stations,users" : "users,stations");
    }
    String flag =
        "name its axes in order, as in `axes(\"users,stations,subbands\")` or `axes(\"samples,stations,users\")`";
    if (shape.length > 3) {
      throw wrongShape(file, grid, "; " + flag);
    }
    if (known == null || known.size() == shape[0]) {
      reading.notice(
          "warning: %s is %s, and is guessed to be a radio map of %s stations (`axes(\"stations,y,x\")`). If it is not, %s"
              .formatted(file, Grid.describe(shape), shape[0], flag));
    }
    return Axes.parse("stations,y,x");
  }

  @Override
  public Placeholders placeholders() {
    return placeholders;
  }

  private boolean isAbsent(double value) {
    return value == unit.absent()
        || (map && (value == 0 || Double.isNaN(value) || value == Double.NEGATIVE_INFINITY));
  }

  @Override
  public void scan(DoubleConsumer values) {
    for (long at = 0, size = Grid.size(grid.shape()); at < size; at++) {
      double value = grid.values().applyAsDouble(at);
      if (!isAbsent(value)) {
        String fault = placeholders.fault(value);
        if (fault != null) {
          throw new BadInput(file, "at " + grid.indices(at) + ", counting from 0: " + fault);
        }
        values.accept(value);
      }
    }
  }

  @Override
  public int samples() {
    return samples.length;
  }

  @Override
  public Gains gains(int sample) {
    long origin = samples[sample];
    long[] covered =
        map ? Arrays.stream(users).filter(user -> hasLink(origin + user)).toArray() : users;
    if (covered.length == 0) {
      throw new BadInput(file, "no point of the map has a link: every value is 0, NaN or -inf");
    }
    return new Gains(
        null,
        map ? Arrays.stream(covered).mapToObj(user -> axes.pointAt(grid, user)).toList() : null,
        new Gains.Matrix(
            stations.length, covered.length, (row, k) -> copyUser(origin + covered[k], row)));
  }

  private boolean hasLink(long user) {
    return Arrays.stream(stations).anyMatch(station -> link(user + station) != unit.absent());
  }

  private void copyUser(long user, double[] row) {
    for (int n = 0; n < row.length; n++) {
      row[n] = link(user + stations[n]);
    }
  }

  /** Adds every user's link to a list, for an array that holds the values of one station. */
  void addTo(LinkList links, int station) {
    for (int k = 0; k < users.length; k++) {
      links.add(k, station, link(users[k]), 0);
    }
  }

  /**
   * The value of the link at an offset: that of its strongest beam. A beam serves the whole band,
   * so each is averaged over subbands and the like before the strongest is chosen.
   */
  private double link(long origin) {
    double best = unit.absent();
    for (long beam : beams) {
      double sum = 0;
      for (int i = 0; averaged.length > 1 && i < averaged.length; i++) {
        sum += unit.toLinear(value(origin + beam + averaged[i]));
      }
      double value =
          averaged.length == 1 ? value(origin + beam) : unit.fromLinear(sum / averaged.length);
      best = Repeats.STRONGEST.combine(best, value, 2, unit);
    }
    return best;
  }

  private double value(long at) {
    double value = grid.values().applyAsDouble(at);
    return isAbsent(value) || placeholders.test(value) ? unit.absent() : value;
  }
}
