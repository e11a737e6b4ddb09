package dev.hetnet.cli;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.HexFormat;
import java.util.Objects;

/**
 * Tells the launcher which JVM its {@code java} starts, so that it picks the {@link ClassArchive}
 * of that one. Behind a version manager's shim, no file that the launcher can see says so.
 */
public final class LastJvm {
  private LastJvm() {}

  /** Writes this JVM's id to the file that is named. */
  public static void main(String[] args) throws IOException {
    write(args[0]);
  }

  /** Corrects the launcher's file for the next command, if it expected another JVM. */
  static void correct() {
    String file = System.getProperty("hetnet.jvm.file");
    if (file != null && !id().equals(System.getProperty("hetnet.jvm.id"))) {
      try {
        write(file);
      } catch (IOException ignored) {
        // With a read-only cache, commands just start more slowly.
      }
    }
  }

  private static String id() {
    return HexFormat.of()
        .toHexDigits(
            Objects.hash(System.getProperty("java.home"), System.getProperty("java.vm.version")));
  }

  /** Ids have one length, so one is written over the last, and no reader finds the file emptied. */
  private static void write(String file) throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(file, "rw")) {
      out.writeBytes(id() + "\n");
    }
  }
}
