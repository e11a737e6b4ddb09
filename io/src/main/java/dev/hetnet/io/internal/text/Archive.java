package dev.hetnet.io.internal.text;

import dev.hetnet.internal.check.Heap;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip file, gzipped or not. Reading an entry checks its listed size and checksum. */
public final class Archive implements Closeable {
  /** The first bytes of a zip file. */
  public static final String MAGIC = "PK\u0003\u0004";

  private static final int PIECE = 1 << 20;

  private final ZipFile zip;

  /** Opens a zip by its central directory. One written to a pipe has its sizes nowhere else. */
  public Archive(Path file) throws IOException {
    boolean copied = Sources.isGzipped(file);
    File plain = copied ? gunzipped(file) : file.toFile();
    try {
      zip =
          new ZipFile(
              plain,
              ZipFile.OPEN_READ | (copied ? ZipFile.OPEN_DELETE : 0),
              StandardCharsets.ISO_8859_1);
    } catch (IllegalArgumentException e) {
      throw new ZipException(e.getMessage());
    }
  }

  private static File gunzipped(Path file) throws IOException {
    Path copy = Files.createTempFile("hetnet", ".zip");
    try (InputStream in = Sources.bytes(file);
        OutputStream out = Files.newOutputStream(copy)) {
      long total = 0;
      for (byte[] piece = in.readNBytes(PIECE); piece.length > 0; piece = in.readNBytes(PIECE)) {
        out.write(piece);
        total += piece.length;
        Heap.require(total, file + ": unpacked, it", "");
      }
    } catch (IOException | RuntimeException e) {
      Files.delete(copy);
      throw e;
    }
    return copy.toFile();
  }

  /** The files in the archive. */
  public List<? extends ZipEntry> entries() throws ZipException {
    try {
      return zip.stream().toList();
    } catch (IllegalArgumentException e) {
      throw new ZipException(e.getMessage());
    }
  }

  /** An entry's bytes. The stream fails if they exceed its size or have the wrong checksum. */
  public InputStream open(ZipEntry entry) throws IOException {
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      private long count;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int got = super.read(bytes, offset, length);
        count += Math.max(0, got);
        if (count > entry.getSize() || (got < 0 && getChecksum().getValue() != entry.getCrc())) {
          throw new ZipException(entry.getName());
        }
        return got;
      }
    };
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
