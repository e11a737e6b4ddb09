package dev.hetnet.io.internal.output;

import dev.hetnet.internal.iteration.Interrupts;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.zip.CRC32;

/**
 * The file {@code .hetnet-files}, which lists what hetnet wrote in a folder so that a later run
 * knows what it may replace. After a header, each line has the kind of run, a checksum and a file's
 * name, with tabs between. An open list also locks the folder.
 */
final class FileList implements AutoCloseable {
  /** The kind of run that wrote a file, and the file's checksum at that time. */
  record Entry(RunKind kind, String checksum) {}

  private static final String NAME = ".hetnet-files";
  private static final String HEADER = "hetnet files, format 1\n";
  private static final int MAX_BYTES = 1 << 24;

  /** A file lock keeps other processes out, but not other threads. */
  private static final ReentrantLock IN_THIS_JVM = new ReentrantLock();

  final Map<String, Entry> entries = new TreeMap<>();
  private final Path file;

  /**
   * An interrupt would close a channel, and so lose the list of files that are already in place.
   */
  private final RandomAccessFile data;

  /** Waits for any other run that is writing here. */
  FileList(Path folder) throws IOException {
    file = folder.resolve(NAME);
    if (Files.isSymbolicLink(file)) {
      throw new IOException(NAME + " is a link; remove it");
    }
    IN_THIS_JVM.lock();
    try {
      data = new RandomAccessFile(file.toFile(), "rw");
    } catch (IOException | RuntimeException e) {
      IN_THIS_JVM.unlock();
      throw e;
    }
  }

  /** Locks and reads the list. A damaged line leaves its file unlisted, and so never deleted. */
  void read() throws IOException {
    try {
      data.getChannel().lock();
    } catch (IOException e) {
      // Some network file systems have no locks. Go on, since a single run needs none.
      Interrupts.check();
    }
    byte[] bytes = new byte[(int) Math.min(data.length(), MAX_BYTES)];
    data.readFully(bytes);
    String text = new String(bytes, StandardCharsets.UTF_8);
    for (String line : text.startsWith(HEADER) ? text.lines().toList() : List.<String>of()) {
      String[] cells = line.split("\t", -1);
      for (RunKind kind : RunKind.values()) {
        if (cells.length == 3
            && cells[0].equals(kind.name())
            && cells[2].matches("(\\w[\\w .+()-]*/)?\\w[\\w .+()-]*")) {
          entries.put(cells[2], new Entry(kind, cells[1]));
        }
      }
    }
  }

  void save() throws IOException {
    StringBuilder text = new StringBuilder(HEADER);
    entries.forEach(
        (name, entry) -> text.append(entry.kind() + "\t" + entry.checksum() + "\t" + name + "\n"));
    data.seek(0);
    data.write(text.toString().getBytes(StandardCharsets.UTF_8));
    data.setLength(data.getFilePointer());
  }

  /**
   * The checksum of a file. A summary's lines about the back end are left out, so that the list has
   * the same bytes on every back end.
   */
  static String checksum(Path file, String name) throws IOException {
    CRC32 crc = new CRC32();
    if (name.endsWith("summary.json") && Files.size(file) < MAX_BYTES) {
      String text = Files.readString(file, StandardCharsets.ISO_8859_1);
      crc.update(
          text.replaceAll("\"(backend|vector_share)\": .*", "")
              .getBytes(StandardCharsets.ISO_8859_1));
      return Long.toHexString(crc.getValue());
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] block = new byte[1 << 16];
      for (int length; (length = in.read(block)) > 0; ) {
        crc.update(block, 0, length);
      }
    }
    return Files.size(file) + "-" + Long.toHexString(crc.getValue());
  }

  @Override
  public void close() throws IOException {
    try (data) {
      if (data.getChannel().isOpen() && data.length() == 0 && !file.toFile().delete()) {
        // Windows deletes a file only once it is closed.
        data.close();
        file.toFile().delete();
      }
    } finally {
      IN_THIS_JVM.unlock();
    }
  }
}
