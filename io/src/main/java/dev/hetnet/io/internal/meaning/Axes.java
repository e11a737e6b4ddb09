package dev.hetnet.io.internal.meaning;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.array.Grid;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Header;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What each axis of an array is.
 *
 * @param names the caller's words
 */
public record Axes(List<String> names, List<Kind> kinds) {
  /** How an axis is used. Several axes of one kind count as one long axis. */
  public enum Kind {
    USERS("users?|ues?|rxs?|receivers?|points?", ""),
    STATIONS("stations?|cells?|sites?|sectors?|bss?|txs?|transmitters?", ""),
    /** An axis of a radio map. Each point that some station reaches is a user. */
    MAP("[xyz]", ""),
    MEAN(
        "subbands?|subcarriers?|frequency|frequencies|antennas?|times?|symbols?|fading",
        " (mean in linear power)"),
    BEAMS("beams?", " (the strongest)"),
    SAMPLES("samples?|networks?|drops?|batch", " (separate networks)");

    private final String words;
    private final String rule;

    Kind(String words, String rule) {
      this.words = words;
      this.rule = rule;
    }
  }

  /** From a list such as {@code users,stations,subbands}. */
  public static Axes parse(String list) {
    List<String> names =
        Stream.of(list.split(",", -1)).map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
    return new Axes(names, names.stream().map(Axes::kind).toList());
  }

  private static Kind kind(String name) {
    return Stream.of(Kind.values())
        .filter(kind -> Header.key(name).matches(kind.words))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "`axes` has no axis "
                        + Words.quote(name)
                        + "; use users, stations, x, y, subbands, antennas, time, beams and samples"));
  }

  public boolean has(Kind kind) {
    return kinds.contains(kind);
  }

  /** What the rows of a table are, if it has these axes. */
  public GainsFormat.Rows rows(Path file) {
    if (kinds.size() != 2 || !has(Kind.USERS) || !has(Kind.STATIONS)) {
      throw new BadInput(file, "this is a table, whose `axes` can only be users and stations");
    }
    return kinds.get(0) == Kind.USERS ? GainsFormat.Rows.USERS : GainsFormat.Rows.STATIONS;
  }

  /**
   * The offset in the array of each combination of indices along the axes of these kinds. The last
   * of those axes runs fastest.
   */
  public long[] offsets(Grid grid, Kind... wanted) {
    long[] offsets = {0};
    for (int axis = 0; axis < Math.min(kinds.size(), grid.shape().length); axis++) {
      if (List.of(wanted).contains(kinds.get(axis))) {
        int length = grid.shape()[axis];
        long stride = grid.stride(axis);
        Heap.require(
            16L * offsets.length * length, "an array of " + Grid.describe(grid.shape()), "");
        long[] outer = offsets;
        offsets = new long[(int) Math.min(Integer.MAX_VALUE, (long) outer.length * length)];
        Arrays.setAll(offsets, i -> outer[i / length] + i % length * stride);
      }
    }
    return offsets;
  }

  /** A point's name on a map, such as {@code y3x17}. */
  public String pointAt(Grid grid, long offset) {
    StringBuilder name = new StringBuilder();
    for (int axis = 0; axis < Math.min(kinds.size(), grid.shape().length); axis++) {
      if (kinds.get(axis) == Kind.MAP || kinds.get(axis) == Kind.USERS) {
        name.append(names.get(axis).charAt(0))
            .append(offset / grid.stride(axis) % grid.shape()[axis]);
      }
    }
    return name.toString();
  }

  @Override
  public String toString() {
    return IntStream.range(0, names.size())
        .mapToObj(i -> names.get(i) + kinds.get(i).rule)
        .collect(Collectors.joining(", "));
  }
}
