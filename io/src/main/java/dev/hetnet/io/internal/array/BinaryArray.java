package dev.hetnet.io.internal.array;

import dev.hetnet.internal.iteration.Interrupts;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/**
 * An array of binary numbers of one type. It is read in pieces, so that a damaged header that
 * overstates its size cannot fill the heap.
 */
final class BinaryArray implements LongToDoubleFunction {
  private static final int PIECE_BITS = 22;

  private final List<ByteBuffer> pieces = new ArrayList<>();
  private final char kind;
  private final int size;
  private final long count;

  /** {@code kind} is f (floating point), i (signed) or u (unsigned); {@code size} is in bytes. */
  BinaryArray(InputStream in, long count, char kind, int size, ByteOrder order) throws IOException {
    this.kind = kind;
    this.size = size;
    this.count = count;
    for (long left = count * size; left > 0; left -= 1 << PIECE_BITS) {
      Interrupts.check();
      pieces.add(exactly(in, (int) Math.min(left, 1 << PIECE_BITS)).order(order));
    }
  }

  static ByteBuffer exactly(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes);
  }

  long count() {
    return count;
  }

  @Override
  public double applyAsDouble(long index) {
    long offset = index * size;
    ByteBuffer piece = pieces.get((int) (offset >> PIECE_BITS));
    int at = (int) offset & ((1 << PIECE_BITS) - 1);
    if (kind == 'f') {
      return size == 8
          ? piece.getDouble(at)
          : size == 4 ? piece.getFloat(at) : half(piece.getShort(at));
    }
    double signed =
        size == 1
            ? piece.get(at)
            : size == 2
                ? piece.getShort(at)
                : size == 4 ? piece.getInt(at) : (double) piece.getLong(at);
    return kind == 'u' && signed < 0 ? signed + Math.scalb(1.0, 8 * size) : signed;
  }

  /** IEEE 754 binary16. */
  private static double half(short bits) {
    int exponent = (bits >> 10) & 31;
    int fraction = bits & 1023;
    double value =
        exponent == 31
            ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
            : Math.scalb((double) (exponent == 0 ? 2 * fraction : 1024 + fraction), exponent - 25);
    return bits < 0 ? -value : value;
  }
}
