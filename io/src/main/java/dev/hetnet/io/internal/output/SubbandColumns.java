package dev.hetnet.io.internal.output;

import dev.hetnet.Solution;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.io.internal.text.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns that subbands add to a table about stations. Without subbands there are none. */
public final class SubbandColumns {
  /** A station favours each subband on which it is within 1 dB of its highest power. */
  private static final double NEAR_HIGHEST = PortableMath.fromDb(-1);

  /** By subband and station. */
  private final double[][] watts;

  /** The columns of a solution. */
  public SubbandColumns(Solution solution) {
    double[][] all = solution.subbandPowersWatts();
    watts = all.length > 1 ? all : new double[0][];
  }

  /** How many a solution has. */
  public static int count(Solution solution) {
    return new SubbandColumns(solution).watts.length;
  }

  /** Their names: the stem with {@code _1}, {@code _2} and so on. */
  public List<String> names(String stem) {
    return IntStream.rangeClosed(1, watts.length).mapToObj(m -> stem + "_" + m).toList();
  }

  /** A station's power on each subband. */
  public double[] watts(int station) {
    return Stream.of(watts).mapToDouble(row -> row[station]).toArray();
  }

  /** Those powers as cells. */
  public List<String> cells(int station, DoubleFunction<String> text) {
    return Arrays.stream(watts(station)).mapToObj(text).toList();
  }

  /** The subbands that a station favours, from 0; none if it is silent. */
  private List<Integer> favoured(int station) {
    double[] own = watts(station);
    double highest = Arrays.stream(own).max().orElse(0);
    return IntStream.range(0, own.length)
        .filter(m -> own[m] > 0 && own[m] >= NEAR_HIGHEST * highest)
        .boxed()
        .toList();
  }

  /** The same as a cell, from 1, as in {@code 1 and 3}. */
  public String favours(int station) {
    List<Integer> favoured = favoured(station);
    return favoured.size() == watts.length
        ? "all"
        : String.join(" and ", Lists.map(favoured, m -> Integer.toString(m + 1)));
  }
}
