package dev.hetnet.io.internal.pipe;

import dev.hetnet.error.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * {@link Message}s as bytes. {@code python/hetnet/_wire.py} is the other end, and always of the
 * same release.
 *
 * <p>All is little-endian. A message is a mark, its number of fields (4 bytes each), their length
 * in bytes (8), the fields, and the mark again, which shows that nothing else was written into it.
 * A field is its type (1: {@code i}, {@code f}, {@code d} or {@code s}), its name (23, padded with
 * zeros), the length of its data in bytes (8), and the data, padded to a multiple of 8. Each text
 * is UTF-8, and ends with a zero.
 */
final class Wire {
  private static final int MARK = 0xff_45_4e_48;
  private static final int HEAD_BYTES = 16;
  private static final int NAME_BYTES = 23;
  private static final int FIELD_HEAD_BYTES = 32;

  /** Waking a thread takes as long as a small call does. So the reader waits so long awake. */
  private static final long AWAKE_NANOS = 200_000;

  /**
   * After a wait in vain it sleeps through so many, since the other end may need this very core.
   */
  private static final int SLEEPING_WAITS = 64;

  private final InputStream in;
  private final OutputStream out;
  private final byte[] block = new byte[1 << 16];
  private int sleepsLeft;

  Wire(InputStream in, OutputStream out) {
    this.in = in;
    this.out = out;
  }

  /** The next message. It throws {@link EOFException} once the other end has closed the pipe. */
  Message read() throws IOException {
    stayAwake();
    ByteBuffer head = take(HEAD_BYTES);
    if (head.getInt() != MARK) {
      throw new IOException("this is no message of hetnet");
    }
    Message message = new Message();
    for (int left = head.getInt(); left > 0; left--) {
      ByteBuffer field = take(FIELD_HEAD_BYTES);
      String name = new String(block, 1, NAME_BYTES, StandardCharsets.US_ASCII).trim();
      long bytes = field.getLong(1 + NAME_BYTES);
      message.fields.put(name, data((char) field.get(0), bytes));
      take((int) (-bytes & 7));
    }
    take(Integer.BYTES);
    return message;
  }

  private void stayAwake() throws IOException {
    if (sleepsLeft > 0) {
      sleepsLeft--;
      return;
    }
    long since = System.nanoTime();
    while (in.available() == 0 && System.nanoTime() - since < AWAKE_NANOS) {
      Thread.onSpinWait();
    }
    sleepsLeft = System.nanoTime() - since < AWAKE_NANOS ? 0 : SLEEPING_WAITS;
  }

  private Object data(char type, long bytes) throws IOException {
    if (type == 's') {
      String[] texts =
          new String(in.readNBytes(Math.toIntExact(bytes)), StandardCharsets.UTF_8).split("\0", -1);
      return Arrays.copyOf(texts, texts.length - 1);
    }
    int size = type == 'd' ? Double.BYTES : Float.BYTES;
    int count = Math.toIntExact(bytes / size);
    Object array =
        type == 'd' ? new double[count] : type == 'f' ? new float[count] : new int[count];
    for (int at = 0, part; at < count; at += part) {
      part = Math.min(count - at, block.length / size);
      ByteBuffer taken = take(part * size);
      if (array instanceof double[] doubles) {
        taken.asDoubleBuffer().get(doubles, at, part);
      } else if (array instanceof float[] floats) {
        taken.asFloatBuffer().get(floats, at, part);
      } else {
        taken.asIntBuffer().get((int[]) array, at, part);
      }
    }
    return array;
  }

  private ByteBuffer take(int bytes) throws IOException {
    if (in.readNBytes(block, 0, bytes) < bytes) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(block, 0, bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Writes a message in one piece, so that nothing is written of one that fails. */
  void write(Message message) {
    Map<String, Object> fields = new LinkedHashMap<>(message.fields);
    fields.replaceAll((name, value) -> value instanceof String[] texts ? encode(texts) : value);
    long length = 0;
    for (Object value : fields.values()) {
      length += FIELD_HEAD_BYTES + ((bytes(value) + 7) & ~7L);
    }
    if (length > Integer.MAX_VALUE - 2 * HEAD_BYTES) {
      throw new BadInputException("one network's arrays are over 2 GiB; use the command for this");
    }
    ByteBuffer buffer =
        ByteBuffer.allocate(HEAD_BYTES + (int) length + Integer.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
    buffer.putInt(MARK).putInt(fields.size()).putLong(length);
    fields.forEach((name, value) -> put(buffer, name, value));
    try {
      out.write(buffer.putInt(MARK).array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] encode(String[] texts) {
    StringBuilder all = new StringBuilder();
    for (String text : texts) {
      all.append(text.replace('\0', ' ')).append('\0');
    }
    return all.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static long bytes(Object value) {
    return value instanceof double[] doubles
        ? (long) Double.BYTES * doubles.length
        : value instanceof int[] ints
            ? (long) Integer.BYTES * ints.length
            : ((byte[]) value).length;
  }

  private static void put(ByteBuffer buffer, String name, Object value) {
    buffer.put((byte) (value instanceof double[] ? 'd' : value instanceof int[] ? 'i' : 's'));
    buffer.put(Arrays.copyOf(name.getBytes(StandardCharsets.US_ASCII), NAME_BYTES));
    int end = buffer.putLong(bytes(value)).position() + (int) ((bytes(value) + 7) & ~7L);
    if (value instanceof double[] doubles) {
      buffer.asDoubleBuffer().put(doubles);
    } else if (value instanceof int[] ints) {
      buffer.asIntBuffer().put(ints);
    } else {
      buffer.put((byte[]) value);
    }
    buffer.position(end);
  }
}
