package dev.hetnet.io.internal.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Opens an input file, whether gzipped or not. */
public final class Sources {
  /** The highest ratio of compression that deflate can reach. */
  public static final int MAX_COMPRESSION = 1032;

  static final int BUFFER = 1 << 16;
  private static final String GZIP = "\u001f\u008b";

  private Sources() {}

  /** The file's bytes, after gunzipping if need be. The stream supports {@code mark}. */
  public static InputStream bytes(Path file) throws IOException {
    if (Files.exists(FileNames.require(file)) && !Files.isRegularFile(file)) {
      throw new BadInput(file, "this is a folder or a pipe; give a regular file");
    }
    InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER);
    try {
      return peek(in, 2).equals(GZIP)
          ? new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER)
          : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** The most bytes that {@link #bytes} can give: the file's size, unless it is gzipped. */
  public static long mostBytes(Path file) throws IOException {
    return Files.size(file) * (isGzipped(file) ? MAX_COMPRESSION : 1);
  }

  /** Whether a file is gzipped. */
  public static boolean isGzipped(Path file) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      return peek(in, 2).equals(GZIP);
    }
  }

  /** The next bytes of a stream as Latin-1 text. They stay unread. */
  public static String peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return new String(head, StandardCharsets.ISO_8859_1);
  }

  /** The file's text, without a byte-order mark. */
  public static BufferedReader text(Path file, Charset charset) throws IOException {
    BufferedReader reader = new BufferedReader(new LineLimitReader(file, charset), BUFFER);
    skipByteOrderMark(reader);
    return reader;
  }

  static void skipByteOrderMark(BufferedReader reader) throws IOException {
    reader.mark(1);
    if (reader.read() != '\ufeff') {
      reader.reset();
    }
  }
}
