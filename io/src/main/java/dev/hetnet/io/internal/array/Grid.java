package dev.hetnet.io.internal.array;

import dev.hetnet.io.internal.text.BadInput;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A numeric array from a file.
 *
 * @param shape its dimensions, in the order that NumPy, MATLAB or Octave shows them
 * @param columnMajor whether the first index runs fastest, or else the last
 * @param values its values in that order; of a complex array, their squared moduli
 * @param stored visits each entry of a sparse matrix, which has no {@code values}; null for a full
 *     array
 */
public record Grid(
    int[] shape,
    boolean columnMajor,
    boolean complex,
    LongToDoubleFunction values,
    @Nullable Consumer<Entry> stored) {
  /** Takes one entry of a sparse matrix. */
  public interface Entry {
    /** Takes the value at a row and a column. */
    void accept(int i, int j, double value);
  }

  /** A full array. Without {@code imaginary} it is real. */
  static Grid full(
      int[] shape,
      boolean columnMajor,
      LongToDoubleFunction real,
      @Nullable LongToDoubleFunction imaginary) {
    return new Grid(shape, columnMajor, imaginary != null, power(real, imaginary), null);
  }

  /** A sparse matrix in compressed columns, as MATLAB stores it. Its indices are checked here. */
  static Grid sparse(
      int[] shape,
      LongToDoubleFunction starts,
      LongToDoubleFunction rows,
      long count,
      LongToDoubleFunction real,
      @Nullable LongToDoubleFunction imaginary)
      throws IOException {
    for (int j = 0; j < shape[1]; j++) {
      double from = starts.applyAsDouble(j);
      double to = starts.applyAsDouble(j + 1);
      if (!(0 <= from && from <= to && to <= count)) {
        throw new EOFException();
      }
      for (long at = (long) from; at < to; at++) {
        if (!(rows.applyAsDouble(at) >= 0 && rows.applyAsDouble(at) < shape[0])) {
          throw new EOFException();
        }
      }
    }
    LongToDoubleFunction values = power(real, imaginary);
    Consumer<Entry> stored =
        entry -> {
          for (int j = 0; j < shape[1]; j++) {
            for (long at = (long) starts.applyAsDouble(j); at < starts.applyAsDouble(j + 1); at++) {
              entry.accept((int) rows.applyAsDouble(at), j, values.applyAsDouble(at));
            }
          }
        };
    return new Grid(shape, true, imaginary != null, at -> Double.NaN, stored);
  }

  private static LongToDoubleFunction power(
      LongToDoubleFunction real, @Nullable LongToDoubleFunction imaginary) {
    if (imaginary == null) {
      return real;
    }
    return at -> {
      double a = real.applyAsDouble(at);
      double b = imaginary.applyAsDouble(at);
      return a * a + b * b;
    };
  }

  /** The number of values in a shape, or {@link Long#MAX_VALUE} if that overflows. */
  public static long size(int[] shape) {
    return (long) Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /** How far apart in {@link #values} two neighbours along an axis are. */
  public long stride(int axis) {
    return size(
        columnMajor
            ? Arrays.copyOf(shape, axis)
            : Arrays.copyOfRange(shape, axis + 1, shape.length));
  }

  /** The index along each axis of a position in {@link #values}, for a message. */
  public String indices(long at) {
    return IntStream.range(0, shape.length)
        .mapToObj(axis -> at / stride(axis) % shape[axis])
        .toList()
        .toString();
  }

  /** The error for an array whose shape cannot be that of gains; {@code rest} ends its message. */
  static BadInput badShape(Path file, int[] shape, String rest) {
    return new BadInput(file, "the array's shape is (" + describe(shape) + ")" + rest);
  }

  /** A shape as text, such as {@code 12 x 3}. */
  public static String describe(int[] shape) {
    return Arrays.stream(shape).mapToObj(Integer::toString).collect(Collectors.joining(" x "));
  }
}
