package dev.hetnet.io.internal.array;

import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.text.BadInput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.LongToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** NumPy's format for one array, versions 1 to 3. */
public final class Npy {
  static final String MAGIC = "\u0093NUMPY";

  private static final int MAX_HEADER = 1 << 16;
  private static final int MAX_AXES = 64;

  private final Path file;
  private final String type;
  private final boolean fortranOrder;
  private final int[] shape;
  private final long headerBytes;

  /** Reads the header. */
  Npy(Path file, InputStream in) throws IOException {
    this.file = file;
    int lengthBytes = BinaryArray.exactly(in, 8).get(6) == 1 ? 2 : 4;
    ByteBuffer field = BinaryArray.exactly(in, lengthBytes).order(ByteOrder.LITTLE_ENDIAN);
    int length = lengthBytes == 2 ? field.getChar() : field.getInt();
    if (length < 0 || length > MAX_HEADER) {
      throw damaged();
    }
    headerBytes = 8L + lengthBytes + length;
    String header =
        new String(BinaryArray.exactly(in, length).array(), StandardCharsets.ISO_8859_1);
    type = find(header, "descr", "['\"]?([^'\",]*)");
    fortranOrder = find(header, "fortran_order", "(True|False)").equals("True");
    try {
      shape =
          Pattern.compile("[, L]+")
              .splitAsStream(find(header, "shape", "\\(([^)]*)\\)"))
              .filter(part -> !part.isEmpty())
              .mapToInt(Integer::parseInt)
              .toArray();
    } catch (NumberFormatException e) {
      throw new BadInput(
          file,
          "the header promises a dimension that is damaged or over the limit of 2.1 billion; save the array again");
    }
  }

  private String find(String header, String key, String value) {
    Matcher match = Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*" + value).matcher(header);
    if (!match.find()) {
      throw damaged();
    }
    return match.group(1);
  }

  private BadInput damaged() {
    return new BadInput(file, "the NumPy header is damaged; save the array again");
  }

  int[] shape() {
    return shape;
  }

  boolean isNumeric() {
    return type.matches("[<>|=](f[248]|[iu][1248]|c8|c16)");
  }

  /** Reads the data. The stream holds at most {@code mostBytes}, header included. */
  Grid read(InputStream in, long mostBytes) throws IOException {
    if (!isNumeric()) {
      throw new BadInput(
          file, "the array's type is " + Words.quote(type) + "; save it as float32 or float64");
    }
    if (shape.length == 0
        || shape.length > MAX_AXES
        || Arrays.stream(shape).anyMatch(length -> length < 0)) {
      throw Grid.badShape(file, shape, "; give a matrix of gains");
    }
    int[] dims = shape.length == 1 ? new int[] {1, shape[0]} : shape;
    int size = Integer.parseInt(type.substring(2));
    long bytes = (long) ((double) Grid.size(dims) * size);
    if (bytes > mostBytes - headerBytes) {
      throw new BadInput(
          file,
          "the header promises %s values in %s bytes, which is more than the file holds; it is truncated, so copy or save it again"
              .formatted(Grid.describe(dims), bytes));
    }
    Heap.require(bytes, file + ": an array of " + Grid.describe(dims), "");
    ByteOrder order = type.charAt(0) == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    boolean complex = type.charAt(1) == 'c';
    int part = complex ? size / 2 : size;
    BinaryArray data =
        new BinaryArray(in, bytes / part, complex ? 'f' : type.charAt(1), part, order);
    // Reading to the end makes gzip and zip check their checksums.
    in.transferTo(OutputStream.nullOutputStream());
    LongToDoubleFunction real = complex ? at -> data.applyAsDouble(2 * at) : data;
    return Grid.full(
        dims, fortranOrder, real, complex ? at -> data.applyAsDouble(2 * at + 1) : null);
  }

  /** Writes a float64 matrix in C order. */
  public static void write(Path file, int rows, int columns, IntFunction<double[]> row)
      throws IOException {
    String header =
        "{'descr': '<f8', 'fortran_order': False, 'shape': (" + rows + ", " + columns + "), }";
    // The data starts on a multiple of 64 bytes.
    header += " ".repeat(63 - (10 + header.length()) % 64) + "\n";
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      out.write(
          (MAGIC + "\1\0" + (char) header.length() + "\0" + header)
              .getBytes(StandardCharsets.ISO_8859_1));
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * columns).order(ByteOrder.LITTLE_ENDIAN);
      for (int i = 0; i < rows; i++) {
        bytes.asDoubleBuffer().put(row.apply(i));
        out.write(bytes.array());
      }
    }
  }
}
