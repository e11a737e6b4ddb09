package dev.hetnet.io.internal.array;

import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.iteration.Interrupts;
import dev.hetnet.io.internal.text.Sources;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads MAT 5, which {@code save -v7} and {@code -v6} write. One pass lists the variables, and a
 * second loads the chosen one. It walks the parts of each array instead of trusting its stated
 * length, which Octave overstates for a small char matrix. The library mfl-core is not used,
 * because it refuses such a file and loads every variable.
 */
final class Mat5Reader {
  // Codes for the type of an element. A numeric type's code indexes its kind and size in bytes.
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final String KINDS = " iuiuiuf f  iu";
  private static final String SIZES = " 1122444 8  88";

  // Codes for the class of an array, and the bits of its flags.
  private static final int CELL = 1;
  private static final int STRUCT = 2;
  private static final int OBJECT = 3;
  private static final int CHAR = 4;
  private static final int SPARSE = 5;
  private static final int LAST_NUMERIC = 15;
  private static final int LOGICAL = 0x200;
  private static final int COMPLEX = 0x800;

  private static final int MAX_DEPTH = 50;
  private static final int MAX_HEADER = 1 << 22;

  /** The header of an element: its type, the length of its data, and the padding after that. */
  private record Tag(int type, long bytes, int padding) {}

  private final Path file;
  private final Variables variables;
  private final @Nullable String wanted;
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private @Nullable Grid grid;

  private Mat5Reader(Path file, Variables variables, @Nullable String wanted) {
    this.file = file;
    this.variables = variables;
    this.wanted = wanted;
  }

  static ArrayFile read(Path file, @Nullable String variable) throws IOException {
    Variables variables = new Variables(file);
    new Mat5Reader(file, variables, null).walk();
    String chosen = variables.choose(variable);
    Grid grid = new Mat5Reader(file, variables, chosen).walk();
    return variables.found("MAT 5 variable", chosen, Objects.requireNonNull(grid));
  }

  private @Nullable Grid walk() throws IOException {
    try (InputStream in = Sources.bytes(file)) {
      order =
          BinaryArray.exactly(in, 128).get(126) == 'I'
              ? ByteOrder.LITTLE_ENDIAN
              : ByteOrder.BIG_ENDIAN;
      while (grid == null && !Sources.peek(in, 1).isEmpty()) {
        Tag tag = tag(in);
        if (tag.type() == COMPRESSED) {
          BoundedInputStream compressed =
              BoundedInputStream.builder()
                  .setInputStream(in)
                  .setMaxCount(tag.bytes())
                  .setPropagateClose(false)
                  .get();
          try (InputStream plain =
              new BufferedInputStream(new InflaterInputStream(compressed), 1 << 12)) {
            array(plain, tag(plain), "", 0, true);
            if (grid != null) {
              // Reading to the end checks the checksum.
              plain.transferTo(OutputStream.nullOutputStream());
            }
          }
          skip(in, tag.bytes() - compressed.getCount());
        } else {
          array(in, tag, "", 0, false);
        }
      }
    }
    return grid;
  }

  /** Reads an array and its members. The {@code last} in a stream need not skip its data. */
  private void array(InputStream in, Tag tag, String path, int depth, boolean last)
      throws IOException {
    Interrupts.check();
    require(tag.type() == MATRIX && depth < MAX_DEPTH);
    if (tag.bytes() == 0) {
      return;
    }
    ByteBuffer head = shortElement(in);
    require(head.limit() == 8);
    int flags = head.getInt(0);
    int type = flags & 0xff;
    if (type > LAST_NUMERIC || type == OBJECT) {
      skip(in, last ? 0 : tag.bytes() - 16);
      return;
    }
    ByteBuffer lengths = shortElement(in);
    int[] shape = IntStream.range(0, lengths.limit() / 4).map(i -> lengths.getInt(4 * i)).toArray();
    require(
        shape.length >= 2
            && shape.length <= 64
            && Arrays.stream(shape).allMatch(length -> length >= 0));
    String own = new String(shortElement(in).array(), StandardCharsets.UTF_8);
    String name = depth == 0 ? own : path;
    boolean numeric = type != CHAR && (flags & LOGICAL) == 0;
    if (type == CELL || type == STRUCT) {
      members(in, type == CELL ? null : fields(in), Grid.size(shape), name, depth);
    } else if (numeric && name.equals(wanted)) {
      grid = numbers(in, shape, type == SPARSE, (flags & COMPLEX) != 0);
    } else {
      if (numeric && !name.isEmpty()) {
        variables.add(name, shape);
      }
      int parts = (type == SPARSE ? 3 : 1) + ((flags & COMPLEX) == 0 ? 0 : 1);
      for (int part = 0; part < parts && !last; part++) {
        Tag data = tag(in);
        skip(in, data.bytes() + data.padding());
      }
    }
  }

  private List<String> fields(InputStream in) throws IOException {
    ByteBuffer field = shortElement(in);
    require(field.limit() == 4);
    int length = field.getInt(0);
    byte[] names = shortElement(in).array();
    return IntStream.range(0, length > 0 ? names.length / length : 0)
        .mapToObj(
            i -> new String(names, i * length, length, StandardCharsets.UTF_8).split("\0", 2)[0])
        .toList();
  }

  /** Reads the members of a struct array, or of a cell array if {@code fields} is null. */
  private void members(
      InputStream in, @Nullable List<String> fields, long count, String name, int depth)
      throws IOException {
    for (long i = 1; i <= count && grid == null && (fields == null || !fields.isEmpty()); i++) {
      String element =
          fields == null ? name + "{" + i + "}" : count == 1 ? name : name + "(" + i + ")";
      for (String field : fields == null ? List.of("") : fields) {
        array(in, tag(in), fields == null ? element : element + "." + field, depth + 1, false);
      }
    }
  }

  private Grid numbers(InputStream in, int[] shape, boolean sparse, boolean complex)
      throws IOException {
    if (!sparse) {
      BinaryArray real = numericElement(in, shape, complex);
      BinaryArray imaginary = complex ? numericElement(in, shape, true) : null;
      require(real.count() == Grid.size(shape));
      require(imaginary == null || imaginary.count() == real.count());
      return Grid.full(shape, true, real, imaginary);
    }
    BinaryArray rows = numericElement(in, shape, true);
    BinaryArray starts = numericElement(in, shape, true);
    BinaryArray real = numericElement(in, shape, true);
    BinaryArray imaginary = complex ? numericElement(in, shape, true) : null;
    require(shape.length == 2 && starts.count() > shape[1]);
    long values = imaginary == null ? real.count() : Math.min(real.count(), imaginary.count());
    long count = Math.min(rows.count(), values);
    return Grid.sparse(shape, starts, rows, count, real, imaginary);
  }

  private BinaryArray numericElement(InputStream in, int[] shape, boolean oneOfSeveral)
      throws IOException {
    Tag tag = tag(in);
    require(tag.type() >= 0 && tag.type() < KINDS.length() && KINDS.charAt(tag.type()) != ' ');
    require(tag.bytes() / Sources.MAX_COMPRESSION <= Sources.mostBytes(file));
    Heap.require(
        (oneOfSeveral ? 3 : 1) * tag.bytes(), file + ": an array of " + Grid.describe(shape), "");
    int size = SIZES.charAt(tag.type()) - '0';
    require(tag.bytes() % size == 0);
    BinaryArray data =
        new BinaryArray(in, tag.bytes() / size, KINDS.charAt(tag.type()), size, order);
    in.readNBytes(tag.padding());
    return data;
  }

  /** Reads a short element whole, such as an array's flags, shape or name. */
  private ByteBuffer shortElement(InputStream in) throws IOException {
    Tag tag = tag(in);
    require(tag.bytes() <= MAX_HEADER);
    ByteBuffer data = BinaryArray.exactly(in, (int) tag.bytes()).order(order);
    skip(in, tag.padding());
    return data;
  }

  /** Reads a tag. In the short form, for up to four bytes, one word holds the type and length. */
  private Tag tag(InputStream in) throws IOException {
    int word = BinaryArray.exactly(in, 4).order(order).getInt();
    if (word >>> 16 != 0) {
      require(word >>> 16 <= 4);
      return new Tag(word & 0xffff, word >>> 16, 4 - (word >>> 16));
    }
    long bytes = Integer.toUnsignedLong(BinaryArray.exactly(in, 4).order(order).getInt());
    return new Tag(word, bytes, (int) (-bytes & 7));
  }

  /** Skipping past the end of a file raises no error, so this reads the last byte instead. */
  private static void skip(InputStream in, long bytes) throws IOException {
    require(bytes >= 0);
    if (bytes > 0) {
      in.skipNBytes(bytes - 1);
      require(in.read() >= 0);
    }
  }

  private static void require(boolean sound) throws EOFException {
    if (!sound) {
      throw new EOFException();
    }
  }
}
