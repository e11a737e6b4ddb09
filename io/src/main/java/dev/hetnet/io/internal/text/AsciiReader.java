package dev.hetnet.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/**
 * Reads a text that is known to be ASCII. The JDK's reader takes three times as long in a cold JVM:
 * it checks each byte again, and its many small reads keep the compiler busy with all of NIO.
 */
final class AsciiReader extends Reader {
  private final InputStream in;
  private final byte[] bytes = new byte[Sources.BUFFER];

  AsciiReader(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(char[] chars, int offset, int length) throws IOException {
    int count = in.read(bytes, 0, Math.min(length, bytes.length));
    widen(bytes, count, chars, offset);
    return count;
  }

  private static void widen(byte[] bytes, int count, char[] chars, int offset) {
    for (int i = 0; i < count; i++) {
      chars[offset + i] = (char) bytes[i];
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
